import { NULLISH } from '../../analysis/facts/kinds';
import { checkCount, checkItems } from './arguments';
import type { Call } from './call';
import { checkCallback, wrapResult } from './callbacks';
import { askAbout, quoteReceiver } from './questions';
import { isNeverEmpty } from './sizes';
import { freeName, aroundArray } from './spelling';

export function chunk(call: Call): void {
  if (!call.takes(1)) return;
  call.showKeyOrder();
  checkCount(call, call.args[0], 1);
  // collect.js gives one empty chunk for no items.
  if (isNeverEmpty(call)) return;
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
  const result = call.returned(test);
  const isAlike = result.is('boolean', NULLISH);
  if (!isAlike && result.mayBe('boolean') && wrapResult(call, test, '', ' === true')) return;
  checkCallback(call, test, 'item');
  call.assume(isAlike, 'callback-result', { subject: test.node });
}

export function split(call: Call): void {
  if (!call.takes(1)) return;
  call.failOnObject();
  checkCount(call, call.args[0], 1);
  askAbout(call, 'group-sizes', quoteReceiver(call));
}

/** collect.js stops at the end of the receiver, and fills in undefined. */
export function zip(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  call.failOnObject();
  call.edit.dropTypeArguments();
  if (!other.shape.is('array') || !call.canRepeat(other)) {
    checkItems(call, other, 'arrays and collections');
    return call.differ('unequal-lengths', { subject: other.node });
  }
  const [item, index] = [freeName(call, 'item'), freeName(call, 'index')];
  const [open, close] = aroundArray(call);
  call.dropKeys();
  call.edit.rename('map');
  call.edit.surroundLastArgument(`(${item}, ${index}) => ${open}[${item}, `, other.node, `[${index}]]${close}`);
}
