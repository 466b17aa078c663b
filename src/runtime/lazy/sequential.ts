import type { Callback } from '../types/arguments';
import type { Arrayable, Plain } from '../types/items';
import type { Marked } from '../types/keys';
import type { LazyCollection } from './lazy-collection';

/** A `LazyCollection` whose keys are known to be 0..n-1, so that `all()` is an array. It is only a type. */
export interface SequentialLazyCollection<out V> extends Omit<LazyCollection<number, V>, 'all' | 'toArray' | 'map'> {
  /**
   * Reads the items into an array.
   * @example
   * LazyCollection.make({ a: 1 }).values().all(); // => [1]
   */
  all(): V[];

  /**
   * As `all`, with each collection among the items converted too. So is an item that has a `toArray` method and
   * nothing else to show: no `toJSON` and no data of its own.
   * @example
   * LazyCollection.range(1, 3).chunk(2, false).toArray(); // => [[1, 2], [3]]
   */
  toArray<Inner extends Arrayable>(this: Marked<number, Inner>): Plain<Inner>[];
  toArray(): V[];

  /**
   * Replaces each item by a callback's result.
   * @example
   * LazyCollection.range(1, 2).map((n) => n * 2).all(); // => [2, 4]
   */
  map<R>(callback: Callback<number, V, R>): SequentialLazyCollection<R>;
}
