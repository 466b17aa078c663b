import { Collection } from './collection';
import { BadMethodCallError } from './errors';
import { blankClass, make } from './instances';
import { viewItems } from './operations/input';
import { isAbsent, isDate, isForeignCollection, isObject, typeName } from './operations/kinds';
import { isCollection } from './operations/store';
import type {
  AsyncOptions,
  Callback,
  Class,
  Comparison,
  Ensured,
  Fallback,
  Guard,
  RearrangeMode,
  Sought,
  Structure,
  TypeSpec,
  WithPresent,
} from './types/arguments';
import type { ClassOf, Made } from './types/classes';
import type {
  Arrayable,
  Collapsed,
  Flattened,
  ItemOf,
  Items,
  Nothing,
  Plain,
  Scalar,
  Sequence,
  Spread,
  Truthy,
} from './types/items';
import type { AnyCollection, Key, Marked } from './types/keys';
import type { OrNull, Path, PathValue } from './types/paths';

/** No list is one of these, so calling a blocked method is a type error that shows the way out. */
type Blocked = 'a list cannot choose its keys: call this method on collect(list)';

function refuse(method: string, condition = ''): never {
  throw new BadMethodCallError(
    `${method}()${condition} is not supported on ListCollection because it produces associative keys. ` +
      `Use collect(list).${method}(…) instead.`,
  );
}

// To assign a list to a Collection, tsc compares each override's result with the base method's, then the results of
// their methods, and so on, which takes it many seconds. These overloads cannot be called, but tsc tries them first
// in that comparison and they match at once. Each signature below that gives a list of other items needs one. An
// editor falls back on the first overload's hover text, which `extends` lets these inherit.
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging */
export interface ListCollection<out T = unknown> extends Collection<number, T> {
  collapse<R>(this: never): R;
  collapseWithKeys<R>(this: never): R;
  concat<R>(this: never): R;
  duplicates<R>(this: never): R;
  duplicatesStrict<R>(this: never): R;
  extract<R>(this: never): R;
  filter<R>(this: never): R;
  flatMap<R>(this: never): R;
  keys<R>(this: never): R;
  merge<R>(this: never): R;
  mergeInAfter<R>(this: never): R;
  mergeInBefore<R>(this: never): R;
  mergeRecursive<R>(this: never): R;
  /**
   * Gives the value at a path, or from a callback, for each item; null where it is missing.
   * @example
   * listOf({ id: 7 }).pluck('id').all(); // => [7]
   */
  pluck<R>(this: never): R;
  reject<R>(this: never): R;
  replace<R>(this: never): R;
  replaceRecursive<R>(this: never): R;
  select<R>(this: never): R;
  takeWhile<R>(this: never): R;
  undot<R>(this: never): R;
  union<R>(this: never): R;
  whereNotNull<R>(this: never): R;
  chunk<R>(this: never, ...args: never[]): R;
  chunkWhile<R>(this: never, ...args: never[]): R;
  crossJoin<R>(this: never, ...args: never[]): R;
  dot<R>(this: never, ...args: never[]): R;
  eachSpread<R>(this: never, ...args: never[]): R;
  ensure<R>(this: never, ...args: never[]): R;
  flatten<R>(this: never, ...args: never[]): R;
  map<R>(this: never, ...args: never[]): R;
  mapAsync<R>(this: never, ...args: never[]): R;
  mapInto<R>(this: never, ...args: never[]): R;
  mapSpread<R>(this: never, ...args: never[]): R;
  pad<R>(this: never, ...args: never[]): R;
  partition<R>(this: never, ...args: unknown[]): R;
  sliding<R>(this: never, ...args: never[]): R;
  split<R>(this: never, ...args: never[]): R;
  splitIn<R>(this: never, ...args: never[]): R;
  whereInstanceOf<R>(this: never, ...args: never[]): R;
  zip<R>(this: never, ...args: never[]): R;
}

