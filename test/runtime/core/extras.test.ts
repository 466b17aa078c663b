import { collect, Collection, listOf } from 'list-collection';
import { describe, expect, it } from 'vitest';

describe('inserting beside an item', () => {
  it('finds it by value, and changes the collection', () => {
    const list = listOf(1, 4);
    expect(list.insertAfter(1, [2, 3])).toBe(list);
    expect(list.insertBefore(1, [0]).all()).toEqual([0, 1, 2, 3, 4]);
  });

  it('finds it by a callback, and keeps string keys on a Collection only', () => {
    expect(
      collect({ a: 1, c: 3 })
        .insertAfter((_, key) => key === 'a', { b: 2 })
        .toJson(),
    ).toBe('{"a":1,"b":2,"c":3}');
    expect(listOf(1, 3).insertBefore(3, { b: 2 }).all()).toEqual([1, 2, 3]);
  });

  it('appends when there is no such item', () => {
    expect(listOf(1).insertBefore(7, [2]).all()).toEqual([1, 2]);
  });

  it('leaves the receiver alone in the mergeIn forms', () => {
    const list = listOf(1, 3);
    expect([list.mergeInBefore(3, [2]).all(), list.mergeInAfter(3, [4]).all(), list.all()]).toEqual([
      [1, 2, 3],
      [1, 3, 4],
      [1, 3],
    ]);
  });
});

describe('extract', () => {
  const towns = collect({ oslo: { code: 47, fjord: true }, lima: { code: 51, fjord: false } });

  it('takes keys, and a structure under each key with *', () => {
    expect(listOf('a', 'b', 'c').extract([0, 2]).all()).toEqual(['a', 'c']);
    expect(towns.extract(['lima']).all()).toEqual({ lima: { code: 51, fjord: false } });
    expect(towns.extract({ '*': ['code'] }).all()).toEqual({ oslo: { code: 47 }, lima: { code: 51 } });
  });

  it('names a missing key, unless there is a default', () => {
    expect(() => towns.extract(['rome'])).toThrow('missing key "rome"');
    expect(towns.extract(['rome'], null).all()).toEqual({ rome: null });
  });
});

describe('rearrange', () => {
  const days = ['mon', 'tue', 'wed'];

  it.each([
    [undefined, ['wed', 'mon', 'tue']],
    [Collection.UNARRANGEABLE_APPEND, ['wed', 'mon', 'tue']],
    [Collection.UNARRANGEABLE_PREPEND, ['mon', 'tue', 'wed']],
    [Collection.UNARRANGEABLE_DISCARD, ['wed']],
  ] as const)('places the items that the order does not name in mode %s', (mode, result) => {
    expect([collect(days), listOf(days)].map((each) => each.rearrange([2], mode).all())).toEqual([result, result]);
  });

  it('partitions a Collection, which a list refuses', () => {
    expect(collect(days).rearrange([2], Collection.UNARRANGEABLE_PARTITION).toArray()).toEqual({
      rearranged: ['wed'],
      unarrangeable: ['mon', 'tue'],
    });
    expect(() => (listOf(days) as any).rearrange([2], 'partition')).toThrow(
      expect.objectContaining({ name: 'BadMethodCallError' }),
    );
  });

  it('throws for an unnamed item on request', () => {
    expect(() => collect(days).rearrange([2], Collection.UNARRANGEABLE_THROW)).toThrow(
      expect.objectContaining({ name: 'UnexpectedValueError' }),
    );
  });

  it('matches the order against what a mapper gives', () => {
    expect(
      listOf(days)
        .rearrange(['t', 'm'], null, (day) => day[0])
        .all(),
    ).toEqual(['tue', 'mon', 'wed']);
  });
});
