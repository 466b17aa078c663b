import { checkSize, toInteger } from './arguments';
import { KeyTable } from './key-table';
import { indexes, isIntegerKey } from './keys';
import { bounds, between } from './selecting';
import { sizeOf, Store } from './store';

/** Settles a key that two stores share. Without one, the later value stays. */
export type Resolver = (earlier: unknown, later: unknown) => unknown;

export const takeEarlier: Resolver = (earlier) => earlier;

/** Joins stores end to end: integer keys, in either spelling, count from 0 again. Any other keeps its first place. */
export function merge(stores: readonly Store[], settle?: Resolver): Store {
  if (stores.every((store) => !store.keys)) {
    const values: unknown[] = [];
    for (const { values: part } of stores) for (let i = 0; i < part.length; i++) values.push(part[i]);
    return new Store(values);
  }
  const merged = new KeyTable();
  let next = 0;
  for (const { values, keys } of stores) {
    for (let i = 0; i < values.length; i++) {
      merged.set(keys && !isIntegerKey(keys[i]) ? keys[i] : next++, values[i], settle);
    }
  }
  return merged.toStore();
}

export function renumber(store: Store): Store {
  return merge([store]);
}

/** Lays stores over each other key by key, integer keys included. */
export function overlay(stores: readonly Store[], settle?: Resolver): Store {
  const result = new KeyTable();
  for (const store of stores) result.setAll(store, settle);
  return result.toStore();
}

/** What is left of a store after a splice, and what was taken out. */
export function splice(store: Store, offset: unknown, length: unknown, replacement: Store): [Store, Store] {
  const [start, end] = bounds(sizeOf(store), offset, length);
  const remaining = merge([between(store, 0, start), new Store(replacement.values), between(store, end)]);
  return [remaining, renumber(between(store, start, end))];
}

export function pad(store: Store, size: unknown, value: unknown): Store {
  const target = toInteger(size, 'The size');
  const missing = checkSize(Math.abs(target)) - sizeOf(store);
  if (missing <= 0) return between(store, 0);
  const padding = new Store(new Array<unknown>(missing).fill(value));
  return merge(target < 0 ? [padding, store] : [store, padding]);
}

export function multiply({ values }: Store, times: unknown): Store {
  const count = Math.max(0, toInteger(times, 'The multiplier'));
  const length = values.length && checkSize(values.length * count);
  return new Store(indexes(length).map((i) => values[i % values.length]));
}

/** Rows of the values at each position, with null where a list has run out. */
export function zip(lists: readonly (readonly unknown[])[]): unknown[][] {
  const length = lists.reduce((longest, list) => Math.max(longest, list.length), 0);
  return indexes(length).map((i) => lists.map((list) => (i < list.length ? list[i] : null)));
}

export function crossJoin(lists: readonly (readonly unknown[])[]): unknown[][] {
  if (!checkSize(lists.reduce((size, list) => size * list.length, 1))) return [];
  return lists.reduce<unknown[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}
