import { describe } from 'vitest';
import { itKeeps, itRewrites } from './expectations';

const typed = {
  extension: 'ts',
  header: `import collect, { Collection } from 'collect.js';
interface Row { id: number; name: string; on: boolean; boss: string | null; note?: string; tags: string[]; geo: { city: string }; home?: { city: string } }
declare const rows: Row[], ids: number[], names: string[], id: number, maybe: number | undefined, input: any, scores: Record<string, number>;
declare function library(value: unknown): void;`,
};
const untyped = {
  extension: 'js',
  header: "import collect from 'collect.js';\nimport { data, value, library } from 'elsewhere';",
};
const L = 'ListCollection.make';

describe('equal forms', () => {
  itRewrites(typed, [
    ["collect(rows).where('id', id).pluck('name').all()", `${L}(rows).where('id', id).pluck('name').all()`],
    ["collect(rows).where('boss', 'ann').count()", `${L}(rows).where('boss', 'ann').count()`],
    ["collect(rows).where('boss', names.join()).count()", `${L}(rows).whereStrict('boss', names.join()).count()`],
    ["collect(rows).where('on', false).count()", `${L}(rows).where('on', false).count()`],
    ["collect(rows).where('tags', true).count()", `${L}(rows).filter((item) => item.tags).count()`],
    ["collect(rows).where('id', '>', 1).count()", `${L}(rows).where('id', '>', 1).count()`],
    ["collect(rows).whereNotNull('boss').count()", `${L}(rows).whereNotNull('boss').count()`],
    ["collect(rows).whereNull('note').count()", `${L}(rows).filter((item) => item.note === null).count()`],
    ["collect(rows).whereIn('id', ids).count()", `${L}(rows).whereIn('id', ids).count()`],
    ["collect(rows).firstWhere('boss', '1')", `${L}(rows).firstWhere('boss', '===', '1')`],
    [
      "collect([new Map([['id', 1]])] as any[]).pluck('id').count()",
      `${L}([new Map([['id', 1]])] as any[]).map((item) => item.id ?? null).count()`,
    ],
    ['collect(rows).unique().count()', `${L}(rows).uniqueStrict().count()`],
    ['collect(ids).unique().values().all()', `${L}(ids).unique().all()`],
    ['collect(ids).except([1, 2]).all()', `${L}(ids).diff([1, 2]).all()`],
    ["collect(rows).sortBy('geo.city').all()", `${L}(rows).sortBy('geo.city').all()`],
    ["collect(rows).sortBy('boss').count()", `${L}(rows).sortBy('boss', { nulls: 'last' }).count()`],
    ["collect(rows)\n  .sortByDesc('id')\n  .count()", `${L}(rows)\n  .sortBy('id')\n  .reverse()\n  .count()`],
    ['library(collect(ids).max())', `library(${L}(ids).max() ?? -Infinity)`],
    ['library(1 + collect(ids).min())', `library(1 + (${L}(ids).min() ?? Infinity))`],
    ['library(collect([1, 2]).sum())', `library(${L}([1, 2]).sum())`],
    ['library(collect(rows).map((r) => r.id).items)', `library(${L}(rows).map((r) => r.id).all())`],
    ['library(new Collection(ids).count())', 'library(new ListCollection(ids).count())'],
    ["collect(rows).pluck('tags').flatten().implode(', ')", `${L}(rows).pluck('tags').flatten().implode(', ')`],
    [
      'const all: string[] = collect(rows).pluck("note").toArray();',
      `const all: string[] = ${L}(rows).pluck("note").toArray() as string[];`,
    ],
    ['library(collect(rows).toArray<Row>())', `library(${L}(rows).toArray())`],
  ]);
});

describe('a miss, which is undefined in collect.js', () => {
  itRewrites(typed, [
    ['library(collect(rows).first())', `library(${L}(rows).first() ?? undefined)`],
    ['library(collect(rows).first().name)', `library(${L}(rows).first()!.name)`],
    ['library(collect(rows).last()?.name)', `library(${L}(rows).last()?.name)`],
    ['library(collect(rows).first() || 0)', `library(${L}(rows).first() || 0)`],
    ['library(collect(ids).first() === undefined)', `library(${L}(ids).first() === null)`],
    [
      'const row = collect(rows).first(); if (row) library(row.id);',
      `const row = ${L}(rows).first(); if (row) library(row.id);`,
    ],
    ["library(collect(rows).pluck('boss').first())", `library(${L}(rows).pluck('boss').all()[0])`],
    [
      'const row: Row = collect(rows).first(); library(row.id);',
      `const row: Row = ${L}(rows).first()!; library(row.id);`,
    ],
  ]);
});

