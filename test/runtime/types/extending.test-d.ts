import { collect, Collection, ListCollection, listOf } from 'list-collection';
import { expectTypeOf } from 'vitest';
import { reactive, ref } from 'vue';
import type { User } from './models';

declare module 'list-collection' {
  interface Collection<K, V> {
    everyOther(offset: number): this;
    secondEntry(): [K, V] | undefined;
  }
}

Collection.macro('everyOther', function (offset) {
  expectTypeOf(offset).toBeNumber();
  return this.nth(2, offset);
});
Collection.macro('shout', function (this: Collection<number, string>, mark: string) {
  return this.map((text) => text + mark);
});
expectTypeOf(listOf(1).everyOther(0)).toEqualTypeOf<ListCollection<number>>();
expectTypeOf(collect({ a: 1 }).values().secondEntry()).toEqualTypeOf<[number, number] | undefined>();

class Users extends ListCollection<User> {
  admins(): this {
    return this.where('role', 'admin').sortBy('geo.city');
  }

  override map<R>(callback: (user: User, index: number) => R): ListCollection<R> {
    return super.map(callback);
  }
}

class Stack<T> extends ListCollection<T> {
  peek(): T | null {
    return this.last();
  }
}

expectTypeOf(
  new Users()
    .filter((user) => user.id > 1)
    .values()
    .merge([])
    .admins(),
).toEqualTypeOf<Users>();
expectTypeOf(new Users().chunk(2).first()).toEqualTypeOf<Users | null>();
expectTypeOf(new Stack([1]).reverse().peek()).toEqualTypeOf<number | null>();
export const asList: ListCollection<User> = new Users();

declare const users: ListCollection<User>;
export const fromRef: ListCollection<User> = ref(users).value;
export const fromReactive: Collection<number, User> = reactive({ users: collect(users) }).users;
