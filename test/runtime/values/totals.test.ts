import { collect, InvalidArgumentError, LazyCollection, listOf, UnexpectedValueError } from 'list-collection';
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

  it.each(['1,200.50', '1 200', '1.200.000', '2024-01-05', '12:30', '0x10', '1_000', '3 of 4', '1e3e4', 'abc', ''])(
    'refuses %j',
    (text) => {
      for (const method of ['sum', 'avg', 'median']) {
        const error = new UnexpectedValueError(`Expected a number, but found ${JSON.stringify(text)}.`);
        expect(() => make([text, '300'])[method]()).toThrow(error);
      }
    },
  );

  it.each([
    ['12px', 12],
    ['12em', 12],
    [' -1.5 kg', -1.5],
    ['.5%', 0.5],
    ['5.', 5],
    ['1e3m', 1000],
    ['Infinity', Infinity],
  ])('reads %j as %d', (text, number) => {
    expect(make([text]).sum()).toBe(number);
  });

  it('rounds a total, and for an average does so before it divides', () => {
    const prices = make([{ price: 10.1 }, { price: 20.2 }]);
    expect(prices.sum('price')).toBe(30.299999999999997);
    expect(prices.sum('price', { significantDigits: 12 })).toBe(30.3);
    expect(make([1, 1, 12]).avg(null, { significantDigits: 1 })).toBe(10 / 3);
  });

  it.each([[12], [{ digits: 2 }], ...[0, 101, 1.5, '12', NaN].map((significantDigits) => [{ significantDigits }])])(
    'refuses the options %o, even with no items',
    (options) => {
      expect(() => make([]).sum(null, options)).toThrow(InvalidArgumentError);
      expect(() => make([]).average(null, options)).toThrow(InvalidArgumentError);
    },
  );
});
