import type { Test } from '../operations/conditions';
import { isNested } from '../operations/input';
import { isIntegerKey, keyAsGiven } from '../operations/keys';
import { isIterable } from '../operations/kinds';
import { keyAt, positionOf, Store } from '../operations/store';
import type { Key } from '../types/keys';
import { toSource, type Cursor, type Source } from './source';

// Each stage reads with `for…of`, so that stopping early, or an error, closes everything before it.

type Values = Iterable<unknown>;

/** One pass of an operation: it takes the values that come in, and gives those that go out. */
export type Stage = (values: Values, cursor: Cursor) => Values;

export function* filter(values: Values, cursor: Cursor, test: Test): Values {
  for (const value of values) if (test(value, cursor.key)) yield value;
}

/** Replaces each value and, given `keyOf`, its key. */
export function* map(values: Values, cursor: Cursor, valueOf: Test, keyOf?: Test): Values {
  for (const value of values) {
    const result = valueOf(value, cursor.key);
    if (keyOf) cursor.key = keyAsGiven(keyOf(value, cursor.key));
    yield result;
  }
}

export function* takeUntil(values: Values, cursor: Cursor, test: Test): Values {
  for (const value of values) {
    if (test(value, cursor.key)) return;
    yield value;
  }
}

/** Stops once the item that passes the test has been used, without reading another. */
export function* takeThrough(values: Values, cursor: Cursor, isLast: Test): Values {
  for (const value of values) {
    const { key } = cursor;
    yield value;
    if (isLast(value, key)) return;
  }
}

export function* takeLast(values: Values, cursor: Cursor, count: number): Values {
  const ring: [Key, unknown][] = [];
  let seen = 0;
  for (const value of values) ring[seen++ % count] = [cursor.key, value];
  for (let i = seen - ring.length; i < seen; i++) {
    cursor.key = ring[i % count][0];
    yield ring[i % count][1];
  }
}

/** The items of the values that hold items. Integer keys count from 0 again unless they are kept. */
export function* collapse(values: Values, cursor: Cursor, keepsKeys: boolean): Values {
  let next = 0;
  for (const inner of values) {
    if (!isNested(inner) && !isIterable(inner)) continue;
    for (const value of toSource(inner)(cursor)) {
      if (!keepsKeys && isIntegerKey(cursor.key)) cursor.key = next++;
      yield value;
    }
  }
}

/** The values, then more under the next integer keys. `more` is told how many came first. */
export function* append(values: Values, cursor: Cursor, more: (count: number) => Values): Values {
  let [count, greatest] = [0, -Infinity];
  for (const value of values) {
    count++;
    if (isIntegerKey(cursor.key)) greatest = Math.max(greatest, Number(cursor.key));
    yield value;
  }
  let next = greatest === -Infinity ? 0 : greatest + 1;
  for (const value of more(count)) {
    cursor.key = next++;
    yield value;
  }
}

export function* replace(values: Values, cursor: Cursor, replacements: Store): Values {
  const pending = new Set(replacements.values.keys());
  for (const value of values) {
    const position = positionOf(replacements, cursor.key);
    yield pending.delete(position) ? replacements.values[position] : value;
  }
  for (const position of pending) {
    cursor.key = keyAt(replacements, position);
    yield replacements.values[position];
  }
}

/** Stores of `size` items, one every `step` items, each given as soon as it is full. */
export function* windows(
  values: Values,
  cursor: Cursor,
  size: number,
  step: number,
  keepsRest: boolean,
): Iterable<Store> {
  let held: unknown[] = [];
  let keys: Key[] = [];
  let gap = 0;
  for (const value of values) {
    if (gap-- > 0) continue;
    keys.push(cursor.key);
    if (held.push(value) < size) continue;
    yield new Store(held, keys);
    [held, keys, gap] = [held.slice(step), keys.slice(step), step - size];
  }
  if (keepsRest && held.length > 0) yield new Store(held, keys);
}

/** Rows of one step of each source, until all have ended. */
export function* inStep(sources: readonly Source[]): Iterable<IteratorResult<unknown>[]> {
  const iterators = sources.map((source) => source({ key: 0 })[Symbol.iterator]());
  try {
    for (let row; (row = iterators.map((iterator) => iterator.next())).some((step) => !step.done);) yield row;
  } finally {
    for (const iterator of iterators) iterator.return?.();
  }
}
