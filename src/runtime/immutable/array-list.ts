import { invalid, toInteger } from '../operations/arguments';
import { branded } from '../operations/branded';
import { strictEquals } from '../operations/equality';
import { describe, isFunction } from '../operations/kinds';
import { compareValues } from '../operations/ordering';
import { NoSuchElementError } from '../option/errors';
import { Option } from '../option/option';
import { IterableOnce } from './iterable-once';

/**
 * An immutable list, indexed 0..n-1. Every change gives a new list, and a missing item is an error or an empty Option.
 * @example
 * ArrayList.with([3, 1]).appended(2).sort((a, b) => a - b).toNative(); // => [1, 2, 3]
 */
export class ArrayList<T> extends /* @__PURE__ */ branded('ArrayList', IterableOnce)<T> {
  private constructor(items: readonly T[]) {
    super(items);
    Object.freeze(this);
  }

  /**
   * A list of the items of an array or any other iterable, which it copies.
   * @example
   * ArrayList.with(collect({ a: 4, b: 9 })).toNative(); // => [4, 9]
   */
  static with<T>(items: Iterable<T>): ArrayList<T> {
    return new ArrayList(copyItems(items, 'The items'));
  }

  /**
   * A list with no items.
   * @example
   * ArrayList.empty().getLength(); // => 0
   */
  static empty<T = never>(): ArrayList<T> {
    return new ArrayList<T>([]);
  }

  /**
   * The item at an index. Throws `NoSuchElementError` outside 0..n-1.
   * @example
   * ArrayList.with(['a', 'b']).get(1); // => 'b'
   * ArrayList.with(['a', 'b']).get(-1); // throws NoSuchElementError
   */
  get(index: number): T {
    if (this.hasIndex(index)) return this.items[index];
    throw new NoSuchElementError(`There is no index ${describe(index)} in a list of length ${this.items.length}.`);
  }

  /**
   * The item at an index as an Option, which is empty outside 0..n-1.
   * @example
   * ArrayList.with(['a', 'b']).getOption(2).getOrElse('none'); // => 'none'
   */
  getOption(index: number): Option<T> {
    return this.hasIndex(index) ? Option.some(this.items[index]) : Option.none();
  }

  /**
   * The first item. Throws `NoSuchElementError` if there is none.
   * @example
   * ArrayList.with(['a', 'b']).head(); // => 'a'
   */
  head(): T {
    return this.get(0);
  }

  /**
   * The first item as an Option.
   * @example
   * ArrayList.empty().headOption().isEmpty(); // => true
   */
  headOption(): Option<T> {
    return this.getOption(0);
  }

  /**
   * All but the first item. The tail of an empty list is empty.
   * @example
   * ArrayList.with(['a', 'b', 'c']).tail().toNative(); // => ['b', 'c']
   */
  tail(): ArrayList<T> {
    return this.drop(1);
  }

  /**
   * The head and the tail. Throws `NoSuchElementError` on an empty list.
   * @example
   * const [head, tail] = ArrayList.with(['a', 'b']).deconstruct();
   * [head, tail.toNative()]; // => ['a', ['b']]
   */
  deconstruct(): [head: T, tail: ArrayList<T>] {
    return [this.head(), this.tail()];
  }

  /**
   * The head as an Option, and the tail.
   * @example
   * const [head, tail] = ArrayList.empty().deconstructOption();
   * [head.isEmpty(), tail.isEmpty()]; // => [true, true]
   */
  deconstructOption(): [head: Option<T>, tail: ArrayList<T>] {
    return [this.headOption(), this.tail()];
  }

  /**
   * A list with one more item at the start.
   * @example
   * ArrayList.with(['b']).prepended('a').toNative(); // => ['a', 'b']
   */
  prepended<U = T>(item: U): ArrayList<T | U> {
    return new ArrayList(([item] as (T | U)[]).concat(this.items));
  }

  /**
   * A list with one more item at the end.
   * @example
   * ArrayList.with(['a']).appended('b').toNative(); // => ['a', 'b']
   */
  appended<U = T>(item: U): ArrayList<T | U> {
    return this.concat([item]);
  }

  /**
   * A list of these items, then those of another list or iterable.
   * @example
   * ArrayList.with([1]).concat(ArrayList.with([2, 3])).toNative(); // => [1, 2, 3]
   */
  concat<U = T>(other: Iterable<U>): ArrayList<T | U> {
    return new ArrayList((this.items as readonly (T | U)[]).concat(copyItems(other, 'The items')));
  }

  /**
   * All but the first `count` items.
   * @example
   * ArrayList.with([1, 2, 3]).drop(2).toNative(); // => [3]
   */
  drop(count: number): ArrayList<T> {
    return this.slice(count, Infinity);
  }

  /**
   * All but the last `count` items.
   * @example
   * ArrayList.with([1, 2, 3]).dropRight(2).toNative(); // => [1]
   */
  dropRight(count: number): ArrayList<T> {
    return this.take(this.items.length - atLeastZero(count));
  }

  /**
   * The first `count` items.
   * @example
   * ArrayList.with([1, 2, 3]).take(2).toNative(); // => [1, 2]
   */
  take(count: number): ArrayList<T> {
    return this.slice(0, count);
  }

  /**
   * The last `count` items.
   * @example
   * ArrayList.with([1, 2, 3]).takeRight(2).toNative(); // => [2, 3]
   */
  takeRight(count: number): ArrayList<T> {
    return this.drop(this.items.length - atLeastZero(count));
  }

