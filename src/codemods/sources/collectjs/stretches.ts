import { ts } from 'ts-morph';
import { NULLISH } from '../../analysis/facts/kinds';
import { quoteCode } from '../../review/differences';
import { descend } from '../../support/syntax';
import { checkCount, checkPosition } from './arguments';
import type { Argument, Call } from './call';
import { checkCallback } from './callbacks';
import { mayAllBeNaN } from './comparing';
import { askAboutNaN } from './questions';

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
  call.assume(!mayBeNegativeFraction(call, limit), 'argument-type', {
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
  if (mayAllBeNaN(call.items, test.shape)) askAboutNaN(call, quoteCode(test.node));
  if (!call.isCallback(test)) {
    const question = `Can ${quoteCode(test.node)} be a function here?`;
    return call.assume(!test.shape.mayBe('function'), 'argument-type', { question });
  }
  checkCallback(call, test, 'item');
  // These two go on testing in collect.js after a result that is only falsy, or only truthy.
  const result = call.returned(test);
  if (call.name === 'takeWhile') call.assume(result.is('boolean'), 'callback-result', { subject: test.node });
  if (call.name === 'skipUntil')
    call.assume(result.is('boolean', call.form === 'list' ? NULLISH : []), 'callback-result', { subject: test.node });
}
