import { expect, it } from 'vitest';
// @ts-expect-error The benchmark is plain JavaScript.
import { rowsTable, summaryTable } from '../../bench/runtime/report.js';

const suite = { rows: [{ name: 'a' }, { name: 'b' }], sizes: [1000], peers: ['lodash'], yardstick: 'lodash' };

const run = (ours: number, ...speeds: number[]) =>
  suite.rows.map(({ name }, i) => ({ name, size: 1000, times: { 'list-collection': ours, lodash: ours * speeds[i] } }));

const runs = [run(1, 9, 9), run(4, 1, 4), run(2, 1, 1)];
const cellsOf = (table: string) =>
  table
    .split('\n')
    .slice(2)
    .map((line) =>
      line
        .slice(1, -1)
        .split('|')
        .map((cell) => cell.trim()),
    );

it('publishes the median run, not the best, with the range of the runs', () => {
  expect(cellsOf(summaryTable(suite, runs))).toEqual([['lodash', '2.00', '2.00', '1.00 to 9.00']]);
  expect(cellsOf(rowsTable(suite, runs, 'lodash'))).toEqual([
    ['a', '1.00 (2000 ns)'],
    ['b', '4.00 (2000 ns)'],
  ]);
});
