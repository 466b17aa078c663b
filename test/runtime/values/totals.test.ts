import {
  collect,
  FluentTraversable,
  InvalidArgumentError,
  LazyCollection,
  listOf,
  UnexpectedValueError,
} from 'list-collection';
import { describe, expect, it } from 'vitest';

describe.each([
  ['a list', (items: unknown[]): any => listOf(items)],
  ['a collection', (items: unknown[]): any => collect(items)],
  ['a lazy collection', (items: unknown[]): any => LazyCollection.make(items)],
])('%s', (_, make) => {
  const HUGE = 9007199254740993n;

  it('adds bigints exactly, as items, by path and by callback', () => {
    expect(make([HUGE, null, 2n]).sum()).toBe(9007199254740995n);
    expect(make([{ n: HUGE }, {}, { n: 2n }]).sum('n')).toBe(9007199254740995n);
    expect(make([HUGE, 2]).sum((n: number) => BigInt(n), { significantDigits: 3 })).toBe(9007199254740995n);
  });

  it('gives a number for bigints among numbers, and for no values', () => {
    expect([make([1n, 0.5]).sum(), make([0.5, 1n]).sum(), make([]).sum()]).toEqual([1.5, 1.5, 0]);
  });

  it('averages the exact total of bigints, and compares them exactly', () => {
    expect(make([HUGE, 1n - HUGE]).avg()).toBe(0.5);
    expect(make([1n, 2n]).median()).toBe(1.5);
    const close = make([HUGE - 1n, HUGE, HUGE]);
    expect([close.min(), close.max(), close.mode()]).toEqual([HUGE - 1n, HUGE, [HUGE]]);
  });

  it.each([
    '1,200.50',
    '1 200',
    '1.200.000',
    '2024-01-05',
    '12:30',
    '0x10',
    '1_000',
    '1 200,50',
    '1\u202f200',
    "1'200",
    '1/2',
    '1e3e4',
    'abc',
  ])('refuses %j', (text) => {
    for (const method of ['sum', 'avg', 'median']) {
      const error = new UnexpectedValueError(`Expected a number, but found ${JSON.stringify(text)}.`);
      expect(() => make([text, '300'])[method]()).toThrow(error);
    }
  });

  it.each([
    ['12px', 12],
    ['12em', 12],
    ['12 m2', 12],
    ['12m2', 12],
    ['0.5 \u043c3', 0.5],
    ['3 of 4', 3],
    ['5 (2 left)', 5],
    [' -1.5 kg', -1.5],
    ['.5%', 0.5],
    ['5.', 5],
    ['1e3m', 1000],
    ['Infinity', Infinity],
  ])('reads %j as %d', (text, number) => {
    expect(make([text]).sum()).toBe(number);
  });

  it('skips blank text as it skips null', () => {
    const fields = make(['2', '', ' \t', null, '4']);
    expect([fields.sum(), fields.avg(), fields.median()]).toEqual([6, 3, 3]);
    const rows = make([{ n: '' }, { n: '1.50' }]);
    expect([rows.sum('n'), rows.avg('n'), rows.median((row: any) => row.n)]).toEqual([1.5, 1.5, 1.5]);
    expect([make(['']).sum(), make(['']).avg(), make(['']).median(), make([1n, '']).sum()]).toEqual([
      0,
      null,
      null,
      1n,
    ]);
  });

  it.each([
    [['100.00', '19.90', '5.10'], '5.10', '100.00'],
    [['-2.5', null, '-10', 3, '1e1'], '-10', '1e1'],
    [['1.0', '1.00'], '1.0', '1.0'],
    [['9007199254740992', '9007199254740993'], '9007199254740992', '9007199254740993'],
    [['-9999999999999999', '-10000000000000000'], '-10000000000000000', '-9999999999999999'],
    [['9 kg', '10 kg'], '10 kg', '9 kg'],
    [['2024-10-01', '2024-09-30'], '2024-09-30', '2024-10-01'],
  ])('finds the least and the greatest of %j', (values, least, greatest) => {
    const rows = make(values.map((n) => ({ n })));
    expect([make(values).min(), make(values).max()]).toEqual([least, greatest]);
    expect([rows.min('n'), rows.max((row: any) => row.n)]).toEqual([least, greatest]);
  });

  it('goes on sorting and matching two numeric strings as text', () => {
    expect([...make(['5.10', '100.00']).sort()]).toEqual(['100.00', '5.10']);
    const rows = make([{ n: '100.00' }]);
    expect([rows.where('n', '>', '20').count(), rows.where('n', '>', 20).count()]).toEqual([0, 1]);
  });

  it.each([
    ['sum', [4, 6]],
    ['avg', [2, 3]],
    ['average', [2, 3]],
  ])('lets %s be the callback of map, which also gives it a key', (method, expected) => {
    const rows = make([
      { a: 1, b: 2 },
      { a: 3, b: 4 },
    ]);
    const total = rows[method].bind(rows);
    expect(['a', 'b'].map(total)).toEqual(expected);
    expect([...collect({ x: 'a', y: 'b' }).map(total)]).toEqual(expected);
  });

  it('rounds a total, and for an average does so before it divides', () => {
    const prices = make([{ price: 10.1 }, { price: 20.2 }]);
    expect(prices.sum('price')).toBe(30.299999999999997);
    expect(prices.sum('price', { significantDigits: 12 })).toBe(30.3);
    expect(make([1, 1, 12]).avg(null, { significantDigits: 1 })).toBe(10 / 3);
  });

  it.each([[[12]], [{ digits: 2 }], ...[0, 101, 1.5, '12', NaN].map((significantDigits) => [{ significantDigits }])])(
    'refuses the options %o, even with no items',
    (options) => {
      expect(() => make([]).sum(null, options)).toThrow(InvalidArgumentError);
      expect(() => make([]).average(null, options)).toThrow(InvalidArgumentError);
    },
  );
});

it('compares numeric strings as numbers in the min and max of a FluentTraversable', () => {
  const prices = FluentTraversable.from(['100.00', '19.90', '5.10']);
  expect([...prices.min(), ...prices.max()]).toEqual(['5.10', '100.00']);
});
