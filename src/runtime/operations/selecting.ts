import type { Key } from '../types/keys';
import { checkCallback, toInteger } from './arguments';
import type { Test } from './conditions';
import { boxed, itemAt, unboxed } from './elements';
import { outOfLine } from './inlining';
import { indexes } from './keys';
import { keysOf, sizeOf, Store } from './store';

/** The items for a callback to go through: a copy, so that it may change the collection. */
export const itemsFor = outOfLine(<V>(store: Store<V>, callback: unknown): V[] => {
  checkCallback(callback);
  return boxed(store.values);
});

/** A store of the first `count` of some items, which takes over their keys. */
export const firstOf = outOfLine(
  <V>(items: V[], keys: Key[] | null, count: number) => new Store(unboxed(items.slice(0, count)), keys),
);

/** The items that pass a test, or with `wanted` as false those that fail it, under their keys. */
export function filter<V>(store: Store<V>, test: Test, wanted = true): Store<V> {
  const items = itemsFor(store, test);
  const { keys } = store;
  const keptKeys: Key[] | null = store.isList ? null : [];
  let count = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const key = keys === null ? i : keys[i];
    if (!test(item, key) === wanted) continue;
    if (keptKeys !== null) keptKeys.push(key);
    items[count++] = item;
  }
  return firstOf(items, keptKeys, count);
}

/**
 * The items at the given positions, in that order, under their keys. It takes over `positions`. A caller that has a
 * `boxed` copy of the values can pass it.
 */
export function pick<V>({ values, keys, isList }: Store<V>, positions: number[], items = boxed(values)): Store<V> {
  const picked = positions.map((position) => items[position]);
  return new Store(picked, isList ? null : keys ? positions.map((position) => keys[position]) : positions);
}

/** The position of the first item that passes a test, or with `wanted` as false that fails it, or -1. */
export function findPosition({ values, keys }: Store, test: Test, wanted = true): number {
  checkCallback(test);
  for (let i = 0, { length } = values; i < length; i++) {
    if (!test(itemAt(values, i), keys === null ? i : keys[i]) !== wanted) return i;
  }
  return -1;
}

export function findLastPosition(store: Store, test: Test): number {
  checkCallback(test);
  const { values, keys } = store;
  let i = values.length - 1;
  while (i >= 0 && !test(itemAt(values, i), keys ? keys[i] : i)) i--;
  return i;
}

/** The number of items before the first match, or of all items. */
export function countUntil(store: Store, test: Test): number {
  const position = findPosition(store, test);
  return position < 0 ? sizeOf(store) : position;
}

/** The items from position `start` up to `end`, under their keys. */
export function between<V>(store: Store<V>, start: number, end = Infinity): Store<V> {
  const { keys, queue } = store;
  const values = queue ? queue.buffer.slice(queue.head + start, queue.head + end) : store.values.slice(start, end);
  if (keys) return new Store(values, keys.slice(start, end));
  return new Store(values, store.isList || start === 0 ? null : indexes(values.length).map((i) => start + i));
}

/** The positions that an offset and a length mark out. Either counts from the end if it is negative. */
export function bounds(size: number, offset: unknown, length: unknown): [start: number, end: number] {
  const from = toInteger(offset, 'The offset');
  const count = toInteger(length ?? Infinity, 'The length');
  const start = from < 0 ? Math.max(0, size + from) : Math.min(from, size);
  return [start, Math.max(start, count < 0 ? size + count : Math.min(size, start + count))];
}

export function slice<V>(store: Store<V>, offset: unknown, length?: unknown): Store<V> {
  return between(store, ...bounds(sizeOf(store), offset, length));
}

export function nth<V>(store: Store<V>, step: unknown, offset: unknown): Store<V> {
  const every = toInteger(step, 'The step', 1);
  const { values } = store;
  const result: V[] = [];
  for (let [i] = bounds(values.length, offset, null); i < values.length; i += every) result.push(values[i]);
  return new Store(result);
}

export function reverse<V>(store: Store<V>): Store<V> {
  const reversedKeys = store.isList ? null : keysOf(store).slice().reverse();
  return new Store(store.values.slice().reverse(), reversedKeys);
}
