import { ancestorsOf, contains, isFunction, type Node } from './nodes';

export function isLoop(node: Node): boolean {
  return ['ForStatement', 'ForOfStatement', 'ForInStatement', 'WhileStatement', 'DoWhileStatement'].includes(node.type);
}

/** The list of statements that a node holds directly. */
export function statementsIn(node: Node): readonly Node[] {
  if (node.type === 'SwitchCase') return node.consequent;
  return node.type === 'BlockStatement' || node.type === 'Program' || node.type === 'StaticBlock' ? node.body : [];
}

export function leavesFunction(node: Node | undefined): boolean {
  return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement';
}

/** Whether the text shows that `first` can run, and `second` after it. */
export function mayPrecede(first: Node, second: Node): boolean {
  if (first.range[1] > second.range[0]) return false;
  for (const ancestor of ancestorsOf(first)) {
    if (contains(ancestor, second)) {
      const chooses = ancestor.type === 'IfStatement' || ancestor.type === 'ConditionalExpression';
      return chooses ? contains(ancestor.test, first) : ancestor.type !== 'SwitchStatement';
    }
    if (isFunction(ancestor) || leavesFunction(ancestor) || leavesFunction(statementsIn(ancestor).at(-1))) return false;
  }
  return false;
}
