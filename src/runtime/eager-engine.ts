import type { Derived, Engine } from './engine';
import { derive, holderOf, storeOf } from './instances';
import * as aggregates from './operations/aggregates';
import * as chunking from './operations/chunking';
import type { Test } from './operations/conditions';
import { unboxed } from './operations/elements';
import * as grouping from './operations/grouping';
import { readItems, viewItems, viewValues } from './operations/input';
import { keyTest } from './operations/keys';
import { isAbsent, resolve } from './operations/kinds';
import * as mapping from './operations/mapping';
import * as matching from './operations/matching';
import * as merging from './operations/merging';
import * as mutation from './operations/mutation';
import * as nesting from './operations/nesting';
import * as selecting from './operations/selecting';
import * as sifting from './operations/sifting';
import { copyOf, keyAt, keysOf, positionOf, sizeOf, Store, valueAt } from './operations/store';
import type { AnyCollection } from './types/keys';

/** The item at a position, or else the default. */
function itemOr(source: AnyCollection, position: number, fallback: unknown): unknown {
  const store = storeOf(source);
  return position >= 0 && position < sizeOf(store) ? valueAt(store, position) : resolve(fallback);
}

/** A collection of collections, all of the same class. */
function nest(source: AnyCollection, parts: readonly Store[]): Derived {
  return derive(source, new Store(parts.map((part) => derive(source, part))));
}

function countUntil(source: AnyCollection, test: Test): number {
  return selecting.countUntil(storeOf(source), test);
}

/** Runs each operation on the whole store at once. */
export const eagerEngine: Engine = {
  gather: (source) => source,
  from: derive,
  withAll: (source, operation, inputs = []) => derive(source, operation(storeOf(source), inputs, source)),
  keep: (source, test, wanted) => derive(source, selecting.filter(storeOf(source), test, wanted)),

  count: (source) => sizeOf(storeOf(source)),
  isEmpty: (source) => sizeOf(storeOf(source)) === 0,
  entries: (source) => mapping.mapValues(storeOf(source), (value, key) => [key, value]).values(),
  get: (source, key, fallback) => itemOr(source, positionOf(storeOf(source), key), fallback),
  has: (source, keys) => keys.every((key) => positionOf(storeOf(source), key) >= 0),
  hasAny: (source, keys) => keys.some((key) => positionOf(storeOf(source), key) >= 0),
  first: (source, test, fallback) =>
    itemOr(source, isAbsent(test) ? 0 : selecting.findPosition(storeOf(source), test), fallback),
  firstWhere: (source, condition) => itemOr(source, matching.findWhere(storeOf(source), condition), null),
  last: (source, test, fallback) => {
    const store = storeOf(source);
    return itemOr(source, isAbsent(test) ? sizeOf(store) - 1 : selecting.findLastPosition(store, test), fallback);
  },
  search: (source, test) => {
    const store = storeOf(source);
    const position = selecting.findPosition(store, test);
    // A test that removes items may leave no key at that position.
    return position >= 0 && (keyAt(store, position) ?? position);
  },
  some: (source, test, wanted) => selecting.findPosition(storeOf(source), test, wanted) >= 0,
  candidates: (source, test) => selecting.filter(storeOf(source), test).values,
  each: (source, callback) => mapping.each(storeOf(source), callback),
  reduce: (source, callback, initial) => mapping.reduce(storeOf(source), callback, initial),
  sum: (source, by, options) => aggregates.total(storeOf(source), by, options).sum(),
  average: (source, by, options) => aggregates.total(storeOf(source), by, options).average(),
  extreme: (source, by, sign) => aggregates.extreme(storeOf(source), by, sign),

  where: (source, condition) => derive(source, matching.where(storeOf(source), condition)),
  whereIn: (source, path, values, strict, wanted) =>
    derive(source, matching.whereIn(storeOf(source), path, values, strict, wanted)),
  among: (source, others, wanted) => derive(source, sifting.among(storeOf(source), others, wanted)),
  only: (source, keys) => derive(source, selecting.filter(storeOf(source), keyTest(keys))),
  unique: (source, by, strict) => derive(source, sifting.unique(storeOf(source), by, strict)),
  slice: (source, offset, length) => derive(source, selecting.slice(storeOf(source), offset, length)),
  takeUntil: (source, test) => eagerEngine.slice(source, 0, countUntil(source, test)),
  skipUntil: (source, test) => eagerEngine.slice(source, countUntil(source, test), null),
  nth: (source, step, offset) => derive(source, selecting.nth(storeOf(source), step, offset)),
  values: (source) => derive(source, readItems(source, true)),
  keys: (source) => derive(source, new Store(keysOf(storeOf(source)).slice())),
  map: (source, callback) => derive(source, mapping.map(storeOf(source), callback)),
  flatMap: (source, callback) =>
    derive(source, merging.merge(nesting.innerStores(mapping.mapValues(storeOf(source), callback)))),
  pluck: (source, value, key) => {
    const values = unboxed(mapping.pluck(storeOf(source), value));
    return derive(source, isAbsent(key) ? new Store(values) : grouping.keyBy(storeOf(source), key, values));
  },
  collapse: (source, keepsKeys) => {
    const stores = nesting.innerStores(storeOf(source).values);
    return derive(source, keepsKeys ? merging.overlay(stores) : merging.merge(stores));
  },
  flatten: (source, levels) => derive(source, new Store(nesting.flatten(storeOf(source).values, levels))),
  flip: (source) => derive(source, grouping.flip(storeOf(source))),
  combine: (source, values) => derive(source, grouping.combine(storeOf(source).values, viewValues(values))),
  keyBy: (source, by) => derive(source, grouping.keyBy(storeOf(source), by)),
  countBy: (source, by) => derive(source, grouping.countBy(storeOf(source), by)),
  mapWithKeys: (source, callback) => derive(source, grouping.mapWithKeys(storeOf(source), callback)),
  chunk: (source, size, preserveKeys) => nest(source, chunking.chunk(storeOf(source), size, preserveKeys)),
  chunkWhile: (source, callback) => {
    const chunks: AnyCollection[] = [];
    mapping.each(storeOf(source), (value, key) => {
      let chunk: AnyCollection | undefined = chunks[chunks.length - 1];
      if (!chunk || !callback(value, key, chunk)) chunks.push((chunk = derive<AnyCollection>(source, new Store([]))));
      mutation.setItem(holderOf(chunk), key, value);
    });
    return derive(source, new Store(chunks));
  },
  sliding: (source, size, step) => nest(source, chunking.sliding(storeOf(source), size, step)),
  concat: (source, items) => {
    const result = { '~store': copyOf(storeOf(source)) };
    mutation.appendAll(result, viewValues(items));
    return derive(source, result['~store']);
  },
  replace: (source, items) => derive(source, merging.overlay([storeOf(source), viewItems(items)])),
  pad: (source, size, value) => derive(source, merging.pad(storeOf(source), size, value)),
  zip: (source, inputs) => {
    const rows = merging.zip([source, ...inputs].map(viewValues));
    return nest(
      source,
      rows.map((row) => new Store(row)),
    );
  },
};
