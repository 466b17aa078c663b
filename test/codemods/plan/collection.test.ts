import { describe } from 'vitest';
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
    ['collect(ids).filter().all()', 'needs-keys'],
    ['JSON.stringify({ ids: collect(ids).sort() })', 'needs-keys'],
    ['collect(ids).reverse().each((v, k) => library([v, k]))', 'needs-keys'],
    ['const c = collect(ids); c.put(9, 1); c.count();', 'needs-keys'],
    ['collect(ids).chunk(2).toArray()', 'needs-keys'],
    ['collect(input).toJson()', 'array-input'],
    ['collect({ a: 1 }).sum()', 'keyed-input'],
    ["collect(rows).values().groupBy('role').count()", 'blocked-method'],
    ['library(collect(ids))', 'escapes'],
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
