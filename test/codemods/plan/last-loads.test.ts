import { describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const BLOCK =
  "declare module 'collect.js' {\n  interface Collection<Item> {\n    // eslint-disable-next-line\n    extra(): Item;\n  }\n}\n";
const SITE = "import collect from 'collect.js';\nconsole.log(collect([1]).count());\n";
const STAR = "export * from 'collect.js';\n";
const PUBLISHED = { 'package.json': '{ "name": "shop", "main": "index.ts" }', 'a.ts': SITE, 'module.d.ts': BLOCK };

describe('a published re-export of collect.js', () => {
  it('is kept, with its declarations and a question, until escapes is accepted', () => {
    const { files, sites } = migrateFiles({ ...PUBLISHED, 'index.ts': STAR });
    expect(files).toMatchObject({ 'index.ts': STAR, 'module.d.ts': BLOCK });
    expect(sites[1]).toMatchObject({ file: 'index.ts', status: 'kept', reasons: ['escapes'] });
    expect(sites[1].questions).toEqual([expect.stringContaining("export * from 'collect.js'")]);
  });

  it.each([
    [STAR, "export { Collection, collect } from 'list-collection';\n"],
    [`${STAR}export const collect = 1;`, "export { Collection } from 'list-collection';\nexport const collect = 1;"],
    [
      'export { default, default as collect, type Collection as Rows } from "collect.js"',
      'export { collect as default, collect, type Collection as Rows } from "list-collection"',
    ],
  ])('keeps the names of %s', (before, after) => {
    const { files, sites, stillUsingCollectJs } = migrateFiles(
      { ...PUBLISHED, 'index.ts': before },
      { accept: 'escapes' },
    );
    expect(files).toMatchObject({ 'index.ts': after, 'module.d.ts': '' });
    expect(sites[1]).toMatchObject({ status: 'collection', reasons: ['escapes'] });
    expect(stillUsingCollectJs).toEqual([]);
  });

  it.each([
    ['a site is kept', { 'b.ts': `${SITE}console.log(Object.keys(collect([1])));` }],
    [
      'a file loads collect.js',
      { 'b.js': "import { Collection } from 'collect.js';\nexport class Rows extends Collection {}" },
    ],
    ['a file uses it', { 'b.js': "import { Collection } from './index';\nexport class Rows extends Collection {}" }],
    [
      'a file uses it through another',
      {
        'b.js': "export { Collection as Base } from './index';",
        'c.js': "import * as all from './b';\nexport class Rows extends all.Base {}",
      },
    ],
  ])('stays while %s', (_, others) => {
    const { files } = migrateFiles({ ...PUBLISHED, 'index.ts': STAR, ...others }, { accept: 'all' });
    expect(files).toMatchObject({ 'index.ts': STAR, 'module.d.ts': BLOCK });
  });
});

describe('the last loads of collect.js, with nothing accepted', () => {
  it('end with the last user of a private re-export', () => {
    const before = { 'lib.ts': STAR, 'a.ts': "import { collect } from './lib';\nconsole.log(collect([1]).count());" };
    const { files, sites, stillUsingCollectJs } = migrateFiles(before);
    expect(stillUsingCollectJs).toEqual([]);
    expect(sites).toHaveLength(1);
    expect(migrateFiles(files).files).toEqual(files);
  });

  it('include no re-export that only a framework may load', () => {
    expect(migrateFiles({ 'lib.ts': STAR, 'a.ts': SITE }).files['lib.ts']).toBe(STAR);
  });

  it('leave a file of declarations a module', () => {
    const { files } = migrateFiles({ 'a.ts': SITE, 'types.d.ts': `import 'collect.js';\n${BLOCK}type Id = number;\n` });
    expect(files['types.d.ts']).toBe('export {};\ntype Id = number;\n');
  });
});
