import fc from 'fast-check';
import { Collection, LazyCollection, ListCollection } from 'list-collection';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import {
  divergence,
  innerKeysAfter,
  isBlocked,
  itemFlowOf,
  joinKeys,
  keysAfter,
  methods,
  staticMethods,
  type KeyState,
} from '../../src/catalog';
import { Enumerable } from '../../src/runtime/enumerable';
import { MESSAGES } from '../../src/runtime/views/higher-order';
import { callsOf, methodNames, shapeOf, someItems } from '../runtime/core/calls';

const namesOn = (...holders: object[]) =>
  [
    ...new Set(
      holders.flatMap((holder) =>
        Object.getOwnPropertyNames(holder).filter(
          (name) => name !== 'constructor' && typeof (holder as any)[name] === 'function',
        ),
      ),
    ),
  ].sort();

const KEYS = { sequential: [0, 1, 2, 3, 4, 5], gapped: [3, 0, 7, 1, 9, 2], keyed: ['a', 0, 'b', 4, 1, 'c'] };
const STATES = Object.keys(KEYS) as KeyState[];
const withKeys = (state: KeyState, items: unknown[]): any =>
  new Collection(new Map(items.map((item, index) => [KEYS[state][index], item])));

function stateOf(collection: any): KeyState {
  const keys = collection.keys().all();
  if (keys.some((key: unknown) => typeof key === 'string')) return 'keyed';
  return keys.every((key: unknown, index: number) => key === index) ? 'sequential' : 'gapped';
}

function expectWithin(collection: any, state: KeyState) {
  expect(joinKeys(stateOf(collection), state)).toBe(state);
}

/** A result without the keys of its collections. */
function valuesIn(value: any): unknown {
  if (value instanceof Collection || value instanceof LazyCollection) return [...value].map(valuesIn);
  return value?.held ? valuesIn(value.held) : value?.next ? [...value] : value;
}

function attempt(receiver: any, name: string, args: unknown[]) {
  try {
    return { result: receiver[name](...args) };
  } catch (error) {
    return { error: (error as Error).name };
  }
}

beforeAll(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(Math, 'random').mockReturnValue(0.4);
});

it('lists every public method, and no other', () => {
  expect(Object.keys(methods).sort()).toEqual(
    namesOn(Enumerable.prototype, Collection.prototype, ListCollection.prototype),
  );
  expect(Object.keys(staticMethods).sort()).toEqual(namesOn(Enumerable, Collection, ListCollection));
  expect(methodNames.toSorted()).toEqual(Object.keys(methods).sort());
});

it('marks the higher-order messages that the runtime has', () => {
  expect(methodNames.filter((name) => methods[name].isHigherOrderMessage)).toEqual(MESSAGES);
});

describe.each(methodNames)('%s', (name) => {
  const facts = methods[name];
  const forEachCall = (
    check: (state: KeyState, items: unknown[], args: unknown[], call: Parameters<typeof isBlocked>[0]) => void,
  ) => {
    for (const items of fc.sample(someItems, { seed: 1, numRuns: 12 }).concat([[2, 1, 2, 0, 1, 1]])) {
      for (const state of STATES)
        for (const args of callsOf[name]) check(state, items, args, { method: name, args: args.map(shapeOf) });
    }
  };

  it('is blocked, mutates, returns and leaves keys as its entry says', () => {
    let changes = false;
    forEachCall((state, items, args, call) => {
      expect(attempt(new ListCollection(items), name, args).error === 'BadMethodCallError').toBe(isBlocked(call));
      const receiver = withKeys(state, items);
      const before = JSON.stringify([...receiver.entries()]);
      const { result, error } = attempt(receiver, name, args);
      changes ||= JSON.stringify([...receiver.entries()]) !== before;
      if (error) return;
      const isNew = result instanceof Collection && result !== receiver;
      if (facts.returns === 'this') expect(result).toBe(receiver);
      else if (/^(collection|nested|base)$/.test(facts.returns)) expect(isNew).toBe(true);
      else if (/^(item|value)$/.test(facts.returns)) expect(result).not.toBeInstanceOf(Collection);
      if (facts.mutates) expectWithin(receiver, keysAfter(state, call));
      if (isNew && facts.returns !== 'callback-result') expectWithin(result, keysAfter(state, call));
      if (facts.returns === 'nested') for (const part of result) expectWithin(part, innerKeysAfter(state, call));
      if (isNew && itemFlowOf(name) === 'same' && facts.returns === 'collection')
        for (const item of result) expect(items).toContain(item);
    });
    expect(changes).toBe(facts.mutates);
  });

  // The migration and the lint rules rest on this.
  it('gives a list the same values wherever no divergence is foretold', () => {
    let compared = 0;
    forEachCall((state, items, args, call) => {
      if (divergence(state, call)) return;
      const [ofCollection, ofList] = [withKeys(state, items), new ListCollection(items)].map((receiver) => {
        const { result, error } = attempt(receiver, name, args);
        return { result: valuesIn(result), error, after: valuesIn(receiver) };
      });
      compared++;
      expect(ofList, JSON.stringify([state, items, args.map(String)])).toEqual(ofCollection);
    });
    const alwaysDiverges = (facts.blocked && facts.blockedFrom === undefined) || /^(getOrPut|toPlain)$/.test(name);
    expect(compared === 0).toBe(alwaysDiverges);
  });
});
