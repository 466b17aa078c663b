import { beforeAll, describe, expect, it } from 'vitest';
import { migrateFiles, type Files } from '../support/migrate-files';
import { compareRuns } from './compare';
import { programOf } from './programs';
import { ROUNDS, Random, SEED } from './random';

const PROGRAMS = 500 * ROUNDS;

describe.each(['collect.js', 'list-collection'] as const)('generated programs that use %s', (library) => {
  const random = new Random(SEED);
  const names = Array.from({ length: PROGRAMS }, (_, index) => `program${index}`);
  const files: Files = Object.assign({}, ...names.map((name) => programOf(random, library, name)));
  let result: ReturnType<typeof compareRuns>;

  beforeAll(() => {
    result = compareRuns(
      files,
      names.map((name) => `${name}.cjs`),
    );
  });

  it('print the same after a default migration', () => {
    expect(result.faults).toEqual([]);
    expect(result.moved.length).toBeGreaterThan(PROGRAMS / 10);
  });

  it('are left alone by a second migration', () => {
    const migrated = result.migrated.files;
    const again = migrateFiles(migrated).files;
    expect(
      Object.keys(again)
        .filter((name) => again[name] !== migrated[name])
        .map((name) => migrated[name] + again[name]),
    ).toEqual([]);
  });

  it('still parse when every difference is accepted', () => {
    const accepted = migrateFiles(files, { accept: 'all' });
    for (const text of Object.values(accepted.files)) expect(() => new Function(text), text).not.toThrow();
    expect(accepted.sites.filter(({ status }) => status !== 'kept').length).toBeGreaterThan(PROGRAMS / 2);
  });
});
