import type { Collection } from '../collection';
import type { Callback } from './arguments';
import type { Arrayable, Plain } from './items';
import type { Marked } from './keys';

/**
 * A base `Collection` whose keys are known to be 0..n-1, as after `values()` or `pluck()`, so that `all()` is an array.
 * It is only a type, and not a list. A method that can leave gaps gives a plain `Collection` again.
 */
// `Omit` fixes the methods that return `this` to Collection, which extending the class would not.
export interface SequentialCollection<out V> extends Omit<Collection<number, V>, 'all' | 'toArray' | 'map'> {
  /**
   * Copies the items into an array.
   * @example
   * collect({ a: 1 }).values().all(); // => [1]
   */
  all(): V[];

  /**
   * As `all`, with each collection among the items converted too. So is an item that has a `toArray` method and
   * nothing else to show: no `toJSON` and no data of its own.
   * @example
   * collect({ a: collect([1]) }).values().toArray(); // => [[1]]
   */
  toArray<Inner extends Arrayable>(this: Marked<number, Inner>): Plain<Inner>[];
  toArray(): V[];

  /**
   * Replaces each item by a callback's result.
   * @example
   * collect({ a: 1 }).values().map((n) => n * 2).all(); // => [2]
   */
  map<R>(callback: Callback<number, V, R>): SequentialCollection<R>;
}
