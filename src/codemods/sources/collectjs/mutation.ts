import { receiverOf, unwrap } from '../../support/syntax';
import { checkCount, checkItems, checkPosition } from './arguments';
import type { Call } from './call';
import { checkCallback } from './callbacks';
import { askAbout, quoteReceiver } from './questions';
import { assertFound } from './single-items';
import { isNeverEmpty } from './sizes';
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
  if (!count || call.number(count) === 1) return assertFound(call);
  call.needArray();
  checkCount(call, count, 2);
  if (call.name === 'shift') return assertFound(call);
  // Here the last item comes first, and no items give an empty collection.
  call.edit.linkAfter('reverse()');
  call.assume(isNeverEmpty(call), 'null-and-undefined', {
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
  askAbout(call, 'repeated-items', quoteReceiver(call));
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
