import { describe, expect, it, vi } from 'vitest';
import { reactive } from 'vue';
import {
  None,
  NoneValueError,
  NoSuchElementError,
  Option,
  Optional,
  Some,
  UnsupportedTraversalError,
} from 'list-collection';

const seven = Option.some(7);
const nothing = Option.none<number>();
const isOdd = (n: number) => n % 2 === 1;
const isEven = (n: number) => n % 2 === 0;

describe('making an Option', () => {
  it('has one type under every name', () => {
    expect(Optional).toBe(Option);
    expect(new Some(7)).toStrictEqual(seven);
    expect([seven instanceof Some, seven instanceof None, seven instanceof Option]).toEqual([true, false, true]);
    expect([nothing instanceof Some, nothing instanceof None, nothing instanceof Option]).toEqual([false, true, true]);
    expect([null, 7, {}, Option].some((value) => value instanceof Option)).toBe(false);
  });

  it('has one None', () => {
    for (const none of [new None(), Option.create(null), seven.filter(isEven), nothing.map(String)]) {
      expect(none).toBe(Option.none());
    }
  });

  it.each([null, undefined, false, 0, '', NaN])('some(%s) is not empty', (value) => {
    expect(Option.some(value).nonEmpty()).toBe(true);
    expect(Option.some(value).getOrElse('default')).toBe(value);
  });

  it('create takes only null and undefined for empty by default', () => {
    const lengths = [null, undefined, 0, '', false].map((value) => Option.create(value).getLength());
    expect(lengths).toEqual([0, 0, 1, 1, 1]);
  });

  it('create takes another empty value, compared strictly', () => {
    expect(Option.create(-1, -1)).toBe(nothing);
    expect(Option.create(NaN, NaN)).toBe(nothing);
    expect(Option.create('0', 0).get()).toBe('0');
    expect(Option.create(null, 0).get()).toBe(null);
  });

  it('create returns an Option as it is, and calls a function', () => {
    expect(Option.create(seven)).toBe(seven);
    expect(Option.create(() => seven)).toBe(seven);
    expect(Option.create(() => 3).get()).toBe(3);
    expect(Option.create(() => null)).toBe(nothing);
  });

  it('create is empty when an empty function gives a falsy result', () => {
    expect(Option.create(4, isOdd)).toBe(nothing);
    expect(Option.create(() => 5, isOdd).get()).toBe(5);
  });

  it('fromValue, fromArrayValue and fromIterable', () => {
    expect(Option.fromValue(null)).toBe(nothing);
    expect(Option.fromValue(false, false)).toBe(nothing);
    expect(Option.fromValue(seven).get()).toBe(seven);
    expect(Option.fromArrayValue(['a'], 0).get()).toBe('a');
    expect(Option.fromArrayValue(['a'], 1)).toBe(nothing);
    expect(Option.fromArrayValue(12).get()).toBe(12);
    expect(Option.fromIterable([null]).get()).toBe(null);
    expect(Option.fromIterable([])).toBe(nothing);
  });

  it('never calls a function that it holds', () => {
    const held = vi.fn();
    for (const option of [
      Option.some(held),
      Option.fromValue(held),
      seven.map(() => held),
      Option.some({ held }).prop('held'),
    ]) {
      expect([option.get(), option.getOrElse(1), option.orElse(1).get()]).toEqual([held, held, held]);
    }
    expect(nothing.unwrapOr(held)).toBe(held);
    expect(held).not.toHaveBeenCalled();
  });
});

describe('reading an Option', () => {
  it('tells whether it has a value', () => {
    const answers = (o: Option<number>) => [
      o.isSome(),
      o.isDefined(),
      o.nonEmpty(),
      o.isNone(),
      o.isEmpty(),
      o.getLength(),
    ];
    expect(answers(seven)).toEqual([true, true, true, false, false, 1]);
    expect(answers(nothing)).toEqual([false, false, false, true, true, 0]);
    expect([seven.count(isOdd), seven.count(isEven), nothing.count(isOdd), seven.count()]).toEqual([1, 0, 0, 1]);
  });

  it('get and unwrap throw on None', () => {
    expect([seven.get(), seven.unwrap()]).toEqual([7, 7]);
    expect(() => nothing.get()).toThrow(NoSuchElementError);
    expect(() => nothing.unwrap()).toThrow(NoneValueError);
    expect(() => nothing.get()).toThrow(expect.objectContaining({ name: 'NoSuchElementError' }));
  });

  it('gives defaults', () => {
    const defaults = (o: Option<number>) => [
      o.getOrElse(1),
      o.getOrElse(() => 2),
      o.unwrapOr(3),
      o.getOrCall(() => 4),
      o.getOrNull(),
    ];
    expect(defaults(seven)).toEqual([7, 7, 7, 7, 7]);
    expect(defaults(nothing)).toEqual([1, 2, 3, 4, null]);
  });

  it('getOrThrow throws the error given', () => {
    const error = new RangeError('sold out');
    expect(seven.getOrThrow(error)).toBe(7);
    expect(() => nothing.getOrThrow(error)).toThrow(error);
    expect(() => nothing.getOrThrow(() => error)).toThrow(error);
  });

  it('orElse takes a value, an Option or a function, and stops at the first value', () => {
    expect([seven.orElse(1), nothing.orElse(7), nothing.orElse(seven)]).toEqual([seven, seven, seven]);
    const [cache, disk, network, last] = [vi.fn(() => null), vi.fn(() => 'disk'), vi.fn(), vi.fn()];
    expect(nothing.orElse(cache).orElse(disk).orElse(network).getOrElse(last)).toBe('disk');
    expect([cache, disk, network, last].map((source) => source.mock.calls.length)).toEqual([1, 1, 0, 0]);
  });

  it('prints as its value or as nothing', () => {
    expect([`${seven}`, `${nothing}`, `${Option.some(null)}`, `${Option.some(0)}`]).toEqual(['7', '', '', '0']);
    expect(JSON.stringify({ a: seven, b: nothing, c: Option.some(new Date(0)), d: Option.some(seven) })).toBe(
      '{"a":7,"b":null,"c":"1970-01-01T00:00:00.000Z","d":7}',
    );
  });

  it('works inside Vue state', () => {
    const state = reactive({ some: Option.some({ n: 1 }), none: nothing });
    expect([state.some.prop('n').get(), state.none.isNone()]).toEqual([1, true]);
  });
});

