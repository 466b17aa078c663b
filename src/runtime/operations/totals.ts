import { UnexpectedValueError } from '../errors';
import { checkOptions, invalid } from './arguments';
import { describe, isAbsent, isObject } from './kinds';
import { unbox } from './ordering';

const LEADING_NUMBER = /^[+-]?\d*\.?\d*(e[+-]?\d+)?/i;

/** What follows the start of a number that goes on: `'1,200'`, `'1 200'` and `'12:30'`, but not `'12 m2'`. */
const GOES_ON = /^[\s.,'\u2019\u066b\u066c_:/e-]\d/i;
const OTHER_BASE = /^[+-]?0(x[\da-f]|[ob]\d)/i;

/** Whether a total leaves it out: null, or the blank text that a form sends for an empty field. */
export function isBlank(value: unknown): boolean {
  return isAbsent(value) || (typeof value === 'string' && !value.trim());
}

/** Reads numeric text, booleans and decimal objects. Anything else would turn a whole total into NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const scalar = unbox(value);
  if (typeof scalar === 'boolean') return Number(scalar);
  const text = isObject(scalar) ? '' : String(scalar).trim();
  const number = parseFloat(text);
  if (!Number.isNaN(number) && !GOES_ON.test(text.replace(LEADING_NUMBER, '')) && !OTHER_BASE.test(text)) return number;
  throw new UnexpectedValueError(`Expected a number, but found ${describe(value)}.`);
}

/** Adds up the values that are not blank, for eager and lazy collections alike. */
export class Total {
  declare private readonly digits: number | undefined;
  private count = 0;
  private value = 0;
  /** The sum of the bigints so far, or null once a value was not one. */
  private exact: bigint | null | undefined = undefined;

  constructor(options: unknown) {
    // As the callback of `map`, `sum` is given a key in place of its options.
    const given = isObject(options) ? checkOptions(options, ['significantDigits']) : undefined;
    const digits = given?.significantDigits as number | undefined;
    if (digits !== undefined && !(Number.isInteger(digits) && digits >= 1 && digits <= 100)) {
      throw invalid('significantDigits', 'an integer from 1 to 100', digits);
    }
    this.digits = digits;
  }

  add(value: unknown): void {
    if (typeof value !== 'number') return this.addOther(value);
    this.count++;
    this.value += value;
    this.exact = null;
  }

  private addOther(value: unknown): void {
    if (isBlank(value)) return;
    this.count++;
    this.value += toNumber(value);
    this.exact = this.exact !== null && typeof value === 'bigint' ? (this.exact ? this.exact + value : value) : null;
  }

  /** If the values are all bigints, so is their sum. */
  sum(): number | bigint {
    if (typeof this.exact === 'bigint') return this.exact;
    return this.digits ? Number(this.value.toPrecision(this.digits)) : this.value;
  }

  /** A mean may be a fraction, so that of bigints is a number too. */
  average(): number | null {
    return this.count > 0 ? Number(this.sum()) / this.count : null;
  }
}

export function totalOf(values: Iterable<unknown>, options: unknown): Total {
  const total = new Total(options);
  for (const value of values) total.add(value);
  return total;
}
