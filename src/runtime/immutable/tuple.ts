import { branded } from '../operations/branded';

/**
 * A key with its value. Any object with these two methods is one.
 * @example
 * new SimpleTuple('tea', 3) instanceof Tuple; // => true
 */
export abstract class Tuple<K, V> {
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this !== Tuple) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    const tuple = value as Partial<Tuple<unknown, unknown>> | null | undefined;
    return typeof tuple?.getKey === 'function' && typeof tuple.getValue === 'function';
  }

  /**
   * The key.
   * @example
   * new SimpleTuple('tea', 3).getKey(); // => 'tea'
   */
  abstract getKey(): K;

  /**
   * The value.
   * @example
   * new SimpleTuple('tea', 3).getValue(); // => 3
   */
  abstract getValue(): V;
}

/**
 * An immutable key and value: the item of an `ArrayDictionary`.
 * @example
 * new SimpleTuple('tea', 3).toNative(); // => ['tea', 3]
 */
export class SimpleTuple<K, V> extends /* @__PURE__ */ branded('SimpleTuple') implements Tuple<K, V>, Iterable<K | V> {
  constructor(
    private readonly key: K,
    private readonly value: V,
  ) {
    super();
  }

  /**
   * The key.
   * @example
   * new SimpleTuple('tea', 3).getKey(); // => 'tea'
   */
  getKey(): K {
    return this.key;
  }

  /**
   * The value.
   * @example
   * new SimpleTuple('tea', 3).getValue(); // => 3
   */
  getValue(): V {
    return this.value;
  }

  /**
   * The key and the value as an array, each with its own type.
   * @example
   * new SimpleTuple('tea', 3).toNative(); // => ['tea', 3]
   */
  toNative(): [K, V] {
    return [this.key, this.value];
  }

  /** Alias of `toNative`, for `JSON.stringify`. */
  toJSON(): [K, V] {
    return this.toNative();
  }

  /**
   * Yields the key, then the value.
   * @example
   * [...new SimpleTuple('tea', 3)]; // => ['tea', 3]
   */
  [Symbol.iterator](): IterableIterator<K | V> {
    return this.toNative().values();
  }
}
