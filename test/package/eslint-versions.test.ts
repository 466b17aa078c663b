// Runs the documented configs, as printed, against the tarball of dist/.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ESLint } from 'eslint';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { TempProject } from '../codemods/support/temp-project';

function configsIn(page: string): string[] {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```(?:js|ts)\n(.*?)^```/gms)].map(([, code]) => code);
  return blocks.filter((code) => code.includes('list-collection/eslint-plugin'));
}

const pages = ['docs/eslint-plugin.md', 'README.md'].filter((page) => existsSync(page));
const configs = [...new Set(pages.flatMap(configsIn))];
const project = new TempProject();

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
  const results: ESLint.LintResult[] = JSON.parse(node('node_modules/eslint/bin/eslint.js', '-f', 'json', ...files));
  rmSync(project.path(name));
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message));
}

beforeAll(() => {
  const npm = (cwd: string, ...args: string[]) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const [{ filename }] = JSON.parse(npm('.', 'pack', '--ignore-scripts', '--json', '--pack-destination', project.root));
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
    'plain.js': "import { collect } from 'list-collection';\nexport const json = collect([0, 1]).filter().toJson();",
  });
  npm(project.root, 'install', '--offline', '--no-audit', '--no-fund', project.path(filename));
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
      expect(findings(config, 'plain.js')).toEqual(['list-collection/no-key-gaps']);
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
