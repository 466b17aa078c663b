import { invalid } from '../operations/arguments';
import { brandedWithKeys } from '../operations/branded';
import { contentEquals } from '../operations/equality';
import { readItems } from '../operations/input';
import { describe, isIterable, isMap, isObject } from '../operations/kinds';
import { keyAt } from '../operations/store';
import { NoSuchElementError } from '../option/errors';
import { Option } from '../option/option';
import type { Key, Marked } from '../types/keys';
import { ArrayList } from './array-list';
import { IterableOnce } from './iterable-once';
import { KeyIndex } from './key-index';
import { SimpleTuple, Tuple } from './tuple';

/** A key as a lookup takes it: an array that is only read may be `readonly`. */
type Lookup<K> = K | (K extends readonly unknown[] ? Readonly<K> : never);

/**
 * An immutable, ordered dictionary whose keys may be anything. Arrays, plain objects and dates are the same key when
 * their content is the same. Its items are tuples.
 * @example
 * ArrayDictionary.fromTupleArrays([[0, 1], 'rook']).get([0, 1]); // => 'rook'
 */
export class ArrayDictionary<K, V>
  extends /* @__PURE__ */ brandedWithKeys('ArrayDictionary', IterableOnce)<SimpleTuple<K, V>>
{
  /** For types only: it lets `collect()` see the keys. */
  declare readonly '~collection': { readonly key: K; readonly value: V };
  declare private readonly index: KeyIndex;

  private constructor(tuples: readonly SimpleTuple<K, V>[], index: KeyIndex) {
    super(tuples);
    // Not enumerable: it may hold the keys of later dictionaries, which would upset a deep comparison.
    Object.freeze(Object.defineProperty(this, 'index', { value: index }));
  }

  /**
   * A dictionary with no entries.
   * @example
   * ArrayDictionary.empty<string, number>().set('tea', 3).get('tea'); // => 3
   */
  static empty<K = never, V = never>(): ArrayDictionary<K, V> {
    return ArrayDictionary.from<K, V>([]);
  }

  /**
   * A dictionary of any iterable of tuples or `[key, value]` pairs, such as a `Map`. Of two equal keys, the later
   * gives the value.
   * @example
   * ArrayDictionary.from(new Map([[true, 'yes']])).get(true); // => 'yes'
   */
  static from<K, V>(entries: Iterable<Tuple<K, V> | readonly [K, V]>): ArrayDictionary<K, V> {
    if (!isIterable(entries)) throw invalid('The entries', 'an iterable of tuples or pairs', entries);
    return ArrayDictionary.build(entries, false);
  }

  /**
   * A dictionary of the tuples given.
   * @example
   * ArrayDictionary.fromTuples(new SimpleTuple('tea', 3)).get('tea'); // => 3
   */
  static fromTuples<K, V>(...tuples: readonly Tuple<K, V>[]): ArrayDictionary<K, V> {
    return ArrayDictionary.from(tuples);
  }

  /**
   * A dictionary of the `[key, value]` pairs given.
   * @example
   * ArrayDictionary.fromTupleArrays(['tea', 3], ['jam', 5]).get('jam'); // => 5
   */
  static fromTupleArrays<K, V>(...pairs: readonly (readonly [K, V])[]): ArrayDictionary<K, V> {
    return ArrayDictionary.from(pairs);
  }

  /**
   * A dictionary of the keys and values of an object, an array or a collection. As in those, `'10'` and `10` are one key.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3, jam: 5 }).get('jam'); // => 5
   */
  static fromIndexedArray<V>(items: readonly V[]): ArrayDictionary<number, V>;
  static fromIndexedArray<K, V>(items: Marked<K, V> | ReadonlyMap<K, V>): ArrayDictionary<K, V>;
  static fromIndexedArray<T extends object>(
    items: T,
  ): ArrayDictionary<[keyof T] extends [number] ? number : [keyof T] extends [string] ? string : Key, T[keyof T]>;
  static fromIndexedArray(items: object): ArrayDictionary<unknown, unknown> {
    if (!isObject(items)) throw invalid('The items', 'an object, an array or a collection', items);
    if (isMap(items)) return ArrayDictionary.from(items);
    const store = readItems(items);
    return ArrayDictionary.build(
      store.values.map((value, position) => [keyAt(store, position), value] as const),
      true,
    );
  }

  private static build<K, V>(
    entries: Iterable<Tuple<K, V> | readonly [K, V]>,
    mergesNumericText: boolean,
  ): ArrayDictionary<K, V> {
    const index = new KeyIndex(mergesNumericText);
    const tuples: SimpleTuple<K, V>[] = [];
    for (const entry of entries) {
      const [key, value] = toPair(entry);
      const position = index.positionOf(key);
      if (position === undefined) tuples.push(new SimpleTuple(index.add(key), value));
      else tuples[position] = new SimpleTuple(tuples[position].getKey(), value);
    }
    return new ArrayDictionary(tuples, index);
  }

  /**
   * The value under a key. Throws `NoSuchElementError` if the key is missing.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3 }).get('jam'); // throws NoSuchElementError
   */
  get(key: Lookup<K>): V {
    return this.getOption(key).getOrThrow(() => new NoSuchElementError(`The dictionary has no key ${show(key)}.`));
  }

  /**
   * The value under a key as an Option, which is empty if the key is missing.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3 }).getOption('jam').getOrElse(0); // => 0
   */
  getOption(key: Lookup<K>): Option<V> {
    const position = this.positionOf(key);
    return position < 0 ? Option.none() : Option.some(this.items[position].getValue());
  }

  /**
   * Whether the key is there, whatever its value.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: null }).hasKey('tea'); // => true
   */
  hasKey(key: Lookup<K>): boolean {
    return this.positionOf(key) >= 0;
  }

  /**
   * Whether some key has the value. Values are compared as keys are.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3 }).hasValue(3); // => true
   */
  hasValue(value: V): boolean {
    return this.exists((tuple) => contentEquals(tuple.getValue(), value));
  }

  /**
   * A dictionary with one more entry, or this one unchanged if the key is already there.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3 }).put('tea', 9).get('tea'); // => 3
   */
  put<L = K, W = V>(key: L, value: W): ArrayDictionary<K | L, V | W> {
    return this.positionOf(key) < 0 ? this.set(key, value) : this;
  }

  /**
   * A dictionary with the value under the key. A key that is already there keeps its place.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3 }).set('tea', 9).get('tea'); // => 9
   */
  set<L = K, W = V>(key: L, value: W): ArrayDictionary<K | L, V | W> {
    const { index } = this;
    const tuples: SimpleTuple<K | L, V | W>[] = this.toNative();
    const position = this.positionOf(key);
    if (position >= 0) tuples[position] = new SimpleTuple(tuples[position].getKey(), value);
    else if (index.size === tuples.length) tuples.push(new SimpleTuple(index.add(key), value));
    // Another dictionary has already extended the shared index.
    else return ArrayDictionary.build<K | L, V | W>([...tuples, [key, value]], index.mergesNumericText);
    return new ArrayDictionary(tuples, index);
  }

  /**
   * The keys, in order.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3, jam: 5 }).keyList().toNative(); // => ['tea', 'jam']
   */
  keyList(): ArrayList<K> {
    return this.map((tuple) => tuple.getKey());
  }

  /**
   * The values, in order.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3, jam: 5 }).valueList().toNative(); // => [3, 5]
   */
  valueList(): ArrayList<V> {
    return this.map((tuple) => tuple.getValue());
  }

  /**
   * A list of the callback's result for each tuple. `ArrayDictionary.from` turns a list of pairs back into a dictionary.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3 }).map((entry) => entry.getValue() * 2).toNative(); // => [6]
   */
  map<U>(callback: (tuple: SimpleTuple<K, V>) => U): ArrayList<U> {
    return ArrayList.with(this.items).map(callback);
  }

  /**
   * One list of all the items of the iterables that the callback returns for each tuple.
   * @example
   * ArrayDictionary.fromIndexedArray({ a: [1, 2], b: [3] }).flatMap((entry) => entry.getValue()).toNative(); // => [1, 2, 3]
   */
  flatMap<U>(callback: (tuple: SimpleTuple<K, V>) => Iterable<U>): ArrayList<U> {
    return ArrayList.with(this.items).flatMap(callback);
  }

  /**
   * A dictionary of the tuples that pass the test.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3, jam: 5 }).filter((entry) => entry.getValue() > 4).hasKey('tea'); // => false
   */
  filter(predicate: (tuple: SimpleTuple<K, V>) => unknown): ArrayDictionary<K, V> {
    return ArrayDictionary.build(ArrayList.with(this.items).filter(predicate), this.index.mergesNumericText);
  }

  /**
   * A dictionary of the tuples that fail the test.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3, jam: 5 }).filterNot((entry) => entry.getValue() > 4).hasKey('tea'); // => true
   */
  filterNot(predicate: (tuple: SimpleTuple<K, V>) => unknown): ArrayDictionary<K, V> {
    return this.filter((tuple) => !predicate(tuple));
  }

  /**
   * Yields `[key, value]` for each entry.
   * @example
   * [...ArrayDictionary.fromIndexedArray({ tea: 3 }).entries()]; // => [['tea', 3]]
   */
  *entries(): IterableIterator<[K, V]> {
    for (const tuple of this.items) yield tuple.toNative();
  }

  /**
   * A new `Map` of the entries, in which every object key is compared by identity.
   * @example
   * ArrayDictionary.fromIndexedArray({ tea: 3 }).toMap().get('tea'); // => 3
   */
  toMap(): Map<K, V> {
    return new Map(this.entries());
  }

  private positionOf(key: unknown): number {
    const position = this.index.positionOf(key) ?? -1;
    return position < this.items.length ? position : -1;
  }
}

function toPair<K, V>(entry: Tuple<K, V> | readonly [K, V]): readonly [K, V] {
  if (entry instanceof Tuple) return [entry.getKey(), entry.getValue()];
  if (Array.isArray(entry) && entry.length === 2) return entry;
  throw invalid('A dictionary entry', 'a Tuple or a [key, value] pair', entry);
}

function show(key: unknown): string {
  return Array.isArray(key) ? `[${key.map(describe).join(', ')}]` : describe(key);
}
