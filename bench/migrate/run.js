// Compares `migrate --check` with `tsc --noEmit`: on generated projects, or on the projects given as arguments.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { median } from '../runtime/statistics.js';
import { generateProject } from './project.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, files: { type: 'string', default: '2000,20000' } },
});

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
  const usage = /^usage (.*)$/m.exec(stderr);
  if (!usage || status > 2) throw new Error(`${args[0]} failed in ${cwd}:\n${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage[1]);
  return {
    seconds: (performance.now() - start) / 1000,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    stdout,
  };
}

function compare(label, cwd) {
  const runs = Array.from({ length: Number(values.runs) }, () => ({
    tsc: measure(cwd, here('../../node_modules/typescript/bin/tsc'), ...TSC_FLAGS),
    migrate: measure(cwd, here('../../dist/cli.cjs'), 'migrate', 'src', '--check'),
  }));
  // A ratio is taken within one run, as the machine's speed may differ between runs.
  const cell = (figure, digits, unit) => {
    const ratio = median(runs.map(({ migrate, tsc }) => migrate[figure] / tsc[figure]));
    const of = (tool) => median(runs.map((run) => run[tool][figure])).toFixed(digits);
    return `${ratio.toFixed(2)} (${of('migrate')} / ${of('tsc')} ${unit})`;
  };
  const totals = /^.*\d+ sites.*$/m.exec(runs[0].migrate.stdout.split('\n').reverse().join('\n'))?.[0];
  const cells = [cell('seconds', 1, 's'), cell('cpuSeconds', 1, 's'), cell('megabytes', 0, 'MB')];
  console.log(`| ${label} | ${cells.join(' | ')} | ${totals} |`);
}

console.log(`migrate / tsc, the median of ${values.runs} runs\n`);
console.log('| Project | Time | CPU time | Peak memory | Result |\n| --- | --- | --- | --- | --- |');
for (const project of positionals) compare(project, resolve(project));
for (const files of positionals.length > 0 ? [] : values.files.split(',').map(Number)) {
  const root = mkdtempSync(join(tmpdir(), 'migrate-bench-'));
  try {
    generateProject(root, files);
    compare(`${files} generated files`, root);
  } finally {
    rmSync(root, { recursive: true });
  }
}
