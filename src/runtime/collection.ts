import { MultipleItemsFoundError } from './errors';
import { create, derive, holderOf, isInstance, storeOf } from './instances';
import { LazyCollection } from './lazy/lazy-collection';
import * as aggregates from './operations/aggregates';
import { checkCallback, toInteger } from './operations/arguments';
import * as arranging from './operations/arranging';
import * as awaiting from './operations/awaiting';
import * as chunking from './operations/chunking';
import { betweenTest, containsTest, not, optionalTest, valueTest, whereTest, type Test } from './operations/conditions';
import { unboxed } from './operations/elements';
import * as generating from './operations/generating';
import * as grouping from './operations/grouping';
import { readItems, readKeys, viewItems, viewValues } from './operations/input';
import { keyAsGiven, keyTest, toKey } from './operations/keys';
import {
  isAbsent,
  isFunction,
  isIterable,
  isTruthy,
  KIND,
  resolve,
  type AnyFunction,
  type Indexable,
} from './operations/kinds';
import * as macros from './operations/macros';
import * as mapping from './operations/mapping';
import * as merging from './operations/merging';
import * as mutation from './operations/mutation';
import * as nesting from './operations/nesting';
import { compilePath } from './operations/paths';
import * as removing from './operations/removing';
import * as selecting from './operations/selecting';
import * as serializing from './operations/serializing';
import * as sets from './operations/sets';
import * as sifting from './operations/sifting';
import * as sorting from './operations/sorting';
import {
  copyOf,
  isCollection,
  keyAt,
  keysOf,
  positionOf,
  sizeOf,
  Store,
  toMap,
  toNative,
  toObject,
  valueAt,
} from './operations/store';
import * as typeChecks from './operations/type-checks';
import { branch, change, find, itemOr, keep, nest, notFound, removed } from './steps';
import type {
  AsyncOptions,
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
  RearrangeMode,
  Same,
  Selector,
  SortSelector,
  Sought,
  Structure,
  TotalOptions,
  TypeSpec,
  WithPresent,
} from './types/arguments';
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
} from './types/items';
import type { AnyCollection, Key, Marked, ToKey } from './types/keys';
import type { OrNull, Path, PathOrKey, PathValue } from './types/paths';
import type { SequentialCollection } from './types/sequential';
import type { SortOptions } from './types/sorting';

/** The parameters of a macro, where module augmentation has declared them. */
type MacroParameters<Name> = Name extends keyof Collection
  ? Collection[Name] extends (...args: infer P) => unknown
    ? P
    : never[]
  : never[];

/** Taken from a method, so that a macro may name narrower types than its declaration does. */
type Macro<This, Name> = { macro(this: This, ...args: MacroParameters<Name>): unknown }['macro'];

/**
 * Ordered, keyed items with Laravel's collection methods. Keys survive `filter`, `sort` and the like, so they can have
 * gaps; `ListCollection` is the variant whose keys are always 0..n-1.
 * @example
 * new Collection([5, 6, 7]).filter((n) => n !== 6).all(); // => { 0: 5, 2: 7 }
 */
export class Collection<out K extends Key = Key, out V = unknown> implements Iterable<V> {
  /** Marks the type for tools and for inference. It does not exist at run time. */
  declare readonly '~collection': { readonly key: K; readonly value: V };
  /**
   * Does not exist at run time either. From a subclass, tsc infers `K` and `V` member by member, and finds wider types
   * in the overrides. What it finds in a parameter wins, and `object` keeps the class covariant.
   */
  declare readonly '~infer': ((key: K, value: V) => void) | object;

  /** For `rearrange`: the items that the order does not name go last. */
  static readonly UNARRANGEABLE_APPEND = 'append';
  /** For `rearrange`: the items that the order does not name go first. */
  static readonly UNARRANGEABLE_PREPEND = 'prepend';
  /** For `rearrange`: the result has the keys `rearranged` and `unarrangeable`. */
  static readonly UNARRANGEABLE_PARTITION = 'partition';
  /** For `rearrange`: the items that the order does not name are left out. */
  static readonly UNARRANGEABLE_DISCARD = 'discard';
  /** For `rearrange`: an item that the order does not name is an error. */
  static readonly UNARRANGEABLE_THROW = 'throw';

  /**
   * Copies the items of an array, object, Map, collection or other iterable. Null has none; any other value is one.
   * @example
   * new Collection({ a: 1 }).all(); // => { a: 1 }
   */
  constructor(items?: Marked<K, V> | ReadonlyMap<K, V> | (readonly V[] & { keys(): Iterable<K> }) | null);
  constructor(items: Iterable<V> | null | undefined);
  constructor(items: Readonly<Record<string, V>> | null | undefined);
  constructor(items: (V & Scalar) | object | null | undefined);
  constructor(items?: unknown) {
    const isList = (this as Indexable)[KIND] === 'list';
    const store = items instanceof Store ? items : readItems(items, isList);
    store.isList = isList;
    if (isList) store.keys = null;
    holderOf<unknown>(this)['~store'] = store;
  }

  // Making collections

  /**
   * Makes a collection of this class from any input, as the constructor does.
   * @example
   * Collection.make(new Set([1, 2])).all(); // => [1, 2]
   */
  static make<V = unknown>(items?: Sequence<V> | null): Collection<number, V>;
  static make<I>(items: I): Collection<KeyOf<I>, ItemOf<I>>;
  static make<K extends Key, V>(items?: Items<V>): Collection<K, V>;
  static make(items?: unknown): unknown {
    return new (this ?? Collection)(items as object);
  }

  /**
   * Makes a collection from one item or from many: an iterable gives its items, null none, and an object is one item.
   * @example
   * Collection.wrap({ id: 1 }).all(); // => [{ id: 1 }]
   * Collection.wrap([1, 2]).all(); // => [1, 2]
   */
  static wrap<I extends AnyCollection | ReadonlyMap<unknown, unknown>>(value: I): Collection<KeyOf<I>, ItemOf<I>>;
  static wrap<V>(value: V | Iterable<V> | null | undefined): Collection<number, V>;
  static wrap(value: unknown): unknown {
    return new this(isIterable(value) || isAbsent(value) ? value : [value]);
  }

  /**
   * Gives a collection's `all()`, and any other value as it is.
   * @example
   * Collection.unwrap(collect([1])); // => [1]
   * Collection.unwrap('a'); // => 'a'
   */
  static unwrap<T>(value: T): T extends AnyCollection & { all(): infer All } ? All : T;
  static unwrap(value: unknown): unknown {
    return isCollection(value) ? toNative(value['~store']) : value;
  }

  /**
   * Makes a collection with no items.
   * @example
   * Collection.empty().all(); // => []
   */
  static empty<V = unknown>(): Collection<number, V> {
    return create(this, new Store([]));
  }

  /**
   * Counts from 1 to `count`, and maps each number if a callback is given.
   * @example
   * Collection.times(3, (n) => n * 10).all(); // => [10, 20, 30]
   */
  static times<V = number>(count: number, callback?: Callback<number, number, V> | null): SequentialCollection<V> {
    const last = toInteger(count, 'The count');
    const numbers = new Store(last < 1 ? [] : generating.range(1, last, 1));
    return create(this, callback ? mapping.map(numbers, callback as Test) : numbers);
  }

  /**
   * Makes the numbers or letters from one end to the other, both included, upwards or downwards.
   * @example
   * Collection.range(6, 0, 3).all(); // => [6, 3, 0]
   * Collection.range('a', 'c').all(); // => ['a', 'b', 'c']
   */
  static range(from: number, to: number, step?: number): SequentialCollection<number>;
  static range(from: string, to: string, step?: number): SequentialCollection<string>;
  static range(from: unknown, to: unknown, step = 1): unknown {
    return create(this, new Store(generating.range(from, to, step)));
  }

  /**
   * Makes a collection from JSON text. Malformed text throws a `SyntaxError`.
   * @example
   * Collection.fromJson('{"a":1}').all(); // => { a: 1 }
   */
  static fromJson<V = unknown>(json: string): Collection<Key, V> {
    return new this<Key, V>(JSON.parse(json));
  }

  // Macros

  /**
   * Adds a method to this class and its subclasses. Declare its type by augmenting the class's interface.
   * @example
   * Collection.macro('second', function () { return this.values().get(1); }); // => undefined
   */
  static macro<Name extends string, This = Collection>(name: Name, macro: Macro<This, Name>): void {
    macros.addMacro(this.prototype, name, macro);
  }

  /**
   * Adds each method of an object as a macro. With `replace` false, names that are taken are skipped.
   * @example
   * Collection.mixin({ size() { return this.count(); } }); // => undefined
   */
  static mixin<Methods extends object>(methods: Methods & ThisType<Collection>, replace = true): void {
    macros.addMixin(this.prototype, methods, replace);
  }

  /**
   * Tells whether this class, or one that it extends, has a macro of that name.
   * @example
   * Collection.hasMacro('map'); // => false
   */
  static hasMacro(name: string): boolean {
    return macros.hasMacro(this.prototype, name);
  }

  /**
   * Removes the macros that were added to this class.
   * @example
   * Collection.flushMacros(); // => undefined
   */
  static flushMacros(): void {
    macros.flushMacros(this.prototype);
  }

  // Getting the items out

  /**
   * Copies the items into an array if the keys are 0..n-1, and otherwise into a plain object.
   * @example
   * collect([1, 2]).all(); // => [1, 2]
   * collect([1, 2]).skip(1).all(); // => { 1: 2 }
   */
  all(): Native<K, V> {
    return toNative(storeOf(this)) as Native<K, V>;
  }

  /**
   * As `all`, but items that are collections become arrays and objects too.
   * @example
   * collect([collect([1]), collect({ a: 2 })]).toArray(); // => [[1], { a: 2 }]
   */
  toArray<Inner extends AnyCollection>(this: Marked<K, Inner>): Native<K, Plain<Inner>>;
  toArray(): Native<K, V>;
  toArray(): unknown {
    return serializing.toPlain(storeOf(this));
  }

  /**
   * Copies the items into a plain object, whatever the keys are and even if there are none.
   * @example
   * collect(['a', 'b']).toObject(); // => { 0: 'a', 1: 'b' }
   * collect([]).countBy().toObject(); // => {}
   */
  toObject(): Record<string, V> {
    return toObject(storeOf(this));
  }

