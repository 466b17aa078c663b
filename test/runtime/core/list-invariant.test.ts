import fc from 'fast-check';
import { Collection, ListCollection } from 'list-collection';
import { expect, it, vi } from 'vitest';
import { factsOf } from '../../../src/catalog';
import { callsOf, methodNames, someItems } from './calls';

class Custom extends ListCollection {}

function expectList(list: any, Class: unknown) {
  const values = [...list];
  expect(list.constructor).toBe(Class);
  expect([...list.entries()]).toEqual([...values.entries()]);
  expect([list.all(), list.count()]).toEqual([values, values.length]);
  for (const inner of values) if (inner instanceof Collection) expectList(inner, Class);
}

it('keeps the keys 0..n-1 and the class through random chains of every method', () => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const call = fc
    .constantFrom(...methodNames)
    .chain((name) => fc.tuple(fc.constant(name), fc.constantFrom(...callsOf[name])));
  const tried = new Set<string>();
  fc.assert(
    fc.property(
      fc.constantFrom(ListCollection, Custom),
      someItems,
      fc.array(call, { minLength: 1, maxLength: 8 }),
      (Class, items, calls) => {
        let list: any = new Class(items);
        for (const [name, args] of calls) {
          tried.add(name);
          const before = list.all();
          let result;
          try {
            result = list[name](...args);
          } catch (error) {
            // A refusal is one of the package's own errors, and changes nothing.
            expect(String(error)).not.toMatch(/^(Type|Range|Reference)Error/);
            expect(list.all()).toEqual(before);
          }
          expectList(list, Class);
          if (result instanceof Collection && factsOf(name)!.returns !== 'base') expectList((list = result), Class);
        }
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
  expect([...tried].sort()).toEqual(methodNames.toSorted());
});
