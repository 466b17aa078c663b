import { ts } from 'ts-morph';
import type { Flow } from '../flow/flow';

/** The expression on the right of `target = …`, in a declaration or an assignment. */
export function assignedExpression(target: ts.Identifier): ts.Expression | undefined {
  const { parent } = target;
  if (ts.isVariableDeclaration(parent)) return parent.initializer;
  const isPlain = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isPlain && !ts.isArrayLiteralExpression(parent.parent) && !ts.isPropertyAssignment(parent.parent)
    ? parent.right
    : undefined;
}

/** The expressions whose value a read of a variable may give; undefined if it may get one in any other way. */
export function sourcesOf(flow: Flow, read: ts.Identifier): ts.Expression[] | undefined {
  const variable = flow.variables.get(read);
  if (!variable || variable.isAssignedElsewhere) return undefined;
  const sources = variable.assignmentsReaching(read).map(({ target }) => assignedExpression(target));
  return sources.length > 0 && sources.every((source) => source !== undefined) ? sources : undefined;
}
