import { collect, LazyCollection, listOf } from 'list-collection';
import { describe, expect, it, vi } from 'vitest';

const isOdd = (n: number) => n % 2 === 1;

describe.each([
  ['a list', (): any => listOf(1, 2, 3, 4), [0, 1, 2, 3]],
  ['a collection', (): any => collect([1, 2, 3, 4]), [0, 1, 2, 3]],
  ['a keyed collection', (): any => collect({ a: 1, b: 2, c: 3, d: 4 }), ['a', 'b', 'c', 'd']],
  ['a lazy collection', (): any => LazyCollection.make([1, 2, 3, 4]), [0, 1, 2, 3]],
])('%s', (kind, make, keys) => {
  it.each([
    ['filter', isOdd, 4],
    ['reject', isOdd, 4],
    ['map', isOdd, 4],
    ['sum', isOdd, 4],
    ['each', (n: number) => (n === 3 ? false : 0), 3],
    ['every', isOdd, 2],
    ['contains', (n: number) => n === 3 && 'found', 3],
    ['doesntContain', isOdd, 1],
  ])('gives the callback of %s each item and its key, no further than needed', (method, answer, count) => {
    const callback = vi.fn(answer);
    JSON.stringify(make()[method](callback));
    expect(callback.mock.calls).toEqual(keys.slice(0, count).map((key, i) => [i + 1, key]));
    expect(new Set(callback.mock.contexts)).toEqual(new Set([undefined]));
  });

  it('keeps the keys of the items that pass, whether or not the last one does', () => {
    const keysOf = (positions: number[]) => (kind === 'a list' ? [0, 1] : positions.map((i) => keys[i]));
    expect(make().filter(isOdd).keys().all()).toEqual(keysOf([0, 2]));
    expect(make().reject(isOdd).keys().all()).toEqual(keysOf([1, 3]));
  });

  it.runIf(kind !== 'a lazy collection').each(['filter', 'map', 'each', 'sum'])(
    'shows %s the items as they were, whatever its callback changes',
    (method) => {
      const items = make();
      const seen: number[] = [];
      items[method]((n: number) => seen.push(n) && items.put(keys[3], 0).pop());
      expect(seen).toEqual([1, 2, 3, 4]);
    },
  );
});
