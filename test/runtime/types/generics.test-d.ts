import { collect, type Collection, type Key, type LazyCollection, type SequentialCollection } from 'list-collection';
import { expectTypeOf } from 'vitest';

export function byField<T extends { id: number; state: 'new' | 'paid'; note?: string }>(rows: T[], row: T) {
  const byId: Collection<number, T> = collect(rows).keyBy('id').put(7, row);
  const lazy: LazyCollection<number, T> = collect(rows).lazy().keyBy('id');
  const groups: Collection<'new' | 'paid', SequentialCollection<T>> = collect(rows).groupBy('state');
  expectTypeOf(collect(rows).keyBy('id').keys().all()).toEqualTypeOf<number[]>();
  expectTypeOf(collect(rows).keyBy('note').keys().all()).toEqualTypeOf<string[]>();
  expectTypeOf(collect(rows).countBy('state')).toEqualTypeOf<Collection<'new' | 'paid', number>>();
  // @ts-expect-error the constraint has no such field
  collect(rows).keyBy('name');
  return [byId, lazy, groups];
}

export function byCallback<T, K extends Key>(rows: T[], by: (row: T) => K, key: K, row: T) {
  const groups: Collection<K, Collection<number, T>> = collect(rows).groupBy(by);
  const sizes: Collection<K, number> = collect(rows)
    .groupBy(by)
    .map((group) => group.count());
  const last: Collection<K, T> = collect(rows).keyBy(by).put(key, row);
  const counts: Collection<K, number> = collect(rows).countBy(by);
  return [groups, sizes, last, counts];
}

export function byText<T, K extends string>(rows: T[], by: (row: T) => K): Collection<K, Collection<number, T>> {
  return collect(rows).groupBy(by);
}

export function byAnything<T, R>(
  rows: T[],
  by: (row: T) => R,
  field: keyof T,
): Collection<Key, Collection<number, T>>[] {
  const keyed = collect(rows).keyBy(by);
  // @ts-expect-error a result that is no key becomes another value
  keyed.map((_, key): R => key);
  return [collect(rows).groupBy(by), collect(rows).groupBy(field), collect(rows).groupBy((row) => row[field])];
}

declare const pairs: ['a' | 'b', number][];
expectTypeOf(collect(pairs).keyBy(0).keys().all()).toEqualTypeOf<('a' | 'b')[]>();
expectTypeOf(
  collect(pairs)
    .keyBy(() => 'all')
    .keys()
    .all(),
).toEqualTypeOf<string[]>();
expectTypeOf(collect(['a']).groupBy(<X>(item: X) => item)).toEqualTypeOf<
  Collection<string, SequentialCollection<string>>
>();
