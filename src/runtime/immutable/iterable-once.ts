import { UnsupportedTraversalError } from '../option/errors';
import { Option } from '../option/option';

/** The iterative methods that `ArrayList` and `ArrayDictionary` share with `Option`. */
export abstract class IterableOnce<T> implements Iterable<T> {
  protected constructor(protected readonly items: readonly T[]) {}

  /**
   * The number of items.
   * @example
   * ArrayList.with(['a', 'b']).getLength(); // => 2
   */
  getLength(): number {
    return this.items.length;
  }

  /**
   * Whether there are no items.
   * @example
   * ArrayList.empty().isEmpty(); // => true
   */
  isEmpty(): boolean {
    return this.items.length === 0;
  }

  /**
   * Whether there is an item.
   * @example
   * ArrayList.with([null]).nonEmpty(); // => true
   */
  nonEmpty(): boolean {
    return this.items.length > 0;
  }

  /**
   * The number of items that pass the test, or of all items.
   * @example
   * ArrayList.with([4, 9, 16]).count((n) => n > 5); // => 2
   */
  count(predicate?: (item: T) => unknown): number {
    return predicate ? this.foldLeft(0, (count, item) => (predicate(item) ? count + 1 : count)) : this.items.length;
  }

  /**
   * Whether some item passes the test.
   * @example
   * ArrayList.with([4, 9]).exists((n) => n > 5); // => true
   */
  exists(predicate: (item: T) => unknown): boolean {
    return this.items.some((item) => predicate(item));
  }

  /**
   * Whether every item passes the test, which is so when there are none.
   * @example
   * ArrayList.with([4, 9]).forAll((n) => n > 5); // => false
   */
  forAll(predicate: (item: T) => unknown): boolean {
    return this.items.every((item) => predicate(item));
  }

  /**
   * Calls back with each item in turn.
   * @example
   * const seen: number[] = [];
   * ArrayList.with([4, 9]).forEach((n) => seen.push(n));
   * seen; // => [4, 9]
   */
  forEach(callback: (item: T) => unknown): this {
    for (const item of this.items) callback(item);
    return this;
  }

  /**
   * Combines the items from first to last, beginning with `start`.
   * @example
   * ArrayList.with(['a', 'b']).foldLeft('>', (text, item) => text + item); // => '>ab'
   */
  foldLeft<U>(start: U, operator: (result: U, item: T) => U): U {
    return this.items.reduce((result, item) => operator(result, item), start);
  }

  /**
   * Combines the items from last to first, beginning with `start`. The item is the operator's first argument.
   * @example
   * ArrayList.with(['a', 'b']).foldRight('<', (item, text) => item + text); // => 'ab<'
   */
  foldRight<U>(start: U, operator: (item: T, result: U) => U): U {
    return this.items.reduceRight((result, item) => operator(item, result), start);
  }

  /**
   * Combines the items from first to last. Throws `UnsupportedTraversalError` if there are none.
   * @example
   * ArrayList.with([10, 3, 2]).reduceLeft((a, b) => a - b); // => 5
   */
  reduceLeft(operator: (result: T, item: T) => T): T {
    return this.reduceLeftOption(operator).getOrThrow(() => nothingToReduce('Left'));
  }

  /**
   * Combines the items from last to first. Throws `UnsupportedTraversalError` if there are none.
   * @example
   * ArrayList.with([10, 3, 2]).reduceRight((a, b) => a - b); // => 9
   */
  reduceRight(operator: (item: T, result: T) => T): T {
    return this.reduceRightOption(operator).getOrThrow(() => nothingToReduce('Right'));
  }

  /**
   * `reduceLeft` as an Option, which is empty if there are no items.
   * @example
   * ArrayList.with([10, 3, 2]).reduceLeftOption((a, b) => a - b).get(); // => 5
   */
  reduceLeftOption(operator: (result: T, item: T) => T): Option<T> {
    return this.isEmpty() ? Option.none() : Option.some(this.items.reduce((result, item) => operator(result, item)));
  }

  /**
   * `reduceRight` as an Option, which is empty if there are no items.
   * @example
   * ArrayList.empty<number>().reduceRightOption((a, b) => a - b).isEmpty(); // => true
   */
  reduceRightOption(operator: (item: T, result: T) => T): Option<T> {
    if (this.isEmpty()) return Option.none();
    return Option.some(this.items.reduceRight((result, item) => operator(item, result)));
  }

  /**
   * A new array of the items.
   * @example
   * ArrayList.with(new Set([4, 9])).toNative(); // => [4, 9]
   */
  toNative(): T[] {
    return this.items.slice();
  }

  /** Alias of `toNative`. */
  toArray(): T[] {
    return this.toNative();
  }

  /** Alias of `toNative`, for `JSON.stringify`. */
  toJSON(): T[] {
    return this.toNative();
  }

  /**
   * Yields the items in order.
   * @example
   * [...ArrayList.with([4, 9])]; // => [4, 9]
   */
  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }
}

function nothingToReduce(side: 'Left' | 'Right'): Error {
  return new UnsupportedTraversalError(`There are no items to reduce. Use reduce${side}Option() or fold${side}().`);
}
