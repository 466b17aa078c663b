import { ts } from 'ts-morph';
import { POSSIBLE, SEEN, seenIf, unlessProven, type Evidence } from '../../../analysis/facts/evidence';
import type { CollectionValue } from '../../../analysis/flow/collection-value';
import type { Value } from '../../../analysis/flow/values';
import { entryOf, mayAddItems, mayRemoveItems } from '../../../analysis/models/collectjs-methods';
import type { Call } from '../calls/call';

/** The elements of the array literals that are all that a site can be given, if nothing changes them. */
export function writtenInputs({ creation }: CollectionValue): (readonly ts.Expression[])[] | undefined {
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
  if (calls.some(mayRemoveItems)) return false;
  if (!origin) return writtenInputs(collection)?.every((elements) => elements.some(isOneItem)) ?? false;
  const { neverEmpty, size } = entryOf(origin.name) ?? {};
  if (neverEmpty === (isPart ? 'parts' : 'result')) return true;
  return size === 'keeps-an-item' && [...parents].every((parent) => hasAnItem(parent, [...seen, collection]));
}

function holdsWrittenItems(collection: CollectionValue, seen: readonly CollectionValue[] = []): boolean {
  const { origin, parents, calls } = collection;
  if (seen.includes(collection) || isChangedFromOutside(collection)) return false;
  if ([...calls, ...(origin ? [origin] : [])].some(mayAddItems)) return false;
  if (!origin) return writtenInputs(collection)?.every((elements) => elements.every(isOneItem)) ?? false;
  return [...parents].every((parent) => holdsWrittenItems(parent, [...seen, collection]));
}

export function isNeverEmpty({ receivers }: Call): boolean {
  return receivers.collections.every((each) => hasAnItem(each));
}

/** That the receiver has no item. It is seen where it is made from a `[]` that nothing fills. */
export function emptiness(call: Call): Evidence {
  const startsEmpty = call.receivers.collections.some((each) =>
    writtenInputs(each)?.some(({ length }) => length === 0),
  );
  return unlessProven(isNeverEmpty(call), seenIf(startsEmpty && isWrittenOut(call)));
}

/** Whether the receiver holds no more items than are written out in the source. */
export function isWrittenOut({ receivers }: Pick<Call, 'receivers'>): boolean {
  return receivers.collections.every((each) => holdsWrittenItems(each));
}

/** For a difference that only the items themselves can settle. It counts as seen where the source shows them all. */
export function dependsOnItems(call: Call): Evidence {
  return isWrittenOut(call) ? SEEN : POSSIBLE;
}
