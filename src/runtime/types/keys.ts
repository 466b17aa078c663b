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

/** `T` if it is a key. Unlike with a conditional type, tsc sees this also for a type parameter that extends `Key`. */
export type KeyOr<T, Otherwise extends Key> = { key: T & Key; other: Otherwise }[KeyOrOther<T>];

/** `any` is no key. Nested in the first test, the second would give both answers for a type parameter. */
type KeyOrOther<T> = (T extends Key ? 'key' : 'other') & (unknown extends T ? 'other' : unknown);

/** What tells a collection's type from any other, and carries its key and item types. */
export interface Marked<K, V> {
  readonly '~collection': { readonly key: K; readonly value: V };
}

export type AnyCollection = Marked<unknown, unknown>;

/**
 * As the type of `this`, it infers `Known` as the fields of the items, which for generic items are those of the
 * constraint. `string` lets a list override the method with one that it blocks.
 */
export type Holding<Known> = Marked<unknown, { [P in keyof Known]: Known[P] }> | string;
