import { ts } from 'ts-morph';
import type { CollectionValue } from '../../analysis/flow/collection-value';
import type { Value } from '../../analysis/flow/values';

const KEEPS_COUNT = new Set(['map', 'pluck', 'reverse', 'sort', 'sortBy', 'sortByDesc', 'sortDesc', 'values', 'keys']);
const KEEPS_ONE = new Set([...KEEPS_COUNT, 'unique']);
const REMOVES = new Set(['pop', 'shift', 'forget', 'pull', 'splice']);

/** An array literal that nothing changes. */
function literalOf(value: Value): ts.ArrayLiteralExpression | undefined {
  const isUntouched = value.kind === 'object' && !value.mutations && !value.escaped;
  return isUntouched && ts.isArrayLiteralExpression(value.node) ? value.node : undefined;
}

function holdsFor(
  collection: CollectionValue,
  ofLiteral: (literal: ts.ArrayLiteralExpression) => boolean,
  ofStep: (collection: CollectionValue) => boolean,
  seen = new Set<CollectionValue>(),
): boolean {
  if (seen.has(collection) || !ofStep(collection)) return false;
  seen.add(collection);
  if (collection.origin) return [...collection.parents].every((parent) => holdsFor(parent, ofLiteral, ofStep, seen));
  const inputs = collection.creation.invocation.args[0]?.values ?? [];
  return inputs.length > 0 && inputs.every((input) => literalOf(input) !== undefined && ofLiteral(literalOf(input)!));
}

const isWrittenOut = (element: ts.Expression): boolean => !ts.isSpreadElement(element);

export function isNeverEmpty(collection: CollectionValue): boolean {
  const keepsOne = ({ origin, calls, exposed }: CollectionValue): boolean =>
    (!origin || KEEPS_ONE.has(origin.name)) &&
    !calls.some(({ name }) => REMOVES.has(name)) &&
    !exposed.some(({ mutations }) => mutations);
  return holdsFor(collection, ({ elements }) => elements.some(isWrittenOut), keepsOne);
}

/** Whether it holds no more items than are written out in the source. */
export function isShort(collection: CollectionValue): boolean {
  const addsNothing = ({ origin, calls }: CollectionValue): boolean =>
    !/^(merge|concat|flat|collapse|pad)/.test(origin?.name ?? '') &&
    !calls.some(({ name }) => /^(push|prepend|put|times)$/.test(name));
  return holdsFor(collection, ({ elements }) => elements.every(isWrittenOut), addsNothing);
}
