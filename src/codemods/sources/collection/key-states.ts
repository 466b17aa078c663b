import { ts } from 'ts-morph';
import {
  factsOf,
  innerKeysAfter,
  isBlocked,
  joinKeys,
  keysAfter,
  type ArgumentShape,
  type Call,
  type KeyState,
} from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import { parametersRead } from '../../analysis/facts/callbacks';
import { PRIMITIVES } from '../../analysis/facts/kinds';
import { isNull, isUndefined } from '../../analysis/facts/observation';
import type { Shape } from '../../analysis/facts/shape';
import type { CollectionValue, Creation, MethodCall } from '../../analysis/flow/collection-value';
import type { Invocation } from '../../analysis/flow/values';

export type KeyStates = ReadonlyMap<CollectionValue, KeyState>;

/** Whether a collection made from it has the keys 0..n-1. */
export function isListLike({ maybeKeyed }: Analysis, shape: Shape): boolean {
  const others = shape.without('array', PRIMITIVES);
  const isSetType = (type: ts.Type): boolean =>
    /^(Readonly)?Set$|^Generator$/.test(type.getSymbol()?.name ?? '') || type.getProperty('~list') !== undefined;
  return others.values.every((value) => {
    if (value.kind === 'collection') return !maybeKeyed.has(value);
    if (value.kind === 'object') return value.flavor === 'set' || value.flavor === 'iterator';
    return value.kind === 'unknown' && !!others.types?.length && others.types.every(isSetType);
  });
}

function shapeOfArgument(
  analysis: Analysis,
  invocation: Invocation,
  node: ts.Expression,
  position: number,
): ArgumentShape {
  const { shapes } = analysis;
  if (position >= invocation.args.length) return { kind: 'unknown', spread: true };
  if (isNull(node) || isUndefined(node)) return { kind: 'literal', value: null };
  const number = shapes.constantNumber(node);
  if (number !== undefined) return { kind: 'literal', value: number };
  const shape = shapes.argument(invocation, position);
  if (shape.is('function')) {
    return {
      kind: 'function',
      parameters: parametersRead(shape) ?? Infinity,
      returnsList: isListLike(analysis, shapes.returned(invocation, position)),
    };
  }
  if (shape.mayBe('function')) return { kind: 'unknown' };
  if (shape.is(PRIMITIVES) || !isListLike(analysis, shape)) return { kind: 'data' };
  return { kind: 'list', mayHoldFunctions: shape.items.mayBe('function') || shape.items.items.mayBe('function') };
}

/** A call as the catalog's reasoning about keys takes it. */
export function describeCall(analysis: Analysis, name: string, invocation: Invocation): Call {
  const args = (invocation.node as ts.CallExpression).arguments;
  return { method: name, args: args.map((node, position) => shapeOfArgument(analysis, invocation, node, position)) };
}

export function provenState(analysis: Analysis, { form, invocation }: Creation): KeyState {
  const hasInput = form === 'collect' || form === 'new' || form === 'make' || form === 'wrap';
  return !hasInput || isListLike(analysis, analysis.shapes.argument(invocation, 0)) ? 'sequential' : 'keyed';
}

/** Whether a collection is a base `Collection` whatever its site makes: it comes from `collect()` or a blocked call. */
export function isDetached(
  analysis: Analysis,
  collection: CollectionValue,
  seen = new Set<CollectionValue>(),
): boolean {
  const { origin, parents } = collection;
  if (!origin) return false;
  if (seen.has(collection)) return true;
  seen.add(collection);
  const leavesList =
    factsOf(origin.name)?.returns === 'base' || isBlocked(describeCall(analysis, origin.name, origin.invocation));
  return leavesList || [...parents].every((parent) => isDetached(analysis, parent, seen));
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
    described.get(call) ?? described.set(call, describeCall(analysis, call.name, call.invocation)).get(call)!;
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
