import type { Test } from './operations/conditions';
import type { AnyFunction } from './operations/kinds';
import type { Store } from './operations/store';
import type { AnyCollection, Key } from './types/keys';

/** A new collection of the source's class. It fits any type, since the signature of the calling method says which. */
export type Derived = never;

/**
 * What an eager and a lazy collection do differently. `Enumerable` writes each method once over these. Those without a
 * comment do what the method of the same name says.
 */
export interface Engine {
  /** All the items in memory: the source itself, unless it is lazy. */
  gather(source: AnyCollection): AnyCollection;
  /** A collection of the source's class that takes over a store. */
  from(source: AnyCollection, store: Store): Derived;
  /** Runs an operation that needs all the items at once. A lazy collection puts that off until a pass starts. */
  withAll(source: AnyCollection, operation: Operation, inputs?: readonly unknown[]): Derived;
  /** The items that pass a test, or with `wanted` as false those that fail it. */
  keep(source: AnyCollection, test: Test, wanted?: boolean): Derived;

  // A lazy collection reads no further than each of these needs.
  count(source: AnyCollection): number;
  isEmpty(source: AnyCollection): boolean;
  entries(source: AnyCollection): IterableIterator<unknown>;
  get(source: AnyCollection, key: unknown, fallback: unknown): unknown;
  has(source: AnyCollection, keys: readonly Key[]): boolean;
  hasAny(source: AnyCollection, keys: readonly Key[]): boolean;
  first(source: AnyCollection, test: Test | null | undefined, fallback?: unknown): unknown;
  firstWhere(source: AnyCollection, condition: readonly unknown[]): unknown;
  last(source: AnyCollection, test: Test | null | undefined, fallback?: unknown): unknown;
  search(source: AnyCollection, test: Test): Key | false;
  /** Whether any item passes a test, or with `wanted` as false fails it. */
  some(source: AnyCollection, test: Test, wanted: boolean): boolean;
  /** The items that `sole` counts: all that pass a test, but in a lazy collection two at most. */
  candidates(source: AnyCollection, test: Test): readonly unknown[];
  each(source: AnyCollection, callback: Test): void;
  reduce(source: AnyCollection, callback: AnyFunction, initial: unknown): unknown;
  sum(source: AnyCollection, by: unknown, options: unknown): number | bigint;
  average(source: AnyCollection, by: unknown, options: unknown): number | null;
  /** The greatest value for a `sign` of 1, and the least for -1. */
  extreme(source: AnyCollection, by: unknown, sign: 1 | -1): unknown;

  // A lazy collection does each of these one item at a time.
  where(source: AnyCollection, condition: readonly unknown[]): Derived;
  whereIn(source: AnyCollection, path: unknown, values: unknown, strict: boolean, wanted: boolean): Derived;
  /** The items that are among the others, or with `wanted` as false those that are not. */
  among(source: AnyCollection, others: unknown, wanted: boolean): Derived;
  only(source: AnyCollection, keys: readonly Key[]): Derived;
  unique(source: AnyCollection, by: unknown, strict: boolean): Derived;
  slice(source: AnyCollection, offset: unknown, length: unknown): Derived;
  takeUntil(source: AnyCollection, test: Test): Derived;
  skipUntil(source: AnyCollection, test: Test): Derived;
  nth(source: AnyCollection, step: unknown, offset: unknown): Derived;
  values(source: AnyCollection): Derived;
  keys(source: AnyCollection): Derived;
  map(source: AnyCollection, callback: Test): Derived;
  flatMap(source: AnyCollection, callback: Test): Derived;
  pluck(source: AnyCollection, value: unknown, key: unknown): Derived;
  collapse(source: AnyCollection, keepsKeys: boolean): Derived;
  flatten(source: AnyCollection, levels: number): Derived;
  flip(source: AnyCollection): Derived;
  combine(source: AnyCollection, values: unknown): Derived;
  keyBy(source: AnyCollection, by: unknown): Derived;
  countBy(source: AnyCollection, by: unknown): Derived;
  mapWithKeys(source: AnyCollection, callback: Test): Derived;
  chunk(source: AnyCollection, size: unknown, preserveKeys: boolean): Derived;
  chunkWhile(source: AnyCollection, callback: AnyFunction): Derived;
  sliding(source: AnyCollection, size: unknown, step: unknown): Derived;
  concat(source: AnyCollection, items: unknown): Derived;
  replace(source: AnyCollection, items: unknown): Derived;
  pad(source: AnyCollection, size: unknown, value: unknown): Derived;
  zip(source: AnyCollection, inputs: readonly unknown[]): Derived;
}

/** Gets the store, the inputs that hold other items, and the eager collection that the store belongs to. */
export type Operation = (store: Store, inputs: readonly unknown[], gathered: AnyCollection) => Store;

/** Each class has a getter of this name. Like the store, it is left out of the class's type. */
const ENGINE = /* @__PURE__ */ Symbol.for('list-collection.engine');

export function engineOf(source: AnyCollection): Engine {
  return (source as unknown as Record<symbol, Engine>)[ENGINE];
}
