import { ts } from 'ts-morph';
import { sourcesOf } from '../../../analysis/facts/assigned-values';
import {
  anyOf,
  evidenceOfOther,
  possibleIf,
  seenIf,
  unlessProven,
  type Evidence,
} from '../../../analysis/facts/evidence';
import { NULLISH, type Kind } from '../../../analysis/facts/kinds';
import { quoteCode } from '../../../review/differences';
import { methodNameOf, unwrap } from '../../../support/syntax';
import type { Argument, Call } from './call';
import { NUMBERS_OR_NAN } from './comparing';

const ROUNDING = /^Math\.(floor|ceil|round|trunc)$/;
const GIVES_COUNT = /^(count|indexOf|lastIndexOf|findIndex)$/;
const KEEP_WHOLE = [ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken, ts.SyntaxKind.AsteriskToken];

/** Whether an expression that is known to give a number is written so that it has no fraction. */
function isWhole(call: Call, expression: ts.Expression, seen = new Set<ts.Node>()): boolean {
  const node = unwrap(expression);
  const constant = call.analysis.shapes.constantNumber(node);
  if (constant !== undefined) return Number.isInteger(constant);
  if (ts.isPrefixUnaryExpression(node)) return isWhole(call, node.operand, seen);
  if (ts.isBinaryExpression(node))
    return (
      KEEP_WHOLE.includes(node.operatorToken.kind) && isWhole(call, node.left, seen) && isWhole(call, node.right, seen)
    );
  if (ts.isCallExpression(node))
    return ROUNDING.test(node.expression.getText()) || GIVES_COUNT.test(methodNameOf(node) ?? '');
  if (ts.isIdentifier(node)) {
    const sources = seen.has(node) ? undefined : sourcesOf(call.analysis.flow, node);
    return sources?.every((source) => isWhole(call, source, new Set([...seen, node]))) ?? false;
  }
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
  const doubts = [...(isProven ? [] : ['a fraction']), ...(least === -Infinity ? [] : [`less than ${least}`])];
  const range = least === -Infinity ? '' : ` of at least ${least}`;
  const doubt = count.shape.is(NUMBERS_OR_NAN)
    ? [...(count.shape.isSometimes('maybe-nan') ? ['NaN'] : []), ...doubts].join(' or ')
    : `anything other than a whole number${range}`;
  call.state(
    'argument-type',
    unlessProven(isProven && least === -Infinity, evidenceOfOther(count.shape, NUMBERS_OR_NAN)),
    {
      question: `Can ${quoteCode(count.node)} be ${doubt} here?`,
    },
  );
}

function isOr(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.BarBarToken;
}

/** Whether it is written as `… || 20`, which lets no null, undefined or NaN through. */
function fallsBackOnNumber(call: Call, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  return isOr(node) && Number.isFinite(call.analysis.shapes.constantNumber(node.right));
}

function addZeroFallback({ edit }: Call, node: ts.Expression): void {
  if (isOr(node)) edit.change.enclose(node, '', ' || 0');
  else edit.surround(node, '', ' || 0');
}

/**
 * Checks a position that collect.js hands to `slice`. That drops a fraction as list-collection does, but takes null
 * and NaN for 0, and undefined for `ifUndefined`. Without `ifUndefined`, both libraries read undefined alike.
 */
export function checkPosition(call: Call, position: Argument, ifUndefined?: string): void {
  const { shape, node } = position;
  if (!shape.isSometimes(NULLISH) && refuseNonNumber(call, position)) return;
  const otherType = evidenceOfOther(shape, NUMBERS_OR_NAN, NULLISH, 'string');
  if (fallsBackOnNumber(call, node)) {
    const question = `Can ${quoteCode(node)} be anything other than a number here?`;
    return void call.state('argument-type', unlessProven(shape.is(NUMBERS_OR_NAN, NULLISH), otherType), { question });
  }
  const question = `Can ${quoteCode(node)} be missing, or not a number here?`;
  const guard = (evidence: Evidence, exact: () => void): boolean =>
    call.state('argument-type', evidence, { question, guardYieldsTo: 'plain', exact });
  const takesAllAsZero = ifUndefined === '0' || !shape.isSometimes('undefined');
  const missing = seenIf(shape.isSometimes(NULLISH));
  if (takesAllAsZero)
    guard(anyOf(missing, possibleIf(shape.isSometimes('maybe-nan'))), () => addZeroFallback(call, node));
  else if (shape.isSometimes('maybe-nan')) call.refuse('may be given NaN or undefined, and one would throw here');
  else if (ifUndefined) guard(missing, () => call.edit.surround(node, '', ` ?? ${ifUndefined}`));
  const isProven = shape.is(NUMBERS_OR_NAN, takesAllAsZero ? NULLISH : 'undefined');
  const unguardedNull = seenIf(!takesAllAsZero && shape.isSometimes('null'));
  call.state('argument-type', unlessProven(isProven, otherType, unguardedNull), { question });
}

/** What a method of collect.js takes as further items. It gives nonsense for anything else. */
export type ItemsTaken = 'arrays' | 'arrays and collections' | 'arrays, collections and objects';

/** Checks an argument that holds more items. */
export function checkItems(call: Call, { shape, node }: Argument, taken: ItemsTaken): void {
  const collections = shape.values.filter((value) => value.kind === 'collection');
  const kinds: Kind[] = ['array'];
  if (taken !== 'arrays') kinds.push('collection');
  if (taken === 'arrays, collections and objects') kinds.push('plain');
  if (!shape.mayBe(kinds, NULLISH))
    return call.refuse('treats an argument that is not an array otherwise in collect.js');
  // For null, collect.js throws or takes no items.
  const isProven = shape.is(kinds, NULLISH) && collections.every((each) => !call.analysis.maybeKeyed.has(each));
  call.state('array-argument', unlessProven(isProven, evidenceOfOther(shape, kinds, NULLISH)), { subject: node });
}
