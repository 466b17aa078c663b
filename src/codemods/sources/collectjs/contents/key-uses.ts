import { factsOf } from '../../../../catalog';
import type { Analysis } from '../../../analysis/analysis';
import { parametersRead } from '../../../analysis/facts/callbacks';
import type { CollectionValue, MethodCall, Use } from '../../../analysis/flow/collection-value';
import { givesOf } from '../../../analysis/models/collectjs-methods';

/** The collections that a call gives for a receiver: the result, and its parts if it is nested. */
export function resultsOf(receiver: CollectionValue, call: MethodCall): CollectionValue[] {
  return receiver.creation.collections.filter(({ origin }) => origin === call);
}

function callSeesKeys({ shapes }: Analysis, { name, invocation }: MethodCall): boolean {
  const facts = factsOf(name);
  if (!facts || facts.readsKeys || facts.mutates || facts.keys === 'appended' || facts.keys === 'renumbered')
    return true;
  return facts.callbacks.some(({ at, keyAt }) => {
    if (keyAt === undefined) return false;
    return keyAt === 'last' || (parametersRead(shapes.argument(invocation, at)) ?? Infinity) > keyAt;
  });
}

/** Whether a use of a `Collection` could tell which keys it has. */
export function seesKeys(analysis: Analysis, use: Use): boolean {
  if (use.kind === 'call') return callSeesKeys(analysis, use.call);
  if (use.kind === 'property') return use.name === 'items';
  return use.kind !== 'iterated' && use.kind !== 'compared';
}

/** Whether anything could tell the keys of an object's collection, or of one that inherits them. */
function keysMayShow(analysis: Analysis, start: CollectionValue): boolean {
  const reached = new Set([start]);
  for (const collection of reached) {
    for (const use of collection.uses) {
      if (use.kind === 'call' && use.call.name === 'toArray') continue;
      if (seesKeys(analysis, use)) return true;
      if (use.kind === 'call' && !['array', 'renumbered', 'chosen', 'input'].includes(givesOf(use.call)))
        for (const result of resultsOf(collection, use.call)) reached.add(result);
    }
  }
  return false;
}

/** Whether a call gives keys that a list cannot hold, so that its receiver must be a `Collection`. */
export function needsCollection(analysis: Analysis, receiver: CollectionValue, call: MethodCall): boolean {
  const gives = givesOf(call);
  return (
    gives === 'chosen' || (gives === 'object' && resultsOf(receiver, call).some((each) => keysMayShow(analysis, each)))
  );
}

/** Whether each use of a collection is a call that needs a `Collection`. */
export function isConvertedAtOnce(analysis: Analysis, collection: CollectionValue): boolean {
  const { uses } = collection;
  return uses.length > 0 && uses.every((use) => use.kind === 'call' && needsCollection(analysis, collection, use.call));
}
