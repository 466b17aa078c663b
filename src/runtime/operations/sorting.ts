import type { SortOptions } from '../types/sorting';
import { invalid } from './arguments';
import { indexes, toKey } from './keys';
import { isAbsent, isFunction } from './kinds';
import { readEach } from './mapping';
import { comparatorFor, type Comparator } from './ordering';
import { countedOrder, scalarOrder } from './scalar-sort';
import { pick } from './selecting';
import { keysOf, sizeOf, Store } from './store';

type Options = SortOptions | null | undefined;

// Sorting positions carries the keys along, and keeps `undefined` from skipping the comparator.
function comparing(sortKeys: readonly unknown[], compare: Comparator): Comparator<number> {
  return (a, b) => compare(sortKeys[a], sortKeys[b]);
}

/** Orders the items by `sortKeys`, which has one value for each, with a comparator or with options. */
export function sortOn<V>(store: Store<V>, sortKeys: readonly unknown[], how: unknown, descending = false): Store<V> {
  const given = how as Comparator;
  const compare: Comparator = !isFunction(how)
    ? comparatorFor(how as Options, descending)
    : descending
      ? (a, b) => given(b, a)
      : given;
  const counted = isAbsent(how) && store.isList && sortKeys === store.values && countedOrder(sortKeys, descending);
  if (counted) return new Store(counted as V[]);
  const order = isAbsent(how) && scalarOrder(sortKeys, descending);
  return pick(store, order || indexes(sizeOf(store)).sort(comparing(sortKeys, compare)));
}

/** Integer keys sort as numbers in either spelling. A comparator gets the keys as they were given. */
export function sortKeys<V>(store: Store<V>, how: unknown, descending = false): Store<V> {
  const sortable = keysOf(store).map((key) => (typeof key === 'number' || isFunction(how) ? key : toKey(key)));
  return sortOn(store, sortable, how, descending);
}

function isDescending(direction: unknown): boolean {
  if (direction === 'desc' || direction === false) return true;
  if (direction === 'asc' || direction === true || direction === undefined) return false;
  throw invalid('A sort direction', '"asc" or "desc"', direction);
}

function criterionComparator(store: Store, criterion: unknown, options: Options, allDescending: boolean) {
  const [by, direction]: unknown[] = Array.isArray(criterion) ? criterion : [criterion];
  // A function of one parameter cannot be a comparator, so it picks the value to sort on.
  if (isFunction(by) && by.length !== 1) return comparing(store.values, by as Comparator);
  const compare = comparatorFor(options, isDescending(direction) || allDescending);
  return comparing(readEach(store, by), compare);
}

/** Sorts on a path, a callback or a list of criteria. Each sort key is worked out once. */
export function sortBy<V>(store: Store<V>, by: unknown, options: Options, descending: boolean): Store<V> {
  if (!Array.isArray(by)) return sortOn(store, readEach(store, by), options, descending);
  const comparators = by.map((criterion) => criterionComparator(store, criterion, options, descending));
  const compare: Comparator<number> = (a, b) => {
    let order = 0;
    for (let i = 0; !order && i < comparators.length; i++) order = comparators[i](a, b);
    return order;
  };
  return pick(store, indexes(sizeOf(store)).sort(compare));
}
