import type { AsyncOptions } from '../types/arguments';
import { checkCallback, checkOptions, toInteger } from './arguments';
import { indexes } from './keys';
import type { Retriever } from './paths';
import { pick } from './selecting';
import { copyOf, keyAt, Store } from './store';

type Options = AsyncOptions | null | undefined;

/**
 * What a callback resolves to for each item, in the items' order. No further call starts once one has rejected, or has
 * given a result that `isLast` accepts.
 */
async function awaitEach(
  store: Store,
  callback: Retriever,
  options: Options,
  isLast?: (result: unknown) => boolean,
): Promise<unknown[]> {
  checkCallback(callback);
  const concurrency = toInteger(
    checkOptions(options ?? {}, ['concurrency']).concurrency ?? Infinity,
    'The concurrency',
    1,
  );
  const results = store.values.slice();
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < results.length) {
      const position = next++;
      try {
        results[position] = await callback(store.values[position], keyAt(store, position));
        if (isLast?.(results[position])) next = Infinity;
      } catch (error) {
        next = Infinity;
        throw error;
      }
      // Lets a call that has rejected in the same turn be noticed before another starts.
      await undefined;
    }
  };
  // Promise.all rejects with the first error, and handles any later one.
  await Promise.all(indexes(Math.min(concurrency, results.length)).map(work));
  return results;
}

// Each of these works on a copy, since the collection may change while it waits.

export async function map(store: Store, callback: Retriever, options: Options): Promise<Store> {
  const items = copyOf(store);
  return new Store(await awaitEach(items, callback, options), items.keys);
}

export async function filter(store: Store, test: Retriever, options: Options): Promise<Store> {
  const items = copyOf(store);
  const passed = await awaitEach(items, test, options);
  return pick(
    items,
    indexes(passed.length).filter((position) => passed[position]),
  );
}

export async function each(store: Store, callback: Retriever, options: Options): Promise<void> {
  await awaitEach(copyOf(store), callback, options, (result) => result === false);
}
