import { describe, expect, it } from 'vitest';
import { migrateFiles, type Files } from '../support/migrate-files';

const COLLECT = "import collect from 'collect.js';\n";
const verdicts = (...args: Parameters<typeof migrateFiles>) =>
  migrateFiles(...args).sites.map(({ status, reasons }) => [status, ...reasons].join(' '));

describe('values that flow together', () => {
  const shelf: Files = {
    'types.ts': "import type { Collection } from 'collect.js';\nexport interface Shelf { books: Collection<object> }",
    'make.ts': `${COLLECT}import type { Shelf } from './types';\nexport const make = async (): Promise<Shelf> => ({ books: collect([{}]) });`,
    'index.ts': "export * from './make';",
    'use.ts': "import { make } from './index';\nconst { books } = await make();\nconsole.log(books.unique().count());",
  };

  it('move with their annotations and their uses, through re-exports', () => {
    const { files, stillUsingCollectJs } = migrateFiles(shelf);
    expect(files['types.ts']).toBe(
      "import type { ListCollection } from 'list-collection';\nexport interface Shelf { books: ListCollection<object> }",
    );
    expect(files['use.ts']).toContain('books.uniqueStrict()');
    expect(stillUsingCollectJs).toEqual([]);
  });

  it('stay when a use lies outside the given paths', () => {
    expect(verdicts(shelf, { paths: ['make.ts', 'types.ts'] })).toEqual(['kept outside-paths']);
  });

  it("stay when a package's entry point exports them", () => {
    expect(verdicts({ ...shelf, 'package.json': '{ "name": "shelf", "main": "index.ts" }' })).toEqual([
      expect.stringContaining('escapes'),
    ]);
  });

  it('stay together when one of them must, and share its reason', () => {
    const source = `${COLLECT}const distinct = (c) => c.unique().count();\nconst a = collect([{}]);\nconst b = collect([0.5, 'x']);\ndistinct(a) + distinct(b) + b.random();`;
    expect(verdicts({ 'a.js': source })).toEqual(['kept randomness', 'kept randomness']);
    expect(verdicts({ 'a.js': source }, { accept: 'randomness' })).toEqual(['list', 'list randomness']);
  });

  it('move apart when the shared code needs no edit', () => {
    const source = `${COLLECT}const size = (c) => c.count();\nconst b = collect([1]);\nsize(collect([2])) + size(b) + Object.keys(b).length;`;
    expect(verdicts({ 'a.js': source })).toEqual(['kept reflection', 'list']);
  });

  it('are never handed to a collect.js site that stays', () => {
    expect(verdicts({ 'a.js': `${COLLECT}Object.keys(collect(collect([1]).reverse()));` })).toEqual([
      'kept reflection',
      'kept reflection',
    ]);
  });

  it('are kept when a file that does not compile as before imports them', () => {
    const files = {
      'a.ts': `${COLLECT}export const rows = collect([{ id: 1 }]);`,
      'b.ts': "import { rows } from './a';\nexport const names = rows.pluck('name').count();",
    };
    expect(verdicts(files)).toEqual(['kept any-cast']);
  });

  it('free a site with their more exact types in the same run', () => {
    const source = `${COLLECT}declare const rows: { id: number }[];\nconst ids = collect(rows).pluck('id').toArray();\nconsole.log(collect(ids).sort().all());`;
    const { files, sites } = migrateFiles({ 'a.ts': source });
    expect(sites.map(({ status }) => status)).toEqual(['list', 'list']);
    expect(migrateFiles(files).files).toEqual(files);
  });
});

describe('code that the analysis cannot see', () => {
  const exported = `${COLLECT}export const held = collect([1]);\nheld.count();`;

  it('does not include an import whose result is dropped', () => {
    expect(verdicts({ 'pages/a.js': exported, 'b.js': 'await import(`./pages/${name}.js`);' })).toEqual(['list']);
  });

  it('includes a macro that replaces a method, for the sites that call it', () => {
    const files = {
      'boot.js': "import { Collection } from 'collect.js';\nCollection.prototype.count = () => 0;",
      'a.js': `${COLLECT}collect([1]).count();\ncollect([1]).all();`,
    };
    expect(verdicts(files)).toEqual(['kept patched-method', 'list']);
  });
});

describe('React and Redux', () => {
  it('are followed through hooks, selectors, props and children', () => {
    const { files, sites } = migrateFiles({
      'select.js': `${COLLECT}import { createSelector } from 'reselect';
export const selectTags = createSelector((state) => state.tags, (tags) => collect(Object.keys(tags)).map((name) => ({ name })));`,
      'page.jsx': `import React, { useMemo } from 'react';
import { useSelector } from 'react-redux';
import { Menu } from 'widgets';
import { selectTags } from './select';
const Tags = React.memo(({ tags }) => <Menu>{tags.unique().map((tag) => <b>{tag.name}</b>)}</Menu>);
export default function Page() {
  const all = useSelector(selectTags);
  const [shown] = React.useState(useMemo(() => all.take(3), [all]));
  return <Tags tags={shown} />;
}`,
    });
    expect(sites).toMatchObject([{ status: 'list' }]);
    expect(files['page.jsx']).toContain('tags.uniqueStrict()');
  });

  it('are followed by name through a store, once that is accepted, with calls that suit both libraries', () => {
    const files = {
      'send.js': `${COLLECT}dispatch({ tasks: collect([{ id: 1 }, { id: '1' }]) });`,
      'receive.js': "subscribe(({ tasks }) => tasks.where('id', 1).count());",
    };
    expect(verdicts(files)).toEqual(['kept carried mixed-receiver']);
    expect(migrateFiles(files, { accept: 'all' }).files['receive.js']).toContain("tasks.where('id', '===', 1)");
  });
});

it('plans a long chain whose branches meet again at every step', () => {
  const steps = Array.from(
    { length: 40 },
    (_, i) => `const c${i + 1} = (flag ? c${i}.take(9) : c${i}.skip(1)).reverse();`,
  );
  const source = `${COLLECT}declare const flag: boolean, ids: number[];\nconst c0 = collect(ids.slice());\n${steps.join('\n')}\nc40.contains(1);`;
  expect(verdicts({ 'a.ts': source })).toEqual(['list']);
});

it('keeps a queue that may grow while a loop over it waits', () => {
  const queueWith = (step: string) => ({
    'a.js': `${COLLECT}const queue = collect([1]);\nasync function drain() { for (const job of queue) ${step}; }\ndrain();\nqueue.push(2);`,
  });
  expect(verdicts(queueWith('await job'))).toEqual(['kept no-equal-form']);
  expect(verdicts(queueWith('String(job)'))).toEqual(['list']);
});

it('keeps a view of an array that may change while a loop waits for its next item', () => {
  const viewWith = (loop: string) => ({
    'a.js': `${COLLECT}const rows = [1];\nasync function read() { const view = collect(rows); ${loop} (const n of [1]); view.count(); }\nread();\nrows.push(2);`,
  });
  expect(verdicts(viewWith('for await'))).toEqual(['kept shared-array']);
  expect(verdicts(viewWith('for'))).toEqual(['list']);
});