/**
 * A `Collection` whose keys are always 0..n-1. Whatever removes or reorders items closes the gaps, so `all()` and
 * `toJson()` always give an array. The methods that exist to choose keys throw.
 * @example
 * new ListCollection([5, 6, 7]).filter((n) => n !== 6).all(); // => [5, 7]
 */
export class ListCollection<out T = unknown> extends Collection<number, T> {
  /** Marks the type for tools. It does not exist at run time. */
  declare readonly '~list': true;

  /**
   * Copies the values of an array, object, Map, collection or other iterable. Null has none; any other value is one.
   * @example
   * new ListCollection({ a: 1, b: 2 }).all(); // => [1, 2]
   */
  constructor(items?: readonly T[] | ReadonlyMap<unknown, T> | null);
  constructor(items: Iterable<T> | null | undefined);
  constructor(items: Readonly<Record<string, T>> | null | undefined);
  constructor(items: (T & Scalar) | object | null | undefined);
  constructor(items?: unknown) {
    super(items as never);
  }

  /**
   * Makes a list from the values of any input, as the constructor does.
   * @example
   * ListCollection.make({ a: 1, b: 2 }).all(); // => [1, 2]
   */
  static override make<T = unknown, Self = unknown>(
    this: ClassOf<Self>,
    items?: Sequence<T> | null,
  ): Made<Self, ListCollection<T>>;
  static override make<I, Self = unknown>(this: ClassOf<Self>, items: I): Made<Self, ListCollection<ItemOf<I>>>;
  static override make<T, Self = unknown>(this: ClassOf<Self>, items: Items<T>): Made<Self, ListCollection<T>>;
  static override make(items?: unknown): unknown {
    return make(this ?? ListCollection, items);
  }

  /**
   * As `make`, for an input that is meant to be an array. It throws a `TypeError` rather than drop any keys.
   * @example
   * ListCollection.fromArray([1, 2]).all(); // => [1, 2]
   * ListCollection.fromArray({ a: 1 }); // throws TypeError
   */
  static fromArray<T = unknown, Self = unknown>(
    this: ClassOf<Self>,
    items?: readonly T[] | null,
  ): Made<Self, ListCollection<T>>;
  static fromArray<I, Self = unknown>(this: ClassOf<Self>, items: I): Made<Self, ListCollection<ItemOf<I>>>;
  static fromArray<T, Self = unknown>(this: ClassOf<Self>, items: unknown): Made<Self, ListCollection<T>>;
  static fromArray(items?: unknown): unknown {
    const isList = isCollection(items)
      ? !viewItems(items).keys
      : Array.isArray(isForeignCollection(items) ? items.all() : items);
    if (isList || !isObject(items) || isDate(items)) return make(this ?? ListCollection, items);
    throw new TypeError(
      `ListCollection.fromArray() needs an array, but got ${isCollection(items) ? 'a keyed ' : ''}${typeName(items)}. ` +
        'Use collect() to keep its keys, or ListCollection.make() to drop them.',
    );
  }

  /**
   * As `make`, but reads any object other than an array or a collection as `Object.values` does, as collect.js would.
   * @example
   * ListCollection.valuesOf({ a: 1 }).all(); // => [1]
   * ListCollection.valuesOf(new Set([1])).all(); // => []
   */
  static valuesOf<T = unknown, Self = unknown>(
    this: ClassOf<Self>,
    items?: readonly T[] | null,
  ): Made<Self, ListCollection<T>>;
  static valuesOf<I, Self = unknown>(this: ClassOf<Self>, items: I): Made<Self, ListCollection<ItemOf<I>>>;
  static valuesOf<T, Self = unknown>(this: ClassOf<Self>, items: unknown): Made<Self, ListCollection<T>>;
  static valuesOf(items?: unknown): unknown {
    const isRecord = isObject(items) && !Array.isArray(items) && !isCollection(items) && !isForeignCollection(items);
    return make(this ?? ListCollection, isRecord ? Object.values(items) : items);
  }

  // The base class makes a list in these, so only their types are declared. On a call, an editor shows the inner text.

