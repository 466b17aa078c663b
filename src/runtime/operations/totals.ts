import { UnexpectedValueError } from '../errors';
import { checkOptions, invalid } from './arguments';
import { describe, isAbsent, isObject } from './kinds';
import { unbox } from './ordering';

/** Text with no digit after the number that it starts with. `'12px'` is 12, but `'1,200'` must not pass for 1. */
const ONE_NUMBER = /^[+-]?\d*(\.\d*)?(e[+-]?\d+)?\D*$/i;

/** Reads numeric text, booleans and decimal objects. Anything else would turn a whole total into NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const scalar = unbox(value);
  if (typeof scalar === 'boolean') return Number(scalar);
  const text = isObject(scalar) ? '' : String(scalar).trim();
  const number = parseFloat(text);
  if (!Number.isNaN(number) && ONE_NUMBER.test(text)) return number;
  throw new UnexpectedValueError(`Expected a number, but found ${describe(value)}.`);
}

/** Adds up the values that are not null, for eager and lazy collections alike. */
export class Total {
  declare private readonly digits: number | undefined;
  private count = 0;
  private value = 0;
  /** The sum as a bigint, or null once a value was not one. */
  private exact: bigint | null = 0n;

  constructor(options: unknown) {
    const digits = (isAbsent(options) ? undefined : checkOptions(options, ['significantDigits']).significantDigits) as
      number | undefined;
    if (digits !== undefined && !(Number.isInteger(digits) && digits >= 1 && digits <= 100)) {
      throw invalid('significantDigits', 'an integer from 1 to 100', digits);
    }
    this.digits = digits;
  }

  add(value: unknown): void {
    if (isAbsent(value)) return;
    this.count++;
    this.value += toNumber(value);
    this.exact = this.exact !== null && typeof value === 'bigint' ? this.exact + value : null;
  }

  /** If the values are all bigints, so is their sum. */
  sum(): number | bigint {
    if (this.count > 0 && this.exact !== null) return this.exact;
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
