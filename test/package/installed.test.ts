// Runs against the tarball of dist/, which `npm test` builds first.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import * as runtime from '../../src/index';
import { tempProject, TempProject } from '../codemods/support/temp-project';

const TRANSFORMS = ['collection-to-list', 'collectjs-to-list', 'convert-blocked-calls', 'remove-redundant-values'];
const project = new TempProject();
const tool = (path: string) => resolve('node_modules', path);
const installed = (path = '') => project.path(`node_modules/list-collection/${path}`);
let tarball: string;

function run(command: string, args: string[], { cwd = project.root, status = 0, env = {} } = {}) {
  // NODE_PATH would let the installed package find this repository's tools.
  const result = spawnSync(command, args, { cwd, encoding: 'utf8', env: { ...process.env, NODE_PATH: '', ...env } });
  expect(result.status, result.stdout + result.stderr).toBe(status);
  return stripVTControlCharacters(result.stdout);
}

const node = (...args: string[]) => run(process.execPath, args);
const evaluate = (type: 'module' | 'commonjs', code: string) => JSON.parse(node(`--input-type=${type}`, '-e', code));
const LOADED_FILES = 'JSON.stringify(Object.keys(require.cache))';

beforeAll(() => {
  const packed = run('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', project.root], { cwd: '.' });
  tarball = project.path(JSON.parse(packed)[0].filename);
  project.write({ 'package.json': '{ "name": "user", "private": true, "type": "module" }' });
  run('npm', ['install', '--offline', '--no-audit', '--no-fund', tarball]);
});

afterAll(() => project.remove());

