import { describe } from 'vitest';
import { itKeeps, itRewrites } from './expectations';

const typed = {
  extension: 'ts',
  header: `import collect, { Collection } from 'collect.js';
interface Row { id: number; name: string; team: 'red' | 'blue'; on: boolean }
declare const rows: Row[], scores: Record<string, number>, account: { id: number; secret: string }, name: string;
declare function library(value: unknown): void;`,
};
const untyped = {
  extension: 'js',
  header: "import collect from 'collect.js';\nimport { data, value, library } from 'elsewhere';",
};
const L = 'ListCollection';

describe('a known object', () => {
  itRewrites(typed, [
    ["library(collect(account).except(['secret']).all())", "library(collect(account).except(['secret']).toObject())"],
    ['library(collect(scores).map((n) => n * 2).items)', 'library(collect(scores).map((n) => n * 2).toObject())'],
    ['library(collect(scores).toArray())', 'library(collect(scores).values().toArray())'],
    ['library(collect(scores).keys().all())', 'library(collect(scores).keys().map(String).all())'],
    ['library(collect(account).keys().all())', 'library(collect(account).keys().all())'],
    ['library(collect({ a: 1 }).merge({ b: 2 }).all())', 'library(collect({ a: 1 }).merge({ b: 2 }).toObject())'],
    ['library(collect({ a: 1 }).merge(scores).all())', 'library(collect({ a: 1 }).replace(scores).toObject())'],
    ["library(collect({ a: 0 }).pull('a'))", "library(collect({ a: 0 }).pull('a') || null)"],
    ['library(collect({ a: 1 }).toJson())', 'library(collect({ a: 1 }).toJson())'],
    ['library(JSON.stringify(collect(scores).take(2)))', 'library(JSON.stringify(collect(scores).take(2).toObject()))'],
    [
      'const c: Collection<number> = collect<number>({ a: 1 }); library(c.count());',
      'const c: Collection<string, number> = collect<string, number>({ a: 1 }); library(c.count());',
    ],
    [
      "const d = collect(); d.put(name, 1); library(d.has('a'));",
      "const d = collect({}); d.put(name, 1); library(d.has('a'));",
    ],
  ]);
});

describe('the class is chosen from the whole chain', () => {
  itRewrites(typed, [
    [
      "library(collect(rows).filter((r) => r.on).keyBy('name').all())",
      "library(collect(rows).filter((r) => r.on).keyBy('name').toObject())",
    ],
    [
      "const c = collect(rows); library([c.count(), c.keyBy('name').count()]);",
      `const c = ${L}.make(rows); library([c.count(), collect(c).keyBy('name').count()]);`,
    ],
    [
      'library(collect(rows).mapWithKeys((r: Row) => [r.name, r.id]).all())',
      'library(collect(rows).mapWithKeys((r: Row) => ({ [r.name]: r.id })).toObject())',
    ],
    [
      'library(collect(rows).countBy((r: Row) => r.on).all())',
      'library(collect(rows).countBy((r: Row) => String(r.on)).toObject())',
    ],
    ['library(collect([1, 1]).duplicates().count())', `library(${L}.make([1, 1]).duplicates().count())`],
    ['library(collect([1, 1]).duplicates().all())', 'library(collect([1, 1]).duplicates().toObject())'],
  ]);
});

describe('values() stands only where gaps would show', () => {
  const groups = "collect([{ team: 'red', n: 1 }]).groupBy('team')";
  itRewrites(untyped, [
    [
      `library(${groups}.map((g) => g.filter((r) => r.n).count()).all())`,
      `library(${groups}.map((g) => g.filter((r) => r.n).count()).toObject())`,
    ],
    [
      `library(${groups}.map((g) => g.filter((r) => r.n).map((r) => r.n).all()).all())`,
      `library(${groups}.map((g) => g.filter((r) => r.n).map((r) => r.n).values().all()).toObject())`,
    ],
    [
      `console.log(${groups}.map((g) => g.first()).toArray())`,
      `console.log(${groups}.map((g) => g.first()).values().toArray())`,
    ],
    [`library(${groups}.toArray()[0].count())`, `library(${groups}.values().all()[0].count())`],
    [
      "collect([{ n: 'a' }]).skip(1).map((r, i) => `${r.n}${i}`).countBy().count()",
      "collect([{ n: 'a' }]).skip(1).values().map((r, i) => `${r.n}${i}`).countBy().count()",
    ],
  ]);
});

