import { InvalidArgumentError, UnexpectedValueError } from '../errors';
import type { Key } from '../types/keys';
import { checkCallback } from './arguments';
import { fromEntries, viewItems, viewValues } from './input';
import { toKey } from './keys';
import { describe, isObject } from './kinds';
import { mapValues, readEach } from './mapping';
import { overlay } from './merging';
import { toRetriever, type Retriever } from './paths';
import { fromMap, isCollection, keyAt, keysOf, Store } from './store';

/** Pairs keys with values; a repeated key keeps its first place and its last value. */
export function combine(keys: readonly unknown[], values: readonly unknown[]): Store {
  if (keys.length !== values.length) {
    throw new InvalidArgumentError(`Cannot combine ${keys.length} keys with ${values.length} values.`);
  }
  return fromEntries(keys.map((key, i) => [key, values[i]]));
}

export function keyBy(store: Store, by: unknown, values: readonly unknown[] = store.values): Store {
  return combine(readEach(store, by), values);
}

export function flip(store: Store): Store {
  return combine(store.values, keysOf(store));
}

/** A store of groups. An item whose group is an array of names joins each of them. */
export function groupBy(store: Store, by: unknown, preserveKeys: boolean): Store<Store> {
  const read = toRetriever(by);
  const { values, keys } = store;
  const names: Key[] = [];
  // An object finds a string sooner than a Map does, and takes '10' and 10 for one key.
  const groups: Record<Key, { values: unknown[]; keys: Key[] }> = Object.create(null);
  const add = (name: unknown, value: unknown, key: Key): void => {
    let group = groups[typeof name === 'string' ? name : toKey(name)];
    if (!group) {
      names.push(toKey(name));
      groups[toKey(name)] = group = { values: [], keys: [] };
    }
    if (preserveKeys) {
      if (group.keys.at(-1) === key) return;
      group.keys.push(key);
    }
    group.values.push(value);
  };
  for (let i = 0, { length } = values; i < length; i++) {
    const value = values.at(i);
    const key = keys ? keys[i] : i;
    const found = read(value, key);
    if (Array.isArray(found) || isCollection(found)) for (const name of viewValues(found)) add(name, value, key);
    else add(found, value, key);
  }
  return new Store(
    names.map((name) => new Store(groups[name].values, groups[name].keys)),
    names,
  );
}

export function countBy(store: Store, by: unknown): Store<number> {
  const counts = new Map<Key, number>();
  for (const name of readEach(store, by)) {
    const key = toKey(name);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return fromMap(counts);
}

function mapToStores(store: Store, callback: Retriever): Store[] {
  checkCallback(callback);
  return mapValues(store, (value, key) => {
    const result = callback(value, key);
    if (isObject(result)) return viewItems(result);
    throw new UnexpectedValueError(`The callback must return an object or a Map, but returned ${describe(result)}.`);
  }) as Store[];
}

export function mapWithKeys(store: Store, callback: Retriever): Store {
  return overlay(mapToStores(store, callback));
}

/** Groups the first entry of each of the callback's results by its key. */
export function mapToDictionary(store: Store, callback: Retriever): Store<unknown[]> {
  const groups = new Map<Key, unknown[]>();
  for (const pair of mapToStores(store, callback)) {
    if (pair.values.length === 0) continue;
    const key = keyAt(pair, 0);
    const group = groups.get(key);
    if (group) group.push(pair.values[0]);
    else groups.set(key, [pair.values[0]]);
  }
  return fromMap(groups);
}
