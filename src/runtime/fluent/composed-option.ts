import type { AnyFunction } from '../operations/kinds';
import { Option, type Called, type Held, type Property } from '../option/option';
import type { Path } from '../types/paths';

/** A composed function that gives an Option. Option's methods go on composing it. */
export interface ComposedOption<In extends unknown[], T> {
  (...args: In): Option<T>;
  /** Alias of Option's `map`, applied to each result. */
  map<U>(callback: (value: T) => U): ComposedOption<In, U>;
  /** Alias of Option's `flatMap`, applied to each result. */
  flatMap<U>(callback: (value: T) => Option<U>): ComposedOption<In, U>;
  /** Alias of Option's `filter`, applied to each result. */
  filter<S extends T>(predicate: (value: T) => value is S): ComposedOption<In, S>;
  filter(predicate: (value: T) => unknown): ComposedOption<In, T>;
  /** Alias of Option's `filterNot`, applied to each result. */
  filterNot<S extends T>(predicate: (value: T) => value is S): ComposedOption<In, Exclude<T, S>>;
  filterNot(predicate: (value: T) => unknown): ComposedOption<In, T>;
  /** Alias of Option's `orElse`, applied to each result. */
  orElse<U>(fallback: U): ComposedOption<In, T | Held<Called<U>>>;
  /** Alias of Option's `prop`, applied to each result. */
  prop<P extends string>(path: Path<NonNullable<T>, P>): ComposedOption<In, Property<T, P>>;
  /** Alias of Option's `each`, applied to each result. */
  each(callback: (value: T) => unknown): ComposedOption<In, T>;
  /** Alias of Option's `forEach`, applied to each result. */
  forEach(callback: (value: T) => unknown): ComposedOption<In, T>;
  /** Alias of Option's `ifSet`, applied to each result. */
  ifSet(callback: (value: T) => unknown): ComposedOption<In, T>;
  /** Alias of Option's `ifEmpty`, applied to each result. */
  ifEmpty(callback: () => unknown): ComposedOption<In, T>;
  /** Alias of Option's `reduceLeftOption`, applied to each result. */
  reduceLeftOption(operator: (left: T, right: T) => T): ComposedOption<In, T>;
  /** Alias of Option's `reduceRightOption`, applied to each result. */
  reduceRightOption(operator: (left: T, right: T) => T): ComposedOption<In, T>;
  /** Alias of Option's `get`, applied to each result. */
  get(): (...args: In) => T;
  /** Alias of Option's `unwrap`, applied to each result. */
  unwrap(): (...args: In) => T;
  /** Alias of Option's `getOrElse`, applied to each result. */
  getOrElse<U>(fallback: () => U): (...args: In) => T | U;
  getOrElse<U>(fallback: U): (...args: In) => T | Called<U>;
  /** Alias of Option's `unwrapOr`, applied to each result. */
  unwrapOr<U>(fallback: U): (...args: In) => T | U;
  /** Alias of Option's `getOrCall`, applied to each result. */
  getOrCall<U>(fallback: () => U): (...args: In) => T | U;
  /** Alias of Option's `getOrNull`, applied to each result. */
  getOrNull(): (...args: In) => T | null;
  /** Alias of Option's `getOrThrow`, applied to each result. */
  getOrThrow(error: Error | (() => Error)): (...args: In) => T;
  /** Alias of Option's `isSome`, applied to each result. */
  isSome(): (...args: In) => boolean;
  /** Alias of Option's `isDefined`, applied to each result. */
  isDefined(): (...args: In) => boolean;
  /** Alias of Option's `nonEmpty`, applied to each result. */
  nonEmpty(): (...args: In) => boolean;
  /** Alias of Option's `isNone`, applied to each result. */
  isNone(): (...args: In) => boolean;
  /** Alias of Option's `isEmpty`, applied to each result. */
  isEmpty(): (...args: In) => boolean;
  /** Alias of Option's `exists`, applied to each result. */
  exists(predicate: (value: T) => unknown): (...args: In) => boolean;
  /** Alias of Option's `forAll`, applied to each result. */
  forAll(predicate: (value: T) => unknown): (...args: In) => boolean;
  /** Alias of Option's `has`, applied to each result. */
  has<P extends string>(path: Path<NonNullable<T>, P>): (...args: In) => boolean;
  /** Alias of Option's `count`, applied to each result. */
  count(predicate?: (value: T) => unknown): (...args: In) => number;
  /** Alias of Option's `getLength`, applied to each result. */
  getLength(): (...args: In) => number;
  /** Alias of Option's `foldLeft`, applied to each result. */
  foldLeft<U>(start: U, operator: (result: U, value: T) => U): (...args: In) => U;
  /** Alias of Option's `foldRight`, applied to each result. */
  foldRight<U>(start: U, operator: (value: T, result: U) => U): (...args: In) => U;
  /** Alias of Option's `reduceLeft`, applied to each result. */
  reduceLeft(operator: (left: T, right: T) => T): (...args: In) => T;
  /** Alias of Option's `reduceRight`, applied to each result. */
  reduceRight(operator: (left: T, right: T) => T): (...args: In) => T;
  /** Alias of Option's `toArray`, applied to each result. */
  toArray(): (...args: In) => T[];
}

/** A prototype for functions, with a method for each of another prototype's. `call`, `bind` and `toString` stay. */
export function methodsForFunctions(source: object, methodFor: (name: string) => unknown): object {
  const prototype = Object.create(Function.prototype);
  for (const name of Object.getOwnPropertyNames(source)) {
    if (!(name in prototype) && name !== 'toJSON') prototype[name] = methodFor(name);
  }
  return prototype;
}

let optionMethods: object | undefined;

export function composedOption(run: AnyFunction): unknown {
  optionMethods ??= methodsForFunctions(
    Option.prototype,
    (name) =>
      function (this: AnyFunction, ...operands: unknown[]): unknown {
        return composedOption((...args) => (this(...args) as Record<string, AnyFunction>)[name](...operands));
      },
  );
  return Object.setPrototypeOf(run, optionMethods);
}