  /**
   * Copies a list's items into an array, and any other collection's into a plain object. Unlike with `all`, the class
   * decides and not the keys, so that what `listOrCollection` was given comes back in the same form.
   * @example
   * listOrCollection([1, 2]).skip(1).toPlain(); // => [2]
   * listOrCollection({ a: 1 }).skip(1).toPlain(); // => {}
   */
  toPlain(): Native<K, V> {
    return (storeOf(this).isList ? this.all() : this.toObject()) as Native<K, V>;
  }

  /**
   * Copies the items into a Map, which keeps the order of integer keys.
   * @example
   * collect(['a', 'b']).reverse().toMap(); // => new Map([[1, 'b'], [0, 'a']])
   */
  toMap(): Map<K, V> {
    return toMap(storeOf(this)) as Map<K, V>;
  }

  /**
   * Iterates over `[key, value]` pairs.
   * @example
   * [...collect({ a: 1 }).entries()]; // => [['a', 1]]
   */
  entries(): IterableIterator<[K, V]> {
    return (mapping.mapValues(storeOf(this), (value, key) => [key, value]) as [K, V][]).values();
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
   * collect(['a', 'b']).reverse().toJson(); // => '{"1":"b","0":"a"}'
   */
  toJson(): string {
    return serializing.toJson(this, '') as string;
  }

  /**
   * As `toJson`, indented by four spaces.
   * @example
   * collect([1]).toPrettyJson(); // => '[\n    1\n]'
   */
  toPrettyJson(): string {
    return serializing.toJson(this, '    ') as string;
  }

  /**
   * As `toArray`, with each item that has a `toJSON` method replaced by its result.
   * @example
   * collect([new Date(0)]).jsonSerialize(); // => ['1970-01-01T00:00:00.000Z']
   */
  jsonSerialize(): Native<K, unknown> {
    return serializing.toPlain(storeOf(this), serializing.toJsonValue) as Native<K, unknown>;
  }

  /**
   * Gives `JSON.stringify` the items.
   * @example
   * JSON.stringify({ ids: collect([1, 2]) }); // => '{"ids":[1,2]}'
   */
  toJSON(): Native<K, unknown> {
    return serializing.toPlain(storeOf(this), serializing.forStringify) as Native<K, unknown>;
  }

  /**
   * The same as `toJson`.
   * @example
   * `${collect([1, 2])}`; // => '[1,2]'
   */
  toString(): string {
    return this.toJson();
  }

  /**
   * Copies the items into a base `Collection`, whatever this one's class.
   * @example
   * listOf('a', 'b').collect().flip().all(); // => { a: 0, b: 1 }
   */
  collect(): Collection<K, V> {
    return new Collection<K, V>(this);
  }

  /**
   * The same as `collect`.
   * @example
   * listOf(1, 2).toBase().skip(1).all(); // => { 1: 2 }
   */
  toBase(): Collection<K, V> {
    return new Collection<K, V>(this);
  }

  /**
   * Gives a `LazyCollection` of the items as they are now, whose methods do no work until a result is asked for.
   * @example
   * collect([1, 2, 3]).lazy().map((n) => n * 2).first(); // => 2
   */
  lazy(): LazyCollection<K, V> {
    return new LazyCollection<K, V>(this);
  }

  /**
   * Logs the items, followed by any arguments, and carries on.
   * @example
   * collect([1]).dump().count(); // => 1
   */
  dump(...args: unknown[]): this {
    console.log(this.all(), ...args);
    return this;
  }

  /**
   * Logs the items, followed by any arguments, and stops the program by throwing.
   * @example
   * collect([1]).dd(); // throws Error
   */
  dd(...args: unknown[]): never {
    this.dump(...args);
    throw new Error('Stopped by dd().');
  }

  // Reading items

  /**
   * Counts the items.
   * @example
   * collect(['a', 'b']).count(); // => 2
   */
  count(): number {
    return sizeOf(storeOf(this));
  }

  /**
   * Tells whether there are no items.
   * @example
   * collect([]).isEmpty(); // => true
   */
  isEmpty(): boolean {
    return sizeOf(storeOf(this)) === 0;
  }

  /**
   * Tells whether there are any items.
   * @example
   * collect([0]).isNotEmpty(); // => true
   */
  isNotEmpty(): boolean {
    return !this.isEmpty();
  }

  /**
   * Gives the item under a key, or else the default, which is null unless given.
   * @example
   * collect({ a: 1 }).get('a'); // => 1
   * collect({ a: 1 }).get('b', () => 0); // => 0
   */
  get(key: Key | null | undefined): V | null;
  get<D>(key: Key | null | undefined, fallback: Fallback<D>): V | D;
  get(key: unknown, fallback?: unknown): unknown {
    return itemOr(this, positionOf(storeOf(this), key), fallback);
  }

  /**
   * Gives the item under a key, or null.
   * @example
   * collect(['a']).offsetGet(0); // => 'a'
   */
  offsetGet(key: Key): V | null {
    return this.get(key);
  }

  /**
   * Tells whether a key holds something other than null or undefined.
   * @example
   * collect({ a: null }).offsetExists('a'); // => false
   */
  offsetExists(key: Key): boolean {
    return !isAbsent(this.get(key));
  }

  /**
   * Tells whether all the keys are there.
   * @example
   * collect({ a: 1, b: null }).has('a', 'b'); // => true
   */
  has(...keys: KeyList): boolean {
    return readKeys(keys).every((key) => positionOf(storeOf(this), key) >= 0);
  }

  /**
   * Tells whether any of the keys is there.
   * @example
   * collect({ a: 1 }).hasAny(['a', 'z']); // => true
   */
  hasAny(...keys: KeyList): boolean {
    return readKeys(keys).some((key) => positionOf(storeOf(this), key) >= 0);
  }

  /**
   * Gives the first item, or the first that passes a test, or else the default.
   * @example
   * collect([1, 2, 3]).first((n) => n > 1); // => 2
   * collect([1]).first((n) => n > 1, 0); // => 0
   */
  first<S extends V>(guard: Guard<K, V, S>): S | null;
  first(test?: Callback<K, V> | null): V | null;
  first<S extends V, D>(guard: Guard<K, V, S>, fallback: Fallback<D>): S | D;
  first<D>(test: Callback<K, V> | null | undefined, fallback: Fallback<D>): V | D;
  first(test?: unknown, fallback?: unknown): unknown {
    return itemOr(this, isAbsent(test) ? 0 : find(this, test), fallback);
  }

  /**
   * Gives the last item, or the last that passes a test, or else the default.
   * @example
   * collect([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last<S extends V>(guard: Guard<K, V, S>): S | null;
  last(test?: Callback<K, V> | null): V | null;
  last<S extends V, D>(guard: Guard<K, V, S>, fallback: Fallback<D>): S | D;
  last<D>(test: Callback<K, V> | null | undefined, fallback: Fallback<D>): V | D;
  last(test?: unknown, fallback?: unknown): unknown {
    const store = storeOf(this);
    return itemOr(this, isAbsent(test) ? sizeOf(store) - 1 : selecting.findLastPosition(store, test as Test), fallback);
  }

  /**
   * Gives the first item that meets a condition, written as for `where`, or null.
   * @example
   * collect([{ n: 1 }, { n: 5 }]).firstWhere('n', '>', 2); // => { n: 5 }
   */
  firstWhere<S extends V>(guard: Guard<K, V, S>): S | null;
  firstWhere<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison): V | null;
  firstWhere(...condition: unknown[]): unknown {
    return itemOr(this, find(this, whereTest(condition)));
  }

