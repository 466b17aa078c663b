import collectjs from 'collect.js';
import fc from 'fast-check';
import { collect, listOf } from 'list-collection';
import { reactive } from 'vue';
import { expect, it } from 'vitest';
import { whereTest } from '../../../src/runtime/operations/conditions';
import { looseEquals, strictEquals } from '../../../src/runtime/operations/equality';
import { createField, readProperty } from '../../../src/runtime/operations/field-slots';
import { compilePath, readSegment } from '../../../src/runtime/operations/paths';
import { totalOf } from '../../../src/runtime/operations/totals';
import { mixed, seeded } from './values';

const NAMES = ['id', 'name', 'length', '0', '', 'a b', 'size', 'items', '__proto__', 'constructor', 'toString', 'a*'];

/** An item that has a property from its class. A name that every object has is left as it is. */
function inheriting(name: string, property: PropertyDescriptor): object {
  return Object.create(name in {} ? {} : Object.defineProperty({}, name, property));
}

/** Each way in which an item can hold a value under a name, or seem to. */
const holders: ((name: string, value: unknown) => unknown)[] = [
  (name, value) => ({ [name]: value }),
  (name, value) => ({ before: 1, [name]: value }),
  (name, value) => Object.assign(Object.create(null), { [name]: value }),
  (name, value) => inheriting(name, { value }),
  (name, value) => inheriting(name, { get: () => value }),
  (name, value) => Object.defineProperty({}, name, { get: () => value }),
  (name, value) => new Proxy({ [name]: value }, {}),
  (name, value) => reactive({ [name]: value }),
  (name, value) => new Map([[name, value]]),
  (name, value) => collect(new Map([[name, value]])),
  (name, value) => collectjs({ [name]: value }),
  (name) => ({ [name]: () => 1 }),
  (_, value) => [value],
  (_, value) => value,
  () => ({}),
  () => null,
  () => undefined,
  () => 'text',
];

const common = fc.constantFrom<unknown>(0, -0, 1, 2, '0', '1', 'a', 'b', '', true, false, null, undefined, NaN, 1n);
const anyValue = fc.oneof({ arbitrary: common, weight: 4 }, mixed);
const anyHolder = fc.oneof(fc.constant(holders[0]), fc.constantFrom(...holders));

/** A path of one or two names, and items that hold values there. */
function rowsOf(values: fc.Arbitrary<unknown>) {
  return fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 2 }).chain((names) => {
    const path = names.join('.');
    const nested = fc
      .tuple(values, anyHolder, anyHolder)
      .map(([value, ...hold]) => names.reduceRight((inner, name, i) => hold[i](name, inner), value));
    const row = fc.oneof(
      { arbitrary: nested, weight: 5 },
      values.map((value) => ({ [path]: value })),
    );
    return fc.record({ path: fc.constant(path), rows: fc.array(row, { maxLength: 30, size: 'max' }) });
  });
}

/** The slow way to read a path, which has no slots and no shortcuts. */
function readPlainly(item: unknown, path: string): unknown {
  const value = path.split('.').reduce(readSegment, item);
  return value === undefined ? readSegment(item, path) : value;
}

/** Deep equality would take an item for one that looks like it, and fails on some of these. */
function expectSame(actual: unknown[], expected: unknown[]): void {
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((value, i) => !Object.is(value, expected[i]))).toBe(-1);
}

function outcome(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return String(error);
  }
}

it('reads each name through every slot, and with none', () => {
  for (let slot = -1; slot < 60; slot++) {
    expect(readProperty({ wanted: slot, other: 'no' }, { ...createField('wanted'), slot })).toBe(slot);
  }
});

it('plucks what the plain reader finds', () => {
  fc.assert(
    fc.property(rowsOf(anyValue), ({ path, rows }) => {
      const expected = rows.map((row) => readPlainly(row, path) ?? null);
      expectSame(listOf(rows).pluck(path).all(), expected);
      expectSame(
        rows.map((row) => compilePath(path)(row) ?? null),
        expected,
      );
    }),
    { ...seeded, numRuns: 500 },
  );
});

it('keeps and finds the items that the plain condition does, under their keys', () => {
  const operator = fc.constantFrom([], ['='], ['=='], ['==='], ['!='], ['>'], ['>='], ['<'], ['<=']);
  fc.assert(
    fc.property(rowsOf(anyValue), operator, common, ({ path, rows }, operator, sought) => {
      const passes = whereTest([null, ...operator, sought]);
      const positions = [...rows.keys()].filter((i) => passes(readPlainly(rows[i], path)));
      const condition = [path, ...operator, sought] as [string];
      expectSame(
        listOf(rows)
          .where(...condition)
          .all(),
        positions.map((i) => rows[i]),
      );
      expectSame([listOf(rows).firstWhere(...condition)], [positions.length > 0 ? rows[positions[0]] : null]);
      expect(
        collect(rows)
          .where(...condition)
          .keys()
          .all(),
      ).toEqual(positions);
      const keyed = collect(rows).keyBy((_, i) => `row ${i}`);
      expect(
        keyed
          .where(...condition)
          .keys()
          .all(),
      ).toEqual(positions.map((i) => `row ${i}`));
    }),
    { ...seeded, numRuns: 500 },
  );
});

