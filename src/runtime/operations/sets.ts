import { checkCallback } from './arguments';
import type { Test } from './conditions';
import { looseEquals } from './equality';
import { valueSet } from './hashing';
import { viewItems } from './input';
import { isAbsent, type AnyFunction } from './kinds';
import { toRetriever } from './paths';
import { findPosition } from './selecting';
import { positionOf, valueAt } from './store';

/** Makes the test for an item being among `others`. `intersect…` keeps what passes, and `diff…` the rest. */
export type Membership = (others: unknown, compare?: unknown) => Test;

export const byKey: Membership = (others) => {
  const store = viewItems(others);
  return (_, key) => positionOf(store, key) >= 0;
};

export const byEntry: Membership = (others) => {
  const store = viewItems(others);
  return (value, key) => {
    const position = positionOf(store, key);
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

/** A test that passes each value the first time it is seen. */
export function firstSighting(pathOrCallback: unknown, strict: boolean): Test {
  const wasSeen = valueSet(strict);
  if (isAbsent(pathOrCallback)) return (value) => !wasSeen(value, true);
  const read = toRetriever(pathOrCallback);
  return (value, key) => !wasSeen(read(value, key) ?? null, true);
}
