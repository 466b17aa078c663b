import { ts } from 'ts-morph';
import type { CollectionValue } from '../../analysis/flow/collection-value';
import type { Value } from '../../analysis/flow/values';
import type { Call } from './call';

/** The methods of collect.js that give at least one item if there is one. */
const KEEP_AN_ITEM = new Set(
  'countBy groupBy keyBy keys map pluck reverse sort sortBy sortByDesc sortDesc values'.split(' '),
);
const REMOVE_ITEMS = new Set('forget pop pull shift splice'.split(' '));
const ADD_ITEMS = new Set(
  'collapse concat crossJoin flatMap flatten merge pad prepend push put splice times union'.split(' '),
);

/** The elements of the array literals that are all that a site can be given, if nothing changes them. */
function writtenInputs({ creation }: CollectionValue): (readonly ts.Expression[])[] | undefined {
  const elementsOf = (value: Value): readonly ts.Expression[] | undefined =>
    value.kind === 'object' && !value.mutations && !value.escaped && ts.isArrayLiteralExpression(value.node)
      ? value.node.elements
      : undefined;
  const inputs = creation.invocation.args[0]?.values.map(elementsOf) ?? [];
  return inputs.length > 0 && inputs.every((each) => each !== undefined) ? inputs : undefined;
}

const isOneItem = (element: ts.Expression): boolean => !ts.isSpreadElement(element) && !ts.isOmittedExpression(element);

/** Whether something other than its own methods may change its items. */
export function isChangedFromOutside({ exposed, uses }: CollectionValue): boolean {
  return exposed.some(({ mutations }) => mutations) || uses.some(({ kind }) => kind === 'input' || kind === 'escaped');
}

function hasAnItem(collection: CollectionValue, seen: readonly CollectionValue[] = []): boolean {
  const { origin, parents, calls, isPart } = collection;
  if (seen.includes(collection) || isChangedFromOutside(collection)) return false;
  if (calls.some(({ name }) => REMOVE_ITEMS.has(name))) return false;
  if (!origin) return writtenInputs(collection)?.every((elements) => elements.some(isOneItem)) ?? false;
  // A group is made for an item, and no items still give one chunk.
  if (origin.name === 'groupBy' && isPart) return true;
  if (origin.name === 'chunk' && !isPart) return true;
  const keepsAnItem = KEEP_AN_ITEM.has(origin.name) || origin.name === 'chunk';
  return keepsAnItem && [...parents].every((parent) => hasAnItem(parent, [...seen, collection]));
}

function holdsWrittenItems(collection: CollectionValue, seen: readonly CollectionValue[] = []): boolean {
  const { origin, parents, calls } = collection;
  if (seen.includes(collection) || isChangedFromOutside(collection)) return false;
  if ([...calls, ...(origin ? [origin] : [])].some(({ name }) => ADD_ITEMS.has(name))) return false;
  if (!origin) return writtenInputs(collection)?.every((elements) => elements.every(isOneItem)) ?? false;
  return [...parents].every((parent) => holdsWrittenItems(parent, [...seen, collection]));
}

export function isNeverEmpty({ receivers }: Call): boolean {
  return receivers.collections.every((each) => hasAnItem(each));
}

/** Whether the receiver holds no more items than are written out in the source. */
export function isShort({ receivers }: Call): boolean {
  return receivers.collections.every((each) => holdsWrittenItems(each));
}
