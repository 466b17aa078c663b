import { describe, expect, it, vi } from 'vitest';
import { FluentComposer, FluentTraversable, func, get, InvalidArgumentError, is, Option, size } from 'list-collection';
import { ships, type Ship } from './ships';

const { from } = FluentTraversable;
const numbers = from([5, 12, 8, 12]);
const none = from([] as number[]);

describe('FluentTraversable', () => {
  it('reads arrays, objects, Maps and generators, and refuses the rest', () => {
    expect([from({ a: 1 }), from(new Map([['a', 1]])), from(from({ a: 1 }))].map((f) => [...f.entries()])).toEqual(
      Array(3).fill([['a', 1]]),
    );
    const once = from([1, 2].values());
    expect([[...once], once.size()]).toEqual([[1, 2], 2]);
    for (const input of [null, 5, 'abc', new Date()]) expect(() => from(input as any)).toThrow(InvalidArgumentError);
  });

  it('chains filters and maps over nested data', () => {
    const radios = from(ships)
      .filter(is.lt('built', 2010))
      .flatMap(get.value('crew'))
      .filter(is.true('licensed'))
      .map(get.value('radio'))
      .filter(is.notNull());
    expect(radios.toArray()).toEqual(['LA1']);
  });

  it('keeps keys for toMap, and drops them for toArray', () => {
    const big = numbers.filter(is.gt(6));
    expect([big.toArray(), [...big.toMap().keys()], JSON.stringify(big)]).toEqual([
      [12, 8, 12],
      [1, 2, 3],
      '{"1":12,"2":8,"3":12}',
    ]);
    expect(numbers.toArray()).toEqual([5, 12, 8, 12]);
  });

  it('gives callbacks the key, unless func.unary hides it', () => {
    expect(
      from({ x: 'X' })
        .map((value, key) => value + key)
        .toMap(),
    ).toEqual(new Map([['x', 'Xx']]));
    expect(from(['11', '11', '11']).map(func.unary(parseInt)).toArray()).toEqual([11, 11, 11]);
    const visit = vi.fn();
    from({ x: 1 }).each(visit);
    expect(visit.mock.calls).toEqual([[1, 'x']]);
  });

  it('groups, indexes and partitions', () => {
    const [tern, skua, auk] = ships;
    expect([...from(ships).groupBy(get.value('flag')).toMap()]).toEqual([
      ['NO', [tern, auk]],
      ['IS', [skua]],
    ]);
    expect([...from(ships).indexBy(get.value('flag')).toMap()]).toEqual([
      ['NO', auk],
      ['IS', skua],
    ]);
    expect(numbers.partition(is.gt(6)).toArray()).toEqual([[12, 8, 12], [5]]);
    expect(none.partition(is.gt(6)).toArray()).toEqual([[], []]);
  });

  it('orders stably in both directions', () => {
    const names = (direction?: 'DESC') =>
      from(ships).orderBy(get.value('flag'), direction).map(get.value('name')).join(' ');
    expect([names(), names('DESC')]).toEqual(['Skua Tern Auk', 'Tern Auk Skua']);
    expect([
      numbers.order().join(','),
      numbers
        .order((a, b) => b - a)
        .keys()
        .join(','),
    ]).toEqual(['5,8,12,12', '1,3,2,0']);
    expect(() => numbers.orderBy(Number, 'down' as any)).toThrow(InvalidArgumentError);
  });

  it('cuts, adds and compares', () => {
    expect(
      [numbers.skip(1).limit(2), numbers.unique(), numbers.intersection([8, 5]), numbers.difference(new Set([12]))].map(
        (f) => f.toArray(),
      ),
    ).toEqual([
      [12, 8],
      [5, 12, 8],
      [5, 8],
      [5, 8],
    ]);
    expect(none.append(1).merge([2]).toArray()).toEqual([1, 2]);
    expect(
      from([[[1]], new Set([[2]])])
        .flatten()
        .toArray(),
    ).toEqual([[1], [2]]);
    expect(() => numbers.flatten()).toThrow('The items must be an iterable or a plain object, but got 5.');
    expect(() => numbers.limit(-1)).toThrow(InvalidArgumentError);
  });

  it('matches', () => {
    const answers = (f: typeof numbers, n: number) => [
      f.allMatch(is.gt(n)),
      f.anyMatch(is.gt(n)),
      f.noneMatch(is.gt(n)),
    ];
    expect([answers(numbers, 0), answers(numbers, 6), answers(numbers, 20), answers(none, 0)]).toEqual([
      [true, true, false],
      [false, true, false],
      [false, false, true],
      [true, false, true],
    ]);
  });

  it('gives Options for what may be absent', () => {
    const options = (f: typeof numbers) => [
      f.first(),
      f.last(),
      f.get(2),
      f.firstMatch(is.gt(6)),
      f.max(),
      f.min(),
      f.maxBy((n) => n % 4),
      f.minBy((n) => n % 4),
      f.max((a, b) => b - a),
      f.reduce((a, b) => a - b),
    ];
    expect(options(numbers)).toEqual([5, 12, 8, 12, 12, 5, 5, 12, 5, -27].map(Option.some));
    expect(options(none)).toEqual(Array(10).fill(Option.none()));
    expect(from([null]).first()).toEqual(Option.some(null));
    expect(none.reduceFromIdentity(1, (a, b) => a * b)).toBe(1);
  });

  it('goes on through an Option', () => {
    const report = (port: string) =>
      from(ships).firstMatch(is.eq('home.port', port)).map(get.value('name')).orElse(Option.fromValue('no ship')).get();
    expect([report('Molde'), report('Hull')]).toEqual(['Auk', 'no ship']);
  });
});

