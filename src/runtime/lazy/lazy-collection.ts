import { Collection } from '../collection';
import { InvalidArgumentError } from '../errors';
import { storeOf } from '../instances';
import { checkCallback, toInteger } from '../operations/arguments';
import { brandedWithKeys } from '../operations/branded';
import {
  betweenTest,
  containsTest,
  inTest,
  not,
  optionalTest,
  valueTest,
  whereTest,
  type Test,
} from '../operations/conditions';
import { asItIs } from '../operations/equality';
import * as generating from '../operations/generating';
import * as grouping from '../operations/grouping';
import { readItems, readKeys, viewValues } from '../operations/input';
import { keyTest, toKey } from '../operations/keys';
import { isAbsent, isFunction, isIterable, isMap, isTruthy, resolve, type AnyFunction } from '../operations/kinds';
import * as macros from '../operations/macros';
import * as mapping from '../operations/mapping';
import * as nesting from '../operations/nesting';
import { compareValues, unbox } from '../operations/ordering';
import { compilePath, toRetriever } from '../operations/paths';
import * as sets from '../operations/sets';
import { Store, toMap } from '../operations/store';
import { averageOf, sumOf } from '../operations/totals';
import * as typeChecks from '../operations/type-checks';
import { branch, notFound } from '../steps';
import type {
  Callback,
  Class,
  Compare,
  Comparison,
  Ensured,
  Fallback,
  GroupKey,
  Guard,
  KeyAt,
  KeyFrom,
  KeyList,
  Outcome,
  Same,
  Selector,
  SortSelector,
  Sought,
  TotalOptions,
  TypeSpec,
  WithPresent,
} from '../types/arguments';
import type {
  Collapsed,
  CollapsedKey,
  Flattened,
  ItemOf,
  Items,
  KeyOf,
  Native,
  Plain,
  SameItems,
  Scalar,
  Sequence,
  Spread,
  Truthy,
} from '../types/items';
import type { AnyCollection, Key, Marked, ToKey } from '../types/keys';
import type { OrNull, Path, PathOrKey, PathValue } from '../types/paths';
import type { SequentialCollection } from '../types/sequential';
import type { SortOptions } from '../types/sorting';
import type { SequentialLazyCollection } from './sequential';
import { fromFunction, fromStore, numbered, remembered, toSource, type SourceHolder } from './source';
import * as stages from './stages';
import { convert, deferred, find, keep, keepBy, listing, nest, over, through } from './steps';

type MacroParameters<Name> = Name extends keyof LazyCollection
  ? LazyCollection[Name] extends (...args: infer P) => unknown
    ? P
    : never[]
  : never[];

/** Taken from a method, so that a macro may name narrower types than its declaration does. */
type Macro<This, Name> = { macro(this: This, ...args: MacroParameters<Name>): unknown }['macro'];

/**
 * A collection that reads its items one at a time, and only as far as a result needs. Each result makes a new pass over
 * the source, and closes it when it is done.
 * @example
 * LazyCollection.range(1, Infinity).filter((n) => n % 7 === 0).take(2).values().all(); // => [7, 14]
 */