describe('alone in an empty project', () => {
  it('is one package of at most 15 MB', () => {
    expect(readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'list-collection',
    ]);
    const sizes = readdirSync(installed(), { recursive: true }).map((name) => statSync(installed(String(name))).size);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(15e6);
  });

  it('carries the licences of what it bundles, and no Flow parser', () => {
    const names = readFileSync(installed('dist/THIRD-PARTY-NOTICES.txt'), 'utf8').match(/(?<=^={80}\n)\S+/gm);
    expect(names).toEqual(
      expect.arrayContaining([
        'typescript',
        '@ts-morph/common',
        'jscodeshift',
        '@babel/parser',
        'commander',
        '@typescript-eslint/utils',
      ]),
    );
    expect(names).not.toContain('flow-parser');
  });

  it.each([
    ['module', "import * as lib from 'list-collection'"],
    ['commonjs', "const lib = require('list-collection')"],
  ] as const)('has every export as %s', (type, load) => {
    const code = `${load}; console.log(JSON.stringify([Object.keys(lib).sort(), lib.listOf(1, 2, 3).filter((n) => n > 1)]))`;
    expect(evaluate(type, code)).toEqual([Object.keys(runtime).sort(), [2, 3]]);
  });

  it("has two copies that recognise each other's collections", () => {
    const code = `
      import { createRequire } from 'node:module';
      import * as esm from 'list-collection';
      const cjs = createRequire(process.cwd() + '/')('list-collection');
      console.log(JSON.stringify([
        esm.Collection === cjs.Collection,
        cjs.listOf(1) instanceof esm.ListCollection,
        esm.listOf(1) instanceof cjs.Collection,
        cjs.collect([1]) instanceof esm.ListCollection,
        esm.collect(cjs.collect({ a: 1 })),
        cjs.collect([esm.listOf(1, 2), esm.listOf(3, 4)]).collapse(),
      ]));`;
    expect(evaluate('module', code)).toEqual([false, true, true, false, { a: 1 }, [1, 2, 3, 4]]);
  });

  it('loads no tooling with the runtime', () => {
    expect(evaluate('commonjs', `require('list-collection'); console.log(${LOADED_FILES})`)).toEqual([
      installed('dist/index.cjs'),
    ]);
  });

  it('bundles ListCollection for a browser without the other types', () => {
    const bundle = (contents: string) =>
      buildSync({
        stdin: { contents, resolveDir: project.root },
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      }).outputFiles[0].text;
    const list = bundle("export { ListCollection } from 'list-collection'");
    expect(gzipSync(list).length).toBeLessThan(22_000);
    for (const method of ['getOrElse', 'deconstruct', 'partitionBy']) expect(list).not.toContain(method);
    expect(gzipSync(bundle("export { Option } from 'list-collection'")).length).toBeLessThan(6000);
    expect(bundle("import { collect } from 'list-collection'")).toBe('');
  });

  it('gives one plugin to import and require, with neither ESLint nor TypeScript there', () => {
    const code = `
      import { createRequire } from 'node:module';
      import plugin from 'list-collection/eslint-plugin';
      const required = createRequire(process.cwd() + '/')('list-collection/eslint-plugin');
      console.log(JSON.stringify([plugin === required, plugin.meta.version, Object.keys(plugin.configs)]));`;
    expect(evaluate('module', code)).toEqual([true, version, ['recommended', 'strict']]);
  });

  it.each([
    [['--version'], 0, version],
    [['migrate', '--help'], 0, '--dry-run'],
    [['migrate', 'missing'], 2, ''],
    [['migrate', '.', '--accept', 'nonsense'], 2, ''],
  ])('answers %j without loading the compiler', (args, status, text) => {
    project.write({
      // The work is done in a second process, which is the one that can send.
      'spy.cjs': `if (process.send) process.on('exit', () => require('fs').writeFileSync('loaded.json', ${LOADED_FILES}));`,
    });
    expect(
      run(project.path('node_modules/.bin/list-collection'), args, { status, env: { NODE_OPTIONS: '-r ./spy.cjs' } }),
    ).toContain(text);
    const loaded: string[] = JSON.parse(project.read('loaded.json'));
    expect(loaded).toContain(installed('dist/cli.cjs'));
    expect(loaded.reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThan(300_000);
  });

  it('migrates a file to code that runs', () => {
    project.write({
      'app/a.js': "import collect from 'collect.js';\nconsole.log(collect([1, 2]).reverse().all().join());\n",
    });
    expect(run(project.path('node_modules/.bin/list-collection'), ['migrate', 'app'])).toContain(
      '1 moved to ListCollection',
    );
    expect(node('app/a.js')).toBe('2,1\n');
  });

  it('exports each transform', () => {
    const code = `console.log(JSON.stringify(${JSON.stringify(TRANSFORMS)}.map((name) => typeof require('list-collection/codemods/' + name))))`;
    expect(evaluate('commonjs', code)).toEqual(TRANSFORMS.map(() => 'function'));
  });

  it('runs under the stock jscodeshift', () => {
    const source = (n: number) => `import collect from 'collect.js';\r\nconsole.log(collect([${n}, 1]).sum());\r\n`;
    project.write({ 'shifted/a.js': source(1), 'shifted/b.js': source(2) });
    const transform = 'node_modules/list-collection/dist/codemods/collectjs-to-list.cjs';
    expect(node(tool('jscodeshift/bin/jscodeshift.js'), '-t', transform, 'shifted', '--accept=all')).toContain('2 ok');
    expect(project.read('shifted/b.js')).toMatch(/^import { ListCollection } from 'list-collection';\r\n/);
    expect(node('shifted/b.js')).toBe('3\n');
  });
});

it.each([
  ['3.9.10', '6.8.0'],
  ['4.9.5', '8.57.1'],
  ['99.0.0-beta', '99.0.0'],
])('installs beside TypeScript %s and ESLint %s', (typescript, eslint) => {
  const user = tempProject({
    'package.json': JSON.stringify({ devDependencies: { typescript: 'file:typescript', eslint: 'file:eslint' } }),
    'typescript/package.json': JSON.stringify({ name: 'typescript', version: typescript }),
    'eslint/package.json': JSON.stringify({ name: 'eslint', version: eslint }),
  });
  run('npm', ['install', '--offline', '--no-audit', '--no-fund', '--strict-peer-deps', '--install-links', tarball], {
    cwd: user.root,
  });
  expect(JSON.parse(user.read('node_modules/list-collection/package.json')).version).toBe(version);
});

