import { UnexpectedValueError } from '../errors';
import { toInteger } from './arguments';
import type { Test } from './conditions';
import { ValueMap } from './hashing';
import { describe, isObject, isPlainObject } from './kinds';
import { mapValues } from './mapping';
import { compareValues, unbox } from './ordering';
import { toRetriever } from './paths';
import { countMatches } from './selecting';
import { sizeOf, type Store } from './store';

/** Reads numeric text, booleans and decimal objects. Anything else would turn a whole total into NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const scalar = unbox(value);
  const number = typeof scalar === 'boolean' ? Number(scalar) : isObject(scalar) ? NaN : parseFloat(String(scalar));
  if (Number.isNaN(number)) throw new UnexpectedValueError(`Expected a number, but found ${describe(value)}.`);
  return number;
}

/** The items, or what a path or a callback finds in them. The caller must not change the result. */
function measured(store: Store, by: unknown): readonly unknown[] {
  return by === undefined || by === null ? store.values : mapValues(store, toRetriever(by));
}

function present(store: Store, by: unknown): unknown[] {
  return measured(store, by).filter((value) => value !== null && value !== undefined);
}

function total(values: readonly unknown[]): number {
  let result = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    result += typeof value === 'number' ? value : toNumber(value ?? 0);
  }
  return result;
}

export function sum(store: Store, by: unknown): number {
  return total(measured(store, by));
}

export function average(store: Store, by: unknown): number | null {
  const values = present(store, by);
  return values.length > 0 ? total(values) / values.length : null;
}

export function median(store: Store, by: unknown): number | null {
  const sorted = new Float64Array(present(store, by).map(toNumber)).sort();
  const middle = sorted.length >> 1;
  if (sorted.length === 0) return null;
  return sorted.length % 2 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
}

export function mode(store: Store, by: unknown): unknown[] | null {
  const counts = new ValueMap<unknown, number>();
  let highest = 0;
  for (const value of present(store, by)) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    highest = Math.max(highest, count);
  }
  return highest ? [...counts.entries()].filter((entry) => entry[1] === highest).map((entry) => entry[0]) : null;
}

/** The greatest value for a `sign` of 1, and the least for -1. */
export function extreme(store: Store, by: unknown, sign: 1 | -1): unknown {
  const values = measured(store, by);
  let best: unknown = null;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? null;
    if (value !== null && (best === null || compareValues(value, best) * sign > 0)) best = value;
  }
  return best;
}

export function percentage(store: Store, test: Test, precision: unknown): number | null {
  const scale = 10 ** Math.min(toInteger(precision, 'The precision'), 15);
  const share = (countMatches(store, test) / sizeOf(store)) * 100;
  // Fifteen digits shed the binary error that would round an exact half down.
  return Number.isNaN(share) ? null : Math.round(Number((share * scale).toPrecision(15))) / scale || 0;
}

/** The first argument is a path if the items are records, and the glue if they are scalars or have a text form. */
export function implode(store: Store, first: unknown, glue?: string | null): string {
  const sample = store.values.find((value) => value !== null && value !== undefined);
  const isRecord = Array.isArray(sample) || isPlainObject(sample) || (isObject(sample) && glue !== undefined);
  const plucks = typeof first === 'function' || isRecord || (isObject(sample) && `${sample}` === '[object Object]');
  return plucks ? measured(store, first).join(glue ?? '') : store.values.join(String(first ?? ''));
}

export function join({ values }: Store, glue: string, finalGlue: string): string {
  if (!finalGlue || values.length < 2) return values.join(glue);
  return [values.slice(0, -1).join(glue), values[values.length - 1]].join(finalGlue);
}
