import type { Marked } from './keys';

// A path is checked by following the text that was written, never by listing every path of the item type. The cost
// is that of the path's length, however wide or recursive the type is.

type Ends = '{first}' | '{last}';
type Container<V> = Marked<unknown, V> | ReadonlyMap<unknown, V>;

/** What `*` finds. */
type Children<T> =
  T extends Container<infer V>
    ? V
    : T extends string
      ? never
      : T extends Iterable<infer V>
        ? V
        : T extends object
          ? T[keyof T]
          : never;

type Property<T, S extends string> = S extends keyof T
  ? T[S]
  : S extends `${infer N extends number}`
    ? N extends keyof T
      ? T[N] | undefined
      : never
    : never;

/** What one segment finds, or `never`. */
type Child<T, S extends string> = S extends '*'
  ? Children<T>
  : S extends Ends
    ? Children<T> | (T extends object ? undefined : never)
    : T extends string
      ? S extends 'length'
        ? number
        : never
      : T extends Container<infer V>
        ? V | undefined
        : T extends readonly unknown[]
          ? S extends 'length' | `${number}`
            ? Property<T, S>
            : never
          : T extends object
            ? Property<T, S extends `\\${infer Literal}` ? Literal : S>
            : never;

/** The properties of an object that is neither a dictionary nor iterable. */
type Fields<T> = string extends keyof T ? never : typeof Symbol.iterator extends keyof T ? never : keyof T;

/** What a path of such properties finds, or `never`. Most paths are like that, and this spares tsc the general case. */
type ByFields<T, P> =
  P extends Fields<T>
    ? T[P]
    : P extends `${infer Head}.${infer Tail}`
      ? Head extends Fields<T>
        ? ByFields<T[Head], Tail>
        : never
      : never;

/** The segments to offer after a value of this type. */
type Segments<T> = T extends string
  ? 'length'
  : T extends readonly unknown[]
    ? '*' | '0' | 'length'
    : T extends Container<unknown>
      ? '*'
      : T extends object
        ? `${keyof T & (string | number)}`
        : never;

/** Whether the type, like `unknown` and `object`, says nothing of what a value holds. */
type IsOpen<T> = unknown extends T
  ? true
  : [keyof NonNullable<T>] extends [never]
    ? object extends T
      ? true
      : false
    : false;

/** `Whole` if the rest of it can be followed from `T`; else the paths that could stand where it goes wrong. */
type Follow<T, Rest extends string, Done extends string, Whole> =
  IsOpen<T> extends true
    ? Whole
    : [T] extends [never]
      ? Whole
      : [Child<T, Rest>] extends [never]
        ? Rest extends `${infer Head}.${infer Tail}`
          ? [Child<T, Head>] extends [never]
            ? `${Done}${Segments<T>}`
            : Follow<Child<T, Head>, Tail, `${Done}${Head}.`, Whole>
          : `${Done}${Segments<T>}`
        : Whole;

type Examined<T, P extends string> = [ByFields<T, P>] extends [never] ? Follow<T, P, '', P> : P;

// Behind `infer`, tsc does not search all of these types for places to infer `P` from.
type Checked<T, P extends string> = string extends P
  ? P
  : P extends Fields<T>
    ? P
    : Examined<T, P> extends infer Choices
      ? Choices
      : never;

/**
 * The dot path `P`, if items of type `T` have it. Use it as `<P extends string>(path: Path<T, P>)`.
 * A plain `string` is let through, since it cannot be checked.
 */
// Passing T through `infer` keeps a class that uses this type covariant in its items.
export type Path<T, P extends string> = [T] extends [infer Item] ? Checked<Item, P> : never;

/** `undefined` is read as `null`. */
export type OrNull<T> = T extends undefined ? null : T;

type Step<T, S extends string> = T extends unknown ? ([Child<T, S>] extends [never] ? undefined : Child<T, S>) : never;

type Each<T, Found> = T extends unknown ? ([Children<T>] extends [never] ? undefined : Found[]) : never;

type Collapsed<T> = T extends readonly (infer V)[] ? V : unknown extends T ? T : never;

type Walk<T, P extends string> =
  IsOpen<T> extends true
    ? unknown extends T
      ? T
      : unknown
    : P extends '*'
      ? Each<T, OrNull<Children<T>>>
      : P extends `*.${infer Tail}`
        ? Each<
            T,
            `.${Tail}.` extends `${string}.*.${string}`
              ? Collapsed<Walk<Children<T>, Tail>>
              : OrNull<Walk<Children<T>, Tail>>
          >
        : P extends `${infer Head}.${infer Tail}`
          ? [Child<T, Head>] extends [never]
            ? Step<T, P>
            : Walk<Step<T, Head>, Tail>
          : Step<T, P>;

/** What a path that is no literal finds. Without `strictNullChecks` a null path is `any`, which has to fit the items. */
type Unchecked<P> = unknown extends P ? P : unknown;

/** As `PathValue`, for a known item type and with `undefined` left as it is. */
export type Found<T, P extends string> = string extends P
  ? Unchecked<P>
  : P extends Fields<T>
    ? T[P]
    : [ByFields<T, P>] extends [never]
      ? Walk<T, P>
      : ByFields<T, P>;

/** The type found at the dot path `P` of a `T`, with `null` where it may be missing. */
export type PathValue<T, P extends string> = [T] extends [infer Item]
  ? unknown extends Item
    ? Item
    : OrNull<Found<Item, P>>
  : never;
