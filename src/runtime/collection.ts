import { eagerEngine } from './eager-engine';
import type { Engine } from './engine';
import { Enumerable } from './enumerable';
import { adopt, blankClass, create, derive, holderOf, isInstance, make, storeOf } from './instances';
import { LazyCollection } from './lazy/lazy-collection';
import { toInteger } from './operations/arguments';
import * as arranging from './operations/arranging';
import * as awaiting from './operations/awaiting';
import type { Test } from './operations/conditions';
import * as generating from './operations/generating';
import { readItems, viewItems, viewValues } from './operations/input';
import { keyAsGiven, toKey } from './operations/keys';
import { isAbsent, isFunction, isIterable, kindOf } from './operations/kinds';
import * as macros from './operations/macros';
import * as mapping from './operations/mapping';
import * as merging from './operations/merging';
import * as mutation from './operations/mutation';
import * as removing from './operations/removing';
import * as serializing from './operations/serializing';
import { Store, toObject } from './operations/store';
import { change, removed } from './steps';
import type { AsyncOptions, Callback, Fallback, RearrangeMode, Sought, Structure } from './types/arguments';
import type { ClassOf, Macro, Made } from './types/classes';
import type { AsGiven, ItemOf, Items, KeyOf, Scalar, Sequence } from './types/items';
import type { AnyCollection, Key, Marked } from './types/keys';
import type { SequentialCollection } from './types/sequential';

/**
 * Ordered, keyed items with Laravel's collection methods. Keys survive `filter`, `sort` and the like, so they can have
 * gaps; `ListCollection` is the variant whose keys are always 0..n-1.
 * @example
 * new Collection([5, 6, 7]).filter((n) => n !== 6).all(); // => { 0: 5, 2: 7 }
 */
export class Collection<out K extends Key = Key, out V = unknown> extends Enumerable<K, V, 'eager'> {
  /** Repeats `infer` of `'~collection'` for TypeScript 6 and older, which look at a class's own members first. */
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
    super();
    adopt(this, readItems(items, kindOf(this) === 'list'));
  }

  // Making collections

  /**
   * Makes a collection of this class from any input, as the constructor does.
   * @example
   * Collection.make(new Set([1, 2])).all(); // => [1, 2]
   */
  static make<V = unknown, _Gap extends never = never, Self = unknown>(
    this: ClassOf<Self>,
    items?: Sequence<V> | null,
  ): Made<Self, Collection<number, V>>;
  static make<I, _Gap extends never = never, Self = unknown>(
    this: ClassOf<Self>,
    items: I,
  ): Made<Self, Collection<KeyOf<I>, ItemOf<I>>>;
  static make<K extends Key, V>(items?: Items<V>): Collection<K, V>;
  static make(items?: unknown): unknown {
    return make(this ?? Collection, items);
  }

  /**
   * Makes a collection from one item or from many: an iterable gives its items, null none, and an object is one item.
   * @example
   * Collection.wrap({ id: 1 }).all(); // => [{ id: 1 }]
   * Collection.wrap([1, 2]).all(); // => [1, 2]
   */
  static wrap<I extends AnyCollection | ReadonlyMap<unknown, unknown>, Self = unknown>(
    this: ClassOf<Self>,
    value: I,
  ): Made<Self, Collection<KeyOf<I>, ItemOf<I>>>;
  static wrap<V, Self = unknown>(
    this: ClassOf<Self>,
    value: V | Iterable<V> | null | undefined,
  ): Made<Self, Collection<number, V>>;
  static wrap(value: unknown): unknown {
    return new this(isIterable(value) || isAbsent(value) ? value : [value]);
  }

  /**
   * Makes a collection with no items.
   * @example
   * Collection.empty().all(); // => []
   */
  static empty<V = unknown, _Gap extends never = never, K extends Key = number, Self = unknown>(
    this: ClassOf<Self>,
  ): Made<Self, Collection<K, V>>;
  static empty<K extends Key, V>(): Collection<K, V>;
  static empty(): unknown {
    return create(this, new Store([]));
  }

  /**
   * Counts from 1 to `count`, and maps each number if a callback is given.
   * @example
   * Collection.times(3, (n) => n * 10).all(); // => [10, 20, 30]
   */
  static times<V = number, Self = unknown>(
    this: ClassOf<Self>,
    count: number,
    callback?: null,
  ): Made<Self, SequentialCollection<V>>;
  static times<V = number, Self = unknown>(
    this: ClassOf<Self>,
    count: number,
    callback?: Callback<number, number, V> | null,
  ): Made<Self, SequentialCollection<V>>;
  static times(count: number, callback?: unknown): unknown {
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
  static range<Self = unknown>(
    this: ClassOf<Self>,
    from: number,
    to: number,
    step?: number,
  ): Made<Self, SequentialCollection<number>>;
  static range<Self = unknown>(
    this: ClassOf<Self>,
    from: string,
    to: string,
    step?: number,
  ): Made<Self, SequentialCollection<string>>;
  static range(from: unknown, to: unknown, step = 1): unknown {
    return create(this, new Store(generating.range(from, to, step)));
  }

  /**
   * Makes a collection from JSON text. Malformed text throws a `SyntaxError`.
   * @example
   * Collection.fromJson('{"a":1}').all(); // => { a: 1 }
   */
  static fromJson<V, Self>(this: ClassOf<Self>, json: string): Made<Self, Collection<Key, V>>;
  static fromJson<V = unknown>(json: string): Collection<Key, V>;
  static fromJson(json: string): unknown {
    return new this(JSON.parse(json));
  }

  // Macros

  /**
   * Adds a method to this class and its subclasses. Declare its type by augmenting the class's interface.
   * @example
   * Collection.macro('second', function () { return this.values().get(1); }); // => undefined
   */
  static macro<Name extends string, This = Collection>(name: Name, macro: Macro<Collection, This, Name>): void {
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

  // Getting the items out

  /**
   * Copies a list's items into an array, and any other collection's into a plain object. Unlike with `all`, the class
   * decides and not the keys, so that what `listOrCollection` was given comes back in the same form.
   * @example
   * listOrCollection([1, 2]).skip(1).toPlain(); // => [2]
   * listOrCollection({ a: 1 }).skip(1).toPlain(); // => {}
   */
  toPlain(): AsGiven<K, V> {
    const store = storeOf(this);
    return (store.isList ? store.values.slice() : toObject(store)) as AsGiven<K, V>;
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

  // Reading items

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

  // Mapping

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

  // Adding other items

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

  // Ordering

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

  // Spelling the symbols out keeps these members out of the class's type.
  get [Symbol.for('list-collection.kind')](): string {
    return 'collection';
  }

  get [Symbol.for('list-collection.engine')](): Engine {
    return eagerEngine;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return serializing.toInspected(storeOf(this), this.constructor.name);
  }

  static [Symbol.for('list-collection.blank')](): unknown {
    return this === Collection ? new BlankCollection() : undefined;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, value);
  }
}

const BlankCollection = blankClass(Collection);
