import { describe, expect, it } from 'vitest';
import { Analysis } from '../../../src/codemods/analysis/analysis';
import { TypeCheck } from '../../../src/codemods/plan/types/type-check';
import { documentOf, memoryWorkspace, nameOf } from '../support/memory-workspace';
import { migrateFiles } from '../support/migrate-files';

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, target: 'es2022', module: 'preserve', lib: ['es2022'] },
});

/** A project whose `check` gives the files with new errors, and how many files it looked at. */
function project(files: Record<string, string>, sound: Record<string, string> = {}) {
  const workspace = memoryWorkspace({ 'tsconfig.json': TSCONFIG, ...files });
  const editsFor = (texts: Record<string, string>) =>
    new Map(
      Object.entries(texts).map(([name, text]) => [
        documentOf(workspace, name),
        [{ start: 0, end: files[name].length, text }],
      ]),
    );
  const check = (texts: Record<string, string>) => {
    let checked = 0;
    const errors = new TypeCheck(new Analysis(workspace), editsFor(sound)).newErrors(editsFor(texts), () => checked++);
    return { failing: errors.map(({ document }) => nameOf(document)), checked };
  };
  return { workspace, check };
}

describe('the importers of a rewritten file', () => {
  it('include those that name only its types, also through a declaration file', () => {
    const { check } = project({
      'a.ts': 'export type Id = number;',
      'inline.ts': "export const id: import('./a').Id = 1;",
      'types.d.ts': "import type { Id } from './a';\nexport type Ids = Id[];",
      'far.ts': "import type { Ids } from './types';\nexport const ids: Ids = [1];",
    });
    expect(check({ 'a.ts': 'export type Id = string;' }).failing.sort()).toEqual(['far.ts', 'inline.ts']);
  });

  it('are not checked when only the order of a union differs', () => {
    const exported =
      "export declare const state: 'open' | 'paid';\nexport declare const totals: Record<typeof state, number>;";
    const { workspace, check } = project({
      'first.ts': "export const first: 'paid' = 'paid';",
      'a.ts': exported,
      'b.ts': "import { state } from './a';\nexport const shown: string = state;",
    });
    // This makes one checker meet 'paid' before 'open'.
    workspace.compile().typeErrors(documentOf(workspace, 'first.ts'));
    expect(check({ 'a.ts': `${exported}\n` })).toEqual({ failing: [], checked: 1 });
  });

  it.each([
    ['fields', '{ a: string; b: number }', '{ a: number; b: string }', 'value.a'],
    ['type arguments', 'Map<number, string>', 'Map<string, number>', '[...value.values()][0]'],
    ['parameter and result', '(x: number) => string', '(x: string) => number', 'value(null!)'],
  ])('are checked when %s trade types', (_, before, after, use) => {
    const { check } = project({
      'a.ts': `export declare const value: ${before};`,
      'b.ts': `import { value } from './a';\nexport const text: string = ${use};`,
    });
    expect(check({ 'a.ts': `export declare const value: ${after};` }).failing).toEqual(['b.ts']);
  });
});

describe('a change to a field of a class', () => {
  const sum = (type: string) => `export declare class Sum { total: ${type} }`;
  const checkThrough = (between: string, use: string) =>
    project({
      'a.ts': sum('string'),
      'b.ts': `import { Sum } from './a';\n${between}`,
      'c.ts': `import * as b from './b';\ndeclare const x: unknown;\nexport const text: string = ${use};`,
    }).check({ 'a.ts': sum('number') });

  it.each([
    ['an inferred type', 'export const total = new Sum().total;', 'b.total'],
    ['a type argument', 'export const sums: Sum[] = [];', 'b.sums[0].total'],
    ['an interface', 'export interface Order { sum: Sum }', '(x as b.Order).sum.total'],
    ['a subclass', 'export class Net extends Sum {}', 'new b.Net().total'],
    ['a re-export', 'export { Sum };', 'new b.Sum().total'],
    ['a re-export of everything', "export * from './a';", 'new b.Sum().total'],
    ['a namespace', "export * as a from './a';", 'new b.a.Sum().total'],
    ['a conditional type', 'export type If<T> = T extends 1 ? Sum : never;', '(x as b.If<1>).total'],
    ['a mapped type', 'export type All<T> = { [K in keyof T]: Sum };', '(x as b.All<{ k: 1 }>).k.total'],
    ['a default of a function', 'export declare function get<T = Sum>(): { it: T };', 'b.get().it.total'],
    ['a default of an alias', 'export type Box<T = Sum> = { it: T };', '(x as b.Box).it.total'],
    ['a type guard', 'export declare function is(x: unknown): x is Sum;', "b.is(x) ? x.total : ''"],
  ])('is followed through %s', (_, between, use) => {
    expect(checkThrough(between, use).failing).toEqual(['c.ts']);
  });

  it('is not followed past a file whose exports do not show it', () => {
    expect(checkThrough('export const shown = String(new Sum().total);', 'b.shown')).toEqual({
      failing: [],
      checked: 2,
    });
  });
});

it.each([
  ['through a function', 'function f() { return a(); }\nexport function g(): number { return f(); }'],
  ['through a variable', 'const [b] = [a()];\nexport class C { c: number = b; }'],
  ['through a type', 'type A = ReturnType<typeof a>;\nexport function g(): A { return 1; }'],
  ['in an unused directive', '// @ts-expect-error\nexport function g(): string { return a(); }'],
])('finds the error that an edit causes elsewhere in its file, %s', (_, rest) => {
  const text = (value: string) => `${rest}\nexport function other() {}\nfunction a() { return ${value}; }`;
  expect(project({ 'a.ts': text('1') }).check({ 'a.ts': text("'one'") }).failing).toEqual(['a.ts']);
});

describe('after edits that are known to be sound', () => {
  const files = {
    'a.ts': 'export const a = 1;',
    'b.ts': "import { a } from './a';\nexport const b: number = a;",
    'c.ts': 'export const c = 1;',
  };
  const sound = { 'a.ts': "export const a = 'one';", 'b.ts': files['b.ts'].replace('number', 'string') };

  it('checks only the files that differ from them', () => {
    expect(project(files, sound).check({ ...sound, 'c.ts': 'export const c: string = 1;' })).toEqual({
      failing: ['c.ts'],
      checked: 1,
    });
  });

  it.each(['a.ts', 'b.ts'] as const)('finds the error when only the edit to %s is made', (name) => {
    expect(project(files, sound).check({ [name]: sound[name] }).failing).toEqual(['b.ts']);
  });
});

it('keeps no site for an old error that only some checkers report, as in a circular type', () => {
  const { sites } = migrateFiles({
    'old.ts': `import collect from 'collect.js';
      const computed = {
        allSelected() { return collect(this.users).pluck('id').diff(this.selected).isEmpty(); },
        roles() { return collect(this.users).pluck('role').unique().sort().all(); },
      };
      const vm = { users: JSON.parse('[]'), selected: [] };
      console.log(computed.allSelected.call(vm), computed.roles.call(vm));`,
    'unrelated.ts': "import collect from 'collect.js';\nconsole.log(collect([1, 2]).count());",
  });
  expect(sites.flatMap(({ reasons }) => reasons)).not.toContain('type-error');
  expect(sites.at(-1)).toMatchObject({ file: 'unrelated.ts', status: 'list' });
});
