import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { ListCollection } from 'list-collection';
import { describe, expect, it } from 'vitest';
import { differences } from '../../src/codemods/review/differences';
import { migrateFiles } from '../codemods/support/migrate-files';
import { runProgram } from '../codemods/support/run-program';
import { codeOf, readPage, rowsOf, sectionOf } from './markdown';

const collectJs = createRequire(import.meta.url)('collect.js');
const evaluate = (code: string, collect?: unknown) => new Function('collect', `return (${code});`)(collect);

describe('the named differences in the migration guide', () => {
  const rows = rowsOf(sectionOf(readPage('docs/migration.md'), 'Named differences'));
  const header = "import collect from 'collect.js';\nconst unknown = Function('value', 'return value');\n";
  const programOf = (code: string) => header + (/^(export|console)/.test(code) ? code : `console.log(${code});`);
  const files = Object.fromEntries(
    rows.map(([name, , example]) => [`${codeOf(name)}.mjs`, programOf(codeOf(example))]),
  );
  const byDefault = migrateFiles(files);
  const accepted = migrateFiles(files, { accept: 'all' });
  const outcomeOf = (cell: string) =>
    cell.startsWith('throws')
      ? { lines: [], error: expect.stringContaining(codeOf(cell)) }
      : runProgram({ 'value.cjs': `console.log(${codeOf(cell)});` }, 'value.cjs');

  it('are those that --accept takes', () => {
    expect(rows.map(([name]) => codeOf(name))).toEqual(Object.keys(differences));
  });

  it.each(rows)('%s holds its example back, and changes its result as stated', (name, _, example, before, after) => {
    const file = `${codeOf(name)}.mjs`;
    expect(byDefault.sites.find((site) => site.file === file)).toMatchObject({
      status: 'kept',
      reasons: expect.arrayContaining([codeOf(name)]),
    });
    expect(accepted.files[file]).not.toBe(files[file]);
    if (example.startsWith('`console')) {
      expect([inspect(collectJs([1])), inspect(ListCollection.make([1]))]).toEqual([codeOf(before), codeOf(after)]);
    } else if (!example.startsWith('`export')) {
      expect([runProgram(files, file), runProgram(accepted.files, file)]).toEqual([
        outcomeOf(before),
        outcomeOf(after),
      ]);
    }
  });
});

describe('the differences from collect.js', () => {
  const page = readPage('docs/differences-from-collectjs.md');

  it.each(rowsOf(sectionOf(page, 'Results')).map((row) => row.map(codeOf)))('%s', (call, theirs, ours) => {
    expect(evaluate(call, collectJs)).toEqual(evaluate(theirs));
    expect(evaluate(call, (items: unknown[]) => ListCollection.make(items))).toEqual(evaluate(ours));
  });
});
