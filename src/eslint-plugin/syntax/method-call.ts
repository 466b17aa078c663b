import type { TSESTree } from '@typescript-eslint/utils';
import { factsOf, type MethodFacts } from '../../catalog';
import { isFunction, unwrap, withWrappers, type Node, type Source } from './nodes';
import { constantOf, isGlobal } from './variables';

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

export function asMethodCall(source: Source, node: Node): MethodCall | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const member = unwrap(node.callee);
  if (member.type !== 'MemberExpression') return undefined;
  const method = memberName(source, member);
  if (method === undefined) return undefined;
  const facts = factsOf(method);
  return facts && { node, member, receiver: member.object, method, facts };
}

/** The call that has the node as its receiver. */
export function callOn(source: Source, node: Node): MethodCall | undefined {
  const receiver = withWrappers(node);
  const member = receiver.parent;
  if (member?.type !== 'MemberExpression' || member.object !== receiver) return undefined;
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
export function mayBeSkipped({ member }: MethodCall): boolean {
  let link: Node = member;
  for (;;) {
    if (link.type === 'TSNonNullExpression') link = link.expression;
    else if (link.type !== 'MemberExpression' && link.type !== 'CallExpression') return false;
    else if (link.optional) return true;
    else link = link.type === 'MemberExpression' ? link.object : link.callee;
  }
}

/** The collection whose items a name receives, by destructuring, in a loop or as a callback's parameter. */
export function iteratedInto(source: Source, name: TSESTree.Identifier): Node | undefined {
  const { parent } = name;
  if (parent.type === 'ArrayPattern' && parent.parent.type === 'VariableDeclarator') {
    return parent.parent.init ?? undefined;
  }
  if (parent.type === 'VariableDeclarator' && parent.parent.parent.type === 'ForOfStatement') {
    return parent.parent.parent.right;
  }
  if (!isFunction(parent) || parent.params[0] !== name) return undefined;
  const call = asMethodCall(source, parent.parent);
  const getsItems = call?.facts.callbacks.some(({ at, keyAt }) => keyAt === 1 && call.node.arguments[at] === parent);
  return getsItems ? call?.receiver : undefined;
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
export function outcomesOf(call: MethodCall): (Node | undefined)[] {
  const { callbacks } = call.facts;
  // Of three callbacks, the first is a condition.
  const results = stepsOf(call)
    .slice(callbacks.length > 2 ? 1 : 0)
    .map((step) => (step.type === 'ArrowFunctionExpression' && step.expression ? step.body : undefined));
  if (results.length === 0) return [undefined];
  // A method with several callbacks chooses between the last two, and gives its receiver in place of a missing one.
  return callbacks.length > 1 && results.length < 2 ? [call.receiver, ...results] : results;
}
