/** A collection's key: a string or an integer. */
export type Key = string | number;

/** The key that a value becomes: a boolean is a number, null is `''`, and an object is its text. */
export type ToKey<T> = unknown extends T
  ? Key
  : T extends Key
    ? T
    : T extends boolean | bigint
      ? number
      : T extends null | undefined
        ? ''
        : string;

/** What tells a collection's type from any other, and carries its key and item types. */
export interface Marked<K, V> {
  readonly '~collection': { readonly key: K; readonly value: V };
}

export type AnyCollection = Marked<unknown, unknown>;
