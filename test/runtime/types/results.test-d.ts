import { collect, Collection, ListCollection, listOf, type Key, type SequentialCollection } from 'list-collection';
import { expectTypeOf } from 'vitest';
import type { Admin, User } from './models';

declare const users: User[];
declare const isAdmin: (user: User) => user is Admin;
const base = collect(users);
const list = listOf(users);

// What all() gives
expectTypeOf(base.filter((user) => user.id > 1).all()).toEqualTypeOf<User[] | Record<number, User>>();
expectTypeOf(base.filter(isAdmin).values().all()).toEqualTypeOf<Admin[]>();
expectTypeOf(base.values().map(String).all()).toEqualTypeOf<string[]>();
expectTypeOf(base.values().sortBy('id').all()).toEqualTypeOf<User[] | Record<number, User>>();
expectTypeOf(base.keyBy('name').all()).toEqualTypeOf<Record<string, User>>();
expectTypeOf(list.sortBy('id').skip(1).all()).toEqualTypeOf<User[]>();
expectTypeOf(list.chunk(2).toArray()).toEqualTypeOf<User[][]>();
expectTypeOf(list.toArray()).toEqualTypeOf<User[]>();
expectTypeOf(listOf<any>().toArray()).toEqualTypeOf<any[]>();
expectTypeOf(base.groupBy('role').toArray()).toEqualTypeOf<Record<string, User[]>>();
expectTypeOf([...base.entries()]).toEqualTypeOf<[number, User][]>();
expectTypeOf([...list]).toEqualTypeOf<User[]>();

// Narrowing
expectTypeOf(list.filter(isAdmin)).toEqualTypeOf<ListCollection<Admin>>();
expectTypeOf(list.first(isAdmin)).toEqualTypeOf<Admin | null>();
expectTypeOf(list.sole(isAdmin)).toEqualTypeOf<Admin>();
expectTypeOf(listOf(1, null).filter()).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(listOf(1, null).filter(Boolean)).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(listOf(1, 'a').reject((value) => typeof value === 'string')).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(list.whereNotNull('boss').firstOrFail().boss.name).toBeString();
expectTypeOf(listOf<unknown>().whereInstanceOf([Date, RegExp]).all()).toEqualTypeOf<(Date | RegExp)[]>();
expectTypeOf(listOf<unknown>().ensure(['string', Date]).all()).toEqualTypeOf<(string | Date)[]>();

// Missing items
expectTypeOf(list.get(0, 'none')).toEqualTypeOf<User | string>();
expectTypeOf(list.first(null, () => 0)).toEqualTypeOf<User | number>();
expectTypeOf(list.search((user) => user.id === 1)).toEqualTypeOf<number | false>();
expectTypeOf(list.pop()).toEqualTypeOf<User | null>();
expectTypeOf(list.pop(2)).toEqualTypeOf<ListCollection<User>>();
// @ts-expect-error there may be none
export const first: User = list.first();

// New item types
expectTypeOf(base.groupBy('role')).toEqualTypeOf<Collection<'admin' | 'dev', SequentialCollection<User>>>();
expectTypeOf(base.groupBy('tags').keys().all()).toEqualTypeOf<string[]>();
expectTypeOf(
  base
    .groupBy(['role', (user) => user.id])
    .first()
    ?.first()
    ?.first(),
).toEqualTypeOf<User | null | undefined>();
expectTypeOf(base.countBy((user) => user.id > 1)).toEqualTypeOf<Collection<number, number>>();
expectTypeOf(base.mapWithKeys((user) => ({ [user.name]: user.id })).first()).toEqualTypeOf<number | null>();
expectTypeOf(list.flatMap((user) => user.tags)).toEqualTypeOf<ListCollection<string>>();
expectTypeOf(list.flatMap((user) => listOf(user.id))).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(list.chunk(2).collapse()).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(listOf([[1]], [[2]]).flatten()).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(listOf([[1]], [[2]]).flatten(1)).toEqualTypeOf<ListCollection<number[]>>();
expectTypeOf(listOf([new Date()], []).flatten()).toEqualTypeOf<ListCollection<Date>>();
expectTypeOf(listOf(1).merge(['a'])).toEqualTypeOf<ListCollection<number | string>>();
expectTypeOf(listOf(1).crossJoin(['a'], [true]).all()).toEqualTypeOf<[number, string, boolean][]>();
expectTypeOf(listOf(1).zip(['a']).toArray()).toEqualTypeOf<(number | string | null)[][]>();
expectTypeOf(listOf<[string, number]>().mapSpread((s, n, i) => s.repeat(n + i))).toEqualTypeOf<
  ListCollection<string>
>();
expectTypeOf(list.reduce((total, user) => total + user.id, 0)).toBeNumber();
expectTypeOf(list.when(users.length, (all, count) => all.take(count))).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(list.when(true, () => {})).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(list.whenEmpty(() => 'none' as const)).toEqualTypeOf<ListCollection<User> | 'none'>();
list.when(
  (all) => all.count(),
  (_, count) => expectTypeOf(count).toBeNumber(),
);
const [admins] = list.partition('role', 'admin');
expectTypeOf(admins).toEqualTypeOf<ListCollection<User>>();

// Blocked methods
// @ts-expect-error blocked
list.flip();
// @ts-expect-error blocked
list.combine([1]);
// @ts-expect-error blocked
list.groupBy('role');
// @ts-expect-error blocked
list.keyBy('id');
// @ts-expect-error blocked
list.countBy();
// @ts-expect-error blocked
list.mapWithKeys(() => ({}));
// @ts-expect-error blocked
list.mapToDictionary(() => ({}));
// @ts-expect-error blocked
list.mapToGroups(() => ({}));
// @ts-expect-error blocked with a key
list.pluck('name', 'id');
// @ts-expect-error blocked in this mode
list.rearrange([0], Collection.UNARRANGEABLE_PARTITION);

// Assignability
declare const adminList: ListCollection<Admin>;
export const widened: ListCollection<User> = adminList;
export const asBase: Collection<number, User> = adminList;
export const asAnyKeys: Collection<Key, User> = adminList;
export const asAnything: Collection = adminList;
export const asSequential: SequentialCollection<User> = adminList;
export const fromSequential: Collection<number, User> = collect(adminList).values();
export const iterable: Iterable<User> = adminList;
// @ts-expect-error users are not all admins
export const narrowed: ListCollection<Admin> = list;
// @ts-expect-error users are not all admins
export const narrowedBase: Collection<number, Admin> = list;
// @ts-expect-error it may have gaps
export const notAList: ListCollection<User> = base;
// @ts-expect-error the keys are numbers
export const notKeyed: Collection<string, User> = list;

declare const unknownValue: unknown;
if (unknownValue instanceof ListCollection) expectTypeOf(unknownValue.all()).toBeArray();

// Inference between the classes
declare function firstOf<K extends Key, V>(items: Collection<K, V>): [K, V];
expectTypeOf(firstOf(list)).toEqualTypeOf<[number, User]>();
expectTypeOf(firstOf(listOf(1, null))).toEqualTypeOf<[number, number | null]>();
expectTypeOf(firstOf(list.chunk(2))).toEqualTypeOf<[number, ListCollection<User>]>();
expectTypeOf(firstOf(base.values())).toEqualTypeOf<[number, User]>();
export const emptyList: Collection<number, User> = ListCollection.empty();
export const newList: Collection<number, User> = new ListCollection();
export const mappedList: Collection<number, string> = list.map((user) => user.name);
