import { describe, expect, it } from 'vitest';
import { documentOf, memoryWorkspace, nameOf } from '../support/memory-workspace';

const json = JSON.stringify;
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

function resolved(files: Record<string, string>, specifier: string, importer: string) {
  const workspace = memoryWorkspace({ [importer]: '', ...files });
  const document = workspace.resolve(specifier, documentOf(workspace, importer));
  return document && nameOf(document);
}

describe('resolve', () => {
  it.each([
    ['./b', 'src/b.jsx'],
    ['./b.js', 'src/b.ts'],
    ['./b', 'src/b/index.js'],
    ['./b.cjs', 'src/b.cjs'],
    ['./B.vue', 'src/B.vue'],
    ['./B', 'src/B.vue'],
    ['./B.svelte', 'src/B.svelte'],
    ['@/lib/b', 'src/lib/b.js'],
    ['$lib/b', 'src/lib/b.js'],
  ])('takes %s to %s with no config', (specifier, target) => {
    expect(resolved(empty(target), specifier, 'src/a.js')).toBe(target);
  });

  it('follows paths and baseUrl through extends', () => {
    const files = {
      'jsconfig.json': json({ extends: './config/base.json' }),
      'config/base.json': json({ compilerOptions: { baseUrl: '../app', paths: { '%ui/*': ['views/*'] } } }),
      ...empty('app/views/B.vue', 'app/c.js'),
    };
    expect(resolved(files, '%ui/B.vue', 'a.js')).toBe('app/views/B.vue');
    expect(resolved(files, 'c', 'a.js')).toBe('app/c.js');
  });

  it('uses the referenced config that includes the importer', () => {
    const part = (name: string) => json({ include: [name], compilerOptions: { paths: { own: [`./${name}/own.ts`] } } });
    const files = {
      'tsconfig.json': json({
        files: [],
        references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
      }),
      'tsconfig.app.json': part('app'),
      'tsconfig.node.json': part('node'),
      ...empty('app/own.ts', 'node/own.ts'),
    };
    expect(resolved(files, 'own', 'app/a.ts')).toBe('app/own.ts');
    expect(resolved(files, 'own', 'node/a.ts')).toBe('node/own.ts');
  });

  it("takes a workspace package's name to its source, with nothing built or linked", () => {
    const files = {
      'b/package.json': json({ name: '@acme/b', exports: { '.': './dist/index.js', './*': './dist/parts/*.js' } }),
      ...empty('b/src/index.ts', 'b/src/parts/c.ts'),
    };
    expect(resolved(files, '@acme/b', 'a/a.ts')).toBe('b/src/index.ts');
    expect(resolved(files, '@acme/b/c', 'a/a.ts')).toBe('b/src/parts/c.ts');
  });

  it('gives nothing for a library, or a file that is missing or broken', () => {
    for (const specifier of ['collect.js', 'list-collection', 'node:fs', './missing', './broken']) {
      expect(resolved({ 'broken.js': 'const =' }, specifier, 'a.js')).toBeUndefined();
    }
  });
});

describe('users that cannot be seen', () => {
  function causes(files: Record<string, string>) {
    const workspace = memoryWorkspace(files);
    const all = workspace.documents.map((document) => [nameOf(document), workspace.whyUsersAreUnseen(document)]);
    return Object.fromEntries(all.filter(([, cause]) => cause));
  }
  const entryPoints = (files: Record<string, string>) => Object.keys(causes(files)).sort();

  it.each([
    [{}, 'index.js'],
    [{ main: 'src/a' }, 'src/a.js'],
    [{ main: './lib' }, 'lib/index.js'],
    [{ module: 'dist/esm/a.mjs' }, 'src/a.ts'],
    [{ main: 'dist/acme.umd.js' }, 'src/index.ts'],
    [{ types: 'build/a.d.ts' }, 'src/a.tsx'],
    [{ bin: { acme: 'bin/a.cjs' } }, 'bin/a.cjs'],
    [{ browser: { './x.js': './a.js', fs: false } }, 'a.js'],
    [{ exports: { '.': { import: { default: './dist/a.js' } } } }, 'src/a.ts'],
    [{ exports: { './*': './dist/parts/*.js' } }, 'src/parts/deep/a.ts'],
  ])('of %j is %s', (fields, entry) => {
    expect(entryPoints({ 'package.json': json({ name: 'acme', ...fields }), ...empty(entry, 'src/inner.js') })).toEqual(
      [entry],
    );
  });

  it('goes from outDir back to rootDir', () => {
    const files = {
      'package.json': json({ main: 'target/a.js' }),
      'tsconfig.json': json({ compilerOptions: { outDir: 'target', rootDir: 'code' } }),
      ...empty('code/a.ts', 'code/b.ts'),
    };
    expect(entryPoints(files)).toEqual(['code/a.ts']);
  });

  it('names the field that publishes a file', () => {
    const files = {
      'a/package.json': json({ name: 'a', exports: './dist/a.js' }),
      'b/package.json': json({ name: 'b' }),
      ...empty('a/src/a.ts', 'b/index.js'),
    };
    expect(causes(files)).toEqual({
      'a/src/a.ts': 'the "exports" field of a/package.json publishes a/src/a.ts',
      'b/index.js': 'b/package.json is not "private", so it publishes b/index.js',
    });
  });

  describe('a private package', () => {
    const files = {
      'app/package.json': json({ name: 'app', private: true, dependencies: { shared: '*' } }),
      'shared/package.json': json({ name: 'shared', private: true, main: 'dist/index.js' }),
      'app/index.js': "import 'shared';",
      'shared/src/index.js': '',
    };

    it('is not published', () => {
      expect(causes(files)).toEqual({});
    });

    it.each([
      ['its committed build', { 'shared/dist/index.js': '' }],
      ['an installed copy', { 'app/node_modules/shared/index.js': '' }],
      ['a file that is missing', { 'app/index.js': "import 'shared/generated';" }],
      ['a file that is not analysed', { 'app/page.astro': "---\nimport 'shared';\nimport './index';\n---" }],
    ])('has unseen users if an import of it goes through %s', (_, more) => {
      expect(causes({ ...files, ...more })['shared/src/index.js']).toMatch(
        /^an import of "shared.*cannot be followed|not analysed/,
      );
    });
  });

  it('has what a framework imports by itself', () => {
    const files = {
      'package.json': json({ private: true, devDependencies: { nuxt: '3' } }),
      'A.vue': '<script src="./a.js"></script>',
      ...empty('a.js', 'composables/b.js', 'lib/c.js'),
    };
    expect(causes(files)).toEqual({
      'a.js': 'the template of A.vue uses a.js through <script src>',
      'composables/b.js': 'nuxt hands the exports of composables/b.js to other files without an import',
    });
  });

  it('has the files whose importers the compiler cannot show', () => {
    const files = {
      'package.json': json({ private: true, dependencies: { dates: '1' } }),
      'a.js': "import '@helpers/money'; import 'dates'; import './typed';",
      'page.astro': "---\nimport './lib/cart.js';\n---",
      ...empty('lib/money.js', 'lib/dates.js', 'lib/cart.js', 'typed.js', 'typed.d.ts'),
    };
    expect(causes(files)).toEqual({
      'lib/money.js': 'the alias "@helpers/money", which no tsconfig or jsconfig declares, may name lib/money.js',
      'lib/cart.js': 'page.astro, which is not analysed, may import lib/cart.js',
      'typed.js': 'an import of "./typed" in a.js cannot be followed for certain, and may load typed.js',
    });
  });
});
