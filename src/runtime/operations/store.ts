import type { Key } from '../types/keys';
import { indexes, isSequential, setOwn, toKey } from './keys';
import { kindOf } from './kinds';

/** The items of a long store that is being drained from the front: those of `buffer` from `head` on. */
export interface Queue<V> {
  buffer: V[];
  head: number;
}

/**
 * A collection's items. The enumerable fields are the same for any two stores with the same items, so that a test
 * runner's deep equality is right. The rest are caches, which `hide` adds.
 */
export class Store<V = unknown> {
  declare values: V[];
  /** As the program spelt them. Null while they are the numbers 0..n-1. */
  declare keys: Key[] | null;
  /** Whether keys are to be dropped, so that an operation need not work them out. */
  declare isList: boolean;
  /** While this is set, `values` is a getter that gives a copy. */
  declare queue?: Queue<V>;
  /** For each key, as `toKey` spells it, its position or, after `removals`, a later one. */
  declare positions?: Map<Key, number>;
  declare removals?: number;
  declare nextKey?: number;

  /** Takes over both arrays. The keys must come from `keyAsGiven`, and no two may be spellings of one key. */
  constructor(values: V[], keys: Key[] | null = null, isList = false) {
    this.values = values;
    this.keys = keys && !isSequential(keys) ? keys : null;
    this.isList = isList;
  }
}

/** A collection, as the operations see it. */
export interface Holder<V = unknown> {
  '~store': Store<V>;
}

export function isCollection(value: unknown): value is Holder {
  return kindOf(value) !== undefined;
}

/** Adds a cache. Defining a property, unlike assigning it, is not a change that Vue reacts to. */
export function hide(store: Store, name: keyof Store, value: unknown): void {
  Reflect.defineProperty(store, name, { value, writable: true, configurable: true });
}

export function sizeOf(store: Store): number {
  const { queue } = store;
  return queue ? queue.buffer.length - queue.head : store.values.length;
}

export function valueAt<V>(store: Store<V>, position: number): V {
  const { queue } = store;
  return queue ? queue.buffer[queue.head + position] : store.values[position];
}

export function keyAt({ keys }: Store, position: number): Key {
  return keys ? keys[position] : position;
}

/** The keys, which the caller must not change. */
export function keysOf(store: Store): readonly Key[] {
  return store.keys ?? indexes(sizeOf(store));
}

/** The position of each key, as `toKey` spells it. */
export function indexOfKeys(keys: readonly Key[]): Map<Key, number> {
  const positions = new Map<Key, number>();
  for (let i = 0; i < keys.length; i++) positions.set(toKey(keys[i]), i);
  return positions;
}

/** Where the key that a value stands for is, or -1. */
export function positionOf(store: Store, name: unknown): number {
  const SHORT_SCAN = 16;
  const key = toKey(name);
  const { keys } = store;
  if (!keys) return typeof key === 'number' && key >= 0 && key < sizeOf(store) ? key : -1;
  if (!store.positions && keys.length > SHORT_SCAN) {
    hide(store, 'positions', indexOfKeys(keys));
  }
  const latest = store.positions ? store.positions.get(key) : keys.length;
  if (latest === undefined) return -1;
  let position = Math.min(latest, keys.length - 1);
  while (position >= 0 && keys[position] !== name && toKey(keys[position]) !== key) position--;
  return position;
}

export function copyOf<V>(store: Store<V>): Store<V> {
  return new Store(store.values.slice(), store.keys?.slice(), store.isList);
}

export function toMap<V>({ values, keys }: Store<V>): Map<Key, V> {
  const map = new Map<Key, V>();
  for (let i = 0; i < values.length; i++) map.set(keys ? keys[i] : i, values[i]);
  return map;
}

export function toObject<V>({ values, keys }: Store<V>): Record<Key, V> {
  const object: Record<Key, V> = {};
  for (let i = 0; i < values.length; i++) setOwn(object, keys ? keys[i] : i, values[i]);
  return object;
}

/** Whether the keys are 0..n-1 in either spelling, so that the items go out as an array. */
export function isArrayLike({ keys }: Store): boolean {
  return !keys || keys.every((key, i) => toKey(key) === i);
}

/** A new array if the keys are 0..n-1, else a new plain object. */
export function toNative<V>(store: Store<V>): V[] | Record<Key, V> {
  return isArrayLike(store) ? store.values.slice() : toObject(store);
}
