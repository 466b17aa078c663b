import { allowed } from './conditions';
import { boxed } from './elements';
import { tokenizer } from './hashing';
import { viewValues } from './input';
import { isAbsent } from './kinds';
import { pluck, readEach } from './mapping';
import { findRepeats } from './repeats';
import { pick } from './selecting';
import { Store } from './store';

// Set operations on all the items at once. The tests in sets.ts give the same answers for one item at a time.

/**
 * The items whose value in `found`, a `boxed` array, is among `others`, or with `wanted` as false is not. With null
 * for `others`, the earlier values count.
 */
function sift<V>(
  store: Store<V>,
  found: unknown[],
  others: readonly unknown[] | null,
  strict: boolean,
  wanted: boolean,
): Store<V> {
  const tokens = others ? others.concat(found) : found;
  // Among strings alone, loose equality is strict, and so need not find out which spell a number.
  if (!strict && tokens.some((value) => typeof value !== 'string')) {
    const tokenOf = tokenizer();
    for (let i = 0; i < tokens.length; i++) {
      if (typeof tokens[i] !== 'number') tokens[i] = tokenOf(tokens[i], !others || i < others.length);
    }
  }
  return pick(store, findRepeats(tokens, wanted, others?.length));
}

export function among<V>(store: Store<V>, others: unknown, wanted: boolean): Store<V> {
  return sift(store, boxed(store.values), viewValues(others), false, wanted);
}

export function whereIn<V>(
  store: Store<V>,
  path: unknown,
  values: unknown,
  strict: boolean,
  wanted: boolean,
): Store<V> {
  return sift(store, readEach(store, path), allowed(values), strict, wanted);
}

export function unique<V>(store: Store<V>, pathOrCallback: unknown, strict: boolean): Store<V> {
  return sift(
    store,
    isAbsent(pathOrCallback) ? boxed(store.values) : pluck(store, pathOrCallback),
    null,
    strict,
    false,
  );
}

/** The repeats among the items, or among what a path or a callback finds in them. */
export function duplicates(store: Store, pathOrCallback: unknown, strict: boolean): Store {
  const values = isAbsent(pathOrCallback) ? store.values : pluck(store, pathOrCallback);
  return sift(new Store(values, store.keys, store.isList), boxed(values), null, strict, true);
}
