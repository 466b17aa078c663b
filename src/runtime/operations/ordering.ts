import { InvalidArgumentError } from '../errors';
import type { SortOptions } from '../types/sorting';
import { checkOptions, invalid } from './arguments';
import { isAbsent, isDate, isFunction, isObject } from './kinds';

export type Comparator<T = unknown> = (a: T, b: T) => number;

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const MAX_DEPTH = 100;
const EXACT_DIGITS = 15;

export function isNumericText(value: unknown): value is string {
  return typeof value === 'string' && DECIMAL.test(value);
}

/** What a date, or an object such as a decimal, stands for through `valueOf`. */
export function unbox(value: unknown): unknown {
  return isObject(value) && isFunction(value.valueOf) ? value.valueOf() : value;
}

function compareNatively(a: unknown, b: unknown): number {
  return (a as number) < (b as number) ? -1 : +((a as number) > (b as number));
}

function compareScalars(a: unknown, b: unknown): number {
  // NaN goes before the numbers, so that the order stays total.
  return compareNatively(a, b) || +(b !== b) - +(a !== a);
}

/** The shorter goes first, and then the first difference decides. */
function compareContents(a: object, b: object, depth: number): number {
  if (depth > MAX_DEPTH) throw new InvalidArgumentError('Cannot order values that contain themselves.');
  const [left, right] = [a, b].map((value): unknown[] => (Array.isArray(value) ? value : Object.values(value)));
  let order = left.length - right.length;
  for (let i = 0; order === 0 && i < left.length; i++) order = compareAt(left[i], right[i], depth + 1);
  return order;
}

function compareAt(first: unknown, second: unknown, depth: number): number {
  if (first === second) return 0;
  const type = typeof first;
  if (type === typeof second && (type === 'number' || type === 'string')) return compareScalars(first, second);
  const a = (typeof first === 'string' && isDate(second) ? Date.parse(first) : unbox(first)) ?? null;
  const b = (typeof second === 'string' && isDate(first) ? Date.parse(second) : unbox(second)) ?? null;
  if (a === null || b === null) return +(b === null) - +(a === null);
  if (isObject(a) && isObject(b)) return compareContents(a, b, depth);
  if (isObject(a) || isObject(b)) return isObject(a) ? 1 : -1;
  // Two objects that stand for numeric text, as decimals do, are numbers.
  if (isNumericText(a) && isNumericText(b)) return compareScalars(Number(a), Number(b));
  const isNumber = (value: unknown): boolean =>
    typeof value === 'string' ? isNumericText(value) : typeof value !== 'symbol';
  return isNumber(a) && isNumber(b) ? compareScalars(a, b) : compareScalars(String(a), String(b));
}

/** The default order: nulls first, two strings as text, a number and numeric text as numbers, dates by time. */
export function compareValues(a: unknown, b: unknown): number {
  return compareAt(a, b, 0);
}

/** The order of `min` and `max`: the default one, but two numeric strings are numbers, as decimal columns are. */
export function compareAmounts(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return compareScalars(a, b);
  if (!isNumericText(a) || !isNumericText(b)) return compareValues(a, b);
  const order = compareNatively(Number(a), Number(b));
  if (order || a.length <= EXACT_DIGITS || b.length <= EXACT_DIGITS) return order;
  // Two long ids can round to one number.
  return (a.length - b.length || compareNatively(a, b)) * Math.sign(Number(a));
}

/** Text order, except that runs of digits compare as numbers. */
function compareNaturally(a: string, b: string): number {
  // Splitting leaves the runs of digits, without leading zeros, at the odd positions.
  const [left, right] = [a, b].map((text) => text.split(/0*(\d+)/));
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order =
      i % 2
        ? left[i].length - right[i].length || compareScalars(left[i], right[i])
        : compareScalars(left[i] + (left[i + 1] ? '0' : ''), right[i] + (right[i + 1] ? '0' : ''));
    if (order) return order;
  }
  return left.length - right.length;
}

function baseComparator({ numeric, text, natural, locale, native, ignoreCase }: SortOptions): Comparator {
  if (numeric) {
    const toNumber = (value: unknown): number => (typeof value === 'string' ? parseFloat(value) : Number(value)) || 0;
    return (a, b) => compareScalars(toNumber(a), toNumber(b));
  }
  if (locale) {
    const sensitivity = ignoreCase ? 'accent' : 'variant';
    const collator = new Intl.Collator(locale === true ? [] : (locale as string), { numeric: natural, sensitivity });
    return (a, b) => collator.compare(String(a), String(b));
  }
  const fold = (value: unknown): unknown => (ignoreCase && typeof value === 'string' ? value.toLowerCase() : value);
  if (natural) return (a, b) => compareNaturally(String(fold(a)), String(fold(b)));
  if (text) return (a, b) => compareScalars(String(fold(a)), String(fold(b)));
  if (native) return (a, b) => compareNatively(fold(a), fold(b));
  return (a, b) => compareValues(fold(a), fold(b));
}

const OPTION_NAMES = ['numeric', 'text', 'natural', 'locale', 'native', 'ignoreCase', 'nulls'];

/** The comparator for a sort's options. An explicit `nulls` holds in both directions. */
export function comparatorFor(options?: SortOptions | null, descending = false): Comparator {
  if (options === undefined || options === null) return descending ? (a, b) => compareValues(b, a) : compareValues;
  checkOptions(options, OPTION_NAMES);
  const { nulls = descending ? 'last' : 'first' } = options;
  if (nulls !== 'first' && nulls !== 'last') throw invalid('The nulls option', '"first" or "last"', nulls);
  const compare = baseComparator(options);
  const nullOrder = nulls === 'last' ? 1 : -1;
  return (a, b) => {
    if (isAbsent(a) || isAbsent(b)) return (+isAbsent(a) - +isAbsent(b)) * nullOrder;
    return descending ? compare(b, a) : compare(a, b);
  };
}
