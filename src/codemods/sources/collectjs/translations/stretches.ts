import { ts } from 'ts-morph';
import { evidenceOf, evidenceOfOther, seenIf } from '../../../analysis/facts/evidence';
import { NULLISH } from '../../../analysis/facts/kinds';
import { quoteCode } from '../../../review/differences';
import { descend } from '../../../support/syntax';
import { checkCount, checkPosition } from '../calls/arguments';
import type { Argument, Call } from '../calls/call';
import { checkCallback } from '../calls/callbacks';
import { matchOfNaN } from '../calls/comparing';

/** Whether an argument is written as a negative fraction, or as a negated quotient. */
function mayBeNegativeFraction(call: Call, argument: Argument): boolean {
  const value = call.number(argument);
  if (value !== undefined) return value < 0 && value > -1;
  const tokens = new Set<ts.SyntaxKind>();
  descend(argument.node, (node) => {
    if (ts.isBinaryExpression(node)) tokens.add(node.operatorToken.kind);
    if (ts.isPrefixUnaryExpression(node)) tokens.add(node.operator);
    return !ts.isCallExpression(node);
  });
  return tokens.has(ts.SyntaxKind.MinusToken) && tokens.has(ts.SyntaxKind.SlashToken);
}

export function take(call: Call): void {
  if (!call.takes(1)) return;
  const [limit] = call.args;
  call.showKeyOrder();
  checkPosition(call, limit, call.global('Infinity'));
  // collect.js then takes everything.
  call.state('argument-type', seenIf(mayBeNegativeFraction(call, limit)), {
    question: `Can ${quoteCode(limit.node)} be between -1 and 0 here?`,
  });
}

export function skip(call: Call): void {
  if (!call.takes(1)) return;
  const [count] = call.args;
  call.showKeyOrder();
  // A negative count skips nothing of an object.
  if (call.isKeyed) return checkCount(call, count, 0);
  checkPosition(call, count, '0');
  if ((call.number(count) ?? -1) < 0) call.needArray();
}

export function slice(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [start, length] = call.args;
  call.failOnObject();
  checkPosition(call, start, '0');
  if (length) checkPosition(call, length);
}

export function forPage(call: Call): void {
  if (!call.takes(2)) return;
  call.showKeyOrder();
  for (const count of call.args) checkCount(call, count, 1);
}

export function nth(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [step, offset] = call.args;
  call.showKeyOrder();
  checkCount(call, step, 1);
  if (offset) checkPosition(call, offset, '0');
}

/** `takeWhile`, `takeUntil`, `skipWhile` and `skipUntil`. Both libraries compare a value strictly. */
export function cutAtMatch(call: Call): void {
  if (!call.takes(1)) return;
  const [test] = call.args;
  call.showKeyOrder();
  call.stateAll([matchOfNaN(call, quoteCode(test.node), call.items, test.shape)]);
  if (!call.isCallback(test)) {
    const question = `Can ${quoteCode(test.node)} be a function here?`;
    return void call.state('argument-type', evidenceOf(test.shape, 'function'), { question });
  }
  checkCallback(call, test, 'item');
  // These two go on testing in collect.js after a result that is only falsy, or only truthy.
  if (call.name !== 'takeWhile' && call.name !== 'skipUntil') return;
  const alsoAlike = call.name === 'skipUntil' && call.form === 'list' ? NULLISH : [];
  call.state('callback-result', evidenceOfOther(call.returned(test), 'boolean', alsoAlike), { subject: test.node });
}
