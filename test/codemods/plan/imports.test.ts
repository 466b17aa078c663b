import { describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const IMPORT = "import { ListCollection } from 'list-collection';";
const REQUIRE = "const { ListCollection } = require('list-collection');";
const USE = 'ListCollection.make([1]).count();';

describe('imports', () => {
  it.each([
    ['default', 'a.js', "import collect from 'collect.js';\ncollect([1]).count();", `${IMPORT}\n${USE}`],
    ['named and aliased', 'a.js', "import { collect as c } from 'collect.js';\nc([1]).count();", `${IMPORT}\n${USE}`],
    [
      'a namespace of dist',
      'a.js',
      "import * as collect from 'collect.js/dist';\ncollect([1]).count();",
      `${IMPORT}\n${USE}`,
    ],
    [
      'a member of a namespace',
      'a.js',
      "import * as lib from 'collect.js/src/index.js';\nlib.default([1]).count();",
      `${IMPORT}\n${USE}`,
    ],
    ['require', 'a.js', "const collect = require('collect.js');\ncollect([1]).count();", `${REQUIRE}\n${USE}`],
    [
      'a renamed default',
      'a.js',
      "const { default: c } = require('collect.js');\nc([1]).count();",
      `${REQUIRE}\n${USE}`,
    ],
    ['a member of require', 'a.js', "const c = require('collect.js').collect;\nc([1]).count();", `${REQUIRE}\n${USE}`],
    ['import equals', 'a.cts', "import lib = require('collect.js');\nlib.collect([1]).count();", `${IMPORT}\n${USE}`],
    [
      'one declarator of several',
      'a.js',
      "var fs = require('fs'),\n  collect = require('collect.js');\ncollect([1]).count();",
      `var fs = require('fs'),\n  { ListCollection } = require('list-collection');\n${USE}`,
    ],
    [
      'a require inside a function',
      'a.js',
      "function f() {\n  const collect = require('collect.js');\n  collect([1]).count();\n}\nf();",
      `function f() {\n  ${REQUIRE}\n  ${USE}\n}\nf();`,
    ],
    [
      'a require called at once',
      'a.js',
      "'use strict';\nrequire('collect.js')([1]).count();",
      `'use strict';\n${REQUIRE}\n${USE}`,
    ],
    [
      'quotes and semicolons',
      'a.js',
      'import collect from "collect.js" // why\ncollect([1]).count()\nf(collect([2]))',
      'import collect from "collect.js" // why\nimport { ListCollection } from "list-collection"\nListCollection.make([1]).count()\nf(collect([2]))',
    ],
    [
      'a class that is still extended',
      'a.js',
      "import collect, { Collection } from 'collect.js';\nclass Mine extends Collection {}\ncollect([1]).count();",
      `import { Collection } from 'collect.js';\n${IMPORT}\nclass Mine extends Collection {}\n${USE}`,
    ],
    [
      'a type-only import',
      'a.ts',
      "import type { Collection } from 'collect.js';\nimport collect from 'collect.js';\nconst c: Collection<number> = collect([1]);\nc.count();",
      `${IMPORT}\nconst c: ListCollection<number> = ListCollection.make([1]);\nc.count();`,
    ],
    [
      'a JSDoc type',
      'a.js',
      "import collect from 'collect.js';\n/** @type {import('collect.js').Collection<number>} */\nconst c = collect([1]);\nc.count();",
      `${IMPORT}\n/** @type {import('list-collection').ListCollection<number>} */\nconst c = ListCollection.make([1]);\nc.count();`,
    ],
    [
      'an import of this package',
      'a.js',
      "import {\n  collect, // old\n  listOf,\n} from 'list-collection';\ncollect([1]).count();\nlistOf();",
      `import {\n  ListCollection, // old\n  listOf,\n} from 'list-collection';\n${USE}\nlistOf();`,
    ],
    [
      'both libraries',
      'a.js',
      "import collect from 'collect.js';\nimport { listOf } from 'list-collection';\ncollect([1]).count();\nlistOf();",
      `import { listOf, ListCollection } from 'list-collection';\n${USE}\nlistOf();`,
    ],
    [
      'a name that is taken',
      'a.js',
      "import collect from 'collect.js';\nconst f = (ListCollection) => collect([1]).count();",
      "import { ListCollection as List } from 'list-collection';\nconst f = (ListCollection) => List.make([1]).count();",
    ],
    [
      'a comment inside',
      'a.js',
      "import { /* old */ collect } from 'collect.js';\ncollect([1]).count();",
      `/* old */ ${IMPORT}\n${USE}`,
    ],
    [
      'a name that the template uses',
      'a.vue',
      "<script setup>\nimport collect from 'collect.js';\ncollect([1]).count();\n</script>\n<template>{{ collect([]).count() }}</template>",
      `<script setup>\n${IMPORT}\n${USE}\n</script>\n<template>{{ ListCollection.make([]).count() }}</template>`,
    ],
    [
      'a name that an unread template may use',
      'a.vue',
      "<script setup>\nimport collect from 'collect.js';\ncollect([1]).count();\n</script>\n<template lang=pug>p {{ collect([]).count() }}</template>",
      `<script setup>\nimport collect from 'collect.js';\n${IMPORT}\n${USE}\n</script>\n<template lang=pug>p {{ collect([]).count() }}</template>`,
    ],
    [
      'an indented script',
      'a.vue',
      "<script>\n  require('collect.js')([1]).count();\n</script>",
      `<script>\n  ${IMPORT}\n  ${USE}\n</script>`,
    ],
    [
      'an alias that an earlier run needed',
      'a.js',
      "import collect from 'collect.js';\nimport { collect as toCollection } from 'list-collection';\ntoCollection({ a: 1 }).has('a');\ncollect({ b: 1 }).has('b');",
      "import { collect } from 'list-collection';\ncollect({ a: 1 }).has('a');\ncollect({ b: 1 }).has('b');",
    ],
    [
      'such an alias that is exported',
      'a.js',
      "import collect from 'collect.js';\nimport { collect as toCollection } from 'list-collection';\nexport { toCollection };\ncollect({ b: 1 }).has('b');",
      "import { collect as toCollection } from 'list-collection';\nexport { toCollection };\ntoCollection({ b: 1 }).has('b');",
    ],
    [
      'a script on one line',
      'a.svelte',
      "<script>import collect from 'collect.js'; collect([1]).count();</script>",
      `<script>${IMPORT} ${USE}</script>`,
    ],
    [
      'an unused import',
      'a.js',
      "import collect from 'collect.js';\nimport a from 'a';\na();",
      "import a from 'a';\na();",
    ],
    ['an unused require', 'a.js', "const { collect } = require('collect.js');\nrun();", 'run();'],
    ['an import for its effect', 'a.mjs', "import 'collect.js';\nrun();", 'run();'],
    [
      'the only import of a module',
      'a.ts',
      "import collect from 'collect.js';\nconst name = 1;",
      'export {};\nconst name = 1;',
    ],
    [
      'a dynamic import',
      'a.js',
      "export async function f() {\n  const { default: collect } = await import('collect.js');\n  collect([1]).count();\n}",
      `export async function f() {\n  const { ListCollection } = await import('list-collection');\n  ${USE}\n}`,
    ],
    [
      'a member of a dynamic import',
      'a.js',
      "const collect = (await import('collect.js')).default;\ncollect([1]).count();",
      `const { ListCollection } = await import('list-collection');\n${USE}`,
    ],
    [
      'a dynamic import with a callback',
      'a.js',
      "import('collect.js').then(lib => { lib.default([1]).count(); });",
      `import('list-collection').then(({ ListCollection }) => { ${USE} });`,
    ],
    [
      'an unused dynamic import, which still waits',
      'a.mjs',
      "const { collect } = await import('collect.js');\nrun();",
      "await import('list-collection');\nrun();",
    ],
  ])('puts right %s', (_, name, before, after) => {
    expect(migrateFiles({ [name]: before }).files[name]).toBe(after);
  });

  it('drops the import of a module that only re-exports, and keeps loading one that does more', () => {
    const { files, stillUsingCollectJs } = migrateFiles({
      'pure.js': "export { default as collect } from 'collect.js';",
      'busy.js': "export { default as collect } from 'collect.js';\nstart();",
      'a.js': "import { collect } from './pure';\ncollect([1]).count();",
      'b.js': "import { collect } from './busy';\ncollect([1]).count();",
    });
    expect(files['a.js']).toBe(`${IMPORT}\n${USE}`);
    expect(files['b.js']).toBe(`import './busy';\n${IMPORT}\n${USE}`);
    expect(stillUsingCollectJs).toEqual([]);
  });

  it('imports in a module that used the global, and keeps a classic script whose global cannot move', () => {
    const { files, sites } = migrateFiles({
      'boot.js': "window.collect ||= require('collect.js');",
      'module.js': 'export const n = 1;\ncollect([1]).count();',
      'script.js': 'collect([1]).count();',
    });
    expect(files['module.js']).toBe(`${IMPORT}\nexport const n = 1;\n${USE}`);
    expect(sites.find(({ file }) => file === 'script.js')).toMatchObject({
      status: 'kept',
      reasons: ['indirect-call'],
    });
  });

  it('requires in a CommonJS file that loaded nothing', () => {
    const { files } = migrateFiles({
      'a.cjs': "const collect = require('collect.js');\nrequire('./b.cjs').size(collect([{ k: 'x' }]).reverse());",
      'b.cjs': "exports.size = (c) => c.count() + c.keyBy('k').count();",
    });
    expect(files['b.cjs']).toBe(
      "const { collect } = require('list-collection');\nexports.size = (c) => c.count() + collect(c).keyBy('k').count();",
    );
  });

  it('takes a script in a package of modules for a module', () => {
    const { files } = migrateFiles({
      'package.json': '{ "type": "module", "private": true }',
      'boot.js': "import collect from 'collect.js';\nwindow.collect = collect;",
      'a.js': 'collect([1]).count();',
      'b.js': "import collect from 'collect.js';\nrun();",
    });
    expect(files).toMatchObject({ 'a.js': `${IMPORT}\n${USE}`, 'b.js': 'run();' });
  });

  it('leaves an import that eval may use, or that lies outside the given paths', () => {
    const files = {
      'src/a.js': "import collect from 'collect.js';\neval('collect([1])');",
      'other.js': "import collect from 'collect.js';\nrun();",
    };
    expect(migrateFiles(files, { paths: ['src'] }).files).toEqual(files);
  });

  it('leaves other functions called collect alone', () => {
    const source =
      "import lib from 'collect.js';\nconst collect = (x) => x;\ncollect([1]).values();\nstream.collect([1], lib);";
    expect(migrateFiles({ 'a.js': source })).toMatchObject({ files: { 'a.js': source }, sites: [] });
  });
});
