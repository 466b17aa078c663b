// The code outside this package that turns a value into JSON.
import type { TSESTree } from '@typescript-eslint/utils';
import { functionsOf } from '../origins/origins';
import { placeOf, type Place } from '../origins/place';
import { returnedBy } from '../syntax/functions';
import { importOf } from '../syntax/imports';
import { asMemberCall, callsGlobal, memberName, propertyOf } from '../syntax/method-call';
import { isFunction, referenceText, someNode, unwrap, type Node, type Source } from '../syntax/nodes';
import { resolve } from '../syntax/variables';
import { candidateOfType, isOther } from './candidate';
import {
  CONTEXT,
  hasRole,
  HTTP_CLIENT,
  INERTIA,
  isOnHandlerParameter,
  isUrl,
  RESPONSE,
  SERVER,
  type Role,
} from './roles';
import { alternativesOf, isIterable, typedNodeOf } from './types';

/** Values that may be on their way into JSON. */
export interface Handover {
  /** What takes them, as a message names it. */
  readonly name: string;
  readonly values: readonly Node[];
  /** Whether it does serialise them. This may open other files, so it is asked only about a value that is at risk. */
  isCertain(): boolean;
}

const RESPONSE_METHODS = /^(send|ok|created)$/;
const REQUEST_METHODS = /^\$?(post|put|patch)$/;
/** The options under which an HTTP client takes the body of a request. */
const BODY_OPTIONS = ['data', 'json', 'body'];

/** Whether a parameter is declared to take a collection or any iterable, and so does not serialise it. */
function isDeclaredForItems(source: Source, call: TSESTree.CallExpression): boolean {
  const typed = typedNodeOf(source, call);
  const parameters = typed?.checker.getResolvedSignature(typed.node as never)?.declaration?.parameters ?? [];
  return parameters.some((parameter) => {
    const types = typed && alternativesOf(typed.checker, typed.checker.getTypeAtLocation(parameter))?.types;
    return (
      types?.length === 1 &&
      isIterable(types[0]) &&
      (!isOther(candidateOfType(types[0])) || types[0].getSymbol()?.name === 'Iterable')
    );
  });
}

/** Whether the call runs a function of the project that serialises nothing, whatever its name. */
function isOwnCode(source: Source, call: TSESTree.CallExpression): boolean {
  const callees = functionsOf({ ...placeOf(source, call.callee), opensAnyFile: true });
  const serialises = (callee: Place): boolean =>
    someNode(callee.source, callee.node, (node) => handoverAt(callee.source, node, []) !== undefined);
  return callees.length > 0 && !callees.some(serialises);
}

function bodyOptionsIn(source: Source, { arguments: args }: TSESTree.CallExpression): Node[] {
  return args.flatMap((argument) =>
    argument.type === 'ObjectExpression'
      ? BODY_OPTIONS.flatMap((key) => propertyOf(source, argument, key)?.value ?? [])
      : [],
  );
}

type Found = readonly [values: readonly Node[], isRightReceiver: () => boolean];

function foundInCall(source: Source, node: TSESTree.CallExpression): Found | undefined {
  const args = node.arguments;
  const callee = unwrap(node.callee);
  const call = asMemberCall(source, node);
  const is = (role: Role): boolean => hasRole(source, callee, role);
  if (call?.method === 'json' || call?.method === 'jsonp') return [args.slice(0, 1), () => true];
  const name = callee.type === 'Identifier' ? callee.name : undefined;
  // Remix and SvelteKit export a function of this name.
  if (name === 'json') return [args.slice(0, 1), () => importOf(source, callee) !== undefined];
  if (call && RESPONSE_METHODS.test(call.method)) {
    return [args.slice(0, 1), () => is(RESPONSE) || isOnHandlerParameter(source, call)];
  }
  if (name === 'useForm') return [args, () => is(INERTIA)];
  if (call?.method === 'render') return [args.slice(1, 2), () => is(INERTIA)];
  if (call?.method === 'inertia') return [args.slice(1, 2), () => is(RESPONSE)];
  if (call && REQUEST_METHODS.test(call.method)) {
    // A cache has a `put` too, and may be keyed by URL.
    return [args.slice(1, 2), () => is(HTTP_CLIENT) || (call.method !== 'put' && isUrl(source, args[0]))];
  }
  const bodies = bodyOptionsIn(source, node);
  return bodies.length > 0 ? [bodies, () => is(HTTP_CLIENT)] : undefined;
}

function isListed(source: Source, callee: Node, listed: readonly string[]): boolean {
  const text = listed.length > 0 ? referenceText(source, callee) : '';
  return listed.some((name) => text === name || text.endsWith(`.${name}`));
}

export function nameOfCall(source: Source, node: TSESTree.CallExpression): string {
  return `${asMemberCall(source, node)?.method ?? source.getText(unwrap(node.callee))}()`;
}

function ofCall(source: Source, node: TSESTree.CallExpression, listed: readonly string[]): Handover | undefined {
  const callee = unwrap(node.callee);
  const always = (): boolean => true;
  if (callsGlobal(source, node, 'JSON', 'stringify')) {
    return { name: 'JSON.stringify()', values: node.arguments.slice(0, 1), isCertain: always };
  }
  if (isListed(source, callee, listed))
    return { name: nameOfCall(source, node), values: node.arguments, isCertain: always };

  const handler = node.arguments.at(-1);
  if (handler && isFunction(handler) && node.arguments.length > 1 && isUrl(source, node.arguments[0])) {
    return { name: 'Fastify', values: returnedBy(source, handler), isCertain: () => hasRole(source, callee, SERVER) };
  }
  const [values, isRightReceiver] = foundInCall(source, node) ?? [];
  if (!values || !isRightReceiver) return undefined;
  return {
    name: nameOfCall(source, node),
    values,
    isCertain: () => isRightReceiver() && !isDeclaredForItems(source, node) && !isOwnCode(source, node),
  };
}

function ofAssignment(source: Source, { left, right }: TSESTree.AssignmentExpression): Handover | undefined {
  if (left.type !== 'MemberExpression' || memberName(source, left) !== 'body') return undefined;
  const isOwnObject = (): boolean => /^(Object|New)Expression$/.test(resolve(source, left.object).type);
  const isCertain = (): boolean => [CONTEXT, RESPONSE].some((role) => hasRole(source, left, role)) && !isOwnObject();
  return { name: source.getText(left), values: [right], isCertain };
}

/** Nest serialises what a method with a route decorator returns. */
function ofMethod(source: Source, { decorators = [], value }: TSESTree.MethodDefinition): Handover | undefined {
  const isRoute = decorators.some(({ expression }) => {
    const imported = expression.type === 'CallExpression' ? importOf(source, expression.callee) : undefined;
    return imported?.from.value === '@nestjs/common' && /^(Get|Post|Put|Patch|Delete|All)$/.test(imported.exported);
  });
  return isRoute && isFunction(value)
    ? { name: 'Nest', values: returnedBy(source, value), isCertain: () => true }
    : undefined;
}

/** The values that a call, an assignment or a route's method may serialise. `listed` names the project's own functions. */
export function handoverAt(source: Source, node: Node, listed: readonly string[]): Handover | undefined {
  if (node.type === 'CallExpression') return ofCall(source, node, listed);
  if (node.type === 'AssignmentExpression') return ofAssignment(source, node);
  return node.type === 'MethodDefinition' ? ofMethod(source, node) : undefined;
}
