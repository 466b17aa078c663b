import { ItemNotFoundError } from './errors';
import { derive, holderOf, storeOf } from './instances';
import { checkCallback } from './operations/arguments';
import type { Test } from './operations/conditions';
import { isFunction, isTruthy, resolve, type AnyFunction } from './operations/kinds';
import { install } from './operations/mutation';
import { filter, findPosition } from './operations/selecting';
import { sizeOf, Store, valueAt } from './operations/store';
import type { AnyCollection } from './types/keys';

// The steps that many of Collection's methods share. As private methods they would show in its type.

/** The position of the first match, or -1. */
export function find(source: AnyCollection, test: unknown): number {
  return findPosition(storeOf(source), test as Test);
}

/** The item at a position, or else the default. */
export function itemOr(source: AnyCollection, position: number, fallback?: unknown): unknown {
  const store = storeOf(source);
  return position >= 0 && position < sizeOf(store) ? valueAt(store, position) : resolve(fallback);
}

export function notFound(): never {
  throw new ItemNotFoundError();
}

/** A collection of the items that pass a test, or with `wanted` as false of those that fail it. */
export function keep<Result>(source: AnyCollection, test: unknown, wanted?: boolean): Result {
  return derive(source, filter(storeOf(source), test as Test, wanted));
}

/** A collection of collections, all of the same class. */
export function nest<Result>(source: AnyCollection, parts: readonly Store[]): Result {
  return derive(source, new Store(parts.map((part) => derive(source, part))));
}

/** Replaces the items in place. */
export function change<C extends AnyCollection>(target: C, store: Store): C {
  install(holderOf(target), store);
  return target;
}

/** What `pop` and `shift` give: the item itself for a count of 1, and otherwise a collection. */
export function removed(source: AnyCollection, values: unknown[], requested: number): unknown {
  if (requested !== 1) return derive(source, new Store(values));
  return values.length > 0 ? values[0] : null;
}

/** What `when` and `unless` do: `callback` runs if the condition's truth is `wanted`. */
export function branch<Result>(
  source: AnyCollection,
  condition: unknown,
  wanted: boolean,
  callback: unknown,
  otherwise: unknown,
): Result {
  checkCallback(callback);
  const value = isFunction(condition) ? condition(source) : condition;
  const chosen = (isTruthy(value) === wanted ? callback : otherwise) as AnyFunction | undefined;
  return ((chosen ? checkCallback(chosen)(source, value) : null) ?? source) as Result;
}
