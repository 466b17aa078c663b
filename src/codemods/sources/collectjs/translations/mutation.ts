import { receiverOf, unwrap } from '../../../support/syntax';
import { checkCount, checkItems, checkPosition } from '../calls/arguments';
import type { Call } from '../calls/call';
import { checkCallback } from '../calls/callbacks';
import { quoteReceiver } from '../calls/questions';
import { dependsOnItems, emptiness } from '../contents/sizes';
import { assertFound } from './single-items';
import { callInstead, isOnlyForStaticCall } from './static-methods';

export function push(call: Call): void {
  call.failOnObject();
}

export function prepend(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [value, key] = call.args;
  if (!key) return call.failOnObject();
  // With a key, collect.js calls `put`, which adds at the end.
  if (!call.isKeyed || !key.shape.is('word') || !call.canRepeat(key))
    return call.refuse(
      'puts the item under its key in collect.js, which needs keyed items and a key that is written out',
    );
  call.showKeyType();
  call.edit.rename('put');
  call.edit.change.before(value.node, `${key.node.getText()}, `);
  call.edit.replaceArguments('', 1);
}

export function popOrShift(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [count] = call.args;
  call.showKeyOrder();
  if (call.name === 'shift' && call.hasKeys)
    call.state('integer-keys', call.receivers.integerKeys(), {
      question: 'Can a key be an integer here? shift() numbers those from 0 again.',
    });
  if (!count || call.number(count) === 1) return assertFound(call);
  call.needArray();
  checkCount(call, count, 2);
  if (call.name === 'shift') return assertFound(call);
  // In list-collection the last item comes first, and no items give an empty collection.
  call.edit.linkAfter('reverse()');
  call.state('null-and-undefined', emptiness(call), {
    message: 'pop() of several items gives an empty collection, not null, if there are none',
    question: `Can ${quoteReceiver(call)} be empty here?`,
  });
}

export function splice(call: Call): void {
  if (!call.takes(1, 3)) return;
  const [start, length, replacement] = call.args;
  call.failOnObject();
  if (replacement) checkCount(call, start, 0);
  else checkPosition(call, start, '0');
  if (length) checkPosition(call, length);
  if (replacement) checkItems(call, replacement, 'arrays');
  call.state('repeated-items', dependsOnItems(call), { subject: quoteReceiver(call) });
}

/** `collect().times(n, f)` appends to the collection. */
export function times(call: Call): void {
  if (!call.takes(2)) return;
  const [count, callback] = call.args;
  call.needArray();
  checkPosition(call, count, '0');
  checkCallback(call, callback, 'item');
  const numbers = `${call.edit.change.use('ListCollection')}.times`;
  const site = unwrap(receiverOf(call.node));
  if (
    call.receivers.collections.every(
      ({ creation }) => creation.invocation.node === site && isOnlyForStaticCall(creation),
    )
  )
    return callInstead(call, numbers);
  call.edit.dropTypeArguments();
  call.edit.rename(call.isTemporary ? `concat(${numbers}` : `push(...${numbers}`);
  call.edit.change.after(call.node, call.isTemporary ? ')' : '.all())');
}
