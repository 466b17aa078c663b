import fc from 'fast-check';
import { collect, listOf } from 'list-collection';
import { expect, it } from 'vitest';
import { comparatorFor } from '../../../src/runtime/operations/ordering';
import { scalarOrder } from '../../../src/runtime/operations/scalar-sort';
import { arraysOf, mixed, numbers, seeded, strings } from './values';

function plainOrder(keys: unknown[], descending: boolean): number[] {
  const compare = comparatorFor(null, descending);
  return [...keys.keys()].sort((a, b) => compare(keys[a], keys[b]));
}

it.each([
  ['numbers', numbers],
  ['strings', strings],
])('orders %s as the comparator does, ties included', (_, kinds) => {
  fc.assert(
    fc.property(arraysOf(kinds), fc.boolean(), (keys, descending) => {
      expect(scalarOrder(keys, descending)).toEqual(plainOrder(keys, descending));
    }),
    { ...seeded, numRuns: 600 },
  );
});

it.each([[[1, NaN]], [[1, '2']], [['1', 2]], [[1, null]], [[1n, 2n]], [new Array(2)]])('declines %o', (keys) => {
  expect(scalarOrder(keys, false)).toBeUndefined();
});

it('gives every sort method the plain order, whatever the items', () => {
  fc.assert(
    fc.property(arraysOf([...numbers, ...strings, mixed]), (items) => {
      const [up, down] = [plainOrder(items, false), plainOrder(items, true)];
      expect(listOf(items).sort().all()).toEqual(up.map((i) => items[i]));
      expect(collect(items).sortDesc().keys().all()).toEqual(down);
      const positions = listOf([...items.keys()]);
      expect(positions.sortBy((i) => items[i]).all()).toEqual(up);
      expect(positions.sortByDesc((i) => items[i]).all()).toEqual(down);
    }),
    seeded,
  );
});

it('calls even an inconsistent comparator exactly as Array.prototype.sort does', () => {
  fc.assert(
    fc.property(arraysOf(numbers), (items: any[]) => {
      const recording = (calls: unknown[]) => (a: number, b: number) => (calls.push([a, b]) % 3) - 1;
      const [ours, native] = [[], []];
      expect(listOf(items).sort(recording(ours)).all()).toEqual([...items].sort(recording(native)));
      expect(ours).toEqual(native);
    }),
    { ...seeded, numRuns: 40 },
  );
});

it('asks for each sort key once, in order', () => {
  const asked: number[] = [];
  listOf([3, 1, 2]).sortBy((n) => asked.push(n) && n);
  expect(asked).toEqual([3, 1, 2]);
});

it('sorts strings with a very long common start', () => {
  const items = Array.from({ length: 50 }, (_, i) => 'x'.repeat(50_000) + ((i * 7) % 50));
  expect(listOf(items).sort().all()).toEqual([...items].sort());
});

it('sorts a list of small integers by counting as it would by comparing', () => {
  const nearlyDense = fc.oneof({ arbitrary: fc.nat(60), weight: 80 }, fc.constantFrom(-0, -1, 0.5, '1', null, 2 ** 32));
  fc.assert(
    fc.property(arraysOf([fc.nat(3), fc.nat(60), nearlyDense]), (items) => {
      const list = listOf(items);
      expect(list.sort().all()).toEqual(plainOrder(items, false).map((i) => items[i]));
      expect(list.sortDesc().all()).toEqual(plainOrder(items, true).map((i) => items[i]));
    }),
    seeded,
  );
});
