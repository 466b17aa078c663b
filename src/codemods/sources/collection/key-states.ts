import { describeCall, factsOf, innerKeysAfter, joinKeys, keysAfter, type Call, type KeyState } from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import type { CollectionValue, Creation, MethodCall } from '../../analysis/flow/collection-value';
import { isListLike, readerOf } from '../flow-reader';

export type KeyStates = ReadonlyMap<CollectionValue, KeyState>;

export function provenState(analysis: Analysis, { form, invocation }: Creation): KeyState {
  const hasInput = form === 'collect' || form === 'new' || form === 'make' || form === 'wrap';
  return !hasInput || isListLike(analysis, analysis.shapes.argument(invocation, 0)) ? 'sequential' : 'keyed';
}

/** The keys that each collection of a site has as a base `Collection`. A change in place counts from the start. */
export function keyStatesOf(
  analysis: Analysis,
  { collections }: Creation,
  root: KeyState,
  notYetMade?: MethodCall,
): KeyStates {
  const described = new Map<MethodCall, Call>();
  const describe = (call: MethodCall): Call =>
    described.get(call) ??
    described.set(call, describeCall(readerOf(analysis), { node: call.invocation.node, method: call.name })).get(call)!;
  const states = new Map([[collections[0], root]]);
  for (let changed = true; changed;) {
    changed = false;
    for (const collection of collections) {
      const joinsLists =
        collection.origin?.name === 'collapse' &&
        [...collection.parents].every((parent) => isListLike(analysis, analysis.shapes.items(parent)));
      const after = joinsLists ? (): KeyState => 'sequential' : collection.isPart ? innerKeysAfter : keysAfter;
      const inherited = [...collection.parents].flatMap((parent) =>
        states.has(parent) ? [after(states.get(parent)!, describe(collection.origin!))] : [],
      );
      let state = inherited.reduce(joinKeys, states.get(collection) ?? 'sequential');
      for (const call of collection.calls)
        if (call !== notYetMade && (factsOf(call.name)?.mutates ?? true))
          state = joinKeys(state, keysAfter(state, describe(call)));
      changed ||= state !== states.get(collection);
      states.set(collection, state);
    }
  }
  return states;
}
