import { Collection } from './collection';
import { make } from './instances';
import { ListCollection } from './list-collection';
import { outOfLine } from './operations/inlining';
import { isAbsent, isDate, isForeignCollection, isIterable, isObject, kindOf } from './operations/kinds';
import type { ItemOf, Items, KeyOf, Sequence } from './types/items';
import type { Key } from './types/keys';

/** As the callback of `map`, `collect` is given an input and then that input's key. Any other arguments are items. */
function inputAmong(args: unknown[]): unknown {
  return isObject(args[0]) && ['number', 'string'].includes(typeof args[1]) ? args[0] : args;
}

/**
 * Makes a base `Collection`, also from a list: of one input's items under their keys, or of several arguments.
 * @example
 * collect({ a: 1, b: 2 }).filter((n) => n > 1).all(); // => { b: 2 }
 * collect(1, 2).all(); // => [1, 2]
 */
// `K` comes from where the result goes. The gap leaves a call with two type arguments to the last overload.
export function collect<V = unknown, _Gap extends never = never, K extends Key = number>(): Collection<K, V>;
export function collect<V = unknown>(items?: Sequence<V> | null): Collection<number, V>;
export function collect<V>(first: V, second: V, ...more: V[]): Collection<number, V>;
export function collect<I>(items: I): Collection<KeyOf<I>, ItemOf<I>>;
export function collect<K extends Key, V>(items?: Items<V>): Collection<K, V>;
export function collect(...args: unknown[]): unknown {
  return make(Collection, args.length < 2 ? args[0] : inputAmong(args));
}

const listOfOne = outOfLine((input: unknown) =>
  make(ListCollection, isIterable(input) || isAbsent(input) ? input : [input]),
);

/**
 * Makes a `ListCollection` of its arguments, or of the values of a single iterable. A lone null gives an empty list.
 * @example
 * listOf(1, 2, 3).all(); // => [1, 2, 3]
 * listOf(new Set(['a'])).all(); // => ['a']
 * listOf('abc').all(); // => ['abc']
 */
export function listOf<T = unknown>(items?: Sequence<T> | null): ListCollection<T>;
export function listOf<I extends Iterable<unknown> & object>(items: I): ListCollection<ItemOf<I>>;
export function listOf<T>(items: Iterable<T> & object): ListCollection<T>;
export function listOf<T>(...items: T[]): ListCollection<T>;
export function listOf<Values extends unknown[]>(...items: Values): ListCollection<Values[number]>;
export function listOf(...args: unknown[]): unknown {
  return args.length === 1 ? listOfOne(args[0]) : make(ListCollection, args);
}

/**
 * For an input that may or may not have keys: makes a `ListCollection` of an array, a list, a single value or nothing,
 * and a `Collection` of any other object. `toPlain()` gives the items back in the same form.
 * @example
 * listOrCollection([1, 2]).reverse().toPlain(); // => [2, 1]
 * listOrCollection({ a: 1, b: 2 }).skip(1).toPlain(); // => { b: 2 }
 */
export function listOrCollection<T = unknown>(items?: readonly T[] | ListCollection<T> | null): ListCollection<T>;
export function listOrCollection<I>(items: I): Collection<unknown extends I ? I & Key : KeyOf<I>, ItemOf<I>>;
export function listOrCollection<V>(items: unknown): Collection<Key, V>;
export function listOrCollection(input?: unknown): unknown {
  const items = isForeignCollection(input) ? input.all() : input;
  const hasKeys = isObject(items) && !Array.isArray(items) && !isDate(items) && kindOf(items) !== 'list';
  return make(hasKeys ? Collection : ListCollection, items);
}
