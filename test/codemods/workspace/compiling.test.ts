import { describe, expect, it } from 'vitest';
import { documentOf, memoryWorkspace, type MemoryOptions } from '../support/memory-workspace';

const config = (compilerOptions: object) => JSON.stringify({ compilerOptions });
const NOT_ASSIGNABLE = 2322;

function errorsIn(name: string, files: Record<string, string>, options?: MemoryOptions) {
  const workspace = memoryWorkspace(files, options);
  return workspace
    .compile()
    .typeErrors(documentOf(workspace, name))
    .map(({ code }) => code);
}

describe('typeErrors', () => {
  it('sees types across TypeScript, JSDoc, CommonJS and components', () => {
    const files = {
      'a.ts': "import { b } from './b'; import { c } from './C.vue'; export const x: string = b, y: string = c;",
      'b.js': "/** @type {number} */\nconst b = JSON.parse('1');\nmodule.exports = { b };",
      'C.vue': '<script lang="ts">export const c = <number>1</script>',
    };
    expect(errorsIn('a.ts', files)).toEqual([NOT_ASSIGNABLE, NOT_ASSIGNABLE]);
  });

  it('checks JavaScript only where the project does', () => {
    const source = '/** @type {string} */ export const a = 1;';
    const checked = { 'jsconfig.json': config({ checkJs: true }) };
    expect(errorsIn('a.js', { 'a.js': source })).toEqual([]);
    expect(errorsIn('a.js', { 'a.js': `// @ts-check\n${source}` })).toEqual([NOT_ASSIGNABLE]);
    expect(errorsIn('a.js', { 'a.js': source, ...checked })).toEqual([NOT_ASSIGNABLE]);
    expect(errorsIn('a.js', { 'a.js': `// @ts-nocheck\n${source}`, ...checked })).toEqual([]);
  });

  it("knows this package's types before it is installed, and prefers an installed copy", () => {
    const files = { 'a.ts': "import { listOf } from 'list-collection'; export const a: string = listOf(1).count();" };
    const installed = {
      'node_modules/list-collection/index.d.ts': 'export function listOf(a: 1): { count(): string };',
    };
    expect(errorsIn('a.ts', files)).toEqual([NOT_ASSIGNABLE]);
    expect(
      errorsIn('a.ts', {
        ...files,
        'tsconfig.json': config({ module: 'node16' }),
        'package.json': '{"type":"module"}',
      }),
    ).toEqual([NOT_ASSIGNABLE]);
    expect(errorsIn('a.ts', { ...files, ...installed })).toEqual([]);
  });

  it('has the ambient types of the config, ignored declarations included', () => {
    const files = {
      'tsconfig.json': config({}),
      '.gitignore': 'generated.d.ts',
      'generated.d.ts': 'declare const generated: number;',
      'node_modules/@types/host/index.d.ts': 'declare const host: number;',
      'a.ts': 'export const a: string = generated, b: string = host;',
    };
    expect(errorsIn('a.ts', files)).toEqual([NOT_ASSIGNABLE, NOT_ASSIGNABLE]);
  });

  it('gives an error where the compiler itself would throw', () => {
    const source = `import { ListCollection } from 'list-collection'; ListCollection.make(${'['.repeat(190)}1${']'.repeat(190)});`;
    expect(errorsIn('a.ts', { 'a.ts': source })).not.toEqual([]);
  });

  it('shares the globals of a script, and not those of a module', () => {
    const files = {
      'a.ts': 'shared; own; required;',
      'b.js': 'var shared;',
      'c.js': 'export var own;',
      'd.js': "var required = require('./c');",
    };
    expect(errorsIn('a.ts', files)).toEqual([2304, 2304]);
  });
});

describe('strictNullChecks', () => {
  it.each([
    ['no config', {}, true],
    ['strict', { 'tsconfig.json': config({ strict: true }) }, true],
    ['turned off', { 'tsconfig.json': config({ strict: true, strictNullChecks: false }) }, false],
    [
      'the default of TypeScript 5',
      { 'tsconfig.json': config({}), 'package.json': '{"devDependencies":{"typescript":"^5.4"}}' },
      false,
    ],
    [
      'the default of TypeScript 6',
      { 'tsconfig.json': config({}), 'package.json': '{"devDependencies":{"typescript":"~6.0"}}' },
      true,
    ],
  ])('follows %s', (_, settings, strict) => {
    const files = { ...settings, 'a.ts': 'export const a: string = null;' };
    expect(memoryWorkspace(files).compile().strictNullChecks).toBe(strict);
    expect(errorsIn('a.ts', files)).toEqual(strict ? [NOT_ASSIGNABLE] : []);
  });

  it('finds the errors of the strictest part, and promises what the loosest does', () => {
    const files = {
      'a/tsconfig.json': config({}),
      'a/a.ts': '',
      'b/tsconfig.json': config({ strict: true }),
      'b/b.ts': 'export const b: string = null;',
    };
    expect(memoryWorkspace(files).compile().strictNullChecks).toBe(false);
    expect(errorsIn('b/b.ts', files)).toEqual([NOT_ASSIGNABLE]);
  });
});

it('compiles replaced texts without parsing the rest again or changing the original', () => {
  const workspace = memoryWorkspace({
    'a.ts': "import { b } from './b'; export const a: number = b;",
    'b.ts': 'export const b = 1;',
  });
  const [a, b] = workspace.documents;
  const replaced = workspace.compile(new Map([[b, "export const b = 'one';"]]));
  expect(replaced.typeErrors(a)).toHaveLength(1);
  expect(workspace.compile().typeErrors(a)).toEqual([]);
  expect(replaced.sourceFile(a)).toBe(workspace.compile().sourceFile(a));
});

it('says whether collect.js is installed', () => {
  const files = { 'a.js': "require('collect.js');" };
  expect(memoryWorkspace(files).hasCollectJsTypes).toBe(true);
  expect(memoryWorkspace(files, { collectJs: false }).hasCollectJsTypes).toBe(false);
});

it("gives no error for a file that lies outside the config's rootDir", () => {
  const workspace = memoryWorkspace({
    'tsconfig.json': config({ rootDir: 'src', outDir: 'dist', lib: ['es5'] }),
    'src/a.ts': "import { b } from '../tools/b';\nexport const a = b;",
    'tools/b.ts': 'export const b = 1;',
  });
  expect(workspace.compile().typeErrors(documentOf(workspace, 'src/a.ts'))).toEqual([]);
});
