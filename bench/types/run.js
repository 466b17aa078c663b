// Prints what chains cost the compiler.
import ts from 'typescript';
import { median } from '../runtime/statistics.js';
import { formatCount, table } from '../runtime/tables.js';
import { ENDS, LIBRARIES, MIDDLES, sourceOf, typicalChains, WIDENING } from './chains.js';
import { check } from './check.js';

const [CHAINS, CALLS, ROUNDS] = [200, 20, 5];

function checkChains(library, chains) {
  const result = check(sourceOf(library, chains));
  // collect.js leaves methods undeclared, so only its errors are expected.
  if (result.errors.length > 0 && library !== LIBRARIES['collect.js']) throw new Error(result.errors.join(''));
  return result;
}

const printTable = (title, rows) => console.log(`\n${title}\n\n${table(rows)}`);

const libraries = Object.values(LIBRARIES);

const rounds = Array.from({ length: ROUNDS }, () =>
  libraries.map((library) => checkChains(library, typicalChains(CHAINS))),
);
printTable(`${CHAINS} chains on TypeScript ${ts.version}`, [
  ['', 'instantiations', 'check time', 'type errors'],
  ...Object.keys(LIBRARIES).map((name, i) => [
    name,
    formatCount(rounds[0][i].instantiations),
    `${formatCount(Math.round(median(rounds.map((round) => round[i].milliseconds))))} ms`,
    formatCount(rounds[0][i].errors.length),
  ]),
]);

/** What one more chain costs, which leaves out the work that is done once for a program. */
function costOf(library, steps) {
  const [once, twice] = [CALLS, 2 * CALLS].map(
    (calls) => checkChains(library, new Array(calls).fill(steps)).instantiations,
  );
  return Math.round((twice - once) / CALLS);
}

const starts = libraries.map((library) => costOf(library, []));
printTable('Instantiations for one call on a new row type', [
  ['', ...Object.keys(LIBRARIES)],
  ['making the collection', ...starts.map(formatCount)],
  ...Object.entries({ ...MIDDLES, ...ENDS }).map(([name, step]) => [
    name,
    ...libraries.map((library, i) => formatCount(costOf(library, [step]) - starts[i])),
  ]),
]);

console.log(`\nAssigning a list to a Collection takes ${formatCount(check(WIDENING).instantiations)} instantiations.`);