describe('an input of unknown shape', () => {
  itRewrites(untyped, [
    [
      "collect(data).where('id', 1).pluck('name').toArray()",
      "ListCollection.valuesOf(data).whereStrict('id', 1).pluck('name').toArray()",
    ],
    ["collect(data).where('on').count()", 'ListCollection.valuesOf(data).filter((item) => item?.on).count()'],
    ['collect(data).where().count()', 'ListCollection.valuesOf(data).filter(Boolean).count()'],
    [
      'collect(data).flatMap((x) => x.parts).all()',
      'ListCollection.valuesOf(data).flatMap((x) => [x.parts].flat()).all()',
    ],
    ['collect(data).unique().all()', 'ListCollection.valuesOf(data).uniqueStrict().all()'],
    ['collect(Object.keys(data)).sort().all()', `${L}(Object.keys(data)).sort().all()`],
    [
      '/** @param {number[]} xs */ export const f = (xs) => collect(xs).sort().all(); library(f);',
      `/** @param {number[]} xs */ export const f = (xs) => ${L}(xs).sort().all(); library(f);`,
    ],
  ]);
  itRewrites({ ...untyped, accept: 'array-input' }, [
    ['collect(data).map((x) => x).all()', 'ListCollection.fromArray(data).map((x) => x).all()'],
    ['collect(data).map((x) => x).count()', 'ListCollection.valuesOf(data).map((x) => x).count()'],
  ]);
  itKeeps(untyped, [
    ['collect(data).skip(1).reverse().all()', 'array-input'],
    ['library((xs = []) => collect(xs).skip(1).reverse().all())', 'array-input'],
    ["collect(data).only(['a']).all()", 'object-input'],
    ['const f = (x) => collect(x).reverse().all(); f([1]); f({ a: 1 });', 'keyed-input'],
    ['collect(new Set([1])).map((x) => x).all()', 'keyed-input'],
  ]);
});

describe('named differences', () => {
  itKeeps(typed, [
    ['collect(ids).merge(input).count()', 'array-argument'],
    ['collect(ids).take(input).count()', 'argument-type'],
    ['collect(ids).map(input).count()', 'callback-arguments'],
    ['let calls = 0; collect(ids).sortBy(() => ++calls).count()', 'callback-effects'],
    ['collect(rows).partition((r) => { return input; })', 'callback-result'],
    ['library({ held: collect([1]) })', 'carried'],
    ['collect(rows).pluck(names[0]).count()', 'computed-path'],
    ["collect(rows).where('boss', names[0]).count()", 'where-value'],
    ['collect(ids).split(2).count()', 'group-sizes'],
    ["collect(rows).keyBy('name').first()", 'integer-keys'],
    ["collect(rows).keyBy('id').count()", 'key-coercion'],
    ["collect(rows).where('name', '==', 1).count()", 'loose-equality'],
    ['collect([3, 1, 2]).median()', 'median-order'],
    ["collect(rows).pluck('home.city').count()", 'missing-path'],
    ["collect([10, '9']).sort().all()", 'mixed-order'],
    ['(input ?? collect([{}])).unique().count()', 'mixed-receiver'],
    ['collect(rows).flatten().count()', 'nested-items'],
    ['collect([...names]).sort().median()', 'non-numbers'],
    ["collect([{ a: null }, {}]).unique('a').count()", 'null-and-undefined'],
    ['console.log(collect([1]))', 'printed-form'],
    ['collect(ids).random()', 'randomness'],
    ['collect(ids).push(1).count()', 'shared-array'],
    ['collect([1, 1]).splice(0, 1).count()', 'repeated-items'],
    ['collect([1]).zip(input).count()', 'array-argument unequal-lengths'],
    ['collect([1]).dd()', 'process-exit'],
    ['export const unused = () => collect([1]);', 'unseen-callers'],
    ["collect(rows).where('id', maybe).count()", 'where-value'],
  ]);
});

describe('what no flag accepts', () => {
  itKeeps({ ...typed, accept: 'all' }, [
    ['library(`${collect([1])}`)', 'reflection'],
    ['library(Object.keys(collect([1])))', 'reflection'],
    ['collect([1]).shout()', 'unknown-method'],
    ['collect([1]).transform((...all: any[]) => all.length).all()', 'no-equal-form'],
    ['const c = collect([1]); c.each(() => { c.push(2); });', 'no-equal-form'],
    ['collect(ids).push(1)', 'no-equal-form'],
    ['[[1]].map(collect).length', 'indirect-call'],
  ]);
});

describe('an array that collect.js shares', () => {
  itKeeps(untyped, [
    ['const a = [1]; const c = collect(a); a.push(2); library(c.count());', 'shared-array'],
    ['const a = [1]; const grow = () => a.push(2); const c = collect(a); grow(); library(c.count());', 'shared-array'],
    ['const a = [1]; collect(a).each(() => { a.pop(); });', 'shared-array'],
    ['const c = collect([1]); c.all().push(2); library(c.count());', 'shared-array'],
    ['const c = collect([1]); const a = c.all(); c.push(2); library(a.length);', 'shared-array'],
    ['const a = [1]; library(collect(a).all() === a);', 'shared-array'],
    ['const c = collect(data); data.push(1); library(c.count());', 'shared-array'],
    ['const c = collect(data); library(() => c.count());', 'shared-array'],
    ['const a = [[1]]; collect(a).toArray()[0].push(2); library(a.length);', 'shared-array'],
  ]);
  itRewrites(untyped, [
    ['const a = []; a.push(1); library(collect(a).count());', `const a = []; a.push(1); library(${L}(a).count());`],
    [
      'const c = collect([1]); c.push(2); console.log(c.all());',
      `const c = ${L}([1]); c.push(2); console.log(c.all());`,
    ],
    ['collect([2, 1]).map((x) => x).all().sort();', `${L}([2, 1]).map((x) => x).all().sort();`],
  ]);
});
