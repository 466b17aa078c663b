import type { Items, Nothing } from './items';
import type { Key, ToKey } from './keys';
import type { Found, PathValue } from './paths';
import type { Operator } from './sorting';

export type Callback<K, V, R = unknown> = (value: V, key: K) => R;
export type Guard<K, V, S extends V> = (value: V, key: K) => value is S;
export type Compare<A, B = A> = (a: A, b: B) => number;

/** As `unknown`, which in a union would swallow the values that an editor is to suggest. */
export type Anything = NonNullable<unknown> | null | undefined;

/** The texts that the items can have at the path `P`, for an editor to suggest. Any other value is allowed too. */
export type Suggested<V, P extends string> = Found<V, P> extends infer Value ? Value & string : never;

type Compared<Value> = [value: Value] | [operator: Operator, value: Value];

/** A value to equal, or an operator and a value. */
export type Comparing<V, P extends string> =
  Compared<Anything> | (Found<V, P> extends infer Value ? Compared<Value & string> : never);

/** What follows a path: a comparison, or nothing to test for truth. */
export type Comparison<V, P extends string> = [] | Comparing<V, P>;

/** The values that `whereIn` looks for. */
export type Among<V, P extends string> =
  Items<Anything> | (Found<V, P> extends infer Value ? readonly (Value & string)[] : never);

/** A default, or a function that is called for it only when it is needed. */
export type Fallback<D> = D | (() => D);

/** A value to look for. Loose equality lets any scalar match. */
export type Sought<V> = V | string | number | boolean | bigint | null | undefined;

/** Keys, as several arguments or as an array or a collection. */
export type KeyList = (Key | Iterable<Key> | null | undefined)[];

/** The key that the value at a path becomes. */
export type KeyAt<V, P extends string> = [V] extends [infer Item] ? ToKey<PathValue<Item, P>> : never;

export type KeyFrom<V> = [V] extends [infer Item] ? ToKey<Item> : never;

/** An array of names puts an item in several groups. */
export type GroupKey<R> = [R] extends [infer Found]
  ? ToKey<Found extends string ? Found : Found extends Iterable<infer Name> ? Name : Found>
  : never;

/** The values that `sum` adds up: those at the path `P` if there is one, and otherwise `R`. */
export type Summed<V, P extends string, R> = string extends P ? R : PathValue<V, P>;

interface Totals {
  noBigints: number;
  onlyBigints: bigint;
  someBigints: number | bigint;
}

type Mixture<T> = unknown extends T
  ? 'noBigints'
  : [Extract<T, bigint>] extends [Nothing]
    ? 'noBigints'
    : [T] extends [bigint | Nothing]
      ? 'onlyBigints'
      : 'someBigints';

/** What values of type `T` add up to. In generic code, where `T` is not known, tsc reads and writes this as a number. */
export type Total<T> = Totals[[T] extends [infer Value] ? Mixture<Value> : never];

/** What `when` gives: the callback's result, or the collection if there is none. */
export type Outcome<This, R> = This | Exclude<R, void | null | undefined>;

export type Class<T = unknown> = abstract new (...args: never[]) => T;

interface NamedTypes {
  string: string;
  number: number;
  int: number;
  integer: number;
  float: number;
  boolean: boolean;
  bool: boolean;
  bigint: bigint;
  symbol: symbol;
  function: (...args: never[]) => unknown;
  array: unknown[];
  object: object;
  null: null;
  undefined: undefined;
}

export type TypeSpec = keyof NamedTypes | Class;

type Specified<S> = S extends keyof NamedTypes
  ? NamedTypes[S]
  : S extends StringConstructor | NumberConstructor | BooleanConstructor
    ? ReturnType<S>
    : S extends Class<infer T>
      ? T
      : never;

/** The items that are left once they are known to have the types `S`. */
export type Ensured<V, S> = [V] extends [infer Item]
  ? unknown extends Item
    ? Specified<S>
    : Item extends Specified<S>
      ? Item
      : Extract<Specified<S>, Item>
  : never;

/** The items whose property `P` is neither null nor undefined. */
export type WithPresent<V, P extends PropertyKey> = [V] extends [infer Item]
  ? unknown extends Item
    ? Item
    : Item extends unknown
      ? P extends keyof Item
        ? [Item[P]] extends [NonNullable<Item[P]>]
          ? Item
          : Item & { [Name in P]-?: NonNullable<Item[P]> }
        : Item
      : never
  : never;

/** What `extract` copies: keys, and objects that map a key to the structure wanted under it. `'*'` is every key. */
export type Structure = readonly (Key | Branches)[] | Branches;
interface Branches {
  readonly [key: string]: Structure;
}

/** What `rearrange` does with the items that the order does not name. */
export type RearrangeMode = 'append' | 'prepend' | 'discard' | 'throw';

/** `T`, in a place that it is not to be inferred from. */
export type Same<T> = [T][T extends unknown ? 0 : never];

/** How `mapAsync`, `filterAsync` and `eachAsync` run their callbacks. */
export interface AsyncOptions {
  /** How many callbacks may be pending at once. By default there is no limit. */
  readonly concurrency?: number;
}

/** How `sum` and `avg` round. */
export interface TotalOptions {
  /** Rounds the total to this many digits. With 12, the error of binary fractions goes, and 0.1 + 0.2 is 0.3. */
  readonly significantDigits?: number;
}
