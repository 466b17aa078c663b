import type { TSESTree } from '@typescript-eslint/utils';
import {
  ancestorsOf,
  descendantsOf,
  enclosingFunction,
  isFunction,
  type FunctionNode,
  type Node,
  type Source,
} from './nodes';

/** Whether a framework runs the node again whenever a value in it changes: markup, `$derived(…)` or `$: …`. */
function isReactiveCode(node: Node): boolean {
  if (node.type === 'CallExpression') return node.callee.type === 'Identifier' && node.callee.name === '$derived';
  return /^(VExpressionContainer|Svelte(?!ScriptElement))/.test(node.type);
}

/** The code that runs in one go with a node: a function, a field's initialiser, reactive code or the file. */
export function routineOf(node: Node): Node {
  let routine = node;
  for (routine of ancestorsOf(node)) {
    if (isFunction(routine) || routine.type === 'PropertyDefinition' || isReactiveCode(routine)) break;
  }
  return routine;
}

export function returnStatementsOf(source: Source, routine: Node): TSESTree.ReturnStatement[] {
  return descendantsOf(source, routine).filter(
    (node): node is TSESTree.ReturnStatement => node.type === 'ReturnStatement' && enclosingFunction(node) === routine,
  );
}

/** The expressions that a function returns. */
export function returnedBy(source: Source, node: FunctionNode): Node[] {
  if (node.body.type !== 'BlockStatement') return [node.body];
  return returnStatementsOf(source, node).flatMap(({ argument }) => argument ?? []);
}

/** Whether a function gives its result at once, and by a `return` with a value on every path. */
export function alwaysReturnsValue(source: Source, node: FunctionNode): boolean {
  if (node.async || node.generator) return false;
  if (node.body.type !== 'BlockStatement') return true;
  return (
    node.body.body.at(-1)?.type === 'ReturnStatement' &&
    returnStatementsOf(source, node).every(({ argument }) => argument)
  );
}

/** A function's parameters, without TypeScript's `this`. */
export function parametersOf(node: FunctionNode): TSESTree.Parameter[] {
  return node.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this');
}

/** The name that a function is declared with or assigned to. */
export function nameOfFunction(node: FunctionNode): TSESTree.Identifier | undefined {
  const name = node.parent.type === 'VariableDeclarator' ? node.parent.id : node.id;
  return name?.type === 'Identifier' ? name : undefined;
}
