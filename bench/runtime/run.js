import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, Option, program } from 'commander';
import { buildSync } from 'esbuild';
import { drawChart } from './chart.js';
import { compare } from './compare.js';
import { writeChart, writeFigures } from './page.js';
import { rowsTable, summaryTable } from './report.js';
import { BASELINE, FASTEST, PEERS, SUITES } from './suites.js';

const PARTS = [...Object.keys(SUITES), 'scaling', 'memory'];
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function toCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive integer.');
  return Number(text);
}

const NARROWING = ['sizes', 'peers', 'rows', 'baseline'];
const options = program
  .name('npm run bench --')
  .addOption(
    new Option('--only <parts...>', 'the parts to run; speed is all but the last two').choices([...PARTS, 'speed']),
  )
  .option('--sizes <sizes...>', 'numbers of items', (text, sizes = []) => [...sizes, toCount(text)])
  .addOption(new Option('--peers <names...>', 'the libraries to compare with').choices(PEERS))
  .option('--rows <text>', 'only the rows whose name has this text')
  .option('--runs <count>', 'the number of runs to take the median of', toCount)
  .option('--baseline <file>', 'compare with another build of this package, such as its dist/index.js')
  .addOption(new Option('--write', 'put the figures in docs/benchmark.md and its chart').conflicts(NARROWING))
  .parse()
  .opts();

/** A suite as the options narrow it. Beside a baseline, a peer runs only if it is asked for. */
function narrow(suite) {
  const peers = suite.peers.filter((peer) => options.peers?.includes(peer) ?? !options.baseline);
  return {
    ...suite,
    rows: suite.rows.filter((row) => row.name.includes(options.rows ?? '')),
    sizes: options.sizes ?? suite.sizes,
    runs: options.runs ?? suite.runs,
    peers: options.baseline ? [BASELINE, ...peers] : peers,
    yardstick: options.baseline ? BASELINE : options.peers ? FASTEST : suite.yardstick,
  };
}

function show(name, figures) {
  console.log(`\n## ${name}\n\n${figures}`);
  if (options.write) writeFigures(name, figures);
}

async function runSuite(suite) {
  const runs = await compare(suite);
  show(suite.name, summaryTable(suite, runs));
  show(`${suite.name} rows`, rowsTable(suite, runs, suite.yardstick));
  if (options.write && suite.name === 'everyday') writeChart(drawChart(suite, runs));
}

const parts = (options.only ?? PARTS).flatMap((part) => (part === 'speed' ? Object.keys(SUITES) : part));
const suites = parts.flatMap((part) => (part in SUITES ? narrow(SUITES[part]) : []));
const runnable = suites.filter(({ rows, peers }) => rows.length > 0 && peers.length > 0);
if (suites.length > 0 && runnable.length === 0) program.error('No row has that name and one of those peers.');
if (options.baseline && !existsSync(options.baseline)) program.error(`There is no file ${options.baseline}.`);

const directory = mkdtempSync(join(tmpdir(), 'list-collection-bench-'));
try {
  const outfile = (process.env.BENCH_RUNTIME = join(directory, 'runtime.mjs'));
  if (options.baseline) process.env.BENCH_BASELINE = resolve(options.baseline);
  buildSync({ entryPoints: [pathOf('../../src/index.ts')], bundle: true, format: 'esm', target: 'es2022', outfile });
  show(
    'machine',
    `The figures are from Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}.`,
  );
  for (const suite of runnable) await runSuite(suite);
  for (const part of parts.filter((part) => !(part in SUITES))) {
    show(part, execFileSync(process.execPath, ['--expose-gc', pathOf(`${part}.js`)], { encoding: 'utf8' }).trim());
  }
} finally {
  rmSync(directory, { recursive: true });
}
