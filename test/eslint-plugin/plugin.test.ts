import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as tsParser from '@typescript-eslint/parser';
import { buildSync } from 'esbuild';
import { ESLint } from 'eslint';
import { describe, expect, it, onTestFinished } from 'vitest';
import vueParser from 'vue-eslint-parser';
import { version } from '../../package.json';
import plugin from '../../src/eslint-plugin';
import { applyEdit, fix, lint, rulesIn } from './support/lint';
import { typedParser } from './support/program';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const IMPORT = "import { collect, listOf } from 'list-collection';\n";

describe('the plugin', () => {
  it('has a name and a version', () => {
    expect(plugin.meta).toMatchObject({ name: 'list-collection', version });
  });

  it('has a file, a test and a page for each rule', () => {
    const namesIn = (folder: string) => readdirSync(pathOf(folder)).map((file) => file.split('.')[0]);
    for (const folder of ['../../src/eslint-plugin/rules', 'rules', '../../docs/rules']) {
      expect(namesIn(folder)).toEqual(Object.keys(plugin.rules));
    }
  });

  it('links each rule to its page in the package', () => {
    for (const [name, { meta }] of Object.entries(plugin.rules)) {
      expect(fileURLToPath(meta!.docs!.url!)).toBe(pathOf(`../../docs/rules/${name}.md`));
    }
  });

  it('adds two rules in strict', () => {
    const { recommended, strict } = plugin.configs;
    expect(Object.keys(recommended.rules!)).toHaveLength(10);
    expect(strict.rules).toEqual({
      ...recommended.rules,
      'list-collection/prefer-list-collection': 'error',
      'list-collection/require-to-object': 'error',
    });
    expect(recommended.plugins!['list-collection']).toBe(plugin);
  });

  it('names the oldest ESLint that it runs under', () => {
    const before840 = { options: [], getSourceCode() {} };
    expect(() => plugin.rules['no-key-gaps'].create(before840 as never)).toThrow('needs ESLint 8.40 or later');
  });

  it('loads neither typescript nor eslint', () => {
    const { metafile } = buildSync({
      entryPoints: [pathOf('../../src/eslint-plugin/index.ts')],
      bundle: true,
      write: false,
      metafile: true,
      platform: 'node',
      format: 'esm',
      external: ['typescript', 'eslint'],
    });
    const loaded = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
    expect(loaded.filter((path) => !isBuiltin(path))).toEqual([]);
  });
});

describe("plain JavaScript, with ESLint's own parser", () => {
  it('reports what imports and local bindings prove', () => {
    const code = `${IMPORT}
      const ids = listOf(1, 2);
      ids.each(async () => {});
      ids.flip();
      ids.put('a', 1);
      f(ids.contains([1, 2]));
      collect([0, 1]).filter().all().length;
      f(collect(ids).mapWithKeys((id) => [id, true]));
      ids.values().push(1);
      ids.forget(0).forget(1);
      const invert = (any) => any.flip();
      invert(ids);
      ids.sort();
      collect([1]).sum().toFixed();
      f(collect(ids).countBy().toJson());`;
    expect(rulesIn(lint(code, undefined, 'file.js'))).toEqual(Object.keys(plugin.rules));
  });

  it.each([
    [
      "const lc = require('list-collection');\nlc.listOf(1).flip();",
      "const lc = require('list-collection');\nlc.collect(lc.listOf(1)).flip();",
    ],
    [
      '#!/usr/bin/env node\n"use strict"\nrequire("list-collection").listOf(1).flip()',
      '#!/usr/bin/env node\n"use strict"\nconst { collect } = require("list-collection")\ncollect(require("list-collection").listOf(1)).flip()',
    ],
    [
      "async () => { const { listOf } = await import('list-collection'); listOf(1).flip(); };",
      "async () => { const { listOf, collect } = await import('list-collection'); collect(listOf(1)).flip(); };",
    ],
  ])('mends CommonJS: %s', (code, mended) => {
    const [{ suggestions }] = lint(code, undefined, 'file.cjs');
    expect(applyEdit(code, suggestions![0].fix)).toBe(mended);
  });

  it('rewrites any number of sites in one run, then drops the import', () => {
    const sites = (maker: string) => `f(${maker}([1]).sum());\n`.repeat(30);
    expect(fix(`import { collect } from 'list-collection';\n${sites('collect')}`, undefined, 'file.js')).toBe(
      `import { ListCollection } from 'list-collection';\n${sites('ListCollection.make')}`,
    );
  });

  it('leaves a site alone where the rule is turned off', () => {
    const off = 'f(collect([1]).sum()); // eslint-disable-line list-collection/prefer-list-collection\n';
    expect(fix(`import { collect } from 'list-collection';\n${off}f(collect([2]).sum());`, undefined, 'file.js')).toBe(
      `import { collect, ListCollection } from 'list-collection';\n${off}f(ListCollection.make([2]).sum());`,
    );
  });

  it('keeps statements apart when it removes a require', () => {
    const start = "const { ListCollection } = require('list-collection')\n";
    const code = `${start}const { collect } = require('list-collection')\n;[collect([1]).sum()].forEach(f)`;
    expect(fix(code, undefined, 'file.cjs')).toBe(`${start};[ListCollection.make([1]).sum()].forEach(f)`);
  });

  it('ends on constants that are defined by themselves', () => {
    const code = `${IMPORT}const id = Number(id), a = b.where('x', 1), b = [...a], c = Object.values(c);
      const ids = listOf(1);
      ids.put(id, 1);
      for (const index of a) ids.forget(index, index.all());
      for (const part of c) part.all();`;
    expect(rulesIn(lint(code, undefined, 'file.js'))).toEqual(['no-shifting-index']);
  });

  it('follows a very long chain', () => {
    const code = `${IMPORT}f(collect([1])${'.sort()'.repeat(500)}.all());`;
    expect(rulesIn(lint(code, undefined, 'file.js'))).toEqual(['no-key-gaps']);
  });
});