  /**
   * Makes a list from one item or from many: an iterable gives its values, null none, and an object is one item.
   * @example
   * ListCollection.wrap('a').all(); // => ['a']
   */
  declare static wrap: {
    /** Makes a list from one item or from many: an iterable gives its values, null none, and an object is one item. */
    <I extends AnyCollection | ReadonlyMap<unknown, unknown>, Self = unknown>(
      this: ClassOf<Self>,
      value: I,
    ): Made<Self, ListCollection<ItemOf<I>>>;
    <T, Self = unknown>(this: ClassOf<Self>, value: T | Iterable<T> | null | undefined): Made<Self, ListCollection<T>>;
  };

  /**
   * Makes a list with no items.
   * @example
   * ListCollection.empty().all(); // => []
   */
  declare static empty: {
    /** Makes a list with no items. */
    <T, Self>(this: ClassOf<Self>): Made<Self, ListCollection<T>>;
    <T = unknown>(): ListCollection<T>;
  };

  /**
   * Counts from 1 to `count`, and maps each number if a callback is given.
   * @example
   * ListCollection.times(3).all(); // => [1, 2, 3]
   */
  declare static times: {
    /** Counts from 1 to `count`, and maps each number if a callback is given. */
    <T = number, Self = unknown>(this: ClassOf<Self>, count: number, callback?: null): Made<Self, ListCollection<T>>;
    <T = number, Self = unknown>(
      this: ClassOf<Self>,
      count: number,
      callback?: Callback<number, number, T> | null,
    ): Made<Self, ListCollection<T>>;
  };

  /**
   * Makes the numbers or letters from one end to the other, both included, upwards or downwards.
   * @example
   * ListCollection.range(2, 4).all(); // => [2, 3, 4]
   */
  declare static range: {
    /** Makes the numbers or letters from one end to the other, both included, upwards or downwards. */
    <Self = unknown>(this: ClassOf<Self>, from: number, to: number, step?: number): Made<Self, ListCollection<number>>;
    <Self = unknown>(this: ClassOf<Self>, from: string, to: string, step?: number): Made<Self, ListCollection<string>>;
  };

  /**
   * Makes a list from the values in JSON text.
   * @example
   * ListCollection.fromJson('{"a":1}').all(); // => [1]
   */
  declare static fromJson: {
    /** Makes a list from the values in JSON text. */
    <Self, _Gap extends never>(this: ClassOf<Self>, json: string): Made<Self, ListCollection>;
    <T>(json: string): ListCollection<T>;
  };

  // Blocked: these exist to choose keys

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf('a').collect().flip().all(); // => { a: 0 }
   */
  override flip(this: Blocked, ..._args: unknown[]): never {
    return refuse('flip');
  }

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf('a').collect().combine([1]).all(); // => { a: 1 }
   */
  override combine(this: Blocked, ..._args: unknown[]): never {
    return refuse('combine');
  }

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf('a', 'b').collect().groupBy('length').toArray(); // => { 1: ['a', 'b'] }
   */
  override groupBy(this: Blocked, ..._args: unknown[]): never {
    return refuse('groupBy');
  }

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf('ab').collect().keyBy('length').all(); // => { 2: 'ab' }
   */
  override keyBy(this: Blocked, ..._args: unknown[]): never {
    return refuse('keyBy');
  }

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf('a', 'a').collect().countBy().all(); // => { a: 2 }
   */
  override countBy(this: Blocked, ..._args: unknown[]): never {
    return refuse('countBy');
  }

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf('a').collect().mapWithKeys((s) => ({ [s]: 1 })).all(); // => { a: 1 }
   */
  override mapWithKeys(this: Blocked, ..._args: unknown[]): never {
    return refuse('mapWithKeys');
  }

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf(1, 2).collect().mapToDictionary((n) => ({ all: n })).all(); // => { all: [1, 2] }
   */
  override mapToDictionary(this: Blocked, ..._args: unknown[]): never {
    return refuse('mapToDictionary');
  }

