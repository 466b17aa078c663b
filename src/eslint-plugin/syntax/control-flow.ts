import type { TSESTree } from '@typescript-eslint/utils';
import { ancestorsOf, contains, isFunction, type Node, type Source } from './nodes';

export function isLoop(node: Node): boolean {
  return ['ForStatement', 'ForOfStatement', 'ForInStatement', 'WhileStatement', 'DoWhileStatement'].includes(node.type);
}

/** The list of statements that a node holds directly. */
export function statementsIn(node: Node): readonly Node[] {
  if (node.type === 'SwitchCase') return node.consequent;
  const hasStatements = /^(BlockStatement|Program|StaticBlock|SvelteScriptElement)$/.test(node.type);
  return hasStatements ? (node as TSESTree.BlockStatement).body : [];
}

/** The statements at the top of a file or, in a Svelte component, of the script that a node is in or sees. */
export function topStatementsAt(source: Source, node: Node): readonly Node[] {
  const scripts = source.ast.body.filter(({ type }) => String(type) === 'SvelteScriptElement');
  return statementsIn(scripts.find((script) => contains(script, node)) ?? scripts.at(-1) ?? source.ast);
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
