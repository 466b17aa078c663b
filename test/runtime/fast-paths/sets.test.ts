import fc from 'fast-check';
import { collect, listOf } from 'list-collection';
import { expect, it } from 'vitest';
import { looseEquals, looseScalar, strictEquals } from '../../../src/runtime/operations/equality';
import { KeyTable } from '../../../src/runtime/operations/key-table';
import { toKey } from '../../../src/runtime/operations/keys';
import { findRepeats } from '../../../src/runtime/operations/repeats';
import { arraysOf, mixed, numbers, seeded, strings } from './values';

const anyArray = arraysOf([...numbers, ...strings, mixed, mixed, mixed]);

it('finds the repeats that a native Set does, however many tokens it remembers', () => {
  fc.assert(
    fc.property(anyArray, fc.option(fc.nat(150), { nil: undefined }), fc.boolean(), (values, share, wanted) => {
      const tokens = [...values, ...values];
      const known = share && Math.min(share, tokens.length);
      const native = new Set(tokens.slice(0, known ?? 0));
      const expected = tokens.slice(known).flatMap((token, i) => {
        const repeats = native.has(token);
        if (known === undefined) native.add(token);
        return repeats === wanted ? [i] : [];
      });
      expect(findRepeats(tokens, wanted, known)).toEqual(expected);
    }),
    seeded,
  );
});

it('gives the right answer when a callback itself looks for repeats', () => {
  const firstOfEach = listOf(1, 2, 3, 4).unique((n) =>
    listOf(n % 2, n % 2)
      .unique()
      .sort()
      .first(),
  );
  expect(firstOfEach.all()).toEqual([1, 2]);
});

it('takes its other values from a subclass of Array with a constructor of its own', () => {
  class Ids extends Array {
    constructor(ids: number[]) {
      super();
      this.push(...ids);
    }
  }
  expect(
    listOf(1, 2, 3)
      .diff(new Ids([2]))
      .all(),
  ).toEqual([1, 3]);
  expect(
    listOf(1, 2, 3)
      .lazy()
      .intersect(new Ids([2]))
      .values()
      .all(),
  ).toEqual([2]);
});

it('matches a missing value to null in a strict whereIn, and not the other way round', () => {
  const rows = listOf([{ a: null }, {}, { a: 0 }]);
  expect(rows.whereInStrict('a', [null]).all()).toEqual([{ a: null }, {}]);
  expect(rows.whereInStrict('a', [undefined]).all()).toEqual([{}]);
});

it.each([
  ['loose', looseEquals],
  ['strict', strictEquals],
])('finds the same %s repeats as comparing every pair', (name, equals) => {
  fc.assert(
    fc.property(anyArray, (items) => {
      const isFirst = (item: unknown, i: number) => items.findIndex((other) => equals(item, other)) === i;
      expect(
        listOf(items)
          .unique(null, name === 'strict')
          .all(),
      ).toEqual(items.filter(isFirst));
      expect(
        listOf(items)
          .duplicates(null, name === 'strict')
          .all(),
      ).toEqual(items.filter((item, i) => !isFirst(item, i)));
    }),
    seeded,
  );
});

it('finds the same members as comparing every pair', () => {
  fc.assert(
    fc.property(anyArray, (values) => {
      const [items, others] = [values.slice(values.length / 3), values.slice(0, values.length / 2)];
      const isMember = (item: unknown) => others.some((other) => looseEquals(item, other));
      expect(listOf(items).intersect(others).all()).toEqual(items.filter(isMember));
      expect(listOf(items).diff(others).all()).toEqual(items.filter((item) => !isMember(item)));
      const rows = items.map((value) => ({ value }));
      expect(listOf(rows).whereIn('value', others).all()).toEqual(rows.filter((row) => isMember(row.value)));
    }),
    seeded,
  );
});

it('reads text as a number whenever that number prints as the text', () => {
  const texts = fc.oneof(...strings, ...numbers.map((kind) => kind.map(String))) as fc.Arbitrary<string>;
  fc.assert(
    fc.property(texts, (text) => {
      const isNumber = String(Number(text)) === text && !/^[IN]/.test(text);
      expect(looseScalar(text)).toBe(isNumber ? Number(text) : text);
    }),
    { ...seeded, numRuns: 2000, examples: [['-Infinity']] },
  );
});

it('groups as a Map of keys does', () => {
  const names = fc.oneof(...numbers, ...strings, fc.constantFrom('__proto__', 'constructor', '1', 1, true, null, NaN));
  fc.assert(
    fc.property(arraysOf([names, numbers[0], strings[1]]), (items) => {
      const expected = new Map<unknown, unknown[]>();
      for (const item of items) expected.set(toKey(item), [...(expected.get(toKey(item)) ?? []), item]);
      const groups = collect(items).groupBy((item) => item);
      expect([...groups.entries()].map(([key, group]) => [toKey(key), group.all()])).toEqual([...expected]);
    }),
    seeded,
  );
});

it('filters and maps to the very same values, and takes a hole for undefined', () => {
  fc.assert(
    fc.property(anyArray, (items) => {
      const sparse = Object.assign([...items], { length: items.length + 1 });
      expect(
        listOf(sparse)
          .filter(() => true)
          .all(),
      ).toStrictEqual([...items, undefined]);
      expect(
        listOf(sparse)
          .map((item) => item)
          .all(),
      ).toStrictEqual([...items, undefined]);
    }),
    seeded,
  );
});

it('gives a key the same place among a few keys as among many, in either spelling', () => {
  const names = fc.oneof(fc.nat(12), fc.nat(12).map(String), fc.constantFrom('a', 'b', 1.5, '1.5', NaN, 'NaN', -0));
  fc.assert(
    fc.property(arraysOf([names, fc.nat(12), strings[0]]), (items) => {
      const distinct = [...new Set(items.map(String))];
      const table = new KeyTable();
      expect(items.map((name) => table.place(name))).toEqual(items.map((name) => distinct.indexOf(String(name))));
    }),
    seeded,
  );
});
