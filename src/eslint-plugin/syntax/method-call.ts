import type { TSESTree } from '@typescript-eslint/utils';
import { factsOf, type MethodFacts } from '../../catalog';
import { alwaysReturnsValue, returnedBy } from './functions';
import { isFunction, unwrap, withWrappers, type Node, type Source } from './nodes';
import { loopedOverBy } from './template';
import { constantName, constantOf, isGlobal, variableOf } from './variables';

/** A call whose name is one of our methods. Whether its receiver is one of our classes is yet to be asked. */
export interface MethodCall {
  readonly node: TSESTree.CallExpression;
  readonly member: TSESTree.MemberExpression;
  readonly receiver: Node;
  readonly method: string;
  readonly facts: MethodFacts;
}

/** The name in `a.name`, `a['name']`, `{ name: … }` or a class member. */
export function nameOf(source: Source, key: Node, computed: boolean): string | undefined {
  if (!computed && key.type === 'Identifier') return key.name;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  const constant = constantOf(source, key);
  return constant && String(constant.value);
}

export function memberName(source: Source, member: TSESTree.MemberExpression): string | undefined {
  return nameOf(source, member.property, member.computed);
}

/** The property of an object literal that has a name. */
export function propertyOf(
  source: Source,
  { properties }: TSESTree.ObjectExpression,
  name: string,
): TSESTree.Property | undefined {
  return (properties as readonly Node[]).findLast(
    (each): each is TSESTree.Property =>
      each.type === 'Property' && each.kind !== 'set' && nameOf(source, each.key, each.computed) === name,
  );
}

/** The property that a node reads, as in `user.id`, or as an `id` that was taken out of an object by destructuring. */
export function propertyReadBy(source: Source, node: Node): { name?: string; object?: Node | null } | undefined {
  if (node.type === 'MemberExpression') return { name: memberName(source, node), object: node.object };
  const property = constantName(variableOf(source, node))?.parent;
  if (property?.type !== 'Property') return undefined;
  const declarator = property.parent.parent;
  const object = declarator.type === 'VariableDeclarator' ? declarator.init : undefined;
  return { name: nameOf(source, property.key, property.computed), object };
}

/** A call of a method of any name, on any receiver. */
export type MemberCall = Omit<MethodCall, 'facts'>;

export function asMemberCall(source: Source, node: Node): MemberCall | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const member = unwrap(node.callee);
  if (member.type !== 'MemberExpression') return undefined;
  const method = memberName(source, member);
  return method === undefined ? undefined : { node, member, receiver: member.object, method };
}

export function asMethodCall(source: Source, node: Node): MethodCall | undefined {
  const call = asMemberCall(source, node);
  const facts = call && factsOf(call.method);
  return facts && { node: call.node, member: call.member, receiver: call.receiver, method: call.method, facts };
}

/** The member expression that has the node as its object. */
export function memberOn(node: Node): TSESTree.MemberExpression | undefined {
  const object = withWrappers(node);
  return object.parent?.type === 'MemberExpression' && object.parent.object === object ? object.parent : undefined;
}

/** The call that has the node as its receiver. */
export function callOn(source: Source, node: Node): MethodCall | undefined {
  const member = memberOn(node);
  if (!member) return undefined;
  const { parent } = withWrappers(member);
  const call = parent && asMethodCall(source, parent);
  return call?.member === member ? call : undefined;
}

/** Whether the node calls one of a global's functions, such as `JSON.stringify`. */
export function callsGlobal(source: Source, node: Node, object: string, ...names: string[]): boolean {
  if (node.type !== 'CallExpression') return false;
  const callee = unwrap(node.callee);
  return (
    callee.type === 'MemberExpression' &&
    isGlobal(source, callee.object, object) &&
    names.includes(memberName(source, callee) ?? '')
  );
}

/** Whether a `?.` may skip the call. */
export function mayBeSkipped({ member }: MemberCall): boolean {
  let link: Node = member;
  for (;;) {
    if (link.type === 'TSNonNullExpression') link = link.expression;
    else if (link.type !== 'MemberExpression' && link.type !== 'CallExpression') return false;
    else if (link.optional) return true;
    else link = link.type === 'MemberExpression' ? link.object : link.callee;
  }
}

/** The collection whose `[key, item]` pairs an expression gives. */
export function entriesIn(source: Source, expression: Node): Node | undefined {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression') {
    const [only] = node.elements;
    return node.elements.length === 1 && only?.type === 'SpreadElement' ? entriesIn(source, only.argument) : undefined;
  }
  if (node.type !== 'CallExpression') return undefined;
  if (callsGlobal(source, node, 'Object', 'entries')) return node.arguments[0];
  const call = asMemberCall(source, node);
  return call?.method === 'entries' ? call.receiver : undefined;
}

/** The collection whose items a name or a pattern receives, by destructuring, in a loop or as a callback's parameter. */
export function iteratedInto(source: Source, name: Node): Node | undefined {
  const { parent } = name;
  if (!parent) return undefined;
  if (parent.type === 'ArrayPattern') {
    if (parent.parent.type === 'VariableDeclarator' && parent.parent.init) return parent.parent.init;
    const pairs = parent.elements[1] === name ? iteratedInto(source, parent) : undefined;
    return pairs && entriesIn(source, pairs);
  }
  if (parent.type === 'VariableDeclarator' && parent.parent.parent.type === 'ForOfStatement') {
    return parent.parent.parent.right;
  }
  if (!isFunction(parent) || parent.params[0] !== name) return loopedOverBy(name);
  const call = asMemberCall(source, parent.parent);
  return call && callsForEachItem(call, parent) ? call.receiver : undefined;
}

/** Whether a call hands a callback each item of its receiver, and then its key. */
export function callsForEachItem({ method, node }: MemberCall, callback: Node): boolean {
  if (method === 'forEach') return node.arguments[0] === callback;
  return factsOf(method)?.callbacks.some(({ at, keyAt }) => keyAt === 1 && node.arguments[at] === callback) ?? false;
}

/** The callbacks of a call such as `when` or `pipe`, which are handed the collection itself. */
function stepsOf({ facts, node }: MethodCall): Node[] {
  return facts.callbacks.flatMap(({ at, collectionAt }) => (collectionAt === 0 ? (node.arguments[at] ?? []) : []));
}

/** The call that hands its receiver to a callback's parameter. */
export function handedBy(source: Source, name: TSESTree.Identifier): MethodCall | undefined {
  const { parent } = name;
  const call = isFunction(parent) && parent.params[0] === name ? asMethodCall(source, parent.parent) : undefined;
  return call && stepsOf(call).includes(parent) ? call : undefined;
}

/** The expressions that `when`, `pipe` and their kin may give, with undefined for one that cannot be seen. */
export function outcomesOf(source: Source, call: MethodCall): (Node | undefined)[] {
  const { callbacks } = call.facts;
  // Of three callbacks, the first is a condition.
  const steps = stepsOf(call).slice(callbacks.length > 2 ? 1 : 0);
  const results = steps.flatMap((step) =>
    isFunction(step) && alwaysReturnsValue(source, step) ? returnedBy(source, step) : [undefined],
  );
  if (steps.length === 0) return [undefined];
  // A method with several callbacks chooses between the last two, and gives its receiver in place of a missing one.
  return callbacks.length > 1 && steps.length < 2 ? [call.receiver, ...results] : results;
}
