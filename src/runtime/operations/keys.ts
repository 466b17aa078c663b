import type { Key } from '../types/keys';
import { invalid } from './arguments';
import { isDate, isFunction, isObject, type Indexable } from './kinds';

// A key has two spellings, `10` and `'10'`. A collection holds and gives back the one that the program chose, which
// `keyAsGiven` keeps. Everything else goes by `toKey`, so that the spelling changes no other result.

/** The key that a value stands for. A boolean is `0` or `1`, null is `''`, and an object is its text. */
export function keyAsGiven(value: unknown): Key {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return value === 0 ? 0 : value;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'bigint') return toKey(String(value));
  if (value === null || value === undefined) return '';
  if (isDate(value)) return keyAsGiven(value.toJSON());
  const hasText = isObject(value) && !Array.isArray(value) && isFunction(value.toString);
  if (hasText && String(value) !== '[object Object]') return String(value);
  throw invalid('A key', 'a string or an integer', value);
}

/** Whether text is digits, after a sign at most. `Number` takes long to refuse other text, such as a date. */
function mayBeInteger(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 57 || (code < 48 && i > 0)) return false;
  }
  return true;
}

/** The spelling by which keys are compared, as PHP has it: a number for an integer, and text for any other key. */
export function toKey(value: unknown): Key {
  const key = keyAsGiven(value);
  if (typeof key === 'number') return Number.isSafeInteger(key) ? key : String(key);
  if (!mayBeInteger(key)) return key;
  const number = Number(key);
  return Number.isSafeInteger(number) && String(number) === key ? number : key;
}

export function isIntegerKey(key: Key): boolean {
  return typeof toKey(key) === 'number';
}

/** The test for an item being under one of some keys. */
export function keyTest(keys: readonly unknown[]): (value: unknown, key?: unknown) => boolean {
  const wanted = new Set(keys.map(toKey));
  return (_, key) => wanted.has(toKey(key));
}

/** Whether the keys are the numbers 0..n-1, which a store need not hold. */
export function isSequential(keys: readonly Key[]): boolean {
  return keys.every((key, i) => key === i);
}

/** The integers 0..count-1. */
export function indexes(count: number): number[] {
  const result = new Array<number>(count);
  for (let i = 0; i < count; i++) result[i] = i;
  return result;
}

/** The greatest integer key plus one. */
export function nextKey(keys: readonly Key[]): number {
  let greatest = -Infinity;
  for (const key of keys) if (isIntegerKey(key)) greatest = Math.max(greatest, Number(key));
  return greatest === -Infinity ? 0 : greatest + 1;
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: object, key: Key, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else (target as Indexable)[key] = value;
}
