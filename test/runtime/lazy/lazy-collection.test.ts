import { afterEach, describe, expect, it, vi } from 'vitest';
import { reactive } from 'vue';
import {
  collect,
  Collection,
  InvalidArgumentError,
  ItemNotFoundError,
  LazyCollection,
  ListCollection,
  listOf,
  MultipleItemsFoundError,
  UnexpectedValueError,
} from 'list-collection';

/** An endless 1, 2, 3…, which records how far it was read and how many passes are open. */
function counter() {
  const state = { reads: 0, open: 0 };
  const lazy = LazyCollection.make(function* () {
    state.open++;
    try {
      for (let n = 1; ; n++) {
        if (++state.reads > 1000) throw new Error('Read without end.');
        yield n;
      }
    } finally {
      state.open--;
    }
  });
  return { state, lazy };
}

afterEach(() => vi.useRealTimers());

describe('an endless source', () => {
  it.each<[string, (lazy: any) => unknown, unknown, number]>([
    ['take', (l) => l.take(3).all(), [1, 2, 3], 3],
    ['take(0)', (l) => l.take(0).all(), [], 0],
    ['slice', (l) => l.slice(2, 2).all(), { 2: 3, 3: 4 }, 4],
    ['forPage', (l) => l.forPage(2, 2).sum(), 7, 4],
    ['takeWhile', (l) => l.takeWhile((n: number) => n < 3).all(), [1, 2], 3],
    ['takeUntil', (l) => l.takeUntil(3).all(), [1, 2], 3],
    ['skipUntil', (l) => l.skipUntil(3).first(), 3, 3],
    [
      'filter and map',
      (l) =>
        l
          .filter((n: number) => n > 2)
          .map(String)
          .first(),
      '3',
      3,
    ],
    ['where', (l) => l.where(null, '>', 3).first(), 4, 4],
    ['nth', (l) => l.nth(3).take(2).all(), [1, 4], 4],
    [
      'unique',
      (l) =>
        l
          .unique((n: number) => n >> 1)
          .take(3)
          .sum(),
      7,
      4,
    ],
    ['diff', (l) => l.diff([1, 2]).first(), 3, 3],
    ['only', (l) => l.only(2, 0).all(), { 0: 1, 2: 3 }, 3],
    ['has', (l) => l.has(1, 2), true, 3],
    ['hasAny', (l) => l.hasAny(7, 1), true, 2],
    ['get', (l) => l.get('2'), 3, 3],
    ['search', (l) => l.search('4'), 3, 4],
    ['before', (l) => l.before(4), 3, 4],
    ['after', (l) => l.after(4), 5, 5],
    ['contains', (l) => l.contains(2), true, 2],
    ['every', (l) => l.every((n: number) => n < 3), false, 3],
    ['isEmpty', (l) => l.isEmpty(), false, 1],
    ['hasSole', (l) => l.hasSole(), false, 2],
    ['hasMany', (l) => l.hasMany(), true, 2],
    ['firstOrFail', (l) => l.firstOrFail(), 1, 1],
    ['each', (l) => l.each((n: number) => n < 2) === l, true, 2],
    ['chunk', (l) => l.chunk(2).first().all(), [1, 2], 2],
    [
      'chunkWhile',
      (l) =>
        l
          .chunkWhile((n: number) => n !== 3)
          .first()
          .all(),
      [1, 2],
      3,
    ],
    ['sliding', (l) => l.sliding(2, 3).take(2).flatten().all(), [1, 2, 4, 5], 5],
    [
      'flatMap',
      (l) =>
        LazyCollection.make([0])
          .flatMap(() => l)
          .take(2)
          .all(),
      [1, 2],
      2,
    ],
    ['flatten', (l) => LazyCollection.make([l]).flatten().first(), 1, 1],
    ['concat', (l) => LazyCollection.make([0]).concat(l).take(2).all(), [0, 1], 1],
    ['zip', (l) => l.zip(l.skip(1)).first().all(), [1, 2], 3],
    ['combine', (l) => l.combine(l).take(1).all(), { 1: 1 }, 2],
    [
      'keyBy and flip',
      (l) =>
        l
          .keyBy((n: number) => `k${n}`)
          .flip()
          .first(),
      'k1',
      1,
    ],
    ['mapWithKeys', (l) => l.mapWithKeys((n: number) => ({ [`k${n}`]: n })).get('k2'), 2, 2],
    ['replace and pad', (l) => l.replace([9]).pad(50, 0).take(2).all(), [9, 2], 2],
    ['destructuring', ([a, b]) => a + b, 3, 2],
  ])('%s reads no more than it needs, and closes it', (_, run, expected, reads) => {
    const { state, lazy } = counter();
    expect(run(lazy)).toEqual(expected);
    expect(state).toEqual({ reads, open: 0 });
  });

  it('is not touched while a chain is built, even by methods that need every item', () => {
    const { state, lazy } = counter();
    lazy
      .map(Math.sqrt)
      .sort()
      .reverse()
      .groupBy(String)
      .countBy()
      .split(2)
      .merge([])
      .shuffle()
      .take(-1)
      .partition(Boolean);
    expect(state.reads).toBe(0);
  });

  it('is closed when a callback throws', () => {
    const { state, lazy } = counter();
    expect(() =>
      lazy
        .zip(lazy)
        .map(() => JSON.parse(''))
        .all(),
    ).toThrow(SyntaxError);
    expect(() => lazy.sole()).toThrow(MultipleItemsFoundError);
    expect(state.open).toBe(0);
  });
});