  /**
   * Gives the first item, or the first that meets a condition, and throws if there is none.
   * @example
   * collect([1, 2]).firstOrFail((n) => n > 1); // => 2
   * collect([]).firstOrFail(); // throws ItemNotFoundError
   */
  firstOrFail<S extends V>(guard: Guard<K, V, S>): S;
  firstOrFail<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): V;
  firstOrFail(...condition: unknown[]): unknown {
    return itemOr(this, find(this, optionalTest(condition)), notFound);
  }

  /**
   * Gives the only item, or the only one that meets a condition, and throws if there are none or several.
   * @example
   * collect([{ id: 1 }, { id: 2 }]).sole('id', 2); // => { id: 2 }
   * collect([1, 2]).sole(); // throws MultipleItemsFoundError
   */
  sole<S extends V>(guard: Guard<K, V, S>): S;
  sole<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): V;
  sole(...condition: unknown[]): unknown {
    const { values } = selecting.filter(storeOf(this), optionalTest(condition));
    if (values.length > 1) throw new MultipleItemsFoundError(values.length);
    return values.length === 1 ? values[0] : notFound();
  }

  /**
   * Gives the value at a path in the first item that has the path, or else the default.
   * @example
   * collect([{ id: 1 }, { id: 2, geo: { city: 'Oslo' } }]).value('geo.city'); // => 'Oslo'
   */
  value<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  value<P extends keyof V>(key: P): OrNull<V[P]> | null;
  value<P extends string, D>(path: Path<V, P>, fallback: Fallback<D>): PathValue<V, P> | D;
  value<P extends keyof V, D>(key: P, fallback: Fallback<D>): OrNull<V[P]> | D;
  value(path: unknown, fallback?: unknown): unknown {
    const read = compilePath(path);
    const position = find(this, (item: unknown) => read(item) !== undefined);
    return position < 0 ? resolve(fallback) : read(valueAt(storeOf(this), position));
  }

  /**
   * Gives the key of the first item that equals a value or passes a test, or `false`.
   * @example
   * collect([4, 5]).search('5'); // => 1
   * collect([4, 5]).search('5', true); // => false
   */
  search(test: Callback<K, V>): K | false;
  search(value: Sought<V>, strict?: boolean): K | false;
  search(sought: unknown, strict?: boolean): unknown {
    const position = find(this, valueTest(sought, strict));
    return position >= 0 && keyAt(storeOf(this), position);
  }

  /**
   * Gives the item before the first that equals a value or passes a test, or null.
   * @example
   * collect(['a', 'b']).before('b'); // => 'a'
   */
  before(test: Callback<K, V>): V | null;
  before(value: Sought<V>, strict?: boolean): V | null;
  before(sought: unknown, strict?: boolean): unknown {
    return itemOr(this, find(this, valueTest(sought, strict)) - 1);
  }

  /**
   * Gives the item after the first that equals a value or passes a test, or null.
   * @example
   * collect(['a', 'b']).after('a'); // => 'b'
   */
  after(test: Callback<K, V>): V | null;
  after(value: Sought<V>, strict?: boolean): V | null;
  after(sought: unknown, strict?: boolean): unknown {
    return itemOr(this, find(this, valueTest(sought, strict)) + 1 || -1);
  }

  /**
   * Gives one item at random, or a collection of `count` distinct ones. Asking for more than there are throws.
   * @example
   * collect([7]).random(); // => 7
   * collect([1, 2, 3]).random(2).count(); // => 2
   */
  random(count?: null): V;
  random(count: number | ((collection: this) => number), preserveKeys?: false): SequentialCollection<V>;
  random(count: number | ((collection: this) => number), preserveKeys: boolean): Collection<K | number, V>;
  random(count?: unknown, preserveKeys = false): unknown {
    if (isAbsent(count)) {
      generating.checkAvailable(storeOf(this), 1);
      return valueAt(storeOf(this), Math.floor(Math.random() * this.count()));
    }
    const requested = isFunction(count) ? count(this) : count;
    const picked = generating.sample(storeOf(this), requested);
    return derive(this, preserveKeys ? picked : new Store(picked.values));
  }

  // Asking about items

  /**
   * Tells whether an item loosely equals a value, passes a test, or meets a condition written as for `where`.
   * @example
   * collect([1, 2]).contains('2'); // => true
   * collect([{ n: 1 }]).contains('n', '>', 1); // => false
   */
  contains(test: Callback<K, V>): boolean;
  contains(value: Sought<V>): boolean;
  contains<P extends string>(path: PathOrKey<V, P>, ...comparison: Exclude<Comparison, []>): boolean;
  contains(...condition: unknown[]): boolean {
    return find(this, containsTest(condition)) >= 0;
  }

  /**
   * The same as `contains`.
   * @example
   * collect([1, 2]).some((n) => n > 1); // => true
   */
  some(test: Callback<K, V>): boolean;
  some(value: Sought<V>): boolean;
  some<P extends string>(path: PathOrKey<V, P>, ...comparison: Exclude<Comparison, []>): boolean;
  some(...condition: unknown[]): boolean {
    return find(this, containsTest(condition)) >= 0;
  }

  /**
   * The opposite of `contains`.
   * @example
   * collect([1, 2]).doesntContain(3); // => true
   */
  doesntContain(test: Callback<K, V>): boolean;
  doesntContain(value: Sought<V>): boolean;
  doesntContain<P extends string>(path: PathOrKey<V, P>, ...comparison: Exclude<Comparison, []>): boolean;
  doesntContain(...condition: unknown[]): boolean {
    return find(this, containsTest(condition)) < 0;
  }

  /**
   * As `contains`, with strict equality.
   * @example
   * collect([1, 2]).containsStrict('2'); // => false
   */
  containsStrict(test: Callback<K, V>): boolean;
  containsStrict(value: Sought<V>): boolean;
  containsStrict<P extends string>(path: PathOrKey<V, P>, value: unknown): boolean;
  containsStrict(...condition: unknown[]): boolean {
    return find(this, containsTest(condition, true)) >= 0;
  }

  /**
   * The opposite of `containsStrict`.
   * @example
   * collect([1, 2]).doesntContainStrict('2'); // => true
   */
  doesntContainStrict(test: Callback<K, V>): boolean;
  doesntContainStrict(value: Sought<V>): boolean;
  doesntContainStrict<P extends string>(path: PathOrKey<V, P>, value: unknown): boolean;
  doesntContainStrict(...condition: unknown[]): boolean {
    return find(this, containsTest(condition, true)) < 0;
  }

  /**
   * Tells whether all the items meet a condition, written as for `where`. With no items, they do.
   * @example
   * collect([2, 4]).every((n) => n % 2 === 0); // => true
   */
  every<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison): boolean;
  every(...condition: unknown[]): boolean {
    return find(this, not(whereTest(condition))) < 0;
  }

  /**
   * Tells whether there is exactly one item, or exactly one that meets a condition.
   * @example
   * collect([1, 2]).hasSole((n) => n > 1); // => true
   */
  hasSole<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): boolean;
  hasSole(...condition: unknown[]): boolean {
    return selecting.countMatches(storeOf(this), optionalTest(condition), 2) === 1;
  }

  /**
   * Tells whether there are several items, or several that meet a condition.
   * @example
   * collect([{ n: 1 }, { n: 1 }]).hasMany('n', 1); // => true
   */
  hasMany<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison): boolean;
  hasMany(...condition: unknown[]): boolean {
    return selecting.countMatches(storeOf(this), optionalTest(condition), 2) === 2;
  }

  /**
   * As `hasSole`, with a callback at most.
   * @example
   * collect(['a']).containsOneItem(); // => true
   */
  containsOneItem(test?: Callback<K, V> | null): boolean {
    return this.hasSole(test);
  }

  /**
   * As `hasMany`, with a callback at most.
   * @example
   * collect(['a']).containsManyItems(); // => false
   */
  containsManyItems(test?: Callback<K, V> | null): boolean {
    return this.hasMany(test);
  }

  /**
   * Throws unless every item is of one of the types: a class, or a name such as `'string'`, `'int'` or `'array'`.
   * @example
   * collect([1, 2]).ensure('int').count(); // => 2
   * collect([1, 'a']).ensure('number'); // throws UnexpectedValueError
   */
  ensure<S extends TypeSpec>(types: S | readonly S[]): Collection<K, Ensured<V, S>>;
  ensure(types: unknown): unknown {
    typeChecks.ensure(storeOf(this), types);
    return this;
  }

  // Filtering

  /**
   * Keeps the items that pass a test. With no test, it drops falsy values and empty arrays and plain objects.
   * @example
   * collect([1, 2, 3]).filter((n) => n !== 2).all(); // => { 0: 1, 2: 3 }
   * collect(['0', '', null, []]).filter().all(); // => ['0']
   */
  filter<S extends V>(guard: Guard<K, V, S>): Collection<K, S>;
  filter(test?: BooleanConstructor | null): Collection<K, Truthy<V>>;
  filter(test: Callback<K, V> | null | undefined): this;
  filter(test?: unknown): unknown {
    return keep(this, test ?? isTruthy);
  }

  /**
   * Drops the items that pass a test or loosely equal a value. With no argument, it drops what `filter()` keeps.
   * @example
   * collect([1, 2, 3]).reject((n) => n > 2).all(); // => [1, 2]
   */
  reject<S extends V>(guard: Guard<K, V, S>): Collection<K, Exclude<V, S>>;
  reject(test: Callback<K, V>): this;
  reject(value?: Sought<V>): this;
  reject(...sought: unknown[]): unknown {
    return keep(this, sought.length === 0 ? isTruthy : valueTest(sought[0]), false);
  }

  /**
   * Keeps the items whose value at a path is truthy, loosely equals a value, or compares with it by an operator.
   * @example
   * collect([{ n: 1 }, { n: 5 }]).where('n', '1').all(); // => [{ n: 1 }]
   * collect([{ n: 1 }, { n: 5 }]).where('n', '>', 2).all(); // => { 1: { n: 5 } }
   */
  where<P extends string>(by: Selector<K, V, P> | null, ...comparison: Comparison): this;
  where(...condition: unknown[]): unknown {
    return keep(this, whereTest(condition));
  }

  /**
   * Keeps the items whose value at a path strictly equals a value.
   * @example
   * collect([{ n: 1 }, { n: '1' }]).whereStrict('n', 1).all(); // => [{ n: 1 }]
   */
  whereStrict<P extends string>(path: PathOrKey<V, P> | null, value: unknown): this {
    return keep(this, whereTest([path, '===', value]));
  }

  /**
   * Keeps the items that are null or undefined, or whose value at a path is.
   * @example
   * collect([{ n: null }, { n: 0 }]).whereNull('n').all(); // => [{ n: null }]
   */
  whereNull<P extends string>(path?: PathOrKey<V, P> | null): this {
    return keep(this, whereTest([path, '===', null]));
  }

  /**
   * Drops the items that are null or undefined, or whose value at a path is.
   * @example
   * collect([{ n: 0 }, { n: null }]).whereNotNull('n').all(); // => [{ n: 0 }]
   */
  whereNotNull(path?: null): Collection<K, NonNullable<V>>;
  whereNotNull<P extends string>(path: Path<V, P>): Collection<K, WithPresent<V, P>>;
  whereNotNull(key: keyof V): this;
  whereNotNull(path?: unknown): unknown {
    return keep(this, whereTest([path, '!==', null]));
  }

  /**
   * Keeps the items whose value at a path is among the given values.
   * @example
   * collect([{ id: 1 }, { id: 2 }]).whereIn('id', ['1', 3]).all(); // => [{ id: 1 }]
   */
  whereIn<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>, strict = false): this {
    return derive(this, sifting.whereIn(storeOf(this), path, values, strict, true));
  }

  /**
   * As `whereIn`, with strict equality.
   * @example
   * collect([{ id: 1 }]).whereInStrict('id', ['1']).all(); // => []
   */
  whereInStrict<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>): this {
    return derive(this, sifting.whereIn(storeOf(this), path, values, true, true));
  }

  /**
   * Drops the items whose value at a path is among the given values.
   * @example
   * collect([{ id: 1 }, { id: 2 }]).whereNotIn('id', [2]).all(); // => [{ id: 1 }]
   */
  whereNotIn<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>, strict = false): this {
    return derive(this, sifting.whereIn(storeOf(this), path, values, strict, false));
  }

  /**
   * As `whereNotIn`, with strict equality.
   * @example
   * collect([{ id: 1 }]).whereNotInStrict('id', ['1']).all(); // => [{ id: 1 }]
   */
  whereNotInStrict<P extends string>(path: PathOrKey<V, P> | null, values: Items<unknown>): this {
    return derive(this, sifting.whereIn(storeOf(this), path, values, true, false));
  }

  /**
   * Keeps the items whose value at a path lies in a range, ends included.
   * @example
   * collect([{ n: 2 }, { n: 9 }]).whereBetween('n', [2, 5]).all(); // => [{ n: 2 }]
   */
  whereBetween<P extends string>(path: PathOrKey<V, P> | null, range: Iterable<unknown>): this {
    return keep(this, betweenTest(path, range));
  }

  /**
   * Keeps the items whose value at a path lies outside a range.
   * @example
   * collect([{ n: 9 }, { n: 2 }]).whereNotBetween('n', [2, 5]).all(); // => [{ n: 9 }]
   */
  whereNotBetween<P extends string>(path: PathOrKey<V, P> | null, range: Iterable<unknown>): this {
    return keep(this, betweenTest(path, range, false));
  }

  /**
   * Keeps the instances of a class, or of any of several.
   * @example
   * collect([new Date(0), 'a']).whereInstanceOf(Date).all(); // => [new Date(0)]
   */
  whereInstanceOf<C extends Class>(classes: C | readonly C[]): Collection<K, InstanceType<C>> {
    return keep(this, typeChecks.instanceTest(classes));
  }

  /**
   * Keeps the items under the given keys, in the collection's order. Null keeps all.
   * @example
   * collect({ a: 1, b: 2 }).only('a').all(); // => { a: 1 }
   */
  only(...keys: KeyList): this {
    const wanted = readKeys(keys);
    return keep(this, isAbsent(keys[0]) ? () => true : keyTest(wanted));
  }

  /**
   * Drops the items under the given keys. A dot path drops a value from a copy of a nested item.
   * @example
   * collect({ a: 1, b: { c: 2, d: 3 } }).except('a', 'b.c').all(); // => { b: { d: 3 } }
   */
  except(...keys: KeyList): this {
    return derive(this, nesting.except(storeOf(this), isAbsent(keys[0]) ? [] : readKeys(keys)));
  }

  /**
   * Keeps the first of each set of loosely equal items, or of items with an equal value at a path or from a callback.
   * @example
   * collect([1, '1', 2]).unique().all(); // => { 0: 1, 2: 2 }
   */
  unique<P extends string>(by?: Selector<K, V, P> | null, strict = false): this {
    return derive(this, sifting.unique(storeOf(this), by, strict));
  }

  /**
   * As `unique`, with strict equality.
   * @example
   * collect([1, '1', 1]).uniqueStrict().all(); // => [1, '1']
   */
  uniqueStrict<P extends string>(by?: Selector<K, V, P> | null): this {
    return derive(this, sifting.unique(storeOf(this), by, true));
  }

  /**
   * Gives the repeats among the items, or among the values at a path or from a callback, under their keys.
   * @example
   * collect(['a', 'b', 'a']).duplicates().all(); // => { 2: 'a' }
   */
  duplicates(by?: null, strict?: boolean): this;
  duplicates<R>(by: Callback<K, V, R>, strict?: boolean): Collection<K, OrNull<R>>;
  duplicates<P extends string>(path: Path<V, P>, strict?: boolean): Collection<K, PathValue<V, P>>;
  duplicates<P extends keyof V>(key: P, strict?: boolean): Collection<K, OrNull<V[P]>>;
  duplicates(by?: unknown, strict = false): unknown {
    return derive(this, sifting.duplicates(storeOf(this), by, strict));
  }

  /**
   * As `duplicates`, with strict equality.
   * @example
   * collect([1, '1', 1]).duplicatesStrict().all(); // => { 2: 1 }
   */
  duplicatesStrict(by?: null): this;
  duplicatesStrict<R>(by: Callback<K, V, R>): Collection<K, OrNull<R>>;
  duplicatesStrict<P extends string>(path: Path<V, P>): Collection<K, PathValue<V, P>>;
  duplicatesStrict<P extends keyof V>(key: P): Collection<K, OrNull<V[P]>>;
  duplicatesStrict(by?: unknown): unknown {
    return derive(this, sifting.duplicates(storeOf(this), by, true));
  }

  // Comparing with other items

  /**
   * Keeps the items that loosely equal none of the others.
   * @example
   * collect([1, 2, 3]).diff([2]).all(); // => { 0: 1, 2: 3 }
   */
  diff(others: Items<Sought<V>>): this {
    return derive(this, sifting.among(storeOf(this), others, false));
  }

  /**
   * As `diff`, where two values are equal if a comparator gives 0.
   * @example
   * collect([1, -2]).diffUsing([2], (a, b) => Math.abs(a) - b).all(); // => [1]
   */
  diffUsing<I>(others: I, compare: Compare<V, ItemOf<I>>): this {
    return keep(this, not(sets.byValueUsing(others, compare)));
  }

  /**
   * Keeps the items that the others do not hold under the same key.
   * @example
   * collect({ a: 1, b: 2 }).diffAssoc({ a: 1, b: 3 }).all(); // => { b: 2 }
   */
  diffAssoc(others: object | null | undefined): this {
    return keep(this, not(sets.byEntry(others)));
  }

  /**
   * As `diffAssoc`, where two keys are equal if a comparator gives 0.
   * @example
   * collect({ a: 1, bb: 1 }).diffAssocUsing({ x: 1 }, (a, b) => a.length - b.length).all(); // => { bb: 1 }
   */
  diffAssocUsing<I>(others: I, compareKeys: Compare<K, KeyOf<I>>): this {
    return keep(this, not(sets.byEntryUsing(others, compareKeys)));
  }

  /**
   * Keeps the items whose keys the others lack.
   * @example
   * collect({ a: 1, b: 2 }).diffKeys({ a: 9 }).all(); // => { b: 2 }
   */
  diffKeys(others: object | null | undefined): this {
    return keep(this, not(sets.byKey(others)));
  }

  /**
   * As `diffKeys`, where two keys are equal if a comparator gives 0.
   * @example
   * collect({ a: 1, bb: 2 }).diffKeysUsing({ x: 9 }, (a, b) => a.length - b.length).all(); // => { bb: 2 }
   */
  diffKeysUsing<I>(others: I, compareKeys: Compare<K, KeyOf<I>>): this {
    return keep(this, not(sets.byKeyUsing(others, compareKeys)));
  }

  /**
   * Keeps the items that loosely equal one of the others.
   * @example
   * collect([1, 2, 3]).intersect([3, 1]).all(); // => { 0: 1, 2: 3 }
   */
  intersect(others: Items<Sought<V>>): this {
    return derive(this, sifting.among(storeOf(this), others, true));
  }

  /**
   * As `intersect`, where two values are equal if a comparator gives 0.
   * @example
   * collect([-2, 1]).intersectUsing([2], (a, b) => Math.abs(a) - b).all(); // => [-2]
   */
  intersectUsing<I>(others: I, compare: Compare<V, ItemOf<I>>): this {
    return keep(this, sets.byValueUsing(others, compare));
  }

  /**
   * Keeps the items that the others hold under the same key.
   * @example
   * collect({ a: 1, b: 2 }).intersectAssoc({ a: 1, b: 3 }).all(); // => { a: 1 }
   */
  intersectAssoc(others: object | null | undefined): this {
    return keep(this, sets.byEntry(others));
  }

  /**
   * As `intersectAssoc`, where two keys are equal if a comparator gives 0.
   * @example
   * collect({ a: 1, bb: 1 }).intersectAssocUsing({ x: 1 }, (a, b) => a.length - b.length).all(); // => { a: 1 }
   */
  intersectAssocUsing<I>(others: I, compareKeys: Compare<K, KeyOf<I>>): this {
    return keep(this, sets.byEntryUsing(others, compareKeys));
  }

  /**
   * Keeps the items whose keys the others have.
   * @example
   * collect({ a: 1, b: 2 }).intersectByKeys({ a: 9 }).all(); // => { a: 1 }
   */
  intersectByKeys(others: object | null | undefined): this {
    return keep(this, sets.byKey(others));
  }

  // Taking a stretch

  /**
   * Takes `length` items, or all, from an offset. A negative offset or length counts from the end.
   * @example
   * collect(['a', 'b', 'c']).slice(1, 1).all(); // => { 1: 'b' }
   */
  slice(offset: number, length?: number | null): this {
    return derive(this, selecting.slice(storeOf(this), offset, length));
  }

  /**
   * Takes the first `limit` items, or the last ones if it is negative.
   * @example
   * collect([1, 2, 3]).take(2).all(); // => [1, 2]
   * collect([1, 2, 3]).take(-1).all(); // => { 2: 3 }
   */
  take(limit: number): this {
    const count = toInteger(limit, 'The limit');
    return count < 0 ? this.slice(count) : this.slice(0, count);
  }

  /**
   * Drops the first `count` items.
   * @example
   * collect([1, 2, 3]).skip(2).all(); // => { 2: 3 }
   */
  skip(count: number): this {
    return this.slice(count);
  }

  /**
   * Takes one page of items. The first page is 1.
   * @example
   * collect([1, 2, 3]).forPage(2, 2).all(); // => { 2: 3 }
   */
  forPage(page: number, perPage: number): this {
    const size = toInteger(perPage, 'The page size');
    return this.slice(Math.max(0, (toInteger(page, 'The page') - 1) * size || 0), size);
  }

  /**
   * Takes items until one passes a test or strictly equals a value.
   * @example
   * collect([1, 2, 3]).takeUntil(3).all(); // => [1, 2]
   */
  takeUntil(test: Callback<K, V>): this;
  takeUntil(value: V): this;
  takeUntil(sought: unknown): unknown {
    return this.slice(0, selecting.countUntil(storeOf(this), valueTest(sought, true)));
  }

  /**
   * Takes items for as long as they pass a test or strictly equal a value.
   * @example
   * collect([1, 2, 1]).takeWhile((n) => n < 2).all(); // => [1]
   */
  takeWhile<S extends V>(guard: Guard<K, V, S>): Collection<K, S>;
  takeWhile(test: Callback<K, V>): this;
  takeWhile(value: V): this;
  takeWhile(sought: unknown): unknown {
    return this.slice(0, selecting.countUntil(storeOf(this), not(valueTest(sought, true))));
  }

  /**
   * Drops items until one passes a test or strictly equals a value.
   * @example
   * collect([1, 2, 3]).skipUntil(3).all(); // => { 2: 3 }
   */
  skipUntil(test: Callback<K, V>): this;
  skipUntil(value: V): this;
  skipUntil(sought: unknown): unknown {
    return this.slice(selecting.countUntil(storeOf(this), valueTest(sought, true)));
  }

  /**
   * Drops items for as long as they pass a test or strictly equal a value.
   * @example
   * collect([1, 2, 1]).skipWhile((n) => n < 2).all(); // => { 1: 2, 2: 1 }
   */
  skipWhile(test: Callback<K, V>): this;
  skipWhile(value: V): this;
  skipWhile(sought: unknown): unknown {
    return this.slice(selecting.countUntil(storeOf(this), not(valueTest(sought, true))));
  }

  /**
   * Takes every `step`th item, starting at an offset.
   * @example
   * collect(['a', 'b', 'c', 'd']).nth(2, 1).all(); // => ['b', 'd']
   */
  nth(step: number, offset = 0): SequentialCollection<V> {
    return derive(this, selecting.nth(storeOf(this), step, offset));
  }

  // Mapping

  /**
   * Gives the values under the keys 0..n-1.
   * @example
   * collect([1, 2, 3]).filter((n) => n > 1).values().all(); // => [2, 3]
   */
  values(): SequentialCollection<V> {
    return derive(this, readItems(this, true));
  }

  /**
   * Gives the keys.
   * @example
   * collect({ a: 1, b: 2 }).keys().all(); // => ['a', 'b']
   */
  keys(): SequentialCollection<K> {
    return derive(this, new Store(keysOf(storeOf(this)).slice()));
  }

  /**
   * Replaces each item by a callback's result, under the same key.
   * @example
   * collect({ a: 1 }).map((n, key) => key + n).all(); // => { a: 'a1' }
   */
  map<R>(callback: Callback<K, V, R>): Collection<K, R> {
    return derive(this, mapping.map(storeOf(this), callback as Test));
  }

  /**
   * Replaces each item by `new Class(item, key)`.
   * @example
   * collect([[1, 1]]).mapInto(Set).all(); // => [new Set([1])]
   */
  mapInto<R>(Class: new (value: V, key: K) => R): Collection<K, R> {
    checkCallback(Class);
    return this.map((value, key) => new Class(value, key));
  }

  /**
   * As `map`, with each item's parts as the callback's arguments and the key after them.
   * @example
   * collect([[1, 2], [3, 4]]).mapSpread((a, b) => a + b).all(); // => [3, 7]
   */
  mapSpread<R>(callback: (...parts: Spread<V, K>) => R): Collection<K, R> {
    return derive(this, mapping.map(storeOf(this), mapping.spreading(callback)));
  }

  /**
   * Maps each item to several, and collapses the results. A result that holds no items is dropped.
   * @example
   * collect([1, 2]).flatMap((n) => [n, -n]).all(); // => [1, -1, 2, -2]
   */
  flatMap<R>(callback: Callback<K, V, readonly R[]>): SequentialCollection<R>;
  flatMap<R>(callback: Callback<K, V, R>): Collection<CollapsedKey<R> | number, Collapsed<R>>;
  flatMap(callback: unknown): unknown {
    return derive(this, merging.merge(nesting.innerStores(mapping.mapValues(storeOf(this), callback as Test))));
  }

  /**
   * Gives the value at a path, or from a callback, for each item; null where it is missing. A second one gives the
   * keys.
   * @example
   * collect([{ geo: { city: 'Oslo' } }]).pluck('geo.city').all(); // => ['Oslo']
   * collect([{ id: 7, name: 'Ann' }]).pluck('name', 'id').all(); // => { 7: 'Ann' }
   */
  pluck<R>(value: Callback<K, V, R>, key?: null): SequentialCollection<OrNull<R>>;
  pluck<P extends string>(path: Path<V, P>, key?: null): SequentialCollection<PathValue<V, P>>;
  pluck<P extends keyof V>(property: P, key?: null): SequentialCollection<OrNull<V[P]>>;
  pluck<R, Q extends string>(value: Callback<K, V, R>, key: Selector<K, V, Q>): Collection<Key, OrNull<R>>;
  pluck<P extends string, Q extends string>(
    path: Path<V, P>,
    key: Path<V, Q>,
  ): Collection<KeyAt<V, Q>, PathValue<V, P>>;
  pluck<P extends string, Q extends string>(path: Path<V, P>, key: Selector<K, V, Q>): Collection<Key, PathValue<V, P>>;
  pluck<P extends keyof V, Q extends string>(property: P, key: Selector<K, V, Q>): Collection<Key, OrNull<V[P]>>;
  pluck(value: unknown, key?: unknown): unknown {
    const values = unboxed(mapping.pluck(storeOf(this), value));
    return derive(this, isAbsent(key) ? new Store(values) : grouping.keyBy(storeOf(this), key, values));
  }

  /**
   * Reduces each item to a plain object of the named properties.
   * @example
   * collect([{ id: 1, name: 'Ann', age: 30 }]).select('id', 'name').all(); // => [{ id: 1, name: 'Ann' }]
   */
  select<P extends keyof V>(...names: (P | readonly P[] | Marked<unknown, P>)[]): Collection<K, Pick<V, P>>;
  select<Names extends string>(
    names: string extends Names ? Names | Iterable<Names> : never,
  ): Collection<K, Partial<V>>;
  select(names: null): this;
  select(...names: unknown[]): unknown {
    const wanted = readKeys(names);
    return this.map((item) => (isAbsent(names[0]) ? item : mapping.selectFrom(item, wanted)));
  }

  /**
   * Copies a structure out of the items. `'*'` stands for every key. A missing key throws unless a default is given.
   * @example
   * collect({ a: { x: 1, y: 2 } }).extract({ '*': ['x'] }).all(); // => { a: { x: 1 } }
   * collect({ a: 1 }).extract(['a', 'b'], 0).all(); // => { a: 1, b: 0 }
   */
  extract<P extends keyof V & string>(structure: { readonly '*': readonly P[] }): Collection<K, Pick<V, P>>;
  extract(structure: readonly Key[]): this;
  extract(structure: Structure, fallback: (key: Key, source: unknown) => unknown): Collection<Key, unknown>;
  extract(structure: Structure, fallback?: unknown): Collection<Key, unknown>;
  extract(structure: unknown, ...fallback: unknown[]): unknown {
    return derive(this, arranging.extract(this, structure, fallback));
  }

  /**
   * Joins the items of the items into one collection, as `merge` would. An item that holds none is dropped.
   * @example
   * collect([[1], [2, 3]]).collapse().all(); // => [1, 2, 3]
   */
  collapse(): Collection<CollapsedKey<V> | number, Collapsed<V>> {
    return derive(this, merging.merge(nesting.innerStores(storeOf(this).values)));
  }

  /**
   * As `collapse`, but integer keys are kept too, so a later item replaces an earlier one.
   * @example
   * collect([['a', 'b'], ['c']]).collapseWithKeys().all(); // => ['c', 'b']
   */
  collapseWithKeys(): Collection<CollapsedKey<V> | number, Collapsed<V>> {
    return derive(this, merging.overlay(nesting.innerStores(storeOf(this).values)));
  }

  /**
   * Opens nested arrays, plain objects, Maps, Sets and collections, `depth` levels down or all the way.
   * @example
   * collect([1, [2, { a: [3] }]]).flatten().all(); // => [1, 2, 3]
   * collect([1, [2, [3]]]).flatten(1).all(); // => [1, 2, [3]]
   */
  flatten<Depth extends number = number>(depth?: Depth): SequentialCollection<Flattened<V, Depth>> {
    const levels = toInteger(depth ?? Infinity, 'The depth') || Infinity;
    return derive(this, new Store(nesting.flatten(storeOf(this).values, levels)));
  }

  /**
   * Flattens nested arrays and objects into one level whose keys are dot paths.
   * @example
   * collect({ a: { b: 1, c: [2] } }).dot().all(); // => { 'a.b': 1, 'a.c.0': 2 }
   */
  dot(depth = Infinity): Collection<Key, unknown> {
    return derive(this, nesting.dot(storeOf(this), toInteger(depth, 'The depth')));
  }

  /**
   * Expands keys that are dot paths into nested arrays and objects.
   * @example
   * collect({ 'a.b': 1, 'a.c.0': 2 }).undot().all(); // => { a: { b: 1, c: [2] } }
   */
  undot(): Collection<Key, unknown> {
    return derive(this, nesting.undot(storeOf(this)));
  }

  // Choosing keys

  /**
   * Swaps keys and values.
   * @example
   * collect(['a', 'b']).flip().all(); // => { a: 0, b: 1 }
   */
  flip(): Collection<KeyFrom<V>, K> {
    return derive(this, grouping.flip(storeOf(this)));
  }

  /**
   * Uses the items as keys for as many values.
   * @example
   * collect(['a', 'b']).combine([1, 2]).all(); // => { a: 1, b: 2 }
   */
  combine<I>(values: I): Collection<KeyFrom<V>, ItemOf<I>> {
    return derive(this, grouping.combine(storeOf(this).values, viewValues(values)));
  }

  /**
   * Keys the items by the value at a path or from a callback. Of items with the same key, the last stays.
   * @example
   * collect([{ id: 'a' }, { id: 'b' }]).keyBy('id').all(); // => { a: { id: 'a' }, b: { id: 'b' } }
   */
  keyBy<R>(by: Callback<K, V, R>): Collection<ToKey<R>, V>;
  keyBy<P extends string>(path: Path<V, P>): Collection<KeyAt<V, P>, V>;
  keyBy<P extends keyof V>(key: P): Collection<KeyFrom<V[P]>, V>;
  keyBy(by: unknown): unknown {
    return derive(this, grouping.keyBy(storeOf(this), by));
  }

  /**
   * Groups the items by the value at a path or from a callback. An array of these groups on several levels.
   * @example
   * collect([1, 2, 3]).groupBy((n) => (n % 2 ? 'odd' : 'even')).toArray(); // => { odd: [1, 3], even: [2] }
   */
  groupBy<R>(by: Callback<K, V, R>, preserveKeys?: false): Collection<GroupKey<R>, SequentialCollection<V>>;
  groupBy<P extends string>(
    path: Path<V, P>,
    preserveKeys?: false,
  ): Collection<GroupKey<PathValue<V, P>>, SequentialCollection<V>>;
  groupBy<P extends keyof V>(key: P, preserveKeys?: false): Collection<GroupKey<V[P]>, SequentialCollection<V>>;
  groupBy<P extends string>(
    by: Selector<K, V, P> | readonly [Selector<K, V, P>],
    preserveKeys?: boolean,
  ): Collection<Key, Collection<K | number, V>>;
  groupBy<P extends string, Q extends string>(
    levels: readonly [Selector<K, V, P>, Selector<K | number, V, Q>],
    preserveKeys?: boolean,
  ): Collection<Key, Collection<Key, Collection<K | number, V>>>;
  groupBy<P extends string>(
    levels: readonly Selector<K | number, V, P>[],
    preserveKeys?: boolean,
  ): Collection<Key, Collection>;
  groupBy(by: unknown, preserveKeys = false): unknown {
    const [level, ...deeper]: unknown[] = Array.isArray(by) ? by : [by];
    const groups = mapping.map(grouping.groupBy(storeOf(this), level, preserveKeys), (store) => {
      const group = derive<Collection>(this, store as Store);
      return deeper.length > 0 ? group.groupBy(deeper as string[], preserveKeys) : group;
    });
    return derive(this, groups);
  }

  /**
   * Counts how often each item occurs, or each value at a path or from a callback.
   * @example
   * collect(['a', 'b', 'a']).countBy().all(); // => { a: 2, b: 1 }
   */
  countBy(by?: null): Collection<KeyFrom<V>, number>;
  countBy<R>(by: Callback<K, V, R>): Collection<ToKey<R>, number>;
  countBy<P extends string>(path: Path<V, P>): Collection<KeyAt<V, P>, number>;
  countBy<P extends keyof V>(key: P): Collection<KeyFrom<V[P]>, number>;
  countBy(by?: unknown): unknown {
    return derive(this, grouping.countBy(storeOf(this), by));
  }

  /**
   * Builds a collection from the objects or Maps that a callback returns.
   * @example
   * collect(['a', 'b']).mapWithKeys((name, i) => ({ [name]: i })).all(); // => { a: 0, b: 1 }
   */
  mapWithKeys<R extends object>(callback: Callback<K, V, R>): Collection<KeyOf<R>, ItemOf<R>> {
    return derive(this, grouping.mapWithKeys(storeOf(this), callback as Test));
  }

  /**
   * Gathers into arrays, by key, the one-entry objects that a callback returns.
   * @example
   * collect(['ab', 'ac']).mapToDictionary((s) => ({ [s[0]]: s[1] })).all(); // => { a: ['b', 'c'] }
   */
  mapToDictionary<R extends object>(callback: Callback<K, V, R>): Collection<KeyOf<R>, ItemOf<R>[]> {
    return derive(this, grouping.mapToDictionary(storeOf(this), callback as Test));
  }

  /**
   * As `mapToDictionary`, with collections in place of arrays.
   * @example
   * collect(['ab', 'ac']).mapToGroups((s) => ({ [s[0]]: s[1] })).toArray(); // => { a: ['b', 'c'] }
   */
  mapToGroups<R extends object>(callback: Callback<K, V, R>): Collection<KeyOf<R>, SequentialCollection<ItemOf<R>>> {
    const groups = grouping.mapToDictionary(storeOf(this), callback as Test);
    return derive(
      this,
      mapping.map(groups, (values) => derive(this, new Store(values as unknown[]))),
    );
  }

  // Cutting into parts

  /**
   * Cuts the items into collections of `size`; the last may be shorter. A size under 1 gives none.
   * @example
   * collect([1, 2, 3]).chunk(2).toArray(); // => [[1, 2], { 2: 3 }]
   */
  chunk(size: number, preserveKeys?: true): SequentialCollection<this>;
  chunk(size: number, preserveKeys: false): SequentialCollection<SequentialCollection<V>>;
  chunk(size: number, preserveKeys: boolean): SequentialCollection<Collection<K | number, V>>;
  chunk(size: number, preserveKeys = true): unknown {
    return nest(this, chunking.chunk(storeOf(this), size, preserveKeys));
  }

  /**
   * Starts a new chunk wherever a callback, which also gets the current chunk, gives false.
   * @example
   * collect([1, 1, 2]).chunkWhile((n, _, chunk) => n === chunk.last()).toArray(); // => [[1, 1], { 2: 2 }]
   */
  chunkWhile(callback: (value: V, key: K, chunk: this) => unknown): SequentialCollection<this> {
    checkCallback(callback);
    const chunks: this[] = [];
    for (const [key, value] of this.entries()) {
      let chunk = chunks.at(-1);
      if (!chunk || !callback(value, key, chunk)) chunks.push((chunk = derive<this>(this, new Store([]))));
      mutation.setItem(holderOf(chunk), key, value);
    }
    return derive(this, new Store(chunks));
  }

  /**
   * Gives each run of `size` neighbouring items, moving on by `step`.
   * @example
   * collect([1, 2, 3]).sliding().toArray(); // => [[1, 2], { 1: 2, 2: 3 }]
   */
  sliding(size = 2, step = 1): SequentialCollection<this> {
    return nest(this, chunking.sliding(storeOf(this), size, step));
  }

  /**
   * Cuts the items into a number of groups of nearly equal size.
   * @example
   * collect([1, 2, 3, 4]).split(3).toArray(); // => [[1, 2], [3], [4]]
   */
  split(numberOfGroups: number): SequentialCollection<this> {
    return nest(this, chunking.split(storeOf(this), numberOfGroups));
  }

  /**
   * Cuts the items into a number of groups at most, filling each before the next.
   * @example
   * collect([1, 2, 3, 4]).splitIn(3).toArray(); // => [[1, 2], { 2: 3, 3: 4 }]
   */
  splitIn(numberOfGroups: number): SequentialCollection<this> {
    return nest(this, chunking.splitIn(storeOf(this), numberOfGroups));
  }

  /**
   * Gives two collections: the items that meet a condition, written as for `where`, and the rest.
   * @example
   * collect([1, 2, 3]).partition((n) => n < 3).toArray(); // => [[1, 2], { 2: 3 }]
   */
  partition<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison): SequentialCollection<this>;
  partition(...condition: unknown[]): unknown {
    return nest(this, chunking.partition(storeOf(this), whereTest(condition)));
  }

  // Adding other items

  /**
   * Adds more items. Integer keys count from 0 again, and a string key replaces the item that had it.
   * @example
   * collect([1]).merge([2]).all(); // => [1, 2]
   * collect({ a: 1, b: 2 }).merge({ a: 3 }).all(); // => { a: 3, b: 2 }
   */
  merge(items: SameItems<K, V>): this;
  merge<I>(items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  merge(items: unknown): unknown {
    return derive(this, merging.merge([storeOf(this), viewItems(items)]));
  }

  /**
   * As `merge`, but the values under a shared string key are merged too.
   * @example
   * collect({ a: 1, b: [2] }).mergeRecursive({ a: 3, b: [4] }).all(); // => { a: [1, 3], b: [2, 4] }
   */
  mergeRecursive(this: Marked<number, unknown>, items: Sequence<V>): this;
  mergeRecursive(items: unknown): Collection<Key, unknown>;
  mergeRecursive(items: unknown): unknown {
    return derive(this, nesting.mergeRecursive(storeOf(this), viewItems(items)));
  }

  /**
   * Appends the values of other items, under the next integer keys.
   * @example
   * collect({ a: 1 }).concat({ a: 2 }).all(); // => { a: 1, 0: 2 }
   */
  concat(this: Marked<number, unknown>, items: Items<V>): this;
  concat<I>(items: I): Collection<K | number, V | ItemOf<I>>;
  concat(items: unknown): unknown {
    const result = { '~store': copyOf(storeOf(this)) };
    mutation.appendAll(result, viewValues(items));
    return derive(this, result['~store']);
  }

  /**
   * Adds the items whose keys are not yet taken.
   * @example
   * collect({ a: 1 }).union({ a: 9, b: 2 }).all(); // => { a: 1, b: 2 }
   */
  union(items: SameItems<K, V>): this;
  union<I>(items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  union(items: unknown): unknown {
    return derive(this, merging.overlay([storeOf(this), viewItems(items)], merging.takeEarlier));
  }

  /**
   * Replaces items key by key, integer keys included, and adds those with new keys.
   * @example
   * collect(['a', 'b']).replace({ 1: 'z' }).all(); // => ['a', 'z']
   */
  replace(items: SameItems<K, V>): this;
  replace<I>(items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  replace(items: unknown): unknown {
    return derive(this, merging.overlay([storeOf(this), viewItems(items)]));
  }

  /**
   * As `replace`, going into nested arrays and objects.
   * @example
   * collect({ a: { x: 1, y: 2 } }).replaceRecursive({ a: { y: 3 } }).all(); // => { a: { x: 1, y: 3 } }
   */
  replaceRecursive(items: SameItems<K, V>): this;
  replaceRecursive<I>(items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  replaceRecursive(items: unknown): unknown {
    return derive(this, nesting.replaceRecursive(storeOf(this), viewItems(items)));
  }

  /**
   * As `insertBefore`, on a copy.
   * @example
   * collect([1, 3]).mergeInBefore(3, [2]).all(); // => [1, 2, 3]
   */
  mergeInBefore<I>(test: Callback<K, V>, items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  mergeInBefore<I>(value: Sought<V>, items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  mergeInBefore(anchor: unknown, items: unknown): unknown {
    return derive(this, arranging.insertNear(storeOf(this), anchor, items, 0));
  }

  /**
   * As `insertAfter`, on a copy.
   * @example
   * collect([1, 3]).mergeInAfter(1, [2]).all(); // => [1, 2, 3]
   */
  mergeInAfter<I>(test: Callback<K, V>, items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  mergeInAfter<I>(value: Sought<V>, items: I): Collection<K | KeyOf<I>, V | ItemOf<I>>;
  mergeInAfter(anchor: unknown, items: unknown): unknown {
    return derive(this, arranging.insertNear(storeOf(this), anchor, items, 1));
  }

  /**
   * Fills up to `size` items with a value: at the end, or at the front if the size is negative.
   * @example
   * collect([1]).pad(-3, 0).all(); // => [0, 0, 1]
   */
  pad<U = V>(size: number, value: U): Collection<K | number, V | U> {
    return derive(this, merging.pad(storeOf(this), size, value));
  }

  /**
   * Repeats the values a number of times.
   * @example
   * collect([1, 2]).multiply(2).all(); // => [1, 2, 1, 2]
   */
  multiply(times: number): SequentialCollection<V> {
    return derive(this, merging.multiply(storeOf(this), times));
  }

  /**
   * Gives a collection for each position, of the values there in this and the other inputs; null where one has ended.
   * @example
   * collect([1, 2]).zip(['a']).toArray(); // => [[1, 'a'], [2, null]]
   */
  zip<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): SequentialCollection<SequentialCollection<V | ItemOf<Inputs[number]> | null>> {
    return nest(
      this,
      merging.zip([this, ...inputs].map(viewValues)).map((row) => new Store(row)),
    );
  }

  /**
   * Gives an array for every way to take one value from this and one from each other input.
   * @example
   * collect([1, 2]).crossJoin(['a']).all(); // => [[1, 'a'], [2, 'a']]
   */
  crossJoin<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): SequentialCollection<[V, ...{ [N in keyof Inputs]: ItemOf<Inputs[N]> }]> {
    return derive(this, new Store(merging.crossJoin([this, ...inputs].map(viewValues))));
  }

  // Ordering

  /**
   * Sorts the items, with a comparator or options if given. They keep their keys, and ties keep their order.
   * @example
   * collect([10, 9, 1]).sort().values().all(); // => [1, 9, 10]
   * collect(['a10', 'a9']).sort({ natural: true }).values().all(); // => ['a9', 'a10']
   */
  sort(how?: Compare<V> | SortOptions | null): this {
    return derive(this, sorting.sortOn(storeOf(this), storeOf(this).values, how));
  }

  /**
   * As `sort`, from the greatest down.
   * @example
   * collect([1, 3, 2]).sortDesc().values().all(); // => [3, 2, 1]
   */
  sortDesc(options?: SortOptions | null): this {
    return derive(this, sorting.sortOn(storeOf(this), storeOf(this).values, options, true));
  }

  /**
   * Sorts by the value at a path or from a callback, or by a list of paths, `[path, 'desc']` pairs and comparators.
   * @example
   * collect([{ n: null }, { n: 2 }]).sortBy('n', { nulls: 'last' }).pluck('n').all(); // => [2, null]
   * collect([{ a: 1, b: 1 }, { a: 1, b: 2 }]).sortBy(['a', ['b', 'desc']]).pluck('b').all(); // => [2, 1]
   */
  sortBy<P extends string>(by: SortSelector<K, V, P>, options?: SortOptions | null, descending = false): this {
    return derive(this, sorting.sortBy(storeOf(this), by, options, descending));
  }

  /**
   * As `sortBy`, from the greatest down.
   * @example
   * collect(['a', 'ccc', 'bb']).sortByDesc('length').values().all(); // => ['ccc', 'bb', 'a']
   */
  sortByDesc<P extends string>(by: SortSelector<K, V, P>, options?: SortOptions | null): this {
    return derive(this, sorting.sortBy(storeOf(this), by, options, true));
  }

  /**
   * Sorts the items by their keys.
   * @example
   * collect({ b: 1, a: 2 }).sortKeys().keys().all(); // => ['a', 'b']
   */
  sortKeys(options?: SortOptions | null, descending = false): this {
    return derive(this, sorting.sortKeys(storeOf(this), options, descending));
  }

  /**
   * As `sortKeys`, from the greatest down.
   * @example
   * collect({ a: 1, b: 2 }).sortKeysDesc().keys().all(); // => ['b', 'a']
   */
  sortKeysDesc(options?: SortOptions | null): this {
    return this.sortKeys(options, true);
  }

  /**
   * Sorts the items by their keys, with a comparator.
   * @example
   * collect({ bb: 1, a: 2 }).sortKeysUsing((a, b) => a.length - b.length).keys().all(); // => ['a', 'bb']
   */
  sortKeysUsing(compare: Compare<K>): this {
    return derive(this, sorting.sortKeys(storeOf(this), checkCallback(compare)));
  }

  /**
   * Reverses the order. The items keep their keys.
   * @example
   * collect(['a', 'b']).reverse().toJson(); // => '{"1":"b","0":"a"}'
   */
  reverse(): this {
    return derive(this, selecting.reverse(storeOf(this)));
  }

  /**
   * Gives the values in a random order, drawn from `Math.random`.
   * @example
   * collect([1, 2, 3]).shuffle().sum(); // => 6
   */
  shuffle(): SequentialCollection<V> {
    return derive(this, new Store(generating.shuffle(storeOf(this).values.slice())));
  }

  /**
   * Puts the items in the order in which their keys, or a mapper's results, are listed. `mode` says what becomes of
   * the others: `'append'`, `'prepend'`, `'discard'`, `'throw'` or `'partition'`.
   * @example
   * collect(['a', 'b', 'c']).rearrange([2, 0]).all(); // => ['c', 'a', 'b']
   * collect(['a', 'b', 'c']).rearrange(['c', 'b'], 'discard', (s) => s).all(); // => ['c', 'b']
   */
  rearrange(order: Iterable<unknown>, mode?: RearrangeMode | null, mapper?: Callback<K, V> | null): this;
  rearrange(
    order: Iterable<unknown>,
    mode: 'partition',
    mapper?: Callback<K, V> | null,
  ): Collection<'rearranged' | 'unarrangeable', this>;
  rearrange(order: unknown, mode?: string | null, mapper?: unknown): unknown {
    const [named, others] = arranging.rearrange(storeOf(this), order, mode ?? 'append', mapper as Test);
    if (mode === 'partition') {
      return derive(this, new Store([derive(this, named), derive(this, others)], ['rearranged', 'unarrangeable']));
    }
    return derive(
      this,
      mode === 'discard' ? named : merging.merge(mode === 'prepend' ? [others, named] : [named, others]),
    );
  }

  // Reducing to one value

  /**
   * Adds up the items, or the values at a path or from a callback. Numeric text counts, and null is 0.
   * @example
   * collect([{ a: { b: 1 } }, { a: { b: 2 } }]).sum('a.b'); // => 3
   */
  sum<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions): number {
    return aggregates.sum(storeOf(this), by, options);
  }

  /**
   * Gives the mean of the items, or of the values at a path or from a callback. Nulls are skipped; none gives null.
   * @example
   * collect([1, null, 2]).avg(); // => 1.5
   */
  avg<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions): number | null {
    return aggregates.average(storeOf(this), by, options);
  }

  /**
   * The same as `avg`.
   * @example
   * collect([1, 2]).average(); // => 1.5
   */
  average<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions): number | null {
    return aggregates.average(storeOf(this), by, options);
  }

  /**
   * Gives the middle number, or the mean of the middle two. Nulls are skipped; none gives null.
   * @example
   * collect([9, 1, 5]).median(); // => 5
   */
  median<P extends string>(by?: Selector<K, V, P> | null): number | null {
    return aggregates.median(storeOf(this), by);
  }

  /**
   * Gives the most frequent values, in the order first seen. Nulls are skipped; none gives null.
   * @example
   * collect([1, 2, 2, 3, 3]).mode(); // => [2, 3]
   */
  mode(by?: null): NonNullable<V>[] | null;
  mode<R>(by: Callback<K, V, R>): NonNullable<R>[] | null;
  mode<P extends string>(path: Path<V, P>): NonNullable<PathValue<V, P>>[] | null;
  mode<P extends keyof V>(key: P): NonNullable<V[P]>[] | null;
  mode(by?: unknown): unknown {
    return aggregates.mode(storeOf(this), by);
  }

  /**
   * Gives the least of the items, or of the values at a path or from a callback. Nulls are skipped; none gives null.
   * @example
   * collect([{ n: 2 }, { n: 1 }]).min('n'); // => 1
   */
  min(by?: null): NonNullable<V> | null;
  min<R>(by: Callback<K, V, R>): NonNullable<R> | null;
  min<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  min<P extends keyof V>(key: P): NonNullable<V[P]> | null;
  min(by?: unknown): unknown {
    return aggregates.extreme(storeOf(this), by, -1);
  }

  /**
   * Gives the greatest of the items, or of the values at a path or from a callback. Nulls are skipped; none gives
   * null.
   * @example
   * collect([2, 10]).max(); // => 10
   */
  max(by?: null): NonNullable<V> | null;
  max<R>(by: Callback<K, V, R>): NonNullable<R> | null;
  max<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  max<P extends keyof V>(key: P): NonNullable<V[P]> | null;
  max(by?: unknown): unknown {
    return aggregates.extreme(storeOf(this), by, 1);
  }

  /**
   * Gives the share of the items that pass a test, from 0 to 100, rounded to `precision` places. None gives null.
   * @example
   * collect([1, 2, 3]).percentage((n) => n > 1); // => 66.67
   */
  percentage(test: Callback<K, V>, precision = 2): number | null {
    return aggregates.percentage(storeOf(this), test as Test, precision);
  }

  /**
   * Joins the items into text with a glue. For records, give a path or a callback first and the glue second.
   * @example
   * collect([1, 2]).implode('-'); // => '1-2'
   * collect([{ n: 'a' }, { n: 'b' }]).implode('n', ', '); // => 'a, b'
   */
  implode(glue?: string): string;
  implode<P extends string>(by: Selector<K, V, P>, glue?: string | null): string;
  implode(first?: unknown, glue?: string | null): string {
    return aggregates.implode(storeOf(this), first, glue);
  }

  /**
   * Joins the items into text, with another glue before the last one if given.
   * @example
   * collect(['a', 'b', 'c']).join(', ', ' and '); // => 'a, b and c'
   */
  join(glue: string, finalGlue = ''): string {
    return aggregates.join(storeOf(this), glue, finalGlue);
  }

  /**
   * Folds the items into one value. The callback gets the result so far, which starts as `initial` or null.
   * @example
   * collect([1, 2, 3]).reduce((total, n) => total + n, 10); // => 16
   */
  reduce<R>(callback: (carried: R, value: V, key: K) => R, initial: R): R;
  reduce<R = V>(callback: (carried: Same<R> | null, value: V, key: K) => R): R | null;
  reduce(callback: unknown, initial: unknown = null): unknown {
    return mapping.reduce(storeOf(this), callback as AnyFunction, initial);
  }

  /**
   * The same as `reduce`.
   * @example
   * collect({ a: 1, b: 2 }).reduceWithKeys((text, n, key) => text + key + n, ''); // => 'a1b2'
   */
  reduceWithKeys<R>(callback: (carried: R, value: V, key: K) => R, initial: R): R;
  reduceWithKeys<R = V>(callback: (carried: Same<R> | null, value: V, key: K) => R): R | null;
  reduceWithKeys(callback: unknown, initial: unknown = null): unknown {
    return mapping.reduce(storeOf(this), callback as AnyFunction, initial);
  }

  /**
   * Hands a value to a callback with each item, for the callback to change it, and then gives that value.
   * @example
   * collect([1, 2]).reduceInto({ total: 0 }, (sums, n) => (sums.total += n)); // => { total: 3 }
   */
  reduceInto<R>(initial: R, callback: (target: R, value: V, key: K) => unknown): R {
    checkCallback(callback);
    this.each((value, key) => void callback(initial, value, key));
    return initial;
  }

  /**
   * Folds the items into several values, which the callback gets as arguments and returns as an array.
   * @example
   * collect([2, 3]).reduceSpread((sum, product, n) => [sum + n, product * n], 0, 1); // => [5, 6]
   */
  reduceSpread<Carried extends unknown[]>(
    callback: (...args: [...Same<Carried>, value: V, key: K]) => [...Same<Carried>],
    ...initial: Carried
  ): Carried {
    return mapping.reduceSpread(storeOf(this), callback as unknown as AnyFunction, initial) as Carried;
  }

  // Running callbacks

  /**
   * Calls back for each item, until the callback returns `false`.
   * @example
   * collect([1, 2]).each((n) => n < 1).count(); // => 2
   */
  each(callback: Callback<K, V>): this {
    mapping.each(storeOf(this), callback as Test);
    return this;
  }

  /**
   * As `each`, with each item's parts as the callback's arguments and the key after them.
   * @example
   * collect([[1, 2]]).eachSpread((a, b) => a < b).count(); // => 1
   */
  eachSpread(callback: (...parts: Spread<V, K>) => unknown): this {
    return this.each(mapping.spreading(callback));
  }

  /**
   * Hands the collection to a callback, and carries on with the collection.
   * @example
   * collect([1]).tap((numbers) => numbers.push(2)).all(); // => [1, 2]
   */
  tap(callback: (collection: this) => unknown): this {
    checkCallback(callback)(this);
    return this;
  }

  /**
   * Hands the collection to a callback, and gives its result.
   * @example
   * collect([1, 2]).pipe((numbers) => numbers.sum()); // => 3
   */
  pipe<R>(callback: (collection: this) => R): R {
    return checkCallback(callback)(this);
  }

  /**
   * Gives `new Class(collection)`.
   * @example
   * collect([1, 1]).pipeInto(Set); // => new Set([1])
   */
  pipeInto<R>(Class: new (collection: this) => R): R {
    return new (checkCallback(Class))(this);
  }

  /**
   * Hands the collection to the first callback, its result to the second, and so on.
   * @example
   * collect([1, 2]).pipeThrough([(numbers) => numbers.sum(), (sum) => sum * 2]); // => 6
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
   * collect([1, 2]).when(true, (numbers) => numbers.take(1)).all(); // => [1]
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
   * collect([1, 2]).unless(false, (numbers) => numbers.take(1)).all(); // => [1]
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
   * collect([1]).whenNotEmpty((numbers) => numbers.push(2)).all(); // => [1, 2]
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
   * collect([1]).unlessEmpty((numbers) => numbers.push(2)).all(); // => [1, 2]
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
   * collect([1]).unlessNotEmpty((numbers) => numbers.push(2)).all(); // => [1]
   */
  unlessNotEmpty<R, D = never>(
    callback: (collection: this) => R,
    otherwise?: ((collection: this) => D) | null,
  ): Outcome<this, R | D> {
    return branch(this, this.isEmpty(), true, callback, otherwise);
  }

  // Waiting for callbacks

  /**
   * As `map`, waiting for each result. The items keep their order and keys. After a rejection no further call starts.
   * @example
   * (await collect({ a: 1 }).mapAsync(async (n) => n * 2, { concurrency: 4 })).all(); // => { a: 2 }
   */
  async mapAsync<R>(callback: Callback<K, V, R>, options?: AsyncOptions): Promise<Collection<K, Awaited<R>>> {
    return derive(this, await awaiting.map(storeOf(this), callback as Test, options));
  }

  /**
   * As `filter`, waiting for each answer. The items keep their order. After a rejection no further call starts.
   * @example
   * (await collect([1, 2, 3]).filterAsync(async (n) => n !== 2)).values().all(); // => [1, 3]
   */
  async filterAsync(test: Callback<K, V>, options?: AsyncOptions): Promise<this> {
    return derive(this, await awaiting.filter(storeOf(this), test as Test, options));
  }

  /**
   * As `each`, waiting for every call. After a rejection, or a result of `false`, no further call starts. The calls all
   * start at once unless `concurrency` limits them, so give 1 to run them in turn.
   * @example
   * const sent: number[] = [];
   * await collect([1, 2]).eachAsync(async (n) => sent.push(n), { concurrency: 1 });
   * sent; // => [1, 2]
   */
  async eachAsync(callback: Callback<K, V>, options?: AsyncOptions): Promise<this> {
    await awaiting.each(storeOf(this), callback as Test, options);
    return this;
  }

  // Changing the collection in place

  /**
   * Appends values in place, each under the greatest integer key plus one.
   * @example
   * collect([1]).push(2, 3).all(); // => [1, 2, 3]
   */
  push(...values: V[]): this {
    mutation.appendAll(holderOf(this), values);
    return this;
  }

  /**
   * Appends one value in place.
   * @example
   * collect([1]).add(2).all(); // => [1, 2]
   */
  add(value: V): this {
    mutation.append(holderOf(this), value);
    return this;
  }

  /**
   * Puts values at the front in place. Integer keys count from 0 again.
   * @example
   * collect([3]).unshift(1, 2).all(); // => [1, 2, 3]
   */
  unshift(...values: V[]): this {
    return change(this, merging.merge([new Store(values), storeOf(this)]));
  }

  /**
   * Puts one value at the front in place, under a key if given.
   * @example
   * collect([2]).prepend(1).all(); // => [1, 2]
   * collect({ b: 2 }).prepend(1, 'a').toJson(); // => '{"a":1,"b":2}'
   */
  prepend(value: V, key?: K | null): this {
    const store = storeOf(this);
    if (isAbsent(key) || store.isList) return this.unshift(value);
    return change(this, merging.overlay([new Store([value], [keyAsGiven(key)]), store], merging.takeEarlier));
  }

  /**
   * Sets the item under a key in place. A null key appends.
   * @example
   * collect({ a: 1 }).put('b', 2).all(); // => { a: 1, b: 2 }
   */
  put(key: K | null, value: V): this {
    this.offsetSet(key, value);
    return this;
  }

  /**
   * As `put`, but returns nothing.
   * @example
   * collect(['a']).tap((letters) => letters.offsetSet(0, 'z')).all(); // => ['z']
   */
  offsetSet(key: K | null, value: V): void {
    if (isAbsent(key)) mutation.append(holderOf(this), value);
    else mutation.setItem(holderOf(this), key, value);
  }

  /**
   * Gives the item under a key. If there is none, it first puts a value there, or a function's result.
   * @example
   * collect({ a: 1 }).getOrPut('b', () => 2); // => 2
   */
  getOrPut(key: K, value: Fallback<V>): V {
    return this.get(key, () => {
      const created = (isFunction(value) ? value() : value) as V;
      this.offsetSet(key, created);
      return created;
    });
  }

  /**
   * Inserts items in place, before the first that equals a value or passes a test, or else at the end.
   * @example
   * collect([1, 3]).insertBefore(3, [2]).all(); // => [1, 2, 3]
   */
  insertBefore(test: Callback<K, V>, items: Items<V> | (V & Scalar)): this;
  insertBefore(value: Sought<V>, items: Items<V> | (V & Scalar)): this;
  insertBefore(anchor: unknown, items: unknown): this {
    return change(this, arranging.insertNear(storeOf(this), anchor, items, 0));
  }

  /**
   * Inserts items in place, after the first that equals a value or passes a test, or else at the end.
   * @example
   * collect({ a: 1, c: 3 }).insertAfter((_, key) => key === 'a', { b: 2 }).keys().all(); // => ['a', 'b', 'c']
   */
  insertAfter(test: Callback<K, V>, items: Items<V> | (V & Scalar)): this;
  insertAfter(value: Sought<V>, items: Items<V> | (V & Scalar)): this;
  insertAfter(anchor: unknown, items: unknown): this {
    return change(this, arranging.insertNear(storeOf(this), anchor, items, 1));
  }

  /**
   * Replaces each item by a callback's result, in place. Use `map` to change the items' type.
   * @example
   * collect([1, 2]).transform((n) => n * 2).all(); // => [2, 4]
   */
  transform(callback: Callback<K, V, V>): this {
    return change(this, mapping.map(storeOf(this), callback as Test));
  }

  /**
   * Removes the items under the given keys, in place.
   * @example
   * collect(['a', 'b', 'c']).forget(1).all(); // => { 0: 'a', 2: 'c' }
   */
  forget(keys: Key | Iterable<Key> | null | undefined): this {
    removing.forget(holderOf(this), viewValues(keys).map(toKey));
    return this;
  }

  /**
   * Removes the item under a key in place, and returns nothing.
   * @example
   * collect({ a: 1, b: 2 }).tap((items) => items.offsetUnset('a')).all(); // => { b: 2 }
   */
  offsetUnset(key: Key): void {
    removing.forget(holderOf(this), [toKey(key)]);
  }

  /**
   * Removes the item under a key, or the value at a dot path, and gives it or else the default.
   * @example
   * collect({ a: 1 }).pull('a'); // => 1
   * collect({ a: { b: 2 } }).pull('a.b'); // => 2
   */
  pull(path: `${string}.${string}`, fallback?: unknown): unknown;
  pull(key: Key): V | null;
  pull<D>(key: Key, fallback: Fallback<D>): V | D;
  pull(key: unknown, fallback?: unknown): unknown {
    return removing.pull(holderOf(this), key, fallback);
  }

  /**
   * Removes the last item and gives it, or null. With a count other than 1, it gives a collection, last item first.
   * @example
   * collect([1, 2, 3]).pop(); // => 3
   * collect([1, 2, 3]).pop(2).all(); // => [3, 2]
   */
  pop(count?: 1): V | null;
  pop<N extends number>(count: N): SequentialCollection<V> | (1 extends N ? V | null : never);
  pop(count = 1): unknown {
    const wanted = toInteger(count, 'The count');
    return removed(this, removing.pop(holderOf(this), wanted), wanted);
  }

  /**
   * Removes the first item and gives it. With a count other than 1, it gives a collection. With no items, null.
   * @example
   * collect([1, 2, 3]).shift(); // => 1
   * collect([1, 2, 3]).shift(2)?.all(); // => [1, 2]
   */
  shift(count?: 1): V | null;
  shift<N extends number>(count: N): SequentialCollection<V> | (1 extends N ? V : never) | null;
  shift(count = 1): unknown {
    const wanted = toInteger(count, 'The count', 0);
    return this.isEmpty() ? null : removed(this, removing.shift(holderOf(this), wanted), wanted);
  }

  /**
   * Removes `length` items, or all, from an offset, puts others in their place, and gives the removed ones.
   * @example
   * collect([1, 2, 3]).splice(1, 1, [8, 9]).all(); // => [2]
   */
  splice(offset: number, length?: number | null, replacement?: Items<V> | (V & Scalar)): this {
    const [remaining, taken] = merging.splice(storeOf(this), offset, length, viewItems(replacement, true));
    change(this, remaining);
    return derive(this, taken);
  }

  // JavaScript's protocols

  /** Iterates over the values as they are now, whatever changes on the way. */
  [Symbol.iterator](): IterableIterator<V> {
    return storeOf(this).values.slice().values();
  }

  // Spelling the symbols out keeps these two members out of the class's type.
  get [Symbol.for('list-collection.kind')](): string {
    return 'collection';
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return serializing.toInspected(storeOf(this), this.constructor.name);
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, value);
  }
}
