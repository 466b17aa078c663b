import { collect, ListCollection, listOf, type Collection } from 'list-collection';
import { expectTypeOf } from 'vitest';
import type { Json, Tree, User } from './models';

declare const users: ListCollection<User>;
declare const column: string;

expectTypeOf(users.pluck('geo.city').all()).toEqualTypeOf<string[]>();
expectTypeOf(collect(users).pluck('geo.city').all()).toEqualTypeOf<string[]>();
expectTypeOf(users.pluck('nickname').all()).toEqualTypeOf<(string | null)[]>();
expectTypeOf(users.pluck('geo.zip.code').all()).toEqualTypeOf<(number | null)[]>();
expectTypeOf(users.pluck('boss.boss.boss.boss.boss.boss.name').all()).toEqualTypeOf<(string | null)[]>();
expectTypeOf(users.pluck('tags.length').all()).toEqualTypeOf<number[]>();
expectTypeOf(users.pluck('name.length').all()).toEqualTypeOf<number[]>();
expectTypeOf(users.pluck('tags.0').all()).toEqualTypeOf<(string | null)[]>();
expectTypeOf(users.pluck('posts.*.title').all()).toEqualTypeOf<string[][]>();
expectTypeOf(users.pluck('posts.*.comments.*.likes').all()).toEqualTypeOf<number[][]>();
expectTypeOf(users.pluck('scores.chess.best').all()).toEqualTypeOf<number[]>();
expectTypeOf(users.pluck((user) => user.joined).all()).toEqualTypeOf<Date[]>();
expectTypeOf(users.pluck(column).all()).toEqualTypeOf<unknown[]>();
expectTypeOf(users.pluck(column as 'id' | 'geo.city').all()).toEqualTypeOf<(string | number)[]>();
expectTypeOf(collect(users).pluck('name', 'id')).toEqualTypeOf<Collection<number, string>>();
expectTypeOf(users.max('joined')).toEqualTypeOf<Date | null>();
expectTypeOf(users.value('geo.city')).toEqualTypeOf<string | null>();
expectTypeOf(users.select('id', 'name').all()).toEqualTypeOf<Pick<User, 'id' | 'name'>[]>();
expectTypeOf(users.select(['id']).all()).toEqualTypeOf<Pick<User, 'id'>[]>();
users.select([column]).sortBy(column).where(column, 1);
users.sortBy(['role', ['geo.city', 'desc'], (a, b) => a.id - b.id]).sortBy((user) => user.id, { nulls: 'last' });
users.where('geo.city', 'Oslo').where('id', '>', 1).whereIn('boss.id', [1]).unique('geo.city').sum('tags.length');

// @ts-expect-error misspelt
users.pluck('geo.ctiy');
// @ts-expect-error misspelt
users.where('nmae', 'Ann');
// @ts-expect-error misspelt
users.sortBy(['role', ['geo.town', 'desc']]);
// @ts-expect-error misspelt
users.sum('posts.*.likes');
// @ts-expect-error misspelt
collect(users).groupBy('rol');
// @ts-expect-error misspelt
users.select('id', 'nmae');
// @ts-expect-error misspelt
users.contains('nmae', 'Ann');
// @ts-expect-error no such operator
users.where('id', '=>', 1);
// @ts-expect-error no such option
users.sortBy('id', { null: 'last' });

declare const shapes: ListCollection<{ kind: 'circle'; radius: number } | { kind: 'square'; side: number }>;
expectTypeOf(shapes.pluck('radius').all()).toEqualTypeOf<(number | null)[]>();
expectTypeOf(listOf<[string, number]>([]).pluck(1).all()).toEqualTypeOf<number[]>();
expectTypeOf(listOf({ 'a.b': 1 }).pluck('a.b').all()).toEqualTypeOf<number[]>();
expectTypeOf(listOf<Tree>().pluck('children.*.children.*.value').all()).toEqualTypeOf<number[][]>();
expectTypeOf(listOf<Record<string, number>>().pluck('x').all()).toEqualTypeOf<number[]>();
expectTypeOf(listOf<Record<string, any>>().pluck('x.y').first()).toBeAny();
expectTypeOf(listOf<any>().where('a.b', 1).sortBy('c').pluck('x.y').first()).toBeAny();
expectTypeOf(listOf<unknown>().where('a.b', 1).pluck('x.y').all()).toEqualTypeOf<unknown[]>();
listOf<Json>().where('a.b.c', 1).flatten().count();
listOf<any>()
  .filter((item) => item.ok)
  .sortBy((item) => item.n)
  .contains((item) => item.n > 1);

export function generic<T extends { id: number; name?: string }>(items: T[], key: keyof T): T[] {
  const list = ListCollection.make(items);
  const ids: number[] = list.pluck('id').all();
  const total: number = list.sum('id') + list.sum((item) => item.id) + (list.max('id') ?? 0);
  const found: T | null = collect(items).keyBy('id').get(total);
  const groups: T[] | undefined = collect(items).groupBy(key).first()?.all();
  const base: Collection<number, T> = list.merge(items).concat(groups).filter(Boolean);
  const kept = list.whereIn('id', ids).where('id', '>', 1).sortBy(key).unique('id');
  return found ? base.values().all() : kept.sortBy((item) => item.id).toArray();
}