  /**
   * Not on a list: it throws a `BadMethodCallError`. Call it on `collect(list)` or `list.collect()`.
   * @example
   * listOf(1, 2).collect().mapToGroups((n) => ({ all: n })).toArray(); // => { all: [1, 2] }
   */
  override mapToGroups(this: Blocked, ..._args: unknown[]): never {
    return refuse('mapToGroups');
  }

  /**
   * Gives the value at a path for each item; null where it is missing.
   * @example
   * listOf({ geo: { city: 'Oslo' } }).pluck('geo.city').all(); // => ['Oslo']
   */
  override pluck<P extends string>(path: Path<T, P>, key?: Nothing): ListCollection<PathValue<T, P>>;
  /** Gives a callback's result for each item, with null for undefined. */
  override pluck<R>(value: Callback<number, T, R>, key?: Nothing): ListCollection<OrNull<R>>;
  /** Gives a property of each item, or the value at an index; null where it is missing. */
  override pluck<P extends keyof T>(property: P, key?: Nothing): ListCollection<OrNull<T[P]>>;
  /** A list cannot be given keys: for that, call it on `collect(list)`. */
  override pluck(this: Blocked, value: unknown, key: unknown): never;
  override pluck(value?: unknown, key?: unknown): unknown {
    return isAbsent(key) ? super.pluck(value as never) : refuse('pluck', ' with a key argument');
  }

  /**
   * Puts the items in the order in which their indexes, or a mapper's results, are listed. `mode` says what becomes of
   * the others: `'append'`, `'prepend'`, `'discard'` or `'throw'`. A list refuses `'partition'`, which gives keys.
   * @example
   * listOf('a', 'b', 'c').rearrange([0], 'prepend').all(); // => ['b', 'c', 'a']
   */
  override rearrange(order: Iterable<unknown>, mode?: RearrangeMode | null, mapper?: Callback<number, T> | null): this;
  /** For `'partition'`, call it on `collect(list)`. */
  override rearrange(this: Blocked, order: Iterable<unknown>, mode: 'partition', mapper?: unknown): never;
  override rearrange(...args: unknown[]): unknown {
    return args[1] === 'partition'
      ? refuse('rearrange', ' in partition mode')
      : super.rearrange(...(args as [never, never]));
  }

  // Changing the list in place

  get [Symbol.for('list-collection.kind')](): string {
    return 'list';
  }

  static [Symbol.for('list-collection.blank')](): unknown {
    return this === ListCollection ? new BlankList() : undefined;
  }
}

const BlankList = blankClass(ListCollection);

// The base class drops a list's keys as it makes one, so these methods need no other body. Their results are lists.
export interface ListCollection<out T = unknown> {
  // Getting the items out

  /**
   * Copies the items into an array.
   * @example
   * listOf(1, 2, 3).skip(1).all(); // => [2, 3]
   */
  all(): T[];

  /**
   * As `all`, with each collection among the items converted too. So is an item that has a `toArray` method and
   * nothing else to show: no `toJSON` and no data of its own.
   * @example
   * listOf(1, 2, 3).chunk(2).toArray(); // => [[1, 2], [3]]
   */
  toArray<Inner extends Arrayable>(this: Marked<number, Inner>): Plain<Inner>[];
  toArray(): T[];

  /**
   * The same as `all`, on a list.
   * @example
   * listOf(1, 2).toPlain(); // => [1, 2]
   */
  toPlain(): T[];

  /**
   * Gives a copy. A list is already indexed 0..n-1, so nothing else changes.
   * @example
   * listOf(1, 2).values().all(); // => [1, 2]
   */
  values(): this;

  /**
   * Gives the indexes.
   * @example
   * listOf('a', 'b').keys().all(); // => [0, 1]
   */
  keys(): ListCollection<number>;

  /**
   * Gives one item at random, or a list of `count` distinct ones. Asking for more than there are throws.
   * @example
   * listOf(1, 2).random(2).all(); // => [1, 2]
   */
  random(count?: null): T;
  random(count: number | ((list: this) => number), preserveKeys?: boolean): this;

