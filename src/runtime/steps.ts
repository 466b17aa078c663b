import { engineOf, type Derived, type Operation } from './engine';
import { ItemNotFoundError } from './errors';
import { derive, holderOf, storeOf } from './instances';
import { checkCallback } from './operations/arguments';
import { containsTest, not, type Test } from './operations/conditions';
import { groupBy } from './operations/grouping';
import { isAbsent, isFunction, isTruthy, type AnyFunction } from './operations/kinds';
import { install } from './operations/mutation';
import { toRetriever } from './operations/paths';
import { Store } from './operations/store';
import type { AnyCollection } from './types/keys';

// The steps that several methods share. As private methods they would show in the classes' types.

/** All the items, which a lazy collection reads now. */
export function gathered(source: AnyCollection): Store {
  return storeOf(engineOf(source).gather(source));
}

/** A collection of the items that pass a test, or with `wanted` as false of those that fail it. */
export function keep(source: AnyCollection, test: Test, wanted?: boolean): Derived {
  return engineOf(source).keep(source, test, wanted);
}

/** A collection of what an operation makes of all the items. It is handed any `inputs` that hold other items. */
export function withAll(source: AnyCollection, operation: Operation, inputs?: readonly unknown[]): Derived {
  return engineOf(source).withAll(source, operation, inputs);
}

/** As `withAll`, for an operation that gives parts. Each becomes a collection of the source's class. */
export function inParts(source: AnyCollection, cut: (store: Store) => Store[]): Derived {
  return withAll(source, (store) => new Store(cut(store).map((part) => engineOf(source).from(source, part))));
}

/** A store of groups, which are collections of the same class as `source`, an eager collection. */
export function grouped(source: AnyCollection, levels: unknown[], preserveKeys: boolean): Store {
  const { values, keys } = groupBy(storeOf(source), levels[0], preserveKeys);
  const groups = values.map((store) => {
    const group = derive<AnyCollection>(source, store);
    return levels.length > 1 ? derive(source, grouped(group, levels.slice(1), preserveKeys)) : group;
  });
  return new Store(groups, keys);
}

/** Whether any item passes a test, or with `wanted` as false fails it. It looks no further than the first that does. */
export function anyPasses(source: AnyCollection, test: Test, wanted = true): boolean {
  return engineOf(source).some(source, test, wanted);
}

/** What `contains` answers. A callback is passed on as it came, since the engine inlines none that comes from an array. */
export function anyMatches(source: AnyCollection, sought: unknown, comparison: unknown[]): boolean {
  return isFunction(sought) ? anyPasses(source, sought) : anyPasses(source, containsTest([sought, ...comparison]));
}

/** How many items pass a test, counting no further than two. */
export function countUpToTwo(source: AnyCollection, test: Test): number {
  let count = 0;
  anyPasses(source, (value, key) => test(value, key) && ++count === 2);
  return count;
}

/** The items, or what a path or a callback finds in them, less the nulls. */
export function measured(source: AnyCollection, by: unknown): unknown[] {
  const read = toRetriever(by);
  const found: unknown[] = [];
  anyPasses(source, (value, key) => void found.push(read(value, key)));
  return found.filter(not(isAbsent));
}

export function notFound(): never {
  throw new ItemNotFoundError();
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
