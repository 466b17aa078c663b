import { Collection } from '../collection';
import type { Derived, Engine } from '../engine';
import { InvalidArgumentError } from '../errors';
import { storeOf } from '../instances';
import { checkCallback, toInteger } from '../operations/arguments';
import { inTest, not, whereTest, type Test } from '../operations/conditions';
import { asItIs } from '../operations/equality';
import * as grouping from '../operations/grouping';
import { readItems } from '../operations/input';
import { keyTest, toKey } from '../operations/keys';
import { isAbsent, resolve } from '../operations/kinds';
import * as merging from '../operations/merging';
import * as nesting from '../operations/nesting';
import { compareAmounts } from '../operations/ordering';
import { toRetriever } from '../operations/paths';
import * as selecting from '../operations/selecting';
import * as sets from '../operations/sets';
import { Store, toMap } from '../operations/store';
import { totalOf } from '../operations/totals';
import type { AnyCollection, Key } from '../types/keys';
import { LazyCollection } from './lazy-collection';
import { fromStore, isIterator, numbered, toSource } from './source';
import * as stages from './stages';
import { convert, find, holding, keep, keepBy, listing, nest, over, through } from './steps';

const always = (): boolean => true;

function itemOr(found: readonly unknown[] | undefined, fallback: unknown): unknown {
  return found ? found[0] : resolve(fallback);
}

/** The items, or what a path or a callback finds in them, less the nulls. */
function measured(source: AnyCollection, by: unknown): LazyCollection {
  return keep(convert(source, toRetriever(by)), not(isAbsent));
}

