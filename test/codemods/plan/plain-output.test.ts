import { describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';
import { runProgram } from '../support/run-program';

const HEAD = `import collect from 'collect.js';
const unknown = Function('value', 'return value');
const rows = [1, 2];
`;

const REWRITES = [
  ["console.log(collect(rows).take(parseInt('x') || 20).all());", ".take(parseInt('x') || 20)"],
  [
    "console.log(collect(rows).take(parseInt('x') || parseInt('y')).all());",
    ".take(parseInt('x') || parseInt('y') || 0)",
  ],
  [
    'const tags = unknown({ isEmpty: () => true });\nconsole.log(collect(rows).when(tags.isEmpty(), (c) => c.take(1)).all());',
    '.when(tags.isEmpty(), ',
  ],
  ['console.log(collect(rows).when(unknown([]), (c) => c.take(1)).all());', '.when(Boolean(unknown([])), '],
  [
    'const x = unknown({ toArray: () => [3] });\nconsole.log(collect(rows).flatMap((n) => n > 1 ? x.toArray() : []).all());',
    '(n) => n > 1 ? x.toArray() : [])',
  ],
  [
    'console.log(collect(rows).map((n, i, all) => n + all.length).all());',
    'console.log(rows.map((n, i, all) => n + all.length))',
  ],
  [
    'const list = collect(rows);\nconsole.log(list.filter((n, i, all) => n < all.length).all());',
    'ListCollection.make(list.all().filter((n, i, all) => n < all.length)).all()',
  ],
  ['const list = collect(rows);\nlist.each((n, i, all) => { console.log(all[i]); });', 'list.all().forEach('],
  [
    "const name = unknown('a');\nconsole.log(collect([null, new Map(), { name: 'a' }]).firstWhere('name', name));",
    'item?.name === name',
  ],
  ...['undefined', 'null'].map((input) => [
    `console.log(collect(unknown(${input})).pad(1, 0).all());`,
    'ListCollection.fromArray(',
  ]),
  ['console.log(collect(unknown(collect(rows))).pad(3, 0).all());', 'ListCollection.fromArray('],
].map(([code, wanted], index) => ({ name: `program${index}.mjs`, code, wanted }));

describe('the code written with every difference accepted', () => {
  const before = Object.fromEntries(REWRITES.map(({ name, code }) => [name, HEAD + code]));
  const { files: after } = migrateFiles(before, { accept: 'all' });

  it.each(REWRITES)('is plain for $code', ({ name, wanted }) => {
    expect(after[name]).toContain(wanted);
    const outcome = runProgram(before, name);
    expect(outcome.error).toBeUndefined();
    expect(runProgram(after, name)).toEqual(outcome);
  });
});
