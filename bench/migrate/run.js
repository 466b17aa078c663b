// Compares `migrate --check` with `tsc --noEmit`: on generated projects, or on the projects given as arguments.
// Then compares `migrate` of one package in a workspace with the same in a workspace ten times as large.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { median } from '../runtime/statistics.js';
import { generateProject, generateWorkspace } from './project.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    files: { type: 'string', default: '2000,20000' },
    packages: { type: 'string', default: '10' },
  },
});

const FILES_IN_A_PACKAGE = 100;

// A project's incremental build would answer from its cache.
const TSC_FLAGS =
  '--noEmit --ignoreDeprecations 6.0 --incremental false --composite false --tsBuildInfoFile null'.split(' ');

function measure(cwd, ...args) {
  const start = performance.now();
  const flags = ['--max-old-space-size=12000', '--require', here('usage.cjs')];
  const { stdout, stderr, status } = spawnSync(process.execPath, [...flags, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  // `migrate` runs in two processes, and each tells its own.
  const usages = [...stderr.matchAll(/^usage (.*)$/gm)].map(([, usage]) => JSON.parse(usage));
  if (usages.length === 0 || status > 2 || /^error: Memory/m.test(stderr))
    throw new Error(`${args[0]} failed in ${cwd}:\n${stderr}`);
  const total = (figure) => usages.reduce((sum, usage) => sum + usage[figure], 0);
  return {
    seconds: (performance.now() - start) / 1000,
    cpuSeconds: (total('userCPUTime') + total('systemCPUTime')) / 1e6,
    megabytes: total('maxRSS') / 1024,
    stdout,
  };
}

const tsc = (cwd) => () => measure(cwd, here('../../node_modules/typescript/bin/tsc'), ...TSC_FLAGS);
const migrate = (cwd, path) => () => measure(cwd, here('../../dist/cli.cjs'), 'migrate', path, '--check');

function compare(label, subject, yardstick) {
  const runs = Array.from({ length: Number(values.runs) }, () => ({ yardstick: yardstick(), subject: subject() }));
  // A ratio is taken within one run, as the machine's speed may differ between runs.
  const cell = (figure, digits, unit) => {
    const ratio = median(runs.map((run) => run.subject[figure] / run.yardstick[figure]));
    const of = (side) => median(runs.map((run) => run[side][figure])).toFixed(digits);
    return `${ratio.toFixed(2)} (${of('subject')} / ${of('yardstick')} ${unit})`;
  };
  const totals = /^\d+ sites?: .*$/m.exec(runs[0].subject.stdout)?.[0];
  const cells = [cell('seconds', 1, 's'), cell('cpuSeconds', 1, 's'), cell('megabytes', 0, 'MB')];
  console.log(`| ${label} | ${cells.join(' | ')} | ${totals} |`);
}

function inTemporaryFolder(use) {
  const root = mkdtempSync(join(tmpdir(), 'migrate-bench-'));
  try {
    use(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** An empty option leaves its rows out, as projects given as arguments do. */
const sizesIn = (option) => (positionals.length > 0 ? [] : option.split(',').filter(Boolean).map(Number));

console.log(`The median of ${values.runs} runs\n`);
console.log('| Comparison | Time | CPU time | Peak memory | Result |\n| --- | --- | --- | --- | --- |');
for (const project of positionals)
  compare(`${project}, over tsc`, migrate(resolve(project), 'src'), tsc(resolve(project)));
for (const files of sizesIn(values.files)) {
  inTemporaryFolder((root) => {
    generateProject(root, files);
    compare(`${files} generated files, over tsc`, migrate(root, 'src'), tsc(root));
  });
}
for (const packages of sizesIn(values.packages)) {
  inTemporaryFolder((root) => {
    const [large, small] = [packages * 10, packages].map((count) => {
      generateWorkspace(join(root, String(count)), count, FILES_IN_A_PACKAGE);
      return migrate(join(root, String(count)), 'packages/p0');
    });
    compare(`One package of ${packages * 10}, over one of ${packages}`, large, small);
  });
}