export class LazyCollection<out K extends Key = Key, out V = unknown>
  extends /* @__PURE__ */ brandedWithKeys('LazyCollection')
  implements Iterable<V>
{
  /** For types only: it lets `collect()` see the keys. */
  declare readonly '~collection': { readonly key: K; readonly value: V };

  constructor(source?: Marked<K, V> | ReadonlyMap<K, V> | (readonly V[] & { keys(): Iterable<K> }) | null);
  constructor(source: (() => Iterable<V>) | Iterable<V> | null | undefined);
  constructor(source: Readonly<Record<string, V>> | null | undefined);
  constructor(source: (V & Scalar) | object | null | undefined);
  constructor(source?: unknown) {
    super();
    (this as unknown as SourceHolder)['~source'] = isFunction(source) ? fromFunction(source) : toSource(source);
  }

  // Making lazy collections

  /**
   * Makes a lazy collection from a generator function, which each pass calls again, or from any other input.
   * @example
   * LazyCollection.make(function* () { yield 'a'; yield 'b'; }).all(); // => ['a', 'b']
   */
  static make<V = unknown>(source?: Sequence<V> | (() => Sequence<V>) | null): LazyCollection<number, V>;
  static make<I>(source: () => I): LazyCollection<KeyOf<I>, ItemOf<I>>;
  static make<I>(source: I): LazyCollection<KeyOf<I>, ItemOf<I>>;
  static make(source?: unknown): unknown {
    return new (this ?? LazyCollection)(source as never);
  }

  /**
   * Makes a lazy collection with keys from `[key, value]` pairs, or from a function that yields them.
   * @example
   * LazyCollection.fromEntries(function* () { yield ['a', 1]; }).all(); // => { a: 1 }
   */
  static fromEntries<K extends Key, V>(
    pairs: Iterable<readonly [K, V]> | (() => Iterable<readonly [K, V]>),
  ): LazyCollection<K, V> {
    return convert(
      new this(isMap(pairs) ? [...pairs] : (pairs as never)),
      (pair: [K, V]) => pair[1],
      (pair) => (pair as [K, V])[0],
    );
  }

  /**
   * Makes a collection from one item or from many: an iterable gives its items, null none, and an object is one item.
   * @example
   * LazyCollection.wrap({ id: 1 }).all(); // => [{ id: 1 }]
   * LazyCollection.wrap([1, 2]).all(); // => [1, 2]
   */
  static wrap<I extends AnyCollection | ReadonlyMap<unknown, unknown>>(value: I): LazyCollection<KeyOf<I>, ItemOf<I>>;
  static wrap<V>(value: V | Iterable<V> | null | undefined): LazyCollection<number, V>;
  static wrap(value: unknown): unknown {
    return new this(isIterable(value) || isAbsent(value) ? value : [value]);
  }

  /**
   * Gives a collection's `all()`, and any other value as it is.
   * @example
   * LazyCollection.unwrap(LazyCollection.make([1])); // => [1]
   * LazyCollection.unwrap('a'); // => 'a'
   */
  static unwrap<T>(value: T): T extends AnyCollection & { all(): infer All } ? All : T;
  static unwrap(value: unknown): unknown {
    return value instanceof LazyCollection ? value.all() : Collection.unwrap(value);
  }

  /**
   * Makes a collection with no items.
   * @example
   * LazyCollection.empty().all(); // => []
   */
  static empty<V = unknown>(): LazyCollection<number, V> {
    return new this<number, V>();
  }

  /**
   * The numbers 1..count, or the callback's result for each. The count may be `Infinity`.
   * @example
   * LazyCollection.times(Infinity, (n) => n * n).take(3).all(); // => [1, 4, 9]
   */
  static times<V = number>(count: number, callback?: Callback<number, number, V> | null): SequentialLazyCollection<V> {
    const last = toInteger(count, 'The count');
    const numbers = last < 1 ? this.empty() : this.range(1, last);
    return (callback ? convert(numbers, callback) : numbers) as SequentialLazyCollection<V>;
  }

  /**
   * The numbers or letters from one end to the other, both included. A number range may end at an infinity.
   * @example
   * LazyCollection.range(10, -Infinity, 5).take(3).all(); // => [10, 5, 0]
   */
  static range(from: number, to: number, step?: number): SequentialLazyCollection<number>;
  static range(from: string, to: string, step?: number): SequentialLazyCollection<string>;
  static range(from: unknown, to: unknown, step = 1): unknown {
    if (typeof from !== 'number' || typeof to !== 'number') return new this(generating.range(from, to, step));
    // The eager range checks the arguments, here on a stretch of no length.
    generating.range(from, Number.isNaN(to) ? to : from, step);
    const stride = to < from ? -Math.abs(step) : Math.abs(step);
    return new this(function* () {
      for (let i = 0; i <= (to - from) / stride + 1e-9; i++) yield from + i * stride;
    });
  }

  /**
   * Makes a collection from JSON text. Malformed text throws a `SyntaxError`.
   * @example
   * LazyCollection.fromJson('{"a":1}').all(); // => { a: 1 }
   */
  static fromJson<V = unknown>(json: string): LazyCollection<Key, V> {
    return new this<Key, V>(JSON.parse(json));
  }

  // Macros

  /**
   * Adds a method to this class and its subclasses. Declare its type by augmenting the class's interface.
   * @example
   * LazyCollection.macro('second', function () { return this.values().get(1); }); // => undefined
   */
  static macro<Name extends string, This = LazyCollection>(name: Name, macro: Macro<This, Name>): void {
    macros.addMacro(this.prototype, name, macro);
  }

  /**
   * Adds each method of an object as a macro. With `replace` false, names that are taken are skipped.
   * @example
   * LazyCollection.mixin({ size() { return this.count(); } }); // => undefined
   */
  static mixin<Methods extends object>(methods: Methods & ThisType<LazyCollection>, replace = true): void {
    macros.addMixin(this.prototype, methods, replace);
  }

  /**
   * Tells whether this class, or one that it extends, has a macro of that name.
   * @example
   * LazyCollection.hasMacro('map'); // => false
   */
  static hasMacro(name: string): boolean {
    return macros.hasMacro(this.prototype, name);
  }

  /**
   * Removes the macros that were added to this class.
   * @example
   * LazyCollection.flushMacros(); // => undefined
   */
  static flushMacros(): void {
    macros.flushMacros(this.prototype);
  }

  // What only a lazy collection does

  /**
   * Reads all the items now, and gives a lazy collection over them.
   * @example
   * let reads = 0;
   * LazyCollection.times(3, () => ++reads).eager();
   * reads; // => 3
   */
  eager(): this {
    return over(this.constructor, toSource(this.collect()));
  }

  /**
   * Keeps each item once it has been read, so that later passes read only new ones. The source stays open for them.
   * @example
   * let reads = 0;
   * const numbers = LazyCollection.times(9, () => ++reads).remember();
   * [numbers.take(2).sum(), numbers.take(3).sum(), reads]; // => [3, 6, 3]
   */
  remember(): this {
    return over(this.constructor, remembered(toSource(this)));
  }

  /**
   * Calls back with each item as a pass reaches it.
   * @example
   * const seen: number[] = [];
   * LazyCollection.range(1, Infinity).tapEach((n) => seen.push(n)).first((n) => n > 1);
   * seen; // => [1, 2]
   */
  tapEach(callback: Callback<K, V>): this {
    checkCallback(callback);
    return keep(this, (value: V, key: K) => {
      callback(value, key);
      return true;
    });
  }

  /**
   * Stops once a time, as a date or in milliseconds, has come. The callback then gets the last item, or nulls.
   * @example
   * LazyCollection.range(1, Infinity).takeUntilTimeout(new Date(0)).all(); // => []
   */
  takeUntilTimeout(timeout: Date | number, callback?: Callback<K | null, V | null> | null): this {
    const deadline = toInteger(unbox(timeout), 'The timeout');
    const isLate: Test = (value, key) => {
      const late = Date.now() >= deadline;
      if (late) callback?.(value as V, key as K);
      return late;
    };
    return through(this, (values, cursor) => (isLate(null, null) ? [] : stages.takeThrough(values, cursor, isLate)));
  }

  /**
   * Calls back before an item whenever so many seconds have gone by since the pass began or the last call.
   * @example
   * let beats = 0;
   * LazyCollection.make(['a', 'b']).withHeartbeat(0, () => beats++).count();
   * beats; // => 2
   */
  withHeartbeat(seconds: number, callback: () => unknown): this {
    toInteger(seconds, 'The interval', 0);
    checkCallback(callback);
    return keepBy(this, () => {
      let last = Date.now();
      return () => {
        const now = Date.now();
        if (now - last >= seconds * 1000) {
          last = now;
          callback();
        }
        return true;
      };
    });
  }

  /**
   * Yields the values, for `for await`, at least so many seconds apart. It is asynchronous, as JavaScript cannot sleep.
   * @example
   * Symbol.asyncIterator in LazyCollection.make(['a', 'b']).throttle(0.5); // => true
   */
  async *throttle(seconds: number): AsyncIterableIterator<V> {
    toInteger(seconds, 'The interval', 0);
    for (const value of this) {
      const due = Date.now() + seconds * 1000;
      yield value;
      await new Promise((resume) => setTimeout(resume, Math.max(0, due - Date.now())));
    }
  }

  // Getting the items out

  /**
   * Reads the items into a `Collection`. For a `ListCollection`, use `listOf(lazy)`.
   * @example
   * LazyCollection.range(1, Infinity).take(2).collect().push(9).all(); // => [1, 2, 9]
   */
  collect(): Collection<K, V> {
    return new Collection<K, V>(this);
  }

  /**
   * Copies the items into an array if the keys are 0..n-1, and otherwise into a plain object.
   * @example
   * LazyCollection.make([1, 2]).all(); // => [1, 2]
   * LazyCollection.make([1, 2]).skip(1).all(); // => { 1: 2 }
   */
  all(): Native<K, V> {
    return this.collect().all();
  }

  /**
   * As `all`, but items that are collections become arrays and objects too.
   * @example
   * LazyCollection.make([LazyCollection.make([1]), LazyCollection.make({ a: 2 })]).toArray(); // => [[1], { a: 2 }]
   */
  toArray<Inner extends AnyCollection>(this: Marked<K, Inner>): Native<K, Plain<Inner>>;
  toArray(): Native<K, V>;
  toArray(): unknown {
    return this.collect().toArray();
  }

  /**
   * Copies the items into a plain object, whatever the keys are and even if there are none.
   * @example
   * LazyCollection.make(['a', 'b']).toObject(); // => { 0: 'a', 1: 'b' }
   * LazyCollection.make([]).countBy().toObject(); // => {}
   */
  toObject(): Record<string, V> {
    return this.collect().toObject();
  }

  /**
   * Copies the items into a Map, which keeps the order of integer keys.
   * @example
   * LazyCollection.make(['a', 'b']).reverse().toMap(); // => new Map([[1, 'b'], [0, 'a']])
   */
  toMap(): Map<K, V> {
    return this.collect().toMap();
  }

  /**
   * Iterates over `[key, value]` pairs.
   * @example
   * [...collect({ a: 1 }).entries()]; // => [['a', 1]]
   */
  entries(): IterableIterator<[K, V]> {
    return convert<Iterable<[K, V]>>(this, (value: V, key: K) => [key, value])[Symbol.iterator]() as IterableIterator<
      [K, V]
    >;
  }

  /**
   * Iterates over the values, as `for…of` does.
   * @example
   * [...collect({ a: 1, b: 2 }).getIterator()]; // => [1, 2]
   */
  getIterator(): IterableIterator<V> {
    return this[Symbol.iterator]();
  }

  /**
   * Writes the items as JSON, in their order. Keys other than 0..n-1 give an object.
   * @example
   * LazyCollection.make(['a', 'b']).reverse().toJson(); // => '{"1":"b","0":"a"}'
   */
  toJson(): string {
    return this.collect().toJson();
  }

  /**
   * As `toJson`, indented by four spaces.
   * @example
   * LazyCollection.make([1]).toPrettyJson(); // => '[\n    1\n]'
   */
  toPrettyJson(): string {
    return this.collect().toPrettyJson();
  }

  /**
   * As `toArray`, with each item that has a `toJSON` method replaced by its result.
   * @example
   * LazyCollection.make([new Date(0)]).jsonSerialize(); // => ['1970-01-01T00:00:00.000Z']
   */
  jsonSerialize(): Native<K, unknown> {
    return this.collect().jsonSerialize();
  }

  /**
   * Gives `JSON.stringify` the items.
   * @example
   * JSON.stringify({ ids: LazyCollection.make([1, 2]) }); // => '{"ids":[1,2]}'
   */
  toJSON(): Native<K, unknown> {
    return this.collect().toJSON();
  }

  /**
   * The same as `toJson`.
   * @example
   * `${LazyCollection.make([1, 2])}`; // => '[1,2]'
   */
  override toString(): string {
    return this.toJson();
  }

  /**
   * Logs the items, followed by any arguments, and carries on.
   * @example
   * LazyCollection.make([1]).dump().count(); // => 1
   */
  dump(...args: unknown[]): this {
    console.log(this.all(), ...args);
    return this;
  }

  /**
   * Logs the items, followed by any arguments, and stops the program by throwing.
   * @example
   * LazyCollection.make([1]).dd(); // throws Error
   */
  dd(...args: unknown[]): never {
    this.dump(...args);
    throw new Error('Stopped by dd().');
  }

  // Reading items

  /**
   * Counts the items.
   * @example
   * LazyCollection.make(['a', 'b']).count(); // => 2
   */
  count(): number {
    return this.reduce((count) => count + 1, 0);
  }

  /**
   * Tells whether there are no items.
   * @example
   * LazyCollection.make([]).isEmpty(); // => true
   */
  isEmpty(): boolean {
    return !find(this, always);
  }

  /**
   * Tells whether there are any items.
   * @example
   * LazyCollection.make([0]).isNotEmpty(); // => true
   */
  isNotEmpty(): boolean {
    return !this.isEmpty();
  }

  /**
   * Gives the item under a key, or else the default, which is null unless given.
   * @example
   * LazyCollection.make({ a: 1 }).get('a'); // => 1
   * LazyCollection.make({ a: 1 }).get('b', () => 0); // => 0
   */
  get(key: Key | null | undefined): V | null;
  get<D>(key: Key | null | undefined, fallback: Fallback<D>): V | D;
  get(key: unknown, fallback?: unknown): unknown {
    return itemOr(find(this, keyTest([key])), fallback);
  }

  /**
   * Tells whether all the keys are there.
   * @example
   * LazyCollection.make({ a: 1, b: null }).has('a', 'b'); // => true
   */
  has(...keys: KeyList): boolean {
    const missing = new Set(readKeys(keys));
    return missing.size === 0 || !!find(this, (_: V, key: K) => missing.delete(toKey(key)) && missing.size === 0);
  }

  /**
   * Tells whether any of the keys is there.
   * @example
   * LazyCollection.make({ a: 1 }).hasAny(['a', 'z']); // => true
   */
  hasAny(...keys: KeyList): boolean {
    return this.only(readKeys(keys)).isNotEmpty();
  }

  /**
   * Gives the first item, or the first that passes a test, or else the default.
   * @example
   * LazyCollection.make([1, 2, 3]).first((n) => n > 1); // => 2
   * LazyCollection.make([1]).first((n) => n > 1, 0); // => 0
   */
  first<S extends V>(guard: Guard<K, V, S>): S | null;
  first(test?: Callback<K, V> | null): V | null;
  first<S extends V, D>(guard: Guard<K, V, S>, fallback: Fallback<D>): S | D;
  first<D>(test: Callback<K, V> | null | undefined, fallback: Fallback<D>): V | D;
  first(test?: unknown, fallback?: unknown): unknown {
    return itemOr(find(this, test ?? always), fallback);
  }

  /**
   * Gives the last item, or the last that passes a test, or else the default.
   * @example
   * LazyCollection.make([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last<S extends V>(guard: Guard<K, V, S>): S | null;
  last(test?: Callback<K, V> | null): V | null;
  last<S extends V, D>(guard: Guard<K, V, S>, fallback: Fallback<D>): S | D;
  last<D>(test: Callback<K, V> | null | undefined, fallback: Fallback<D>): V | D;
  last(test?: unknown, fallback?: unknown): unknown {
    return itemOr(
      keep<this>(this, test ?? always).reduce<[V] | null>((_, value) => [value], null),
      fallback,
    );
  }

  /**
   * Gives the first item that meets a condition, written as for `where`, or null.
   * @example
   * LazyCollection.make([{ n: 1 }, { n: 5 }]).firstWhere('n', '>', 2); // => { n: 5 }
   */
  firstWhere<S extends V>(guard: Guard<K, V, S>): S | null;
  firstWhere<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison): V | null;
  firstWhere(...condition: unknown[]): unknown {
    return itemOr(find(this, whereTest(condition)));
  }

  /**
   * Gives the first item, or the first that meets a condition, and throws if there is none.
   * @example
   * LazyCollection.make([1, 2]).firstOrFail((n) => n > 1); // => 2
   * LazyCollection.make([]).firstOrFail(); // throws ItemNotFoundError
   */
  firstOrFail<S extends V>(guard: Guard<K, V, S>): S;
  firstOrFail<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): V;
  firstOrFail(...condition: unknown[]): unknown {
    return itemOr(find(this, optionalTest(condition)), notFound);
  }

  /**
   * Gives the only item, or the only one that meets a condition, and throws if there are none or several.
   * @example
   * LazyCollection.make([{ id: 1 }, { id: 2 }]).sole('id', 2); // => { id: 2 }
   * LazyCollection.make([1, 2]).sole(); // throws MultipleItemsFoundError
   */
  sole<S extends V>(guard: Guard<K, V, S>): S;
  sole<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): V;
  sole(...condition: unknown[]): unknown {
    return keep<this>(this, optionalTest(condition)).take(2).values().collect().sole();
  }

  /**
   * Gives the value at a path in the first item that has the path, or else the default.
   * @example
   * LazyCollection.make([{ id: 1 }, { id: 2, geo: { city: 'Oslo' } }]).value('geo.city'); // => 'Oslo'
   */
  value<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  value<P extends keyof V>(key: P): OrNull<V[P]> | null;
  value<P extends string, D>(path: Path<V, P>, fallback: Fallback<D>): PathValue<V, P> | D;
  value<P extends keyof V, D>(key: P, fallback: Fallback<D>): OrNull<V[P]> | D;
  value(path: unknown, fallback?: unknown): unknown {
    return convert<this>(this, compilePath(path)).first((found) => found !== undefined, fallback);
  }

  /**
   * Gives the key of the first item that equals a value or passes a test, or `false`.
   * @example
   * LazyCollection.make([4, 5]).search('5'); // => 1
   * LazyCollection.make([4, 5]).search('5', true); // => false
   */
  search(test: Callback<K, V>): K | false;
  search(value: Sought<V>, strict?: boolean): K | false;
  search(sought: unknown, strict?: boolean): unknown {
    return find(this, valueTest(sought, strict))?.[1] ?? false;
  }

  /**
   * Gives the item before the first that equals a value or passes a test, or null.
   * @example
   * LazyCollection.make(['a', 'b']).before('b'); // => 'a'
   */
  before(test: Callback<K, V>): V | null;
  before(value: Sought<V>, strict?: boolean): V | null;
  before(sought: unknown, strict?: boolean): unknown {
    const test = valueTest(sought, strict);
    let previous: unknown = null;
    const found = find(this, (value: V, key: K) => {
      if (test(value, key)) return true;
      previous = value;
    });
    return found ? previous : null;
  }

  /**
   * Gives the item after the first that equals a value or passes a test, or null.
   * @example
   * LazyCollection.make(['a', 'b']).after('a'); // => 'b'
   */
  after(test: Callback<K, V>): V | null;
  after(value: Sought<V>, strict?: boolean): V | null;
  after(sought: unknown, strict?: boolean): unknown {
    return this.skipUntil(valueTest(sought, strict)).skip(1).first();
  }

  /**
   * Gives one item at random, or a collection of `count` distinct ones. Asking for more than there are throws.
   * @example
   * LazyCollection.make([7]).random(); // => 7
   * LazyCollection.make([1, 2, 3]).random(2).count(); // => 2
   */
  random(count?: null): V;
  random(count: number | ((collection: Collection<K, V>) => number), preserveKeys?: false): SequentialLazyCollection<V>;
  random(
    count: number | ((collection: Collection<K, V>) => number),
    preserveKeys: boolean,
  ): LazyCollection<K | number, V>;
  random(count?: unknown, preserveKeys = false): unknown {
    const picked = this.collect().random(count as number, preserveKeys);
    return isAbsent(count) ? picked : over(this.constructor, toSource(picked));
  }

  // Asking about items

  /**
   * Tells whether an item loosely equals a value, passes a test, or meets a condition written as for `where`.
   * @example
   * LazyCollection.make([1, 2]).contains('2'); // => true
   * LazyCollection.make([{ n: 1 }]).contains('n', '>', 1); // => false
   */
  contains(test: Callback<K, V>): boolean;
  contains(value: Sought<V>): boolean;
  contains<P extends string>(path: PathOrKey<V, P>, ...comparison: Exclude<Comparison, []>): boolean;
  contains(...condition: unknown[]): boolean {
    return !!find(this, containsTest(condition));
  }

  /**
   * The same as `contains`.
   * @example
   * LazyCollection.make([1, 2]).some((n) => n > 1); // => true
   */
  some(test: Callback<K, V>): boolean;
  some(value: Sought<V>): boolean;
  some<P extends string>(path: PathOrKey<V, P>, ...comparison: Exclude<Comparison, []>): boolean;
  some(...condition: unknown[]): boolean {
    return !!find(this, containsTest(condition));
  }

  /**
   * The opposite of `contains`.
   * @example
   * LazyCollection.make([1, 2]).doesntContain(3); // => true
   */
  doesntContain(test: Callback<K, V>): boolean;
  doesntContain(value: Sought<V>): boolean;
  doesntContain<P extends string>(path: PathOrKey<V, P>, ...comparison: Exclude<Comparison, []>): boolean;
  doesntContain(...condition: unknown[]): boolean {
    return !find(this, containsTest(condition));
  }

  /**
   * As `contains`, with strict equality.
   * @example
   * LazyCollection.make([1, 2]).containsStrict('2'); // => false
   */
  containsStrict(test: Callback<K, V>): boolean;
  containsStrict(value: Sought<V>): boolean;
  containsStrict<P extends string>(path: PathOrKey<V, P>, value: unknown): boolean;
  containsStrict(...condition: unknown[]): boolean {
    return !!find(this, containsTest(condition, true));
  }

  /**
   * The opposite of `containsStrict`.
   * @example
   * LazyCollection.make([1, 2]).doesntContainStrict('2'); // => true
   */
  doesntContainStrict(test: Callback<K, V>): boolean;
  doesntContainStrict(value: Sought<V>): boolean;
  doesntContainStrict<P extends string>(path: PathOrKey<V, P>, value: unknown): boolean;
  doesntContainStrict(...condition: unknown[]): boolean {
    return !find(this, containsTest(condition, true));
  }

  /**
   * Tells whether all the items meet a condition, written as for `where`. With no items, they do.
   * @example
   * LazyCollection.make([2, 4]).every((n) => n % 2 === 0); // => true
   */
  every<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison): boolean;
  every(...condition: unknown[]): boolean {
    return !find(this, not(whereTest(condition)));
  }

  /**
   * Tells whether there is exactly one item, or exactly one that meets a condition.
   * @example
   * LazyCollection.make([1, 2]).hasSole((n) => n > 1); // => true
   */
  hasSole<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): boolean;
  hasSole(...condition: unknown[]): boolean {
    return keep<this>(this, optionalTest(condition)).take(2).count() === 1;
  }

  /**
   * Tells whether there are several items, or several that meet a condition.
   * @example
   * LazyCollection.make([{ n: 1 }, { n: 1 }]).hasMany('n', 1); // => true
   */
  hasMany<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): boolean;
  hasMany(...condition: unknown[]): boolean {
    return keep<this>(this, optionalTest(condition)).take(2).count() === 2;
  }

  /**
   * As `hasSole`, with a callback at most.
   * @example
   * LazyCollection.make(['a']).containsOneItem(); // => true
   */
  containsOneItem(test?: Callback<K, V> | null): boolean {
    return this.hasSole(test);
  }

  /**
   * As `hasMany`, with a callback at most.
   * @example
   * LazyCollection.make(['a']).containsManyItems(); // => false
   */
  containsManyItems(test?: Callback<K, V> | null): boolean {
    return this.hasMany(test);
  }

  /**
   * Throws unless every item is of one of the types: a class, or a name such as `'string'`, `'int'` or `'array'`.
   * It makes a pass at once.
   * @example
   * LazyCollection.make([1, 2]).ensure('int').count(); // => 2
   * LazyCollection.make([1, 'a']).ensure('number'); // throws UnexpectedValueError
   */
  ensure<S extends TypeSpec>(types: S | readonly S[]): LazyCollection<K, Ensured<V, S>>;
  ensure(types: unknown): unknown {
    return this.each((value, key) => typeChecks.ensure(new Store([value], [key]), types));
  }

  // Filtering

  /**
   * Keeps the items that pass a test. With no test, it drops falsy values and empty arrays and plain objects.
   * @example
   * LazyCollection.make([1, 2, 3]).filter((n) => n !== 2).all(); // => { 0: 1, 2: 3 }
   * LazyCollection.make(['0', '', null, []]).filter().all(); // => ['0']
   */
  filter<S extends V>(guard: Guard<K, V, S>): LazyCollection<K, S>;
  filter(test?: BooleanConstructor | null): LazyCollection<K, Truthy<V>>;
  filter(test: Callback<K, V> | null | undefined): this;
  filter(test?: unknown): unknown {
    return keep(this, test ?? isTruthy);
  }

  /**
   * Drops the items that pass a test or loosely equal a value. With no argument, it drops what `filter()` keeps.
   * @example
   * LazyCollection.make([1, 2, 3]).reject((n) => n > 2).all(); // => [1, 2]
   */
  reject<S extends V>(guard: Guard<K, V, S>): LazyCollection<K, Exclude<V, S>>;
  reject(test: Callback<K, V>): this;
  reject(value?: Sought<V>): this;
  reject(...sought: unknown[]): unknown {
    return keep(this, not(sought.length === 0 ? isTruthy : valueTest(sought[0])));
  }

  /**
   * Keeps the items whose value at a path is truthy, loosely equals a value, or compares with it by an operator.
   * @example
   * LazyCollection.make([{ n: 1 }, { n: 5 }]).where('n', '1').all(); // => [{ n: 1 }]
   * LazyCollection.make([{ n: 1 }, { n: 5 }]).where('n', '>', 2).all(); // => { 1: { n: 5 } }
   */
  where<P extends string>(by: Selector<K, V, P> | null, ...comparison: Comparison): this;
  where(...condition: unknown[]): unknown {
    return keep(this, whereTest(condition));
  }

  /**
   * Keeps the items whose value at a path strictly equals a value.
   * @example
   * LazyCollection.make([{ n: 1 }, { n: '1' }]).whereStrict('n', 1).all(); // => [{ n: 1 }]
   */
  whereStrict<P extends string>(path: PathOrKey<V, P> | null, value: unknown): this {
    return keep(this, whereTest([path, '===', value]));
  }

  /**
   * Keeps the items that are null or undefined, or whose value at a path is.
   * @example
   * LazyCollection.make([{ n: null }, { n: 0 }]).whereNull('n').all(); // => [{ n: null }]
   */
  whereNull<P extends string>(path?: PathOrKey<V, P> | null): this {
    return keep(this, whereTest([path, '===', null]));
  }

  /**
   * Drops the items that are null or undefined, or whose value at a path is.
   * @example
   * LazyCollection.make([{ n: 0 }, { n: null }]).whereNotNull('n').all(); // => [{ n: 0 }]
   */
  whereNotNull(path?: null): LazyCollection<K, NonNullable<V>>;
  whereNotNull<P extends string>(path: Path<V, P>): LazyCollection<K, WithPresent<V, P>>;
  whereNotNull(key: keyof V): this;
  whereNotNull(path?: unknown): unknown {
    return keep(this, whereTest([path, '!==', null]));
  }

  /**
   * Keeps the items whose value at a path is among the given values.
   * @example
   * LazyCollection.make([{ id: 1 }, { id: 2 }]).whereIn('id', ['1', 3]).all(); // => [{ id: 1 }]
   */
  whereIn<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>, strict = false): this {
    return keep(this, inTest(path, values, strict));
  }

  /**
   * As `whereIn`, with strict equality.
   * @example
   * LazyCollection.make([{ id: 1 }]).whereInStrict('id', ['1']).all(); // => []
   */
  whereInStrict<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>): this {
    return keep(this, inTest(path, values, true));
  }

  /**
   * Drops the items whose value at a path is among the given values.
   * @example
   * LazyCollection.make([{ id: 1 }, { id: 2 }]).whereNotIn('id', [2]).all(); // => [{ id: 1 }]
   */
  whereNotIn<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>, strict = false): this {
    return keep(this, not(inTest(path, values, strict)));
  }

  /**
   * As `whereNotIn`, with strict equality.
   * @example
   * LazyCollection.make([{ id: 1 }]).whereNotInStrict('id', ['1']).all(); // => [{ id: 1 }]
   */
  whereNotInStrict<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>): this {
    return keep(this, not(inTest(path, values, true)));
  }

  /**
   * Keeps the items whose value at a path lies in a range, ends included.
   * @example
   * LazyCollection.make([{ n: 2 }, { n: 9 }]).whereBetween('n', [2, 5]).all(); // => [{ n: 2 }]
   */
  whereBetween<P extends string>(path: PathOrKey<V, P> | null, range: Iterable<unknown>): this {
    return keep(this, betweenTest(path, range));
  }

  /**
   * Keeps the items whose value at a path lies outside a range.
   * @example
   * LazyCollection.make([{ n: 9 }, { n: 2 }]).whereNotBetween('n', [2, 5]).all(); // => [{ n: 9 }]
   */
  whereNotBetween<P extends string>(path: PathOrKey<V, P> | null, range: Iterable<unknown>): this {
    return keep(this, betweenTest(path, range, false));
  }

  /**
   * Keeps the instances of a class, or of any of several.
   * @example
   * LazyCollection.make([new Date(0), 'a']).whereInstanceOf(Date).all(); // => [new Date(0)]
   */
  whereInstanceOf<C extends Class>(classes: C | readonly C[]): LazyCollection<K, InstanceType<C>> {
    return keep(this, typeChecks.instanceTest(classes));
  }

  /**
   * Keeps the items under the given keys, in the collection's order. Null keeps all.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).only('a').all(); // => { a: 1 }
   */
  only(...keys: KeyList): this {
    if (isAbsent(keys[0])) return this;
    const wanted = readKeys(keys);
    return through(this, (values, cursor) => {
      const missing = new Set<unknown>(wanted);
      const found = stages.filter(values, cursor, (_, key) => missing.delete(toKey(key)));
      return missing.size > 0 ? stages.takeThrough(found, cursor, () => missing.size === 0) : [];
    });
  }

  /**
   * Drops the items under the given keys. A dot path drops a value from a copy of a nested item.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ a: 1, b: { c: 2, d: 3 } }).except('a', 'b.c').all(); // => { b: { d: 3 } }
   */
  except(...keys: KeyList): this {
    return deferred(this, 'except', ...keys);
  }

  /**
   * Keeps the first of each set of loosely equal items, or of items with an equal value at a path or from a callback.
   * A pass holds the distinct values.
   * @example
   * LazyCollection.make([1, '1', 2]).unique().all(); // => { 0: 1, 2: 2 }
   */
  unique<P extends string>(by?: Selector<K, V, P> | null, strict = false): this {
    return keepBy(this, () => sets.firstSighting(by, strict));
  }

  /**
   * As `unique`, with strict equality.
   * @example
   * LazyCollection.make([1, '1', 1]).uniqueStrict().all(); // => [1, '1']
   */
  uniqueStrict<P extends string>(by?: Selector<K, V, P> | null): this {
    return this.unique(by, true);
  }

  /**
   * Gives the repeats among the items, or among the values at a path or from a callback, under their keys.
   * A pass holds all the items.
   * @example
   * LazyCollection.make(['a', 'b', 'a']).duplicates().all(); // => { 2: 'a' }
   */
  duplicates(by?: null, strict?: boolean): this;
  duplicates<R>(by: Callback<K, V, R>, strict?: boolean): LazyCollection<K, OrNull<R>>;
  duplicates<P extends string>(path: Path<V, P>, strict?: boolean): LazyCollection<K, PathValue<V, P>>;
  duplicates<P extends keyof V>(key: P, strict?: boolean): LazyCollection<K, OrNull<V[P]>>;
  duplicates(by?: unknown, strict = false): unknown {
    return deferred(this, 'duplicates', by, strict);
  }

  /**
   * As `duplicates`, with strict equality.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, '1', 1]).duplicatesStrict().all(); // => { 2: 1 }
   */
  duplicatesStrict(by?: null): this;
  duplicatesStrict<R>(by: Callback<K, V, R>): LazyCollection<K, OrNull<R>>;
  duplicatesStrict<P extends string>(path: Path<V, P>): LazyCollection<K, PathValue<V, P>>;
  duplicatesStrict<P extends keyof V>(key: P): LazyCollection<K, OrNull<V[P]>>;
  duplicatesStrict(by?: unknown): unknown {
    return deferred(this, 'duplicatesStrict', by);
  }

  // Comparing with other items

  /**
   * Keeps the items that loosely equal none of the others.
   * @example
   * LazyCollection.make([1, 2, 3]).diff([2]).all(); // => { 0: 1, 2: 3 }
   */
  diff(others: Items<Sought<V>>): this {
    return keep(this, not(sets.byValue(others)));
  }

  /**
   * As `diff`, where two values are equal if a comparator gives 0.
   * @example
   * LazyCollection.make([1, -2]).diffUsing([2], (a, b) => Math.abs(a) - b).all(); // => [1]
   */
  diffUsing<I>(others: I, compare: Compare<V, ItemOf<I>>): this {
    return keep(this, not(sets.byValueUsing(others, compare)));
  }

  /**
   * Keeps the items that the others do not hold under the same key.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).diffAssoc({ a: 1, b: 3 }).all(); // => { b: 2 }
   */
  diffAssoc(others: object | null | undefined): this {
    return keep(this, not(sets.byEntry(others)));
  }

  /**
   * As `diffAssoc`, where two keys are equal if a comparator gives 0.
   * @example
   * LazyCollection.make({ a: 1, bb: 1 }).diffAssocUsing({ x: 1 }, (a, b) => a.length - b.length).all(); // => { bb: 1 }
   */
  diffAssocUsing<I>(others: I, compareKeys: Compare<K, KeyOf<I>>): this {
    return keep(this, not(sets.byEntryUsing(others, compareKeys)));
  }

  /**
   * Keeps the items whose keys the others lack.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).diffKeys({ a: 9 }).all(); // => { b: 2 }
   */
  diffKeys(others: object | null | undefined): this {
    return keep(this, not(sets.byKey(others)));
  }

  /**
   * As `diffKeys`, where two keys are equal if a comparator gives 0.
   * @example
   * LazyCollection.make({ a: 1, bb: 2 }).diffKeysUsing({ x: 9 }, (a, b) => a.length - b.length).all(); // => { bb: 2 }
   */
  diffKeysUsing<I>(others: I, compareKeys: Compare<K, KeyOf<I>>): this {
    return keep(this, not(sets.byKeyUsing(others, compareKeys)));
  }

  /**
   * Keeps the items that loosely equal one of the others.
   * @example
   * LazyCollection.make([1, 2, 3]).intersect([3, 1]).all(); // => { 0: 1, 2: 3 }
   */
  intersect(others: Items<Sought<V>>): this {
    return keep(this, sets.byValue(others));
  }

  /**
   * As `intersect`, where two values are equal if a comparator gives 0.
   * @example
   * LazyCollection.make([-2, 1]).intersectUsing([2], (a, b) => Math.abs(a) - b).all(); // => [-2]
   */
  intersectUsing<I>(others: I, compare: Compare<V, ItemOf<I>>): this {
    return keep(this, sets.byValueUsing(others, compare));
  }

  /**
   * Keeps the items that the others hold under the same key.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).intersectAssoc({ a: 1, b: 3 }).all(); // => { a: 1 }
   */
  intersectAssoc(others: object | null | undefined): this {
    return keep(this, sets.byEntry(others));
  }

  /**
   * As `intersectAssoc`, where two keys are equal if a comparator gives 0.
   * @example
   * LazyCollection.make({ a: 1, bb: 1 }).intersectAssocUsing({ x: 1 }, (a, b) => a.length - b.length).all(); // => { a: 1 }
   */
  intersectAssocUsing<I>(others: I, compareKeys: Compare<K, KeyOf<I>>): this {
    return keep(this, sets.byEntryUsing(others, compareKeys));
  }

  /**
   * Keeps the items whose keys the others have.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).intersectByKeys({ a: 9 }).all(); // => { a: 1 }
   */
  intersectByKeys(others: object | null | undefined): this {
    return keep(this, sets.byKey(others));
  }

  // Taking a stretch

  /**
   * Takes `length` items, or all, from an offset. A negative offset or length counts from the end.
   * @example
   * LazyCollection.make(['a', 'b', 'c']).slice(1, 1).all(); // => { 1: 'b' }
   */
  slice(offset: number, length?: number | null): this {
    const start = toInteger(offset, 'The offset');
    const count = toInteger(length ?? Infinity, 'The length');
    if (count < 0) return deferred(this, 'slice', start, count);
    const rest = start < 0 ? through<this>(this, (values, cursor) => stages.takeLast(values, cursor, -start)) : this;
    return through(rest, (values, cursor) => {
      let position = Math.min(0, -start);
      const found = stages.filter(values, cursor, () => position++ >= 0);
      return count > 0 ? stages.takeThrough(found, cursor, () => position >= count) : [];
    });
  }

  /**
   * Takes the first `limit` items, or the last ones if it is negative.
   * @example
   * LazyCollection.make([1, 2, 3]).take(2).all(); // => [1, 2]
   * LazyCollection.make([1, 2, 3]).take(-1).all(); // => { 2: 3 }
   */
  take(limit: number): this {
    const count = toInteger(limit, 'The limit');
    return count < 0 ? this.slice(count) : this.slice(0, count);
  }

  /**
   * Drops the first `count` items.
   * @example
   * LazyCollection.make([1, 2, 3]).skip(2).all(); // => { 2: 3 }
   */
  skip(count: number): this {
    return this.slice(count);
  }

  /**
   * Takes one page of items. The first page is 1.
   * @example
   * LazyCollection.make([1, 2, 3]).forPage(2, 2).all(); // => { 2: 3 }
   */
  forPage(page: number, perPage: number): this {
    const size = toInteger(perPage, 'The page size');
    return this.slice(Math.max(0, (toInteger(page, 'The page') - 1) * size || 0), size);
  }

  /**
   * Takes items until one passes a test or strictly equals a value.
   * @example
   * LazyCollection.make([1, 2, 3]).takeUntil(3).all(); // => [1, 2]
   */
  takeUntil(test: Callback<K, V>): this;
  takeUntil(value: V): this;
  takeUntil(sought: unknown): unknown {
    return through(this, (values, cursor) => stages.takeUntil(values, cursor, valueTest(sought, true)));
  }

  /**
   * Takes items for as long as they pass a test or strictly equal a value.
   * @example
   * LazyCollection.make([1, 2, 1]).takeWhile((n) => n < 2).all(); // => [1]
   */
  takeWhile<S extends V>(guard: Guard<K, V, S>): LazyCollection<K, S>;
  takeWhile(test: Callback<K, V>): this;
  takeWhile(value: V): this;
  takeWhile(sought: unknown): unknown {
    return this.takeUntil(not(valueTest(sought, true)));
  }

  /**
   * Drops items until one passes a test or strictly equals a value.
   * @example
   * LazyCollection.make([1, 2, 3]).skipUntil(3).all(); // => { 2: 3 }
   */
  skipUntil(test: Callback<K, V>): this;
  skipUntil(value: V): this;
  skipUntil(sought: unknown): unknown {
    const test = valueTest(sought, true);
    return keepBy(this, () => {
      let reached: unknown;
      return (value, key) => (reached ||= test(value, key));
    });
  }

  /**
   * Drops items for as long as they pass a test or strictly equal a value.
   * @example
   * LazyCollection.make([1, 2, 1]).skipWhile((n) => n < 2).all(); // => { 1: 2, 2: 1 }
   */
  skipWhile(test: Callback<K, V>): this;
  skipWhile(value: V): this;
  skipWhile(sought: unknown): unknown {
    return this.skipUntil(not(valueTest(sought, true)));
  }

  /**
   * Takes every `step`th item, starting at an offset.
   * @example
   * LazyCollection.make(['a', 'b', 'c', 'd']).nth(2, 1).all(); // => ['b', 'd']
   */
  nth(step: number, offset = 0): SequentialLazyCollection<V> {
    const every = toInteger(step, 'The step', 1);
    return this.slice(offset)
      .values()
      .filter((_, position) => position % every === 0)
      .values();
  }

  // Mapping

  /**
   * Gives the values under the keys 0..n-1.
   * @example
   * LazyCollection.make([1, 2, 3]).filter((n) => n > 1).values().all(); // => [2, 3]
   */
  values(): SequentialLazyCollection<V> {
    return through(this, numbered);
  }

  /**
   * Gives the keys.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).keys().all(); // => ['a', 'b']
   */
  keys(): SequentialLazyCollection<K> {
    return this.map((_, key) => key).values();
  }

  /**
   * Replaces each item by a callback's result, under the same key.
   * @example
   * LazyCollection.make({ a: 1 }).map((n, key) => key + n).all(); // => { a: 'a1' }
   */
  map<R>(callback: Callback<K, V, R>): LazyCollection<K, R> {
    return convert(this, callback);
  }

  /**
   * Replaces each item by `new Class(item, key)`.
   * @example
   * LazyCollection.make([[1, 1]]).mapInto(Set).all(); // => [new Set([1])]
   */
  mapInto<R>(Class: new (value: V, key: K) => R): LazyCollection<K, R> {
    checkCallback(Class);
    return this.map((value, key) => new Class(value, key));
  }

  /**
   * As `map`, with each item's parts as the callback's arguments and the key after them.
   * @example
   * LazyCollection.make([[1, 2], [3, 4]]).mapSpread((a, b) => a + b).all(); // => [3, 7]
   */
  mapSpread<R>(callback: (...parts: Spread<V, K>) => R): LazyCollection<K, R> {
    return convert(this, mapping.spreading(callback));
  }

  /**
   * Maps each item to several, and collapses the results. A result that holds no items is dropped.
   * @example
   * LazyCollection.make([1, 2]).flatMap((n) => [n, -n]).all(); // => [1, -1, 2, -2]
   */
  flatMap<R>(callback: Callback<K, V, readonly R[]>): SequentialLazyCollection<R>;
  flatMap<R>(callback: Callback<K, V, R>): LazyCollection<CollapsedKey<R> | number, Collapsed<R>>;
  flatMap(callback: unknown): unknown {
    return convert<this>(this, callback).collapse();
  }

  /**
   * Gives the value at a path, or from a callback, for each item; null where it is missing. A second one gives the
   * keys.
   * @example
   * LazyCollection.make([{ geo: { city: 'Oslo' } }]).pluck('geo.city').all(); // => ['Oslo']
   * LazyCollection.make([{ id: 7, name: 'Ann' }]).pluck('name', 'id').all(); // => { 7: 'Ann' }
   */
  pluck<R>(value: Callback<K, V, R>, key?: null): SequentialLazyCollection<OrNull<R>>;
  pluck<P extends string>(path: Path<V, P>, key?: null): SequentialLazyCollection<PathValue<V, P>>;
  pluck<P extends keyof V>(property: P, key?: null): SequentialLazyCollection<OrNull<V[P]>>;
  pluck<R, Q extends string>(value: Callback<K, V, R>, key: Selector<K, V, Q>): LazyCollection<Key, OrNull<R>>;
  pluck<P extends string, Q extends string>(
    path: Path<V, P>,
    key: Path<V, Q>,
  ): LazyCollection<KeyAt<V, Q>, PathValue<V, P>>;
  pluck<P extends string, Q extends string>(
    path: Path<V, P>,
    key: Selector<K, V, Q>,
  ): LazyCollection<Key, PathValue<V, P>>;
  pluck<P extends keyof V, Q extends string>(property: P, key: Selector<K, V, Q>): LazyCollection<Key, OrNull<V[P]>>;
  pluck(value: unknown, key?: unknown): unknown {
    const read = toRetriever(value);
    const found = convert<this>(
      this,
      (item: V, itemKey: K) => read(item, itemKey) ?? null,
      isAbsent(key) ? undefined : toRetriever(key),
    );
    return isAbsent(key) ? found.values() : found;
  }

  /**
   * Reduces each item to a plain object of the named properties.
   * @example
   * LazyCollection.make([{ id: 1, name: 'Ann', age: 30 }]).select('id', 'name').all(); // => [{ id: 1, name: 'Ann' }]
   */
  select<P extends keyof V>(...names: (P | readonly P[] | Marked<unknown, P>)[]): LazyCollection<K, Pick<V, P>>;
  select<Names extends string>(
    names: string extends Names ? Names | Iterable<Names> : never,
  ): LazyCollection<K, Partial<V>>;
  select(names: null): this;
  select(...names: unknown[]): unknown {
    const wanted = readKeys(names);
    return this.map((item) => (isAbsent(names[0]) ? item : mapping.selectFrom(item, wanted)));
  }

  /**
   * Joins the items of the items into one collection, as `merge` would. An item that holds none is dropped.
   * @example
   * LazyCollection.make([[1], [2, 3]]).collapse().all(); // => [1, 2, 3]
   */
  collapse(): LazyCollection<CollapsedKey<V> | number, Collapsed<V>> {
    return through(this, (values, cursor) => stages.collapse(values, cursor, false));
  }

  /**
   * As `collapse`, but integer keys are kept too, so a later item replaces an earlier one.
   * @example
   * LazyCollection.make([['a', 'b'], ['c']]).collapseWithKeys().all(); // => ['c', 'b']
   */
  collapseWithKeys(): LazyCollection<CollapsedKey<V> | number, Collapsed<V>> {
    return through(this, (values, cursor) => stages.collapse(values, cursor, true));
  }

  /**
   * Opens nested arrays, plain objects, Maps, Sets and collections, `depth` levels down or all the way.
   * @example
   * LazyCollection.make([1, [2, { a: [3] }]]).flatten().all(); // => [1, 2, 3]
   * LazyCollection.make([1, [2, [3]]]).flatten(1).all(); // => [1, 2, [3]]
   */
  flatten<Depth extends number = number>(depth?: Depth): SequentialLazyCollection<Flattened<V, Depth>> {
    const levels = toInteger(depth ?? Infinity, 'The depth') || Infinity;
    return listing(this, function* (values) {
      for (const value of values) {
        // A lazy item may be endless, so it is not read whole.
        if (value instanceof LazyCollection) yield* levels === 1 ? value : value.flatten(levels - 1);
        else yield* nesting.flatten([value], levels);
      }
    });
  }

  /**
   * Flattens nested arrays and objects into one level whose keys are dot paths.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ a: { b: 1, c: [2] } }).dot().all(); // => { 'a.b': 1, 'a.c.0': 2 }
   */
  dot(depth = Infinity): LazyCollection<Key, unknown> {
    return deferred(this, 'dot', depth);
  }

  /**
   * Expands keys that are dot paths into nested arrays and objects.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ 'a.b': 1, 'a.c.0': 2 }).undot().all(); // => { a: { b: 1, c: [2] } }
   */
  undot(): LazyCollection<Key, unknown> {
    return deferred(this, 'undot');
  }

  // Choosing keys

  /**
   * Swaps keys and values.
   * @example
   * LazyCollection.make(['a', 'b']).flip().all(); // => { a: 0, b: 1 }
   */
  flip(): LazyCollection<KeyFrom<V>, K> {
    return convert(this, (_: V, key: K) => key, asItIs);
  }

  /**
   * Uses the items as keys for as many values.
   * @example
   * LazyCollection.make(['a', 'b']).combine([1, 2]).all(); // => { a: 1, b: 2 }
   */
  combine<I>(values: I): LazyCollection<KeyFrom<V>, ItemOf<I>> {
    const sources = [this, values].map(toSource);
    const rows = through<this>(this, () => stages.inStep(sources));
    const checked = ([key, value]: IteratorResult<unknown>[]): unknown => {
      if (key.done || value.done) throw new InvalidArgumentError('Cannot combine unequal numbers of keys and values.');
      return value.value;
    };
    return convert(rows, checked, (row) => (row as IteratorResult<unknown>[])[0].value);
  }

  /**
   * Keys the items by the value at a path or from a callback. Of items with the same key, the last stays.
   * @example
   * LazyCollection.make([{ id: 'a' }, { id: 'b' }]).keyBy('id').all(); // => { a: { id: 'a' }, b: { id: 'b' } }
   */
  keyBy<R>(by: Callback<K, V, R>): LazyCollection<ToKey<R>, V>;
  keyBy<P extends string>(path: Path<V, P>): LazyCollection<KeyAt<V, P>, V>;
  keyBy<P extends keyof V>(key: P): LazyCollection<KeyFrom<V[P]>, V>;
  keyBy(by: unknown): unknown {
    return convert(this, asItIs, toRetriever(by));
  }

  /**
   * Groups the items by the value at a path or from a callback. An array of these groups on several levels.
   * A pass holds all the items, and each group is a `Collection`.
   * @example
   * LazyCollection.make([1, 2, 3]).groupBy((n) => (n % 2 ? 'odd' : 'even')).toArray(); // => { odd: [1, 3], even: [2] }
   */
  groupBy<R>(by: Callback<K, V, R>, preserveKeys?: false): LazyCollection<GroupKey<R>, SequentialCollection<V>>;
  groupBy<P extends string>(
    path: Path<V, P>,
    preserveKeys?: false,
  ): LazyCollection<GroupKey<PathValue<V, P>>, SequentialCollection<V>>;
  groupBy<P extends keyof V>(key: P, preserveKeys?: false): LazyCollection<GroupKey<V[P]>, SequentialCollection<V>>;
  groupBy<P extends string>(
    by: Selector<K, V, P> | readonly [Selector<K, V, P>],
    preserveKeys?: boolean,
  ): LazyCollection<Key, Collection<K | number, V>>;
  groupBy<P extends string, Q extends string>(
    levels: readonly [Selector<K, V, P>, Selector<K | number, V, Q>],
    preserveKeys?: boolean,
  ): LazyCollection<Key, Collection<Key, Collection<K | number, V>>>;
  groupBy<P extends string>(
    levels: readonly Selector<K | number, V, P>[],
    preserveKeys?: boolean,
  ): LazyCollection<Key, Collection>;
  groupBy(by: unknown, preserveKeys = false): unknown {
    return deferred(this, 'groupBy', by, preserveKeys);
  }

  /**
   * Counts how often each item occurs, or each value at a path or from a callback.
   * @example
   * LazyCollection.make(['a', 'b', 'a']).countBy().all(); // => { a: 2, b: 1 }
   */
  countBy(by?: null): LazyCollection<KeyFrom<V>, number>;
  countBy<R>(by: Callback<K, V, R>): LazyCollection<ToKey<R>, number>;
  countBy<P extends string>(path: Path<V, P>): LazyCollection<KeyAt<V, P>, number>;
  countBy<P extends keyof V>(key: P): LazyCollection<KeyFrom<V[P]>, number>;
  countBy(by?: unknown): unknown {
    return through(convert<this>(this, toRetriever(by)), function* (names, cursor) {
      yield* fromStore(grouping.tally(names), cursor);
    });
  }

  /**
   * Builds a collection from the objects or Maps that a callback returns.
   * @example
   * LazyCollection.make(['a', 'b']).mapWithKeys((name, i) => ({ [name]: i })).all(); // => { a: 0, b: 1 }
   */
  mapWithKeys<R extends object>(callback: Callback<K, V, R>): LazyCollection<KeyOf<R>, ItemOf<R>> {
    checkCallback(callback);
    const entriesOf = (value: V, key: K): unknown =>
      toMap(grouping.mapWithKeys(new Store([value], [key]), callback as Test));
    return convert<this>(this, entriesOf).collapseWithKeys() as never;
  }

  /**
   * Gathers into arrays, by key, the one-entry objects that a callback returns.
   * A pass holds all the items.
   * @example
   * LazyCollection.make(['ab', 'ac']).mapToDictionary((s) => ({ [s[0]]: s[1] })).all(); // => { a: ['b', 'c'] }
   */
  mapToDictionary<R extends object>(callback: Callback<K, V, R>): LazyCollection<KeyOf<R>, ItemOf<R>[]> {
    return deferred(this, 'mapToDictionary', callback);
  }

  /**
   * As `mapToDictionary`, with collections in place of arrays.
   * A pass holds all the items.
   * @example
   * LazyCollection.make(['ab', 'ac']).mapToGroups((s) => ({ [s[0]]: s[1] })).toArray(); // => { a: ['b', 'c'] }
   */
  mapToGroups<R extends object>(
    callback: Callback<K, V, R>,
  ): LazyCollection<KeyOf<R>, SequentialLazyCollection<ItemOf<R>>> {
    return this.mapToDictionary(callback).map((group) => over(this.constructor, toSource(group)));
  }

  // Cutting into parts

  /**
   * Cuts the items into collections of `size`; the last may be shorter. A size under 1 gives none.
   * @example
   * LazyCollection.make([1, 2, 3]).chunk(2).toArray(); // => [[1, 2], { 2: 3 }]
   */
  chunk(size: number, preserveKeys?: true): SequentialLazyCollection<this>;
  chunk(size: number, preserveKeys: false): SequentialLazyCollection<SequentialLazyCollection<V>>;
  chunk(size: number, preserveKeys: boolean): SequentialLazyCollection<LazyCollection<K | number, V>>;
  chunk(size: number, preserveKeys = true): unknown {
    const length = toInteger(size, 'The size');
    const chunks = nest<LazyCollection<number, this>>(this, (values, cursor) =>
      length > 0 ? stages.windows(values, cursor, length, length, true) : [],
    );
    return preserveKeys ? chunks : chunks.map((chunk) => chunk.values());
  }

  /**
   * Starts a new chunk wherever a callback, which also gets the current chunk, gives false.
   * @example
   * LazyCollection.make([1, 1, 2]).chunkWhile((n, _, chunk) => n === chunk.last()).toArray(); // => [[1, 1], { 2: 2 }]
   */
  chunkWhile(callback: (value: V, key: K, chunk: Collection<K, V>) => unknown): SequentialLazyCollection<this> {
    checkCallback(callback);
    return nest(this, function* (values, cursor) {
      let chunk: Collection<K, V> | undefined;
      for (const value of values) {
        const key = cursor.key as K;
        if (chunk && !callback(value as V, key, chunk)) {
          yield storeOf(chunk);
          chunk = undefined;
        }
        (chunk ??= new Collection<K, V>()).put(key, value as V);
      }
      if (chunk) yield storeOf(chunk);
    });
  }

  /**
   * Gives each run of `size` neighbouring items, moving on by `step`.
   * @example
   * LazyCollection.make([1, 2, 3]).sliding().toArray(); // => [[1, 2], { 1: 2, 2: 3 }]
   */
  sliding(size = 2, step = 1): SequentialLazyCollection<this> {
    const length = toInteger(size, 'The size', 1);
    const stride = toInteger(step, 'The step', 1);
    return nest(this, (values, cursor) => stages.windows(values, cursor, length, stride, false));
  }

  /**
   * Cuts the items into a number of groups of nearly equal size.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 2, 3, 4]).split(3).toArray(); // => [[1, 2], [3], [4]]
   */
  split(numberOfGroups: number): SequentialLazyCollection<this> {
    const parts = deferred<this>(this, 'split', toInteger(numberOfGroups, 'The number of groups', 1));
    return convert(parts, (part: unknown) => over(this.constructor, toSource(part)));
  }

  /**
   * Cuts the items into a number of groups at most, filling each before the next.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 2, 3, 4]).splitIn(3).toArray(); // => [[1, 2], { 2: 3, 3: 4 }]
   */
  splitIn(numberOfGroups: number): SequentialLazyCollection<this> {
    const parts = deferred<this>(this, 'splitIn', toInteger(numberOfGroups, 'The number of groups', 1));
    return convert(parts, (part: unknown) => over(this.constructor, toSource(part)));
  }

  /**
   * Gives two collections: the items that meet a condition, written as for `where`, and the rest.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 2, 3]).partition((n) => n < 3).toArray(); // => [[1, 2], { 2: 3 }]
   */
  partition<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison): SequentialLazyCollection<this>;
  partition(...condition: unknown[]): unknown {
    const parts = deferred<LazyCollection>(this, 'partition', whereTest(condition));
    return parts.map((part) => over(this.constructor, toSource(part)));
  }

  // Adding other items

  /**
   * Adds more items. Integer keys count from 0 again, and a string key replaces the item that had it.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1]).merge([2]).all(); // => [1, 2]
   * LazyCollection.make({ a: 1, b: 2 }).merge({ a: 3 }).all(); // => { a: 3, b: 2 }
   */
  merge(items: SameItems<K, V>): this;
  merge<I>(items: I): LazyCollection<K | KeyOf<I>, V | ItemOf<I>>;
  merge(items: unknown): unknown {
    return deferred(this, 'merge', items);
  }

  /**
   * As `merge`, but the values under a shared string key are merged too.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ a: 1, b: [2] }).mergeRecursive({ a: 3, b: [4] }).all(); // => { a: [1, 3], b: [2, 4] }
   */
  mergeRecursive(this: Marked<number, unknown>, items: Sequence<V>): this;
  mergeRecursive(items: unknown): LazyCollection<Key, unknown>;
  mergeRecursive(items: unknown): unknown {
    return deferred(this, 'mergeRecursive', items);
  }

  /**
   * Appends the values of other items, under the next integer keys.
   * @example
   * LazyCollection.make({ a: 1 }).concat({ a: 2 }).all(); // => { a: 1, 0: 2 }
   */
  concat(this: Marked<number, unknown>, items: Items<V>): this;
  concat<I>(items: I): LazyCollection<K | number, V | ItemOf<I>>;
  concat(items: unknown): unknown {
    const more = toSource(items);
    return through(this, (values, cursor) => stages.append(values, cursor, () => more(cursor)));
  }

  /**
   * Adds the items whose keys are not yet taken.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ a: 1 }).union({ a: 9, b: 2 }).all(); // => { a: 1, b: 2 }
   */
  union(items: SameItems<K, V>): this;
  union<I>(items: I): LazyCollection<K | KeyOf<I>, V | ItemOf<I>>;
  union(items: unknown): unknown {
    return deferred(this, 'union', items);
  }

  /**
   * Replaces items key by key, integer keys included, and adds those with new keys.
   * @example
   * LazyCollection.make(['a', 'b']).replace({ 1: 'z' }).all(); // => ['a', 'z']
   */
  replace(items: SameItems<K, V>): this;
  replace<I>(items: I): LazyCollection<K | KeyOf<I>, V | ItemOf<I>>;
  replace(items: unknown): unknown {
    const replacements = readItems(items);
    return through(this, (values, cursor) => stages.replace(values, cursor, replacements));
  }

  /**
   * As `replace`, going into nested arrays and objects.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ a: { x: 1, y: 2 } }).replaceRecursive({ a: { y: 3 } }).all(); // => { a: { x: 1, y: 3 } }
   */
  replaceRecursive(items: SameItems<K, V>): this;
  replaceRecursive<I>(items: I): LazyCollection<K | KeyOf<I>, V | ItemOf<I>>;
  replaceRecursive(items: unknown): unknown {
    return deferred(this, 'replaceRecursive', items);
  }

  /**
   * Fills up to `size` items with a value: at the end, or at the front if the size is negative.
   * @example
   * LazyCollection.make([1]).pad(-3, 0).all(); // => [0, 0, 1]
   */
  pad<U = V>(size: number, value: U): LazyCollection<K | number, V | U> {
    const length = toInteger(size, 'The size');
    if (length < 0) return deferred(this, 'pad', length, value);
    return through(this, (values, cursor) =>
      stages.append(values, cursor, (count) => LazyCollection.times(length - count, () => value)),
    );
  }

  /**
   * Repeats the values a number of times.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 2]).multiply(2).all(); // => [1, 2, 1, 2]
   */
  multiply(times: number): SequentialLazyCollection<V> {
    return deferred(this, 'multiply', times);
  }

  /**
   * Gives a collection for each position, of the values there in this and the other inputs; null where one has ended.
   * @example
   * LazyCollection.make([1, 2]).zip(['a']).toArray(); // => [[1, 'a'], [2, null]]
   */
  zip<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): SequentialLazyCollection<SequentialLazyCollection<V | ItemOf<Inputs[number]> | null>> {
    const sources = [this, ...inputs].map(toSource);
    return nest(this, function* () {
      for (const row of stages.inStep(sources)) yield new Store(row.map((step) => (step.done ? null : step.value)));
    });
  }

  /**
   * Gives an array for every way to take one value from this and one from each other input.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 2]).crossJoin(['a']).all(); // => [[1, 'a'], [2, 'a']]
   */
  crossJoin<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): SequentialLazyCollection<[V, ...{ [N in keyof Inputs]: ItemOf<Inputs[N]> }]> {
    return deferred(this, 'crossJoin', ...inputs);
  }

  // Ordering

  /**
   * Sorts the items, with a comparator or options if given. They keep their keys, and ties keep their order.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([10, 9, 1]).sort().values().all(); // => [1, 9, 10]
   * LazyCollection.make(['a10', 'a9']).sort({ natural: true }).values().all(); // => ['a9', 'a10']
   */
  sort(how?: Compare<V> | SortOptions | null): this {
    return deferred(this, 'sort', how);
  }

  /**
   * As `sort`, from the greatest down.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 3, 2]).sortDesc().values().all(); // => [3, 2, 1]
   */
  sortDesc(options?: SortOptions | null): this {
    return deferred(this, 'sortDesc', options);
  }

  /**
   * Sorts by the value at a path or from a callback, or by a list of paths, `[path, 'desc']` pairs and comparators.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([{ n: null }, { n: 2 }]).sortBy('n', { nulls: 'last' }).pluck('n').all(); // => [2, null]
   * LazyCollection.make([{ a: 1, b: 1 }, { a: 1, b: 2 }]).sortBy(['a', ['b', 'desc']]).pluck('b').all(); // => [2, 1]
   */
  sortBy<P extends string>(by: SortSelector<K, V, P>, options?: SortOptions | null, descending = false): this {
    return deferred(this, 'sortBy', by, options, descending);
  }

  /**
   * As `sortBy`, from the greatest down.
   * A pass holds all the items.
   * @example
   * LazyCollection.make(['a', 'ccc', 'bb']).sortByDesc('length').values().all(); // => ['ccc', 'bb', 'a']
   */
  sortByDesc<P extends string>(by: SortSelector<K, V, P>, options?: SortOptions | null): this {
    return deferred(this, 'sortByDesc', by, options);
  }

  /**
   * Sorts the items by their keys.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ b: 1, a: 2 }).sortKeys().keys().all(); // => ['a', 'b']
   */
  sortKeys(options?: SortOptions | null, descending = false): this {
    return deferred(this, 'sortKeys', options, descending);
  }

  /**
   * As `sortKeys`, from the greatest down.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).sortKeysDesc().keys().all(); // => ['b', 'a']
   */
  sortKeysDesc(options?: SortOptions | null): this {
    return deferred(this, 'sortKeysDesc', options);
  }

  /**
   * Sorts the items by their keys, with a comparator.
   * A pass holds all the items.
   * @example
   * LazyCollection.make({ bb: 1, a: 2 }).sortKeysUsing((a, b) => a.length - b.length).keys().all(); // => ['a', 'bb']
   */
  sortKeysUsing(compare: Compare<K>): this {
    return deferred(this, 'sortKeysUsing', compare);
  }

  /**
   * Reverses the order. The items keep their keys.
   * A pass holds all the items.
   * @example
   * LazyCollection.make(['a', 'b']).reverse().toJson(); // => '{"1":"b","0":"a"}'
   */
  reverse(): this {
    return deferred(this, 'reverse');
  }

  /**
   * Gives the values in a random order, drawn from `Math.random`.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 2, 3]).shuffle().sum(); // => 6
   */
  shuffle(): SequentialLazyCollection<V> {
    return deferred(this, 'shuffle');
  }

  // Reducing to one value

  /**
   * Adds up the items, or the values at a path or from a callback. Numeric text counts, and null is 0.
   * @example
   * LazyCollection.make([{ a: { b: 1 } }, { a: { b: 2 } }]).sum('a.b'); // => 3
   */
  sum<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions): number {
    return sumOf(present(this, by), options) as number;
  }

  /**
   * Gives the mean of the items, or of the values at a path or from a callback. Nulls are skipped; none gives null.
   * @example
   * LazyCollection.make([1, null, 2]).avg(); // => 1.5
   */
  avg<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions): number | null {
    return averageOf(present(this, by), options);
  }

  /**
   * The same as `avg`.
   * @example
   * LazyCollection.make([1, 2]).average(); // => 1.5
   */
  average<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions): number | null {
    return this.avg(by, options);
  }

  /**
   * Gives the middle number, or the mean of the middle two. Nulls are skipped; none gives null.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([9, 1, 5]).median(); // => 5
   */
  median<P extends string>(by?: Selector<K, V, P> | null): number | null {
    return present(this, by).values().collect().median();
  }

  /**
   * Gives the most frequent values, in the order first seen. Nulls are skipped; none gives null.
   * A pass holds all the items.
   * @example
   * LazyCollection.make([1, 2, 2, 3, 3]).mode(); // => [2, 3]
   */
  mode(by?: null): NonNullable<V>[] | null;
  mode<R>(by: Callback<K, V, R>): NonNullable<R>[] | null;
  mode<P extends string>(path: Path<V, P>): NonNullable<PathValue<V, P>>[] | null;
  mode<P extends keyof V>(key: P): NonNullable<V[P]>[] | null;
  mode(by?: unknown): unknown {
    return present(this, by).values().collect().mode();
  }

  /**
   * Gives the least of the items, or of the values at a path or from a callback. Nulls are skipped; none gives null.
   * @example
   * LazyCollection.make([{ n: 2 }, { n: 1 }]).min('n'); // => 1
   */
  min(by?: null): NonNullable<V> | null;
  min<R>(by: Callback<K, V, R>): NonNullable<R> | null;
  min<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  min<P extends keyof V>(key: P): NonNullable<V[P]> | null;
  min(by?: unknown): unknown {
    return extreme(this, by, -1);
  }

  /**
   * Gives the greatest of the items, or of the values at a path or from a callback. Nulls are skipped; none gives
   * null.
   * @example
   * LazyCollection.make([2, 10]).max(); // => 10
   */
  max(by?: null): NonNullable<V> | null;
  max<R>(by: Callback<K, V, R>): NonNullable<R> | null;
  max<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  max<P extends keyof V>(key: P): NonNullable<V[P]> | null;
  max(by?: unknown): unknown {
    return extreme(this, by, 1);
  }

  /**
   * Gives the share of the items that pass a test, from 0 to 100, rounded to `precision` places. None gives null.
   * @example
   * LazyCollection.make([1, 2, 3]).percentage((n) => n > 1); // => 66.67
   */
  percentage(test: Callback<K, V>, precision = 2): number | null {
    const scale = 10 ** Math.min(toInteger(precision, 'The precision'), 15);
    const share = this.map(checkCallback(test)).avg(Boolean);
    return share && Math.round(Number((share * 100 * scale).toPrecision(15))) / scale;
  }

  /**
   * Joins the items into text with a glue. For records, give a path or a callback first and the glue second.
   * @example
   * LazyCollection.make([1, 2]).implode('-'); // => '1-2'
   * LazyCollection.make([{ n: 'a' }, { n: 'b' }]).implode('n', ', '); // => 'a, b'
   */
  implode(glue?: string): string;
  implode<P extends string>(by: Selector<K, V, P>, glue?: string | null): string;
  implode(first?: unknown, glue?: string | null): string {
    return this.collect().implode(first as never, glue as never);
  }

  /**
   * Joins the items into text, with another glue before the last one if given.
   * @example
   * LazyCollection.make(['a', 'b', 'c']).join(', ', ' and '); // => 'a, b and c'
   */
  join(glue: string, finalGlue = ''): string {
    return this.collect().join(glue, finalGlue);
  }

  /**
   * Folds the items into one value. The callback gets the result so far, which starts as `initial` or null.
   * @example
   * LazyCollection.make([1, 2, 3]).reduce((total, n) => total + n, 10); // => 16
   */
  reduce<R>(callback: (carried: R, value: V, key: K) => R, initial: R): R;
  reduce<R = V>(callback: (carried: Same<R> | null, value: V, key: K) => R): R | null;
  reduce(callback: unknown, initial: unknown = null): unknown {
    checkCallback(callback);
    let result = initial;
    find(this, (value: V, key: K) => void (result = (callback as AnyFunction)(result, value, key)));
    return result;
  }

  /**
   * The same as `reduce`.
   * @example
   * LazyCollection.make({ a: 1, b: 2 }).reduceWithKeys((text, n, key) => text + key + n, ''); // => 'a1b2'
   */
  reduceWithKeys<R>(callback: (carried: R, value: V, key: K) => R, initial: R): R;
  reduceWithKeys<R = V>(callback: (carried: Same<R> | null, value: V, key: K) => R): R | null;
  reduceWithKeys(callback: unknown, initial: unknown = null): unknown {
    return this.reduce(callback as AnyFunction, initial);
  }

  /**
   * Hands a value to a callback with each item, for the callback to change it, and then gives that value.
   * @example
   * LazyCollection.make([1, 2]).reduceInto({ total: 0 }, (sums, n) => (sums.total += n)); // => { total: 3 }
   */
  reduceInto<R>(initial: R, callback: (target: R, value: V, key: K) => unknown): R {
    checkCallback(callback);
    this.each((value, key) => void callback(initial, value, key));
    return initial;
  }

  /**
   * Folds the items into several values, which the callback gets as arguments and returns as an array.
   * @example
   * LazyCollection.make([2, 3]).reduceSpread((sum, product, n) => [sum + n, product * n], 0, 1); // => [5, 6]
   */
  reduceSpread<Carried extends unknown[]>(
    callback: (...args: [...Same<Carried>, value: V, key: K]) => [...Same<Carried>],
    ...initial: Carried
  ): Carried {
    const step = checkCallback(callback) as unknown as AnyFunction;
    return this.reduce(
      (carried, value, key) => mapping.reduceSpread(new Store([value], [key]), step, carried) as Carried,
      initial,
    );
  }

  // Running callbacks

  /**
   * Calls back for each item, until the callback returns `false`.
   * @example
   * LazyCollection.make([1, 2]).each((n) => n < 1).count(); // => 2
   */
  each(callback: Callback<K, V>): this {
    checkCallback(callback);
    find(this, (value: V, key: K) => callback(value, key) === false);
    return this;
  }

  /**
   * As `each`, with each item's parts as the callback's arguments and the key after them.
   * @example
   * LazyCollection.make([[1, 2]]).eachSpread((a, b) => a < b).count(); // => 1
   */
  eachSpread(callback: (...parts: Spread<V, K>) => unknown): this {
    return this.each(mapping.spreading(callback));
  }

  /**
   * Hands the collection to a callback, and carries on with the collection.
   * @example
   * LazyCollection.make([1]).tap((numbers) => numbers.count()).all(); // => [1]
   */
  tap(callback: (collection: this) => unknown): this {
    checkCallback(callback)(this);
    return this;
  }

  /**
   * Hands the collection to a callback, and gives its result.
   * @example
   * LazyCollection.make([1, 2]).pipe((numbers) => numbers.sum()); // => 3
   */
  pipe<R>(callback: (collection: this) => R): R {
    return checkCallback(callback)(this);
  }

  /**
   * Gives `new Class(collection)`.
   * @example
   * LazyCollection.make([1, 1]).pipeInto(Set); // => new Set([1])
   */
  pipeInto<R>(Class: new (collection: this) => R): R {
    return new (checkCallback(Class))(this);
  }

  /**
   * Hands the collection to the first callback, its result to the second, and so on.
   * @example
   * LazyCollection.make([1, 2]).pipeThrough([(numbers) => numbers.sum(), (sum) => sum * 2]); // => 6
   */
  pipeThrough<A>(callbacks: readonly [(collection: this) => A]): A;
  pipeThrough<A, B>(callbacks: readonly [(collection: this) => A, (a: A) => B]): B;
  pipeThrough<A, B, C>(callbacks: readonly [(collection: this) => A, (a: A) => B, (b: B) => C]): C;
  pipeThrough<A, B, C, D>(callbacks: readonly [(collection: this) => A, (a: A) => B, (b: B) => C, (c: C) => D]): D;
  pipeThrough(callbacks: Iterable<(value: never) => unknown>): unknown;
  pipeThrough(callbacks: unknown): unknown {
    return (viewValues(callbacks) as AnyFunction[])
      .map(checkCallback)
      .reduce<unknown>((value, step) => step(value), this);
  }

  /**
   * Runs a callback if a value, or a function's result, is truthy, and otherwise the second callback if given. Gives
   * what that returns, or the collection if it returns nothing.
   * @example
   * LazyCollection.make([1, 2]).when(true, (numbers) => numbers.take(1)).all(); // => [1]
   */
  when<C, R, D = never>(
    condition: ((collection: this) => C) | C,
    callback: (collection: this, value: Truthy<C>) => R,
    otherwise?: ((collection: this, value: C) => D) | null,
  ): Outcome<this, R | D> {
    return branch(this, condition, true, callback, otherwise);
  }

  /**
   * As `when`, for a falsy value.
   * @example
   * LazyCollection.make([1, 2]).unless(false, (numbers) => numbers.take(1)).all(); // => [1]
   */
  unless<C, R, D = never>(
    condition: ((collection: this) => C) | C,
    callback: (collection: this, value: C) => R,
    otherwise?: ((collection: this, value: Truthy<C>) => D) | null,
  ): Outcome<this, R | D> {
    return branch(this, condition, false, callback, otherwise);
  }

  /**
   * As `when`, if there are no items.
   * @example
   * collect<number>().whenEmpty((numbers) => numbers.push(0)).all(); // => [0]
   */
  whenEmpty<R, D = never>(
    callback: (collection: this) => R,
    otherwise?: ((collection: this) => D) | null,
  ): Outcome<this, R | D> {
    return branch(this, this.isEmpty(), true, callback, otherwise);
  }

  /**
   * As `when`, if there are any items.
   * @example
   * LazyCollection.make([1]).whenNotEmpty((numbers) => numbers.concat([2])).all(); // => [1, 2]
   */
  whenNotEmpty<R, D = never>(
    callback: (collection: this) => R,
    otherwise?: ((collection: this) => D) | null,
  ): Outcome<this, R | D> {
    return branch(this, this.isNotEmpty(), true, callback, otherwise);
  }

  /**
   * The same as `whenNotEmpty`.
   * @example
   * LazyCollection.make([1]).unlessEmpty((numbers) => numbers.concat([2])).all(); // => [1, 2]
   */
  unlessEmpty<R, D = never>(
    callback: (collection: this) => R,
    otherwise?: ((collection: this) => D) | null,
  ): Outcome<this, R | D> {
    return branch(this, this.isNotEmpty(), true, callback, otherwise);
  }

  /**
   * The same as `whenEmpty`.
   * @example
   * LazyCollection.make([1]).unlessNotEmpty((numbers) => numbers.concat([2])).all(); // => [1]
   */
  unlessNotEmpty<R, D = never>(
    callback: (collection: this) => R,
    otherwise?: ((collection: this) => D) | null,
  ): Outcome<this, R | D> {
    return branch(this, this.isEmpty(), true, callback, otherwise);
  }

  /**
   * Starts a pass that yields the values. Leaving the loop early closes the source.
   * @example
   * const [first, second] = LazyCollection.range(1, Infinity);
   * [first, second]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return toSource(this)({ key: 0 })[Symbol.iterator]() as IterableIterator<V>;
  }
}

function always(): boolean {
  return true;
}

function itemOr(found: readonly unknown[] | null | undefined, fallback?: unknown): unknown {
  return found ? found[0] : resolve(fallback);
}

/** The items, or what a path or a callback finds in them, less the nulls. */
function present(lazy: LazyCollection, by: unknown): LazyCollection {
  return lazy.map(toRetriever(by)).reject(isAbsent);
}

function extreme(lazy: LazyCollection, by: unknown, sign: 1 | -1): unknown {
  return present(lazy, by).reduce((best, value) =>
    best === null || compareValues(value, best) * sign > 0 ? value : best,
  );
}
