import type { ArrayDictionary } from '../immutable/array-dictionary';
import type { ArrayList } from '../immutable/array-list';
import { invalid } from '../operations/arguments';
import { isFunction, isObject } from '../operations/kinds';
import { Option, type Called } from '../option/option';

/** An Option as a function: `get` with no argument, and `getOrElse` with one. */
export interface OptionCall<T> {
  (): T;
  <U>(fallback: () => U): T | U;
  <U>(fallback: U): T | Called<U>;
}

/**
 * A function that does what `get` does. For an Option, an argument is the default, as in `getOrElse`.
 * @example
 * [2, 0].map(callable(ArrayList.with(['a', 'b', 'c']))); // => ['c', 'a']
 * callable(Option.none())('guest'); // => 'guest'
 */
export function callable<T>(option: Option<T>): OptionCall<T>;
export function callable<T>(list: ArrayList<T>): (index: number) => T;
export function callable<K, V>(dictionary: ArrayDictionary<K, V>): (key: K) => V;
export function callable(source: unknown): (...args: never[]) => unknown {
  if (source instanceof Option) return (...args) => (args.length > 0 ? source.getOrElse(args[0]) : source.get());
  if (isObject(source) && isFunction(source.get)) return (key) => (source as { get(key: unknown): unknown }).get(key);
  throw invalid('The argument of callable()', 'an Option, an ArrayList or an ArrayDictionary', source);
}
