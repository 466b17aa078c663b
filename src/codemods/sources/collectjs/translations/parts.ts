import { evidenceOfOther } from '../../../analysis/facts/evidence';
import { NULLISH } from '../../../analysis/facts/kinds';
import { checkCount, checkItems } from '../calls/arguments';
import type { Argument, Call } from '../calls/call';
import { canWrapResult, checkCallback, wrapResult } from '../calls/callbacks';
import { quoteReceiver } from '../calls/questions';
import { aroundArray, freeName } from '../calls/spelling';
import { dependsOnItems, emptiness } from '../contents/sizes';

export function chunk(call: Call): void {
  if (!call.takes(1)) return;
  call.showKeyOrder();
  checkCount(call, call.args[0], 1);
  call.state('empty-chunk', emptiness(call), { guardYieldsTo: 'plain', exact: () => addEmptyChunk(call) });
}

/** collect.js gives one empty chunk for no items. */
function addEmptyChunk(call: Call): void {
  if (call.form === 'either' && call.hasKeys) call.needArray();
  const { change } = call.edit;
  call.edit.linkAfter(
    `pad(1, ${call.isList ? `${change.use('ListCollection')}.empty()` : `${change.use('collect')}({})`})`,
  );
}

/** collect.js takes nothing but `true` for a pass. */
export function partition(call: Call): void {
  if (!call.takes(1)) return;
  const [test] = call.args;
  const isWrapped = call.state('callback-result', evidenceOfOther(call.returned(test), 'boolean', NULLISH), {
    subject: test.node,
    guardYieldsTo: 'plain',
    exact:
      call.returned(test).mayBe('boolean') &&
      canWrapResult(call, test) &&
      (() => wrapResult(call, test, '', ' === true')),
  });
  if (!isWrapped) checkCallback(call, test, 'item');
}

export function split(call: Call): void {
  if (!call.takes(1)) return;
  call.failOnObject();
  checkCount(call, call.args[0], 1);
  call.state('group-sizes', dependsOnItems(call), { subject: quoteReceiver(call) });
}

/** collect.js stops at the end of the receiver, and fills in undefined. */
export function zip(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  call.failOnObject();
  call.edit.dropTypeArguments();
  const canMap = other.shape.is('array') && call.canRepeat(other);
  if (!canMap) checkItems(call, other, 'arrays and collections');
  call.state('unequal-lengths', dependsOnItems(call), {
    subject: other.node,
    guardYieldsTo: 'plain',
    exact: canMap && (() => pairByPosition(call, other)),
  });
}

function pairByPosition(call: Call, other: Argument): void {
  const [item, index] = [freeName(call, 'item'), freeName(call, 'index')];
  const [open, close] = aroundArray(call);
  call.dropKeys();
  call.edit.rename('map');
  call.edit.surroundLastArgument(`(${item}, ${index}) => ${open}[${item}, `, other.node, `[${index}]]${close}`);
}
