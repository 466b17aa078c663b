import { invalid } from '../operations/arguments';
import { branded } from '../operations/branded';
import { strictEquals } from '../operations/equality';
import { compilePath } from '../operations/paths';
import type { Path, PathValue } from '../types/paths';
import { NoSuchElementError, UnsupportedTraversalError } from './errors';

/** What a value gives once it has been called, if it is a function. */
export type Called<U> = U extends () => infer R ? R : U;

/** What an Option made from `U` holds: the content of an Option, or else the value, less `Empty`. */
export type Held<U, Empty = null | undefined> = U extends OptionMethods<infer T> ? T : Exclude<U, Empty>;

/** The methods that `Some` and `None` share, and the factories that are exported as `Option`. */
export abstract class OptionMethods<T> extends /* @__PURE__ */ branded('Option') implements Iterable<T> {
  /**
   * An Option that holds the value, whatever it is: `null` and functions too.
   * @example
   * Option.some(null).isEmpty(); // => false
   */
  static some<T>(value: T): Option<T> {
    return new Some(value);
  }

  /**
   * The one empty Option.
   * @example
   * Option.none() === new None(); // => true
   */
  static none<T = never>(): Option<T> {
    return (theNone ?? new None()) as Option<T>;
  }

  /**
   * An Option from anything. A function is called first, and an Option is returned as it is. The result is empty for
   * `null` and `undefined`, or else for the `empty` value given, or when an `empty` function does not accept the value.
   * @example
   * Option.create(() => 'tea').get(); // => 'tea'
   * Option.create(-1, -1).isEmpty(); // => true
   * Option.create(7, (n) => n > 5).get(); // => 7
   */
  static create<U>(value: U, empty?: null): Option<Held<Called<U>>>;
  static create<U, S extends Called<U>>(value: U, accepts: (value: Called<U>) => value is S): Option<Held<S, never>>;
  static create<U>(value: U, accepts: (value: Called<U>) => unknown): Option<Held<Called<U>, never>>;
  static create<U>(value: U, empty: unknown): Option<Held<Called<U>, never>>;
  static create(value: unknown, empty?: unknown): Option<unknown> {
    const given = called(value);
    if (given instanceof Option) return given as Option<unknown>;
    return typeof empty === 'function'
      ? Option.some(given).filter(empty as () => unknown)
      : Option.fromValue(given, empty);
  }

  /**
   * Holds the value as it is, unless it is `null` or `undefined`, or else the `empty` value given.
   * @example
   * Option.fromValue(undefined).isEmpty(); // => true
   * Option.fromValue('', '').isEmpty(); // => true
   */
  static fromValue<T>(value: T, empty?: null): Option<NonNullable<T>>;
  static fromValue<T>(value: T, empty: unknown): Option<T>;
  static fromValue<T>(value: T, empty?: unknown): Option<T> {
    return (empty == null ? value == null : strictEquals(value, empty)) ? Option.none() : Option.some(value);
  }

  /**
   * What an array or object holds under a key or path, unless that is `null` or `undefined`.
   * @example
   * Option.fromArrayValue({ port: 8080 }, 'port').get(); // => 8080
   */
  static fromArrayValue<T>(value: T): Option<NonNullable<T>>;
  static fromArrayValue<T>(items: readonly T[] | null | undefined, index: number): Option<NonNullable<T>>;
  static fromArrayValue<T, P extends string>(source: T, path: Path<NonNullable<T>, P>): Option<Property<T, P>>;
  static fromArrayValue(source: unknown, path?: string | number): Option<unknown> {
    return Option.fromValue(compilePath(path)(source));
  }

  /**
   * The first item of any iterable, which is read no further.
   * @example
   * Option.fromIterable(new Set(['x', 'y'])).get(); // => 'x'
   */
  static fromIterable<T>(items: Iterable<T>): Option<T> {
    for (const item of items) return Option.some(item);
    return Option.none();
  }

  /**
   * Whether there is a value. It narrows the type to `Some`, which has a `value` property.
   * @example
   * Option.some(0).isSome(); // => true
   */
  isSome(): this is Some<T> {
    return 'value' in this;
  }

  /**
   * Whether there is no value.
   * @example
   * Option.none().isNone(); // => true
   */
  isNone(): this is None<T> {
    return !this.isSome();
  }

  /** Alias of `isSome`. */
  isDefined(): this is Some<T> {
    return this.isSome();
  }

  /** Alias of `isSome`. */
  nonEmpty(): this is Some<T> {
    return this.isSome();
  }

  /** Alias of `isNone`. */
  isEmpty(): this is None<T> {
    return this.isNone();
  }

  /**
   * 1 with a value, 0 without.
   * @example
   * Option.some('a').getLength(); // => 1
   */
  getLength(): number {
    return this.isSome() ? 1 : 0;
  }

  /**
   * 1 if there is a value and it passes the test, otherwise 0.
   * @example
   * Option.some(4).count((n) => n > 9); // => 0
   */
  count(predicate?: (value: T) => unknown): number {
    return (predicate ? this.filter(predicate) : this).getLength();
  }

