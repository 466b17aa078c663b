import { collect, Collection, LazyCollection, ListCollection, listOrCollection, type Key } from 'list-collection';
import { expectTypeOf } from 'vitest';
import type { Admin, User } from './models';

declare const users: User[];
declare const admins: Admin[];
declare const anything: any;

// A subclass keeps its type
declare class Users extends ListCollection<User> {
  admins(): this;
}
declare class UsersByName extends Collection<string, User> {
  names(): string[];
}
declare class Feed extends LazyCollection<number, User> {
  latest(): User;
}
declare class Stack<T> extends ListCollection<T> {
  peek(): T | null;
}

expectTypeOf(Users.make(users).admins()).toEqualTypeOf<Users>();
export const lists: Users[] = [
  Users.make(),
  Users.make([]),
  Users.make(anything),
  Users.empty(),
  Users.wrap(users[0]),
  Users.fromArray(users),
  Users.valuesOf(users),
  Users.fromJson('[]'),
  Users.times(2, () => users[0]),
];
export const keyed: UsersByName[] = [UsersByName.make({ ann: users[0] }), UsersByName.empty()];
export const feeds: Feed[] = [Feed.make(() => users), Feed.empty()];
expectTypeOf(Users.empty().first()).toEqualTypeOf<User | null>();
expectTypeOf(Users.make(admins).admins().firstOrFail().level).toBeNumber();
expectTypeOf(Stack.make([1]).reverse().all()).toEqualTypeOf<number[]>();
Stack.make([1]).peek();
export const stackOf = <T>(items: T[]): ListCollection<T> => Stack.make(items);
// @ts-expect-error only the subclass has it
ListCollection.make(users).admins();

export class Overriding extends ListCollection<User> {
  static override empty<T>(): ListCollection<T> {
    return super.empty();
  }
}

// An empty collection takes its keys from where it goes
export const counts: Collection<string, number>[] = [collect(), Collection.empty(), new Collection()];
export const emptyOf = <K extends Key, V>(): Collection<K, V> => collect();
// @ts-expect-error an array's keys are numbers
export const notCounts: Collection<string, number> = collect([1]);
expectTypeOf(collect()).toEqualTypeOf<Collection<number, unknown>>();
expectTypeOf(collect<string>()).toEqualTypeOf<Collection<number, string>>();
expectTypeOf(collect<string, any>()).toEqualTypeOf<Collection<string, any>>();
expectTypeOf(Collection.make<string, any>()).toEqualTypeOf<Collection<string, any>>();
expectTypeOf(Collection.empty<string, User>()).toEqualTypeOf<Collection<string, User>>();

expectTypeOf(listOrCollection(users).toPlain()).toEqualTypeOf<User[]>();
expectTypeOf(listOrCollection({ a: 1 }).toPlain()).toEqualTypeOf<Record<string, number>>();
expectTypeOf(
  listOrCollection(anything)
    .where('a.b', 1)
    .map((item) => item.name)
    .toPlain(),
).toBeAny();
