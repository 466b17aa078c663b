import { UnexpectedValueError } from '../errors';
import type { Key } from '../types/keys';
import { checkCallback } from './arguments';
import { readColumn } from './columns';
import { itemAt, unboxed } from './elements';
import { outOfLine } from './inlining';
import { viewValues } from './input';
import { setOwn } from './keys';
import { describe, isFunction, type AnyFunction } from './kinds';
import { compilePath, readSegment, type Retriever } from './paths';
import { itemsFor } from './selecting';
import { Store } from './store';

export function mapValues(store: Store, callback: Retriever): unknown[] {
  const items = itemsFor(store, callback);
  const { keys } = store;
  for (let i = 0; i < items.length; i++) items[i] = callback(items[i], keys === null ? i : keys[i]);
  return items;
}

const readPath = outOfLine(
  (store: Store, path: unknown) => readColumn(store.values, path) ?? mapValues(store, compilePath(path)),
);

/** What a path or a callback finds in each item. */
export function readEach(store: Store, pathOrCallback: unknown): unknown[] {
  return isFunction(pathOrCallback) ? mapValues(store, pathOrCallback) : readPath(store, pathOrCallback);
}

function copyOfKeys({ keys }: Store): Key[] | null {
  return keys && keys.slice();
}

const storeOfResults = outOfLine((results: unknown[], keys: Key[] | null) => new Store(unboxed(results), keys));

export function map(store: Store, callback: Retriever): Store {
  const keys = copyOfKeys(store);
  return storeOfResults(mapValues(store, callback), keys);
}

/** What a path or a callback finds in each item, with null for nothing. */
export function pluck(store: Store, pathOrCallback: unknown): unknown[] {
  return (
    readColumn(store.values, pathOrCallback, null) ?? readEach(store, pathOrCallback).map((value) => value ?? null)
  );
}

/** Walks a copy, so that the callback may change the collection. */
export function each(store: Store, callback: Retriever): void {
  const items = itemsFor(store, callback);
  const keys = copyOfKeys(store);
  for (let i = 0; i < items.length; i++) if (callback(items[i], keys === null ? i : keys[i]) === false) return;
}

export function reduce({ values, keys }: Store, callback: AnyFunction, initial: unknown): unknown {
  checkCallback(callback);
  let result = initial;
  for (let i = 0, { length } = values; i < length; i++)
    result = callback(result, itemAt(values, i), keys === null ? i : keys[i]);
  return result;
}

/** A reducer that takes the parts of what it carries as its arguments, and must give them back as an array. */
export function spreadReducer(callback: AnyFunction): AnyFunction {
  checkCallback(callback);
  return (carried, value, key) => {
    const result = callback(...(carried as unknown[]), value, key);
    if (Array.isArray(result)) return result;
    throw new UnexpectedValueError(`The reducer must return an array, but returned ${describe(result)}.`);
  };
}

/** A callback that takes each item's parts as its arguments, and then the key. */
export function spreading(callback: unknown): Retriever {
  checkCallback(callback);
  return (item, key) => (callback as AnyFunction)(...viewValues(item), key);
}

/** A plain object with those of the named properties that an item has. */
export function selectFrom(item: unknown, names: readonly Key[]): object {
  const selected = {};
  for (const name of names) {
    const value = readSegment(item, String(name));
    if (value !== undefined) setOwn(selected, name, value);
  }
  return selected;
}
