import { InvalidArgumentError, UnexpectedValueError } from '../errors';
import type { Key } from '../types/keys';
import { checkCallback } from './arguments';
import { itemAt } from './elements';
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
  const table = new KeyTable(keys.length);
  const kept = table.values;
  for (let i = 0; i < keys.length; i++) kept[table.place(keys[i])] = itemAt(values, i);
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
  const names = readEach(store, by);
  const groups = new KeyTable<unknown[]>(values.length);
  const members = groups.values;
  const keysByGroup: Key[][] | null = preserveKeys ? [] : null;
  const add = (name: unknown, value: unknown, key: Key): void => {
    const position = groups.place(name);
    if (keysByGroup !== null) {
      const groupKeys = (keysByGroup[position] ??= []);
      if (groupKeys[groupKeys.length - 1] === key) return;
      groupKeys.push(key);
    }
    if (position === members.length) members.push([value]);
    else members[position].push(value);
  };
  for (let i = 0, { length } = values; i < length; i++) {
    const value = itemAt(values, i);
    const key = keys === null ? i : keys[i];
    const found = names[i];
    if (typeof found === 'string' || !(Array.isArray(found) || isCollection(found))) add(found, value, key);
    else for (const name of viewValues(found)) add(name, value, key);
  }
  return new Store(
    members.map((group, position) => new Store(group, keysByGroup?.[position])),
    groups.keys,
  );
}

/** How often each key occurs among some values. */
export function tally(names: Iterable<unknown>, count?: number): Store<number> {
  const table = new KeyTable<number>(count);
  const counts = table.values;
  for (const name of names) {
    const position = table.place(name);
    if (position < counts.length) counts[position]++;
    else counts.push(1);
  }
  return table.toStore();
}

export function countBy(store: Store, by: unknown): Store<number> {
  const names = readEach(store, by);
  return tally(names, names.length);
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
