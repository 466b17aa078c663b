import { describe, expect, it } from 'vitest';
import { memoryWorkspace, nameOf } from '../support/memory-workspace';

const IMPORT = "import collect from 'collect.js';\n";

describe('syntax', () => {
  it.each([
    ['before.ts', '@sealed export class A { @field a = 1; m(@inject b: number) {} }'],
    ['after.ts', 'export @sealed class A { accessor a = 1 }'],
    ['decorated.js', '@sealed export class A { #a = 1; static {} }'],
    ['cast.ts', 'const a = <number>b; const c = [1] satisfies number[]; using d = e();'],
    ['element.js', "export default () => <p title='a'>it's {1 < 2}</p>;"],
    ['generic.tsx', 'export const f = <T,>(a: T) => <p>{a}</p>;'],
    ['sloppy.cjs', "#!/usr/bin/env node\nfs.chmod(a, 0755); log('\\033[0m'); with (a) {} return;"],
    ['attributes.mjs', "import a from './a.json' with { type: 'json' }; await a;"],
    ['documented.js', '/** @param {Array<number>} a @template T */ function f(a) {} class A extends B {}'],
    ['label.svelte', '<script>export let a; $: b = a * 2;</script>{b}'],
    ['empty.vue', '<template><p /></template>'],
    ['strings.js', `${"a('((((', /\\(/); // ((\n".repeat(300)}`],
  ])('%s parses', (name, text) => {
    const workspace = memoryWorkspace({ [name]: text });
    expect(workspace.skipped).toEqual([]);
    expect(workspace.documents.map(nameOf)).toEqual([name]);
  });
});

describe('files that are left alone', () => {
  it.each([
    ['broken.ts', `${IMPORT}\nconst = 1;`, 3, 'does not parse'],
    ['broken.vue', `<template />\n<script>\n${IMPORT}let a = ;</script>`, 4, 'does not parse'],
    ['flow.js', `${IMPORT}function f(a: number) {}`, 2, 'Flow'],
    ['flow-import.js', `${IMPORT}import type { A } from './a';`, 2, 'Flow'],
    ['brackets.js', `${IMPORT}a = ${'['.repeat(100_000)}`, 2, 'limit of 200 levels'],
    ['chain.js', `${IMPORT}collect([])${'.map(f)'.repeat(5000)}`, 2, /limit of 500 levels/],
    ['unary.js', `${IMPORT}a = ${'!'.repeat(100_000)}b`, undefined, 'limit of 500 levels'],
    ['large.ts', IMPORT + '// padding\n'.repeat(400_000), undefined, 'limit of 4 MB'],
    ['numbers.js', `${IMPORT}a = [${'1,'.repeat(2_000_000)}]`, undefined, 'limit of 300,000'],
    ['rows.ts', `import './fine';\nexport default [${'{a:[1]},'.repeat(500_000)}]`, undefined, 'limit of 300,000'],
    // In Shift JIS, the second byte of this character is a backslash.
    [
      'shift-jis.js',
      Buffer.from(`${IMPORT}a = '\x95\x5c';`, 'latin1'),
      2,
      /^does not parse.*encoding: it is not UTF-8/,
    ],
    ['wide.js', Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), undefined, 'UTF-32'],
  ])('names %s, and goes on', (name, text, line, reason) => {
    const { skipped, documents } = memoryWorkspace({ [name]: text, 'fine.js': IMPORT });
    expect(skipped.map((file) => [nameOf(file), file.needed])).toEqual([[name, true]]);
    expect(skipped[0].reason).toMatch(reason);
    expect(skipped[0].line).toBe(line);
    expect(documents.map(nameOf)).toEqual(['fine.js']);
  });

  it('does not blame the encoding of a file that is UTF-8', () => {
    expect(memoryWorkspace({ 'a.js': '// é\nconst = 1;' }).skipped[0].reason).not.toContain('encoding');
  });

  it('reads a large file of few values', () => {
    const text = `${IMPORT}a = [${`'${'a b '.repeat(50)}', // c d e\n`.repeat(18_000)}]`;
    expect(memoryWorkspace({ 'texts.ts': text }).skipped).toEqual([]);
  });

  it('needs only a given file that may make or receive a collection', () => {
    const { skipped } = memoryWorkspace(
      {
        'package.json': '{}',
        'other/outside.js': `${IMPORT}const = 1`,
        'src/importer.js': "import { rows } from './rows';\nconst = 1",
        'src/template.js': 'const <%= name %> = 1',
        'src/vendor.min.js': 'var garbageCollect=1;'.repeat(1000),
      },
      { paths: ['src'] },
    );
    expect(skipped.map((file) => [nameOf(file), file.needed, file.text !== undefined])).toEqual([
      ['other/outside.js', false, true],
      ['src/importer.js', true, true],
      ['src/template.js', false, true],
      ['src/vendor.min.js', false, false],
    ]);
  });

  it('keeps the text of another format that imports something', () => {
    const { skipped } = memoryWorkspace({
      'a.astro': IMPORT,
      'b.mdx': "import { c } from './c';",
      'c.JS': IMPORT,
      'index.html': '<p>',
    });
    expect(skipped).toMatchObject([
      { path: '/project/a.astro', text: IMPORT, given: true, needed: false },
      { path: '/project/b.mdx', text: expect.stringContaining('./c'), given: false },
      { path: '/project/c.JS', given: true },
    ]);
  });

  it('reads a minified file that imports the library', () => {
    expect(memoryWorkspace({ 'a.min.js': `require("collect.js");${'var a=1;'.repeat(2000)}` }).documents).toHaveLength(
      1,
    );
  });

  it('warns of a broken config, and goes on', () => {
    const { skipped, documents } = memoryWorkspace({ 'tsconfig.json': '{\n"compilerOptions": {{', 'a.ts': '' });
    expect(skipped).toMatchObject([{ path: '/project/tsconfig.json', line: 2, needed: false }]);
    expect(documents).toHaveLength(1);
  });
});
