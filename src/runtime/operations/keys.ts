import type { Key } from '../types/keys';
import { invalid } from './arguments';
import { isDate, isFunction, isObject, type Indexable } from './kinds';

/** The key that a value stands for: `'10'` is `10`, a boolean is `0` or `1`, null is `''`, a fraction is its text. */
export function toKey(value: unknown): Key {
  if (typeof value === 'string') {
    // Only a digit or a minus sign can start an integer.
    if (value.charCodeAt(0) > 57) return value;
    const number = Number(value);
    return Number.isSafeInteger(number) && String(number) === value ? number : value;
  }
  if (Number.isSafeInteger(value)) return (value as number) || 0;
  if (typeof value === 'boolean') return Number(value);
  if (value === null || value === undefined) return '';
  if (isDate(value)) return toKey(value.toJSON());
  const isText = isObject(value)
    ? !Array.isArray(value) && isFunction(value.toString) && String(value) !== '[object Object]'
    : typeof value === 'number' || typeof value === 'bigint';
  if (isText) return toKey(String(value));
  throw invalid('A key', 'a string or an integer', value);
}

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
  for (const key of keys) if (typeof key === 'number' && key > greatest) greatest = key;
  return greatest === -Infinity ? 0 : greatest + 1;
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: object, key: Key, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else (target as Indexable)[key] = value;
}
