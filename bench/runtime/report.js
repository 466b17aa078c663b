import { geometricMean } from './compare.js';
import { OURS } from './rows.js';

function duration(milliseconds) {
  const [value, unit] = milliseconds < 1 ? [milliseconds * 1000, 'µs'] : [milliseconds, 'ms'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

/** Prints rows of cells, the first column to the left and the others to the right. */
export function printTable(title, lines) {
  const widths = lines[0].map((_, i) => Math.max(...lines.map((line) => line[i].length)));
  const pad = (cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]));
  console.log(`\n${title}\n${lines.map((line) => line.map(pad).join('  ')).join('\n')}`);
}

export function printComparison(size, results, peers) {
  const libraries = [OURS, ...peers];
  const cell = ({ times, skipped }, library) =>
    library in times ? duration(times[library]) : (skipped[library] ?? '-');
  const mean = (library) => geometricMean(results.map(({ times, peer }) => times[peer] / times[library])).toFixed(2);
  printTable(`${size.toLocaleString('en')} items (ratio: the fastest peer's time over ours)`, [
    ['', ...libraries, 'fastest peer', 'ratio'],
    ...results.map((row) => [
      row.name,
      ...libraries.map((library) => cell(row, library)),
      row.peer ?? '-',
      row.ratio.toFixed(2),
    ]),
    ['geometric mean', ...libraries.map(mean), '', mean(OURS)],
  ]);
  const libraryTime = ({ times }) =>
    Math.min(...peers.map((peer) => (peer === 'plain' ? Infinity : (times[peer] ?? Infinity))));
  const withoutPlain = geometricMean(results.map((row) => libraryTime(row) / row.times[OURS]));
  console.log(`Against the fastest library of each row, leaving plain arrays out: ${withoutPlain.toFixed(2)}`);
  if (results.some(({ skipped }) => Object.values(skipped).includes('quadratic'))) {
    console.log('quadratic: skipped, since one call would take minutes. overflows: the call overflows the stack.');
  }
}
