import { collect, listOf } from 'list-collection';
import { expect, it } from 'vitest';

// A spread overflows the stack at about 125,000 values. For the slower, full check, set STACK_TEST_SIZE=1000000.
const SIZE = Number(process.env.STACK_TEST_SIZE ?? 200_000);
const items = Array.from({ length: SIZE }, (_, i) => (i * 7919) % SIZE);
const all = () => true;

/** The methods that take or make many values at once, where a spread or a recursion would overflow the stack. */
const cases: [method: string, args: unknown[], expected: number][] = [
  ['sort', [], SIZE],
  ['sortDesc', [], SIZE],
  ['sortBy', [String], SIZE],
  ['sortKeysDesc', [], SIZE],
  ['shuffle', [], SIZE],
  ['reverse', [], SIZE],
  ['random', [SIZE], SIZE],
  ['unique', [], SIZE],
  ['duplicates', [], 0],
  ['diff', [items], 0],
  ['intersect', [items], SIZE],
  ['whereIn', [null, items], SIZE],
  ['only', [items], SIZE],
  ['except', [items], 0],
  ['forget', [items], 0],
  ['concat', [items], 2 * SIZE],
  ['merge', [items], 2 * SIZE],
  ['mergeRecursive', [items], 2 * SIZE],
  ['union', [items], SIZE],
  ['replaceRecursive', [items], SIZE],
  ['insertAfter', [all, items], 2 * SIZE],
  ['splice', [1, SIZE, items], SIZE - 1],
  ['prepend', [0], SIZE + 1],
  ['pad', [-2 * SIZE, 0], 2 * SIZE],
  ['multiply', [2], 2 * SIZE],
  ['pop', [SIZE], SIZE],
  ['shift', [SIZE], SIZE],
  ['zip', [items], SIZE],
  ['crossJoin', [[1]], SIZE],
  ['flatMap', [(n: number) => [n]], SIZE],
  ['chunk', [1], SIZE],
  ['chunkWhile', [all], 1],
  ['sliding', [], SIZE - 1],
  ['split', [SIZE], SIZE],
  ['partition', [all], 2],
  ['rearrange', [items], SIZE],
  ['groupBy', [(n: number) => n % 2], 2],
  ['countBy', [(n: number) => n % 2], 2],
  ['mapWithKeys', [(n: number) => ({ last: n })], 1],
  ['min', [], 0],
  ['max', [], SIZE - 1],
  ['sum', [], (SIZE * (SIZE - 1)) / 2],
  ['median', [], (SIZE - 1) / 2],
  ['mode', [(n: number) => n % 2], 2],
  ['toArray', [], SIZE],
  ['toJson', [], JSON.stringify(items).length],
  ['join', [','], items.join().length],
];

it.each(cases)('%s keeps within the stack', (method, args, expected) => {
  const result = (collect(items) as any)[method](...args);
  expect(typeof result === 'number' ? result : (result.length ?? result.count())).toBe(expected);
});

it.each(['collapse', 'collapseWithKeys', 'flatten', 'dot'])('%s opens a very long item', (method) => {
  expect((listOf([items]) as any)[method]().count()).toBe(SIZE);
});
