import { ts } from 'ts-morph';
import { PRIMITIVES } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import { removeRedundantValues } from '../redundant-values';
import type { Call } from './call';
import { hasOwnToArray, isNeverLikeArray, methodForItems } from './plain-items';

/** `all` and `toJSON`. */
export function all(call: Call): void {
  if (call.takes(0)) call.edit.rename(methodForItems(call.receivers));
}

/** On an array collect.js copies nested arrays, and opens the collections in them. */
function checkNestedArrays(call: Call): void {
  const { heap } = call.analysis.flow;
  const { items } = call;
  if (items.isSometimes('array') && holdsCollectionInArray(items))
    call.refuse('also opens collections inside arrays in collect.js');
  const copies = ['converted', 'hypothetical'].map((role) => heap.madeAt('array', call.node, role));
  const originals = items.values.filter((value) => value.kind === 'object' && value.isArrayLike);
  const isTouched = [...copies, ...originals].some(
    (array) => array.kind === 'object' && (array.mutations || (array.compared && !array.isHypothetical)),
  );
  call.assume(!items.mayBe('array') || !isTouched, 'shared-array');
}

/** Whether to go through an object, which puts integer keys in the order that they have in collect.js. */
function needsObjectOrder(call: Call): boolean {
  const mayDiffer = call.isKeyed && call.receivers.have('reordered') && !call.isAccepted('integer-keys');
  return mayDiffer && !ts.isOptionalChain(call.node);
}

export function toArray(call: Call): void {
  if (!call.takes(0)) return;
  const holdsCollections = call.items.isSometimes('collection');
  // collect.js opens the collections among the items of an array, and no other item.
  const opens = holdsCollections && !call.isKeyed;
  if (opens) call.needArray();
  if (!call.isKeyed) checkNestedArrays(call);
  if (opens && hasOwnToArray(call.items))
    call.refuse('leaves alone an item that has a toArray() of its own in collect.js');
  if (needsObjectOrder(call)) {
    call.edit.rename('toObject');
    call.edit.wrap(`${call.global('Object')}.values(`, ')');
  } else {
    call.dropKeys();
    if (!opens && (holdsCollections || hasOwnToArray(call.items))) call.edit.rename('all');
  }
  call.edit.dropTypeArguments();
}

function holdsCollectionInArray(items: Shape): boolean {
  const found = new Set(items.values.filter((value) => value.kind === 'object' && value.isArrayLike));
  for (const value of found) {
    if (value.kind === 'collection') return true;
    if (value.kind === 'object' && value.isArrayLike) for (const inner of value.element.values) found.add(inner);
  }
  return false;
}

/** Whether it holds no Set or Map, which `toJson` spells out here and `JSON.stringify` does not. */
function isPlainData(shape: Shape, depth = 0): boolean {
  if (shape.is(PRIMITIVES, 'date')) return true;
  return (
    depth < 4 &&
    shape.is(PRIMITIVES, 'date', 'array', 'plain', 'collection') &&
    isPlainData(shape.items.without(PRIMITIVES, 'date'), depth + 1)
  );
}

export function toJson(call: Call): void {
  if (!call.takes(0)) return;
  const { receivers, analysis, items } = call;
  const keepsForm =
    call.form === 'list' ||
    (!receivers.mayHaveIntegerKeys &&
      call.isKeyed &&
      receivers.collections.every((each) => isNeverLikeArray(analysis, each)));
  if (keepsForm && isPlainData(items) && !hasOwnToArray(items)) return;
  call.edit.rename(methodForItems(receivers));
  call.edit.wrap(`${call.global('JSON')}.stringify(`, ')');
}

export function values(call: Call): void {
  if (!call.takes(0)) return;
  call.showKeyOrder();
  const isRemoved =
    call.isList && !call.receivers.hasOthers && removeRedundantValues(call.analysis, call.edit.change, call.node);
  if (!isRemoved) call.edit.dropTypeArguments();
}

export function keys(call: Call): void {
  if (!call.takes(0)) return;
  call.receivers.expectKeys();
  call.showKeyOrder();
  if (!call.isKeyed || call.isAccepted('integer-keys')) call.receivers.showKeyType();
  else if (call.receivers.have('retyped')) call.edit.linkAfter(`map(${call.global('String')})`);
}
