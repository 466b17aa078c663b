import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { routineOf } from './functions';
import { isFunction, unwrap, type FunctionNode, type Node, type Source } from './nodes';
import { isInTemplate, seesScript, templateOf, templateVariable } from './template';

export type Variable = TSESLint.Scope.Variable;

/** The variable that a name means at a place. */
export function findVariable(source: Source, name: string, at: Node): Variable | undefined {
  if (isInTemplate(source, at)) {
    const script = seesScript(source) ? source.scopeManager?.acquire(source.ast, true) : undefined;
    return templateVariable(source, name, at) ?? script?.set.get(name);
  }
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(at); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

export function variableOf(source: Source, node: Node): Variable | undefined {
  return node.type === 'Identifier' ? findVariable(source, node.name, node) : undefined;
}

export function isGlobal(source: Source, node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name && !variableOf(source, node)?.defs.length;
}

export function reassignmentsOf(variable: Variable): TSESLint.Scope.Reference[] {
  return variable.references.filter((reference) => reference.isWrite() && !reference.init);
}

/** The name in a variable's one declaration, if it is never assigned again. */
export function constantName(variable: Variable | undefined): TSESTree.Identifier | undefined {
  if (variable?.defs.length !== 1 || reassignmentsOf(variable).length > 0) return undefined;
  return variable.identifiers[0];
}

export function initializerOf(name: TSESTree.Identifier | undefined): Node | undefined {
  return name?.parent.type === 'VariableDeclarator' ? (name.parent.init ?? undefined) : undefined;
}

/** The expression that a node stands for, through wrappers and constants. */
export function resolve(source: Source, node: Node): Node {
  const inner = unwrap(node);
  const name = constantName(variableOf(source, inner));
  const initializer = initializerOf(name);
  if (!initializer) return inner;
  // A constant that is read before it has its value stands for nothing, which also ends a circle of definitions.
  const isEarly = inner !== name && initializer.range[1] > inner.range[0];
  return isEarly && routineOf(initializer) === routineOf(inner) ? inner : resolve(source, initializer);
}

/** The function in this file that a node stands for. */
export function resolveFunction(source: Source, node: Node): FunctionNode | undefined {
  const resolved = resolve(source, node);
  if (isFunction(resolved)) return resolved;
  const name = constantName(variableOf(source, resolved));
  return name && isFunction(name.parent) && name.parent.id === name ? name.parent : undefined;
}

export type Constant = string | number | boolean | null | undefined;

/** The primitive that a node always evaluates to. */
export function constantOf(source: Source, node: Node): { value: Constant } | undefined {
  const resolved = resolve(source, node);
  if (resolved.type === 'Literal' && !('regex' in resolved) && !('bigint' in resolved))
    return { value: resolved.value };
  if (resolved.type === 'TemplateLiteral' && resolved.expressions.length === 0) {
    return { value: resolved.quasis[0].value.cooked };
  }
  if (resolved.type === 'UnaryExpression' && resolved.argument.type === 'Literal') {
    const { value } = resolved.argument;
    if (resolved.operator === 'void') return { value: undefined };
    if (resolved.operator === '-' && typeof value === 'number') return { value: -value };
  }
  return isGlobal(source, resolved, 'undefined') ? { value: undefined } : undefined;
}

export function isNullish(source: Source, node: Node): boolean {
  const constant = constantOf(source, node);
  return constant !== undefined && (constant.value === null || constant.value === undefined);
}

export function readsOf(variable: Variable): Node[] {
  return variable.references.filter((reference) => reference.isRead()).map((reference) => reference.identifier);
}

/** Whether the markup of a component file (Vue, Svelte, Astro) may use a variable of its script. */
export function mayBeUsedInMarkup(source: Source, variable: Variable): boolean {
  if (variable.scope.block.type !== 'Program') return false;
  const markup = templateOf(source);
  if (markup) {
    // A template may write `myRows` as `my-rows`, and `v-bind()` in a style block reads variables too.
    const [start, end] = source.ast.range;
    const outside = source.text.slice(0, start) + source.text.slice(end) + source.text.slice(...markup.range);
    const words = outside.toLowerCase().match(/[\p{ID_Continue}$-]+/gu) ?? [];
    const name = variable.name.toLowerCase();
    return words.some((word) => word.replaceAll('-', '') === name || word.split('-').includes(name));
  }
  return source.text.trimStart().startsWith('<') || source.text.startsWith('---');
}

/** Whether code that scope analysis does not show may reach the variable. */
export function isExposed(source: Source, variable: Variable): boolean {
  return (
    variable.scope.type === 'global' ||
    variable.defs.some(({ node }) => node.parent?.parent?.type === 'ExportNamedDeclaration' && !isFunction(node)) ||
    variable.scope.through.some(({ identifier }) => identifier.name === 'eval') ||
    mayBeUsedInMarkup(source, variable)
  );
}
