import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Option, program } from 'commander';
import { buildSync } from 'esbuild';
import { drawChart } from './chart.js';
import { compare } from './compare.js';
import { printComparison } from './report.js';
import { PEERS, ROWS, SIZES } from './rows.js';

const PARTS = ['speed', 'scaling', 'memory'];
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const options = program
  .name('npm run bench --')
  .addOption(new Option('--only <parts...>', 'the parts to run').choices(PARTS).default(PARTS))
  .addOption(new Option('--sizes <sizes...>', 'numbers of items').choices(SIZES.map(String)).default(SIZES))
  .addOption(new Option('--peers <names...>', 'the libraries to compare with').choices(PEERS).default(PEERS))
  .option('--rows <text>', 'only the rows whose name has this text', '')
  .option('--chart', 'write docs/benchmark.svg')
  .parse()
  .opts();

const rows = ROWS.filter((row) => row.name.includes(options.rows));
if (rows.length === 0) program.error(`No row's name has "${options.rows}".`);

async function compareSpeed() {
  const runs = [];
  for (const size of options.sizes.map(Number)) {
    const effort = size > 10_000 ? { rounds: 3, time: 60 } : { rounds: 16, time: 10 };
    const results = await compare(rows, size, options.peers, effort);
    printComparison(size, results, options.peers);
    runs.push({ size, results });
  }
  if (options.chart) writeFileSync(pathOf('../../docs/benchmark.svg'), drawChart(runs));
}

const directory = mkdtempSync(join(tmpdir(), 'list-collection-bench-'));
try {
  const outfile = (process.env.BENCH_RUNTIME = join(directory, 'runtime.mjs'));
  buildSync({ entryPoints: [pathOf('../../src/index.ts')], bundle: true, format: 'esm', target: 'es2022', outfile });
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const part of options.only) {
    if (part === 'speed') await compareSpeed();
    else execFileSync(process.execPath, ['--expose-gc', pathOf(`${part}.js`)], { stdio: 'inherit' });
  }
} finally {
  rmSync(directory, { recursive: true });
}
