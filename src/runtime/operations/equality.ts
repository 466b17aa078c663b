import { withoutProxy } from './identity';
import { hasOwn, isDate, isIterable, isObject, isPlainObject, type Indexable } from './kinds';

/** Gives one value for all the scalars that count as equal, and any other value as it is. */
export type Normalize = (value: unknown) => unknown;

export const asItIs: Normalize = (value) => value;

/** `1`, `'1'`, `1n` and `true` all give `1`. Text is a number only if that number prints as the same text. */
export function looseScalar(value: unknown): unknown {
  if (typeof value === 'string') {
    // Apart from one word, the text of a number starts with a digit or a sign and ends with a digit.
    if (value.charCodeAt(0) > 57 || (value.charCodeAt(value.length - 1) > 57 && value !== '-Infinity')) return value;
    const number = Number(value);
    return String(number) === value ? number : value;
  }
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'bigint' ? looseScalar(String(value)) : (value ?? null);
}

/** As in a `Set`: `NaN` equals itself, and `0` equals `-0`. A proxy of Vue's equals its object. */
export function strictEquals(a: unknown, b: unknown): boolean {
  return a === b || (isObject(a) && isObject(b) ? withoutProxy(a) === withoutProxy(b) : a !== a && b !== b);
}

/** Which of the kinds that compare by content a value is, if any. */
export function contentKind(value: unknown): 'array' | 'object' | 'date' | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return isIterable(value) ? undefined : 'object';
  return isDate(value) ? 'date' : undefined;
}

/** Most comparisons end before this many steps, and so never pay for finding cycles. */
const UNTRACKED_STEPS = 64;

/** Compares arrays and plain objects by content and dates by time. Cycles and any depth are safe. */
export function contentEquals(first: unknown, second: unknown, normalize: Normalize = asItIs): boolean {
  const pending = [first, second];
  let compared: Map<unknown, Set<unknown>> | undefined;
  for (let steps = 0; pending.length > 0;) {
    const b = pending.pop() as Indexable;
    const a = pending.pop() as Indexable;
    if (strictEquals(normalize(a), normalize(b))) continue;
    const kind = contentKind(a);
    if (!kind || kind !== contentKind(b)) return false;
    if (++steps > UNTRACKED_STEPS) {
      const partners = (compared ??= new Map<unknown, Set<unknown>>()).get(a) ?? new Set();
      if (partners.has(b)) continue;
      compared.set(a, partners.add(b));
    }
    if (kind === 'date') pending.push(Number(a), Number(b));
    else if (Array.isArray(a)) {
      if (a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) pending.push(a[i], b[i]);
    } else {
      const names = Object.keys(a);
      if (names.length !== Object.keys(b).length) return false;
      for (const name of names) {
        if (!hasOwn(b, name)) return false;
        pending.push(a[name], b[name]);
      }
    }
  }
  return true;
}

export function looseEquals(a: unknown, b: unknown): boolean {
  return isObject(a) && isObject(b) ? contentEquals(a, b, looseScalar) : strictEquals(looseScalar(a), looseScalar(b));
}

/** A test for being equal to one value, which is looked at only once. */
export function equalTo(expected: unknown, strict = false): (value: unknown) => boolean {
  if (strict) return (value) => strictEquals(value, expected);
  if (isObject(expected)) return (value) => looseEquals(value, expected);
  const scalar = looseScalar(expected);
  // Text that cannot start a number equals only itself.
  if (typeof scalar === 'string' && scalar.charCodeAt(0) > 57) return (value) => value === scalar;
  return (value) => strictEquals(looseScalar(value), scalar);
}
