import { checkCallback, invalid, toInteger } from '../operations/arguments';
import { partition } from '../operations/chunking';
import { not, type Test } from '../operations/conditions';
import { groupBy, keyBy } from '../operations/grouping';
import { isNested, readItems, viewItems } from '../operations/input';
import { toKey } from '../operations/keys';
import { isIterable, type AnyFunction } from '../operations/kinds';
import { map, mapValues, reduce } from '../operations/mapping';
import { merge } from '../operations/merging';
import { compareAmounts, compareValues } from '../operations/ordering';
import { filter, findPosition, slice } from '../operations/selecting';
import { among, unique } from '../operations/sifting';
import { sortOn } from '../operations/sorting';
import { keysOf, positionOf, Store, toMap } from '../operations/store';
import { Option } from '../option/option';
import type { Callback, Compare, GroupKey, Guard } from '../types/arguments';
import type { Collapsed, ItemOf, KeyOf } from '../types/items';
import type { Key, ToKey } from '../types/keys';
import type { ComposedOption } from './composed-option';
import type { FluentComposer } from './fluent-composer';
import type { FluentTraversable } from './fluent-traversable';

// `In` is the parameter list of a composer, or null for a FluentTraversable, which already has its items.
type Next<In, K extends Key, V> = In extends unknown[] ? FluentComposer<In, K, V> : FluentTraversable<K, V>;
type Maybe<In, T> = In extends unknown[] ? ComposedOption<In, T> : Option<T>;
type Result<In, T> = In extends unknown[] ? (...args: In) => T : T;

export type Step<R = unknown> = (items: Store) => R;

/** The operations of a `FluentTraversable`, which runs them at once, and of a `FluentComposer`, which saves them up. */
export abstract class TraversableFlow<In, K extends Key, V> {
  /** Goes on with the items that a step gives. */
  protected abstract next<R>(step: Step<Store>): R;

  /** Ends with the result of a step. */
  protected abstract end<R>(step: Step): R;

  /** Ends with the Option that a step gives. */
  protected abstract maybe<R>(step: Step<Option<unknown>>): R;

  /**
   * Replaces each item with the callback's result, under the same key.
   * @example
   * FluentTraversable.from({ a: 1, b: 2 }).map((n, key) => key + n).toArray(); // => ['a1', 'b2']
   */
  map<U>(callback: Callback<K, V, U>): Next<In, K, U> {
    const transform = checked(callback);
    return this.next((items) => map(items, transform));
  }

  /**
   * Joins the iterables that the callback returns, with new keys.
   * @example
   * FluentTraversable.from(['a b', 'c']).flatMap((text) => text.split(' ')).toArray(); // => ['a', 'b', 'c']
   */
  flatMap<R extends object>(callback: Callback<K, V, R>): Next<In, number, ItemOf<R>> {
    const transform = checked(callback);
    return this.next((items) => joined(mapValues(items, transform)));
  }

  /**
   * Joins items that are iterables, one level deep, with new keys.
   * @example
   * FluentTraversable.from([[1], [2, 3]]).flatten().toArray(); // => [1, 2, 3]
   */
  flatten(): Next<In, number, Collapsed<V>> {
    return this.next((items) => joined(items.values));
  }

  /**
   * Keeps the items that pass the test, under their keys.
   * @example
   * FluentTraversable.from([4, 9, 16]).filter(is.gt(5)).toArray(); // => [9, 16]
   */
  filter<S extends V>(predicate: Guard<K, V, S>): Next<In, K, S>;
  filter(predicate: Callback<K, V>): Next<In, K, V>;
  filter(predicate: Callback<K, V>): unknown {
    const test = checked(predicate);
    return this.next((items) => filter(items, test));
  }

  /**
   * Keeps the first of each set of loosely equal items.
   * @example
   * FluentTraversable.from([1, '1', 2]).unique().toArray(); // => [1, 2]
   */
  unique(): Next<In, K, V> {
    return this.next((items) => unique(items, null, false));
  }

