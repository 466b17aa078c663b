import { expectTypeOf, it } from 'vitest';
import {
  ArrayDictionary,
  ArrayList,
  brackets,
  callable,
  collect,
  higherOrder,
  listOf,
  nullSafe,
  Option,
  type Collection,
  type LazyCollection,
  type ListCollection,
} from 'list-collection';

interface Player {
  team: string;
  votes: number;
  leads(bar: number): boolean;
}
declare const players: ListCollection<Player>;
declare const order: { ship: { port: string | null; crates: number[] } | null } | undefined;

it('types brackets and calls', () => {
  expectTypeOf(brackets(listOf(1))[0]).toEqualTypeOf<number | null>();
  expectTypeOf(brackets(collect({ a: 1 })).a).toEqualTypeOf<number | null>();
  expectTypeOf(brackets(ArrayDictionary.fromIndexedArray({ a: 1 })).a).toEqualTypeOf<number>();
  expectTypeOf(callable(Option.some(1))(() => 'a')).toEqualTypeOf<number | string>();
  // @ts-expect-error The items are numbers.
  brackets(listOf(1))[0] = 'a';
  // @ts-expect-error An ArrayList is immutable.
  brackets(ArrayList.with([1]))[0] = 2;
});

it('types null-safe dots', () => {
  expectTypeOf(nullSafe(order).ship.port.getOrNull()).toEqualTypeOf<string | null>();
  expectTypeOf(nullSafe(Option.create(order)).ship.crates[0].map(String)).toEqualTypeOf<Option<string>>();
  // @ts-expect-error A misspelt property.
  void nullSafe(order).ship.prot;
});

it('types higher-order messages', () => {
  const view = higherOrder(players);
  expectTypeOf(view.sum.votes).toEqualTypeOf<number>();
  expectTypeOf(view.map.team).toEqualTypeOf<ListCollection<string>>();
  expectTypeOf(view.filter().leads(1)).toEqualTypeOf<ListCollection<Player>>();
  expectTypeOf(view.every().leads(1)).toEqualTypeOf<boolean>();
  expectTypeOf(higherOrder(collect(players)).keyBy.team).toEqualTypeOf<Collection<string, Player>>();
  expectTypeOf(higherOrder(players.lazy()).map.votes).toEqualTypeOf<LazyCollection<number, number>>();
  // @ts-expect-error A list cannot choose its keys.
  void view.keyBy;
  // @ts-expect-error A misspelt property.
  void view.sum.vots;
  // @ts-expect-error A method is called as every().leads(1).
  view.every.leads(1);
});
