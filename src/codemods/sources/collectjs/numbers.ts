import { ts } from 'ts-morph';
import { NUMBERS } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import type { Call } from './call';
import { Path } from './paths';
import { isNeverEmpty, isShort } from './sizes';

/** What a sum or an extreme is taken over. */
function measured(call: Call, takesDots = false): Shape {
  const [by] = call.args;
  call.edit.dropTypeArguments();
  if (!by) return call.items;
  if (call.isCallback(by)) {
    call.callback(by, 1);
    return call.returned(by);
  }
  const path = new Path(call, by, takesDots);
  path.keepOrSpellOut();
  call.assume(!path.meetsNull, 'non-numbers');
  return path.found;
}

/** An empty collection gives null here. */
function whenEmpty(call: Call, value: string, canBeEmpty = !call.receivers.collections.every(isNeverEmpty)): void {
  if (canBeEmpty && ts.isOptionalChain(call.node))
    call.refuse(`needs \`?? ${value}\`, which would also apply where the optional chain breaks off`);
  else if (canBeEmpty) call.edit.suffix(`?? ${value}`);
  else if (call.edit.isTypeScript && call.analysis.compilation.strictNullChecks) call.edit.change.after(call.node, '!');
}

function total(call: Call, values: Shape): void {
  call.assume(values.is(NUMBERS), 'non-numbers');
  call.assume(values.is('small-integer') && call.receivers.collections.every(isShort), 'sum-rounding');
}

export function sum(call: Call): void {
  if (call.takes(0, 1)) total(call, measured(call));
}

export function average(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  total(call, measured(call, true));
  whenEmpty(call, call.global('NaN'));
}

export function extreme(call: Call): void {
  if (!call.takes(0, 1)) return;
  if (call.isCallback(call.args[0])) return call.refuse('does not take a callback in collect.js');
  call.needArray();
  const values = measured(call);
  // With a key, collect.js skips the items that lack it.
  call.assume(values.is(NUMBERS, call.args.length > 0 ? 'undefined' : NUMBERS), 'non-numbers');
  whenEmpty(
    call,
    `${call.name === 'max' ? '-' : ''}${call.global('Infinity')}`,
    values.mayBe('undefined') || undefined,
  );
}

export function median(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  call.assume(measured(call).is(NUMBERS), 'non-numbers');
  call.differ('median-order');
  whenEmpty(call, call.global('NaN'));
}