  // Filtering

  /**
   * Keeps the items that pass a test. With no test, it drops falsy values and empty arrays and plain objects.
   * @example
   * listOf(1, 2, 3).filter((n) => n !== 2).all(); // => [1, 3]
   */
  filter<S extends T>(guard: Guard<number, T, S>): ListCollection<S>;
  /** Drops falsy values, and empty arrays and plain objects. */
  filter(test?: BooleanConstructor | null): ListCollection<Truthy<T>>;
  /** Keeps the items that pass a test. The list closes the gaps. */
  filter(test: Callback<number, T> | null | undefined): this;

  /**
   * Drops the items that pass a test or loosely equal a value. With no argument, it drops what `filter()` keeps.
   * @example
   * listOf(1, 2, 3).reject((n) => n < 2).all(); // => [2, 3]
   */
  reject<S extends T>(guard: Guard<number, T, S>): ListCollection<Exclude<T, S>>;
  reject(test: Callback<number, T>): this;
  reject(value?: Sought<T>): this;

  /**
   * Drops the items that are null or undefined, or whose value at a path is.
   * @example
   * listOf(null, 0).whereNotNull().all(); // => [0]
   */
  whereNotNull<P extends string>(path: Path<T, P>): ListCollection<WithPresent<T, P>>;
  whereNotNull(path?: Nothing): ListCollection<NonNullable<T>>;
  whereNotNull(key: keyof T): this;

  /**
   * Keeps the instances of a class, or of any of several.
   * @example
   * ListCollection.make(['a', new Date(0)]).whereInstanceOf(Date).all(); // => [new Date(0)]
   */
  whereInstanceOf<C extends Class>(classes: C | readonly C[]): ListCollection<InstanceType<C>>;

  /**
   * Throws unless every item is of one of the types: a class, or a name such as `'string'`, `'int'` or `'array'`.
   * @example
   * listOf(1, 1.5).ensure('int'); // throws UnexpectedValueError
   */
  ensure<S extends TypeSpec>(types: S | readonly S[]): ListCollection<Ensured<T, S>>;

  /**
   * Takes items for as long as they pass a test or strictly equal a value.
   * @example
   * listOf(1, 2, 1).takeWhile((n) => n < 2).all(); // => [1]
   */
  takeWhile<S extends T>(guard: Guard<number, T, S>): ListCollection<S>;
  takeWhile(test: Callback<number, T>): this;
  takeWhile(value: T): this;

  /**
   * Gives the repeats among the items, or among the values at a path or from a callback.
   * @example
   * listOf('a', 'b', 'a').duplicates().all(); // => ['a']
   */
  duplicates<P extends string>(path: Path<T, P>, strict?: boolean): ListCollection<PathValue<T, P>>;
  duplicates(by?: Nothing, strict?: boolean): this;
  duplicates<R>(by: Callback<number, T, R>, strict?: boolean): ListCollection<OrNull<R>>;
  duplicates<P extends keyof T & {}, Misspelt extends string = never>(
    key: P | Path<T, Misspelt>,
    strict?: boolean,
  ): ListCollection<OrNull<T[P]>>;

  /**
   * As `duplicates`, with strict equality.
   * @example
   * ListCollection.make([1, '1', 1]).duplicatesStrict().all(); // => [1]
   */
  duplicatesStrict<P extends string>(path: Path<T, P>): ListCollection<PathValue<T, P>>;
  duplicatesStrict(by?: Nothing): this;
  duplicatesStrict<R>(by: Callback<number, T, R>): ListCollection<OrNull<R>>;
  duplicatesStrict<P extends keyof T & {}, Misspelt extends string = never>(
    key: P | Path<T, Misspelt>,
  ): ListCollection<OrNull<T[P]>>;

  /**
   * Takes every `step`th item, starting at an offset.
   * @example
   * listOf('a', 'b', 'c').nth(2).all(); // => ['a', 'c']
   */
  nth(step: number, offset?: number): this;