  /**
   * Gathers the items into arrays, each under the key that the callback gives for its items.
   * @example
   * FluentTraversable.from(['ab', 'c', 'de']).groupBy(size.of()).get(2).get(); // => ['ab', 'de']
   */
  groupBy<G>(callback: Callback<K, V, G>): Next<In, GroupKey<G>, V[]> {
    const groupOf = checked(callback);
    return this.next((items) => map(groupBy(items, groupOf, false), (group) => (group as Store).values));
  }

  /**
   * Puts each item under the key that the callback gives. Of two with the same key, the later stays.
   * @example
   * FluentTraversable.from([{ id: 'x7' }]).indexBy(get.value('id')).keys().toArray(); // => ['x7']
   */
  indexBy<L>(callback: Callback<K, V, L>): Next<In, ToKey<L>, V> {
    const keyOf = checked(callback);
    return this.next((items) => keyBy(items, keyOf));
  }

  /**
   * Gives two arrays: the items that pass the test, and those that fail.
   * @example
   * FluentTraversable.from([4, 9, 16]).partition(is.gt(5)).toArray(); // => [[9, 16], [4]]
   */
  partition(predicate: Callback<K, V>): Next<In, number, V[]> {
    const test = checked(predicate);
    return this.next((items) => new Store(partition(items, test).map((part) => part.values)));
  }

  /**
   * Sorts the items, by a comparator or in the library's usual order. Keys stay with their items.
   * @example
   * FluentTraversable.from([16, 4, 9]).order().toArray(); // => [4, 9, 16]
   */
  order(comparator?: Compare<V>): Next<In, K, V> {
    const compare = checked(comparator ?? compareValues);
    return this.next((items) => sortOn(items, items.values, compare));
  }

  /**
   * Sorts the items by what the callback gives for each. Equal items keep their order.
   * @example
   * FluentTraversable.from(['a', 'ccc', 'bb']).orderBy(size.of(), 'DESC').toArray(); // => ['ccc', 'bb', 'a']
   */
  orderBy(callback: Callback<K, V>, direction: 'ASC' | 'DESC' | 'asc' | 'desc' = 'ASC'): Next<In, K, V> {
    const measure = checked(callback);
    if (!/^(a|de)sc$/i.test(direction)) throw invalid('The direction', '"ASC" or "DESC"', direction);
    return this.next((items) => sortOn(items, mapValues(items, measure), null, /^d/i.test(direction)));
  }

  /**
   * Leaves out the first `count` items.
   * @example
   * FluentTraversable.from([1, 2, 3]).skip(2).toArray(); // => [3]
   */
  skip(count: number): Next<In, K, V> {
    const offset = toInteger(count, 'The count', 0);
    return this.next((items) => slice(items, offset));
  }

  /**
   * Keeps the first `count` items.
   * @example
   * FluentTraversable.from([1, 2, 3]).limit(2).toArray(); // => [1, 2]
   */
  limit(count: number): Next<In, K, V> {
    const length = toInteger(count, 'The count', 0);
    return this.next((items) => slice(items, 0, length));
  }

  /**
   * Adds an item at the end, as `merge` does.
   * @example
   * FluentTraversable.from([1]).append(2).toArray(); // => [1, 2]
   */
  append<U = V>(item: U): Next<In, K | number, V | U> {
    return this.next((items) => merge([items, new Store([item])]));
  }

  /**
   * Adds more items. Integer keys count from 0 again, and a repeated string key takes the later value.
   * @example
   * FluentTraversable.from({ a: 1, b: 2 }).merge({ b: 3 }).toArray(); // => [1, 3]
   */
  merge<I extends object>(others: I): Next<In, K | KeyOf<I>, V | ItemOf<I>> {
    const added = readTraversable(others);
    return this.next((items) => merge([items, added]));
  }

  /**
   * Keeps the items that are loosely equal to one of the others.
   * @example
   * FluentTraversable.from([1, 2, 3]).intersection([3, 1]).toArray(); // => [1, 3]
   */
  intersection(others: Iterable<V> | Readonly<Record<string, V>>): Next<In, K, V> {
    const { values } = readTraversable(others);
    return this.next((items) => among(items, values, true));
  }

