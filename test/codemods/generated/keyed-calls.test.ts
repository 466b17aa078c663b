import { beforeAll, describe, expect, it } from 'vitest';
import { migrateFiles, type Files } from '../support/migrate-files';
import { compareRuns } from './compare';
import { chainMethods, keyedCalls, keyedProgram } from './keyed-calls';
import { ROUNDS, Random, SEED } from './random';

describe('generated calls on items that are, or may be, keyed', () => {
  const random = new Random(SEED);
  const files: Files = Object.fromEntries(
    chainMethods.flatMap((method) =>
      Array.from({ length: (method in keyedCalls ? 30 : 6) * ROUNDS }, (_, index) => [
        `${method}-${index}.cjs`,
        keyedProgram(random, method),
      ]),
    ),
  );
  let result: ReturnType<typeof compareRuns>;

  beforeAll(() => {
    result = compareRuns(files, Object.keys(files));
  });

  it('give what collect.js gives, wherever they move by default', () => {
    expect(result.faults).toEqual([]);
  });

  it('move by default in many programs, and for each method on keys', () => {
    expect(result.moved.length).toBeGreaterThan(Object.keys(files).length / 4);
    const neverMoved = Object.keys(keyedCalls).filter(
      (method) => !result.moved.some((name) => name.startsWith(`${method}-`)),
    );
    // These always have a named difference.
    expect(neverMoved).toEqual(['mergeRecursive', 'replaceRecursive']);
  });

  it('are left alone by a second migration', () => {
    expect(migrateFiles(result.migrated.files).files).toEqual(result.migrated.files);
  });
});