describe('sources', () => {
  it('runs a generator function afresh for each pass', () => {
    const firstTwo = counter().lazy.unique().skipUntil(1).take(2);
    expect([firstTwo.all(), firstTwo.all()]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  it('refuses a second pass over an iterator, wherever it was given', () => {
    const empty = LazyCollection.empty();
    for (const lazy of [LazyCollection.make([1].values()), empty.concat([1].values()), empty.merge([1].values())]) {
      expect(lazy.all()).toEqual([1]);
      expect(() => lazy.all()).toThrow(/only once/);
    }
  });

  it('copies what is in memory', () => {
    const list = listOf(1);
    const lazy = list.lazy();
    list.push(2);
    expect(lazy.all()).toEqual([1]);
  });

  it('takes keys from objects, Maps and pairs', () => {
    const map = new Map([['a', 1]]);
    for (const lazy of [
      LazyCollection.make({ a: 1 }),
      LazyCollection.make(() => map),
      LazyCollection.fromEntries(map),
      LazyCollection.fromJson('{"a":1}'),
      collect(map).lazy(),
    ]) {
      expect(lazy.all()).toEqual({ a: 1 });
    }
  });

  it('refuses an async source', () => {
    expect(() => LazyCollection.make(async function* () {}).all()).toThrow(/awaited/);
  });

  it('has the static factories', () => {
    expect(
      [
        LazyCollection.range(3, 1),
        LazyCollection.range('a', 'c'),
        LazyCollection.range(0, 1, 0.5),
        LazyCollection.times(0),
        LazyCollection.wrap('x'),
      ].map(LazyCollection.unwrap),
    ).toEqual([[3, 2, 1], ['a', 'b', 'c'], [0, 0.5, 1], [], ['x']]);
    for (const args of [
      [1, 2, 0],
      [1, NaN],
      [Infinity, 1],
    ] as [number, number][])
      expect(() => LazyCollection.range(...args)).toThrow(InvalidArgumentError);
  });
});

describe('remember, eager and tapEach', () => {
  it('remember reads each item once, over passes that interleave', () => {
    const { state, lazy } = counter();
    const remembered = lazy.remember();
    expect(state.reads).toBe(0);
    expect(remembered.zip(remembered.skip(1)).take(2).toArray()).toEqual([
      [1, 2],
      [2, 3],
    ]);
    expect([remembered.take(4).all(), state.reads]).toEqual([[1, 2, 3, 4], 4]);
  });

  it('remember repeats an error, rather than ending early', () => {
    const remembered = LazyCollection.make(['1', '{'])
      .map((text) => JSON.parse(text))
      .remember();
    expect(() => remembered.all()).toThrow(SyntaxError);
    expect(() => remembered.all()).toThrow(SyntaxError);
    expect(remembered.first()).toBe(1);
  });

  it('eager reads now and never again', () => {
    const { state, lazy } = counter();
    const loaded = lazy.take(2).eager();
    expect(state.reads).toBe(2);
    expect([loaded.all(), loaded.all(), state.reads, loaded instanceof LazyCollection]).toEqual([
      [1, 2],
      [1, 2],
      2,
      true,
    ]);
  });

  it('tapEach sees only the items that are pulled', () => {
    const seen = vi.fn(() => false);
    expect(counter().lazy.tapEach(seen).take(2).all()).toEqual([1, 2]);
    expect(seen.mock.calls).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });
});

describe('time', () => {
  const everySecond = () => counter().lazy.tapEach(() => vi.advanceTimersByTime(1000));

  it('takeUntilTimeout stops at the deadline', () => {
    vi.useFakeTimers({ now: 0 });
    const onTimeout = vi.fn();
    const timed = everySecond().takeUntilTimeout(new Date(2500), onTimeout);
    expect([timed.all(), timed.all()]).toEqual([[1, 2, 3], []]);
    expect(onTimeout.mock.calls).toEqual([
      [3, 2],
      [null, null],
    ]);
  });

  it('withHeartbeat beats once an interval', () => {
    vi.useFakeTimers({ now: 0 });
    const beats: number[] = [];
    everySecond()
      .withHeartbeat(2.5, () => beats.push(Date.now()))
      .take(7)
      .count();
    expect(beats).toEqual([3000, 6000]);
  });

  it('throttle spaces the items out', async () => {
    vi.useFakeTimers({ now: 0 });
    const times: number[] = [];
    const loop = (async () => {
      for await (const _ of LazyCollection.times(3).throttle(2)) times.push(Date.now());
    })();
    await vi.runAllTimersAsync();
    await loop;
    expect(times).toEqual([0, 2000, 4000]);
  });
});

describe('as a collection', () => {
  const odd = LazyCollection.range(1, 3).reject(2);

  it('gives a Collection or a ListCollection back', () => {
    expect(odd.collect()).toStrictEqual(new Collection({ 0: 1, 2: 3 }));
    expect(listOf(odd)).toStrictEqual(new ListCollection([1, 3]));
    expect([odd.toJson(), JSON.stringify([odd.values()]), [...odd.entries()]]).toEqual([
      '{"0":1,"2":3}',
      '[[1,3]]',
      [
        [0, 1],
        [2, 3],
      ],
    ]);
  });

  it('lets a repeated key through until the items are gathered', () => {
    const keyed = odd.keyBy(() => 'k');
    expect([[...keyed], keyed.all(), keyed.median()]).toEqual([[1, 3], { k: 3 }, 2]);
  });

  it('keeps a subclass, takes macros and works inside Vue state', () => {
    class Readings extends LazyCollection<number, number> {}
    expect(new Readings([2, 1]).sort().chunk(1).first()).toBeInstanceOf(Readings);
    expect(odd).not.toBeInstanceOf(Readings);
    LazyCollection.macro('second', function (this: LazyCollection) {
      return this.skip(1).first();
    });
    expect([(odd as any).second(), Collection.hasMacro('second')]).toEqual([3, false]);
    LazyCollection.flushMacros();
    expect(reactive({ odd }).odd.sum()).toBe(4);
  });

  it('gives clear errors', () => {
    const bad = odd as any;
    for (const call of [
      () => bad.map(1),
      () => bad.take('x'),
      () => bad.nth(0),
      () => bad.sliding(0),
      () => bad.split(0),
      () => bad.where('a', '~', 1),
      () => bad.combine([1]).all(),
    ]) {
      expect(call).toThrow(InvalidArgumentError);
    }
    expect(() => odd.firstOrFail((n) => n > 9)).toThrow(ItemNotFoundError);
    expect(() => odd.ensure('string')).toThrow(UnexpectedValueError);
  });
});
