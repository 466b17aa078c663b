import { checkCallback, invalid } from '../operations/arguments';
import { viewValues } from '../operations/input';
import { isIterable, isPlainObject } from '../operations/kinds';
import { Option } from '../option/option';
import { select, type Selected, type Selector } from './selector';

/** Where the call's place does not tell the item's type, the function that it makes takes any item. */
type ValueReader<T, P extends string> = unknown extends T
  ? <Item>(item: Item) => Selected<Item, P>
  : (item: T) => Selected<T, P>;

type OptionReader<T, P extends string> = unknown extends T
  ? <Item>(item: Item) => Option<Exclude<Selected<Item, P>, null>>
  : (item: T) => Option<Exclude<Selected<T, P>, null>>;

/**
 * Makes functions that read from an item.
 * @example
 * [{ title: 'Emma' }].map(get.value('title')); // => ['Emma']
 */
export abstract class get {
  /**
   * Reads a dot path, and gives `null` where it leads nowhere. A step `name` that is no property calls `getName()` or
   * `isName()`.
   * @example
   * get.value('author.name')({ author: { getName: () => 'Austen' } }); // => 'Austen'
   */
  static value<T, P extends string>(path: Selector<T, P>): ValueReader<T, P>;
  static value<T, U>(read: (item: T) => U): (item: T) => U;
  static value(selector: unknown): unknown {
    return select(selector);
  }

  /**
   * As `get.value`, but gives an Option, which is empty for `null` and `undefined`, or else for the `empty` value given.
   * @example
   * Option.some({ phone: null }).flatMap(get.option('phone')).isEmpty(); // => true
   */
  static option<T, P extends string>(path: Selector<T, P>): OptionReader<T, P>;
  static option<T, U>(read: (item: T) => U): (item: T) => Option<NonNullable<U>>;
  static option<T, P extends string>(path: Selector<T, P>, empty: unknown): (item: T) => Option<Selected<T, P>>;
  static option<T, U>(read: (item: T) => U, empty: unknown): (item: T) => Option<U>;
  static option(selector: unknown, empty?: unknown): unknown {
    const read = select(selector);
    return (item: unknown) => Option.fromValue(read(item), empty);
  }
}

/**
 * Makes functions that count.
 * @example
 * [[1, 2], []].map(size.of()); // => [2, 0]
 */
export abstract class size {
  /**
   * Counts what is at a path, or the item itself: an iterable's items, an object's keys or a string's length. `null` has
   * a size of 0.
   * @example
   * [{ tags: ['a', 'b'] }].map(size.of('tags')); // => [2]
   */
  static of(): (item: object | string | null | undefined) => number;
  static of<T, P extends string>(path: Selector<T, P>): (item: T) => number;
  static of<T>(read: (item: T) => object | string | null | undefined): (item: T) => number;
  static of(selector?: unknown): (item: never) => number {
    const read = select(selector);
    return (item) => {
      const value = read(item) ?? '';
      if (typeof value === 'string') return value.length;
      if (isIterable(value) || isPlainObject(value)) return viewValues(value).length;
      throw invalid('What size.of counts', 'an iterable, a plain object or a string', value);
    };
  }
}

/**
 * Adapts functions for use as callbacks.
 * @example
 * ['7', '7'].map(func.unary(parseInt)); // => [7, 7]
 */
export abstract class func {
  /**
   * A function that passes on its first argument only, and so hides the key from a callback.
   * @example
   * FluentTraversable.from(['10', '10']).map(func.unary(parseInt)).toArray(); // => [10, 10]
   */
  static unary<T, U>(callback: (value: T) => U): (value: T) => U {
    checkCallback(callback);
    return (value) => callback(value);
  }
}
