import { ts } from 'ts-morph';
import { returnedBy } from '../../../support/syntax';

/** What a function literal returns, if it always returns something that can be rewritten. */
export function returnedExpressions(callback: ts.Expression): ts.Expression[] | undefined {
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return undefined;
  if (callback.type || callback.modifiers || callback.asteriskToken) return undefined;
  const { body } = callback;
  const returned = returnedBy(callback);
  const endsInReturn = !ts.isBlock(body) || body.statements.some(ts.isReturnStatement);
  return endsInReturn && returned.every((each) => each !== undefined) ? returned : undefined;
}

function isPair(node: ts.Expression): node is ts.ArrayLiteralExpression {
  return ts.isArrayLiteralExpression(node) && node.elements.length === 2 && !node.elements.some(ts.isSpreadElement);
}

/** What a function literal returns, if each is written as `[key, value]`. */
export function returnedPairs(callback: ts.Expression): ts.ArrayLiteralExpression[] | undefined {
  const returned = returnedExpressions(callback);
  return returned?.every(isPair) ? returned : undefined;
}
