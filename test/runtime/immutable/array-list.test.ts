import { describe, expect, it, vi } from 'vitest';
import { reactive } from 'vue';
import {
  ArrayList,
  InvalidArgumentError,
  NoSuchElementError,
  Option,
  UnsupportedTraversalError,
} from 'list-collection';

const list = ArrayList.with([6, 2, 9, 2, 5]);
const empty = ArrayList.empty<number>();
const of = <T>(...items: T[]) => ArrayList.with(items);
const isEven = (n: number) => n % 2 === 0;
const minus = (a: number, b: number) => a - b;

describe('ArrayList', () => {
  it('shares nothing that a caller can change', () => {
    const source = [1, 2];
    const made = ArrayList.with(source);
    source.push(3);
    made.toNative().push(4);
    made.sort((a, b) => b - a);
    made.reverse();
    made.appended(5);
    expect(made.toNative()).toEqual([1, 2]);
    expect(Object.isFrozen(made)).toBe(true);
  });

  it('is made from any iterable, and refuses the rest', () => {
    expect(ArrayList.with([])).toStrictEqual(empty);
    expect(ArrayList.with(new Set('aba'))).toStrictEqual(of('a', 'b'));
    expect(ArrayList.with(Option.some(1))).toStrictEqual(of(1));
    expect(() => ArrayList.with(5 as any)).toThrow('The items must be an array or another iterable, but got 5.');
    expect(() => list.flatMap((() => null) as any)).toThrow(InvalidArgumentError);
  });

  it('reads by index', () => {
    expect([list.get(0), list.get(4), list.getOption(2)]).toEqual([6, 5, Option.some(9)]);
    expect(of(undefined).getOption(0).isSome()).toBe(true);
  });

  it.each([-1, 5, 1.5, NaN, 'length' as any])('has nothing at index %s', (index) => {
    expect(() => list.get(index)).toThrow(NoSuchElementError);
    expect(list.getOption(index)).toBe(Option.none());
  });

  it('knows its length', () => {
    expect([list.getLength(), list.isEmpty(), list.nonEmpty()]).toEqual([5, false, true]);
    expect([empty.getLength(), empty.isEmpty(), empty.nonEmpty()]).toEqual([0, true, false]);
  });

  it('has a head and a tail', () => {
    const tail = of(2, 9, 2, 5);
    expect([list.head(), list.headOption(), list.tail()]).toEqual([6, Option.some(6), tail]);
    expect(list.deconstruct()).toEqual([6, tail]);
    expect(list.deconstructOption()).toEqual([Option.some(6), tail]);
    expect(() => empty.head()).toThrow(NoSuchElementError);
    expect(() => empty.deconstruct()).toThrow(NoSuchElementError);
    expect([empty.headOption(), empty.tail()]).toEqual([Option.none(), empty]);
    expect(empty.deconstructOption()).toEqual([Option.none(), empty]);
  });

  it('adds at either end, without opening arrays', () => {
    expect(of([1]).prepended([0]).appended([2])).toEqual(of([0], [1], [2]));
    expect([of(1).concat(of(2, 3)), of(2, 3).concat(of(1))]).toEqual([of(1, 2, 3), of(2, 3, 1)]);
  });

  it.each([
    [2, [6, 2], [9, 2, 5], [2, 5], [6, 2, 9]],
    [0, [], [6, 2, 9, 2, 5], [], [6, 2, 9, 2, 5]],
    [-2, [], [6, 2, 9, 2, 5], [], [6, 2, 9, 2, 5]],
    [7, [6, 2, 9, 2, 5], [], [6, 2, 9, 2, 5], []],
    [Infinity, [6, 2, 9, 2, 5], [], [6, 2, 9, 2, 5], []],
  ])('takes and drops %s', (n, take, drop, takeRight, dropRight) => {
    const parts = [list.take(n), list.drop(n), list.takeRight(n), list.dropRight(n), ...list.splitAt(n)];
    expect(parts.map((part) => part.toNative())).toEqual([take, drop, takeRight, dropRight, take, drop]);
  });

  it('slices from one index up to another', () => {
    expect([list.slice(1, 3), list.slice(-4, 1), list.slice(3, 1), list.slice(1, -1)]).toEqual([
      of(2, 9),
      of(6),
      empty,
      empty,
    ]);
    expect([list.takeWhile(isEven), list.takeWhile(() => true)]).toEqual([of(6, 2), list]);
    expect(() => list.take(NaN)).toThrow(InvalidArgumentError);
  });

  it('removes repeats strictly, or by a comparer that gives true or 0', () => {
    expect(of<unknown>(1, '1', 1, NaN, NaN, [], []).unique()).toEqual(of<unknown>(1, '1', NaN, [], []));
    expect(list.unique((a, b) => a % 2 === b % 2)).toEqual(of(6, 9));
    expect(list.unique((a, b) => (a % 3) - (b % 3))).toEqual(of(6, 2));
  });

  it('finds indexes, from a start', () => {
    expect([list.indexOf(2), list.indexOf(2, 2), list.indexOf(2, 4), list.indexOf(7), list.indexOf(6, -1)]).toEqual([
      1, 3, -1, -1, 0,
    ]);
    expect([list.indexWhere(isEven), list.indexWhere(isEven, 2), list.indexWhere((n) => n > 9)]).toEqual([0, 3, -1]);
  });

  it('sorts stably, and reverses', () => {
    expect(of('bb', 'c', 'aa', 'a').sort((a, b) => a.length - b.length)).toEqual(of('c', 'a', 'bb', 'aa'));
    expect(of(10, undefined, 9).sort()).toEqual(of(undefined, 9, 10));
    expect(list.reverse()).toEqual(of(5, 2, 9, 2, 6));
  });

  it('has the iterative methods', () => {
    expect([list.count(isEven), list.exists(isEven), list.forAll(isEven)]).toEqual([3, true, false]);
    expect([empty.count(isEven), empty.exists(isEven), empty.forAll(isEven)]).toEqual([0, false, true]);
    expect([list.filter(isEven), list.filterNot(isEven)]).toEqual([of(6, 2, 2), of(9, 5)]);
    expect(of('10', '10').map(parseInt)).toEqual(of(10, 10));
    expect(of(1, 2).flatMap((n) => of([n], [-n]))).toEqual(of([1], [-1], [2], [-2]));
    const callback = vi.fn();
    of(1, 2).forEach(callback);
    expect(callback.mock.calls).toEqual([[1], [2]]);
  });

  it('folds and reduces from either side', () => {
    const numbers = of(20, 7, 1);
    expect([numbers.foldLeft(100, minus), numbers.foldRight(100, minus)]).toEqual([72, -86]);
    expect([numbers.reduceLeft(minus), numbers.reduceRight(minus)]).toEqual([12, 14]);
    expect([numbers.reduceLeftOption(minus).get(), numbers.reduceRightOption(minus).get()]).toEqual([12, 14]);
    expect([empty.reduceLeftOption(minus), empty.reduceRightOption(minus)]).toEqual([Option.none(), Option.none()]);
    expect(() => empty.reduceLeft(minus)).toThrow(UnsupportedTraversalError);
    expect(() => empty.reduceRight(minus)).toThrow(UnsupportedTraversalError);
  });

  it('works with JSON, Vue and a million items', () => {
    expect(JSON.stringify(of(of(1), of(2)))).toBe('[[1],[2]]');
    expect(reactive({ list }).list.tail().head()).toBe(2);
    const big = ArrayList.with(Array.from({ length: 1e6 }, (_, i) => i));
    expect(
      of(0)
        .flatMap(() => big)
        .concat(big)
        .foldRight(0, (_, count) => count + 1),
    ).toBe(2e6);
  });
});
