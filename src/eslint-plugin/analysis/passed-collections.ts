// Which arguments of a call may bring a collection into the project's own code. Most calls have none, and asking the
// checker for the type of every argument would be the larger part of the plugin's time.
import type ts from 'typescript';
import { factsOf } from '../../catalog';
import { remember } from '../remember';
import { asMethodCall } from '../syntax/method-call';
import { isInvocation, unwrap, type Invocation, type Node, type Source } from '../syntax/nodes';
import { resolve } from '../syntax/variables';
import { hasCatalogMethods } from './candidate';
import { candidatesOf } from './candidates-of';
import { creationOf } from './creation';
import { implementationOf, parameterAt } from './declarations-typed';
import { isCatalogCall } from './receivers';
import { alternativesOf, COLLECTION_MARKER, isPrimitive, typedNodeOf } from './types';

/** Whether it is a kind of expression that can give a collection. */
export function canGiveCollection({ type }: Node): boolean {
  return /^(Identifier|(This|Member|Call|New|Await|Conditional|Logical)Expression)$/.test(type);
}

const isLiteralContainer = ({ type }: Node): boolean => type === 'ObjectExpression' || type === 'ArrayExpression';

/** Whether a collection has all the members that a type asks for, as it has those of `Iterable` or `object`. */
function admitsCollection(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (isPrimitive(checker, type) || type.getCallSignatures().length > 0) return false;
  const isMet = ({ name, valueDeclaration }: ts.Symbol): boolean =>
    factsOf(name) !== undefined ||
    name.startsWith('__@') ||
    !!(valueDeclaration as ts.PropertySignature)?.questionToken;
  return type.getProperty(COLLECTION_MARKER) !== undefined || type.getProperties().every(isMet);
}

const takesCollection = new WeakMap<ts.Node, boolean>();

function mayTakeCollection(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration | undefined): boolean {
  if (!parameter || parameter.dotDotDotToken) return false;
  return remember(takesCollection, parameter, () => {
    const types = alternativesOf(checker, checker.getTypeAtLocation(parameter))?.types;
    return types?.some((type) => admitsCollection(checker, type)) ?? true;
  });
}

function findArguments(source: Source, call: Invocation): readonly Node[] {
  const args: readonly Node[] = call.arguments;
  const possible = args.filter((each) => canGiveCollection(unwrap(each)) || isLiteralContainer(unwrap(each)));
  const typed = possible.length > 0 ? typedNodeOf(source, call) : undefined;
  const { checker } = typed ?? {};
  if (!checker || !checker.getResolvedSignature(typed?.node as ts.CallExpression)?.declaration) return possible;
  const callee = implementationOf(checker, typed?.node as ts.CallExpression);
  if (!callee) return [];
  return possible.filter(
    (each) =>
      mayTakeCollection(checker, parameterAt(callee, args.indexOf(each))) || isLiteralContainer(resolve(source, each)),
  );
}

function callsPackage(source: Source, call: Invocation): boolean {
  const listed = asMethodCall(source, call);
  return listed ? isCatalogCall(source, listed) : creationOf(source, call)?.result.subclass === false;
}

const ofCalls = new WeakMap<Node, readonly Node[]>();

/** The arguments that may be a collection, or a literal with one inside, and that go to the project's own code. */
export function argumentsForOwnCode(source: Source, call: Invocation): readonly Node[] {
  return remember(ofCalls, call, () => {
    const found = findArguments(source, call);
    return found.length > 0 && callsPackage(source, call) ? [] : found;
  });
}

const holders = new WeakMap<Node, boolean>();

function holdsCollection(source: Source, expression: Node | null): boolean {
  if (!expression) return false;
  const holds = (node: Node | null): boolean => holdsCollection(source, node);
  if (expression.type === 'SpreadElement') return holds(expression.argument);
  if (expression.type === 'Property') return holds(expression.value);
  const node = resolve(source, expression);
  return remember(holders, node, () => {
    // A literal that leads back to itself meets this entry.
    holders.set(node, false);
    if (node.type === 'ObjectExpression') return node.properties.some(holds);
    if (node.type === 'ArrayExpression') return node.elements.some(holds);
    if (!canGiveCollection(node)) return false;
    return candidatesOf(source, node).some(hasCatalogMethods) || (isInvocation(node) && passesCollection(source, node));
  });
}

/** Whether a call is seen to hand a collection to the project's own code, which is then worth reading. */
export function passesCollection(source: Source, call: Invocation): boolean {
  return argumentsForOwnCode(source, call).some((argument) => holdsCollection(source, argument));
}
