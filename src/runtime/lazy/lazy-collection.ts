import { Collection } from '../collection';
import type { Engine } from '../engine';
import { Enumerable } from '../enumerable';
import { checkCallback, toInteger } from '../operations/arguments';
import type { Test } from '../operations/conditions';
import * as generating from '../operations/generating';
import { isAbsent, isFunction, isIterable, isMap } from '../operations/kinds';
import * as macros from '../operations/macros';
import { unbox } from '../operations/ordering';
import type { Callback } from '../types/arguments';
import type { ClassOf, Macro, Made } from '../types/classes';
import type { ItemOf, KeyOf, Scalar, Sequence } from '../types/items';
import type { AnyCollection, Key, Marked } from '../types/keys';
import { lazyEngine } from './engine';
import type { SequentialLazyCollection } from './sequential';
import { fromFunction, remembered, isLazy, toSource, type SourceHolder } from './source';
import * as stages from './stages';
import { convert, keep, keepBy, over, through } from './steps';

/**
 * A collection that reads its items one at a time, and only as far as a result needs. Each result makes a new pass over
 * the source, and closes it when it is done.
 * @example
 * LazyCollection.range(1, Infinity).filter((n) => n % 7 === 0).take(2).values().all(); // => [7, 14]
 */
export class LazyCollection<out K extends Key = Key, out V = unknown> extends Enumerable<K, V, 'lazy'> {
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
  static make<V = unknown, Self = unknown>(
    this: ClassOf<Self>,
    source?: Sequence<V> | (() => Sequence<V>) | null,
  ): Made<Self, LazyCollection<number, V>>;
  static make<I, Self = unknown>(this: ClassOf<Self>, source: () => I): Made<Self, LazyCollection<KeyOf<I>, ItemOf<I>>>;
  static make<I, Self = unknown>(this: ClassOf<Self>, source: I): Made<Self, LazyCollection<KeyOf<I>, ItemOf<I>>>;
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
      (pair) => (pair as [K, V])[1],
      (pair) => (pair as [K, V])[0],
    );
  }

  /**
   * Makes a collection from one item or from many: an iterable gives its items, null none, and an object is one item.
   * @example
   * LazyCollection.wrap({ id: 1 }).all(); // => [{ id: 1 }]
   * LazyCollection.wrap([1, 2]).all(); // => [1, 2]
   */
  static wrap<I extends AnyCollection | ReadonlyMap<unknown, unknown>, Self = unknown>(
    this: ClassOf<Self>,
    value: I,
  ): Made<Self, LazyCollection<KeyOf<I>, ItemOf<I>>>;
  static wrap<V, Self = unknown>(
    this: ClassOf<Self>,
    value: V | Iterable<V> | null | undefined,
  ): Made<Self, LazyCollection<number, V>>;
  static wrap(value: unknown): unknown {
    return new this(isIterable(value) || isAbsent(value) ? value : [value]);
  }

  /**
   * Makes a collection with no items.
   * @example
   * LazyCollection.empty().all(); // => []
   */
  static empty<V = unknown, _Gap extends never = never, K extends Key = number, Self = unknown>(
    this: ClassOf<Self>,
  ): Made<Self, LazyCollection<K, V>>;
  static empty<K extends Key, V>(): LazyCollection<K, V>;
  static empty(): unknown {
    return new this();
  }

  /**
   * The numbers 1..count, or the callback's result for each. The count may be `Infinity`.
   * @example
   * LazyCollection.times(Infinity, (n) => n * n).take(3).all(); // => [1, 4, 9]
   */
  static times<V = number, Self = unknown>(
    this: ClassOf<Self>,
    count: number,
    callback?: null,
  ): Made<Self, SequentialLazyCollection<V>>;
  static times<V = number, Self = unknown>(
    this: ClassOf<Self>,
    count: number,
    callback?: Callback<number, number, V> | null,
  ): Made<Self, SequentialLazyCollection<V>>;
  static times(count: number, callback?: unknown): unknown {
    const last = toInteger(count, 'The count');
    const numbers = last < 1 ? this.empty() : this.range(1, last);
    return callback ? convert(numbers, callback as Test) : numbers;
  }

  /**
   * The numbers or letters from one end to the other, both included. A number range may end at an infinity.
   * @example
   * LazyCollection.range(10, -Infinity, 5).take(3).all(); // => [10, 5, 0]
   */
  static range<Self = unknown>(
    this: ClassOf<Self>,
    from: number,
    to: number,
    step?: number,
  ): Made<Self, SequentialLazyCollection<number>>;
  static range<Self = unknown>(
    this: ClassOf<Self>,
    from: string,
    to: string,
    step?: number,
  ): Made<Self, SequentialLazyCollection<string>>;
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
  static fromJson<V, Self>(this: ClassOf<Self>, json: string): Made<Self, LazyCollection<Key, V>>;
  static fromJson<V = unknown>(json: string): LazyCollection<Key, V>;
  static fromJson(json: string): unknown {
    return new this(JSON.parse(json));
  }

  // Macros

  /**
   * Adds a method to this class and its subclasses. Declare its type by augmenting the class's interface.
   * @example
   * LazyCollection.macro('second', function () { return this.values().get(1); }); // => undefined
   */
  static macro<Name extends string, This = LazyCollection>(name: Name, macro: Macro<LazyCollection, This, Name>): void {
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
    return keep(this, (value, key) => {
      callback(value as V, key as K);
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

  // JavaScript's protocols

  /**
   * Starts a pass that yields the values. Leaving the loop early closes the source.
   * @example
   * const [first, second] = LazyCollection.range(1, Infinity);
   * [first, second]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return toSource(this)({ key: 0 })[Symbol.iterator]() as IterableIterator<V>;
  }

  // Spelling the symbols out keeps these members out of the class's type.
  get [Symbol.for('list-collection.engine')](): Engine {
    return lazyEngine;
  }

  [Symbol.for('list-collection.entries')](): unknown {
    return this.entries();
  }

  /** Also accepts the lazy collections of another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === LazyCollection
      ? isLazy(value)
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
}