  /**
   * The items before the first that fails the test.
   * @example
   * ArrayList.with([1, 2, 9, 3]).takeWhile((n) => n < 5).toNative(); // => [1, 2]
   */
  takeWhile<S extends T>(predicate: (item: T) => item is S): ArrayList<S>;
  takeWhile(predicate: (item: T) => unknown): ArrayList<T>;
  takeWhile(predicate: (item: T) => unknown): ArrayList<T> {
    const end = this.indexWhere((item) => !predicate(item));
    return end < 0 ? this : this.take(end);
  }

  /**
   * The items before an index, and the rest.
   * @example
   * ArrayList.with([1, 2, 3]).splitAt(1).map((part) => part.toNative()); // => [[1], [2, 3]]
   */
  splitAt(index: number): [before: ArrayList<T>, rest: ArrayList<T>] {
    return [this.take(index), this.drop(index)];
  }

  /**
   * The items from index `from` up to, but without, index `to`. A negative index does not count from the end.
   * @example
   * ArrayList.with(['a', 'b', 'c', 'd']).slice(1, 3).toNative(); // => ['b', 'c']
   */
  slice(from: number, to: number = Infinity): ArrayList<T> {
    return new ArrayList(this.items.slice(atLeastZero(from), atLeastZero(to)));
  }

  /**
   * The first of each set of equal items. Items are compared strictly, or by a comparer that gives `true` or `0` for
   * equal ones.
   * @example
   * ArrayList.with([1, '1', 1]).unique().toNative(); // => [1, '1']
   * ArrayList.with(['ab', 'cd', 'e']).unique((a, b) => a.length - b.length).toNative(); // => ['ab', 'e']
   */
  unique(comparer?: (a: T, b: T) => boolean | number): ArrayList<T> {
    if (!comparer) return ArrayList.with(new Set(this.items));
    const kept: T[] = [];
    for (const item of this.items) {
      const repeats = kept.some((earlier) => {
        const verdict = comparer(earlier, item);
        return verdict === true || verdict === 0;
      });
      if (!repeats) kept.push(item);
    }
    return new ArrayList(kept);
  }

  /**
   * The first index, at or after `from`, of an item strictly equal to the value, or -1.
   * @example
   * ArrayList.with(['a', 'b', 'a']).indexOf('a', 1); // => 2
   */
  indexOf(value: T, from: number = 0): number {
    return this.indexWhere((item) => strictEquals(item, value), from);
  }

  /**
   * The first index, at or after `from`, of an item that passes the test, or -1.
   * @example
   * ArrayList.with([4, 9]).indexWhere((n) => n > 20); // => -1
   */
  indexWhere(predicate: (item: T) => unknown, from: number = 0): number {
    for (let index = atLeastZero(from); index < this.items.length; index++) {
      if (predicate(this.items[index])) return index;
    }
    return -1;
  }

  /**
   * The items from lowest to highest, by a comparer or in the library's usual order. Equal items keep their order.
   * @example
   * ArrayList.with([4, 16, 9]).sort((a, b) => b - a).toNative(); // => [16, 9, 4]
   */
  sort(ordering: (a: T, b: T) => number = compareValues): ArrayList<T> {
    // Sorting the indexes lets the comparer place `undefined`, which Array.prototype.sort always puts last.
    const { items } = this;
    const order = items.map((_, index) => index).sort((a, b) => ordering(items[a], items[b]));
    return new ArrayList(order.map((index) => items[index]));
  }

  /**
   * The items from last to first.
   * @example
   * ArrayList.with([1, 2, 3]).reverse().toNative(); // => [3, 2, 1]
   */
  reverse(): ArrayList<T> {
    return new ArrayList(this.toNative().reverse());
  }

  /**
   * A list of the callback's results.
   * @example
   * ArrayList.with([4, 9]).map(Math.sqrt).toNative(); // => [2, 3]
   */
  map<U>(callback: (item: T) => U): ArrayList<U> {
    return new ArrayList(this.items.map((item) => callback(item)));
  }

  /**
   * One list of all the items of the lists, Options or other iterables that the callback returns.
   * @example
   * ArrayList.with(['ab', '']).flatMap((text) => Option.fromValue(text[0])).toNative(); // => ['a']
   */
  flatMap<U>(callback: (item: T) => Iterable<U>): ArrayList<U> {
    return new ArrayList(this.items.flatMap((item) => copyItems(callback(item), "The callback's result")));
  }

  /**
   * The items that pass the test.
   * @example
   * ArrayList.with([4, 9, 16]).filter((n) => n > 5).toNative(); // => [9, 16]
   */
  filter<S extends T>(predicate: (item: T) => item is S): ArrayList<S>;
  filter(predicate: (item: T) => unknown): ArrayList<T>;
  filter(predicate: (item: T) => unknown): ArrayList<T> {
    return new ArrayList(this.items.filter((item) => predicate(item)));
  }

  /**
   * The items that fail the test.
   * @example
   * ArrayList.with([4, 9, 16]).filterNot((n) => n > 5).toNative(); // => [4]
   */
  filterNot<S extends T>(predicate: (item: T) => item is S): ArrayList<Exclude<T, S>>;
  filterNot(predicate: (item: T) => unknown): ArrayList<T>;
  filterNot(predicate: (item: T) => unknown): ArrayList<T> {
    return this.filter((item) => !predicate(item));
  }

  private hasIndex(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.items.length;
  }
}

function atLeastZero(count: number): number {
  return Math.max(0, toInteger(count, 'A count or index'));
}

function copyItems<T>(items: Iterable<T>, what: string): T[] {
  if (isFunction(items?.[Symbol.iterator])) return [...items];
  throw invalid(what, 'an array or another iterable', items);
}
