import { toInteger } from './arguments';
import { itemAt } from './elements';
import { accessTo } from './field-slots';
import { tokenizer } from './hashing';
import { outOfLine } from './inlining';
import { isAbsent, isFunction, isObject, isPlainObject } from './kinds';
import { readEach } from './mapping';
import { compareAmounts } from './ordering';
import { readField, toField } from './paths';
import { itemsFor } from './selecting';
import type { Store } from './store';
import { isBlank, toNumber, Total } from './totals';

/** The items, or what a path or a callback finds in them. The caller must not change the result. */
function measured(store: Store, by: unknown): readonly unknown[] {
  return by === undefined || by === null ? store.values : readEach(store, by);
}

const addMeasured = outOfLine((result: Total, store: Store, by: unknown): void => {
  const field = toField(by);
  if (field) {
    const { values } = store;
    const access = accessTo(field, values.length);
    for (let i = 0; i < values.length; i++) result.add(readField(values[i], access));
  } else for (let i = 0, values = measured(store, by); i < values.length; i++) result.add(itemAt(values, i));
});

const newTotal = outOfLine((options: unknown) => new Total(options));

export function total(store: Store, by: unknown, options: unknown): Total {
  const result = newTotal(options);
  if (isFunction(by)) {
    const items = itemsFor(store, by);
    const { keys } = store;
    for (let i = 0; i < items.length; i++) result.add(by(items[i], keys === null ? i : keys[i]));
  } else addMeasured(result, store, by);
  return result;
}

export function median(values: readonly unknown[]): number | null {
  const sorted = new Float64Array(values.filter((value) => !isBlank(value)).map(toNumber)).sort();
  const middle = sorted.length >> 1;
  if (sorted.length === 0) return null;
  return sorted.length % 2 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
}

export function mode(values: readonly unknown[]): unknown[] | null {
  const tokenOf = tokenizer();
  const tallies = new Map<unknown, [first: unknown, count: number]>();
  let highest = 0;
  for (const value of values) {
    const token = tokenOf(value, true);
    const tally = tallies.get(token) ?? [value, 0];
    tallies.set(token, tally);
    highest = Math.max(highest, ++tally[1]);
  }
  return highest ? [...tallies.values()].filter((tally) => tally[1] === highest).map((tally) => tally[0]) : null;
}

/** The greatest value for a `sign` of 1, and the least for -1. */
export function extreme(store: Store, by: unknown, sign: 1 | -1): unknown {
  const values = measured(store, by);
  let best: unknown = null;
  for (let i = 0; i < values.length; i++) {
    const value = itemAt(values, i);
    if (!isAbsent(value) && (best === null || compareAmounts(value, best) * sign > 0)) best = value;
  }
  return best;
}

/** A share of 1 as a percentage, rounded to `precision` places. */
export function toPercentage(share: number | null, precision: unknown): number | null {
  const scale = 10 ** Math.min(toInteger(precision, 'The precision'), 15);
  // Fifteen digits shed the binary error that would round an exact half down.
  return share === null ? null : Math.round(Number((share * 100 * scale).toPrecision(15))) / scale || 0;
}

/** The first argument is a path if the items are records, and the glue if they are scalars or have a text form. */
export function implode(store: Store, first: unknown, glue?: string | null): string {
  const sample = store.values.find((value) => !isAbsent(value));
  const isRecord = Array.isArray(sample) || isPlainObject(sample) || (isObject(sample) && glue !== undefined);
  const plucks = typeof first === 'function' || isRecord || (isObject(sample) && `${sample}` === '[object Object]');
  return plucks ? measured(store, first).join(glue ?? '') : store.values.join(String(first ?? ''));
}

export function join({ values }: Store, glue: string, finalGlue: string): string {
  if (!finalGlue || values.length < 2) return values.join(glue);
  return [values.slice(0, -1).join(glue), values[values.length - 1]].join(finalGlue);
}
