import { ts } from 'ts-morph';
import { NULLISH, OBJECTS, STRINGS } from '../../analysis/facts/kinds';
import { quoteCode } from '../../review/differences';
import { unwrap } from '../../support/syntax';
import { isOperand } from '../call-editor';
import type { Argument, Call } from './call';
import { NUMBERS_OR_NAN } from './comparing';

const ROUNDING = /^Math\.(floor|ceil|round|trunc)$/;
const KEEP_WHOLE = [ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken, ts.SyntaxKind.AsteriskToken];

/** Whether an expression that is known to give a number is written so that it has no fraction. */
function isWhole(call: Call, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const constant = call.analysis.shapes.constantNumber(node);
  if (constant !== undefined) return Number.isInteger(constant);
  if (ts.isPrefixUnaryExpression(node)) return isWhole(call, node.operand);
  if (ts.isBinaryExpression(node))
    return KEEP_WHOLE.includes(node.operatorToken.kind) && isWhole(call, node.left) && isWhole(call, node.right);
  if (ts.isCallExpression(node)) return ROUNDING.test(node.expression.getText());
  const { checker } = call.analysis;
  return (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'length' &&
    checker.isArrayLikeType(checker.getTypeAtLocation(node.expression))
  );
}

function refuseNonNumber(call: Call, { shape }: Argument): boolean {
  const isNever = !shape.mayBe(NUMBERS_OR_NAN, 'string');
  if (isNever) call.refuse('is given something other than a number, which throws here');
  return isNever;
}

/** Adds a fallback, such as `|| 0`, to an argument. */
function addFallback(call: Call, { node }: Argument, fallback: string): void {
  if (!isOperand(node)) call.edit.change.before(node, '(');
  call.edit.change.after(node, `${isOperand(node) ? '' : ')'} ${fallback}`);
}

/** Checks a count that both libraries read alike only if it is a whole number of at least `least`. */
export function checkCount(call: Call, count: Argument, least = -Infinity): void {
  const value = call.number(count);
  if (value !== undefined) {
    if (!Number.isInteger(value) || value < least) call.refuse(`gives another result for ${value} in collect.js`);
    return;
  }
  if (refuseNonNumber(call, count)) return;
  const isProven =
    count.shape.is('small-integer') || (count.shape.is('small-integer', 'number') && isWhole(call, count.node));
  const range = least === -Infinity ? '' : ` of at least ${least}`;
  call.assume(isProven && least === -Infinity, 'argument-type', {
    question: `Can ${quoteCode(count.node)} be anything other than a whole number${range} here?`,
  });
}

/**
 * Checks a position that collect.js hands to `slice`, which drops a fraction as this package does, but also takes NaN
 * for 0. `ifUndefined` is the number that undefined stands for, where this package needs to be told.
 */
export function checkPosition(call: Call, position: Argument, ifUndefined?: string): void {
  const { shape, node } = position;
  if (ifUndefined !== undefined && shape.is('undefined')) return addFallback(call, position, `?? ${ifUndefined}`);
  if (refuseNonNumber(call, position)) return;
  const isNaN = shape.isSometimes('maybe-nan');
  const isUndefined = shape.isSometimes('undefined');
  if (isNaN && isUndefined && ifUndefined !== '0')
    call.refuse('may be given NaN or undefined, and one would throw here');
  else if (isNaN) addFallback(call, position, '|| 0');
  else if (isUndefined && ifUndefined !== undefined) addFallback(call, position, `?? ${ifUndefined}`);
  call.assume(shape.is(NUMBERS_OR_NAN, ifUndefined === '0' && isUndefined ? NULLISH : 'undefined'), 'argument-type', {
    question: `Can ${quoteCode(node)} be missing, or not a number here?`,
  });
}

/** What a method of collect.js takes as further items. It gives nonsense for anything else. */
export type ItemsTaken = 'arrays' | 'arrays and collections' | 'arrays, collections and objects';

/** Checks an argument that holds more items. */
export function checkItems(call: Call, { shape, node }: Argument, taken: ItemsTaken): void {
  const collections = shape.values.filter((value) => value.kind === 'collection');
  const takesObjects = taken === 'arrays, collections and objects';
  const isSeenToDiffer =
    shape.isSometimes(takesObjects ? 'object' : OBJECTS) ||
    (taken === 'arrays' && collections.length > 0) ||
    (shape.isSometimes(STRINGS) && !shape.mayBe('array'));
  if (isSeenToDiffer) return call.refuse('treats an argument that is not an array otherwise in collect.js');
  // A null throws in collect.js.
  const isProven =
    shape.is('array', 'collection', takesObjects ? 'plain' : 'array', call.name === 'merge' ? [] : NULLISH) &&
    collections.every((each) => !call.analysis.maybeKeyed.has(each));
  call.assume(isProven, 'array-argument', { subject: node });
}
