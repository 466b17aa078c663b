import { expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';
import { runProgram } from '../support/run-program';
import { allSamples, filesOf } from './read-samples';

const before = filesOf(allSamples);

it.each([true, false])(
  'all the samples in one project print the same, and a second run changes nothing (collect.js installed: %s)',
  (collectJs) => {
    const after = migrateFiles(before, { collectJs }).files;
    const changed = allSamples.filter(({ name, source, flags }) => !flags.includes('module') && after[name] !== source);
    expect(changed.length).toBeGreaterThan(allSamples.length / 2);
    for (const { name } of changed) expect(runProgram(after, name), name).toEqual(runProgram(before, name));
    expect(migrateFiles(after, { collectJs }).files).toEqual(after);
  },
  600_000,
);

it('a second run of --plain changes nothing', () => {
  const after = migrateFiles(before, { plain: true, accept: 'all' }).files;
  expect(after).not.toEqual(before);
  expect(migrateFiles(after, { plain: true, accept: 'all' }).files).toEqual(after);
}, 600_000);
