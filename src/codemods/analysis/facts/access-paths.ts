import { ts } from 'ts-morph';
import { alternativesOf, descend, isAccess, unwrap } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import type { Variable } from '../flow/variable';
import { staticName } from '../walk/walker';
import { assignedExpression } from './assigned-values';

/**
 * The way to a value: a variable, `this` or a global, and then the names of fields and methods, with `undefined` for a
 * computed one. A value from unseen code has no identity in the flow, so this is all that tells it from another.
 */
export type AccessPath = readonly [root: Variable | string, ...steps: (string | undefined)[]];

const MOST_ALIASES = 6;

/** The ways to the value of an expression, also through the variables that it was put in. */
export function accessPathsOf(flow: Flow, expression: ts.Expression, depth = 0): AccessPath[] {
  return alternativesOf(expression).flatMap((node): AccessPath[] => {
    if (node.kind === ts.SyntaxKind.ThisKeyword) return [['this']];
    if (ts.isAwaitExpression(node) || ts.isCallExpression(node)) return accessPathsOf(flow, node.expression, depth);
    if (isAccess(node)) {
      const step = ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
      return accessPathsOf(flow, node.expression, depth).map((path) => [...path, step]);
    }
    if (!ts.isIdentifier(node)) return [];
    const variable = flow.variables.get(node);
    if (!variable) return [[node.text]];
    const targets = depth < MOST_ALIASES ? variable.assignmentsReaching(node).slice(0, MOST_ALIASES) : [];
    return [[variable], ...targets.flatMap(({ target }) => pathsAssignedTo(flow, target, depth + 1))];
  });
}

function pathsAssignedTo(flow: Flow, target: ts.BindingName, depth: number): AccessPath[] {
  const { parent } = target;
  if (ts.isBindingElement(parent)) {
    const step = ts.isObjectBindingPattern(parent.parent) ? staticName(parent.propertyName ?? parent.name) : undefined;
    return pathsAssignedTo(flow, parent.parent, depth).map((path) => [...path, step]);
  }
  const source = ts.isIdentifier(target)
    ? assignedExpression(target)
    : ts.isVariableDeclaration(parent) && parent.initializer;
  return source ? accessPathsOf(flow, source, depth) : [];
}

/** Whether one path leads to the same value as another, or to an object on the way there. */
export function leadsTo(outer: AccessPath, inner: AccessPath): boolean {
  return (
    outer.length <= inner.length &&
    outer.every(
      (step, index) => step === inner[index] || (index > 0 && (step === undefined || inner[index] === undefined)),
    )
  );
}

/** Whether `name` in a template is the script's `name`, or its `name.value`. */
function readsInTemplate({ components, variables }: Flow, name: ts.Node, inScript: ts.Node): boolean {
  const variable = components.scriptVariables.get(name);
  const isContent = ts.isPropertyAccessExpression(inScript) && inScript.name.text === 'value';
  return variable !== undefined && variable === variables.get(isContent ? inScript.expression : inScript);
}

/** Whether two expressions are the same way from the same variable, or from `this` in one file. */
export function areAlike(flow: Flow, one: ts.Expression, other: ts.Expression): boolean {
  const [a, b] = [unwrap(one), unwrap(other)];
  if (ts.isPropertyAccessExpression(a) && ts.isPropertyAccessExpression(b))
    return a.name.text === b.name.text && areAlike(flow, a.expression, b.expression);
  if (readsInTemplate(flow, a, b) || readsInTemplate(flow, b, a)) return true;
  const isReference = ts.isIdentifier(a) || a.kind === ts.SyntaxKind.ThisKeyword;
  return (
    isReference &&
    a.getText() === b.getText() &&
    a.getSourceFile() === b.getSourceFile() &&
    flow.variables.get(a) === flow.variables.get(b)
  );
}

/** What a call is handed: its receiver, its arguments, and what these hold if they are literals. */
export function operandsOf(call: ts.Node): ts.Expression[] {
  if (!ts.isCallOrNewExpression(call)) return [];
  const callee = unwrap(call.expression);
  const operands: ts.Expression[] = isAccess(callee) ? [callee.expression] : [];
  for (const argument of call.arguments ?? []) {
    descend(argument, (node) => {
      const isHolder =
        ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || !ts.isExpression(node);
      if (!isHolder) operands.push(node);
      return isHolder;
    });
  }
  return operands;
}
