import { callOn, callsGlobal, type MethodCall } from '../syntax/method-call';
import { isInvocation, someNode, withWrappers, type Invocation, type Node, type Source } from '../syntax/nodes';
import { constantName, isExposed, readsOf, variableOf, type Variable } from '../syntax/variables';

/** What is done with the value of an expression. */
export type Use =
  | { readonly kind: 'call'; readonly call: MethodCall }
  /** `atOnce` if no other code runs before the last item is read. */
  | { readonly kind: 'iteration'; readonly atOnce: boolean }
  | { readonly kind: 'json' }
  /** It is stored in a variable that is never assigned again. */
  | { readonly kind: 'constant'; readonly variable: Variable }
  | { readonly kind: 'argument'; readonly of: Invocation; readonly index: number }
  | { readonly kind: 'discarded' }
  | { readonly kind: 'unknown' };

export function useOf(source: Source, expression: Node): Use {
  const call = callOn(source, expression);
  if (call) return { kind: 'call', call };

  const node = withWrappers(expression);
  const { parent } = node;
  if (!parent) return { kind: 'unknown' };
  if (parent.type === 'ExpressionStatement') return { kind: 'discarded' };
  if (parent.type === 'ForOfStatement' && parent.right === node) return { kind: 'iteration', atOnce: false };
  if (parent.type === 'SpreadElement' && parent.parent.type !== 'ObjectExpression') {
    return { kind: 'iteration', atOnce: true };
  }
  if (parent.type === 'VariableDeclarator' && parent.init === node) {
    if (parent.id.type === 'ArrayPattern') {
      return { kind: 'iteration', atOnce: !someNode(source, parent.id, ({ type }) => type === 'AssignmentPattern') };
    }
    const variable = variableOf(source, parent.id);
    if (variable && constantName(variable)) return { kind: 'constant', variable };
  }
  if (isInvocation(parent) && parent.callee !== node) {
    if (parent.arguments.length === 1 && callsGlobal(source, parent, 'JSON', 'stringify')) return { kind: 'json' };
    if (parent.arguments.length === 1 && callsGlobal(source, parent, 'Array', 'from')) {
      return { kind: 'iteration', atOnce: true };
    }
    return { kind: 'argument', of: parent, index: parent.arguments.findIndex((argument) => argument === node) };
  }
  return { kind: 'unknown' };
}

/** Every read of a variable, or nothing if some cannot be seen. */
export function allReadsOf(source: Source, variable: Variable): Node[] | undefined {
  return isExposed(source, variable) ? undefined : readsOf(variable);
}

/** Whether the call hands its receiver to a callback, which may keep it or change it. */
export function sharesReceiver({ facts, node }: MethodCall): boolean {
  return (
    facts.returns === 'callback-result' ||
    (node.arguments.length > 0 && facts.callbacks.some(({ collectionAt }) => collectionAt !== undefined))
  );
}
