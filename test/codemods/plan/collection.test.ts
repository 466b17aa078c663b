import { describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';
import { runProgram } from '../support/run-program';
import { itKeeps, itRewrites } from './expectations';

const typed = {
  extension: 'ts',
  header: `import { collect, Collection, ListCollection, listOf } from 'list-collection';
interface Row { id: number; role: string }
declare const rows: Row[], ids: number[], input: any, given: ListCollection<Row>;
declare function library(value: unknown): void;`,
};
const L = 'ListCollection.make';

describe('sites', () => {
  itRewrites(typed, [
    ['collect(ids).count()', `${L}(ids).count()`],
    ['new Collection(ids).count()', 'new ListCollection(ids).count()'],
    ['new Collection<number, Row>().count()', 'new ListCollection<Row>().count()'],
    ['Collection.make(new Set(ids)).all()', `${L}(new Set(ids)).all()`],
    ['Collection.range(1, 3).all()', 'ListCollection.range(1, 3).all()'],
    ['Collection.times(2, (n) => n).all()', 'ListCollection.times(2, (n) => n).all()'],
    ['collect(input).filter().values().all()', `${L}(input).filter().all()`],
    ['collect(ids).map((v, k) => v * k).toJson()', `${L}(ids).map((v, k) => v * k).toJson()`],
    [
      'const even = (c: Collection<number, number>): Collection<number, number> => c.filter((v) => v % 2).values(); even(collect(ids)).toJson();',
      `const even = (c: ListCollection<number>): ListCollection<number> => c.filter((v) => v % 2); even(${L}(ids)).toJson();`,
    ],
  ]);
  itRewrites({ ...typed, accept: 'array-input' }, [
    ['collect(input).toJson()', 'ListCollection.fromArray(input).toJson()'],
  ]);
  itKeeps(typed, [
    ['collect(ids).filter().all()', 'close-gaps'],
    ['JSON.stringify({ ids: collect(ids).sort() })', 'close-gaps'],
    ['collect(ids).reverse().each((v, k) => library([v, k]))', 'close-gaps'],
    ['const c = collect(ids); c.put(9, 1); c.count();', 'needs-keys'],
    ['collect(ids).chunk(2).toArray()', 'close-gaps'],
    ['collect(input).toJson()', 'array-input'],
    ['collect({ a: 1 }).sum()', 'keyed-input'],
    ["collect(rows).values().groupBy('role').count()", 'blocked-method'],
    ['library(collect(ids))', 'escapes'],
  ]);
});

describe('several arguments', () => {
  itRewrites(typed, [
    ["collect('a', 'b', 'c').all()", "listOf('a', 'b', 'c').all()"],
    ['collect(ids, ids).count()', 'listOf(ids, ids).count()'],
    ['collect(input, rows, 1).count()', 'listOf(input, rows, 1).count()'],
  ]);
  itKeeps({ ...typed, accept: 'all' }, [
    ["collect(ids, 'key').count()", 'no-equal-form'],
    ['collect(input, input).count()', 'no-equal-form'],
    ['collect(...input).count()', 'indirect-call'],
  ]);
});

describe('gaps that do not show', () => {
  itRewrites(typed, [
    ['collect(ids).merge(collect(ids).filter()).all()', `${L}(ids).merge(${L}(ids).filter()).all()`],
    ['collect(ids).flatMap(() => collect(ids).sort()).all()', `${L}(ids).flatMap(() => ${L}(ids).sort()).all()`],
    ['collect(ids).chunk(2).collapse().all()', `${L}(ids).chunk(2).collapse().all()`],
    ['collect(ids).chunk(2, false).toArray()', `${L}(ids).chunk(2, false).toArray()`],
  ]);
});

describe('close-gaps', () => {
  itRewrites({ ...typed, accept: 'close-gaps' }, [
    ["collect(rows).pluck('role').unique().toArray()", `${L}(rows).pluck('role').unique().toArray()`],
    ['JSON.stringify({ ids: collect(ids).sort() })', `JSON.stringify({ ids: ${L}(ids).sort() })`],
    ['collect(ids).sort().map((v, i) => i + 1).sum()', `${L}(ids).sort().map((v, i) => i + 1).sum()`],
    ['collect(collect(ids).filter()).all()', `${L}(${L}(ids).filter()).all()`],
    ['collect(collect(ids).filter().all()).all()', `${L}(${L}(ids).filter().all()).all()`],
    ['Object.values(collect(ids).filter().all())', `Object.values(${L}(ids).filter().all())`],
    [
      'const a = collect(ids).sort().all(); for (let i = 0; i < a.length; i++) a[i];',
      `const a = ${L}(ids).sort().all(); for (let i = 0; i < a.length; i++) a[i];`,
    ],
  ]);
  itRewrites({ ...typed, accept: 'all' }, [
    ['collect(input).filter().all()', 'ListCollection.fromArray(input).filter().all()'],
    ['collect(ids).merge(input).all()', `${L}(ids).merge(input).all()`],
    ['collect(input).get(0)', 'ListCollection.fromArray(input).get(0)'],
  ]);
  itKeeps({ ...typed, accept: 'close-gaps' }, [
    ['collect(input).filter().all()', 'array-input'],
    ['collect(ids).flatMap(() => input).all()', 'nested-items'],
  ]);
  itKeeps({ ...typed, accept: 'escapes' }, [['library(collect(ids).filter())', 'close-gaps']]);
  itKeeps({ ...typed, accept: 'all' }, [
    ['collect(ids).filter().get(2)', 'needs-keys'],
    ['collect(ids).filter().keys().all()', 'needs-keys'],
    ['collect(ids).sort().search(3)', 'needs-keys'],
    ['collect(ids).filter().toObject()', 'needs-keys'],
    ['collect(ids).toPlain()', 'needs-keys'],
    ['collect(ids).filter().all()[2]', 'needs-keys'],
    ['const left = () => collect(ids).filter().toArray(); left()[ids[0]]', 'needs-keys'],
    ['Object.keys(collect(ids).filter().all())', 'needs-keys'],
    ['collect(ids).filter().each((v, k) => rows[k])', 'needs-keys'],
    ['collect(ids).filter().each((v, k) => { rows.splice(k, 1); })', 'needs-keys'],
    ['collect(ids).filter().map((v, k) => k).sum()', 'needs-keys'],
    ['collect(ids).merge({ a: 1 }).all()', 'needs-keys'],
    ["collect(input).get('name')", 'needs-keys'],
    ['collect(input).keys().all()', 'needs-keys'],
    ['collect(input).toObject()', 'needs-keys'],
    ["collect(collect(rows).keyBy('id').all()).all()", 'keyed-input needs-keys'],
    ["library((x: any) => typeof x === 'object' && collect(x).all())", 'keyed-input needs-keys'],
  ]);

  it('says what each result becomes, and then gives that', () => {
    const source = `import { collect } from 'list-collection';
console.log(collect(['a', 'a', 'b']).unique().all());
collect([7, 5]).sort().each((n, key) => console.log(n, key));`;
    const { files, sites } = migrateFiles({ 'a.js': source }, { accept: 'close-gaps' });
    expect(sites.flatMap(({ messages }) => messages)).toEqual([
      'after unique(), all() gives an object with keys such as 0, 2; it becomes an array',
      'after sort(), a callback of each() gets keys such as 2, 0, 1; they become 0, 1, 2',
    ]);
    expect(runProgram({ 'a.js': source }, 'a.js').lines).toEqual(['[{"0":"a","2":"b"}]', '[5,1]', '[7,0]']);
    expect(runProgram(files, 'a.js').lines).toEqual(['[["a","b"]]', '[5,0]', '[7,1]']);
  });
});

describe('a list that would be made only to be converted', () => {
  itKeeps({ ...typed, accept: 'all' }, [
    ["const c = collect(rows); c.countBy('role').all();", 'blocked-method'],
    ["const c = collect(rows).filter(); c.keyBy('id'); c.sortBy('id').groupBy('role');", 'blocked-method'],
    ['collect(ids).chunk(2).map((part) => part.sum()).countBy()', 'blocked-method'],
    ["collect(rows).when(true, (c) => c.filter()).groupBy('role')", 'blocked-method'],
  ]);
});

describe('values()', () => {
  itRewrites(typed, [
    ['collect(ids).filter()\n  .values()\n  .all()', `${L}(ids).filter()\n  .all()`],
    ['collect(ids).filter() // odd\n  .values()\n  .all()', `${L}(ids).filter() // odd\n  .all()`],
    ['collect(ids).filter().values(/* why */).all()', `${L}(ids).filter().values(/* why */).all()`],
    ['const a = collect(ids); a.values().push(1); a.count();', `const a = ${L}(ids); a.values().push(1); a.count();`],
    [
      'const a = collect(ids); const b = a.values(); a.pop(); b.count();',
      `const a = ${L}(ids); const b = a.values(); a.pop(); b.count();`,
    ],
    ['const a = collect(ids); const b = a.values(); b.count();', `const a = ${L}(ids); const b = a; b.count();`],
    [
      'const l = listOf(rows); (input ? l : l.collect().reverse()).filter().values().all()',
      'const l = listOf(rows); (input ? l : l.collect().reverse()).filter().values().all()',
    ],
    ['listOf(ids).sort().values().all()', 'listOf(ids).sort().all()'],
    ['given.values().count()', 'given.count()'],
    ['library(given.values())', 'library(given.values())'],
    ['new Set(ids).values()', 'new Set(ids).values()'],
  ]);
});

describe('blocked calls', () => {
  itRewrites(typed, [
    [
      "const c = collect(rows); c.count(); c.keyBy('id').toJson();",
      `const c = ${L}(rows); c.count(); collect(c).keyBy('id').toJson();`,
    ],
    ["given.pluck('role', 'id')", "collect(given).pluck('role', 'id')"],
    ["given.pluck('role')", "given.pluck('role')"],
    ["given?.groupBy('role')", "given?.collect().groupBy('role')"],
    ["given\n  .filter()\n  .keyBy('id')", "given\n  .filter()\n  .collect()\n  .keyBy('id')"],
  ]);
  itRewrites({ ...typed, steps: ['remove-redundant-values'] }, [
    ["collect(ids).count(); given.values().keyBy('id')", "collect(ids).count(); given.keyBy('id')"],
  ]);
});
