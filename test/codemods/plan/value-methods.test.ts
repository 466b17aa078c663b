import { describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';
import { itKeeps, itRewrites, type Setting } from './expectations';

const untyped = {
  extension: 'js',
  header: "import collect from 'collect.js';\nimport { data, value, library } from 'elsewhere';",
};
const typed = {
  extension: 'ts',
  header: `import collect from 'collect.js';
interface Row { id: number; price: string; bonus: number | null; on: boolean; tags: string[] }
declare const rows: Row[], ids: number[], id: number, maybe: number | undefined, text: string, input: any;
declare function library(value: unknown): void;`,
};
const ROUNDED = '{ significantDigits: 12 }';

/** Each row is a chain on `source`, and what it becomes. `@` marks the new collection if the chain does not start with it. */
function itRewritesChains(setting: Setting, source: string, rows: [before: string, after: string][]) {
  const list = `ListCollection.make(${source})`;
  itRewrites(
    setting,
    rows.map(([before, after]) => [
      `library(collect(${source}).${before})`,
      `library(${after.includes('@') ? after.replace('@', list) : `${list}.${after}`})`,
    ]),
  );
}

describe('exact forms for items of unknown type', () => {
  itRewritesChains(untyped, '[...data]', [
    ["sum('price')", `sum((item) => parseFloat(item.price), ${ROUNDED})`],
    ['sum((row) => row.price)', `sum((row) => parseFloat(row.price), ${ROUNDED})`],
    ["avg('price') || 0", `avg((item) => parseFloat(item?.price), ${ROUNDED}) || 0`],
    ['sum()', `sum(parseFloat, ${ROUNDED})`],
    [
      'filter().count()',
      "filter((item) => item && (typeof item !== 'object' || Object.keys(item).length > 0)).count()",
    ],
    ["where('on', !value).count()", 'filter((item) => Boolean(item?.on) === !value).count()'],
    ['whereIn(true, [1, 2]).count()', 'whereInStrict(null, [1, 2]).count()'],
    [
      'filter().sortBy().all()',
      "filter((item) => item && (typeof item !== 'object' || Object.keys(item).length > 0)).sort({ nulls: 'last', native: true }).all()",
    ],
    ['last((row) => library(row))', 'filter((row) => library(row)).all().pop()'],
    ["whereNotNull('boss').count()", 'filter((item) => item !== null && item?.boss !== null).count()'],
    ["pluck('n').sort((a, b) => a - b).all()", "pluck('n').sort((a, b) => a - b).all()"],
    ['max()', 'Math.max(...@.all())'],
    ["min('n')", 'Math.min(...@.map((item) => item.n).filter((value) => value !== undefined).all())'],
    ["sortBy('name').all()", "sortBy('name', { nulls: 'last', native: true }).all()"],
    ['chunk(2).count()', 'chunk(2).pad(1, ListCollection.empty()).count()'],
    ['first()', 'all()[0]'],
    ['first((row) => row.id === 1)', 'first((row) => row.id === 1) ?? undefined'],
    ["where('id', 1).first()", "whereStrict('id', 1).first() ?? undefined"],
    ["where('user.id', 1).count()", 'filter((item) => item?.user?.id === 1).count()'],
    ["where('n', '>', value).count()", 'filter((item) => (item == null ? item : item.n) > value).count()'],
    ["where('n').where('n', '<', 5).count()", 'filter((item) => item?.n).filter((item) => item.n < 5).count()'],
    ["whereBetween('n', [1, 5]).count()", 'filter((item) => item?.n >= 1 && item?.n <= 5).count()'],
    ['contains((row) => { library(row); })', 'filter((row) => { library(row); }).isNotEmpty()'],
    ['partition((row) => row.on).count()', 'partition((row) => row.on === true).count()'],
    ['reject(value).count()', 'reject((item) => value(item)).count()'],
    ['take(Number(value)).count()', 'take(Number(value) || 0).count()'],
    ["implode('name', ', ')", "pluck('name').join(', ')"],
    [
      'map((n, i, all) => all[i - 1]).all()',
      'pipe((list) => ListCollection.make(list.all().map((n, i, all) => all[i - 1]))).all()',
    ],
  ]);
});

describe('times', () => {
  itRewrites(untyped, [
    ['library(collect().times(3, (n) => n * 2).all())', 'library(ListCollection.times(3, (n) => n * 2).all())'],
    [
      'const c = collect([0]); c.times(2, String); library(c.count());',
      'const c = ListCollection.make([0]); c.push(...ListCollection.times(2, String).all()); library(c.count());',
    ],
  ]);
});

describe('what an accepted difference drops, and what it keeps for ordinary data', () => {
  itRewritesChains({ ...untyped, accept: 'all' }, '[...data]', [
    ["sum('price')", `sum('price', ${ROUNDED})`],
    ["max('price')", "Math.max(...@.pluck('price').whereNotNull().all())"],
    ["sortBy('name').all()", "sortBy('name', { nulls: 'last' }).all()"],
    ['chunk(2).count()', 'chunk(2).pad(1, ListCollection.empty()).count()'],
    ['first()', 'first()'],
    ['first() === undefined', 'first() === null'],
    ["where('id', value).count()", "whereStrict('id', value).count()"],
    ["whereNull('boss').count()", 'filter((item) => item?.boss === null).count()'],
    ['flatMap((row) => row.tags).all()', 'flatMap((row) => row.tags).all()'],
    ["implode('name', ', ')", "implode('name', ', ')"],
    ['flatMap((row) => (row.on ? row : [])).all()', 'flatMap((row) => [(row.on ? row : [])].flat()).all()'],
    ['partition((row) => row.on).count()', 'partition((row) => row.on === true).count()'],
    ['random()', 'shuffle().first()'],
  ]);
  itRewrites({ ...untyped, accept: 'all' }, [
    [
      'const or = (x = 1) => x; library(or(collect([...data]).first()));',
      'const or = (x = 1) => x; library(or(ListCollection.make([...data]).first() ?? undefined));',
    ],
    [
      'const head = () => collect([...data]).first(); library(head() === undefined);',
      'const head = () => ListCollection.make([...data]).first() ?? undefined; library(head() === undefined);',
    ],
  ]);
});

describe('a miss that nothing can tell from undefined', () => {
  itRewrites(
    untyped,
    [
      'var row = @.first(); library(row || {});',
      'let row; row = @.first(); if (row) library(row);',
      'library(async () => { const row = await @.first(); if (!row) return; library(row); });',
    ].map((code) => [code.replace('@', 'collect([...data])'), code.replace('@', 'ListCollection.make([...data])')]),
  );
});

describe('typed items', () => {
  itRewritesChains(typed, 'rows', [
    ["sum('id')", `sum('id', ${ROUNDED})`],
    ["sum('price')", `sum((item) => parseFloat(item.price), ${ROUNDED})`],
    ["where('bonus', '>', 5).count()", "where('bonus', '>', 5).count()"],
    ["where('bonus', '<', 5).count()", 'filter((item) => item.bonus! < 5).count()'],
    ["sum('bonus')", `sum((item) => parseFloat(String(item.bonus)), ${ROUNDED})`],
    ["max('price')", "Math.max(...@.pluck('price').map(Number).all())"],
    ["chunk(2).first().pluck('id').all()", "chunk(2).pad(1, ListCollection.empty()).first()!.pluck('id').all()"],
    ["sortBy('id').pluck('id').all()", "sortBy('id').pluck('id').all()"],
    ['take(maybe!).count()', 'take(maybe!).count()'],
    ['zip(ids).count()', 'map((item, index) => ListCollection.make([item, ids[index]])).count()'],
    ["sortBy('id').median('id')", "sortBy('id').median('id') ?? NaN"],
  ]);
  itKeeps(typed, [
    ['collect(rows).map((row) => Number(row.price)).unique().count()', 'loose-equality'],
    ['collect(ids).take(-id / 2).count()', 'argument-type'],
    ['collect(ids).map((n) => n).pad(id, 0).count()', 'argument-type'],
    ['collect(rows).pluck(text).count()', 'computed-path'],
  ]);
});

it.each([
  ["where('id', value.person_id).count()", 'Can `value.person_id` be undefined, true or false here?'],
  ["where('id', '!==', value).count()", 'Can `value` be undefined here?'],
  ["pluck('work.person_id').count()", "Can an item's `work` be null or missing here?"],
  ["unique('id').count()", "Can an item's `id` be null for one item and missing for another?"],
  ['chunk(value).count()', 'Can `value` be anything other than a whole number of at least 1 here?'],
])('asks one question about %s', (chain, question) => {
  const [site] = migrateFiles({ 'a.js': `${untyped.header}\ncollect([...data]).${chain};` }).sites;
  expect(site.questions).toEqual([question]);
});

it('does without flat() where the lib is older', () => {
  const { files } = migrateFiles({
    'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'es2017', moduleResolution: 'node', types: [] } }),
    'a.ts': `${typed.header}\nlibrary(collect<any>(input).flatMap((row: any) => row.tags).count());`,
  });
  expect(files['a.ts']).toContain(
    '.map((row: any) => row.tags).flatMap((part) => (Array.isArray(part) ? part : [part]))',
  );
});
