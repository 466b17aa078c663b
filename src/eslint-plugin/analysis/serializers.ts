// The code outside this package that turns a value into JSON.
import type { TSESTree } from '@typescript-eslint/utils';
import { ancestryOf, functionsOf } from '../origins/origins';
import { moveTo, placeOf, type Place } from '../origins/place';
import { returnedBy } from '../syntax/functions';
import { importOf, isRelative, moduleOf } from '../syntax/imports';
import { asMemberCall, callsGlobal, memberName, propertyOf, type MemberCall } from '../syntax/method-call';
import { isFunction, isInvocation, referenceText, someNode, unwrap, type Node, type Source } from '../syntax/nodes';
import { resolve, variableOf } from '../syntax/variables';
import { candidateOfType, isOther } from './candidate';
import { alternativesOf, isIterable, typedNodeOf } from './types';

/** Values that may be on their way into JSON. */
export interface Handover {
  /** What takes them, as a message names it. */
  readonly name: string;
  readonly values: readonly Node[];
  /** Whether it does serialise them. This may open other files, so it is asked only about a value that is at risk. */
  isCertain(): boolean;
}

/** A kind of object, known by the names that its variables and types commonly have, or by the package it comes from. */
interface Role {
  readonly names: RegExp;
  readonly packages: RegExp;
}

const RESPONSE: Role = {
  names: /^_?(res|resp|response|reply|rep|FastifyReply)$/i,
  packages: /^(express|fastify|koa|next|restify|@adonisjs\/|@vercel\/node)/,
};
const CONTEXT: Role = { names: /^(ctx|context)$/, packages: /^(koa|@koa\/)/ };
const SERVER: Role = { names: /^fastify$/, packages: /^fastify$/ };
const INERTIA: Role = { names: /^\$?inertia$/i, packages: /^@inertiajs\// };
const HTTP_CLIENT: Role = {
  names: /^\$?(axios|http|api|inertia)(client|instance|service)?$|^\$fetch$/i,
  packages: /^(axios|got|ky|ofetch|redaxios|@inertiajs\/|@nestjs\/axios|@angular\/common\/http)/,
};

const RESPONSE_METHODS = /^(send|ok|created)$/;
const REQUEST_METHODS = /^(post|put|patch)$/;
/** The options under which an HTTP client takes the body of a request. */
const BODY_OPTIONS = ['data', 'json', 'body'];

/** The names along a chain such as `this.res.status(200)`, and the node that it starts from. */
function chainOf(source: Source, expression: Node): { names: string[]; root: Node } {
  const node = unwrap(expression);
  if (isInvocation(node)) return chainOf(source, node.callee);
  if (node.type !== 'MemberExpression') return { names: node.type === 'Identifier' ? [node.name] : [], root: node };
  const { names, root } = chainOf(source, node.object);
  const isCalled = node.parent.type === 'CallExpression' && node.parent.callee === node;
  // `res.locals.queue` is no response, but what a method of `res` gives is.
  return isCalled ? { names, root } : { names: [memberName(source, node) ?? ''], root: node };
}

function comesFrom(place: Place, packages: RegExp): boolean {
  return ancestryOf(place).some((each) => {
    const { source, node } = each;
    const from = importOf(source, node)?.from ?? moduleOf(source, node);
    if (from && !isRelative(from)) return packages.test(from.value);
    // What a package's factory makes, as with `axios.create()`, comes from it too.
    return isInvocation(node) && comesFrom(moveTo(each, chainOf(source, node).root), packages);
  });
}

/** The package in which the checker finds a member declared. */
function declaringPackage(source: Source, member: Node): string {
  const typed = typedNodeOf(source, member);
  const file = typed?.checker.getSymbolAtLocation(typed.node)?.declarations?.[0]?.getSourceFile().fileName;
  return /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(file ?? '')?.[1] ?? '';
}

function hasRole(source: Source, member: Node, { names, packages }: Role): boolean {
  const object = member.type === 'MemberExpression' ? member.object : member;
  const chain = chainOf(source, object);
  if (chain.names.some((name) => names.test(name)) || packages.test(declaringPackage(source, member))) return true;
  return comesFrom({ ...placeOf(source, chain.root), opensAnyFile: true }, packages);
}

function isUrl(source: Source, argument: Node | undefined): boolean {
  const node = argument && resolve(source, argument);
  // Laravel's `route('users.store')` gives a URL.
  return node !== undefined && /^(['"`](\/|https?:)|route\()/.test(source.getText(node));
}

/** Whether the receiver is the second parameter of a handler, as in `app.get('/', (request, out) => …)`. */
function isOnHandlerParameter(source: Source, { receiver }: MemberCall): boolean {
  const name = variableOf(source, chainOf(source, receiver).root)?.identifiers[0];
  const handler = name?.parent;
  if (!handler || !isFunction(handler) || handler.params[1] !== name) return false;
  return handler.parent.type === 'CallExpression' && isUrl(source, handler.parent.arguments[0]);
}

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
  if (callee.type === 'Identifier' && callee.name === 'json')
    return [args.slice(0, 1), () => importOf(source, callee) !== undefined];
  if (call && RESPONSE_METHODS.test(call.method)) {
    return [args.slice(0, 1), () => is(RESPONSE) || isOnHandlerParameter(source, call)];
  }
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

function ofCall(source: Source, node: TSESTree.CallExpression, listed: readonly string[]): Handover | undefined {
  const callee = unwrap(node.callee);
  const always = (): boolean => true;
  if (callsGlobal(source, node, 'JSON', 'stringify')) {
    return { name: 'JSON.stringify()', values: node.arguments.slice(0, 1), isCertain: always };
  }
  const name = `${callee.type === 'MemberExpression' ? memberName(source, callee) : source.getText(callee)}()`;
  if (isListed(source, callee, listed)) return { name, values: node.arguments, isCertain: always };

  const handler = node.arguments.at(-1);
  if (handler && isFunction(handler) && node.arguments.length > 1 && isUrl(source, node.arguments[0])) {
    return { name: 'Fastify', values: returnedBy(source, handler), isCertain: () => hasRole(source, callee, SERVER) };
  }
  const [values, isRightReceiver] = foundInCall(source, node) ?? [];
  if (!values || !isRightReceiver) return undefined;
  return {
    name,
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