  /**
   * The value. Throws `NoSuchElementError` if there is none.
   * @example
   * Option.some(4).get(); // => 4
   * Option.none().get(); // throws NoSuchElementError
   */
  get(): T {
    if (this.isSome()) return this.value;
    throw new NoSuchElementError('The Option is empty. Check isSome() first, or use getOrElse().');
  }

  /** Alias of `get`. */
  unwrap(): T {
    return this.get();
  }

  /**
   * The value, or else the default. A function is called for the default, and only when it is needed.
   * @example
   * Option.none().getOrElse(() => 'guest'); // => 'guest'
   */
  getOrElse<U>(fallback: () => U): T | U;
  getOrElse<U>(fallback: U): T | Called<U>;
  getOrElse(fallback: unknown): unknown {
    return this.isSome() ? this.value : called(fallback);
  }

  /**
   * The value, or else the default exactly as given: a function is not called.
   * @example
   * Option.none().unwrapOr('guest'); // => 'guest'
   */
  unwrapOr<U>(fallback: U): T | U {
    return this.isSome() ? this.value : fallback;
  }

  /** Alias of `getOrElse` with a function. */
  getOrCall<U>(fallback: () => U): T | U {
    return this.getOrElse(fallback);
  }

  /** Alias of `getOrElse(null)`. */
  getOrNull(): T | null {
    return this.unwrapOr(null);
  }

  /**
   * The value. Throws the given error, or the one that a function makes, if there is none.
   * @example
   * Option.none().getOrThrow(new RangeError('No seat left')); // throws RangeError
   */
  getOrThrow(error: Error | (() => Error)): T {
    if (this.isSome()) return this.value;
    throw called(error);
  }

  /**
   * This Option if it has a value, or else `Option.create(fallback)`: a value, an Option, or a function giving either.
   * @example
   * Option.none().orElse(() => null).orElse(3).get(); // => 3
   */
  orElse<U>(fallback: U): Option<T | Held<Called<U>>> {
    return (this.isSome() ? this : Option.create(fallback)) as Option<T | Held<Called<U>>>;
  }

  /**
   * An Option of the callback's result, even if that is `null` or another Option.
   * @example
   * Option.some(4).map((n) => n * 10).get(); // => 40
   */
  map<U>(callback: (value: T) => U): Option<U> {
    return this.isSome() ? Option.some(callback(this.value)) : Option.none();
  }

  /**
   * The Option that the callback returns.
   * @example
   * Option.some('').flatMap((text) => Option.fromValue(text[0])).isEmpty(); // => true
   */
  flatMap<U>(callback: (value: T) => Option<U>): Option<U> {
    if (!this.isSome()) return Option.none();
    const result = callback(this.value);
    if (result instanceof Option) return result;
    throw invalid("The result of flatMap's callback", 'an Option (use map for a plain value)', result);
  }

  /**
   * This Option if its value passes the test, or else the empty one.
   * @example
   * Option.some(4).filter((n) => n > 9).isEmpty(); // => true
   */
  filter<S extends T>(predicate: (value: T) => value is S): Option<S>;
  filter(predicate: (value: T) => unknown): Option<T>;
  filter(predicate: (value: T) => unknown): Option<T> {
    return this.isSome() && predicate(this.value) ? this : Option.none();
  }

  /**
   * This Option if its value fails the test, or else the empty one.
   * @example
   * Option.some(4).filterNot((n) => n > 9).get(); // => 4
   */
  filterNot<S extends T>(predicate: (value: T) => value is S): Option<Exclude<T, S>>;
  filterNot(predicate: (value: T) => unknown): Option<T>;
  filterNot(predicate: (value: T) => unknown): Option<T> {
    return this.filter((value) => !predicate(value));
  }

  /**
   * Whether there is a value and it passes the test.
   * @example
   * Option.none().exists(() => true); // => false
   */
  exists(predicate: (value: T) => unknown): boolean {
    return this.filter(predicate).isSome();
  }

  /**
   * Whether no value fails the test, which is so of an empty Option.
   * @example
   * Option.none().forAll(() => false); // => true
   */
  forAll(predicate: (value: T) => unknown): boolean {
    return this.filterNot(predicate).isNone();
  }

  /**
   * Calls back with the value, if there is one, and returns this Option.
   * @example
   * const seen: number[] = [];
   * Option.some(4).each((n) => seen.push(n)).get(); // => 4
   * seen; // => [4]
   */
  each(callback: (value: T) => unknown): this {
    if (this.isSome()) callback(this.value);
    return this;
  }

  /** Alias of `each`. */
  forEach(callback: (value: T) => unknown): this {
    return this.each(callback);
  }

  /** Alias of `each`. */
  ifSet(callback: (value: T) => unknown): this {
    return this.each(callback);
  }

