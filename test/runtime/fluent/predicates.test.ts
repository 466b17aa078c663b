import { describe, expect, it } from 'vitest';
import { ArrayList, collect, get, InvalidArgumentError, is, listOf, Option, Predicates, size } from 'list-collection';
import { Harbour, ships } from './ships';

const untyped = is as any;

describe('is', () => {
  it('is Predicates', () => expect(is).toBe(Predicates));

  it.each([
    ['eq', 3, [3, '3'], [4, null]],
    ['eq', [1, 2], [[1, 2]], [[2, 1]]],
    ['notEq', 3, [4], [3, '3']],
    ['identical', 3, [3], ['3']],
    ['notIdentical', 3, ['3'], [3]],
    ['gt', 3, [4, '10'], [3, null, NaN]],
    ['gte', 3, [3, 4], [2]],
    ['lt', new Date(5), [new Date(4)], [new Date(5)]],
    ['lte', 'b', ['a', 'b'], ['c']],
    ['in', new Set([1, 2]), [1, '2'], [3]],
    ['notIn', [1, 2], [3], [1]],
    ['contains', 'ea', ['tea', ['ea'], new Set(['ea'])], ['toe', ['tea'], null, 5]],
  ])('%s(%j) tests an item, a path or a function of it', (name, operand, passing, failing) => {
    const values = [...passing, ...failing];
    const expected = values.map((_, i) => i < passing.length);
    expect(values.map(untyped[name](operand))).toEqual(expected);
    expect(values.map((b) => ({ a: { b } })).map(untyped[name]('a.b', operand))).toEqual(expected);
    expect(values.map((b) => [b]).map(untyped[name](([b]: unknown[]) => b, operand))).toEqual(expected);
  });

  it.each([
    ['null', [null, undefined], [0, '']],
    ['notNull', [0, false], [null, undefined]],
    ['true', [true], [1, 'true']],
    ['false', [false], [0, null]],
    ['blank', ['', 0, null, false, [], {}], ['0', ' ', [0]]],
    ['notBlank', ['a', [0]], ['', []]],
  ])('%s tests an item or a path', (name, passing, failing) => {
    const values = [...passing, ...failing];
    const expected = values.map((_, i) => i < passing.length);
    expect(values.map(untyped[name]())).toEqual(expected);
    expect(values.map((a) => ({ a })).map(untyped[name]('a'))).toEqual(expected);
  });

  it('combines predicates and evaluated values', () => {
    const kept = (predicate: (n: number, key: number) => boolean) => [1, 2, 3].filter(predicate);
    expect([
      kept(is.not(is.eq(2))),
      kept(is.allTrue(is.gt(1), is.lt(3))),
      kept(is.anyTrue(is.eq(1), is.eq(3))),
    ]).toEqual([[1, 3], [2], [1, 3]]);
    expect([kept(is.allTrue(false, is.eq(2))), kept(is.anyTrue(true, is.eq(2)))]).toEqual([[], [1, 2, 3]]);
    expect(kept(is.not((_, key) => key === 0))).toEqual([2, 3]);
  });

  it('works in the collections', () => {
    expect(
      listOf(ships)
        .filter(is.lt(size.of('crew'), 2))
        .pluck('name')
        .all(),
    ).toEqual(['Skua', 'Auk']);
    expect(collect(ships).filter(is.null('home')).keys().all()).toEqual([1]);
    expect(ArrayList.with(ships).count(is.eq('flag', 'NO'))).toBe(2);
  });

  it('refuses bad arguments', () => {
    for (const make of [() => untyped.eq(), () => untyped.in('flag'), () => untyped.not(true)])
      expect(make).toThrow(InvalidArgumentError);
  });
});

describe('get and size', () => {
  it('get.value reads paths and getters', () => {
    expect(ships.map(get.value('home.port'))).toEqual(['Bergen', null, 'Molde']);
    const stop = { harbour: new Harbour('Leith') };
    expect([get.value('harbour.twin.name')(stop), get.value('harbour.open')(stop)]).toEqual(['New Leith', true]);
    expect([stop].filter(is.eq('harbour.name', 'Leith'))).toEqual([stop]);
  });

  it('get.value does not call a stored function', () => {
    expect(get.value('run')({ run: Math.random })).toBe(Math.random);
  });

  it('get.option makes null empty, where map would hold it', () => {
    const find = (name: string) => ships.find((ship) => ship.name === name);
    const portOf = (name: string) => Option.fromValue(name).flatMap(get.option(find)).flatMap(get.option('home.port'));
    expect(['Auk', 'Skua', 'Gull'].map(portOf)).toEqual([Option.some('Molde'), Option.none(), Option.none()]);
    expect(Option.some(ships[1]).map(get.value('home.port'))).toEqual(Option.some(null));
    expect(Option.some({ n: 0 }).flatMap(get.option('n', 0))).toBe(Option.none());
  });

  it('size.of counts any container', () => {
    expect([[1], 'ab', { a: 1 }, new Map([[{}, 1]]), collect([1, 2]), null].map(size.of())).toEqual([1, 2, 1, 1, 2, 0]);
    expect(() => size.of()(5 as any)).toThrow(InvalidArgumentError);
  });
});
