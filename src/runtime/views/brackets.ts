import type { Collection } from '../collection';
import { BadMethodCallError } from '../errors';
import { ArrayDictionary } from '../immutable/array-dictionary';
import { ArrayList } from '../immutable/array-list';
import { invalid } from '../operations/arguments';
import { toKey } from '../operations/keys';
import { isCollection } from '../operations/store';
import type { Key, Marked } from '../types/keys';

type Index<K> = [K] extends [number] ? number : K extends number ? number : string;

/** What a view needs of the thing that it shows. A name is a property's, so an integer key comes as text. */
interface Access {
  keys(): Iterable<unknown>;
  has(name: string): boolean;
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  remove(name: string): void;
}

/**
 * A live view on which brackets read, write and `delete` by the collection's own rules. An `ArrayList` or an
 * `ArrayDictionary` can only be read, and throws for a missing key as its `get` does.
 * @example
 * const list = listOf('a', 'b');
 * const view = brackets(list);
 * view[9] = 'c';
 * delete view[0];
 * [view[0], list.all()]; // => ['b', ['b', 'c']]
 */
export function brackets<T>(list: ArrayList<T>): Readonly<Record<number, T>> & Iterable<T>;
export function brackets<K extends Key, V>(
  dictionary: ArrayDictionary<K, V>,
): Readonly<Record<Index<K>, V>> & Iterable<V>;
export function brackets<K extends Key, V>(
  collection: Marked<K, V> & { offsetSet: unknown },
): Record<Index<K>, V | null> & Iterable<V>;
export function brackets(source: unknown): object {
  const access = accessTo(source);
  const has = (name: string | symbol): name is string => typeof name === 'string' && access.has(name);
  const names = (): string[] => [...new Set(Array.from(access.keys(), String))].filter(has);
  return new Proxy(
    {},
    {
      get(_, name) {
        if (name === Symbol.iterator) return () => names().map(access.get).values();
        // JSON.stringify and await look for these two on every object.
        if (typeof name === 'symbol' || ((name === 'toJSON' || name === 'then') && !access.has(name))) return undefined;
        return access.get(name);
      },
      set: (_, name, value) => typeof name === 'string' && (access.set(name, value), true),
      deleteProperty: (_, name) => typeof name === 'string' && (access.remove(name), true),
      defineProperty: () => false,
      preventExtensions: () => false,
      has: (_, name) => name === Symbol.iterator || has(name),
      ownKeys: names,
      getOwnPropertyDescriptor: (_, name) =>
        has(name) ? { value: access.get(name), writable: true, enumerable: true, configurable: true } : undefined,
    },
  );
}

function accessTo(source: unknown): Access {
  if (isCollection(source)) {
    const collection = source as unknown as Collection;
    return {
      keys: () => collection.keys(),
      has: (name) => collection.has(name),
      get: (name) => collection.get(name),
      set: (name, value) => collection.offsetSet(toKey(name), value),
      remove: (name) => collection.offsetUnset(name),
    };
  }
  if (source instanceof ArrayList) {
    return readOnly(
      source,
      (name) => toKey(name) as number,
      () => source.toNative().keys(),
    );
  }
  if (source instanceof ArrayDictionary) {
    return readOnly(
      source,
      (name) => (source.hasKey(name) ? name : toKey(name)),
      () => source.keyList(),
    );
  }
  throw invalid('The argument of brackets()', 'a Collection, an ArrayList or an ArrayDictionary', source);
}

function readOnly<K>(
  source: { get(key: K): unknown; getOption(key: K): { isSome(): boolean } },
  keyFor: (name: string) => K,
  keys: Access['keys'],
): Access {
  const refuse = (): never => {
    throw new BadMethodCallError('An ArrayList or an ArrayDictionary cannot be changed. Its methods give a new one.');
  };
  return {
    keys,
    has: (name) => source.getOption(keyFor(name)).isSome(),
    get: (name) => source.get(keyFor(name)),
    set: refuse,
    remove: refuse,
  };
}
