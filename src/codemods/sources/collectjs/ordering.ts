import { NULLISH, NUMBERS, STRINGS } from '../../analysis/facts/kinds';
import type { Call } from './call';
import { areOneScalarType, areOrderable } from './comparing';
import { Path } from './paths';

export function sort(call: Call): void {
  if (!call.takes(0, call.name === 'sort' ? 1 : 0)) return;
  call.needArray();
  const [comparator] = call.args;
  const { items } = call;
  // Unless all items are numbers, collect.js compares them as text.
  if (!comparator) return call.assume(items.is(NUMBERS) || items.is(STRINGS), 'mixed-order');
  call.assume(!call.hasEffects(comparator), 'callback-effects');
  call.assume(!items.isSometimes('undefined'), 'null-and-undefined');
}

/** collect.js puts nulls last, and sorts downward by reversing, which also reverses ties. */
export function sortBy(call: Call): void {
  if (!call.takes(1)) return;
  call.needArray();
  call.edit.dropTypeArguments();
  const [by] = call.args;
  if (by.shape.isSometimes('array')) return call.refuse('does not take several keys in collect.js');
  const path = call.isCallback(by) ? undefined : new Path(call, by);
  if (path) path.keepOrSpellOut();
  else call.pureCallback(by, 1);
  const keys = path?.found ?? call.returned(by);
  call.assume(areOrderable([keys], true), 'mixed-order');
  // An undefined item goes after even the null ones.
  call.assume(!call.items.isSometimes('undefined'), 'null-and-undefined');
  if (keys.mayBe(NULLISH) || path?.meetsNull)
    call.edit.appendArgument(`{ nulls: ${call.edit.change.style.string('last')} }`);
  if (call.name === 'sortBy') return;
  call.edit.rename('sortBy');
  call.edit.linkAfter('reverse()');
}

export function unique(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [by] = call.args;
  call.edit.dropTypeArguments();
  if (by || call.isKeyed) call.needArray();
  let keys = call.items;
  if (call.isCallback(by)) {
    call.callback(by, 1);
    keys = call.returned(by);
  } else if (by) {
    const path = new Path(call, by, false);
    path.keepOrSpellOut();
    keys = path.found;
  }
  if (by) call.assume(!(keys.mayBe('null') && keys.mayBe('undefined')), 'null-and-undefined');
  // No NaN equals another in collect.js.
  call.assume(!keys.isSometimes('maybe-nan'), 'loose-equality');
  if (!areOneScalarType(keys)) call.renameStrict('uniqueStrict');
}
