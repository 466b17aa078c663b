import { UnexpectedValueError } from '../errors';
import { checkOptions, invalid } from './arguments';
import { describe, isAbsent, isObject } from './kinds';
import { unbox } from './ordering';

/** The part of a text that `parseFloat` reads. */
const LEADING_NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;

/** The number that a text starts with, as in `'12px'`. NaN if that would leave digits unread, as in `'1,200'`. */
function readNumber(text: string): number {
  const number = parseFloat(text);
  return number === Number(text) || !/\d/.test(text.replace(LEADING_NUMBER, '')) ? number : NaN;
}

/** Reads numeric text, booleans and decimal objects. Anything else would turn a whole total into NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const scalar = unbox(value);
  const number = typeof scalar === 'boolean' ? Number(scalar) : isObject(scalar) ? NaN : readNumber(String(scalar));
  if (Number.isNaN(number)) throw new UnexpectedValueError(`Expected a number, but found ${describe(value)}.`);
  return number;
}

function significantDigitsOf(options: unknown): number | undefined {
  if (isAbsent(options)) return undefined;
  const digits = checkOptions(options, ['significantDigits']).significantDigits as number | undefined;
  if (digits === undefined || (Number.isInteger(digits) && digits >= 1 && digits <= 100)) return digits;
  throw invalid('The significantDigits option', 'an integer from 1 to 100', digits);
}

/** Adds up the values that are not null. If they are all bigints, so is the total, which is then exact. */
function addUp(values: Iterable<unknown>, options: unknown): { total: number | bigint; count: number } {
  const digits = significantDigitsOf(options);
  let total = 0;
  let count = 0;
  let bigintTotal = 0n;
  let bigintCount = 0;
  for (const value of values) {
    if (isAbsent(value)) continue;
    count++;
    total += toNumber(value);
    if (typeof value === 'bigint') {
      bigintCount++;
      bigintTotal += value;
    }
  }
  if (count > 0 && count === bigintCount) return { total: bigintTotal, count };
  return { total: digits ? Number(total.toPrecision(digits)) : total, count };
}

export function sumOf(values: Iterable<unknown>, options?: unknown): number | bigint {
  return addUp(values, options).total;
}

/** The total is rounded before it is divided. A mean may be a fraction, so that of bigints is a number too. */
export function averageOf(values: Iterable<unknown>, options?: unknown): number | null {
  const { total, count } = addUp(values, options);
  return count > 0 ? Number(total) / count : null;
}
