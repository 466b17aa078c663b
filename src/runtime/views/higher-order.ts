import type { Collection } from '../collection';
import { BadMethodCallError, UnexpectedValueError } from '../errors';
import type { LazyCollection } from '../lazy/lazy-collection';
import type { ListCollection } from '../list-collection';
import { invalid } from '../operations/arguments';
import { describe, isAbsent, isFunction, isObject, type AnyFunction, type Indexable } from '../operations/kinds';
import { readSegment } from '../operations/paths';
import type { GroupKey } from '../types/arguments';
import type { Collapsed, CollapsedKey } from '../types/items';
import type { Key, Marked, ToKey } from '../types/keys';
import type { OrNull } from '../types/paths';
import type { SequentialCollection } from '../types/sequential';

/** The runtime cannot read the catalog, which marks the same methods. A test keeps the two alike. */
export const MESSAGES = [
  'average',
  'avg',
  'contains',
  'doesntContain',
  'each',
  'every',
  'filter',
  'first',
  'flatMap',
  'groupBy',
  'hasMany',
  'hasSole',
  'keyBy',
  'last',
  'map',
  'max',
  'min',
  'partition',
  'percentage',
  'reject',
  'skipUntil',
  'skipWhile',
  'some',
  'sortBy',
  'sortByDesc',
  'sum',
  'takeUntil',
  'takeWhile',
  'unique',
] as const;

type Message = (typeof MESSAGES)[number];

type List = { readonly '~list': true };

/** A collection of the same kind as `C`, with other keys and items. */
type Like<C, K extends Key, V> = C extends { remember(): unknown }
  ? LazyCollection<K, V>
  : C extends List
    ? ListCollection<V>
    : Collection<K, V>;

/** What each message gives for a member whose value is an `R`. One that is not named here gives a `C` again. */
interface Results<C, K extends Key, V, R> {
  flatMap: Like<C, CollapsedKey<R>, Collapsed<R>>;
  groupBy: Like<C, GroupKey<R>, SequentialCollection<V>>;
  keyBy: Like<C, ToKey<R>, V>;
  map: Like<C, K, OrNull<R>>;
  partition: Like<C, number, C>;
  average: number | null;
  avg: number | null;
  contains: boolean;
  doesntContain: boolean;
  every: boolean;
  first: V | null;
  hasMany: boolean;
  hasSole: boolean;
  last: V | null;
  max: NonNullable<R> | null;
  min: NonNullable<R> | null;
  percentage: number | null;
  some: boolean;
  sum: number;
}

type Result<C, K extends Key, V, R, M> = M extends keyof Results<unknown, Key, unknown, unknown>
  ? Results<C, K, V, R>[M]
  : C;

type Callable = (...args: never[]) => unknown;
type Names<V> = Exclude<keyof V, symbol>;
type MethodNames<V> = { [N in Names<V>]: 0 extends 1 & V[N] ? never : V[N] extends Callable ? N : never }[Names<V>];

type Reads<C, K extends Key, V, M extends Message> = {
  readonly [N in Exclude<Names<V>, MethodNames<V>>]: Result<C, K, V, V[N], M>;
};

type Calls<C, K extends Key, V, M extends Message> = {
  readonly [N in MethodNames<V>]: V[N] extends (...args: infer A) => infer R
    ? (...args: A) => Result<C, K, V, R, M>
    : never;
};

/** The messages of a collection `C`. A list has none that gives keys. */
export type HigherOrder<C, K extends Key, V> = {
  readonly [M in Exclude<Message, C extends List ? 'groupBy' | 'keyBy' : never>]: M extends 'each'
    ? Calls<C, K, V, M>
    : Reads<C, K, V, M> & (() => Calls<C, K, V, M>);
};

/**
 * A view for Laravel's higher-order messages: `sum.votes` reads a property of each item, and `each.promote()` calls a
 * method. Any other message calls a method after parentheses of its own, as in `filter().isActive()`.
 * @example
 * const players = listOf([{ votes: 3 }, { votes: 4 }]);
 * higherOrder(players).sum.votes; // => 7
 * higherOrder(listOf('a', 'b')).map().toUpperCase().all(); // => ['A', 'B']
 */
export function higherOrder<C extends Marked<Key, unknown> & { each: unknown; all: unknown }>(
  collection: C,
): HigherOrder<C, C['~collection']['key'], C['~collection']['value']> {
  if (!isObject(collection as unknown) || !isFunction(collection.each)) {
    throw invalid('The argument of higherOrder()', 'a collection', collection);
  }
  return byName({}, (message) => {
    if (MESSAGES.includes(message as Message)) return receiverOf(collection, message);
    if (message === 'then') return undefined;
    throw new BadMethodCallError(`${message} is not a higher-order message. Use one of ${MESSAGES.join(', ')}.`);
  }) as never;
}

function byName(target: object, read: (name: string) => unknown): object {
  return new Proxy(target, { get: (_, name) => (typeof name === 'string' ? read(name) : undefined) });
}

// A name after a dot cannot stand for both a property and a method: an empty collection has no item to tell them by.
function receiverOf(collection: object, message: string): object {
  const send = (callback: (item: unknown) => unknown): unknown =>
    (collection as Record<string, AnyFunction>)[message](callback);
  const methods = byName(
    {},
    (name) =>
      (...args: unknown[]) =>
        send((item) => callOn(item, name, args)),
  );
  if (message === 'each') return methods;
  return byName(
    () => methods,
    (name) => send((item) => propertyOf(item, name, message)),
  );
}

function memberOf(item: unknown, name: string): unknown {
  if (isAbsent(item)) return undefined;
  // The path reader sees only data, so not the methods of a string or an array, nor toString.
  return readSegment(item, name) ?? (name === '__proto__' ? undefined : (item as Indexable)[name]);
}

function propertyOf(item: unknown, name: string, message: string): unknown {
  const value = memberOf(item, name) ?? null;
  if (!isFunction(value)) return value;
  throw new UnexpectedValueError(
    `${name} is a method of the items. To call it on each, write ${message}().${name}(…).`,
  );
}

function callOn(item: unknown, name: string, args: unknown[]): unknown {
  const method = memberOf(item, name);
  if (isFunction(method)) return Reflect.apply(method, item, args);
  throw new UnexpectedValueError(`Cannot call ${name}() on the item ${describe(item)}: it has no such method.`);
}
