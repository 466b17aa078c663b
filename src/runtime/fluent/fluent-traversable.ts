import { brandedWithKeys } from '../operations/branded';
import { toNative, toMap, type Store } from '../operations/store';
import type { Option } from '../option/option';
import type { ItemOf, KeyOf, Native } from '../types/items';
import type { Key } from '../types/keys';
import { readTraversable, TraversableFlow, type Step } from './traversable-flow';

/**
 * An immutable chain of operations over keyed items, in the style of Java's streams. What may be absent is an Option.
 * @example
 * FluentTraversable.from([{ n: 4 }, { n: 9 }]).map(get.value('n')).firstMatch(is.gt(5)).getOrElse(0); // => 9
 */
export class FluentTraversable<K extends Key, V>
  extends /* @__PURE__ */ brandedWithKeys('FluentTraversable', TraversableFlow)<null, K, V>
  implements Iterable<V>
{
  /** For types only: it lets `collect()` see the keys. */
  declare readonly '~collection': { readonly key: K; readonly value: V };

  private constructor(private readonly store: Store) {
    super();
  }

  /**
   * Starts a chain on a copy of the items of an array, a plain object, a `Map`, a collection or any other iterable.
   * @example
   * FluentTraversable.from(new Set([4, 9])).size(); // => 2
   */
  static from<I extends object>(items: I): FluentTraversable<KeyOf<I>, ItemOf<I>> {
    return new FluentTraversable(readTraversable(items));
  }

  /**
   * Yields `[key, value]` for each item.
   * @example
   * [...FluentTraversable.from({ a: 1 }).entries()]; // => [['a', 1]]
   */
  entries(): IterableIterator<[K, V]> {
    return toMap(this.store).entries() as IterableIterator<[K, V]>;
  }

  /**
   * What `JSON.stringify` writes: an array if the keys are 0..n-1, and otherwise an object.
   * @example
   * JSON.stringify(FluentTraversable.from({ a: 1 })); // => '{"a":1}'
   */
  toJSON(): Native<K, V> {
    return toNative(this.store) as Native<K, V>;
  }

  /**
   * Yields the items in order.
   * @example
   * [...FluentTraversable.from({ a: 1 })]; // => [1]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return this.store.values.values() as IterableIterator<V>;
  }

  protected override next<R>(step: Step<Store>): R {
    return new FluentTraversable(step(this.store)) as R;
  }

  protected override end<R>(step: Step): R {
    return step(this.store) as R;
  }

  protected override maybe<R>(step: Step<Option<unknown>>): R {
    return this.end(step);
  }
}
