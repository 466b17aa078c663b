import { allowed, whereTest } from './conditions';
import type { Field } from './field-slots';
import { valueSet, type Memory } from './hashing';
import { readEach } from './mapping';
import { readField, toField } from './paths';
import { filter, findPosition } from './selecting';
import { sift } from './sifting';
import { Store } from './store';

// `where` and its kin, with a fast path for a field that must equal a string or a number. A call for each item costs
// more than the comparison does, and that path makes none while the field has the type of the values sought.

/** Beyond this many values, a table finds one sooner than a scan does. */
const MAX_VALUES = 8;

/** The condition that a field has one of a few strings, or one of a few numbers. */
interface FieldMatch {
  readonly field: Field;
  readonly values: readonly unknown[];
  readonly strict: boolean;
}

function fieldMatch(path: unknown, values: readonly unknown[], strict: boolean): FieldMatch | undefined {
  if (values.length === 0 || values.length > MAX_VALUES) return undefined;
  for (let i = 0; i < values.length; i++) {
    if (typeof values[0] === 'string' ? typeof values[i] !== 'string' : !Number.isFinite(values[i])) return undefined;
  }
  const field = toField(path);
  return field && { field, values, strict };
}

function whereMatch(args: readonly unknown[]): FieldMatch | undefined {
  if (args.length === 2) return fieldMatch(args[0], [args[1]], false);
  return args[1] === '=' || args[1] === '===' ? fieldMatch(args[0], [args[2]], args[1] === '===') : undefined;
}

/** The position of the first match, or -1. Given `kept`, it goes on instead, and adds every match to the two arrays. */
function search(
  items: readonly unknown[],
  { field, values, strict }: FieldMatch,
  wanted: boolean,
  kept?: unknown[],
  positions?: number[],
): number {
  const first = values[0];
  const count = values.length;
  const seeksText = typeof first === 'string';
  let plainTest: Memory | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const value = readField(item, field);
    let matches: boolean;
    // Two strings, or two numbers, are loosely equal only if they are the same. Each type has comparisons of its own,
    // since the engine can tune one only if it always sees the same type.
    if (seeksText && typeof value === 'string') {
      matches = value === first;
      for (let j = 1; j < count && !matches; j++) matches = value === values[j];
    } else if (!seeksText && typeof value === 'number') {
      matches = value === first;
      for (let j = 1; j < count && !matches; j++) matches = value === values[j];
    } else matches = (plainTest ??= valueSet(strict, values))(value, false);
    if (matches !== wanted) continue;
    if (kept === undefined) return i;
    kept.push(item);
    positions?.push(i);
  }
  return -1;
}

function keepMatches<V>({ values, keys, isList }: Store<V>, match: FieldMatch, wanted: boolean): Store<V> {
  const kept: V[] = [];
  const positions: number[] | undefined = isList ? undefined : [];
  search(values, match, wanted, kept, positions);
  return new Store(kept, keys ? positions?.map((position) => keys[position]) : positions);
}

/** The items that meet the condition in `where`'s arguments. */
export function where<V>(store: Store<V>, args: readonly unknown[]): Store<V> {
  const match = whereMatch(args);
  return match ? keepMatches(store, match, true) : filter(store, whereTest(args));
}

/** The position of the first item that meets the condition in `where`'s arguments, or -1. */
export function findWhere(store: Store, args: readonly unknown[]): number {
  const match = whereMatch(args);
  return match ? search(store.values, match, true) : findPosition(store, whereTest(args));
}

/** The items that have one of the values at a path, or with `wanted` as false those that have none. */
export function whereIn<V>(
  store: Store<V>,
  path: unknown,
  values: unknown,
  strict: boolean,
  wanted: boolean,
): Store<V> {
  const others = allowed(values);
  const match = fieldMatch(path, others, strict);
  return match ? keepMatches(store, match, wanted) : sift(store, others, wanted, strict, readEach(store, path));
}
