import { ArrayList, Option, collect, ListCollection, listOf, type Collection } from 'list-collection';
import { expectTypeOf } from 'vitest';
import type { User } from './models';

declare const users: ListCollection<User>;
declare const unknownValue: unknown;
declare const payments: ListCollection<{ cents: bigint; fee: { cents?: bigint }; note: string }>;

// Totals
expectTypeOf(listOf(1n, 2n).sum()).toBeBigInt();
expectTypeOf(listOf(1n, null).lazy().sum(null)).toBeBigInt();
expectTypeOf(listOf(1n, 2).sum()).toEqualTypeOf<number | bigint>();
expectTypeOf(payments.sum('cents')).toBeBigInt();
expectTypeOf(payments.sum('fee.cents')).toBeBigInt();
expectTypeOf(payments.sum((payment) => payment.cents)).toBeBigInt();
expectTypeOf(payments.sum('note', { significantDigits: 12 })).toBeNumber();
expectTypeOf(listOf(1n).sum(Number)).toBeNumber();
expectTypeOf(listOf<any>().sum('total')).toBeNumber();
expectTypeOf(payments.avg('cents')).toEqualTypeOf<number | null>();
expectTypeOf(payments.max('cents')).toEqualTypeOf<bigint | null>();

declare const either: Collection<string, User> | ListCollection<User>;
expectTypeOf(either.sum('id')).toBeNumber();

export function gross<T extends { price: number }>(rows: T[], key: keyof T): number {
  let total = collect(rows).sum('price');
  total *= 1.2;
  return total + collect(rows).sum(key) + collect(rows).sum((row) => row[key]) + (collect(rows).max('price') ?? 0);
}

// As the callback of `map`, a total is given an index too.
(['id'] as const).map(users.sum.bind(users));

// Plain data
declare const money: { toArray(): [number, string] };
expectTypeOf(listOf(money, null).toArray()).toEqualTypeOf<([number, string] | null)[]>();
declare const point: { x: number; toArray(): number[] };
declare const moment: { toJSON(): string; toArray(): number[] };
expectTypeOf(listOf(point, point).toArray()).toEqualTypeOf<(typeof point)[]>();
expectTypeOf(listOf(moment, moment).chunk(1).toArray()).toEqualTypeOf<(typeof moment)[][]>();
expectTypeOf(listOf([ArrayList.with([1])]).toArray()).toEqualTypeOf<number[][]>();
expectTypeOf(listOf([Option.some(1)]).toArray()).toEqualTypeOf<number[][]>();
expectTypeOf(collect(users).countBy('role').toObject()).toEqualTypeOf<Record<string, number>>();
expectTypeOf(users.reduceInto(new Set<number>(), (ids, user) => ids.add(user.id))).toEqualTypeOf<Set<number>>();
// @ts-expect-error a number cannot be changed
users.reduceInto(0, () => {});
expectTypeOf(users.chunk(2).pad(1, ListCollection.empty()).toArray()).toEqualTypeOf<User[][]>();

// Async callbacks
expectTypeOf(users.mapAsync(async (user) => user.id)).toEqualTypeOf<Promise<ListCollection<number>>>();
expectTypeOf(collect({ a: 1 }).mapAsync(String)).toEqualTypeOf<Promise<Collection<string, string>>>();
expectTypeOf(users.filterAsync(async () => true, { concurrency: 2 })).toEqualTypeOf<Promise<ListCollection<User>>>();

// Suggested values rule no other out, since equality is loose
users.where('role', 'guest').where('id', '1').where('role', '!=', unknownValue).whereIn('role', [unknownValue]);
expectTypeOf(listOf<object>().where('a.b', 1).pluck('c.d').all()).toEqualTypeOf<unknown[]>();

// A list fits a collection whose items have fewer fields
export const withIds: Collection<number, { id: number }> = users;