describe('an input that may be an array or an object', () => {
  itRewrites(untyped, [
    ['collect(data).map((x) => x).all()', 'listOrCollection(data).map((x) => x).toPlain()'],
    ['collect(data).map((x) => x).count()', `${L}.valuesOf(data).map((x) => x).count()`],
    ["collect(data).has('a')", "listOrCollection(data).has('a')"],
    ['collect([...data]).items.length', `${L}.make([...data]).count()`],
    ['collect(data).reverse().all()', `${L}.wrap(data).reverse().all()`],
    [
      "collect(value ? { a: 1 } : null).only('a').all()",
      "listOrCollection(value ? { a: 1 } : null).only('a').toPlain()",
    ],
  ]);
  itRewrites({ ...untyped, accept: 'array-input' }, [
    ['collect(data).map((x) => x).all()', `${L}.fromArray(data).map((x) => x).all()`],
    [
      "const x = data; if (typeof x === 'object') collect(x).map((n) => n).all()",
      "const x = data; if (typeof x === 'object') listOrCollection(x).map((n) => n).toPlain()",
    ],
  ]);
  itRewrites({ ...untyped, accept: 'all' }, [
    ['collect(data).map((x, i) => i).all()', 'listOrCollection(data).map((x, i) => i).toPlain()'],
    ["collect(data).except(['email']).all()", "listOrCollection(data).except(['email']).toPlain()"],
    ["collect(data).except('app.js').all()", `${L}.fromArray(data).filter((item) => item !== 'app.js').all()`],
  ]);
  itRewrites(typed, [
    [
      "declare function read<T>(fallback: T): T; library(collect(read([])).has('name'));",
      "declare function read<T>(fallback: T): T; library(listOrCollection(read([])).has('name'));",
    ],
  ]);
});

describe('a guard goes once its difference is accepted', () => {
  const code = "library(collect(rows).groupBy('id').map((g: any) => g.count()).toArray())";
  itRewrites(typed, [
    [code, "library(Object.values(collect(rows).groupBy('id').map((g: any) => g.count()).toObject()))"],
  ]);
  itRewrites({ ...typed, accept: 'integer-keys' }, [
    [code, "library(collect(rows).groupBy('id').map((g: any) => g.count()).values().toArray())"],
    ['library(collect(scores).keys().all())', 'library(collect(scores).keys().all())'],
  ]);
});

describe('named differences', () => {
  itKeeps(untyped, [
    ['collect(data).filter(Boolean).reverse().all()', 'array-input'],
    ['console.log(collect(data).all())', 'class-instance'],
    ['JSON.stringify([collect({ a: 1 }).filter((n) => n > 1)])', 'empty-object'],
    ['collect(data).map((x, key) => key).count()', 'integer-keys'],
    ['collect({ a: new Date() }).merge({ b: 1 }).count()', 'json-copy'],
    ["collect(data).groupBy('kind').count()", 'key-coercion'],
    ["collect(data).only(['a']).all()", 'object-input'],
    ['collect({ a: 1 }).mergeRecursive({ a: 1 }).count()', 'integer-keys recursive-merge'],
    ["collect(['a']).combine([...data]).count()", 'unequal-lengths'],
  ]);
});

describe('no flag overrides what the code shows', () => {
  itKeeps({ ...untyped, accept: 'all' }, [
    ["const x = data; if (typeof x === 'object') collect(x).filter(Boolean).reverse().all()", 'keyed-input'],
    ['collect(new Map([[1, 2]])).map((x) => x).all()', 'keyed-input'],
    ['const x = value ? collect({ a: 1 }) : { toJSON: () => 1 }; library(x.toJSON());', 'no-equal-form'],
    ["collect(['a', 'b']).combine([1]).count()", 'no-equal-form'],
    ['collect({ 1: 2 }).only(1).count()', 'no-equal-form'],
    ["collect().macro('sliding', function () {})", 'no-equal-form'],
  ]);
});

describe('a change that only a recursive call makes during a loop', () => {
  itKeeps(untyped, [
    [
      'function walk(n) { const c = collect([n]); c.each(() => { if (n) walk(n - 1); }); c.push(0); } walk(1);',
      'shared-array',
    ],
  ]);
});
