import { checkCallback } from '../operations/arguments';
import type { Test } from '../operations/conditions';
import type { Store } from '../operations/store';
import type { AnyCollection, Key } from '../types/keys';
import { fromStore, numbered, toSource, type Source } from './source';
import { filter, map, type Stage } from './stages';

// The steps that the lazy engine and LazyCollection's own methods share. The caller's return type says what each result is.

/** A lazy collection of the given class over a source. */
export function over<Result>(Class: unknown, source: Source): Result {
  return new (Class as new (items: unknown) => Result)({ '~source': source });
}

/** A lazy collection of the same class over a store. */
export function holding<Result>(lazy: AnyCollection, store: Store): Result {
  return over(lazy.constructor, (cursor) => fromStore(store, cursor));
}

/** A lazy collection with one more stage. */
export function through<Result>(lazy: AnyCollection, stage: Stage): Result {
  const source = toSource(lazy);
  return over(lazy.constructor, (cursor) => stage(source(cursor), cursor));
}

/** As `through`, with the keys 0..n-1. */
export function listing<Result>(lazy: AnyCollection, stage: Stage): Result {
  return through(lazy, (values, cursor) => numbered(stage(values, cursor), cursor));
}

export function keep<Result>(lazy: AnyCollection, test: Test): Result {
  checkCallback(test);
  return keepBy(lazy, () => test);
}

/** As `keep`, for a test with a memory, which each pass must make afresh. */
export function keepBy<Result>(lazy: AnyCollection, makeTest: () => Test): Result {
  return through(lazy, (values, cursor) => filter(values, cursor, makeTest()));
}

export function convert<Result>(lazy: AnyCollection, valueOf: Test, keyOf?: Test): Result {
  checkCallback(valueOf);
  return through(lazy, (values, cursor) => map(values, cursor, valueOf, keyOf));
}

/** A lazy collection of lazy collections, one for each store that a stage gives. */
export function nest<Result>(lazy: AnyCollection, stage: Stage): Result {
  const parts = listing<AnyCollection>(lazy, stage);
  return convert(parts, (part) => holding(lazy, part as Store));
}

/** The first item that passes a test, after which the source is closed. */
export function find(lazy: AnyCollection, test: Test): [value: unknown, key: Key] | undefined {
  checkCallback(test);
  const cursor = { key: 0 };
  for (const value of toSource(lazy)(cursor)) if (test(value, cursor.key)) return [value, cursor.key];
}
