import { ts } from 'ts-morph';

/** Whether `a ?? b` or `a as T` can stand in a node's place without parentheses. */
export function takesAnyExpression(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  return (
    !ts.isExpression(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isJsxExpression(parent)
  );
}

export function startsStatement(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  return statement?.getStart() === node.getStart();
}
