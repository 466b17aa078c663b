import { NULLISH, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import type { Call } from './call';
import { areOneScalarType } from './comparing';
import { Path, arrowOf } from './paths';
import { isNeverEmpty } from './sizes';

export function perItem(shared: number): (call: Call) => void {
  return (call) => {
    if (call.takes(1)) call.callback(call.args[0], shared);
  };
}

export function filter(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [test] = call.args;
  if (test && !test.shape.is(NULLISH)) call.callback(test, 2);
  if (test && !test.shape.isSometimes(NULLISH)) return;
  // collect.js also drops any other object without fields of its own, such as a date.
  call.assume(!call.items.mayBe('date', 'object'), 'nested-items');
}

export function every(call: Call): void {
  if (!call.takes(1)) return;
  // The second argument counts from 0 even on an object.
  call.callback(call.args[0], call.isKeyed ? 1 : 2, call.isKeyed ? 1 : 2);
}

export function reduce(call: Call): void {
  if (!call.takes(1, 2)) return;
  call.showKeyOrder();
  call.callback(call.args[0], call.isKeyed ? 3 : 2, 2);
}

export function pluck(call: Call): void {
  if (!call.takes(1)) return;
  const [key] = call.args;
  if (!key.shape.mayBe(STRINGS)) return call.refuse('takes only a string in collect.js');
  if (call.analysis.shapes.constantStrings(key.node)?.some((path) => path.includes('*')))
    return call.refuse('reads * otherwise in collect.js');
  const path = new Path(call, key);
  const declared = call.edit.dropTypeArguments();
  // On keyed items collect.js keeps the keys.
  if (path.isNative && !call.isKeyed && !(declared && call.owners.some(({ usesOldTypes }) => usesOldTypes))) return;
  if (!path.isReadable) return call.refuse('reads this key otherwise in collect.js');
  call.edit.rename('map');
  const cast = declared && call.edit.isTypeScript ? ` as ${declared}` : '';
  const read = (item: string): string =>
    path.mayBe('undefined') ? (cast ? `(${path.read(item)} ?? null)` : `${path.read(item)} ?? null`) : path.read(item);
  call.edit.replaceArguments(arrowOf(call, (item) => read(item) + cast));
}

/** Whether both libraries open these values alike, one level down. */
function opensAlike(items: Shape): boolean {
  return items.is('array', 'collection', PRIMITIVES) || (items.is('plain', PRIMITIVES) && items.items.is(PRIMITIVES));
}

export function flatten(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.showKeyOrder();
  call.dropKeys();
  const [depth] = call.args;
  const { items } = call;
  if (depth) call.count(depth, 1);
  // collect.js stops as soon as no object is left, however many arrays are.
  const isShallow = (depth && call.number(depth) === 1) || items.items.is(PRIMITIVES);
  call.assume(opensAlike(items) && isShallow, 'nested-items');
}

export function collapse(call: Call): void {
  if (!call.takes(call.name === 'flatMap' ? 1 : 0)) return;
  const [callback] = call.args;
  if (!callback || call.isKeyed) call.needArray();
  if (callback) call.callback(callback, 2);
  const parts = callback ? call.returned(callback) : call.items;
  if (parts.is('array')) return;
  // collect.js keeps what is not an array, where `collapse` here drops or opens it.
  const asArray = call.edit.change.style.arrow('part', '(Array.isArray(part) ? part : [part])');
  call.edit.rename(callback ? 'map' : 'flatMap');
  if (callback) call.edit.linkAfter(`flatMap(${asArray})`);
  else call.edit.appendArgument(asArray);
}

export function merge(call: Call): void {
  if (!call.takes(1)) return;
  call.needArray();
  call.edit.dropTypeArguments();
  const [other] = call.args;
  if (call.name === 'merge' && other.shape.is(STRINGS)) return;
  call.array(other, call.name === 'concat');
  // `concat` also opens each array or object among the new items.
  if (call.name === 'concat') call.assume(other.shape.items.is(PRIMITIVES), 'nested-items');
}

export function crossJoin(call: Call): void {
  if (!call.takes(1, Infinity)) return;
  call.needArray();
  for (const other of call.args) call.array(other, true);
}

export function take(call: Call): void {
  if (!call.takes(1)) return;
  call.showKeyOrder();
  call.count(call.args[0]);
}

export function skip(call: Call): void {
  if (!call.takes(1)) return;
  call.showKeyOrder();
  call.count(call.args[0]);
  // A negative count skips nothing of an object.
  if ((call.number(call.args[0]) ?? -1) < 0) call.needArray();
}

export function slice(call: Call): void {
  if (!call.takes(1, 2)) return;
  if (call.isKeyed) call.needArray();
  for (const bound of call.args) call.count(bound);
}

export function forPage(call: Call): void {
  if (!call.takes(2)) return;
  call.showKeyOrder();
  for (const count of call.args) call.count(count, 1);
}

export function nth(call: Call): void {
  if (!call.takes(1, 2)) return;
  call.dropKeys();
  call.args.forEach((count, position) => call.count(count, position === 0 ? 1 : 0));
}

export function pad(call: Call): void {
  if (!call.takes(2)) return;
  call.needArray();
  call.count(call.args[0]);
  // With nothing to add, collect.js gives the receiver itself.
  call.assume(call.isTemporary, 'shared-array');
}

export function chunk(call: Call): void {
  if (!call.takes(1)) return;
  if (call.isKeyed) call.needArray();
  call.count(call.args[0], 1);
  call.assume(call.receivers.collections.every(isNeverEmpty), 'empty-chunk');
}

export function partition(call: Call): void {
  if (!call.takes(1)) return;
  if (call.isKeyed) call.needArray();
  call.callback(call.args[0], 1);
  // collect.js takes nothing but `true` for a pass.
  call.assume(call.returned(call.args[0]).is('boolean', NULLISH), 'callback-result');
}

/** `takeWhile` and its kin compare the callback's result with `true` or `false`. */
export function takeWhile(call: Call): void {
  if (!call.takes(1)) return;
  call.showKeyOrder();
  const [test] = call.args;
  if (!call.isCallback(test)) return call.assume(areOneScalarType(call.items, test.shape), 'loose-equality');
  call.callback(test, 1);
  call.assume(call.returned(test).is('boolean'), 'callback-result');
}
