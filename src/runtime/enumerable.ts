import type { Collection } from './collection';
import { engineOf } from './engine';
import { MultipleItemsFoundError } from './errors';
import { storeOf } from './instances';
import { isLazy } from './lazy/source';
import * as aggregates from './operations/aggregates';
import { checkCallback, invalid, toInteger } from './operations/arguments';
import * as chunking from './operations/chunking';
import { betweenTest, containsTest, not, optionalTest, valueTest, whereTest, type Test } from './operations/conditions';
import * as generating from './operations/generating';
import * as grouping from './operations/grouping';
import { readKeys, viewItems, viewValues } from './operations/input';
import { isAbsent, isFunction, isTruthy, resolve, type AnyFunction } from './operations/kinds';
import * as macros from './operations/macros';
import * as mapping from './operations/mapping';
import * as merging from './operations/merging';
import * as nesting from './operations/nesting';
import { compilePath } from './operations/paths';
import * as selecting from './operations/selecting';
import * as serializing from './operations/serializing';
import * as sets from './operations/sets';
import * as sifting from './operations/sifting';
import * as sorting from './operations/sorting';
import { isCollection, Store, toMap, toNative, toObject } from './operations/store';
import * as typeChecks from './operations/type-checks';
import {
  anyMatches,
  anyPasses,
  branch,
  countUpToTwo,
  gathered,
  grouped,
  inParts,
  keep,
  measured,
  notFound,
  withAll,
} from './steps';
import type {
  Among,
  Anything,
  Callback,
  Class,
  Compare,
  Comparing,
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
  Sought,
  Suggested,
  Summed,
  Total,
  TotalOptions,
  TypeSpec,
  WithPresent,
} from './types/arguments';
import type {
  Arrayable,
  Collapsed,
  CollapsedKey,
  Flattened,
  ItemOf,
  Items,
  KeyOf,
  Native,
  Nothing,
  Plain,
  SameItems,
  Sequence,
  Spread,
  Truthy,
} from './types/items';
import type { AnyCollection, Holding, Key, KeyOr, Marked, ToKey } from './types/keys';
import type { OrNull, Path, PathValue } from './types/paths';
import type { CollectionKind, Gathered, OfKind, SequentialOfKind } from './types/results';
import type { SequentialCollection } from './types/sequential';
import type { SortDirection, SortOptions } from './types/sorting';

// An error spells out the paths in these unions, as they have no name. `[…][0]` and `& {}` take a union's name away,
// and importing it from another file would give it one again.

/** A dot path into each item, or a property name or index, which is what a generic item type allows. */
type PathOrKey<V, P extends string> = [Path<V, P> | (keyof V & {})][0];

type Selector<K, V, P extends string> = [PathOrKey<V, P> | Callback<K, V>][0];

/** A path, a comparator of two items or, with one parameter, a function that picks the value to sort on. */
type SortKey<V, P extends string> = [PathOrKey<V, P> | ((a: V, b: V) => unknown)][0];

type SortSelector<K, V, P extends string> = [
  Selector<K, V, P> | readonly (SortKey<V, P> | readonly [by: SortKey<V, P>, direction?: SortDirection | boolean])[],
][0];

/**
 * The methods that `Collection` and `LazyCollection` share. `Kind` says which of the two a result is, and the class's
 * engine does the work.
 */
// An editor completes a path from the first overload that has enough parameters, so the one for paths goes first. A
// literal `null` would move an overload to the front, which `Nothing` does not. Of more than three overloads an error
// shows only the last, so that one takes a `Misspelt` path too, in order to name the right ones.
export abstract class Enumerable<
  out K extends Key = Key,
  out V = unknown,
  in out Kind extends CollectionKind = CollectionKind,
