import { expectTypeOf, it } from 'vitest';
import { collect, LazyCollection, listOf, type Collection, type ListCollection } from 'list-collection';

interface Reading {
  id: number;
  site: { name: string } | null;
  tags: string[];
}
declare function readAll(): Generator<Reading>;
const readings = LazyCollection.make(readAll);

it('infers keys and items from any source', () => {
  expectTypeOf(readings).toEqualTypeOf<LazyCollection<number, Reading>>();
  expectTypeOf(LazyCollection.make(readAll())).toEqualTypeOf<LazyCollection<number, Reading>>();
  expectTypeOf(LazyCollection.make({ a: 1 })).toEqualTypeOf<LazyCollection<string, number>>();
  expectTypeOf(LazyCollection.fromEntries(new Map<string, Date>())).toEqualTypeOf<LazyCollection<string, Date>>();
  expectTypeOf(listOf('a').lazy()).toEqualTypeOf<LazyCollection<number, string>>();
  expectTypeOf(readings).toExtend<LazyCollection<number, { id: number }>>();
});

it('checks paths and narrows', () => {
  expectTypeOf(readings.pluck('site.name').all()).toEqualTypeOf<(string | null)[]>();
  expectTypeOf(readings.pluck('site.name').filter().first()).toEqualTypeOf<string | null>();
  expectTypeOf(readings.pluck('tags').flatten().all()).toEqualTypeOf<string[]>();
  expectTypeOf(readings.keyBy((r) => String(r.id)).remember()).toEqualTypeOf<LazyCollection<string, Reading>>();
  expectTypeOf(readings.chunk(2).firstOrFail()).toEqualTypeOf<LazyCollection<number, Reading>>();
  expectTypeOf(readings.groupBy('id').firstOrFail().all()).toEqualTypeOf<Reading[]>();
  expectTypeOf(readings.reduceSpread((ids, text, r) => [ids + r.id, text], 0, '')).toEqualTypeOf<[number, string]>();
  // @ts-expect-error A misspelt path.
  readings.where('site.nmae', 'x');
  // @ts-expect-error A lazy collection cannot be changed.
  readings.push(null);
});

it('converts', () => {
  expectTypeOf(readings.collect()).toEqualTypeOf<Collection<number, Reading>>();
  expectTypeOf(collect(readings.keyBy('site.name'))).toEqualTypeOf<Collection<string, Reading>>();
  expectTypeOf(listOf(readings)).toEqualTypeOf<ListCollection<Reading>>();
  expectTypeOf(readings.where('id', 1).values().all()).toEqualTypeOf<Reading[]>();
});
