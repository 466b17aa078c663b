import { beforeAll, describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const HEAD = `import collect from 'collect.js';
const rows = [...JSON.parse('[]')];
const value = JSON.parse('null');
`;

// Each moves by default, with a guard that accepting the difference leaves out.
const GUARDED = [
  ['null-and-undefined', 'collect(rows).first()'],
  ['null-and-undefined', 'collect(rows).last() === undefined'],
  ['null-and-undefined', "collect(rows).firstWhere('a', '!==', 1)"],
  ['null-and-undefined', "collect(rows).whereNull('a').all()"],
  ['null-and-undefined', "collect(rows).where('a', '<', 1).all()"],
  ['null-and-undefined', "collect(rows).whereIn('a', [value]).all()"],
  ['non-numbers', "collect(rows).sum('a')"],
  ['non-numbers', "collect(rows).avg('a')"],
  ['non-numbers', "collect(rows).min('a')"],

  ['mixed-order', "collect(rows).sortBy('a').all()"],
  ['mixed-order', "collect(rows).where('a', '>', 1).all()"],
  ['nested-items', 'collect(rows).collapse().all()'],
  ['nested-items', 'collect(rows).flatMap((row) => row.a).all()'],
  ['nested-items', 'collect(rows).filter().all()'],
  ['nested-items', "collect(rows).implode('a', ',')"],
  ['computed-path', 'collect(rows).sum(key)'],
  ['missing-path', "collect(rows).where('a.b', 1).all()"],
  ['argument-type', 'collect(rows).when(value.isOpen(), (all) => all.take(1)).all()'],
  ['callback-arguments', 'collect(rows).reject(value).all()'],
  ['callback-arguments', 'collect(rows).every(value)'],
  ['callback-effects', 'collect(rows).contains((row) => value.log(row))'],
].map(([difference, code], index) => ({ name: `program${index}.mjs`, difference, code }));

const files = {
  ...Object.fromEntries(
    GUARDED.map(({ name, code }) => [name, `${HEAD}const key = String(value);\nconsole.log(${code});\n`]),
  ),
  'proven.mjs': `${HEAD}console.log(collect([{ a: 1 }]).sortBy('a').sum('a'), collect(rows).first()?.a);\n`,
};

describe('a guard that is left out for an accepted difference', () => {
  let guarded: ReturnType<typeof migrateFiles>;
  let accepted: ReturnType<typeof migrateFiles>;

  beforeAll(() => {
    guarded = migrateFiles(files);
    accepted = migrateFiles(files, { accept: 'all' });
  });

  it.each(GUARDED)('is noted as $difference for $code', ({ name, difference }) => {
    const [before, after] = [guarded, accepted].map(({ sites }) => sites.find(({ file }) => file === name)!);
    expect(before.reasons).toEqual([]);
    expect(accepted.files[name]).not.toBe(guarded.files[name]);
    expect(after.status).not.toBe('kept');
    expect(after.reasons).toContain(difference);
    expect(after.questions).toHaveLength(after.messages.length);
  });

  it('is not noted where none was called for', () => {
    expect(accepted.sites.filter(({ file }) => file === 'proven.mjs').map(({ reasons }) => reasons)).toEqual([[], []]);
  });
});