  /**
   * Calls back if there is no value, and returns this Option.
   * @example
   * const log: string[] = [];
   * Option.none().ifEmpty(() => log.push('missing'));
   * log; // => ['missing']
   */
  ifEmpty(callback: () => unknown): this {
    if (!this.isSome()) callback();
    return this;
  }

  /**
   * `operator(start, value)`, or `start` if there is no value.
   * @example
   * Option.some('b').foldLeft('a', (text, value) => text + value); // => 'ab'
   */
  foldLeft<U>(start: U, operator: (result: U, value: T) => U): U {
    return this.isSome() ? operator(start, this.value) : start;
  }

  /**
   * `operator(value, start)`, or `start` if there is no value.
   * @example
   * Option.some('b').foldRight('a', (value, text) => value + text); // => 'ba'
   */
  foldRight<U>(start: U, operator: (value: T, result: U) => U): U {
    return this.isSome() ? operator(this.value, start) : start;
  }

  /**
   * The value, as one item needs no reducing. Throws `UnsupportedTraversalError` if there is none.
   * @example
   * Option.some(4).reduceLeft((a, b) => a + b); // => 4
   */
  reduceLeft(_operator: (left: T, right: T) => T): T {
    return this.getOrThrow(() => new UnsupportedTraversalError('An empty Option cannot be reduced. Use foldLeft().'));
  }

  /** Alias of `reduceLeft`. */
  reduceRight(operator: (left: T, right: T) => T): T {
    return this.reduceLeft(operator);
  }

  /**
   * This Option, as one item needs no reducing.
   * @example
   * Option.some(4).reduceLeftOption((a, b) => a + b).get(); // => 4
   */
  reduceLeftOption(_operator: (left: T, right: T) => T): this {
    return this;
  }

  /** Alias of `reduceLeftOption`. */
  reduceRightOption(operator: (left: T, right: T) => T): this {
    return this.reduceLeftOption(operator);
  }

  /**
   * An Option of what the value holds under a key or dot path: empty if any step is missing or `null`.
   * @example
   * Option.create({ ship: { port: 'Oslo' } }).prop('ship.port').get(); // => 'Oslo'
   */
  prop<P extends string>(path: Path<NonNullable<T>, P>): Option<Property<T, P>> {
    return (this.isSome() ? Option.fromValue(compilePath(path)(this.value)) : Option.none()) as Option<Property<T, P>>;
  }

  /**
   * Whether `prop` would find a value under the key or dot path.
   * @example
   * Option.create({ ship: { port: null } }).has('ship.port'); // => false
   */
  has<P extends string>(path: Path<NonNullable<T>, P>): boolean {
    return this.prop(path).isSome();
  }

  /**
   * An array of the value, or an empty one.
   * @example
   * Option.some(4).toArray(); // => [4]
   */
  toArray(): T[] {
    return this.isSome() ? [this.value] : [];
  }

  /**
   * The value as text. No value, and a held `null`, give the empty string.
   * @example
   * `${Option.some(4)}|${Option.none()}`; // => '4|'
   */
  override toString(): string {
    return String(this.getOrNull() ?? '');
  }

  /**
   * What `JSON.stringify` writes: the value, or `null`.
   * @example
   * JSON.stringify([Option.some(4), Option.none()]); // => '[4,null]'
   */
  toJSON(): unknown {
    // JSON.stringify does not call toJSON on what a toJSON returned.
    const value = this.getOrNull() as { toJSON?: unknown } | null | undefined;
    return typeof value?.toJSON === 'function' ? value.toJSON() : (value ?? null);
  }

  /**
   * Yields the value, if there is one.
   * @example
   * [...Option.some(4), ...Option.none()]; // => [4]
   */
  [Symbol.iterator](): IterableIterator<T> {
    return this.toArray().values();
  }
}

export type Present<T> = Exclude<T, null | undefined>;

/** What `prop` finds. */
export type Property<T, P extends string> = Present<PathValue<NonNullable<T>, P>>;

/**
 * An Option that holds a value.
 * @example
 * new Some('tea').value; // => 'tea'
 */
export class Some<T> extends /* @__PURE__ */ branded('Some', OptionMethods)<T> {
  constructor(
    /** The value that it holds. */
    readonly value: T,
  ) {
    super();
  }
}

let theNone: None | undefined;

/**
 * The Option that holds nothing. There is only one, which the constructor returns too.
 * @example
 * new None().unwrapOr('nothing'); // => 'nothing'
 */
export class None<T = never> extends /* @__PURE__ */ branded('None', OptionMethods)<T> {
  // Without a member of its own, a Some would pass for a None, and the guards could not tell them apart.
  declare readonly '~none': true;

  constructor() {
    super();
    return (theNone ??= Object.freeze(this) as unknown as None);
  }
}

/**
 * A value that may be absent: a `Some` or the `None`.
 * @example
 * Option.create([3, 8].find((n) => n > 5)).map((n) => n * 2).getOrElse(0); // => 16
 */
export type Option<T> = Some<T> | None<T>;
export const Option = OptionMethods;

function called(value: unknown): unknown {
  return typeof value === 'function' ? value() : value;
}
