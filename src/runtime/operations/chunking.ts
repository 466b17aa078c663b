import { toInteger } from './arguments';
import type { Test } from './conditions';
import { indexes } from './keys';
import { mapValues } from './mapping';
import { renumber } from './merging';
import { between, pick } from './selecting';
import { sizeOf, Store } from './store';

export function chunk<V>(store: Store<V>, size: unknown, preserveKeys: boolean): Store<V>[] {
  const length = toInteger(size, 'The size');
  const source = preserveKeys ? store : new Store(store.values, null, true);
  const count = length > 0 ? sizeOf(store) : 0;
  const chunks: Store<V>[] = [];
  for (let start = 0; start < count; start += length) chunks.push(between(source, start, start + length));
  return chunks;
}

export function sliding<V>(store: Store<V>, size: unknown, step: unknown): Store<V>[] {
  const length = toInteger(size, 'The size', 1);
  const stride = toInteger(step, 'The step', 1);
  const windows: Store<V>[] = [];
  for (let start = 0; start + length <= sizeOf(store); start += stride) {
    windows.push(between(store, start, start + length));
  }
  return windows;
}

/** Groups whose sizes differ by one at most, the longer ones first. */
export function split(store: Store, numberOfGroups: number): Store[] {
  const size = sizeOf(store);
  const count = Math.min(numberOfGroups, size);
  const startOf = (group: number): number => group * Math.floor(size / count) + Math.min(group, size % count);
  return indexes(count).map((i) => renumber(between(store, startOf(i), startOf(i + 1))));
}

export function splitIn<V>(store: Store<V>, numberOfGroups: number): Store<V>[] {
  const size = Math.ceil(sizeOf(store) / numberOfGroups);
  return chunk(store, size || 1, true);
}

export function partition<V>(store: Store<V>, test: Test): Store<V>[] {
  const passed: number[] = [];
  const failed: number[] = [];
  mapValues(store, test).forEach((matches, position) => (matches ? passed : failed).push(position));
  return [pick(store, passed), pick(store, failed)];
}