  /**
   * Keeps the items that are loosely equal to none of the others.
   * @example
   * FluentTraversable.from([1, 2, 3]).difference([3, 1]).toArray(); // => [2]
   */
  difference(others: Iterable<V> | Readonly<Record<string, V>>): Next<In, K, V> {
    const { values } = readTraversable(others);
    return this.next((items) => among(items, values, false));
  }

  /**
   * Goes on with the keys as the items.
   * @example
   * FluentTraversable.from({ a: 1, b: 2 }).keys().toArray(); // => ['a', 'b']
   */
  keys(): Next<In, number, K> {
    return this.next((items) => new Store([...keysOf(items)]));
  }

  /**
   * Whether every item passes the test, which is so when there are none.
   * @example
   * FluentTraversable.from([4, 9]).allMatch(is.gt(5)); // => false
   */
  allMatch(predicate: Callback<K, V>): Result<In, boolean> {
    return this.noneMatch(not(checked(predicate)));
  }

  /**
   * Whether some item passes the test.
   * @example
   * FluentTraversable.from([4, 9]).anyMatch(is.gt(5)); // => true
   */
  anyMatch(predicate: Callback<K, V>): Result<In, boolean> {
    const test = checked(predicate);
    return this.end((items) => findPosition(items, test) >= 0);
  }

  /**
   * Whether no item passes the test.
   * @example
   * FluentTraversable.from([4, 9]).noneMatch(is.gt(50)); // => true
   */
  noneMatch(predicate: Callback<K, V>): Result<In, boolean> {
    const test = checked(predicate);
    return this.end((items) => findPosition(items, test) < 0);
  }

  /**
   * The first item that passes the test, as an Option.
   * @example
   * FluentTraversable.from([4, 9, 16]).firstMatch(is.gt(5)).get(); // => 9
   */
  firstMatch<S extends V>(predicate: Guard<K, V, S>): Maybe<In, S>;
  firstMatch(predicate: Callback<K, V>): Maybe<In, V>;
  firstMatch(predicate: Callback<K, V>): unknown {
    const test = checked(predicate);
    return this.maybe((items) => optionAt(items, findPosition(items, test)));
  }

  /**
   * The first item, as an Option.
   * @example
   * FluentTraversable.from([]).first().isEmpty(); // => true
   */
  first(): Maybe<In, V> {
    return this.maybe((items) => optionAt(items, 0));
  }

  /**
   * The last item, as an Option.
   * @example
   * FluentTraversable.from([4, 9]).last().get(); // => 9
   */
  last(): Maybe<In, V> {
    return this.maybe((items) => optionAt(items, items.values.length - 1));
  }

  /**
   * The item under a key, as an Option.
   * @example
   * FluentTraversable.from({ a: 1 }).get('b').getOrElse(0); // => 0
   */
  get(key: Key): Maybe<In, V> {
    return this.maybe((items) => optionAt(items, positionOf(items, toKey(key))));
  }

  /**
   * The first of the greatest items, by a comparator or in the library's usual order, as an Option.
   * @example
   * FluentTraversable.from([9, 16, 4]).max().get(); // => 16
   */
  max(comparator?: Compare<V>): Maybe<In, V> {
    return this.maybe(extreme(1, (item) => item, comparator));
  }

  /**
   * The first item for which the callback gives the greatest value, as an Option.
   * @example
   * FluentTraversable.from(['bb', 'ccc', 'a']).maxBy(size.of()).get(); // => 'ccc'
   */
  maxBy(callback: Callback<K, V>): Maybe<In, V> {
    return this.maybe(extreme(1, checked(callback)));
  }

  /**
   * The first of the least items, by a comparator or in the library's usual order, as an Option.
   * @example
   * FluentTraversable.from([9, 16, 4]).min().get(); // => 4
   */
  min(comparator?: Compare<V>): Maybe<In, V> {
    return this.maybe(extreme(-1, (item) => item, comparator));
  }