it('asks for no type where no name is one of our methods', () => {
  let asked = 0;
  const counting = {
    parseForESLint(text: string, options: object) {
      const result = typedParser.parseForESLint(text, options);
      const nodes = result.services.esTreeNodeToTSNodeMap;
      const get = (node: never) => (asked++, nodes.get(node));
      return { ...result, services: { ...result.services, esTreeNodeToTSNodeMap: { get } } };
    },
  };
  const code = `${IMPORT}const text = 'a'; text.trim().at(0); text.toUpperCase();`;
  lint(code, counting);
  expect(asked).toBe(0);
  lint(`${code} text.split('');`, counting);
  expect(asked).toBeGreaterThan(0);
});

describe('Vue files', () => {
  const component = (script: string, template = '') =>
    `<script setup>\n${script}\n</script>\n<template><p>${template}</p></template>\n`;

  it('fixes the script', () => {
    const script = (name: string, maker: string) =>
      `import { ${name} } from 'list-collection';\nconst total = ${maker}([1]).sum();`;
    expect(fix(component(script('collect', 'collect'), '{{ total }}'), vueParser, 'file.vue')).toBe(
      component(script('ListCollection', 'ListCollection.make'), '{{ total }}'),
    );
  });

  it('counts use in the template as use', () => {
    const script = `${IMPORT}const ids = collect([1]);\nconst total = ids.sum();`;
    expect(lint(component(script, '{{ ids.flip() }}'), vueParser, 'file.vue')).toEqual([]);
    expect(fix(component(script, '{{ collect(total) }}'), vueParser, 'file.vue')).toContain('import { collect, ');
  });

  it.each([
    ['{{ ids.flip() }}', '{{ ids.collect().flip() }}'],
    ['{{ (collect([0]).filter()).all() }}', '{{ (collect([0]).filter()).values().all() }}'],
    ['<a @click="ids.all().push(1)" />', '<a @click="ids.push(1)" />'],
    ['<a v-for="id in ids /* all */ .values()" />', '<a v-for="id in ids /* all */ " />'],
  ])('mends the template: %s', (template, mended) => {
    const script = `${IMPORT}const ids = ref(listOf(1));`;
    const code = component(script, template);
    const [{ suggestions }, ...others] = lint(code, vueParser, 'file.vue');
    expect(others).toEqual([]);
    expect(applyEdit(code, suggestions![0].fix)).toBe(component(script, mended));
  });

  it('suggests no assignment to a prop', () => {
    const script = `${IMPORT}import type { ListCollection } from 'list-collection';
      const props = defineProps<{ ids: ListCollection }>();
      props.ids.sort();`;
    const extra = { languageOptions: { parserOptions: { parser: tsParser } } };
    const messages = lint(component(script), vueParser, 'file.vue', extra);
    expect(messages.map(({ messageId, suggestions }) => [messageId, suggestions])).toEqual([['unused', undefined]]);
  });

  it('uses types, and knows a list inside a ref', async () => {
    const root = mkdtempSync(join(tmpdir(), 'vue-lint-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const paths = { 'list-collection': [pathOf('../../src/index.ts')], vue: [pathOf('../../node_modules/vue')] };
    const compilerOptions = {
      strict: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      lib: ['es2023'],
      types: [],
      paths,
    };
    writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.vue'] }));
    const script = `${IMPORT}import { ref } from 'vue';\nconst ids = ref(listOf(1));\nids.value.flip();\nids.value.sort();`;
    writeFileSync(join(root, 'Ids.vue'), component(script).replace('setup', 'setup lang="ts"'));

    const parserOptions = { parser: tsParser, project: true, tsconfigRootDir: root, extraFileExtensions: ['.vue'] };
    const overrideConfig = [
      plugin.configs.recommended,
      { files: ['*.vue'], languageOptions: { parser: vueParser, parserOptions } },
    ];
    const [{ messages }] = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles(
      'Ids.vue',
    );
    expect(rulesIn(messages)).toEqual(['no-blocked-method', 'no-unused-result']);
  });
});
