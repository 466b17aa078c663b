// Compares `migrate --check` with `tsc --noEmit`: on generated projects, or on the projects given as arguments.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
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
  return { seconds: (performance.now() - start) / 1000, megabytes: JSON.parse(usage[1]).maxRSS / 1024, stdout };
}

function compare(label, cwd) {
  const runs = Array.from({ length: Number(values.runs) }, () => ({
    tsc: measure(cwd, here('../../node_modules/typescript/bin/tsc'), ...TSC_FLAGS),
    migrate: measure(cwd, here('../../dist/cli.cjs'), 'migrate', 'src', '--check'),
  }));
  const best = (tool, figure) => Math.min(...runs.map((run) => run[tool][figure]));
  const cell = (figure, digits, unit) =>
    `${(best('migrate', figure) / best('tsc', figure)).toFixed(2)} (${best('migrate', figure).toFixed(digits)} / ${best('tsc', figure).toFixed(digits)} ${unit})`;
  const totals = /^.*\d+ sites.*$/m.exec(runs[0].migrate.stdout.split('\n').reverse().join('\n'))?.[0];
  console.log(`| ${label} | ${cell('seconds', 1, 's')} | ${cell('megabytes', 0, 'MB')} | ${totals} |`);
}

console.log('| Project | Time, migrate / tsc | Peak memory, migrate / tsc | Result |\n| --- | --- | --- | --- |');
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