  /**
   * Gives the items in a random order, drawn from `Math.random`.
   * @example
   * listOf(1, 2, 3).shuffle().sort().all(); // => [1, 2, 3]
   */
  shuffle(): this;

  // Mapping

  /**
   * Replaces each item by a callback's result.
   * @example
   * listOf('a', 'b').map((s, i) => s + i).all(); // => ['a0', 'b1']
   */
  map<R>(callback: Callback<number, T, R>): ListCollection<R>;

  /**
   * As `map`, waiting for each result. The items keep their order. After a rejection no further call starts.
   * @example
   * (await listOf(1, 2).mapAsync(async (n) => n * 2, { concurrency: 4 })).all(); // => [2, 4]
   */
  mapAsync<R>(callback: Callback<number, T, R>, options?: AsyncOptions): Promise<ListCollection<Awaited<R>>>;

  /**
   * Replaces each item by `new Class(item, index)`.
   * @example
   * ListCollection.make([[1, 1]]).mapInto(Set).all(); // => [new Set([1])]
   */
  mapInto<R>(Class: new (value: T, index: number) => R): ListCollection<R>;

  /**
   * As `map`, with each item's parts as the callback's arguments and the index after them.
   * @example
   * listOf([1, 2], [3, 4]).mapSpread((a, b) => a * b).all(); // => [2, 12]
   */
  mapSpread<R>(callback: (...parts: Spread<T, number>) => R): ListCollection<R>;

  // Declared again for its uncallable overload. Without one, a list would fit no `Collection` of a wider item type.
  /**
   * As `each`, with each item's parts as the callback's arguments and the index after them.
   * @example
   * listOf([1, 2], [3, 4]).eachSpread((a, b) => a < b).count(); // => 2
   */
  eachSpread(callback: (...parts: Spread<T, number>) => unknown): this;

  /**
   * Maps each item to several, and collapses the results. A result that holds no items is dropped.
   * @example
   * listOf('a b', 'c').flatMap((s) => s.split(' ')).all(); // => ['a', 'b', 'c']
   */
  flatMap<R>(callback: Callback<number, T, readonly R[]>): ListCollection<R>;
  flatMap<R>(callback: Callback<number, T, R>): ListCollection<Collapsed<R>>;

  /**
   * Reduces each item to a plain object of the named properties.
   * @example
   * listOf({ id: 1, name: 'Ann' }).select('id').all(); // => [{ id: 1 }]
   */
  select<P extends keyof T>(...names: (P | readonly P[] | Marked<unknown, P>)[]): ListCollection<Pick<T, P>>;
  select<Names extends string>(
    names: string extends Names ? Names | Iterable<Names> : never,
  ): ListCollection<Partial<T>>;
  select(names: null): this;

  /**
   * Copies a structure out of the items. `'*'` stands for every index. A missing key throws unless a default is given.
   * @example
   * listOf({ id: 1, name: 'Ann' }).extract({ '*': ['id'] }).all(); // => [{ id: 1 }]
   * listOf('a', 'b', 'c').extract([2, 0]).all(); // => ['c', 'a']
   */
  extract<P extends keyof T & string>(structure: { readonly '*': readonly P[] }): ListCollection<Pick<T, P>>;
  extract(structure: readonly Key[]): this;
  extract(structure: Structure, fallback: (key: Key, source: unknown) => unknown): ListCollection;
  extract(structure: Structure, fallback?: unknown): ListCollection;

  /**
   * Joins the items of the items into one list. An item that holds none is dropped.
   * @example
   * listOf([1], [2, 3]).collapse().all(); // => [1, 2, 3]
   */
  collapse(): ListCollection<Collapsed<T>>;

  /**
   * As `collapse`, but a later inner item replaces an earlier one that has the same key.
   * @example
   * listOf(['a', 'b'], ['c']).collapseWithKeys().all(); // => ['c', 'b']
   */
  collapseWithKeys(): ListCollection<Collapsed<T>>;

