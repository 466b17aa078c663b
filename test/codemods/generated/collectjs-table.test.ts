import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { collectJsMethods } from '../../../src/codemods/sources/collectjs/table';
import { collectJsCalls } from './collectjs-calls';
import { programFor } from './collectjs-programs';
import { compareRuns } from './compare';
import { ROUNDS, Random, SEED } from './random';

const { Collection } = createRequire(import.meta.url)('collect.js');
const table = collectJsMethods;
const translated = Object.keys(table).filter((name) => !table[name].lacksEqual);

describe('the table of collect.js methods', () => {
  it('has an entry for each method of the real library, and no other', () => {
    expect(Object.keys(table).sort()).toEqual(Object.keys(Collection.prototype).sort());
  });

  it('has generated calls for each method that it translates', () => {
    expect(Object.keys(collectJsCalls).sort()).toEqual(translated.sort());
  });

  it('gives what collect.js gives, wherever it moves a call by default', () => {
    const random = new Random(SEED);
    const files = Object.fromEntries(
      translated.flatMap((method) =>
        Array.from({ length: 30 * ROUNDS }, (_, index) => [`${method}-${index}.cjs`, programFor(random, method)]),
      ),
    );
    const { faults, moved } = compareRuns(files, Object.keys(files));
    expect(faults).toEqual([]);
    const neverMoved = translated.filter((method) => !moved.some((name) => name.startsWith(`${method}-`)));
    // These always have a named difference.
    expect(neverMoved).toEqual(['dd', 'dump', 'median', 'random', 'shuffle', 'splice', 'split']);
  });

  it('gives what collect.js gives where only types are known', () => {
    const random = new Random(SEED);
    const files = Object.fromEntries(
      translated.flatMap((method) =>
        Array.from({ length: 5 * ROUNDS }, (_, index) => [
          `${method}-${index}.ts`,
          programFor(random, method, { isTyped: true }),
        ]),
      ),
    );
    const { faults, moved } = compareRuns(files, Object.keys(files));
    expect(faults).toEqual([]);
    expect(moved.length).toBeGreaterThan(translated.length);
  });
});
