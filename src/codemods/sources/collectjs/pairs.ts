import { ts } from 'ts-morph';
import { descend } from '../../support/syntax';

/** What a function literal returns, if each is written as `[key, value]`. */
export function returnedPairs(callback: ts.Expression): ts.ArrayLiteralExpression[] | undefined {
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return undefined;
  const returned: (ts.Expression | undefined)[] = ts.isBlock(callback.body) ? [] : [callback.body];
  if (ts.isBlock(callback.body)) {
    descend(callback.body, (node) => {
      if (ts.isReturnStatement(node)) returned.push(node.expression);
      return !ts.isFunctionLike(node);
    });
  }
  const isPair = (node: ts.Expression | undefined): node is ts.ArrayLiteralExpression =>
    node !== undefined &&
    ts.isArrayLiteralExpression(node) &&
    node.elements.length === 2 &&
    !node.elements.some(ts.isSpreadElement);
  return !callback.type && returned.every(isPair) ? returned : undefined;
}
