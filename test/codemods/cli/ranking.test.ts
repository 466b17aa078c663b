import { cpSync } from 'node:fs';
import { expect, it } from 'vitest';
import { dryRun } from '../support/run-command';
import { tempProject } from '../support/temp-project';

const TSCONFIG = JSON.stringify({ compilerOptions: { strict: true, lib: ['es2023'], module: 'preserve', types: [] } });

function projectOf(name: string, lines: string[]) {
  const project = tempProject({
    'package.json': '{ "private": true }',
    'tsconfig.json': TSCONFIG,
    [name]: ["import collect from 'collect.js';", ...lines].join('\n'),
  });
  cpSync('node_modules/collect.js', project.path('node_modules/collect.js'), { recursive: true });
  return project;
}

/** Runs the command with each ranked name, to see that it frees what the ranking says. */
async function checkedRanking(project: ReturnType<typeof tempProject>) {
  const { report } = await dryRun(project);
  for (const { name, alone } of report.ranking) {
    const accepted = await dryRun(project, '--accept', name);
    expect(report.totals.kept - accepted.report.totals.kept, name).toBe(alone);
  }
  return report;
}

it('does not promise a site that a type error would hold', async () => {
  const report = await checkedRanking(
    projectOf('a.ts', [
      'export const fine = collect([9, 1, 5]).median();',
      'const rows = collect([9, 1, 5]);',
      'export const middle = rows.median();',
      'export type Macro = (typeof rows)["dd" | "items" | "symmetricDiff"];',
    ]),
  );
  expect(report.sites[1].obstacles[0]).toMatchObject({ name: 'type-error', acceptable: false });
  expect(report.ranking).toEqual([{ name: 'median-order', alone: 1, withOthers: 0 }]);
});

it('does not promise a site that only moves with one that another name holds', async () => {
  const report = await checkedRanking(
    projectOf('a.js', [
      "const show = (rows) => console.log(rows.where('id', 1).all());",
      "const first = collect([{ id: 9 }, { id: '1' }, { id: 5 }]);",
      "const second = collect([{ id: 3 }, { id: '1' }, { id: 2 }]);",
      "console.log(first.median('id'), second.random());",
      'show(first);',
      'show(second);',
    ]),
  );
  expect(report.ranking).toContainEqual({ name: 'median-order', alone: 0, withOthers: 2 });
});
