// Runs the documented configs, as printed, against the tarball of dist/.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ESLint } from 'eslint';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { TempProject } from '../codemods/support/temp-project';

function blocksIn(page: string, language: string): string[] {
  const blocks = readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`(?:${language})\\n(.*?)^\`\`\``, 'gms'));
  return [...blocks].map(([, code]) => code).filter((code) => code.includes('list-collection/eslint-plugin'));
}

const configsIn = (page: string) => blocksIn(page, 'js|ts');
const pages = ['docs/eslint-plugin.md', 'README.md'].filter((page) => existsSync(page));
const configs = [...new Set(pages.flatMap(configsIn))];
const require = createRequire(import.meta.url);
const KEY_GAPS = 'list-collection/no-key-gaps';
const project = new TempProject();

let tarball: string;

const npm = (cwd: string, ...args: string[]) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function node(...args: string[]): string {
  const env = { ...process.env, NODE_PATH: '' };
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: project.root, encoding: 'utf8', env });
  expect(stderr).toBe('');
  return stdout;
}

function install(name: string, from = name): void {
  rmSync(project.path(`node_modules/${name}`), { force: true });
  symlinkSync(resolve('node_modules', from), project.path(`node_modules/${name}`), 'junction');
}

function findings(config: string, ...files: string[]): string[] {
  const name = `eslint.config.${config.includes('module.exports') ? 'cjs' : 'mjs'}`;
  project.write({ [name]: config });
  const output = node('node_modules/eslint/bin/eslint.js', '-f', 'json', ...files);
  rmSync(project.path(name));
  return rulesReportedIn(output);
}

function rulesReportedIn(output: string): string[] {
  const results: ESLint.LintResult[] = JSON.parse(output);
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message));
}

beforeAll(() => {
  const [{ filename }] = JSON.parse(npm('.', 'pack', '--ignore-scripts', '--json', '--pack-destination', project.root));
  tarball = project.path(filename);
  project.write({
    'package.json': '{ "name": "user", "private": true, "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'nodenext', lib: ['es2022'], types: [], strict: true, noEmit: true },
      files: ['make.ts', 'typed.ts'],
    }),
    'make.ts': `import { listOf } from 'list-collection';
      export const make = () => listOf(1, 2);
      export { collect as gather } from 'list-collection';`,
    'typed.ts': `import { gather, make } from './make.js';
      export const flipped = make().flip();
      export const json = gather([0, 1]).values().filter().toJson();
      export const all = make().sort().values().all();`,
    'gapped.js': "import { collect } from 'list-collection';\nexport const positive = () => collect([0, 1]).filter();",
    'importer.js': "import { positive } from './gapped.js';\nexport const json = JSON.stringify(positive());",
    'Rows.vue': `<script setup>
      import { collect } from 'list-collection';
      defineProps({ rows: Array });
      </script>
      <template>{{ collect(rows).sortBy('id').all() }}</template>`,
    'plain.js': "import { collect } from 'list-collection';\nexport const json = collect([0, 1]).filter().toJson();",
  });
  npm(project.root, 'install', '--offline', '--no-audit', '--no-fund', tarball);
  install('vue-eslint-parser');
});

afterAll(() => project.remove());

it.each(pages)('finds a config in %s', (page) => {
  expect(configsIn(page)).not.toEqual([]);
});

describe.each([
  [9, 'eslint-9'],
  [10, 'eslint'],
])('ESLint %i', (major, eslint) => {
  beforeAll(() => {
    install('eslint', eslint);
    expect(JSON.parse(project.read('node_modules/eslint/package.json')).version).toMatch(new RegExp(`^${major}\\.`));
  });

  it.each(configs.filter((config) => !config.includes('typescript-eslint')))(
    'lints beside TypeScript 7: config %#',
    (config) => {
      install('typescript', 'typescript-7');
      const files = ['plain.js', 'importer.js', ...(config.includes('.vue') ? ['Rows.vue'] : [])];
      expect(findings(config, ...files)).toEqual(files.map(() => KEY_GAPS));
    },
  );

  it.each(configs.filter((config) => config.includes('typescript-eslint')))('lints with types: config %#', (config) => {
    install('typescript');
    install('typescript-eslint');
    expect(findings(config, 'plain.js', 'typed.ts')).toEqual(
      ['no-key-gaps', 'no-blocked-method', 'no-key-gaps', 'no-redundant-values'].map(
        (rule) => `list-collection/${rule}`,
      ),
    );
  });

  it('fits defineConfig, from ESM and CommonJS', () => {
    const use = `import { defineConfig } from 'eslint/config';
      export const config = defineConfig(
        plugin.configs.recommended,
        { extends: [plugin.configs.strict] },
        { plugins: { 'list-collection': plugin }, extends: ['list-collection/strict'] },
      );
      // @ts-expect-error there is no such config
      plugin.configs.loose;`;
    project.write({
      'config.mts': `import plugin from 'list-collection/eslint-plugin';\n${use}`,
      'config.cts': `import plugin = require('list-collection/eslint-plugin');\n${use}`,
      'tsconfig.config.json': '{ "extends": "./tsconfig.json", "files": ["config.mts", "config.cts"] }',
    });
    expect(node(resolve('node_modules/typescript-7/bin/tsc'), '-p', 'tsconfig.config.json')).toBe('');
  });
});

