import { checkCallback, invalid } from '../operations/arguments';
import { comparison, inTest, not, type Test } from '../operations/conditions';
import { equalTo } from '../operations/equality';
import { isNested, viewValues } from '../operations/input';
import { isAbsent, isFunction, isIterable, isTruthy } from '../operations/kinds';
import { select, type Selected, type Selector } from './selector';

type Predicate<T> = (item: T) => boolean;

/** A predicate that is also given the key. */
type KeyedPredicate<T, K> = (item: T, key?: K) => boolean;

/** `T`, which is checked here but inferred elsewhere. */
type Like<T> = [T][T extends unknown ? 0 : never];

/** What a `T` can be ordered against: any number for a union of numbers, and text for a date. */
type Bound<T> = T extends number | bigint
  ? number | bigint
  : T extends string
    ? string
    : T extends Date
      ? Date | string
      : Like<T>;

/** What a `T` can contain. */
type Part<T> = unknown extends T
  ? unknown
  : T extends string
    ? string
    : T extends ReadonlyMap<unknown, infer V> | Iterable<infer V>
      ? V
      : T[keyof T];

/**
 * Makes predicates for `filter`, `partition`, `firstMatch` and the like, on any collection or array. Each tests the item,
 * or, given a path or a function first, what that reads from the item. It is also exported as `is`.
 * @example
 * collect([{ age: 9 }, { age: 40 }]).filter(is.gte('age', 18)).count(); // => 1
 */
