import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { collectJsMethods } from '../../../src/codemods/analysis/models/collectjs-methods';
import { collectJsCalls } from './collectjs-calls';
import { programFor, type Style } from './collectjs-programs';
import { compareRuns } from './compare';
import { keyedCalls } from './keyed-calls';
import { ROUNDS, Random, SEED } from './random';

const { Collection } = createRequire(import.meta.url)('collect.js');
const table = collectJsMethods;
/** They ignore their receiver, and so have written cases. */
const STATIC_METHODS = ['macro', 'make', 'unwrap', 'wrap'];
const methods = Object.keys(collectJsCalls);
const ALWAYS_DIFFERENT = ['dd', 'dump', 'median', 'random', 'shuffle', 'splice', 'split'];

function compareCalls(names: string[], callsOfEach: number, style: Style = {}) {
  const random = new Random(SEED);
  const files = Object.fromEntries(
    names.flatMap((method) =>
      Array.from({ length: callsOfEach * ROUNDS }, (_, index) => [
        `${method}-${index}.${style.isTyped ? 'ts' : 'cjs'}`,
        programFor(random, method, style),
      ]),
    ),
  );
  return compareRuns(files, Object.keys(files));
}

describe('the table of collect.js methods', () => {
  it('has an entry for each method of the real library, and no other', () => {
    expect(Object.keys(table).sort()).toEqual(Object.keys(Collection.prototype).sort());
  });

  it('has generated calls for each method', () => {
    const covered = [...Object.keys({ ...collectJsCalls, ...keyedCalls }), ...STATIC_METHODS];
    expect(covered.sort()).toEqual(Object.keys(table).sort());
  });

  it('gives what collect.js gives, wherever it moves a call by default', () => {
    const { faults, moved } = compareCalls(methods, 20);
    expect(faults).toEqual([]);
    const neverMoved = methods.filter((method) => !moved.some((name) => name.startsWith(`${method}-`)));
    expect(ALWAYS_DIFFERENT).toEqual(expect.arrayContaining(neverMoved));
  });

  it('gives what collect.js gives on null items and missing fields', () => {
    const readers = methods.filter((method) =>
      /^(where|firstWhere|sortBy|pluck|contains|unique|sum|avg|max)/.test(method),
    );
    const { faults, moved } = compareCalls(readers, 30, { isAlwaysWild: true });
    expect(faults).toEqual([]);
    expect(moved.length).toBeGreaterThan(readers.length * 10);
  });

  it('gives what collect.js gives where only types are known', () => {
    const { faults, moved } = compareCalls(methods, 5, { isTyped: true });
    expect(faults).toEqual([]);
    expect(moved.length).toBeGreaterThan(methods.length);
  });
});