  /**
   * The first item for which the callback gives the least value, as an Option.
   * @example
   * FluentTraversable.from(['bb', 'ccc', 'a']).minBy(size.of()).get(); // => 'a'
   */
  minBy(callback: Callback<K, V>): Maybe<In, V> {
    return this.maybe(extreme(-1, checked(callback)));
  }

  /**
   * Combines the items from first to last, as an Option that is empty if there are none.
   * @example
   * FluentTraversable.from([2, 3, 4]).reduce((a, b) => a * b).get(); // => 24
   */
  reduce(operator: (result: V, item: V) => V): Maybe<In, V> {
    const combine = checked(operator);
    return this.maybe(({ values }) =>
      values.length > 0 ? Option.some(values.reduce((result, item) => combine(result, item))) : Option.none(),
    );
  }

  /**
   * Combines the items from first to last, beginning with `identity`.
   * @example
   * FluentTraversable.from([2, 3]).reduceFromIdentity(10, (sum, n) => sum + n); // => 15
   */
  reduceFromIdentity<U>(identity: U, operator: (result: U, item: V) => U): Result<In, U> {
    const combine = checked(operator);
    return this.end((items) => reduce(items, (result, item) => combine(result, item), identity));
  }

  /**
   * The number of items.
   * @example
   * FluentTraversable.from(['a', 'b']).size(); // => 2
   */
  size(): Result<In, number> {
    return this.end((items) => items.values.length);
  }

  /**
   * The items as text, with a separator between them.
   * @example
   * FluentTraversable.from(['a', 'b']).join('/'); // => 'a/b'
   */
  join(separator: string): Result<In, string> {
    return this.end((items) => items.values.join(separator));
  }

  /**
   * Calls back with each item and its key.
   * @example
   * const seen: string[] = [];
   * FluentTraversable.from({ a: 1 }).each((n, key) => seen.push(key + n));
   * seen; // => ['a1']
   */
  each(callback: Callback<K, V>): Result<In, void> {
    const visit = checked(callback);
    return this.end((items) => void mapValues(items, visit));
  }

  /**
   * What the collector makes of an array of the items, and one of their keys.
   * @example
   * FluentTraversable.from([3, 4]).collect(([part, whole]) => part / whole); // => 0.75
   */
  collect<U>(collector: (items: V[], keys: K[]) => U): Result<In, U> {
    const gather = checked(collector);
    return this.end((items) => gather([...items.values], [...keysOf(items)]));
  }

  /**
   * An array of the items, without their keys.
   * @example
   * FluentTraversable.from({ a: 1, b: 2 }).toArray(); // => [1, 2]
   */
  toArray(): Result<In, V[]> {
    return this.end((items) => [...items.values]);
  }

  /**
   * A `Map` of the items under their keys.
   * @example
   * [...FluentTraversable.from([4, 9]).filter(is.gt(5)).toMap()]; // => [[1, 9]]
   */
  toMap(): Result<In, Map<K, V>> {
    return this.end(toMap);
  }
}

function checkTraversable(items: unknown): unknown {
  if (isNested(items) || isIterable(items)) return items;
  throw invalid('The items', 'an iterable or a plain object', items);
}

export function readTraversable(items: unknown): Store {
  const { values, keys } = readItems(checkTraversable(items));
  // A list's store drops keys, but here they are kept whatever the source.
  return new Store(values, keys);
}

/** Checked when the operation is named, so that a composer fails where it is written and not where it is run. */
function checked(callback: unknown): AnyFunction {
  return checkCallback(callback) as AnyFunction;
}

function joined(parts: readonly unknown[]): Store {
  return merge(parts.map((part) => new Store(viewItems(checkTraversable(part), true).values)));
}

function optionAt({ values }: Store, position: number): Option<unknown> {
  return position >= 0 && position < values.length ? Option.some(values[position]) : Option.none();
}

function extreme(sign: number, measure: Test, comparator?: unknown): Step<Option<unknown>> {
  const compare = checked(comparator ?? compareAmounts);
  return (items) => {
    const measures = mapValues(items, measure);
    let best = 0;
    for (let i = 1; i < measures.length; i++) if (Number(compare(measures[i], measures[best])) * sign > 0) best = i;
    return optionAt(items, best);
  };
}
