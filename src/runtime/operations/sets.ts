import { checkCallback } from './arguments';
import type { Test } from './conditions';
import { looseEquals } from './equality';
import { valueSet, valueSetOf } from './hashing';
import { viewItems, viewValues } from './input';
import { isAbsent, type AnyFunction } from './kinds';
import { pluck } from './mapping';
import { toRetriever } from './paths';
import { filter, findPosition } from './selecting';
import { positionOf, sizeOf, Store, valueAt } from './store';
import type { Key } from '../types/keys';

/** Makes the test for an item being among `others`. `intersect…` keeps what passes, and `diff…` the rest. */
export type Membership = (others: unknown, compare?: unknown) => Test;

export const byValue: Membership = (others) => {
  const has = valueSetOf(viewValues(others), false);
  return (value) => has(value, false);
};

export const byKey: Membership = (others) => {
  const store = viewItems(others);
  return (_, key) => positionOf(store, key as Key) >= 0;
};

export const byEntry: Membership = (others) => {
  const store = viewItems(others);
  return (value, key) => {
    const position = positionOf(store, key as Key);
    return position >= 0 && looseEquals(value, valueAt(store, position));
  };
};

/** A comparator gives no way to hash, so these three look at every pair. */
function pairwise(matches: (compare: AnyFunction, value: unknown, key: unknown) => Test, dropKeys = false): Membership {
  return (others, compare) => {
    checkCallback(compare);
    const store = viewItems(others, dropKeys);
    return (value, key) => findPosition(store, matches(compare as AnyFunction, value, key)) >= 0;
  };
}

export const byValueUsing = /* @__PURE__ */ pairwise((compare, value) => (other) => !compare(value, other), true);

export const byKeyUsing = /* @__PURE__ */ pairwise((compare, _, key) => (_, otherKey) => !compare(key, otherKey));

export const byEntryUsing = /* @__PURE__ */ pairwise(
  (compare, value, key) => (other, otherKey) => !compare(key, otherKey) && looseEquals(value, other),
);

export function intersect<V>(store: Store<V>, membership: Membership, others: unknown, compare?: unknown): Store<V> {
  return filter(store, membership(others, compare));
}

export function diff<V>(store: Store<V>, membership: Membership, others: unknown, compare?: unknown): Store<V> {
  return filter(store, membership(others, compare), false);
}

/** A test that passes each value the first time it is seen. */
export function firstSighting(pathOrCallback: unknown, strict: boolean, expected = 0): Test {
  const wasSeen = valueSet(strict, expected);
  if (isAbsent(pathOrCallback)) return (value) => !wasSeen(value, true);
  const read = toRetriever(pathOrCallback);
  return (value, key) => !wasSeen(read(value, key) ?? null, true);
}

/** The repeats among the items, or among what a path or a callback finds in them. */
export function duplicates(store: Store, pathOrCallback: unknown, strict: boolean): Store {
  const values = isAbsent(pathOrCallback) ? store : new Store(pluck(store, pathOrCallback), store.keys, store.isList);
  return filter(values, firstSighting(null, strict, sizeOf(store)), false);
}