describe('FluentComposer', () => {
  it('is a reusable function that chains through an Option', () => {
    const log: string[] = [];
    const logLeastOdd = FluentComposer.forArray<number>()
      .filter((n) => n % 2 === 1)
      .min()
      .map((n) => `least: ${n}`)
      .orElse(Option.fromValue('none'))
      .map((line) => log.push(line));
    logLeastOdd([9, 2, 3]);
    logLeastOdd(new Set([2]));
    expect(log).toEqual(['least: 3', 'none']);
  });

  it('is immutable, and keeps nothing between calls', () => {
    const base = FluentComposer.forArray<number>().unique().merge([0].values());
    const [highest, count] = [base.max().getOrElse(-1), base.size()];
    expect([highest([3, 3, 7]), count([3, 3, 7]), count([3, 3, 7]), base([3, 3]).toArray()]).toEqual([7, 3, 3, [3, 0]]);
  });

  it('takes an array, varargs or one value', () => {
    expect(FluentComposer.forArray<number>().keys().toArray()({ a: 1 })).toEqual(['a']);
    expect(FluentComposer.forVarargs<number>().toArray()(1, 2, 3)).toEqual([1, 2, 3]);
    expect(FluentComposer.forValue<number[]>().toArray()([1], 'ignored')).toEqual([[1]]);
  });

  it('is an ordinary function', () => {
    const first = FluentComposer.forVarargs<number>().first();
    expect([first.apply(null, [4, 5]).get(), first.bind(null, 6)().get(), first instanceof Function]).toEqual([
      4,
      6,
      true,
    ]);
    expect(String(first)).toContain('=>');
  });

  it('serves as a mapping function after groupBy', () => {
    const percentModern = FluentComposer.forArray<Ship>()
      .partition(is.gte('built', 2000))
      .map(size.of())
      .collect(([modern, old]) => (modern / (modern + old)) * 100);
    expect([...from(ships).groupBy(get.value('flag')).map(percentModern).toMap()]).toEqual([
      ['NO', 50],
      ['IS', 100],
    ]);
  });

  it('serves as a predicate', () => {
    const allLicensed = FluentComposer.forValue<Ship>().flatMap(get.value('crew')).allMatch(is.true('licensed'));
    expect(from(ships).filter(allLicensed).map(get.value('name')).toArray()).toEqual(['Tern', 'Auk']);
  });

  it('refuses a bad argument where it is written', () => {
    expect(() => FluentComposer.forArray().map('trim' as any)).toThrow(
      'The callback must be a function, but got "trim".',
    );
  });
});
