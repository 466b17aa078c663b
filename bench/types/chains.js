// Each step is written for a collection and for an array. Every chain has a row type of its own, so no work is shared.

/** Steps that give rows again. */
export const MIDDLES = {
  filter: ['filter((row) => row.total > 5)', 'filter((row) => row.total > 5)'],
  where: [`where('status', 'paid')`, `filter((row) => row.status === 'paid')`],
  whereIn: [`whereIn('customer.id', [1, 2])`, 'filter((row) => [1, 2].includes(row.customer.id))'],
  reject: ['reject((row) => row.id < 0)', 'filter((row) => !(row.id < 0))'],
  sortBy: [`sortBy('total')`, 'toSorted((a, b) => a.total - b.total)'],
  unique: [`unique('id')`, 'filter((row, i, rows) => rows.findIndex(({ id }) => id === row.id) === i)'],
  take: ['take(10)', 'slice(0, 10)'],
  concat: ['concat(rows)', 'concat(rows)'],
};

/** Steps that end a chain. */
export const ENDS = {
  all: ['all()', 'slice()'],
  toArray: ['toArray()', 'slice()'],
  map: [
    'map((row) => ({ id: row.id, name: row.customer.name })).all()',
    'map((row) => ({ id: row.id, name: row.customer.name }))',
  ],
  flatMap: ['flatMap((row) => row.tags).all()', 'flatMap((row) => row.tags)'],
  pluck: [`pluck('customer.name').all()`, 'map((row) => row.customer.name)'],
  sum: [`sum('total')`, 'reduce((total, row) => total + row.total, 0)'],
  first: ['first((row) => row.id > 1)', 'find((row) => row.id > 1)'],
  chunk: ['chunk(3).all()', 'map((_, i, rows) => rows.slice(i, i + 3))'],
  flatten: [`pluck('tags').flatten().all()`, 'map((row) => row.tags).flat()'],
  contains: [`contains('status', 'new')`, `some((row) => row.status === 'new')`],
};

export const LIBRARIES = {
  ListCollection: { header: `import { listOf } from '../../src/index';`, start: 'listOf(rows)', column: 0 },
  Collection: { header: `import { collect } from '../../src/index';`, start: 'collect(rows)', column: 0 },
  'collect.js': { header: `import collect from 'collect.js';`, start: 'collect(rows)', column: 0 },
  'plain arrays': { header: '', start: 'rows', column: 1 },
};

/** Chains of two middle steps and an end, in which every step is used about as often as the others. */
export function typicalChains(count) {
  const [middles, ends] = [MIDDLES, ENDS].map(Object.values);
  const at = (steps, i) => steps[Math.floor(i) % steps.length];
  return Array.from({ length: count }, (_, i) => [at(middles, i), at(middles, i / 8), at(ends, i + i / 40)]);
}

export function sourceOf({ header, start, column }, chains) {
  const functions = chains.map(
    (steps, i) => `
interface Row${i} { id: number; total: number; status: 'new' | 'paid'; tags: string[]; customer: { id: number; name: string }; own${i}: Date }
export const chain${i} = (rows: Row${i}[]) => ${[start, ...steps.map((step) => step[column])].join('.')};`,
  );
  return header + functions.join('');
}

/** A list where a `Collection` is wanted, for which tsc compares the two classes member by member. */
export const WIDENING = `
import type { Collection, ListCollection } from '../../src/index';
declare const list: ListCollection<{ id: number }>;
export const widened: Collection<number, { id: number }> = list;`;
