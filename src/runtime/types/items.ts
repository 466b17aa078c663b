import type { IterableOnce } from '../immutable/iterable-once';
import type { OptionMethods } from '../option/option';
import type { AnyCollection, Key, Marked, ToKey } from './keys';

export type Scalar = string | number | boolean | bigint | symbol | Date;
type Callable = (...args: never[]) => unknown;
export type Nothing = null | undefined;

/** An input whose keys are numbers, or that has none. A Map with wide keys would pass for a Set, but for its `get`. */
export type Sequence<V> = readonly V[] | (ReadonlySet<V> & { get?: never }) | IterableIterator<V> | Marked<number, V>;

/** An input whose values are `V`, other than a single value. */
export type Items<V> = Iterable<V> | ReadonlyMap<unknown, V> | Readonly<Record<string, V>> | Nothing;

/** An input that adds no new kind of key or item to a `Collection<K, V>`. */
export type SameItems<K, V> =
  Marked<K, V> | (K extends number ? readonly V[] : Readonly<Record<K & string, V>>) | Nothing;

/** The type of the items that an input gives. */
export type ItemOf<I> = unknown extends I
  ? I
  : I extends Nothing
    ? never
    : I extends Scalar | Callable
      ? I
      : I extends Marked<unknown, infer V> | ReadonlyMap<unknown, infer V>
        ? V
        : I extends { items: unknown; all(): readonly (infer V)[] }
          ? V
          : I extends Iterable<infer V>
            ? V
            : [keyof I] extends [never]
              ? unknown
              : { [P in keyof I]-?: IsMethod<I, P> extends true ? never : I[P] }[keyof I];

/** A class's methods are not items, but the functions in an object literal, which fits a record, are. */
type IsMethod<I, P extends keyof I> = I extends Record<string, unknown> ? false : I[P] extends Callable ? true : false;

/** The type of the keys that an input gives. */
export type KeyOf<I> = unknown extends I
  ? Key
  : I extends Nothing
    ? never
    : I extends Marked<infer K, unknown> | ReadonlyMap<infer K, unknown>
      ? ToKey<K>
      : I extends Scalar | Callable | Iterable<unknown>
        ? number
        : [keyof I] extends [never]
          ? string
          : keyof I extends infer P
            ? P extends number
              ? number
              : string
            : never;

/**
 * What `all()` gives: an array while the keys are 0..n-1, and otherwise a plain object. String keys give `[]` too if
 * there are no items, but a type that admitted it would let no field of the result be read.
 */
export type Native<K, V> = [K] extends [number]
  ? V[] | Record<number, V>
  : [K] extends [string]
    ? Record<string, V>
    : V[] | Record<string, V>;

/** As `Native`, for `toPlain`. An input of type `any`, whose keys are `any` too, comes back as that. */
export type AsGiven<K, V> = [K] extends [infer Keys] ? (unknown extends Keys ? Keys : Native<Keys, V>) : never;

/** An item that `toArray` may convert, or a missing one. */
export type Arrayable = AnyCollection | { toArray(): unknown } | Nothing;

/** An item as `toArray` converts it. */
export type Plain<T> = unknown extends T
  ? T
  : T extends Marked<infer K, infer V>
    ? T extends { all(): unknown[] }
      ? Plain<V>[]
      : [K] extends [string]
        ? { [key: string]: Plain<V> }
        : Plain<V>[] | { [key: string]: Plain<V> }
    : T extends { toArray(): infer Converted }
      ? true extends HasMembersOf<Companion, T>
        ? Converted
        : [Shown<T>] extends [never]
          ? Converted
          : T
      : T;

/** The classes of this package that have a `toArray` and are not marked as collections. */
type Companion = IterableOnce<unknown> | OptionMethods<unknown>;

type HasMembersOf<Class, T> = Class extends unknown ? (keyof Class extends keyof T ? true : false) : never;

/** The names of what an item has to show besides its `toArray`: its data, and `toJSON`. */
type Shown<T> = {
  [P in keyof T & (string | number)]: P extends 'toJSON' ? P : IsFunction<T[P]> extends true ? never : P;
}[keyof T & (string | number)];

type IsFunction<T> = unknown extends T ? false : NonNullable<T> extends Callable ? true : false;

// Below, passing an item type through `infer` keeps the classes covariant in it.

type Inner<T> = unknown extends T ? T : T extends Scalar | Callable | Nothing ? never : ItemOf<T>;

/** The items one level down; an item that holds none gives none. */
export type Collapsed<T> = [T] extends [infer Item] ? Inner<Item> : never;

export type CollapsedKey<T> = [T] extends [infer Item] ? KeyOf<Exclude<Item, Scalar | Callable>> : never;

type Container = readonly unknown[] | Marked<unknown, unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** An interface may describe a plain object, which is opened, or a class instance, which has methods and is not. */
type HasMethods<T> = true extends {
  [P in keyof T]-?: 0 extends 1 & T[P] ? false : T[P] extends Callable ? true : false;
}[keyof T]
  ? true
  : false;

type Opens<T> = T extends Container | Record<string, unknown>
  ? true
  : T extends object
    ? T extends Callable
      ? false
      : HasMethods<T> extends true
        ? false
        : true
    : false;

/** Past eight levels the type is taken to be recursive, and what is left of it is unknown. */
type Flat<T, Depth, Levels extends unknown[]> = unknown extends T
  ? T
  : Levels['length'] extends Depth
    ? T
    : T extends unknown
      ? Opens<T> extends false
        ? T
        : Levels['length'] extends 8
          ? unknown
          : Flat<ItemOf<T>, Depth, [...Levels, 0]>
      : never;

/** The items after `Depth` levels are opened; a depth that is not a literal opens all of them. */
export type Flattened<T, Depth extends number> = [T] extends [infer Item]
  ? Flat<Item, number extends Depth ? -1 : Depth extends 0 ? -1 : Depth, []>
  : never;

/** The arguments that an item is spread into, followed by its key. */
export type Spread<T, K> = [T] extends [infer Item]
  ? unknown extends Item
    ? Item[]
    : [Item] extends [readonly unknown[]]
      ? number extends Item['length']
        ? Item[number][]
        : [...Item, K]
      : ItemOf<Item>[]
  : never;

export type Truthy<T> = Exclude<T, false | 0 | 0n | '' | Nothing>;
