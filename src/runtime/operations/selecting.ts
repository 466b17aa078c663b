import type { Key } from '../types/keys';
import { checkCallback, toInteger } from './arguments';
import type { Test } from './conditions';
import { keyAt, sizeOf, Store } from './store';

/** The items that pass a test, under their keys. */
export function filter<V>({ values, keys, isList }: Store<V>, test: Test): Store<V> {
  checkCallback(test);
  const kept: V[] = [];
  const { length } = values;
  if (isList) {
    for (let i = 0; i < length; i++) {
      const value = values[i];
      if (test(value, i)) kept.push(value);
    }
    return new Store(kept);
  }
  const keptKeys: Key[] = [];
  for (let i = 0; i < length; i++) {
    const value = values[i];
    const key = keys ? keys[i] : i;
    if (test(value, key)) {
      kept.push(value);
      keptKeys.push(key);
    }
  }
  return new Store(kept, keptKeys);
}

/** The items at the given positions, in that order, under their keys. */
export function pick<V>({ values, keys, isList }: Store<V>, positions: readonly number[]): Store<V> {
  const picked = new Array<V>(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = values[positions[i]];
  if (isList) return new Store(picked);
  return new Store(picked, keys ? positions.map((position) => keys[position]) : positions.slice());
}

/** The position of the first match, or -1. */
export function findPosition(store: Store, test: Test): number {
  checkCallback(test);
  const { values, keys } = store;
  for (let i = 0, { length } = values; i < length; i++) if (test(values[i], keys ? keys[i] : i)) return i;
  return -1;
}

export function findLastPosition(store: Store, test: Test): number {
  checkCallback(test);
  const { values } = store;
  let position = values.length - 1;
  while (position >= 0 && !test(values[position], keyAt(store, position))) position--;
  return position;
}

/** How many items match, counting no further than `limit`. */
export function countMatches(store: Store, test: Test, limit = Infinity): number {
  let count = 0;
  checkCallback(test);
  findPosition(store, (value, key) => test(value, key) && ++count >= limit);
  return count;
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
  return new Store(values, store.isList || start === 0 ? null : Array.from(values, (_, i) => start + i));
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

export function reverse<V>({ values, keys, isList }: Store<V>): Store<V> {
  const reversedKeys = isList ? null : (keys?.slice() ?? Array.from(values.keys())).reverse();
  return new Store(values.slice().reverse(), reversedKeys);
}
