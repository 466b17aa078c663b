import { boxed } from './elements';
import { tokenizer } from './hashing';
import { withoutProxy } from './identity';
import { viewValues } from './input';
import { isAbsent } from './kinds';
import { pluck } from './mapping';
import { findRepeatedTexts, findRepeats } from './repeats';
import { pick } from './selecting';
import { Store } from './store';

// Set operations on all the items at once. The tests in sets.ts give the same answers for one item at a time.

/**
 * The items that are among `others`, or with `wanted` as false that are not. With null for `others`, the earlier items
 * count. `found` holds a value to compare in place of each item.
 */
export function sift<V>(
  store: Store<V>,
  others: readonly unknown[] | null,
  wanted: boolean,
  strict = false,
  found?: unknown[],
): Store<V> {
  const items = boxed(store.values);
  let tokens: unknown[] = found ?? items;
  if (others) tokens = others.concat(tokens);
  const areTexts = tokens.every((value) => typeof value === 'string');
  // Among strings alone, loose equality is strict, and so need not find out which spell a number.
  if (!areTexts) {
    const tokenOf = strict ? withoutProxy : tokenizer();
    if (tokens === items) tokens = tokens.slice();
    for (let i = 0; i < tokens.length; i++) {
      if (typeof tokens[i] !== 'number') tokens[i] = tokenOf(tokens[i], !others || i < others.length);
    }
  }
  const find = areTexts ? findRepeatedTexts : findRepeats;
  return pick(store, find(tokens, wanted, others?.length), items);
}

export function among<V>(store: Store<V>, others: unknown, wanted: boolean): Store<V> {
  return sift(store, viewValues(others), wanted);
}

export function unique<V>(store: Store<V>, pathOrCallback: unknown, strict: boolean): Store<V> {
  return sift(store, null, false, strict, isAbsent(pathOrCallback) ? undefined : pluck(store, pathOrCallback));
}

/** The repeats among the items, or among what a path or a callback finds in them. */
export function duplicates(store: Store, pathOrCallback: unknown, strict: boolean): Store {
  const values = isAbsent(pathOrCallback) ? store : new Store(pluck(store, pathOrCallback), store.keys, store.isList);
  return sift(values, null, true, strict);
}
