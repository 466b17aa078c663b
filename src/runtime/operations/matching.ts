import type { Key } from '../types/keys';
import { allowed, comparison, comparisonIn, whereTest, type Test } from './conditions';
import { accessTo, type Field } from './field-slots';
import { valueSet, type Memory } from './hashing';
import { outOfLine } from './inlining';
import { readEach } from './mapping';
import { readField, toField } from './paths';
import { filter, findPosition, firstOf } from './selecting';
import { sift } from './sifting';
import { Store } from './store';

// `where` and its kin, with a fast path for a plain field. A call for each item costs more than a comparison does, so
// that path reads the field itself, and compares it too if it can.

/** Beyond this many values, a table finds one sooner than a scan does. */
const FEW = 8;

interface FieldCondition {
  readonly field: Field;
  /** The plain test of the field's value. */
  readonly test: Test;
  /** If the test is for being equal to one of some values, and `areAlike` holds for those: the values. */
  readonly values: readonly unknown[];
}

/** Whether they are all strings, all numbers or a single boolean. */
function areAlike(values: readonly unknown[]): boolean {
  if (typeof values[0] === 'boolean') return values.length === 1;
  return values.every((value) => (typeof values[0] === 'string' ? typeof value === 'string' : Number.isFinite(value)));
}

function fieldCondition(args: readonly unknown[]): FieldCondition | undefined {
  const field = toField(args[0]);
  const values = args.length === 2 ? [args[1]] : args[1] === '=' || args[1] === '===' ? [args[2]] : [];
  return field && { field, test: comparisonIn(args), values: areAlike(values) ? values : [] };
}

/** The position of the first match, or -1. Given `kept`, it goes on instead, and adds every match to the two arrays. */
function search(
  items: readonly unknown[],
  { field, test, values }: FieldCondition,
  wanted: boolean,
  kept?: unknown[],
  positions?: number[],
): number {
  const access = accessTo(field, items.length);
  const count = values.length;
  const first = count > 0 ? values[0] : null;
  const seeksText = typeof first === 'string';
  const seeksNumber = typeof first === 'number';
  const seeksBoolean = typeof first === 'boolean';
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const value = readField(item, access);
    let matches: boolean;
    // Two strings, or two numbers, are loosely equal only if they are the same. Each type has comparisons of its own,
    // since the engine can tune one only if it always sees the same type.
    if (seeksText && typeof value === 'string') {
      matches = value === first;
      for (let j = 1; j < count && !matches; j++) matches = value === values[j];
    } else if (seeksNumber && typeof value === 'number') {
      matches = value === first;
      for (let j = 1; j < count && !matches; j++) matches = value === values[j];
    } else if (seeksBoolean && typeof value === 'boolean') matches = value === first;
    else matches = !!test(value);
    if (matches !== wanted) continue;
    if (kept === undefined) return i;
    kept.push(item);
    positions?.push(i);
  }
  return -1;
}

function keepMatches<V>({ values, keys, isList }: Store<V>, condition: FieldCondition, wanted: boolean): Store<V> {
  const kept: V[] = [];
  const positions: number[] | undefined = isList ? undefined : [];
  search(values, condition, wanted, kept, positions);
  return new Store(kept, keys ? positions?.map((position) => keys[position]) : positions);
}

function isOrdering(operator: unknown): boolean {
  return operator === '>' || operator === '<' || operator === '>=' || operator === '<=';
}

/** The items whose field is below or above a finite number, as the operator asks. */
const keepInOrder = outOfLine(
  <V>({ values, keys, isList }: Store<V>, field: Field, operator: unknown, bound: number): Store<V> => {
    const access = accessTo(field, values.length);
    // With this sign on both sides, each operator asks for the greater.
    const sign = operator === '>' || operator === '>=' ? 1 : -1;
    const isStrict = operator === '>' || operator === '<';
    const limit = bound * sign;
    const kept = new Array<V>(values.length);
    const keptKeys = isList ? null : new Array<Key>(values.length);
    let test: Test | undefined;
    let count = 0;
    for (let i = 0; i < values.length; i++) {
      const value = readField((kept[count] = values[i]), access);
      if (keptKeys !== null) keptKeys[count] = keys === null ? i : keys[i];
      // No branch on the answer, which the processor would often guess wrong. The next item overwrites one that failed.
      if (typeof value === 'number') count += isStrict ? +(value * sign > limit) : +(value * sign >= limit);
      else if ((test ??= comparison(operator, bound))(value)) count++;
    }
    return firstOf(kept, keptKeys && keptKeys.slice(0, count), count);
  },
);

/** The items that meet the condition in `where`'s arguments. */
export function where<V>(store: Store<V>, args: readonly unknown[]): Store<V> {
  const ordersNumbers = args.length > 2 && Number.isFinite(args[2]) && isOrdering(args[1]);
  const field = ordersNumbers && toField(args[0]);
  if (field) return keepInOrder(store, field, args[1], args[2] as number);
  const condition = fieldCondition(args);
  return condition ? keepMatches(store, condition, true) : filter(store, whereTest(args));
}

/** The position of the first item that meets the condition in `where`'s arguments, or -1. */
export function findWhere(store: Store, args: readonly unknown[]): number {
  const condition = fieldCondition(args);
  return condition ? search(store.values, condition, true) : findPosition(store, whereTest(args));
}

/** The items that have one of the values at a path, or with `wanted` as false those that have none. */
export function whereIn<V>(store: Store<V>, path: unknown, given: unknown, strict: boolean, wanted: boolean): Store<V> {
  const values = allowed(given);
  const field = values.length <= FEW && areAlike(values) && toField(path);
  if (!field) return sift(store, values, wanted, strict, readEach(store, path));
  let isAllowed: Memory | undefined;
  const test: Test = (value) => (isAllowed ??= valueSet(strict, values))(value, false);
  return keepMatches(store, { field, test, values }, wanted);
}