describe('beside ESLint and TypeScript', () => {
  beforeAll(() => {
    for (const name of ['eslint', 'typescript', 'typescript-eslint'])
      symlinkSync(tool(name), project.path(`node_modules/${name}`));
  });

  it('lints', () => {
    project.write({
      'linted/tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"] } }',
      'linted/make.ts': "import { listOf } from 'list-collection';\nexport const make = () => listOf(1, 2);",
      'linted/use.ts': "import { make } from './make.js';\nexport const flipped = make().flip();",
      'eslint.config.cjs': `module.exports = [
        require('list-collection/eslint-plugin').configs.recommended,
        { files: ['**/*.ts'], languageOptions: { parser: require('typescript-eslint').parser, parserOptions: { projectService: true } } },
      ];`,
    });
    const [{ messages }] = JSON.parse(
      run(process.execPath, [tool('eslint/bin/eslint.js'), '-f', 'json', 'linted/use.ts'], { status: 1 }),
    );
    expect(messages).toMatchObject([{ ruleId: 'list-collection/no-blocked-method', line: 2 }]);
  });

  const USE = `
    import { collect, listOf, type Collection, type ListCollection } from 'list-collection';
    import plugin from 'list-collection/eslint-plugin';
    import transform from 'list-collection/codemods/collectjs-to-list';
    import { defineConfig } from 'eslint/config';
    const cities: ListCollection<string> = listOf([{ geo: { city: 'Oslo' } }]).pluck('geo.city');
    export const widened: Collection<number, string> = cities;
    export const numbers: number[] = collect([1, 2]).filter((n) => n > 1).values().all();
    export const lengths: ListCollection<ListCollection<number>> = cities.map((city) => city.length).chunk(2);
    // @ts-expect-error a list blocks it
    cities.flip();
    // @ts-expect-error a misspelt path
    listOf([{ geo: { city: 'Oslo' } }]).pluck('geo.cty');
    defineConfig(plugin.configs.recommended, { plugins: { 'list-collection': plugin } });
    export const text: string | undefined = transform({ path: 'a.js', source: '' });`;

  it.each([
    ['typescript-5', 'commonjs', 'node10', ['use.ts']],
    ['typescript-5', 'node16', 'node16', ['use.mts', 'use.cts']],
    ['typescript', 'esnext', 'bundler', ['use.ts']],
    ['typescript-7', 'nodenext', 'nodenext', ['use.mts', 'use.cts']],
    ['typescript-7', 'esnext', 'bundler', ['use.ts']],
  ])('has types that pass under %s with module %s and resolution %s', (compiler, module, moduleResolution, files) => {
    // ESLint's own types need `exports`, which node10 does not read.
    const isLegacy = moduleResolution === 'node10';
    const source = isLegacy ? USE.replace(/^.*defineConfig.*$/gm, '') : USE;
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      strict: true,
      esModuleInterop: true,
      noEmit: true,
      skipLibCheck: isLegacy,
    };
    project.write({
      ...Object.fromEntries(files.map((name) => [`typed/${name}`, source])),
      'typed/tsconfig.json': JSON.stringify({ compilerOptions, files }),
    });
    expect(node(tool(`${compiler}/bin/tsc`), '-p', 'typed')).toBe('');
  });

  it('keeps the hover text', () => {
    for (const name of ['index.d.ts', 'index.d.cts']) {
      expect(readFileSync(installed(`dist/${name}`), 'utf8')).toMatch(
        /@example(?:(?!\*\/)[^])*\*\/\s+whereNotBetween[<(]/,
      );
    }
  });
});

it('is clean under publint', async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  expect(messages).toEqual([]);
});

it('is clean under @arethetypeswrong/cli', () => {
  const entries = ['--include-entrypoints', ...TRANSFORMS.map((name) => `./codemods/${name}`)];
  expect(node(tool('@arethetypeswrong/cli/dist/index.js'), tarball, '--no-definitely-typed', ...entries)).toContain(
    'No problems found',
  );
});
