import { ts } from 'ts-morph';
import { isRuledOut, seenIf, unlessProven } from '../../../analysis/facts/evidence';
import { PRIMITIVES } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import { removeRedundantValues } from '../../redundant-values';
import type { Call } from '../calls/call';
import { quoteReceiver } from '../calls/questions';
import { KEY_ORDER_QUESTION, keyTypeQuestion } from '../calls/receivers';
import { isConvertedByToArray, isNeverLikeArray, methodForItems } from '../contents/plain-items';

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
  const isTouched =
    [...copies, ...originals].some((array) => array.kind === 'object' && array.mutations) ||
    copies.some(({ compared, isHypothetical }) => compared && !isHypothetical);
  call.state('shared-array', unlessProven(!isTouched || !items.mayBe('array'), seenIf(items.is('array'))));
}

/** Goes through an object, which puts integer keys in the order that they have in collect.js. Gives whether it did. */
function orderAsObject(call: Call): boolean {
  if (!call.isKeyed || ts.isOptionalChain(call.node)) return false;
  return call.state('integer-keys', call.receivers.integerKeys('reordered'), {
    question: KEY_ORDER_QUESTION,
    exact() {
      call.edit.rename('toObject');
      call.edit.wrap(`${call.global('Object')}.values(`, ')');
    },
  });
}

export function toArray(call: Call): void {
  if (!call.takes(0)) return;
  const holdsCollections = call.items.isSometimes('collection');
  // collect.js opens the collections among the items of an array, and no other item.
  const opens = holdsCollections && !call.isKeyed;
  if (opens) call.needArray();
  if (!call.isKeyed) checkNestedArrays(call);
  if (opens && isConvertedByToArray(call.items))
    call.refuse('leaves alone an item that has a toArray() or an all() of its own in collect.js');
  if (!orderAsObject(call)) {
    call.dropKeys();
    if (!opens && (holdsCollections || isConvertedByToArray(call.items))) call.edit.rename('all');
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

/** Whether it holds no Set or Map, which `toJson` spells out in list-collection and `JSON.stringify` does not. */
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
    (call.isKeyed &&
      isRuledOut(receivers.integerKeys()) &&
      receivers.collections.every((each) => isNeverLikeArray(analysis, each)));
  const holdsMore = isConvertedByToArray(items) || !isPlainData(items.without('unknown'));
  call.state(
    'empty-object',
    unlessProven(keepsForm && isPlainData(items) && !holdsMore, seenIf(holdsMore || (call.isKeyed && !keepsForm))),
    {
      message: 'toJson() writes empty keyed items as [], and the entries of a Set or a Map',
      question: `Can ${quoteReceiver(call)} be an empty object, or hold a Set or a Map?`,
      guardYieldsTo: 'plain',
      exact() {
        call.edit.rename(methodForItems(receivers));
        call.edit.wrap(`${call.global('JSON')}.stringify(`, ')');
      },
    },
  );
  receivers.showKeys();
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
  if (!call.isKeyed) return call.receivers.showKeyType();
  call.state('integer-keys', call.receivers.integerKeys('retyped'), {
    question: keyTypeQuestion('the keys be integers'),
    exact: () => call.edit.linkAfter(`map(${call.global('String')})`),
  });
}
