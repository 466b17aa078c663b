// Prints what chains cost the compiler. Only the file of chains is checked, as with `skipLibCheck`.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { printTable } from '../runtime/report.js';
import { ENDS, LIBRARIES, MIDDLES, sourceOf, typicalChains } from './chains.js';

const [CHAINS, CALLS, ROUNDS] = [200, 20, 3];
const PATH = fileURLToPath(new URL('generated.ts', import.meta.url)).replaceAll('\\', '/');
const options = {
  strict: true,
  noEmit: true,
  types: [],
  lib: ['lib.es2023.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

const parsed = new Map();

function check(library, chains) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, settings) => {
    if (name === PATH) return ts.createSourceFile(name, sourceOf(library, chains), settings);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, settings));
    return parsed.get(name);
  };
  const program = ts.createProgram([PATH], options, host);
  program.getTypeChecker();
  const start = performance.now();
  const errors = program.getSemanticDiagnostics(program.getSourceFile(PATH));
  const milliseconds = performance.now() - start;
  // collect.js leaves methods undeclared, so only its errors are expected.
  if (errors.length > 0 && library !== LIBRARIES['collect.js']) throw new Error(ts.formatDiagnostics(errors, host));
  return { milliseconds, errors: errors.length, instantiations: program.getInstantiationCount() };
}

const count = (number) => Math.round(number).toLocaleString('en');
const libraries = Object.values(LIBRARIES);

const rounds = Array.from({ length: ROUNDS }, () => libraries.map((library) => check(library, typicalChains(CHAINS))));
printTable(`${CHAINS} chains on TypeScript ${ts.version}`, [
  ['', 'instantiations', 'check time', 'type errors'],
  ...Object.keys(LIBRARIES).map((name, i) => [
    name,
    count(rounds[0][i].instantiations),
    `${count(Math.min(...rounds.map((round) => round[i].milliseconds)))} ms`,
    count(rounds[0][i].errors),
  ]),
]);

/** What one more chain costs, which leaves out the work that is done once for a program. */
function costOf(library, steps) {
  const [once, twice] = [CALLS, 2 * CALLS].map((calls) => check(library, new Array(calls).fill(steps)).instantiations);
  return (twice - once) / CALLS;
}

const starts = libraries.map((library) => costOf(library, []));
printTable('Instantiations for one call on a new row type', [
  ['', ...Object.keys(LIBRARIES)],
  ['making the collection', ...starts.map(count)],
  ...Object.entries({ ...MIDDLES, ...ENDS }).map(([name, step]) => [
    name,
    ...libraries.map((library, i) => count(costOf(library, [step]) - starts[i])),
  ]),
]);
