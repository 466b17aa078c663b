import type { Key } from '../types/keys';
import { invalid } from './arguments';
import { KeyTable } from './key-table';
import { toKey } from './keys';
import { ENTRIES, isDate, isForeignCollection, isFunction, isIterable, isMap, isObject, isPlainObject } from './kinds';
import { copyOf, isCollection, Store } from './store';

type Entries = Iterable<readonly [unknown, unknown]>;

/** The `[key, value]` pairs of a Map or of another type that has keys of its own. */
function ownEntries(input: unknown): Entries | undefined {
  if (isMap(input)) return input;
  return isObject(input) && isFunction(input[ENTRIES]) ? (input[ENTRIES]() as Entries) : undefined;
}

/** A later pair replaces an earlier one that has the same key. */
export function fromEntries(entries: Entries): Store {
  const table = new KeyTable();
  for (const [key, value] of entries) table.set(key, value);
  return table.toStore();
}

/**
 * The items of any input, in a store that the caller owns. Null has none, and a string, a date or any other single
 * value is one. With `dropKeys`, keys are never looked at, so a Map may have any.
 */
export function readItems(input: unknown, dropKeys = false): Store {
  if (Array.isArray(input)) return new Store(input.constructor === Array ? input.slice() : Array.from(input));
  if (input === null || input === undefined) return new Store([]);
  if (!isObject(input) || isDate(input)) return new Store([input]);
  if (isCollection(input)) {
    const store = input['~store'];
    return dropKeys ? new Store(store.values.slice()) : copyOf(store);
  }
  if (isForeignCollection(input)) return readItems(input.all(), dropKeys);
  const entries = ownEntries(input);
  if (entries) return dropKeys ? new Store(Array.from(entries, (entry) => entry[1])) : fromEntries(entries);
  if (isIterable(input)) return new Store(Array.from(input));
  if (input instanceof Promise || Symbol.asyncIterator in input) throw invalid('The items', 'awaited first', input);
  // An object does not tell how its keys were spelt, so its integer keys are numbers.
  return new Store(Object.values(input), dropKeys ? null : Object.keys(input).map(toKey));
}

/** As `readItems`, but with no copy where none is needed: the caller must not change or keep the result. */
export function viewItems(input: unknown, dropKeys = false): Store {
  if (Array.isArray(input) && input.constructor === Array) return new Store(input);
  return isCollection(input) ? input['~store'] : readItems(input, dropKeys);
}

/** The values of any input, which the caller must not change or keep. */
export function viewValues(input: unknown): readonly unknown[] {
  return viewItems(input, true).values;
}

/** Whether it is data that holds more items, and so is opened by `flatten`, `collapse`, `dot` and the like. */
export function isNested(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (Array.isArray(value) || isCollection(value) || isPlainObject(value)) return true;
  return isMap(value) || value[Symbol.toStringTag] === 'Set' || ENTRIES in value || isForeignCollection(value);
}

/** The keys given to a method, as several arguments or as one array or collection, as `toKey` spells them. */
export function readKeys(args: readonly unknown[]): Key[] {
  return args.flatMap((arg) => (isIterable(arg) ? viewValues(arg).map(toKey) : toKey(arg)));
}
