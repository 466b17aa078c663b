import { InvalidArgumentError, UnexpectedValueError } from '../errors';
import type { Key } from '../types/keys';
import { checkCallback } from './arguments';
import { viewItems, viewValues } from './input';
import { KeyTable } from './key-table';
import { describe, isObject } from './kinds';
import { mapValues, readEach } from './mapping';
import { overlay } from './merging';
import type { Retriever } from './paths';
import { isCollection, keyAt, keysOf, Store } from './store';

/** Pairs keys with values; a repeated key keeps its first place and its last value. */
export function combine(keys: readonly unknown[], values: readonly unknown[]): Store {
  if (keys.length !== values.length) {
    throw new InvalidArgumentError(`Cannot combine ${keys.length} keys with ${values.length} values.`);
  }
  const table = new KeyTable();
  for (let i = 0; i < keys.length; i++) table.set(keys[i], values.at(i));
  return table.toStore();
}

export function keyBy(store: Store, by: unknown, values: readonly unknown[] = store.values): Store {
  return combine(readEach(store, by), values);
}

export function flip(store: Store): Store {
  return combine(store.values, keysOf(store));
}

/** A store of groups. An item whose group is an array of names joins each of them. */
export function groupBy(store: Store, by: unknown, preserveKeys: boolean): Store<Store> {
  const { values, keys } = store;
  const found = readEach(store, by);
  const groups = new KeyTable<{ values: unknown[]; keys: Key[] }>();
  const add = (name: unknown, position: number): void => {
    const group = (groups.values[groups.place(name)] ??= { values: [], keys: [] });
    if (preserveKeys) {
      const key = keys ? keys[position] : position;
      if (group.keys.at(-1) === key) return;
      group.keys.push(key);
    }
    group.values.push(values.at(position));
  };
  for (let i = 0; i < found.length; i++) {
    const names = found[i];
    if (Array.isArray(names) || isCollection(names)) for (const name of viewValues(names)) add(name, i);
    else add(names, i);
  }
  return new Store(
    groups.values.map((group) => new Store(group.values, group.keys)),
    groups.keys,
  );
}

/** How often each key occurs among some values. */
export function tally(names: Iterable<unknown>): Store<number> {
  const counts = new KeyTable<number>();
  for (const name of names) {
    const position = counts.place(name);
    counts.values[position] = (counts.values[position] ?? 0) + 1;
  }
  return counts.toStore();
}

export function countBy(store: Store, by: unknown): Store<number> {
  return tally(readEach(store, by));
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
  const groups = new KeyTable<unknown[]>();
  for (const pair of mapToStores(store, callback)) {
    if (pair.values.length > 0) (groups.values[groups.place(keyAt(pair, 0))] ??= []).push(pair.values[0]);
  }
  return groups.toStore();
}
