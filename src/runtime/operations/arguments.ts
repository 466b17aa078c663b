import { InvalidArgumentError } from '../errors';
import { describe, isFunction, isPlainObject, type Indexable } from './kinds';

export function invalid(what: string, expected: string, value: unknown): InvalidArgumentError {
  return new InvalidArgumentError(`${what} must be ${expected}, but got ${describe(value)}.`);
}

/** A count or position: numeric text is read, a fraction is cut off, and an infinity stays. */
export function toInteger(value: unknown, what: string, least = -Infinity): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (typeof number !== 'number' || Number.isNaN(number)) throw invalid(what, 'a number', value);
  if (number < least) throw invalid(what, `at least ${least}`, value);
  return Math.trunc(number) || 0;
}

/** Refuses a result that no array could hold, before any time or memory is spent on it. */
export function checkSize(size: number): number {
  if (size <= 2 ** 26) return size;
  throw invalid('The size of the result', `at most ${2 ** 26}`, size);
}

export function checkCallback<F>(callback: F): F {
  if (isFunction(callback)) return callback;
  throw invalid('The callback', 'a function', callback);
}

/** Refuses a name that is not among `names`, since a misspelt option would otherwise do nothing. */
export function checkOptions(options: unknown, names: readonly string[]): Indexable {
  if (!isPlainObject(options)) throw invalid('The options', 'an object', options);
  for (const name of Object.keys(options)) {
    if (!names.includes(name)) throw invalid('An option', `one of ${names.join(', ')}`, name);
  }
  return options;
}
