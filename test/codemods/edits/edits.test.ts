import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../src/codemods/edits/apply-edits';
import { prepareMigration } from '../../../src/codemods/plan/migration';
import { newSyntaxError } from '../../../src/codemods/edits/second-opinion';
import type { Plan } from '../../../src/codemods/plan/plan';
import type { Workspace } from '../../../src/codemods/workspace/workspace';
import { memoryWorkspace, nameOf } from '../support/memory-workspace';

const edited = (text: string, ...edits: [number, number, string][]) =>
  applyEdits(
    text,
    edits.map(([start, end, text]) => ({ start, end, text })),
  );

describe('applyEdits', () => {
  it('takes offsets in the original text, in any order', () => {
    expect(edited('abcdef', [4, 6, ''], [0, 1, 'AAA'], [6, 6, '!'], [1, 2, 'B'])).toBe('AAABcd!');
    expect(edited('', [0, 0, 'a'])).toBe('a');
  });

  it('keeps the order of edits at one offset', () => {
    expect(edited('abc', [1, 1, '1'], [1, 1, '2'], [1, 2, 'B'], [1, 1, '3'], [2, 2, '4'])).toBe('a12B34c');
    expect(edited('abc', [0, 0, '('], [0, 1, 'A'], [1, 1, ')'], [1, 3, ''], [3, 3, ';'])).toBe('(A);');
  });

  it('throws rather than garble the text', () => {
    expect(() => edited('abc', [0, 2, 'x'], [1, 3, 'y'])).toThrow('overlap');
    expect(() => edited('abc', [0, 2, 'x'], [1, 1, 'y'])).toThrow('overlap');
    expect(() => edited('abc', [2, 4, 'x'])).toThrow('outside');
  });
});

describe('newSyntaxError', () => {
  it.each([
    ['a.js', 'const a = <p />;', 'const a = <p />; const a = 1;'],
    ['a.ts', 'const a = <number>b ?? c;', 'const a = <number>b ?? c || d;'],
    ['a.tsx', 'const a: B = <p />;', 'const a: B = <p>;'],
    ['a.vue', '<script>a()</script><script setup>b()</script>', '<script>a()</script><script setup>b(</script>'],
  ])('finds one in %s', (name, before, after) => {
    expect(newSyntaxError(name, before, `${before} `)).toBeUndefined();
    expect(newSyntaxError(name, before, after)).toEqual(expect.any(String));
  });

  it('has no opinion of a file that Babel could not read before', () => {
    expect(newSyntaxError('a.cjs', 'a(0755)', 'b(0755)')).toBeUndefined();
  });
});

describe('prepareMigration', () => {
  const files = { 'a.js': 'a;', 'b.js': 'b;', 'c.js': 'c;' };
  const prepending = (workspace: Workspace, texts: Record<string, string>): Plan => ({
    sites: [],
    stillUsingCollectJs: [],
    edits: new Map(
      workspace.documents
        .filter((each) => nameOf(each) in texts)
        .map((each) => [each, [{ start: 0, end: 0, text: texts[nameOf(each)] }]]),
    ),
  });

  it('plans again without a file whose rewrite would not parse', () => {
    // The change to a.js goes with the one to b.js.
    const { rewrites, skipped } = prepareMigration(memoryWorkspace(files), (workspace) =>
      prepending(workspace, { ...(workspace.documents[1].writable && { 'a.js': '!', 'b.js': '(' }), 'c.js': '!' }),
    );
    expect(rewrites.map(({ text }) => text)).toEqual(['!c;']);
    expect(skipped).toMatchObject([
      { path: '/project/b.js', needed: true, reason: expect.stringContaining('would not parse') },
    ]);
  });

  it('refuses a plan that edits a file outside the given paths', () => {
    const workspace = memoryWorkspace(files, { paths: ['a.js'] });
    expect(() => prepareMigration(workspace, () => prepending(workspace, { 'b.js': '!' }))).toThrow(
      'outside the given paths',
    );
  });
});
