import { InvalidArgumentError } from '../errors';
import type { Key } from '../types/keys';
import { isNested, readItems, viewItems, viewValues } from './input';
import { KeyTable } from './key-table';
import { keyTest, toKey } from './keys';
import { isIterable, isMap, isPlainObject } from './kinds';
import { merge, overlay, type Resolver } from './merging';
import { filter } from './selecting';
import { isCollection, keyAt, positionOf, Store, toMap, toNative, toObject } from './store';

/** The containers that a walk is inside of, which is how it finds a cycle. */
export type Trail = unknown[];

export function inside<R>(trail: Trail, container: unknown, visit: () => R): R {
  const MAX_DEPTH = 1000;
  if (trail.includes(container)) throw new InvalidArgumentError('The items are cyclic: a value contains itself.');
  if (trail.push(container) > MAX_DEPTH) throw new InvalidArgumentError(`The items are over ${MAX_DEPTH} levels deep.`);
  const result = visit();
  trail.pop();
  return result;
}

/** What PHP would hold as an array, so not a collection. */
function isData(value: unknown): value is object {
  return isNested(value) && !isCollection(value);
}

/** A store's items in a container like the one they came from. */
export function rebuild(original: unknown, store: Store): unknown {
  if (isCollection(original) || isMap(original)) {
    return new (original.constructor as new (items: unknown) => unknown)(toMap(store));
  }
  return isPlainObject(original) ? toObject(store) : toNative(store);
}

/** The items that hold more items; the others are dropped. */
export function innerStores(values: readonly unknown[]): Store[] {
  return values.filter((value) => isNested(value) || isIterable(value)).map((value) => viewItems(value));
}

export function flatten(values: readonly unknown[], depth: number, into: unknown[] = [], trail: Trail = []): unknown[] {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (depth === 0 || !isNested(value)) into.push(value);
    else inside(trail, value, () => flatten(viewValues(value), depth - 1, into, trail));
  }
  return into;
}

export function dot(store: Store, maxDepth: number): Store {
  const result = new KeyTable();
  const trail: Trail = [];
  const visit = (level: Store, prefix: string): void =>
    level.values.forEach((value, i) => {
      const path = prefix ? prefix + keyAt(level, i) : keyAt(level, i);
      const inner = trail.length < maxDepth && isData(value) ? viewItems(value) : undefined;
      if (inner?.values.length) inside(trail, value, () => visit(inner, `${path}.`));
      else result.set(path, value);
    });
  visit(store, '');
  return result.toStore();
}

export function undot(store: Store): Store {
  const root = new KeyTable();
  // Where each branch hangs, parents first. A branch is always a copy, so the items themselves are never written to.
  const branches = new Map<unknown, [parent: KeyTable, position: number]>();
  store.values.forEach((value, i) => {
    const path = keyAt(store, i);
    const segments = String(path).includes('.') ? String(path).split('.').map(toKey) : [path];
    const leaf = segments.pop();
    let parent = root;
    for (const key of segments) {
      const position = parent.place(key);
      let child = parent.values[position];
      if (!branches.has(child)) {
        parent.values[position] = child = new KeyTable().setAll(viewItems(isData(child) ? child : null));
        branches.set(child, [parent, position]);
      }
      parent = child as KeyTable;
    }
    parent.set(leaf, value);
  });
  for (const [branch, [parent, position]] of [...branches].reverse()) {
    if (parent.values[position] === branch) parent.values[position] = toNative((branch as KeyTable).toStore());
  }
  return root.toStore();
}

export function mergeRecursive(first: Store, second: Store): Store {
  const trail: Trail = [];
  const open = (value: unknown): Store => (isNested(value) ? viewItems(value) : new Store([value]));
  const settle: Resolver = (earlier, later) =>
    inside(trail, isNested(later) ? later : {}, () => {
      const merged = merge([open(earlier), open(later)], settle);
      return merged.values.length > 0 ? toNative(merged) : earlier;
    });
  return merge([first, second], settle);
}

export function replaceRecursive(first: Store, second: Store): Store {
  const trail: Trail = [];
  const settle: Resolver = (earlier, later) =>
    isData(earlier) && isData(later)
      ? inside(trail, later, () => rebuild(earlier, overlay([viewItems(earlier), viewItems(later)], settle)))
      : later;
  return overlay([first, second], settle);
}

/** A store without the given keys. A key that it lacks is read as a dot path, and the items on the path are copied. */
export function except(store: Store, keys: readonly Key[]): Store {
  const result = filter(new Store(store.values, store.keys), keyTest(keys), false);
  for (const key of new Set(keys)) {
    if (typeof key === 'string' && key.includes('.') && positionOf(store, key) < 0) removeBelow(result, key.split('.'));
  }
  return result;
}

/** Changes `store` in place, and tells whether the path led anywhere. */
function removeBelow(store: Store, [head, ...rest]: readonly string[]): boolean {
  const positions = head === '*' ? [...store.values.keys()] : [positionOf(store, head)];
  let changed = false;
  for (const position of positions) {
    const child = store.values[position];
    if (!isNested(child)) continue;
    const before = readItems(child);
    const after = rest.length > 1 ? before : filter(before, (_, key) => rest[0] !== '*' && String(key) !== rest[0]);
    if (rest.length > 1 ? removeBelow(after, rest) : after.values.length < before.values.length) {
      store.values[position] = rebuild(child, after);
      changed = true;
    }
  }
  return changed;
}
