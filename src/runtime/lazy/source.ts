import { UnexpectedValueError } from '../errors';
import { readItems } from '../operations/input';
import { ENTRIES, isForeignCollection, isIterable, isMap } from '../operations/kinds';
import { isCollection, keyAt, type Store } from '../operations/store';
import type { Key } from '../types/keys';

/** Holds the key of the value that was last yielded, so that no pair has to be made for each item at each stage. */
export interface Cursor {
  key: Key;
}

/** Starts a pass over some items. It sets the cursor before it yields each value. */
export type Source = (cursor: Cursor) => Iterable<unknown>;

/** Where a lazy collection keeps its source. As with a collection's store, it is left out of the class's type. */
export interface SourceHolder {
  '~source': Source;
}

export function isLazy(value: unknown): value is SourceHolder {
  return typeof (value as Partial<SourceHolder> | null | undefined)?.['~source'] === 'function';
}

export function* fromStore(store: Store, cursor: Cursor): Iterable<unknown> {
  for (let i = 0; i < store.values.length; i++) {
    cursor.key = keyAt(store, i);
    yield store.values[i];
  }
}

export function* numbered(values: Iterable<unknown>, cursor: Cursor): Iterable<unknown> {
  let next = 0;
  for (const value of values) {
    cursor.key = next++;
    yield value;
  }
}

/** A generator or another iterator, which one pass uses up. */
export function isIterator(value: unknown): boolean {
  return isIterable(value) && 'next' in value && typeof value.next === 'function';
}

/** The source for any input. What is in memory already is copied, and any other iterable is read as needed. */
export function toSource(input: unknown): Source {
  if (isLazy(input)) return input['~source'];
  const isStored = Array.isArray(input) || isMap(input) || isCollection(input) || isForeignCollection(input);
  if (isStored || !isIterable(input) || ENTRIES in input) {
    const store = readItems(input);
    return (cursor) => fromStore(store, cursor);
  }
  let used = false;
  return (cursor) =>
    onDemand(() => {
      if (used)
        throw new UnexpectedValueError(
          'An iterator can be read only once. Pass a generator function, or call remember().',
        );
      used = isIterator(input);
      return numbered(input, cursor);
    });
}

/** The source that calls a function for each pass. */
export function fromFunction(produce: () => unknown): Source {
  return (cursor) => onDemand(() => toSource(produce())(cursor));
}

/** Puts work off until a pass starts to read. A generator would too, but at a cost for every item. */
function onDemand(start: () => Iterable<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => start()[Symbol.iterator]() };
}

/** A source that reads each item of another only once, and only when some pass first needs it. */
export function remembered(source: Source): Source {
  const [values, keys]: [unknown[], Key[]] = [[], []];
  const inner: Cursor = { key: 0 };
  let iterator: Iterator<unknown> | undefined;
  let failure: [unknown] | undefined;
  return function* (cursor) {
    for (let i = 0; ; i++) {
      if (i === values.length) {
        // A generator that has thrown says that it is done, which would pass off a part of the items as all.
        if (failure) throw failure[0];
        try {
          const step = (iterator ??= source(inner)[Symbol.iterator]()).next();
          if (step.done) return;
          values.push(step.value);
          keys.push(inner.key);
        } catch (error) {
          failure = [error];
          throw error;
        }
      }
      cursor.key = keys[i];
      yield values[i];
    }
  };
}