it.each(['<', '<=', '>', '>='])(
  'orders every kind of value against a number with %s as the plain condition does',
  (operator) => {
    const values = [
      -Infinity,
      -1,
      -0,
      0,
      0.5,
      1,
      Infinity,
      NaN,
      '0.50',
      '',
      'a',
      true,
      null,
      undefined,
      1n,
      new Date(0),
    ];
    const rows = collect(values.map((n) => ({ n })));
    for (const bound of [-1, 0, 0.5, Infinity, NaN]) {
      const passes = whereTest([null, operator, bound]);
      const positions = [...values.keys()].filter((i) => passes(values[i]));
      expect(
        rows
          .where('n', operator as '<', bound)
          .keys()
          .all(),
      ).toEqual(positions);
    }
  },
);

it('finds the same members among a few values as comparing every pair', () => {
  const kinds = [fc.constantFrom('0', '1', 'a', 'b', ''), fc.constantFrom(0, -0, 1, 2, NaN), fc.boolean(), common];
  const sought = fc.oneof(...kinds.map((kind) => fc.array<unknown>(kind, { maxLength: 10 })));
  fc.assert(
    fc.property(rowsOf(anyValue), sought, fc.boolean(), ({ path, rows }, values, strict) => {
      const equals = (value: unknown, other: unknown) =>
        strict ? strictEquals(other === null ? (value ?? null) : value, other) : looseEquals(value, other);
      const isMember = (row: unknown) => values.some((other) => equals(readPlainly(row, path), other));
      expectSame(listOf(rows).whereIn(path, values, strict).all(), rows.filter(isMember));
      expectSame(
        listOf(rows).whereNotIn(path, values, strict).all(),
        rows.filter((row) => !isMember(row)),
      );
    }),
    { ...seeded, numRuns: 500 },
  );
});

it('adds up, groups and keys by a field as by a callback', () => {
  const values = fc.constantFrom<unknown>(0, 1, 0.1, 0.2, '1', '12px', 2n, true, null, undefined);
  fc.assert(
    fc.property(rowsOf(values), ({ path, rows }) => {
      const read = (row: unknown) => readPlainly(row, path);
      expect(outcome(() => listOf(rows).sum(path))).toBe(outcome(() => totalOf(rows.map(read), null).sum()));
      const positions = (items: any) => items.map((row: unknown) => rows.indexOf(row)).toJson();
      const results = (by: any) => [
        outcome(() => collect(rows).groupBy(by, true).map(positions).toMap()),
        outcome(() => positions(collect(rows).keyBy(by))),
      ];
      expect(results(path)).toEqual(results(read));
    }),
    seeded,
  );
});

it('runs a getter once for each item, and in firstWhere only up to the match', () => {
  const asked: number[] = [];
  const rows = collect(
    [1, 2, 3].map((id) => ({
      get id() {
        return asked.push(id) && id;
      },
    })),
  );
  const reads = (run: () => unknown) => (run(), asked.splice(0));
  expect(reads(() => rows.firstWhere('id', 2))).toEqual([1, 2]);
  expect(reads(() => rows.where('id', 'a'))).toEqual([1, 2, 3]);
  expect(reads(() => rows.where('id', '>', 1))).toEqual([1, 2, 3]);
  expect(reads(() => rows.whereIn('id', [1, 3]))).toEqual([1, 2, 3]);
  for (const method of ['pluck', 'sum', 'groupBy', 'keyBy', 'sortBy']) {
    expect(reads(() => (rows as any)[method]('id'))).toEqual([1, 2, 3]);
  }
});

it('shares no array between a result, its source and the caller', () => {
  const rows = [{ id: 1 }, { id: 1 }];
  const source = listOf(rows);
  const results = [source.where('id', 1), source.whereIn('id', [1]), source.pluck('id'), source.uniqueStrict()];
  for (const result of results) (result as any).push(0).all().pop();
  rows.pop();
  expect([source, ...results].map((list) => list.count())).toEqual([2, 3, 3, 3, 3]);
});

// This comes last, as it uses up the slots.
it('reads more names than there are slots, and than are remembered, each often enough to earn one', () => {
  const names = Array.from({ length: 1010 }, (_, i) => `field${i}`);
  const row = Object.fromEntries(names.map((name, i) => [name, i]));
  const rows = listOf(new Array(1001).fill(row));
  expect(names.map((name) => rows.sum(name) / 1001)).toEqual([...names.keys()]);
});
