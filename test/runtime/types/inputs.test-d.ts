import { collect, Collection, ListCollection, listOf, type Key } from 'list-collection';
import { expectTypeOf } from 'vitest';
import type { User } from './models';

declare const users: User[];
declare const maybeUsers: readonly User[] | undefined;
declare const anything: any;
declare const unknownValue: unknown;
declare const mixed: string[] | number[];
declare const generator: Generator<User>;
declare const iterable: Iterable<User>;
declare const byId: Record<number, User>;
declare const sizes: Sizes;
interface Sizes {
  width: number;
  height?: number;
}

expectTypeOf(collect(users)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect(maybeUsers)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect(generator)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect(iterable)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect(new Set(users))).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect(listOf(users))).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect(byId)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect(new Map([['a', 1]]))).toEqualTypeOf<Collection<string, number>>();
expectTypeOf(collect({ a: 1, b: 'x' })).toEqualTypeOf<Collection<string, number | string>>();
expectTypeOf(collect(collect({ a: 1 }))).toEqualTypeOf<Collection<string, number>>();
expectTypeOf(collect(sizes)).toEqualTypeOf<Collection<string, number>>();
expectTypeOf(collect(mixed)).toEqualTypeOf<Collection<number, string | number>>();
expectTypeOf(collect('abc')).toEqualTypeOf<Collection<number, string>>();
expectTypeOf(collect(1, 2)).toEqualTypeOf<Collection<number, number>>();
expectTypeOf(collect<User>()).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect<User>([])).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect<User>(anything)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(collect<string, User>()).toEqualTypeOf<Collection<string, User>>();
expectTypeOf(collect<string, User>({})).toEqualTypeOf<Collection<string, User>>();
expectTypeOf(collect(anything).first()).toBeAny();
expectTypeOf(collect(unknownValue)).toEqualTypeOf<Collection<Key, unknown>>();

expectTypeOf(new Collection(users)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(new Collection({ a: 1 }).first()).toEqualTypeOf<number | null>();
expectTypeOf(new Collection(new Map([['a', 1]]))).toEqualTypeOf<Collection<string, number>>();
expectTypeOf(new Collection<string, User>().first()).toEqualTypeOf<User | null>();
expectTypeOf(new Collection(anything).first()).toBeAny();
expectTypeOf(Collection.make(users)).toEqualTypeOf<Collection<number, User>>();
expectTypeOf(Collection.range(1, 3).all()).toEqualTypeOf<number[]>();
expectTypeOf(Collection.unwrap(listOf(users))).toEqualTypeOf<User[]>();

expectTypeOf(ListCollection.make(maybeUsers)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.make(byId)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.make(new Map([[{}, 1]])).all()).toEqualTypeOf<number[]>();
expectTypeOf(ListCollection.make<User>()).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.make<User>(users)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.make<User>(iterable)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.make<User>(byId)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.make<User>(anything)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.make(anything).first()).toBeAny();
expectTypeOf(new ListCollection<User>()).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(new ListCollection(collect(users))).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(new ListCollection({ a: 1 })).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(new ListCollection(anything).first()).toBeAny();
expectTypeOf(ListCollection.fromArray(maybeUsers)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.fromArray(anything).first()).toBeAny();
expectTypeOf(ListCollection.fromArray(unknownValue)).toEqualTypeOf<ListCollection<unknown>>();
expectTypeOf(ListCollection.fromArray<User>(unknownValue)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.wrap(users as User | User[])).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(ListCollection.wrap('a')).toEqualTypeOf<ListCollection<string>>();
expectTypeOf(ListCollection.times(3, String)).toEqualTypeOf<ListCollection<string>>();

expectTypeOf(listOf<User>()).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(listOf(1, 2)).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(listOf(1, 'a')).toEqualTypeOf<ListCollection<number | string>>();
expectTypeOf(listOf('abc')).toEqualTypeOf<ListCollection<string>>();
expectTypeOf(listOf(users[0])).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(listOf(iterable)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(listOf(maybeUsers)).toEqualTypeOf<ListCollection<User>>();
expectTypeOf(listOf(mixed)).toEqualTypeOf<ListCollection<string | number>>();
expectTypeOf(listOf([1], [2])).toEqualTypeOf<ListCollection<number[]>>();

export const emptyByContext: ListCollection<User> = ListCollection.make([]);
export const collectedByContext: Collection<number, User> = collect();
// @ts-expect-error numbers are not users
ListCollection.make<User>([1]);
