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

const takesCollection = new WeakMap<ts.Type, boolean>();

function mayTakeCollection(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration | undefined): boolean {
  if (!parameter || parameter.dotDotDotToken) return false;
  const declared = checker.getTypeAtLocation(parameter);
  return remember(takesCollection, declared, () => {
    return alternativesOf(checker, declared)?.types.some((type) => admitsCollection(checker, type)) ?? true;
  });
}

function findArguments(source: Source, call: Invocation): readonly Node[] {
  const args: readonly Node[] = call.arguments;
  const possible = args.filter((each) => canGiveCollection(unwrap(each)) || isLiteralContainer(unwrap(each)));
  const typed = possible.length > 0 ? typedNodeOf(source, call) : undefined;
  if (!typed) return possible;
  const { checker } = typed;
  const node = typed.node as ts.CallExpression;
  const callee = implementationOf(checker, node);
  // A callee of type `any` may be a function in a JavaScript file.
  if (!callee) return checker.getResolvedSignature(node)?.declaration ? [] : possible;
  return possible.filter(
    (each) =>
      mayTakeCollection(checker, parameterAt(callee, args.indexOf(each))) || isLiteralContainer(resolve(source, each)),
  );
}

const ofCalls = new WeakMap<Node, readonly Node[]>();

/** The arguments that may be a collection, or a literal with one inside, and that go to the project's own code. */
export function argumentsForOwnCode(source: Source, call: Invocation): readonly Node[] {
  if (call.arguments.length === 0) return [];
  return remember(ofCalls, call, () => {
    const found = findArguments(source, call);
    const listed = found.length > 0 ? asMethodCall(source, call) : undefined;
    return listed && isCatalogCall(source, listed) ? [] : found;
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
    return (
      candidatesOf(source, node).some(hasCatalogMethods) ||
      (isInvocation(node) && collectionsPassedIn(source, node).length > 0)
    );
  });
}

/** The arguments that are seen to bring a collection into the project's own code, which is then worth reading. */
export function collectionsPassedIn(source: Source, call: Invocation): readonly Node[] {
  const found = argumentsForOwnCode(source, call).filter((argument) => holdsCollection(source, argument));
  return found.length > 0 && creationOf(source, call) ? [] : found;
}