> implements Iterable<V> {
  /** Marks the type for tools and for inference. It does not exist at run time. */
  declare readonly '~collection': {
    readonly key: K;
    readonly value: V;
    /**
     * From a subclass, tsc infers `K` and `V` member by member, and finds other types in the overrides. The first that
     * it finds in a parameter wins, so this comes first. `object` keeps the class covariant.
     */
    readonly infer: ((key: K, value: V) => void) | object;
  };

  /** Iterates over the values. */
  abstract [Symbol.iterator](): IterableIterator<V>;

  /**
   * Gives a collection's `all()`, and any other value as it is.
   * @example
   * Collection.unwrap(collect([1])); // => [1]
   * Collection.unwrap('a'); // => 'a'
   */
  static unwrap<T>(value: T): T extends AnyCollection & { all(): infer All } ? All : T;
  static unwrap(value: unknown): unknown {
    return isCollection(value) || isLazy(value) ? (value as unknown as Enumerable).all() : value;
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
   * Copies the items into an array if the keys are 0..n-1, and otherwise into a plain object. With no items that is
   * `[]`, whatever the type of the keys; `toObject()` always gives an object.
   * @example
   * collect([1, 2]).all(); // => [1, 2]
   * collect([1, 2]).skip(1).all(); // => { 1: 2 }
   */
  all(): Native<K, V> {
    return toNative(gathered(this)) as Native<K, V>;
  }

  /**
   * As `all`, with each collection among the items converted too. So is an item that has a `toArray` method and
   * nothing else to show: no `toJSON` and no data of its own.
   * @example
   * collect([collect([1]), collect({ a: 2 })]).toArray(); // => [[1], { a: 2 }]
   */
  toArray<Inner extends Arrayable>(this: Marked<K, Inner>): Native<K, Plain<Inner>>;
  toArray(): Native<K, V>;
  toArray(): unknown {
    return serializing.toPlain(gathered(this));
  }

  /**
   * Copies the items into a plain object, whatever the keys are and even if there are none.
   * @example
   * collect(['a', 'b']).toObject(); // => { 0: 'a', 1: 'b' }
   * collect([]).countBy().toObject(); // => {}
   */
  toObject(): Record<string, V> {
    return toObject(gathered(this)) as Record<string, V>;
  }

  /**
   * Copies the items into a Map, which keeps the order of integer keys.
   * @example
   * collect(['a', 'b']).reverse().toMap(); // => new Map([[1, 'b'], [0, 'a']])
   */
  toMap(): Map<K, V> {
    return toMap(gathered(this)) as Map<K, V>;
  }

  /**
   * Iterates over `[key, value]` pairs.
   * @example
   * [...collect({ a: 1 }).entries()]; // => [['a', 1]]
   */
  entries(): IterableIterator<[K, V]> {
    return engineOf(this).entries(this) as IterableIterator<[K, V]>;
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
    return serializing.toJson(engineOf(this).gather(this), '') as string;
  }

  /**
   * As `toJson`, indented by four spaces.
   * @example
   * collect([1]).toPrettyJson(); // => '[\n    1\n]'
   */
  toPrettyJson(): string {
    return serializing.toJson(engineOf(this).gather(this), '    ') as string;
  }

  /**
   * As `toArray`, with each item that has a `toJSON` method replaced by its result.
   * @example
   * collect([new Date(0)]).jsonSerialize(); // => ['1970-01-01T00:00:00.000Z']
   */
  jsonSerialize(): Native<K, unknown> {
    return serializing.toPlain(gathered(this), serializing.toJsonValue) as Native<K, unknown>;
  }

  /**
   * Gives `JSON.stringify` the items.
   * @example
   * JSON.stringify({ ids: collect([1, 2]) }); // => '{"ids":[1,2]}'
   */
  toJSON(): Native<K, unknown> {
    return serializing.toPlain(gathered(this), serializing.forStringify) as Native<K, unknown>;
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
    return engineOf(this).count(this);
  }

  /**
   * Tells whether there are no items.
   * @example
   * collect([]).isEmpty(); // => true
   */
  isEmpty(): boolean {
    return engineOf(this).isEmpty(this);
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
    return engineOf(this).get(this, key, fallback);
  }

  /**
   * Tells whether all the keys are there.
   * @example
   * collect({ a: 1, b: null }).has('a', 'b'); // => true
   */
  has(...keys: KeyList): boolean {
    return engineOf(this).has(this, readKeys(keys));
  }

  /**
   * Tells whether any of the keys is there.
   * @example
   * collect({ a: 1 }).hasAny(['a', 'z']); // => true
   */
  hasAny(...keys: KeyList): boolean {
    return engineOf(this).hasAny(this, readKeys(keys));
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
    return engineOf(this).first(this, test as Test, fallback);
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
    return engineOf(this).last(this, test as Test, fallback);
  }

  /**
   * Gives the first item that meets a condition, written as for `where`, or null.
   * @example
   * collect([{ n: 1 }, { n: 5 }]).firstWhere('n', '>', 2); // => { n: 5 }
   */
  firstWhere<P extends string>(path: PathOrKey<V, P>, ...comparison: Comparison<V, P>): V | null;
  firstWhere<S extends V>(guard: Guard<K, V, S>): S | null;
  firstWhere<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison<V, P>): V | null;
  firstWhere(...condition: unknown[]): unknown {
    return engineOf(this).firstWhere(this, condition);
  }

  /**
   * Gives the first item, or the first that meets a condition, and throws if there is none.
   * @example
   * collect([1, 2]).firstOrFail((n) => n > 1); // => 2
   * collect([]).firstOrFail(); // throws ItemNotFoundError
   */
  firstOrFail<P extends string>(path: PathOrKey<V, P>, ...comparison: Comparison<V, P>): V;
  firstOrFail<S extends V>(guard: Guard<K, V, S>): S;
  firstOrFail<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison<V, P>): V;
  firstOrFail(...condition: unknown[]): unknown {
    return engineOf(this).first(this, optionalTest(condition), notFound);
  }

  /**
   * Gives the only item, or the only one that meets a condition, and throws if there are none or several.
   * @example
   * collect([{ id: 1 }, { id: 2 }]).sole('id', 2); // => { id: 2 }
   * collect([1, 2]).sole(); // throws MultipleItemsFoundError
   */
  sole<P extends string>(path: PathOrKey<V, P>, ...comparison: Comparison<V, P>): V;
  sole<S extends V>(guard: Guard<K, V, S>): S;
  sole<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison<V, P>): V;
  sole(...condition: unknown[]): unknown {
    const found = engineOf(this).candidates(this, optionalTest(condition));
    if (found.length > 1) throw new MultipleItemsFoundError(found.length);
    return found.length === 1 ? found[0] : notFound();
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
    let found: unknown;
    return anyPasses(this, (item) => (found = read(item)) !== undefined) ? found : resolve(fallback);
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
    return engineOf(this).search(this, valueTest(sought, strict));
  }

  /**
   * Gives the item before the first that equals a value or passes a test, or null.
   * @example
   * collect(['a', 'b']).before('b'); // => 'a'
   */
  before(test: Callback<K, V>): V | null;
  before(value: Sought<V>, strict?: boolean): V | null;
  before(sought: unknown, strict?: boolean): unknown {
    const test = valueTest(sought, strict);
    let previous: unknown = null;
    return anyPasses(this, (item, key) => test(item, key) || void (previous = item)) ? previous : null;
  }

  /**
   * Gives the item after the first that equals a value or passes a test, or null.
   * @example
   * collect(['a', 'b']).after('a'); // => 'b'
   */
  after(test: Callback<K, V>): V | null;
  after(value: Sought<V>, strict?: boolean): V | null;
  after(sought: unknown, strict?: boolean): unknown {
    const test = valueTest(sought, strict);
    let isPassed: unknown;
    return engineOf(this).first(this, (item, key) => isPassed || void (isPassed = test(item, key)));
  }

  /**
   * Gives one item at random, or a collection of `count` distinct ones. Asking for more than there are throws.
   * @example
   * collect([7]).random(); // => 7
   * collect([1, 2, 3]).random(2).count(); // => 2
   */
  random(count?: null): V;
  random(
    count: number | ((collection: Gathered<Kind, this, K, V>) => number),
    preserveKeys?: false,
  ): SequentialOfKind<Kind, V>;
  random(
    count: number | ((collection: Gathered<Kind, this, K, V>) => number),
    preserveKeys: boolean,
  ): OfKind<Kind, K | number, V>;
  random(count?: unknown, preserveKeys = false): unknown {
    const items = engineOf(this).gather(this);
    if (isAbsent(count)) return generating.pickOne(storeOf(items));
    const requested = isFunction(count) ? count(items) : count;
    const picked = generating.sample(storeOf(items), requested);
    return engineOf(this).from(this, preserveKeys ? picked : new Store(picked.values));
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
  contains<P extends string>(path: PathOrKey<V, P>, ...comparison: Comparing<V, P>): boolean;
  contains(sought?: unknown, ...comparison: unknown[]): boolean {
    return anyMatches(this, sought, comparison);
  }

  /**
   * The same as `contains`.
   * @example
   * collect([1, 2]).some((n) => n > 1); // => true
   */
  some(test: Callback<K, V>): boolean;
  some(value: Sought<V>): boolean;
  some<P extends string>(path: PathOrKey<V, P>, ...comparison: Comparing<V, P>): boolean;
  some(sought?: unknown, ...comparison: unknown[]): boolean {
    return anyMatches(this, sought, comparison);
  }

  /**
   * The opposite of `contains`.
   * @example
   * collect([1, 2]).doesntContain(3); // => true
   */
  doesntContain(test: Callback<K, V>): boolean;
  doesntContain(value: Sought<V>): boolean;
  doesntContain<P extends string>(path: PathOrKey<V, P>, ...comparison: Comparing<V, P>): boolean;
  doesntContain(sought?: unknown, ...comparison: unknown[]): boolean {
    return !anyMatches(this, sought, comparison);
  }

  /**
   * As `contains`, with strict equality.
   * @example
   * collect([1, 2]).containsStrict('2'); // => false
   */
  containsStrict(test: Callback<K, V>): boolean;
  containsStrict(value: Sought<V>): boolean;
  containsStrict<P extends string>(path: PathOrKey<V, P>, value: Suggested<V, P> | Anything): boolean;
  containsStrict(...condition: unknown[]): boolean {
    return anyPasses(this, containsTest(condition, true));
  }

  /**
   * The opposite of `containsStrict`.
   * @example
   * collect([1, 2]).doesntContainStrict('2'); // => true
   */
  doesntContainStrict(test: Callback<K, V>): boolean;
  doesntContainStrict(value: Sought<V>): boolean;
  doesntContainStrict<P extends string>(path: PathOrKey<V, P>, value: Suggested<V, P> | Anything): boolean;
  doesntContainStrict(...condition: unknown[]): boolean {
    return !anyPasses(this, containsTest(condition, true));
  }

  /**
   * Tells whether all the items meet a condition, written as for `where`. With no items, they do.
   * @example
   * collect([2, 4]).every((n) => n % 2 === 0); // => true
   */
  every<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison<V, P>): boolean;
  every(by?: unknown, ...comparison: unknown[]): boolean {
    return !(isFunction(by) ? anyPasses(this, by, false) : anyPasses(this, whereTest([by, ...comparison]), false));
  }

  /**
   * Tells whether there is exactly one item, or exactly one that meets a condition.
   * @example
   * collect([1, 2]).hasSole((n) => n > 1); // => true
   */
  hasSole<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison<V, P>): boolean;
  hasSole(...condition: unknown[]): boolean {
    return countUpToTwo(this, optionalTest(condition)) === 1;
  }

  /**
   * Tells whether there are several items, or several that meet a condition.
   * @example
   * collect([{ n: 1 }, { n: 1 }]).hasMany('n', 1); // => true
   */
  hasMany<P extends string>(by?: Selector<K, V, P> | null, ...comparison: Comparison<V, P>): boolean;
  hasMany(...condition: unknown[]): boolean {
    return countUpToTwo(this, optionalTest(condition)) === 2;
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
  ensure<S extends TypeSpec>(types: S | readonly S[]): OfKind<Kind, K, Ensured<V, S>>;
  ensure(types: unknown): unknown {
    anyPasses(this, typeChecks.typeAssertion(types));
    return this;
  }

  // Filtering

  /**
   * Keeps the items that pass a test. With no test, it drops falsy values and empty arrays and plain objects.
   * @example
   * collect([1, 2, 3]).filter((n) => n !== 2).all(); // => { 0: 1, 2: 3 }
   * collect(['0', '', null, []]).filter().all(); // => ['0']
   */
  filter<S extends V>(guard: Guard<K, V, S>): OfKind<Kind, K, S>;
  filter(test?: BooleanConstructor | null): OfKind<Kind, K, Truthy<V>>;
  filter(test: Callback<K, V> | null | undefined): this;
  filter(test?: unknown): unknown {
    return isAbsent(test) ? keep(this, isTruthy) : keep(this, test as Test);
  }

  /**
   * Drops the items that pass a test or loosely equal a value. With no argument, it drops what `filter()` keeps.
   * @example
   * collect([1, 2, 3]).reject((n) => n > 2).all(); // => [1, 2]
   */
  reject<S extends V>(guard: Guard<K, V, S>): OfKind<Kind, K, Exclude<V, S>>;
  reject(test: Callback<K, V>): this;
  reject(value?: Sought<V>): this;
  reject(sought?: unknown): unknown {
    if (isFunction(sought)) return keep(this, sought, false);
    return keep(this, arguments.length === 0 ? isTruthy : valueTest(sought), false);
  }

  /**
   * Keeps the items whose value at a path is truthy, loosely equals a value, or compares with it by an operator.
   * Two strings compare as text, also if both are numeric, so give a number to compare decimals with.
   * @example
   * collect([{ n: 1 }, { n: 5 }]).where('n', '1').all(); // => [{ n: 1 }]
   * collect([{ n: 1 }, { n: 5 }]).where('n', '>', 2).all(); // => { 1: { n: 5 } }
   */
  where<P extends string>(by: Selector<K, V, P> | null, ...comparison: Comparison<V, P>): this;
  where(...condition: unknown[]): unknown {
    return engineOf(this).where(this, condition);
  }

  /**
   * Keeps the items whose value at a path strictly equals a value.
   * @example
   * collect([{ n: 1 }, { n: '1' }]).whereStrict('n', 1).all(); // => [{ n: 1 }]
   */
  whereStrict<P extends string>(path: PathOrKey<V, P> | null, value: Suggested<V, P> | Anything): this {
    return engineOf(this).where(this, [path, '===', value]);
  }

  /**
   * Keeps the items that are null or undefined, or whose value at a path is.
   * @example
   * collect([{ n: null }, { n: 0 }]).whereNull('n').all(); // => [{ n: null }]
   */
  whereNull<P extends string>(path?: PathOrKey<V, P> | null): this {
    return engineOf(this).where(this, [path, '===', null]);
  }

  /**
   * Drops the items that are null or undefined, or whose value at a path is.
   * @example
   * collect([{ n: 0 }, { n: null }]).whereNotNull('n').all(); // => [{ n: 0 }]
   */
  whereNotNull<P extends string>(path: Path<V, P>): OfKind<Kind, K, WithPresent<V, P>>;
  whereNotNull(path?: Nothing): OfKind<Kind, K, NonNullable<V>>;
  whereNotNull(key: keyof V): this;
  whereNotNull(path?: unknown): unknown {
    return engineOf(this).where(this, [path, '!==', null]);
  }

  /**
   * Keeps the items whose value at a path is among the given values.
   * @example
   * collect([{ id: 1 }, { id: 2 }]).whereIn('id', ['1', 3]).all(); // => [{ id: 1 }]
   */
  whereIn<P extends string>(path: PathOrKey<V, P> | null, values: Among<V, P>, strict = false): this {
    return engineOf(this).whereIn(this, path, values, strict, true);
  }

  /**
   * As `whereIn`, with strict equality.
   * @example
   * collect([{ id: 1 }]).whereInStrict('id', ['1']).all(); // => []
   */
  whereInStrict<P extends string>(path: PathOrKey<V, P> | null, values: Among<V, P>): this {
    return engineOf(this).whereIn(this, path, values, true, true);
  }

  /**
   * Drops the items whose value at a path is among the given values.
   * @example
   * collect([{ id: 1 }, { id: 2 }]).whereNotIn('id', [2]).all(); // => [{ id: 1 }]
   */
  whereNotIn<P extends string>(path: PathOrKey<V, P> | null, values: Among<V, P>, strict = false): this {
    return engineOf(this).whereIn(this, path, values, strict, false);
  }

  /**
   * As `whereNotIn`, with strict equality.
   * @example
   * collect([{ id: 1 }]).whereNotInStrict('id', ['1']).all(); // => [{ id: 1 }]
   */
  whereNotInStrict<P extends string>(path: PathOrKey<V, P> | null, values: Among<V, P>): this {
    return engineOf(this).whereIn(this, path, values, true, false);
  }

  /**
   * Keeps the items whose value at a path lies in a range, ends included. Two strings compare as text, also if both
   * are numeric, so give numbers as the ends for decimals.
   * @example
   * collect([{ n: 2 }, { n: 9 }]).whereBetween('n', [2, 5]).all(); // => [{ n: 2 }]
   */
  whereBetween<P extends string>(path: PathOrKey<V, P> | null, range: Iterable<unknown>): this {
    return keep(this, betweenTest(path, range));
  }

  /**
   * Keeps the items whose value at a path lies outside a range. Two strings compare as text, as in `whereBetween`.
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
  whereInstanceOf<C extends Class>(classes: C | readonly C[]): OfKind<Kind, K, InstanceType<C>> {
    return keep(this, typeChecks.instanceTest(classes));
  }

  /**
   * Keeps the items under the given keys, in the collection's order. Null keeps all.
   * @example
   * collect({ a: 1, b: 2 }).only('a').all(); // => { a: 1 }
   */
  only(...keys: KeyList): this {
    return isAbsent(keys[0]) ? keep(this, () => true) : engineOf(this).only(this, readKeys(keys));
  }

  /**
   * Drops the items under the given keys. A dot path drops a value from a copy of a nested item.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ a: 1, b: { c: 2, d: 3 } }).except('a', 'b.c').all(); // => { b: { d: 3 } }
   */
  except(...keys: KeyList): this {
    const dropped = isAbsent(keys[0]) ? [] : readKeys(keys);
    return withAll(this, (store) => nesting.except(store, dropped));
  }

  /**
   * Keeps the first of each set of loosely equal items, or of items with an equal value at a path or from a callback.
   * @example
   * collect([1, '1', 2]).unique().all(); // => { 0: 1, 2: 2 }
   */
  unique<P extends string>(by?: Selector<K, V, P> | null, strict = false): this {
    return engineOf(this).unique(this, by, strict);
  }

  /**
   * As `unique`, with strict equality.
   * @example
   * collect([1, '1', 1]).uniqueStrict().all(); // => [1, '1']
   */
  uniqueStrict<P extends string>(by?: Selector<K, V, P> | null): this {
    return engineOf(this).unique(this, by, true);
  }

  /**
   * Gives the repeats among the items, or among the values at a path or from a callback, under their keys.
   * A lazy collection holds all its items for this.
   * @example
   * collect(['a', 'b', 'a']).duplicates().all(); // => { 2: 'a' }
   */
  duplicates<P extends string>(path: Path<V, P>, strict?: boolean): OfKind<Kind, K, PathValue<V, P>>;
  duplicates(by?: Nothing, strict?: boolean): this;
  duplicates<R>(by: Callback<K, V, R>, strict?: boolean): OfKind<Kind, K, OrNull<R>>;
  duplicates<P extends keyof V & {}, Misspelt extends string = never>(
    key: P | Path<V, Misspelt>,
    strict?: boolean,
  ): OfKind<Kind, K, OrNull<V[P]>>;
  duplicates(by?: unknown, strict = false): unknown {
    return withAll(this, (store) => sifting.duplicates(store, by, strict));
  }

  /**
   * As `duplicates`, with strict equality.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, '1', 1]).duplicatesStrict().all(); // => { 2: 1 }
   */
  duplicatesStrict<P extends string>(path: Path<V, P>): OfKind<Kind, K, PathValue<V, P>>;
  duplicatesStrict(by?: Nothing): this;
  duplicatesStrict<R>(by: Callback<K, V, R>): OfKind<Kind, K, OrNull<R>>;
  duplicatesStrict<P extends keyof V & {}, Misspelt extends string = never>(
    key: P | Path<V, Misspelt>,
  ): OfKind<Kind, K, OrNull<V[P]>>;
  duplicatesStrict(by?: unknown): unknown {
    return withAll(this, (store) => sifting.duplicates(store, by, true));
  }

  // Comparing with other items

  /**
   * Keeps the items that loosely equal none of the others.
   * @example
   * collect([1, 2, 3]).diff([2]).all(); // => { 0: 1, 2: 3 }
   */
  diff(others: Items<Sought<V>>): this {
    return engineOf(this).among(this, others, false);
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
    return engineOf(this).among(this, others, true);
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
    return engineOf(this).slice(this, offset, length);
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
    return engineOf(this).takeUntil(this, valueTest(sought, true));
  }

  /**
   * Takes items for as long as they pass a test or strictly equal a value.
   * @example
   * collect([1, 2, 1]).takeWhile((n) => n < 2).all(); // => [1]
   */
  takeWhile<S extends V>(guard: Guard<K, V, S>): OfKind<Kind, K, S>;
  takeWhile(test: Callback<K, V>): this;
  takeWhile(value: V): this;
  takeWhile(sought: unknown): unknown {
    return engineOf(this).takeUntil(this, not(valueTest(sought, true)));
  }

  /**
   * Drops items until one passes a test or strictly equals a value.
   * @example
   * collect([1, 2, 3]).skipUntil(3).all(); // => { 2: 3 }
   */
  skipUntil(test: Callback<K, V>): this;
  skipUntil(value: V): this;
  skipUntil(sought: unknown): unknown {
    return engineOf(this).skipUntil(this, valueTest(sought, true));
  }

  /**
   * Drops items for as long as they pass a test or strictly equal a value.
   * @example
   * collect([1, 2, 1]).skipWhile((n) => n < 2).all(); // => { 1: 2, 2: 1 }
   */
  skipWhile(test: Callback<K, V>): this;
  skipWhile(value: V): this;
  skipWhile(sought: unknown): unknown {
    return engineOf(this).skipUntil(this, not(valueTest(sought, true)));
  }

  /**
   * Takes every `step`th item, starting at an offset.
   * @example
   * collect(['a', 'b', 'c', 'd']).nth(2, 1).all(); // => ['b', 'd']
   */
  nth(step: number, offset = 0): SequentialOfKind<Kind, V> {
    return engineOf(this).nth(this, step, offset);
  }

  // Mapping

  /**
   * Gives the values under the keys 0..n-1.
   * @example
   * collect([1, 2, 3]).filter((n) => n > 1).values().all(); // => [2, 3]
   */
  values(): SequentialOfKind<Kind, V> {
    return engineOf(this).values(this);
  }

  /**
   * Gives the keys.
   * @example
   * collect({ a: 1, b: 2 }).keys().all(); // => ['a', 'b']
   */
  keys(): SequentialOfKind<Kind, K> {
    return engineOf(this).keys(this);
  }

  /**
   * Replaces each item by a callback's result, under the same key.
   * @example
   * collect({ a: 1 }).map((n, key) => key + n).all(); // => { a: 'a1' }
   */
  map<R>(callback: Callback<K, V, R>): OfKind<Kind, K, R> {
    return engineOf(this).map(this, callback as Test);
  }

  /**
   * Replaces each item by `new Class(item, key)`.
   * @example
   * collect([[1, 1]]).mapInto(Set).all(); // => [new Set([1])]
   */
  mapInto<R>(Class: new (value: V, key: K) => R): OfKind<Kind, K, R> {
    checkCallback(Class);
    return this.map((value, key) => new Class(value, key));
  }

  /**
   * As `map`, with each item's parts as the callback's arguments and the key after them.
   * @example
   * collect([[1, 2], [3, 4]]).mapSpread((a, b) => a + b).all(); // => [3, 7]
   */
  mapSpread<R>(callback: (...parts: Spread<V, K>) => R): OfKind<Kind, K, R> {
    return engineOf(this).map(this, mapping.spreading(callback));
  }

  /**
   * Maps each item to several, and collapses the results. A result that holds no items is dropped.
   * @example
   * collect([1, 2]).flatMap((n) => [n, -n]).all(); // => [1, -1, 2, -2]
   */
  flatMap<R>(callback: Callback<K, V, readonly R[]>): SequentialOfKind<Kind, R>;
  flatMap<R>(callback: Callback<K, V, R>): OfKind<Kind, CollapsedKey<R> | number, Collapsed<R>>;
  flatMap(callback: unknown): unknown {
    return engineOf(this).flatMap(this, callback as Test);
  }

  /**
   * Gives the value at a path, or from a callback, for each item; null where it is missing. A second one gives the
   * keys.
   * @example
   * collect([{ geo: { city: 'Oslo' } }]).pluck('geo.city').all(); // => ['Oslo']
   * collect([{ id: 7, name: 'Ann' }]).pluck('name', 'id').all(); // => { 7: 'Ann' }
   */
  pluck<P extends string, Q extends string>(
    path: Path<V, P>,
    key: Path<V, Q>,
  ): OfKind<Kind, KeyAt<V, Q>, PathValue<V, P>>;
  pluck<P extends string>(path: Path<V, P>, key?: Nothing): SequentialOfKind<Kind, PathValue<V, P>>;
  pluck<R>(value: Callback<K, V, R>, key?: Nothing): SequentialOfKind<Kind, OrNull<R>>;
  pluck<P extends keyof V>(property: P, key?: Nothing): SequentialOfKind<Kind, OrNull<V[P]>>;
  pluck<R, Q extends string>(value: Callback<K, V, R>, key: Selector<K, V, Q>): OfKind<Kind, Key, OrNull<R>>;
  pluck<P extends string, Q extends string>(
    path: Path<V, P>,
    key: Selector<K, V, Q>,
  ): OfKind<Kind, Key, PathValue<V, P>>;
  pluck<P extends keyof V & {}, Q extends string, Misspelt extends string = never>(
    property: P | Path<V, Misspelt> | Callback<K, V>,
    key: Selector<K, V, Q>,
  ): OfKind<Kind, Key, OrNull<V[P]>>;
  pluck(value: unknown, key?: unknown): unknown {
    return engineOf(this).pluck(this, value, key);
  }

  /**
   * Reduces each item to a plain object of the named properties.
   * @example
   * collect([{ id: 1, name: 'Ann', age: 30 }]).select('id', 'name').all(); // => [{ id: 1, name: 'Ann' }]
   */
  select<P extends keyof V>(...names: (P | readonly P[] | Marked<unknown, P>)[]): OfKind<Kind, K, Pick<V, P>>;
  select<Names extends string>(
    names: string extends Names ? Names | Iterable<Names> : never,
  ): OfKind<Kind, K, Partial<V>>;
  select(names: null): this;
  select(...names: unknown[]): unknown {
    const wanted = readKeys(names);
    return this.map((item) => (isAbsent(names[0]) ? item : mapping.selectFrom(item, wanted)));
  }

  /**
   * Joins the items of the items into one collection, as `merge` would. An item that holds none is dropped.
   * @example
   * collect([[1], [2, 3]]).collapse().all(); // => [1, 2, 3]
   */
  collapse(): OfKind<Kind, CollapsedKey<V> | number, Collapsed<V>> {
    return engineOf(this).collapse(this, false);
  }

  /**
   * As `collapse`, but integer keys are kept too, so a later item replaces an earlier one.
   * @example
   * collect([['a', 'b'], ['c']]).collapseWithKeys().all(); // => ['c', 'b']
   */
  collapseWithKeys(): OfKind<Kind, CollapsedKey<V> | number, Collapsed<V>> {
    return engineOf(this).collapse(this, true);
  }

  /**
   * Opens nested arrays, plain objects, Maps, Sets and collections, `depth` levels down or all the way.
   * @example
   * collect([1, [2, { a: [3] }]]).flatten().all(); // => [1, 2, 3]
   * collect([1, [2, [3]]]).flatten(1).all(); // => [1, 2, [3]]
   */
  flatten<Depth extends number = number>(depth?: Depth): SequentialOfKind<Kind, Flattened<V, Depth>> {
    return engineOf(this).flatten(this, toInteger(depth ?? Infinity, 'The depth') || Infinity);
  }

  /**
   * Flattens nested arrays and objects into one level whose keys are dot paths.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ a: { b: 1, c: [2] } }).dot().all(); // => { 'a.b': 1, 'a.c.0': 2 }
   */
  dot(depth = Infinity): OfKind<Kind, Key, unknown> {
    return withAll(this, (store) => nesting.dot(store, toInteger(depth, 'The depth')));
  }

  /**
   * Expands keys that are dot paths into nested arrays and objects.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ 'a.b': 1, 'a.c.0': 2 }).undot().all(); // => { a: { b: 1, c: [2] } }
   */
  undot(): OfKind<Kind, Key, unknown> {
    return withAll(this, nesting.undot);
  }

  // Choosing keys

  /**
   * Swaps keys and values.
   * @example
   * collect(['a', 'b']).flip().all(); // => { a: 0, b: 1 }
   */
  flip(): OfKind<Kind, KeyFrom<V>, K> {
    return engineOf(this).flip(this);
  }

  /**
   * Uses the items as keys for as many values.
   * @example
   * collect(['a', 'b']).combine([1, 2]).all(); // => { a: 1, b: 2 }
   */
  combine<I>(values: I): OfKind<Kind, KeyFrom<V>, ItemOf<I>> {
    return engineOf(this).combine(this, values);
  }

  /**
   * Keys the items by the value at a path or from a callback. Of items with the same key, the last stays.
   * @example
   * collect([{ id: 'a' }, { id: 'b' }]).keyBy('id').all(); // => { a: { id: 'a' }, b: { id: 'b' } }
   */
  keyBy<P extends string>(path: Path<V, P>): OfKind<Kind, KeyAt<V, P>, V>;
  keyBy<R>(by: Callback<K, V, R>): OfKind<Kind, KeyOr<R, ToKey<R>>, V>;
  keyBy<Known, P extends keyof Known>(this: Holding<Known>, key: P): OfKind<Kind, KeyFrom<Known[P]>, V>;
  keyBy<P extends keyof V & {}, Misspelt extends string = never>(
    key: P | Path<V, Misspelt>,
  ): OfKind<Kind, KeyFrom<V[P]>, V>;
  keyBy(by: unknown): unknown {
    return engineOf(this).keyBy(this, by);
  }

  /**
   * Groups the items by the value at a path or from a callback. An array of these groups on several levels.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2, 3]).groupBy((n) => (n % 2 ? 'odd' : 'even')).toArray(); // => { odd: [1, 3], even: [2] }
   */
  groupBy<P extends string>(
    path: Path<V, P>,
    preserveKeys?: false,
  ): OfKind<Kind, GroupKey<PathValue<V, P>>, SequentialCollection<V>>;
  groupBy<R>(by: Callback<K, V, R>, preserveKeys?: false): OfKind<Kind, KeyOr<R, GroupKey<R>>, SequentialCollection<V>>;
  groupBy<Known, P extends keyof Known>(
    this: Holding<Known>,
    key: P,
    preserveKeys?: false,
  ): OfKind<Kind, GroupKey<Known[P]>, SequentialCollection<V>>;
  groupBy<P extends keyof V>(key: P, preserveKeys?: false): OfKind<Kind, GroupKey<V[P]>, SequentialCollection<V>>;
  groupBy<P extends string>(
    by: Selector<K, V, P> | readonly [Selector<K, V, P>],
    preserveKeys?: boolean,
  ): OfKind<Kind, Key, Collection<K | number, V>>;
  groupBy<P extends string, Q extends string>(
    levels: readonly [Selector<K, V, P>, Selector<K | number, V, Q>],
    preserveKeys?: boolean,
  ): OfKind<Kind, Key, Collection<Key, Collection<K | number, V>>>;
  groupBy<P extends string>(
    levels: PathOrKey<V, P> | readonly Selector<K | number, V, P>[],
    preserveKeys?: boolean,
  ): OfKind<Kind, Key, Collection>;
  groupBy(by: unknown, preserveKeys = false): unknown {
    return withAll(this, (_store, _inputs, items) => grouped(items, Array.isArray(by) ? by : [by], preserveKeys));
  }

  /**
   * Counts how often each item occurs, or each value at a path or from a callback. End with `toObject()` for a result
   * that is an object even with no items.
   * @example
   * collect(['a', 'b', 'a']).countBy().toObject(); // => { a: 2, b: 1 }
   */
  countBy<P extends string>(path: Path<V, P>): OfKind<Kind, KeyAt<V, P>, number>;
  countBy(by?: Nothing): OfKind<Kind, KeyFrom<V>, number>;
  countBy<R>(by: Callback<K, V, R>): OfKind<Kind, KeyOr<R, ToKey<R>>, number>;
  countBy<Known, P extends keyof Known>(this: Holding<Known>, key: P): OfKind<Kind, KeyFrom<Known[P]>, number>;
  countBy<P extends keyof V & {}, Misspelt extends string = never>(
    key: P | Path<V, Misspelt>,
  ): OfKind<Kind, KeyFrom<V[P]>, number>;
  countBy(by?: unknown): unknown {
    return engineOf(this).countBy(this, by);
  }

  /**
   * Builds a collection from the objects or Maps that a callback returns.
   * @example
   * collect(['a', 'b']).mapWithKeys((name, i) => ({ [name]: i })).all(); // => { a: 0, b: 1 }
   */
  mapWithKeys<R extends object>(callback: Callback<K, V, R>): OfKind<Kind, KeyOf<R>, ItemOf<R>> {
    return engineOf(this).mapWithKeys(this, callback as Test);
  }

  /**
   * Gathers into arrays, by key, the one-entry objects that a callback returns.
   * A lazy collection holds all its items for this.
   * @example
   * collect(['ab', 'ac']).mapToDictionary((s) => ({ [s[0]]: s[1] })).all(); // => { a: ['b', 'c'] }
   */
  mapToDictionary<R extends object>(callback: Callback<K, V, R>): OfKind<Kind, KeyOf<R>, ItemOf<R>[]> {
    return withAll(this, (store) => grouping.mapToDictionary(store, callback as Test));
  }

  /**
   * As `mapToDictionary`, with collections in place of arrays.
   * A lazy collection holds all its items for this.
   * @example
   * collect(['ab', 'ac']).mapToGroups((s) => ({ [s[0]]: s[1] })).toArray(); // => { a: ['b', 'c'] }
   */
  mapToGroups<R extends object>(
    callback: Callback<K, V, R>,
  ): OfKind<Kind, KeyOf<R>, SequentialOfKind<Kind, ItemOf<R>>> {
    const toGroup: Test = (values) => engineOf(this).from(this, new Store(values as unknown[]));
    return withAll(this, (store) => mapping.map(grouping.mapToDictionary(store, callback as Test), toGroup));
  }

  // Cutting into parts

  /**
   * Cuts the items into collections of `size`; the last may be shorter. A size under 1 gives none.
   * @example
   * collect([1, 2, 3]).chunk(2).toArray(); // => [[1, 2], { 2: 3 }]
   */
  chunk(size: number, preserveKeys?: true): SequentialOfKind<Kind, this>;
  chunk(size: number, preserveKeys: false): SequentialOfKind<Kind, SequentialOfKind<Kind, V>>;
  chunk(size: number, preserveKeys: boolean): SequentialOfKind<Kind, OfKind<Kind, K | number, V>>;
  chunk(size: number, preserveKeys = true): unknown {
    return engineOf(this).chunk(this, size, preserveKeys);
  }

  /**
   * Starts a new chunk wherever a callback, which also gets the current chunk, gives false.
   * @example
   * collect([1, 1, 2]).chunkWhile((n, _, chunk) => n === chunk.last()).toArray(); // => [[1, 1], { 2: 2 }]
   */
  chunkWhile(callback: (value: V, key: K, chunk: Gathered<Kind, this, K, V>) => unknown): SequentialOfKind<Kind, this> {
    return engineOf(this).chunkWhile(this, checkCallback(callback) as AnyFunction);
  }

  /**
   * Gives each run of `size` neighbouring items, moving on by `step`.
   * @example
   * collect([1, 2, 3]).sliding().toArray(); // => [[1, 2], { 1: 2, 2: 3 }]
   */
  sliding(size = 2, step = 1): SequentialOfKind<Kind, this> {
    return engineOf(this).sliding(this, size, step);
  }

  /**
   * Cuts the items into a number of groups of nearly equal size.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2, 3, 4]).split(3).toArray(); // => [[1, 2], [3], [4]]
   */
  split(numberOfGroups: number): SequentialOfKind<Kind, this> {
    const count = toInteger(numberOfGroups, 'The number of groups', 1);
    return inParts(this, (store) => chunking.split(store, count));
  }

  /**
   * Cuts the items into a number of groups at most, filling each before the next.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2, 3, 4]).splitIn(3).toArray(); // => [[1, 2], { 2: 3, 3: 4 }]
   */
  splitIn(numberOfGroups: number): SequentialOfKind<Kind, this> {
    const count = toInteger(numberOfGroups, 'The number of groups', 1);
    return inParts(this, (store) => chunking.splitIn(store, count));
  }

  /**
   * Gives two collections: the items that meet a condition, written as for `where`, and the rest.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2, 3]).partition((n) => n < 3).toArray(); // => [[1, 2], { 2: 3 }]
   */
  partition<P extends string>(by: Selector<K, V, P>, ...comparison: Comparison<V, P>): SequentialOfKind<Kind, this>;
  partition(...condition: unknown[]): unknown {
    const test = whereTest(condition);
    return inParts(this, (store) => chunking.partition(store, test));
  }

  // Adding other items

  /**
   * Adds more items. Integer keys count from 0 again, and a string key replaces the item that had it.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1]).merge([2]).all(); // => [1, 2]
   * collect({ a: 1, b: 2 }).merge({ a: 3 }).all(); // => { a: 3, b: 2 }
   */
  merge(items: SameItems<K, V>): this;
  merge<I>(items: I): OfKind<Kind, K | KeyOf<I>, V | ItemOf<I>>;
  merge(items: unknown): unknown {
    return withAll(this, (store, [other]) => merging.merge([store, viewItems(other)]), [items]);
  }

  /**
   * As `merge`, but the values under a shared string key are merged too.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ a: 1, b: [2] }).mergeRecursive({ a: 3, b: [4] }).all(); // => { a: [1, 3], b: [2, 4] }
   */
  mergeRecursive(this: Marked<number, unknown>, items: Sequence<V>): this;
  mergeRecursive(items: unknown): OfKind<Kind, Key, unknown>;
  mergeRecursive(items: unknown): unknown {
    return withAll(this, (store, [other]) => nesting.mergeRecursive(store, viewItems(other)), [items]);
  }

  /**
   * Appends the values of other items, under the next integer keys.
   * @example
   * collect({ a: 1 }).concat({ a: 2 }).all(); // => { a: 1, 0: 2 }
   */
  concat(this: Marked<number, unknown>, items: Items<V>): this;
  concat<I>(items: I): OfKind<Kind, K | number, V | ItemOf<I>>;
  concat(items: unknown): unknown {
    return engineOf(this).concat(this, items);
  }

  /**
   * Adds the items whose keys are not yet taken.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ a: 1 }).union({ a: 9, b: 2 }).all(); // => { a: 1, b: 2 }
   */
  union(items: SameItems<K, V>): this;
  union<I>(items: I): OfKind<Kind, K | KeyOf<I>, V | ItemOf<I>>;
  union(items: unknown): unknown {
    return withAll(this, (store, [other]) => merging.overlay([store, viewItems(other)], merging.takeEarlier), [items]);
  }

  /**
   * Replaces items key by key, integer keys included, and adds those with new keys.
   * @example
   * collect(['a', 'b']).replace({ 1: 'z' }).all(); // => ['a', 'z']
   */
  replace(items: SameItems<K, V>): this;
  replace<I>(items: I): OfKind<Kind, K | KeyOf<I>, V | ItemOf<I>>;
  replace(items: unknown): unknown {
    return engineOf(this).replace(this, items);
  }

  /**
   * As `replace`, going into nested arrays and objects.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ a: { x: 1, y: 2 } }).replaceRecursive({ a: { y: 3 } }).all(); // => { a: { x: 1, y: 3 } }
   */
  replaceRecursive(items: SameItems<K, V>): this;
  replaceRecursive<I>(items: I): OfKind<Kind, K | KeyOf<I>, V | ItemOf<I>>;
  replaceRecursive(items: unknown): unknown {
    return withAll(this, (store, [other]) => nesting.replaceRecursive(store, viewItems(other)), [items]);
  }

  /**
   * Fills up to `size` items with a value: at the end, or at the front if the size is negative.
   * @example
   * collect([1]).pad(-3, 0).all(); // => [0, 0, 1]
   */
  pad<U = V>(size: number, value: V | U): OfKind<Kind, K | number, V | U> {
    return engineOf(this).pad(this, size, value);
  }

  /**
   * Repeats the values a number of times.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2]).multiply(2).all(); // => [1, 2, 1, 2]
   */
  multiply(times: number): SequentialOfKind<Kind, V> {
    return withAll(this, (store) => merging.multiply(store, times));
  }

  /**
   * Gives a collection for each position, of the values there in this and the other inputs; null where one has ended.
   * @example
   * collect([1, 2]).zip(['a']).toArray(); // => [[1, 'a'], [2, null]]
   */
  zip<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): SequentialOfKind<Kind, SequentialOfKind<Kind, V | ItemOf<Inputs[number]> | null>> {
    return engineOf(this).zip(this, inputs);
  }

  /**
   * Gives an array for every way to take one value from this and one from each other input.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2]).crossJoin(['a']).all(); // => [[1, 'a'], [2, 'a']]
   */
  crossJoin<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): SequentialOfKind<Kind, [V, ...{ [N in keyof Inputs]: ItemOf<Inputs[N]> }]> {
    return withAll(
      this,
      (store, others) => new Store(merging.crossJoin([store.values, ...others.map(viewValues)])),
      inputs,
    );
  }

  // Ordering

  /**
   * Sorts the items, with a comparator or options if given. They keep their keys, and ties keep their order.
   * Two strings compare as text, also if both are numeric; for decimals, pass `{ numeric: true }`.
   * A lazy collection holds all its items for this.
   * @example
   * collect([10, 9, 1]).sort().values().all(); // => [1, 9, 10]
   * collect(['a10', 'a9']).sort({ natural: true }).values().all(); // => ['a9', 'a10']
   */
  sort(how?: Compare<V> | SortOptions | null): this {
    return withAll(this, (store) => sorting.sortOn(store, store.values, how));
  }

  /**
   * As `sort`, from the greatest down.
   * Two strings compare as text, also if both are numeric; for decimals, pass `{ numeric: true }`.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 3, 2]).sortDesc().values().all(); // => [3, 2, 1]
   */
  sortDesc(options?: SortOptions | null): this {
    return withAll(this, (store) => sorting.sortOn(store, store.values, options, true));
  }

  /**
   * Sorts by the value at a path or from a callback, or by a list of paths, `[path, 'desc']` pairs and comparators.
   * Two strings compare as text, also if both are numeric; for decimals, pass `{ numeric: true }`.
   * A lazy collection holds all its items for this.
   * @example
   * collect([{ n: null }, { n: 2 }]).sortBy('n', { nulls: 'last' }).pluck('n').all(); // => [2, null]
   * collect([{ a: 1, b: 1 }, { a: 1, b: 2 }]).sortBy(['a', ['b', 'desc']]).pluck('b').all(); // => [2, 1]
   */
  sortBy<P extends string>(by: SortSelector<K, V, P>, options?: SortOptions | null, descending = false): this {
    return withAll(this, (store) => sorting.sortBy(store, by, options, descending));
  }

  /**
   * As `sortBy`, from the greatest down.
   * Two strings compare as text, also if both are numeric; for decimals, pass `{ numeric: true }`.
   * A lazy collection holds all its items for this.
   * @example
   * collect(['a', 'ccc', 'bb']).sortByDesc('length').values().all(); // => ['ccc', 'bb', 'a']
   */
  sortByDesc<P extends string>(by: SortSelector<K, V, P>, options?: SortOptions | null): this {
    return withAll(this, (store) => sorting.sortBy(store, by, options, true));
  }

  /**
   * Sorts the items by their keys.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ b: 1, a: 2 }).sortKeys().keys().all(); // => ['a', 'b']
   */
  sortKeys(options?: SortOptions | null, descending = false): this {
    return withAll(this, (store) => sorting.sortKeys(store, options, descending));
  }

  /**
   * As `sortKeys`, from the greatest down.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ a: 1, b: 2 }).sortKeysDesc().keys().all(); // => ['b', 'a']
   */
  sortKeysDesc(options?: SortOptions | null): this {
    return this.sortKeys(options, true);
  }

  /**
   * Sorts the items by their keys, with a comparator.
   * A lazy collection holds all its items for this.
   * @example
   * collect({ bb: 1, a: 2 }).sortKeysUsing((a, b) => a.length - b.length).keys().all(); // => ['a', 'bb']
   */
  sortKeysUsing(compare: Compare<K>): this {
    return withAll(this, (store) => sorting.sortKeys(store, checkCallback(compare)));
  }

  /**
   * Reverses the order. The items keep their keys.
   * A lazy collection holds all its items for this.
   * @example
   * collect(['a', 'b']).reverse().toJson(); // => '{"1":"b","0":"a"}'
   */
  reverse(): this {
    return withAll(this, selecting.reverse);
  }

  /**
   * Gives the values in a random order, drawn from `Math.random`.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2, 3]).shuffle().sum(); // => 6
   */
  shuffle(): SequentialOfKind<Kind, V> {
    return withAll(this, (store) => new Store(generating.shuffle(store.values.slice())));
  }

  // Reducing to one value

  /**
   * Adds up the items, or the values at a path or from a callback. Null and blank text are skipped. Other text counts
   * as the number that it starts with, as in `'12 m2'`, and throws if that goes on, as in `'1,200'`. Bigints give an
   * exact bigint, but no values at all give the number 0.
   * @example
   * collect([{ a: { b: 1 } }, { a: { b: 2 } }]).sum('a.b'); // => 3
   * collect([0.1, 0.2]).sum(null, { significantDigits: 12 }); // => 0.3
   * collect([9007199254740993n, 2n]).sum(); // => 9007199254740995n
   */
  sum<P extends string, R = V>(
    by?: Selector<K, V, P> | Callback<K, V, R> | null,
    options?: TotalOptions | Key,
  ): Total<Summed<V, P, R>> {
    return engineOf(this).sum(this, by, options) as Total<Summed<V, P, R>>;
  }

  /**
   * Gives the mean of the items, or of the values at a path or from a callback. Null and blank text are skipped; none
   * gives null. It is a number, also for bigints. With `significantDigits`, the total is rounded before it is divided.
   * @example
   * collect([1, null, 2]).avg(); // => 1.5
   */
  avg<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions | Key): number | null {
    return engineOf(this).average(this, by, options);
  }

  /**
   * The same as `avg`.
   * @example
   * collect([1, 2]).average(); // => 1.5
   */
  average<P extends string>(by?: Selector<K, V, P> | null, options?: TotalOptions | Key): number | null {
    return engineOf(this).average(this, by, options);
  }

  /**
   * Gives the middle number, or the mean of the middle two. Null and blank text are skipped; none gives null.
   * A lazy collection holds all its items for this.
   * @example
   * collect([9, 1, 5]).median(); // => 5
   */
  median<P extends string>(by?: Selector<K, V, P> | null): number | null {
    return aggregates.median(measured(this, by));
  }

  /**
   * Gives the most frequent values, in the order first seen. Nulls are skipped; none gives null.
   * A lazy collection holds all its items for this.
   * @example
   * collect([1, 2, 2, 3, 3]).mode(); // => [2, 3]
   */
  mode<P extends string>(path: Path<V, P>): NonNullable<PathValue<V, P>>[] | null;
  mode(by?: Nothing): NonNullable<V>[] | null;
  mode<R>(by: Callback<K, V, R>): NonNullable<R>[] | null;
  mode<P extends keyof V & {}, Misspelt extends string = never>(key: P | Path<V, Misspelt>): NonNullable<V[P]>[] | null;
  mode(by?: unknown): unknown {
    return aggregates.mode(measured(this, by));
  }

  /**
   * Gives the least of the items, or of the values at a path or from a callback. Nulls are skipped; none gives null.
   * Numeric strings compare as numbers.
   * @example
   * collect([{ n: 2 }, { n: 1 }]).min('n'); // => 1
   * collect(['100.00', '5.10']).min(); // => '5.10'
   */
  min<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  min(by?: Nothing): NonNullable<V> | null;
  min<R>(by: Callback<K, V, R>): NonNullable<R> | null;
  min<P extends keyof V & {}, Misspelt extends string = never>(key: P | Path<V, Misspelt>): NonNullable<V[P]> | null;
  min(by?: unknown): unknown {
    return engineOf(this).extreme(this, by, -1);
  }

  /**
   * Gives the greatest of the items, or of the values at a path or from a callback. Nulls are skipped; none gives
   * null. Numeric strings compare as numbers.
   * @example
   * collect([2, 10]).max(); // => 10
   * collect(['100.00', '5.10']).max(); // => '100.00'
   */
  max<P extends string>(path: Path<V, P>): PathValue<V, P> | null;
  max(by?: Nothing): NonNullable<V> | null;
  max<R>(by: Callback<K, V, R>): NonNullable<R> | null;
  max<P extends keyof V & {}, Misspelt extends string = never>(key: P | Path<V, Misspelt>): NonNullable<V[P]> | null;
  max(by?: unknown): unknown {
    return engineOf(this).extreme(this, by, 1);
  }

  /**
   * Gives the share of the items that pass a test, from 0 to 100, rounded to `precision` places. None gives null.
   * @example
   * collect([1, 2, 3]).percentage((n) => n > 1); // => 66.67
   */
  percentage(test: Callback<K, V>, precision = 2): number | null {
    checkCallback(test);
    const share = engineOf(this).average(this, (item: V, key: K) => (test(item, key) ? 1 : 0), undefined);
    return aggregates.toPercentage(share, precision);
  }

  /**
   * Joins the items into text with a glue. For records, give a path or a callback first and the glue second.
   * @example
   * collect([1, 2]).implode('-'); // => '1-2'
   * collect([{ n: 'a' }, { n: 'b' }]).implode('n', ', '); // => 'a, b'
   */
  implode<P extends string>(glueOrPath?: P | Path<V, P>): string;
  implode<P extends string>(by: Selector<K, V, P>, glue?: string | null): string;
  implode(first?: unknown, glue?: string | null): string {
    return aggregates.implode(gathered(this), first, glue);
  }

  /**
   * Joins the items into text, with another glue before the last one if given.
   * @example
   * collect(['a', 'b', 'c']).join(', ', ' and '); // => 'a, b and c'
   */
  join(glue: string, finalGlue = ''): string {
    return aggregates.join(gathered(this), glue, finalGlue);
  }

  /**
   * Folds the items into one value. The callback gets the result so far, which starts as `initial` or null.
   * @example
   * collect([1, 2, 3]).reduce((total, n) => total + n, 10); // => 16
   */
  reduce<R>(callback: (carried: R, value: V, key: K) => R, initial: R): R;
  reduce<R = V>(callback: (carried: Same<R> | null, value: V, key: K) => R): R | null;
  reduce(callback: unknown, initial: unknown = null): unknown {
    return engineOf(this).reduce(this, callback as AnyFunction, initial);
  }

  /**
   * The same as `reduce`.
   * @example
   * collect({ a: 1, b: 2 }).reduceWithKeys((text, n, key) => text + key + n, ''); // => 'a1b2'
   */
  reduceWithKeys<R>(callback: (carried: R, value: V, key: K) => R, initial: R): R;
  reduceWithKeys<R = V>(callback: (carried: Same<R> | null, value: V, key: K) => R): R | null;
  reduceWithKeys(callback: unknown, initial: unknown = null): unknown {
    return engineOf(this).reduce(this, callback as AnyFunction, initial);
  }

  /**
   * Hands an object to a callback with each item, for the callback to change it, and then gives that object.
   * @example
   * collect([1, 2]).reduceInto({ total: 0 }, (sums, n) => (sums.total += n)); // => { total: 3 }
   */
  reduceInto<R extends object>(target: R, callback: (target: R, value: V, key: K) => unknown): R {
    if (Object(target) !== target) throw invalid('The target', 'an object', target);
    checkCallback(callback);
    this.each((value, key) => void callback(target, value, key));
    return target;
  }

  /**
   * Folds the items into several values, which the callback gets as arguments and returns as an array.
   * @example
   * collect([2, 3]).reduceSpread((sum, product, n) => [sum + n, product * n], 0, 1); // => [5, 6]
   */
  reduceSpread<Carried extends unknown[]>(
    callback: (...args: [...carried: Same<Carried>, value: V, key: K]) => [...Same<Carried>],
    ...initial: Carried
  ): Carried {
    return engineOf(this).reduce(this, mapping.spreadReducer(callback as unknown as AnyFunction), initial) as Carried;
  }

  // Running callbacks

  /**
   * Calls back for each item, until the callback returns `false`.
   * @example
   * collect([1, 2]).each((n) => n < 1).count(); // => 2
   */
  each(callback: Callback<K, V>): this {
    engineOf(this).each(this, callback as Test);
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
}