  /**
   * Opens nested arrays, plain objects, Maps, Sets and collections, `depth` levels down or all the way.
   * @example
   * listOf([1, [2]], [3]).flatten().all(); // => [1, 2, 3]
   */
  flatten<Depth extends number = number>(depth?: Depth): ListCollection<Flattened<T, Depth>>;

  /**
   * Gives the leaves of nested arrays and objects. A list drops their dot paths; `collect(list).dot()` keeps them.
   * @example
   * listOf({ a: { b: 1 } }).dot().all(); // => [1]
   */
  dot(depth?: number): ListCollection;

  /**
   * Gives a copy, since a list has no dot paths to expand.
   * @example
   * listOf(1, 2).undot().all(); // => [1, 2]
   */
  undot(): ListCollection;

  // Cutting into parts

  /**
   * Cuts the items into lists of `size`; the last may be shorter. A size under 1 gives none.
   * @example
   * listOf(1, 2, 3).chunk(2).toArray(); // => [[1, 2], [3]]
   */
  chunk(size: number, preserveKeys?: boolean): ListCollection<this>;

  /**
   * Starts a new list wherever a callback, which also gets the current one, gives false.
   * @example
   * listOf(1, 1, 2).chunkWhile((n, _, chunk) => n === chunk.last()).toArray(); // => [[1, 1], [2]]
   */
  chunkWhile(callback: (value: T, index: number, chunk: this) => unknown): ListCollection<this>;

  /**
   * Gives each run of `size` neighbouring items, moving on by `step`.
   * @example
   * listOf(1, 2, 3).sliding().toArray(); // => [[1, 2], [2, 3]]
   */
  sliding(size?: number, step?: number): ListCollection<this>;

  /**
   * Cuts the items into a number of lists of nearly equal size.
   * @example
   * listOf(1, 2, 3, 4).split(3).toArray(); // => [[1, 2], [3], [4]]
   */
  split(numberOfGroups: number): ListCollection<this>;

  /**
   * Cuts the items into a number of lists at most, filling each before the next.
   * @example
   * listOf(1, 2, 3, 4).splitIn(3).toArray(); // => [[1, 2], [3, 4]]
   */
  splitIn(numberOfGroups: number): ListCollection<this>;

  /**
   * Gives two lists: the items that meet a condition, written as for `where`, and the rest.
   * @example
   * listOf(1, 2, 3).partition((n) => n > 1).toArray(); // => [[2, 3], [1]]
   */
  partition<P extends string>(
    by: Path<T, P> | (keyof T & {}) | Callback<number, T>,
    ...comparison: Comparison<T, P>
  ): ListCollection<this>;

  // Adding other items

  /**
   * Appends the values of other items.
   * @example
   * listOf(1).merge({ a: 2 }).all(); // => [1, 2]
   */
  merge(items: Items<T>): this;
  merge<I>(items: I): ListCollection<T | ItemOf<I>>;

  /**
   * As `merge`, since a list has no string keys to merge under.
   * @example
   * listOf(1).mergeRecursive([2]).all(); // => [1, 2]
   */
  mergeRecursive(items: Items<T>): this;
  mergeRecursive<I>(items: I): ListCollection<T | ItemOf<I>>;

  /**
   * Appends the values of other items.
   * @example
   * listOf(1).concat(new Set([2])).all(); // => [1, 2]
   */
  concat(items: Items<T>): this;
  concat<I>(items: I): ListCollection<T | ItemOf<I>>;

  /**
   * Appends the items whose keys are not indexes of this list.
   * @example
   * listOf('a').union(['x', 'y']).all(); // => ['a', 'y']
   */
  union(items: Items<T>): this;
  union<I>(items: I): ListCollection<T | ItemOf<I>>;

  /**
   * Replaces items index by index, and appends those with any other key.
   * @example
   * listOf('a', 'b').replace({ 1: 'y', 9: 'z' }).all(); // => ['a', 'y', 'z']
   */
  replace(items: Items<T>): this;
  replace<I>(items: I): ListCollection<T | ItemOf<I>>;