describe('an Option as a collection of at most one', () => {
  it('iterates', () => {
    expect([[...seven], [...nothing], seven.toArray()]).toEqual([[7], [], [7]]);
  });

  it.each(['each', 'forEach', 'ifSet'] as const)('%s runs only with a value', (method) => {
    const callback = vi.fn();
    expect(seven[method](callback)).toBe(seven);
    expect(nothing[method](callback)).toBe(nothing);
    expect(callback.mock.calls).toEqual([[7]]);
  });

  it('ifEmpty runs only without one', () => {
    const callback = vi.fn();
    seven.ifEmpty(callback);
    expect(callback).not.toHaveBeenCalled();
    nothing.ifEmpty(callback);
    expect(callback.mock.calls).toEqual([[]]);
  });

  it('map wraps any result, and flatMap does not', () => {
    expect(seven.map(() => null).get()).toBe(null);
    expect(seven.map(() => nothing).get()).toBe(nothing);
    expect(seven.flatMap(() => nothing)).toBe(nothing);
    expect(seven.flatMap((n) => Option.some(n + 1)).get()).toBe(8);
    expect(() => seven.flatMap((() => 8) as any)).toThrow(/must be an Option.*got 8/);
  });

  it('filters and tests', () => {
    expect(seven.filter(isOdd)).toBe(seven);
    expect([seven.filterNot(isEven), seven.filterNot(isOdd), nothing.filterNot(isOdd)]).toEqual([
      seven,
      nothing,
      nothing,
    ]);
    expect([seven.exists(isOdd), seven.exists(isEven), nothing.exists(isOdd)]).toEqual([true, false, false]);
    expect([seven.forAll(isOdd), seven.forAll(isEven), nothing.forAll(isOdd)]).toEqual([true, false, true]);
  });

  it('folds and reduces', () => {
    const minus = vi.fn((a: number, b: number) => a - b);
    expect([seven.reduceLeft(minus), seven.reduceRight(minus)]).toEqual([7, 7]);
    expect(() => nothing.reduceLeft(minus)).toThrow(UnsupportedTraversalError);
    expect(() => nothing.reduceRight(minus)).toThrow(UnsupportedTraversalError);
    expect(seven.reduceLeftOption(minus)).toBe(seven);
    expect(nothing.reduceRightOption(minus)).toBe(nothing);
    expect([nothing.foldLeft(10, minus), nothing.foldRight(10, minus)]).toEqual([10, 10]);
    expect(minus).not.toHaveBeenCalled();
    expect([seven.foldLeft(10, minus), seven.foldRight(10, minus)]).toEqual([3, -3]);
  });
});

describe('null-safe access', () => {
  type Order = { ship: { port: string | null; crates: number[] } | null };
  const order = (ship: Order['ship']) => Option.create<Order>({ ship });

  it('reads properties, indexes and paths', () => {
    const full = order({ port: 'Oslo', crates: [0] });
    expect(full.prop('ship').prop('port').get()).toBe('Oslo');
    expect(full.prop('ship.crates.0').get()).toBe(0);
    expect(full.has('ship.crates.0')).toBe(true);
    expect(
      Option.some(new Map([['a', 1]]))
        .prop('a')
        .get(),
    ).toBe(1);
  });

  it('is empty where any step is null or missing', () => {
    for (const option of [order(null), order({ port: null, crates: [] }), Option.none<Order>(), Option.some<any>(5)]) {
      expect(option.prop('ship.port')).toBe(nothing);
      expect(option.has('ship.port')).toBe(false);
    }
    expect(Option.some<any>({}).prop('constructor')).toBe(nothing);
  });
});