// This one downloads the newest versions, as a user would, so it runs only on request: WITH_REGISTRY=1 npm test.
it.runIf(process.env.WITH_REGISTRY)('gets types from TypeScript 6 in a project that compiles with TypeScript 7', () => {
  const page = readFileSync('docs/eslint-plugin.md', 'utf8');
  const [, command] = /^npm install --save-dev (.*typescript6.*)$/m.exec(page)!;
  const [, sample] = /^```ts\n(.*?)^```/ms.exec(page)!;
  const user = new TempProject();
  onTestFinished(() => user.remove());
  user.write({
    'package.json': '{ "private": true, "type": "module", "devDependencies": { "typescript": "7" } }',
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "types": [], "strict": true, "noEmit": true } }',
    'eslint.config.mjs': configs.find((config) => config.includes('typescript-eslint'))!,
    'admins.ts': sample,
  });
  npm(
    user.root,
    'install',
    '--save-dev',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    tarball,
    ...command.split(' '),
  );
  expect(npm(user.root, 'exec', '--', 'tsc', '--version')).toMatch(/^Version 7\./);
  expect(npm(user.root, 'exec', '--', 'tsc')).toBe('');
  const { stdout } = spawnSync('npm', ['exec', '--', 'eslint', '-f', 'json', 'admins.ts'], {
    cwd: user.root,
    encoding: 'utf8',
  });
  expect(rulesReportedIn(stdout)).toEqual(['list-collection/no-impossible-match']);
});

it('links a rule to its page in the installed package', () => {
  const url = node('-p', "require('list-collection/eslint-plugin').rules['no-key-gaps'].meta.docs.url").trim();
  expect(fileURLToPath(url)).toBe(realpathSync(project.path('node_modules/list-collection/docs/rules/no-key-gaps.md')));
});

describe('ESLint 8', () => {
  beforeAll(() => install('eslint', 'eslint-8'));

  it.each(configs.filter((config) => !config.includes('eslint/config')))('lints with a flat config: %#', (config) => {
    expect(findings(config, 'plain.js', 'importer.js')).toEqual([KEY_GAPS, KEY_GAPS]);
  });

  it('lints with an .eslintrc file', () => {
    const [index, eslintrc] = blocksIn('docs/eslint-plugin.md', 'cjs');
    project.write({ 'node_modules/eslint-plugin-list-collection/index.js': index, 'legacy.cjs': eslintrc });
    const output = node(
      'node_modules/eslint/bin/eslint.js',
      '--no-eslintrc',
      '-c',
      'legacy.cjs',
      '-f',
      'json',
      'plain.js',
      'importer.js',
    );
    expect(rulesReportedIn(output)).toEqual([KEY_GAPS, KEY_GAPS]);
  });

  it('lints with the types of TypeScript 4.9', () => {
    install('typescript-eslint');
    project.write({
      'old/tsconfig.json':
        '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"], "types": [], "strict": true } }',
      'old/users.ts': `import { collect } from 'list-collection';
        declare const users: { id: number; role: 'admin' | 'editor' }[];
        export class Users { sorted() { return collect(users).sortBy('id'); } }
        export declare function isOk(): Promise<boolean>;`,
      'old/use.ts': `import { isOk, type Users } from './users.js';
        export const f = (users: Users) => [
          users.sorted().all(),
          users.sorted().where('role', 'admn'),
          users.sorted().every(isOk),
          users.sorted().map((user) => [user.id, 1] as const).mapWithKeys((pair) => pair),
        ];`,
    });
    // typescript-eslint is linked in from this repository, where it would find a newer compiler.
    const config = `require.cache[${JSON.stringify(require.resolve('typescript'))}] = {
        loaded: true,
        exports: require(${JSON.stringify(require.resolve('typescript-4'))}),
      };
      const { parser } = require('typescript-eslint');
      const isOld = (context) => context.sourceCode.parserServices.program.getSourceFiles().some(({ fileName }) => fileName.includes('typescript-4'));
      const old = { rules: { compiler: { create: (context) => ({ Program: (node) => isOld(context) && context.report({ node, message: '4.9' }) }) } } };
      module.exports = [
        require('list-collection/eslint-plugin').configs.recommended,
        { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { project: 'old/tsconfig.json' } } },
        { plugins: { old }, rules: { 'old/compiler': 'error' } },
      ];`;
    const rules = ['no-key-gaps', 'no-impossible-match', 'no-async-callback', 'no-pair-result'];
    expect(findings(config, 'old/use.ts')).toEqual(['old/compiler', ...rules.map((rule) => `list-collection/${rule}`)]);
  });
});

it('lints under oxlint, without types', () => {
  const [config] = blocksIn('docs/eslint-plugin.md', 'json');
  project.write({
    '.oxlintrc.json': config,
    'mistakes.ts': `import { collect, listOf } from 'list-collection';
      import { positive } from './gapped.js';
      const ids = listOf(1, 2);
      ids.each(async () => positive().all());
      ids.flip();
      ids.put('a', 1);
      export const handler = (rows: number[], res: any) => res.json({ rows: collect(rows).sort() });
      export const pairs = collect(ids).mapWithKeys((id) => [id, true]);
      ids.values().push(1);
      ids.forget(0).forget(1);
      const invert = (any: any) => any.flip();
      invert(ids);
      ids.sort();
      export const some = collect([{ id: 1 }]).where('id', [1, 2]);`,
  });
  const { diagnostics } = JSON.parse(
    node(resolve('node_modules/oxlint/bin/oxlint'), '-f', 'json', 'mistakes.ts', 'plain.js'),
  );
  const found = diagnostics.map(({ code, message }: any) => code?.replace(/\((.*)\)/, '/$1') ?? message);
  expect(found.sort()).toEqual([...Object.keys(JSON.parse(config).rules), KEY_GAPS].sort());
});
