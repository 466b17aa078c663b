import { listOf } from 'list-collection';
import { expect, it } from 'vitest';

it('leaves values that < cannot order where they are, with the native option', () => {
  expect(listOf<unknown>('a', 1).sort().all()).toEqual([1, 'a']);
  expect(listOf<unknown>('a', 1).sort({ native: true }).all()).toEqual(['a', 1]);
  expect(listOf(2, NaN).sort({ native: true }).all()).toEqual([2, NaN]);
});

it('orders arrays by their text, and combines with the other options', () => {
  const rows = listOf({ at: [9] }, { at: null }, { at: [10] });
  expect(rows.sortBy('at', { native: true, nulls: 'last' }).pluck('at').all()).toEqual([[10], [9], null]);
  expect(listOf('B', 'a').sort({ native: true, ignoreCase: true }).all()).toEqual(['a', 'B']);
});
