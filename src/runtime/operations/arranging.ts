import { InvalidArgumentError, UnexpectedValueError } from '../errors';
import type { Key } from '../types/keys';
import { invalid } from './arguments';
import { valueTest } from './conditions';
import { tokenizer } from './hashing';
import { readItems, viewItems, viewValues } from './input';
import { KeyTable } from './key-table';
import { isIntegerKey, keyAsGiven, toKey } from './keys';
import { describe, isFunction, isObject, isPlainObject } from './kinds';
import { map, mapValues } from './mapping';
import { merge, renumber } from './merging';
import { inside, type Trail } from './nesting';
import { readSegment, type Retriever } from './paths';
import { between, countUntil, filter, pick } from './selecting';
import { positionOf, Store, toNative } from './store';

/** Inserts beside the first match, or at the end. An inserted string key takes the place of the same older one. */
export function insertNear(store: Store, anchor: unknown, items: unknown, offset: 0 | 1): Store {
  const added = readItems(items, store.isList);
  const position = countUntil(store, valueTest(anchor)) + offset;
  const [before, after] = [between(store, 0, position), between(store, position)].map((part) =>
    added.keys ? filter(part, (_, key) => isIntegerKey(key as Key) || positionOf(added, key) < 0) : part,
  );
  return merge([before, added, after]);
}

const MODES = ['append', 'prepend', 'partition', 'discard', 'throw'];

/** The items that `order` names, in that order, and then the others. */
export function rearrange(store: Store, order: unknown, mode: string, mapper?: Retriever | null): [Store, Store] {
  if (!MODES.includes(mode)) throw invalid('The mode', `one of ${MODES.join(', ')}`, mode);
  const tokenOf = tokenizer();
  const slots = new Map<unknown, number[]>();
  for (const name of viewValues(order)) slots.set(tokenOf(name, true), []);
  const others: number[] = [];
  mapValues(store, mapper ?? ((_, key) => key)).forEach((name, position) => {
    const slot = slots.get(tokenOf(name, false));
    if (!slot && mode === 'throw') throw new UnexpectedValueError(`The order does not name ${describe(name)}.`);
    (slot ?? others).push(position);
  });
  const named = [...slots.values()].flat();
  return [renumber(pick(store, named)), renumber(pick(store, others))];
}

/** Each key that a structure names, with the structure wanted under it, if any. */
function branchesOf(structure: unknown): [key: unknown, below?: unknown][] {
  if (isPlainObject(structure)) return Object.entries(structure).map(([name, below]) => [toKey(name), below]);
  if (!Array.isArray(structure)) throw invalid('A structure', 'an array or an object', structure);
  return structure.flatMap((part): [unknown, unknown?][] => (isPlainObject(part) ? branchesOf(part) : [[part]]));
}

/** Copies the parts of `source` that a structure names. `fallback` holds the default, if one was given. */
export function extract(source: unknown, structure: unknown, fallback: readonly unknown[], trail: Trail = []): Store {
  const descend = (value: unknown, below: unknown): unknown =>
    below === undefined ? value : toNative(inside(trail, structure, () => extract(value, below, fallback, trail)));
  const branches = branchesOf(structure);
  if (branches.length === 1 && branches[0][0] === '*') {
    return map(isObject(source) ? viewItems(source) : new Store([]), (value) => descend(value, branches[0][1]));
  }
  const result = new KeyTable();
  for (const [name, below] of branches) {
    const key = keyAsGiven(name);
    let value = readSegment(source, String(key));
    if (value === undefined) {
      if (fallback.length === 0) throw new InvalidArgumentError(`Cannot extract the missing key ${describe(key)}.`);
      if (below === undefined) value = isFunction(fallback[0]) ? fallback[0](key, source) : fallback[0];
    }
    result.set(key, descend(value, below));
  }
  return result.toStore();
}