/** Adds a stage for each operation, which does its work when a pass reaches it. */
export const lazyEngine: Engine = {
  gather: (source) => (source as LazyCollection).collect(),
  from: holding,
  withAll: (source, operation, inputs = []) => {
    // An iterator is wrapped so that a second pass is refused, rather than given no items.
    const guarded = inputs.map((input) => (isIterator(input) ? over(LazyCollection, toSource(input)) : input));
    return over(source.constructor, function* (cursor) {
      const gathered = lazyEngine.gather(source);
      yield* fromStore(operation(storeOf(gathered), guarded, gathered), cursor);
    });
  },
  keep: (source, test, wanted = true) => keep(source, wanted ? test : not(test)),

  count: (source) => lazyEngine.reduce(source, (count) => (count as number) + 1, 0) as number,
  isEmpty: (source) => !find(source, always),
  entries: (source) => convert<LazyCollection>(source, (value, key) => [key, value])[Symbol.iterator](),
  get: (source, key, fallback) => itemOr(find(source, keyTest([key])), fallback),
  has: (source, keys) => {
    const missing = new Set(keys);
    return missing.size === 0 || !!find(source, (_, key) => missing.delete(toKey(key)) && missing.size === 0);
  },
  hasAny: (source, keys) => keys.length > 0 && !!find(source, keyTest(keys)),
  first: (source, test, fallback) => itemOr(find(source, test ?? always), fallback),
  firstWhere: (source, condition) => itemOr(find(source, whereTest(condition)), null),
  last: (source, test, fallback) => {
    let found: [unknown] | undefined;
    find(keep(source, test ?? always), (value) => void (found = [value]));
    return itemOr(found, fallback);
  },
  search: (source, test) => find(source, test)?.[1] ?? false,
  some: (source, test, wanted) => !!find(source, wanted ? test : not(test)),
  candidates: (source, test) => [...keep<LazyCollection>(source, test).take(2)],
  each: (source, callback) => {
    checkCallback(callback);
    find(source, (value, key) => callback(value, key) === false);
  },
  reduce: (source, callback, initial) => {
    checkCallback(callback);
    let result = initial;
    find(source, (value, key) => void (result = callback(result, value, key)));
    return result;
  },
  sum: (source, by, options) => totalOf(measured(source, by), options).sum(),
  average: (source, by, options) => totalOf(measured(source, by), options).average(),
  extreme: (source, by, sign) =>
    measured(source, by).reduce((best, value) =>
      best === null || compareAmounts(value, best) * sign > 0 ? value : best,
    ),

  where: (source, condition) => keep(source, whereTest(condition)),
  whereIn: (source, path, values, strict, wanted) => lazyEngine.keep(source, inTest(path, values, strict), wanted),
  among: (source, others, wanted) => lazyEngine.keep(source, inTest(null, others), wanted),
  only: (source, keys) =>
    through(source, (values, cursor) => {
      const missing = new Set(keys);
      const found = stages.filter(values, cursor, (_, key) => missing.delete(toKey(key)));
      return missing.size > 0 ? stages.takeThrough(found, cursor, () => missing.size === 0) : [];
    }),
  unique: (source, by, strict) => keepBy(source, () => sets.firstSighting(by, strict)),
  slice: (source, offset, length) => {
    const start = toInteger(offset, 'The offset');
    const count = toInteger(length ?? Infinity, 'The length');
    if (count < 0) return lazyEngine.withAll(source, (store) => selecting.slice(store, start, count));
    return through(source, (values, cursor) => {
      let position = Math.min(0, -start);
      const rest = start < 0 ? stages.takeLast(values, cursor, -start) : values;
      const found = stages.filter(rest, cursor, () => position++ >= 0);
      return count > 0 ? stages.takeThrough(found, cursor, () => position >= count) : [];
    });
  },
  takeUntil: (source, test) => through(source, (values, cursor) => stages.takeUntil(values, cursor, test)),
  skipUntil: (source, test) =>
    keepBy(source, () => {
      let reached: unknown;
      return (value, key) => (reached ||= test(value, key));
    }),
  nth: (source, step, offset) => {
    const every = toInteger(step, 'The step', 1);
    const rest = lazyEngine.values(lazyEngine.slice(source, offset, null));
    return lazyEngine.values(keep(rest, (_, position) => (position as number) % every === 0));
  },
  values: (source) => through(source, numbered),
  keys: (source) => lazyEngine.values(convert(source, (_, key) => key)),
  map: convert,
  flatMap: (source, callback) => lazyEngine.collapse(convert(source, callback), false),
  pluck: (source, value, key) => {
    const read = toRetriever(value);
    const valueOf: Test = (item, itemKey) => read(item, itemKey) ?? null;
    return isAbsent(key) ? lazyEngine.values(convert(source, valueOf)) : convert(source, valueOf, toRetriever(key));
  },
  collapse: (source, keepsKeys) => through(source, (values, cursor) => stages.collapse(values, cursor, keepsKeys)),
  flatten: (source, levels) =>
    listing(source, function* (values) {
      for (const value of values) {
        // A lazy item may be endless, so it is not read whole.
        if (value instanceof LazyCollection) yield* levels === 1 ? value : value.flatten(levels - 1);
        else yield* nesting.flatten([value], levels);
      }
    }),
  flip: (source) => convert(source, (_, key) => key, asItIs),
  combine: (source, values) => {
    type Row = IteratorResult<unknown>[];
    const sources = [source, values].map(toSource);
    const valueOf: Test = (row) => {
      const [key, value] = row as Row;
      if (key.done || value.done) throw new InvalidArgumentError('Cannot combine unequal numbers of keys and values.');
      return value.value;
    };
    return convert(
      through(source, () => stages.inStep(sources)),
      valueOf,
      (row) => (row as Row)[0].value,
    );
  },
  keyBy: (source, by) => convert(source, asItIs, toRetriever(by)),
  countBy: (source, by) =>
    through(convert(source, toRetriever(by)), function* (names, cursor) {
      yield* fromStore(grouping.tally(names), cursor);
    }),
  mapWithKeys: (source, callback) => {
    checkCallback(callback);
    const entriesOf: Test = (value, key) => toMap(grouping.mapWithKeys(new Store([value], [key as Key]), callback));
    return lazyEngine.collapse(convert(source, entriesOf), true);
  },
  chunk: (source, size, preserveKeys) => {
    const length = toInteger(size, 'The size');
    const chunks = nest<Derived>(source, (values, cursor) =>
      length > 0 ? stages.windows(values, cursor, length, length, true) : [],
    );
    return preserveKeys ? chunks : convert(chunks, (chunk) => lazyEngine.values(chunk as AnyCollection));
  },
  chunkWhile: (source, callback) =>
    nest(source, function* (values, cursor) {
      let chunk: Collection | undefined;
      for (const value of values) {
        const { key } = cursor;
        if (chunk && !callback(value, key, chunk)) {
          yield storeOf(chunk);
          chunk = undefined;
        }
        (chunk ??= new Collection()).put(key, value);
      }
      if (chunk) yield storeOf(chunk);
    }),
  sliding: (source, size, step) => {
    const length = toInteger(size, 'The size', 1);
    const stride = toInteger(step, 'The step', 1);
    return nest(source, (values, cursor) => stages.windows(values, cursor, length, stride, false));
  },
  concat: (source, items) => {
    const more = toSource(items);
    return through(source, (values, cursor) => stages.append(values, cursor, () => more(cursor)));
  },
  replace: (source, items) => {
    const replacements = readItems(items);
    return through(source, (values, cursor) => stages.replace(values, cursor, replacements));
  },
  pad: (source, size, value) => {
    const length = toInteger(size, 'The size');
    if (length < 0) return lazyEngine.withAll(source, (store) => merging.pad(store, length, value));
    const padding = (count: number): Iterable<unknown> => LazyCollection.times(length - count, () => value);
    return through(source, (values, cursor) => stages.append(values, cursor, padding));
  },
  zip: (source, inputs) => {
    const sources = [source, ...inputs].map(toSource);
    return nest(source, function* () {
      for (const row of stages.inStep(sources)) yield new Store(row.map((step) => (step.done ? null : step.value)));
    });
  },
};