export abstract class Predicates {
  /**
   * Loosely equal, so that `1` is `'1'`, and arrays and plain objects compare by content.
   * @example
   * [{ n: 1 }, { n: '1' }, { n: 2 }].filter(is.eq('n', 1)).length; // => 2
   */
  static eq<T>(value: Like<T>): Predicate<T>;
  static eq<T, U>(read: (item: T) => U, value: Like<U>): Predicate<T>;
  static eq<T, P extends string>(path: Selector<T, P>, value: Like<Selected<T, P>>): Predicate<T>;
  static eq(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('=', value));
  }

  /**
   * Not loosely equal.
   * @example
   * [{ n: 1 }, { n: 2 }].filter(is.notEq('n', 1)); // => [{ n: 2 }]
   */
  static notEq<T>(value: Like<T>): Predicate<T>;
  static notEq<T, U>(read: (item: T) => U, value: Like<U>): Predicate<T>;
  static notEq<T, P extends string>(path: Selector<T, P>, value: Like<Selected<T, P>>): Predicate<T>;
  static notEq(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('!=', value));
  }

  /**
   * Strictly equal.
   * @example
   * [1, '1'].filter(is.identical('1')); // => ['1']
   */
  static identical<T>(value: Like<T>): Predicate<T>;
  static identical<T, U>(read: (item: T) => U, value: Like<U>): Predicate<T>;
  static identical<T, P extends string>(path: Selector<T, P>, value: Like<Selected<T, P>>): Predicate<T>;
  static identical(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('===', value));
  }

  /**
   * Not strictly equal.
   * @example
   * [1, '1'].filter(is.notIdentical('1')); // => [1]
   */
  static notIdentical<T>(value: Like<T>): Predicate<T>;
  static notIdentical<T, U>(read: (item: T) => U, value: Like<U>): Predicate<T>;
  static notIdentical<T, P extends string>(path: Selector<T, P>, value: Like<Selected<T, P>>): Predicate<T>;
  static notIdentical(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('!==', value));
  }

  /**
   * Greater than.
   * @example
   * [4, 5, 6].filter(is.gt(5)); // => [6]
   */
  static gt<T>(value: Bound<T>): Predicate<T>;
  static gt<T, U>(read: (item: T) => U, value: Bound<U>): Predicate<T>;
  static gt<T, P extends string>(path: Selector<T, P>, value: Bound<Like<Selected<T, P>>>): Predicate<T>;
  static gt(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('>', value));
  }

  /**
   * Greater than or equal.
   * @example
   * [4, 5, 6].filter(is.gte(5)); // => [5, 6]
   */
  static gte<T>(value: Bound<T>): Predicate<T>;
  static gte<T, U>(read: (item: T) => U, value: Bound<U>): Predicate<T>;
  static gte<T, P extends string>(path: Selector<T, P>, value: Bound<Like<Selected<T, P>>>): Predicate<T>;
  static gte(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('>=', value));
  }

  /**
   * Less than. `null` is less than anything else.
   * @example
   * [[1], [1, 2]].filter(is.lt(size.of(), 2)); // => [[1]]
   */
  static lt<T>(value: Bound<T>): Predicate<T>;
  static lt<T, U>(read: (item: T) => U, value: Bound<U>): Predicate<T>;
  static lt<T, P extends string>(path: Selector<T, P>, value: Bound<Like<Selected<T, P>>>): Predicate<T>;
  static lt(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('<', value));
  }

  /**
   * Less than or equal.
   * @example
   * [4, 5, 6].filter(is.lte(5)); // => [4, 5]
   */
  static lte<T>(value: Bound<T>): Predicate<T>;
  static lte<T, U>(read: (item: T) => U, value: Bound<U>): Predicate<T>;
  static lte<T, P extends string>(path: Selector<T, P>, value: Bound<Like<Selected<T, P>>>): Predicate<T>;
  static lte(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (value) => comparison('<=', value));
  }

  /**
   * Loosely equal to one of the values.
   * @example
   * ['a', 'b', 'c'].filter(is.in(['c', 'a'])); // => ['a', 'c']
   */
  static in<T>(values: Iterable<Like<T>>): Predicate<T>;
  static in<T, U>(read: (item: T) => U, values: Iterable<Like<U>>): Predicate<T>;
  static in<T, P extends string>(path: Selector<T, P>, values: Iterable<Like<Selected<T, P>>>): Predicate<T>;
  static in(...args: unknown[]): Predicate<unknown> {
    return comparing(args, among);
  }

  /**
   * Equal to none of the values.
   * @example
   * ['a', 'b', 'c'].filter(is.notIn(['c', 'a'])); // => ['b']
   */
  static notIn<T>(values: Iterable<Like<T>>): Predicate<T>;
  static notIn<T, U>(read: (item: T) => U, values: Iterable<Like<U>>): Predicate<T>;
  static notIn<T, P extends string>(path: Selector<T, P>, values: Iterable<Like<Selected<T, P>>>): Predicate<T>;
  static notIn(...args: unknown[]): Predicate<unknown> {
    return comparing(args, (values) => not(among(values)));
  }

  /**
   * Text that holds the part, or an array or other container with an item loosely equal to it.
   * @example
   * ['teapot', 'cup'].filter(is.contains('pot')); // => ['teapot']
   */
  static contains<T>(part: Like<Part<T>>): Predicate<T>;
  static contains<T, U>(read: (item: T) => U, part: Like<Part<U>>): Predicate<T>;
  static contains<T, P extends string>(path: Selector<T, P>, part: Like<Part<Selected<T, P>>>): Predicate<T>;
  static contains(...args: unknown[]): Predicate<unknown> {
    return comparing(args, containing);
  }

  /**
   * `null` or `undefined`.
   * @example
   * [0, null].filter(is.null()); // => [null]
   */
  static null(): <T>(item: T) => item is T & (null | undefined);
  static null<T, P extends string>(path: Selector<T, P> | ((item: T) => unknown)): Predicate<T>;
  static null(selector?: unknown): Predicate<unknown> {
    return testing(selector, isAbsent);
  }

  /**
   * Neither `null` nor `undefined`.
   * @example
   * [0, null].filter(is.notNull()); // => [0]
   */
  static notNull(): <T>(item: T) => item is NonNullable<T>;
  static notNull<T, P extends string>(path: Selector<T, P> | ((item: T) => unknown)): Predicate<T>;
  static notNull(selector?: unknown): Predicate<unknown> {
    return testing(selector, not(isAbsent));
  }

  /**
   * Exactly `true`.
   * @example
   * [1, true].filter(is.true()); // => [true]
   */
  static true(): <T>(item: T) => item is T & true;
  static true<T, P extends string>(path: Selector<T, P> | ((item: T) => unknown)): Predicate<T>;
  static true(selector?: unknown): Predicate<unknown> {
    return testing(selector, (value) => value === true);
  }

  /**
   * Exactly `false`.
   * @example
   * [0, false].filter(is.false()); // => [false]
   */
  static false(): <T>(item: T) => item is T & false;
  static false<T, P extends string>(path: Selector<T, P> | ((item: T) => unknown)): Predicate<T>;
  static false(selector?: unknown): Predicate<unknown> {
    return testing(selector, (value) => value === false);
  }

  /**
   * Falsy, or an empty array or plain object. `'0'` is not blank.
   * @example
   * ['', '0', []].filter(is.blank()); // => ['', []]
   */
  static blank(): Predicate<unknown>;
  static blank<T, P extends string>(path: Selector<T, P> | ((item: T) => unknown)): Predicate<T>;
  static blank(selector?: unknown): Predicate<unknown> {
    return testing(selector, (value) => !isTruthy(value));
  }

  /**
   * Not blank: what `filter()` with no callback keeps.
   * @example
   * ['', '0', []].filter(is.notBlank()); // => ['0']
   */
  static notBlank(): Predicate<unknown>;
  static notBlank<T, P extends string>(path: Selector<T, P> | ((item: T) => unknown)): Predicate<T>;
  static notBlank(selector?: unknown): Predicate<unknown> {
    return testing(selector, isTruthy);
  }

  /**
   * The opposite of a predicate.
   * @example
   * [4, 5].filter(is.not(is.eq(4))); // => [5]
   */
  static not<T, K>(predicate: (item: T, key: K) => unknown): KeyedPredicate<T, K> {
    checkCallback(predicate);
    return (item, key) => !predicate(item, key as K);
  }

  /**
   * Passes when all the predicates do. A boolean counts as a predicate with that answer.
   * @example
   * [1, 5, 9].filter(is.allTrue(is.gt(2), is.lt(8), true)); // => [5]
   */
  static allTrue<T, K>(...parts: readonly (boolean | ((item: T, key: K) => unknown))[]): KeyedPredicate<T, K> {
    return (item, key) => parts.every((part) => (isFunction(part) ? part(item, key as K) : part));
  }

  /**
   * Passes when any of the predicates does. A boolean counts as a predicate with that answer.
   * @example
   * [1, 5, 9].filter(is.anyTrue(is.lt(2), is.gt(8), false)); // => [1, 9]
   */
  static anyTrue<T, K>(...parts: readonly (boolean | ((item: T, key: K) => unknown))[]): KeyedPredicate<T, K> {
    return (item, key) => parts.some((part) => (isFunction(part) ? part(item, key as K) : part));
  }
}

function testing(selector: unknown, test: Test): Predicate<unknown> {
  const read = select(selector);
  return (item) => Boolean(test(read(item)));
}

/** For the arguments `(operand)` or `(selector, operand)`. */
function comparing(args: readonly unknown[], testFor: (operand: unknown) => Test): Predicate<unknown> {
  if (args.length === 0) throw invalid('The value to compare with', 'given', undefined);
  return args.length === 1 ? testing(null, testFor(args[0])) : testing(args[0], testFor(args[1]));
}

function among(values: unknown): Test {
  if (isNested(values) || isIterable(values)) return inTest(null, values);
  throw invalid('The values', 'an array or another iterable', values);
}

function containing(part: unknown): Test {
  const isPart = equalTo(part);
  return (whole) => {
    if (typeof whole === 'string') return whole.includes(String(part));
    return (isNested(whole) || isIterable(whole)) && viewValues(whole).some(isPart);
  };
}
