import * as runtime from 'list-collection';
import { describe, expect, it } from 'vitest';
import { derivingMethods, factsOf, otherFactories, type OtherClass } from '../../src/catalog';

const samples = {
  LazyCollection: () => runtime.LazyCollection.make([1, 2]),
  ArrayList: () => runtime.ArrayList.with([1, 2]),
  ArrayDictionary: () => runtime.ArrayDictionary.fromTupleArrays(['a', 1]),
};

/** Any of these that a method accepts will do. */
const ARGUMENTS = [[], [1], [[1]], [() => [1]], [1, () => 1]];

function classGivenBy(call: (...args: unknown[]) => unknown): string | undefined {
  const results = ARGUMENTS.flatMap((args) => {
    try {
      return [call(...args)];
    } catch {
      return [];
    }
  });
  return Object.keys(samples).find((name) => results.some((result) => result instanceof (runtime as any)[name]));
}

describe.each(Object.keys(samples) as OtherClass[])('%s', (name) => {
  it('has just the deriving methods that the catalog lists', () => {
    const own = Object.getOwnPropertyNames(runtime[name].prototype).filter(
      // `eager` is worth calling for the pass that it makes.
      (method) => method !== 'constructor' && (name !== 'LazyCollection' || (!factsOf(method) && method !== 'eager')),
    );
    const found = own.map((method) => [method, classGivenBy((...args) => (samples[name]() as any)[method](...args))]);
    expect(Object.fromEntries(found.filter(([, result]) => result))).toEqual(derivingMethods[name]);
  });

  it.each(otherFactories[name])('is made by %s', (factory) => {
    const Class = runtime[name] as any;
    expect(classGivenBy((...args) => Class[factory](...(args.length === 1 ? [[]] : args)))).toBe(name);
  });
});
