import type { Key } from '../types/keys';
import { keyTest, toKey } from './keys';
import { resolve } from './kinds';
import { renumber } from './merging';
import { dropFirst, install, removeAt } from './mutation';
import { except } from './nesting';
import { compilePath } from './paths';
import { between, filter } from './selecting';
import { positionOf, sizeOf, valueAt, type Holder } from './store';

/** Removes keys as they stood before the call, so a list's items move down only afterwards. */
export function forget(holder: Holder, keys: readonly Key[]): void {
  const store = holder['~store'];
  if (keys.length === 1) {
    const position = positionOf(store, keys[0]);
    if (position >= 0) removeAt(holder, position);
    return;
  }
  install(holder, filter(store, keyTest(keys), false));
}

/** Removes and returns what is under a key or, failing that, at a dot path. */
export function pull(holder: Holder, name: unknown, fallback: unknown): unknown {
  const store = holder['~store'];
  const key = toKey(name);
  const position = positionOf(store, key);
  if (position >= 0) return removeAt(holder, position);
  const found = String(key).includes('.') ? compilePath(key)(holder) : undefined;
  if (found === undefined) return resolve(fallback);
  install(holder, except(store, [key]));
  return found;
}

/** Removes up to `count` items from the end, and returns them last first. */
export function pop(holder: Holder, count: number): unknown[] {
  const size = sizeOf(holder['~store']);
  const removed: unknown[] = [];
  for (let i = 1; i <= count && i <= size; i++) removed.push(removeAt(holder, size - i));
  return removed;
}

/** Removes up to `count` items from the front; integer keys then count from 0 again. */
export function shift(holder: Holder, count: number): unknown[] {
  const store = holder['~store'];
  if (store.keys && count > 0) {
    install(holder, renumber(between(store, count)));
    return store.values.slice(0, count);
  }
  const removed: unknown[] = [];
  for (let left = Math.min(count, sizeOf(store)); left > 0; left--) {
    removed.push(valueAt(holder['~store'], 0));
    dropFirst(holder);
  }
  return removed;
}
