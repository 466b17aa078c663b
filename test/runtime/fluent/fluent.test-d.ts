import { expectTypeOf, it } from 'vitest';
import {
  collect,
  FluentComposer,
  FluentTraversable,
  func,
  get,
  is,
  listOf,
  size,
  the,
  type Collection,
  type Option,
} from 'list-collection';
import { Harbour, ships, type Ship } from './ships';

const fleet = FluentTraversable.from(ships);

it('follows keys and items through a chain', () => {
  expectTypeOf(fleet).toEqualTypeOf<FluentTraversable<number, Ship>>();
  expectTypeOf(fleet.groupBy(get.value('flag')).toMap()).toEqualTypeOf<Map<string, Ship[]>>();
  expectTypeOf(fleet.flatMap(get.value('crew')).map(get.value('radio')).toArray()).toEqualTypeOf<(string | null)[]>();
  expectTypeOf(fleet.map(get.value('home.port')).filter(is.notNull()).first()).toEqualTypeOf<Option<string>>();
  expectTypeOf(fleet.first().flatMap(get.option('home.port'))).toEqualTypeOf<Option<string>>();
  expectTypeOf(fleet.map(get.value('name')).map(func.unary(parseInt)).toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(collect(fleet.indexBy(get.value('name')))).toEqualTypeOf<Collection<string, Ship>>();
  expectTypeOf(fleet).toExtend<FluentTraversable<number, { name: string }>>();
});

it('checks paths and operands against the items', () => {
  fleet.filter(is.allTrue(is.eq('flag', 'NO'), is.not(is.lt(size.of('crew'), 2)), is.contains('name', 'e')));
  listOf(ships).filter(is.in('built', [1998]));
  // @ts-expect-error A misspelt path.
  fleet.filter(is.eq('flg', 'NO'));
  // @ts-expect-error A misspelt path.
  listOf(ships).filter(is.notNull('home.prot'));
  // @ts-expect-error A year is a number.
  fleet.filter(is.gt('built', 'old'));
  // @ts-expect-error A misspelt path.
  fleet.map(get.value('nmae'));
  // @ts-expect-error A misspelt path.
  fleet.filter(is.lt(size.of('crw'), 2));
});

it('types getters, and readers made on their own', () => {
  expectTypeOf([new Harbour('')].map(get.value('twin.name'))).toEqualTypeOf<string[]>();
  const readBuilt = get.value('built');
  expectTypeOf(ships.map(readBuilt)).toEqualTypeOf<number[]>();
  expectTypeOf(is.gt('built', 2000)(ships[0])).toEqualTypeOf<boolean>();
});

it('types a composer as a function at every step', () => {
  const years = FluentComposer.forArray<Ship>().map(get.value('built'));
  expectTypeOf(years(ships).toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(years.max()(ships)).toEqualTypeOf<Option<number>>();
  expectTypeOf(years.max().map(String).getOrElse(null)(ships)).toEqualTypeOf<string | null>();
  expectTypeOf(FluentComposer.forVarargs<number>().size()).toEqualTypeOf<(...args: number[]) => number>();
  // @ts-expect-error It takes ships.
  years([1]);
});

it('types a recording', () => {
  expectTypeOf(fleet.map(the.object<Ship>().crew[0].name.toUpperCase()).toArray()).toEqualTypeOf<string[]>();
  // @ts-expect-error fee takes two numbers.
  the.object<Harbour>().fee('10');
  // @ts-expect-error A ship has no such member.
  void the.object<Ship>().captain;
});
