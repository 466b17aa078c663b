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

describe('the named differences in the migration reference', () => {
  const [withResults, others, guarded] = sectionOf(readPage('docs/migration-reference.md'), 'Named differences')
    .split('\n\n')
    .filter((block) => block.startsWith('|'))
    .map(rowsOf);
  const rows = [...withResults, ...others];
  const examples = rows.filter(([, , example]) => example);
  const fileOf = (name: string) => `${codeOf(name)}.${name === '`any-cast`' ? 'mts' : 'mjs'}`;
  const programOf = (name: string, code: string) =>
    [
      name === '`close-gaps`'
        ? "import { collect } from 'list-collection';"
        : "import collect, { Collection } from 'collect.js';",
      "const unknown = Function('value', 'return value');",
      /^(export|console)/.test(code) ? code : `console.log(${code});`,
    ].join('\n');
  const files = Object.fromEntries(
    examples.map(([name, , example]) => [fileOf(name), programOf(name, codeOf(example))]),
  );
  const byDefault = migrateFiles(files);
  const accepted = migrateFiles(files, { accept: 'all' });
  const outcomeOf = (cell: string) =>
    cell.startsWith('throws')
      ? { lines: [], error: expect.stringContaining(codeOf(cell)) }
      : runProgram({ 'value.cjs': `console.log(${codeOf(cell)});` }, 'value.cjs');

  it('are those that --accept takes', () => {
    expect([...rows, ...guarded].map(([name]) => codeOf(name)).sort()).toEqual(Object.keys(differences));
  });

  it.each(examples)('%s keeps its example until it is accepted', (name) => {
    const siteIn = ({ sites }: typeof accepted) => sites.find(({ file }) => file === fileOf(name));
    expect(siteIn(byDefault)).toMatchObject({ status: 'kept', reasons: expect.arrayContaining([codeOf(name)]) });
    expect(siteIn(accepted)?.status).toMatch(/list|collection/);
  });

  it.each(withResults)('%s changes the result as stated', (name, _, __, before, after) => {
    const outcomes = [files, accepted.files].map((each) => runProgram(each, fileOf(name)));
    expect(outcomes).toEqual([outcomeOf(before), outcomeOf(after)]);
  });

  it.each(guarded)('%s is dropped by --plain, and kept by --guard', (name, _, example, before, after) => {
    const program = { [fileOf(name)]: programOf(name, codeOf(example)) };
    const runs = [{ accept: 'all' }, { plain: true }, { plain: true, guard: codeOf(name) }].map(
      (flags) => migrateFiles(program, flags).files,
    );
    const outcomes = [program, ...runs].map((each) => runProgram(each, fileOf(name)));
    expect(outcomes).toEqual([before, before, after, before].map(outcomeOf));
  });

  it('printed-form shows what the console does', () => {
    const [, text] = others.find(([name]) => name === '`printed-form`')!;
    for (const each of [collectJs([1]), ListCollection.make([1])]) expect(text).toContain(`\`${inspect(each)}\``);
  });
});

describe('the examples of a migration', () => {
  const blocksOf = (page: string, title: string) =>
    [...sectionOf(readPage(page), title).matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
  const published = { 'package.json': '{ "name": "shop", "main": "report.js" }' };
  const migrated = (code: string, plain = false) =>
    migrateFiles({ ...published, 'report.js': code }, { plain }).files['report.js'];

  it('show what each style writes', () => {
    const [before, exact, plain] = blocksOf('docs/migration.md', 'Choose a style');
    expect([migrated(before), migrated(before, true)]).toEqual([exact, plain]);
  });

  it('show what becomes of a Collection', () => {
    const [before, after] = blocksOf('README.md', 'From Collection to ListCollection');
    expect(migrated(before)).toBe(after);
  });
});

describe('the differences from collect.js', () => {
  const page = readPage('docs/differences-from-collectjs.md');

  it.each(rowsOf(sectionOf(page, 'Results')).map((row) => row.map(codeOf)))('%s', (call, theirs, ours) => {
    expect(evaluate(call, collectJs)).toEqual(evaluate(theirs));
    expect(evaluate(call, (items: unknown[]) => ListCollection.make(items))).toEqual(evaluate(ours));
  });
});