  /**
   * As `replace`, going into nested arrays and objects.
   * @example
   * listOf([1, 2], [3]).replaceRecursive([[9]]).all(); // => [[9, 2], [3]]
   */
  replaceRecursive(items: Items<T>): this;
  replaceRecursive<I>(items: I): ListCollection<T | ItemOf<I>>;

  /**
   * As `insertBefore`, on a copy.
   * @example
   * listOf(1, 3).mergeInBefore(3, [2]).all(); // => [1, 2, 3]
   */
  mergeInBefore<I>(test: Callback<number, T>, items: I): ListCollection<T | ItemOf<I>>;
  mergeInBefore<I>(value: Sought<T>, items: I): ListCollection<T | ItemOf<I>>;

  /**
   * As `insertAfter`, on a copy.
   * @example
   * listOf(1, 3).mergeInAfter(1, [2]).all(); // => [1, 2, 3]
   */
  mergeInAfter<I>(test: Callback<number, T>, items: I): ListCollection<T | ItemOf<I>>;
  mergeInAfter<I>(value: Sought<T>, items: I): ListCollection<T | ItemOf<I>>;

  /**
   * Fills up to `size` items with a value: at the end, or at the front if the size is negative.
   * @example
   * listOf(1).pad(3, 0).all(); // => [1, 0, 0]
   */
  pad<U = T>(size: number, value: T | U): ListCollection<T | U>;

  /**
   * Repeats the items a number of times.
   * @example
   * listOf(1, 2).multiply(2).all(); // => [1, 2, 1, 2]
   */
  multiply(times: number): this;

  /**
   * Gives a list for each position, of the values there in this and the other inputs; null where one has ended.
   * @example
   * listOf(1, 2).zip(['a', 'b']).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  zip<Inputs extends unknown[]>(...inputs: Inputs): ListCollection<ListCollection<T | ItemOf<Inputs[number]> | null>>;

  /**
   * Gives an array for every way to take one value from this and one from each other input.
   * @example
   * listOf(1, 2).crossJoin(['a']).all(); // => [[1, 'a'], [2, 'a']]
   */
  crossJoin<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): ListCollection<[T, ...{ [N in keyof Inputs]: ItemOf<Inputs[N]> }]>;

  // Changing the list in place

  /**
   * Replaces the item at an index, in place. Any other key appends.
   * @example
   * listOf('a', 'b').put(0, 'y').put(9, 'z').all(); // => ['y', 'b', 'z']
   */
  put(index: Key | null, value: T): this;

  /**
   * As `put`, but returns nothing.
   * @example
   * listOf('a').tap((list) => list.offsetSet('key', 'b')).all(); // => ['a', 'b']
   */
  offsetSet(index: Key | null, value: T): void;

  /**
   * Gives the item at an index. If there is none, it first appends a value, or a function's result.
   * @example
   * listOf('a').getOrPut(5, 'b'); // => 'b'
   */
  getOrPut(index: Key, value: Fallback<T>): T;

  /**
   * Puts one value at the front, in place. A key is ignored.
   * @example
   * listOf(2).prepend(1).all(); // => [1, 2]
   */
  prepend(value: T, key?: Key | null): this;

  /**
   * Removes the items at the given indexes, in place, and then closes the gaps.
   * @example
   * listOf('a', 'b', 'c').forget([0, 1]).all(); // => ['c']
   */
  forget(indexes: Key | Iterable<Key> | null | undefined): this;

  /**
   * Removes the last item and gives it, or null. With a count other than 1, it gives a list, last item first.
   * @example
   * listOf(1, 2, 3).pop(2).all(); // => [3, 2]
   */
  pop(count?: 1): T | null;
  pop<N extends number>(count: N): this | (1 extends N ? T | null : never);

  /**
   * Removes the first item and gives it. With a count other than 1, it gives a list. With no items, null.
   * @example
   * listOf(1, 2, 3).shift(); // => 1
   */
  shift(count?: 1): T | null;
  shift<N extends number>(count: N): this | (1 extends N ? T : never) | null;
}
