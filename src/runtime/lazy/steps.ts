import { checkCallback } from '../operations/arguments';
import type { Test } from '../operations/conditions';
import type { AnyFunction } from '../operations/kinds';
import type { Store } from '../operations/store';
import type { Key } from '../types/keys';
import { fromStore, isIterator, numbered, toSource, type Source } from './source';
import { filter, map, type Stage } from './stages';

// The steps that many of LazyCollection's methods share. The caller's return type says what each result is.

interface Lazy {
  collect(): object;
}

/** A lazy collection of the given class over a source. */
export function over<Result>(Class: unknown, source: Source): Result {
  return new (Class as new (items: unknown) => Result)({ '~source': source });
}

/** A lazy collection with one more stage. */
export function through<Result>(lazy: Lazy, stage: Stage): Result {
  const source = toSource(lazy);
  return over(lazy.constructor, (cursor) => stage(source(cursor), cursor));
}

/** As `through`, with the keys 0..n-1. */
export function listing<Result>(lazy: Lazy, stage: Stage): Result {
  return through(lazy, (values, cursor) => numbered(stage(values, cursor), cursor));
}

export function keep<Result>(lazy: Lazy, test: unknown): Result {
  checkCallback(test);
  return keepBy(lazy, () => test as Test);
}

/** As `keep`, for a test with a memory, which each pass must make afresh. */
export function keepBy<Result>(lazy: Lazy, makeTest: () => Test): Result {
  return through(lazy, (values, cursor) => filter(values, cursor, makeTest()));
}

export function convert<Result>(lazy: Lazy, valueOf: unknown, keyOf?: Test): Result {
  checkCallback(valueOf);
  return through(lazy, (values, cursor) => map(values, cursor, valueOf as Test, keyOf));
}

/** A lazy collection of lazy collections, one for each store that a stage gives. */
export function nest<Result>(lazy: Lazy, stage: Stage): Result {
  const parts = listing<Lazy>(lazy, stage);
  return convert(parts, (part: Store) => over(lazy.constructor, (cursor) => fromStore(part, cursor)));
}

/** Leaves a method that needs all the items to a `Collection`, which is made only when a pass starts. */
export function deferred<Result>(lazy: Lazy, method: string, ...args: unknown[]): Result {
  const Class = lazy.constructor as new (items: unknown) => unknown;
  // An iterator is wrapped so that a second pass is refused, rather than given no items.
  const operands = args.map((arg) => (isIterator(arg) ? new Class(arg) : arg));
  return new Class(() => (lazy.collect() as Record<string, AnyFunction>)[method](...operands)) as Result;
}

/** The first item that passes a test, after which the source is closed. */
export function find(lazy: Lazy, test: unknown): [value: unknown, key: Key] | undefined {
  checkCallback(test);
  const cursor = { key: 0 };
  for (const value of toSource(lazy)(cursor)) if ((test as Test)(value, cursor.key)) return [value, cursor.key];
}
