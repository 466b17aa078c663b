import { describe, expect, it } from 'vitest';
import {
  ArrayDictionary,
  ArrayList,
  BadMethodCallError,
  brackets,
  callable,
  collect,
  higherOrder,
  InvalidArgumentError,
  LazyCollection,
  listOf,
  NoSuchElementError,
  nullSafe,
  Option,
} from 'list-collection';

describe('brackets', () => {
  it('reads a list, live', () => {
    const list = listOf('x', 'y');
    const view = brackets(list);
    list.shift();
    expect([view[0], view[1], 0 in view, 1 in view, [...view]]).toEqual(['y', null, true, false, ['y']]);
  });

  it('replaces within range, and otherwise appends', () => {
    const list = listOf('x', 'y');
    const view: Record<string | number, unknown> = brackets(list) as never;
    view[1] = 'Y';
    view[2] = 'end';
    view[40] = 'far';
    view[-1] = 'negative';
    view.label = 'text';
    expect(list.all()).toEqual(['x', 'Y', 'end', 'far', 'negative', 'text']);
  });

  it('closes the gap after delete in a list, and leaves it in a Collection', () => {
    const [list, base] = [listOf('x', 'y'), collect(['x', 'y'])];
    delete brackets(list)[0];
    delete brackets(base)[0];
    expect([list.all(), base.all()]).toEqual([['y'], { 1: 'y' }]);
  });

  it('takes the names of methods for ordinary keys', async () => {
    const counts = collect<string, number>({ count: 1 });
    const view = brackets(counts);
    view['__proto__'] = 2;
    expect([view.count, view['map'], view['constructor'], counts.get('__proto__')]).toEqual([1, null, null, 2]);
    expect([Object.keys(view), JSON.stringify(await view)]).toEqual([
      ['count', '__proto__'],
      '{"count":1,"__proto__":2}',
    ]);
  });

  it('only reads the immutable types', () => {
    const list = brackets(ArrayList.with(['x']));
    const dictionary = brackets(
      ArrayDictionary.fromTupleArrays<string | number, string>(['a', 'x'], [7, 'y'], ['8', 'z']),
    );
    expect([list[0], dictionary.a, dictionary[7], dictionary[8], [...dictionary]]).toEqual([
      'x',
      'x',
      'y',
      'z',
      ['x', 'y', 'z'],
    ]);
    expect(() => list[1]).toThrow(NoSuchElementError);
    expect(() => dictionary.b).toThrow(NoSuchElementError);
    expect(() => ((list as any)[0] = 'y')).toThrow(BadMethodCallError);
    expect(() => delete (dictionary as any).a).toThrow(BadMethodCallError);
    expect(() => brackets([] as any)).toThrow(InvalidArgumentError);
  });
});

describe('callable', () => {
  it('makes a function of a list or a dictionary', () => {
    const at = callable(ArrayList.with(['x', 'y']));
    expect([1, 0].map(at)).toEqual(['y', 'x']);
    expect(() => at(2)).toThrow(NoSuchElementError);
    expect([[3, 4]].map(callable(ArrayDictionary.fromTupleArrays([[3, 4], 5])))).toEqual([5]);
    expect(() => callable(5 as any)).toThrow(InvalidArgumentError);
  });

  it('makes get or getOrElse of an Option', () => {
    const [some, none] = [callable(Option.some(0)), callable(Option.none())];
    expect([some(), some(9), none(9), none(() => 8), none(undefined)]).toEqual([0, 0, 9, 8, undefined]);
    expect(() => none()).toThrow(NoSuchElementError);
  });
});

describe('nullSafe', () => {
  type Order = { ship: { name: string | null; crates: number[]; map: string } | null };
  const full: Order = { ship: { name: 'Tern', crates: [0], map: 'chart' } };

  it('reads through objects and arrays', () => {
    const { ship } = nullSafe(Option.some(full));
    expect([ship.name.get(), ship.crates[0](), ship.name.length.get(), `${ship.name}`, [...ship.name]]).toEqual([
      'Tern',
      0,
      4,
      'Tern',
      ['Tern'],
    ]);
    expect(ship.name.map((name) => name.toUpperCase()).get()).toBe('TERN');
    expect([ship.prop('map').get(), 'name' in ship, 'other' in ship]).toEqual(['chart', true, false]);
  });

  it.each<Order | null>([null, { ship: null }, { ship: { name: null, crates: [], map: '' } }])(
    'is empty for %j',
    async (order) => {
      const { ship } = await nullSafe(order);
      expect([ship.name.getOrElse('?'), ship.crates[0](-1), `${ship.name}`, 'name' in ship]).toEqual([
        '?',
        -1,
        '',
        false,
      ]);
      expect(ship.name.orElse(() => null)).toBe(Option.none());
      expect(() => ship.name()).toThrow(NoSuchElementError);
    },
  );
});

describe('higherOrder', () => {
  class Player {
    constructor(
      public team: string,
      public votes: number,
      public tags: string[] = [],
    ) {}
    add(votes: number) {
      this.votes += votes;
    }
    leads(bar: number) {
      return this.votes > bar;
    }
  }
  const roster = () => [new Player('red', 5, ['a']), new Player('blue', 0), new Player('red', 4, ['b'])];

  it.each(
    'average avg contains doesntContain every filter first flatMap groupBy hasMany hasSole keyBy last map max min partition percentage reject skipUntil skipWhile some sortBy sortByDesc sum takeUntil takeWhile unique'.split(
      ' ',
    ),
  )('%s stands for a callback', (message) => {
    const json = JSON.stringify;
    for (const players of [collect(roster()), collect([]), collect(roster()).lazy()] as any[]) {
      const view = (higherOrder(players) as any)[message];
      expect(json(view.votes)).toBe(json(players[message]((player: Player) => player.votes)));
      expect(json(view().leads(4))).toBe(json(players[message]((player: Player) => player.leads(4))));
    }
  });

  it('calls a method on each item', () => {
    const players = listOf(roster());
    expect(higherOrder(players).each.add(10)).toBe(players);
    expect(higherOrder(players).sum.votes).toBe(39);
    expect(higherOrder(players).filter().leads(12).pluck('votes').all()).toEqual([15, 14]);
    expect(higherOrder(players).flatMap.tags.all()).toEqual(['a', 'b']);
  });

  it('works on an empty collection, and makes one pass over a lazy one', () => {
    const empty = higherOrder(listOf<Player>());
    expect([empty.each.add(1).all(), empty.filter().leads(1).all(), empty.map.team.all(), empty.sum.votes]).toEqual([
      [],
      [],
      [],
      0,
    ]);
    const once = () => higherOrder(LazyCollection.make(roster().values()));
    expect([once().map().leads(4).all(), listOf(once().map.votes).all(), once().sum.votes]).toEqual([
      [true, false, false],
      [5, 0, 4],
      9,
    ]);
  });

  it('gives clear errors', () => {
    const view = higherOrder(listOf(roster())) as any;
    expect(() => view.groupBy.team).toThrow(BadMethodCallError);
    expect(() => view.push).toThrow(/push is not a higher-order message/);
    expect(() => view.filter.leads(1)).toThrow('write filter().leads(…)');
    expect(() => view.each.fly()).toThrow('Cannot call fly() on the item Player: it has no such method.');
    expect(() => higherOrder([] as any)).toThrow(InvalidArgumentError);
  });
});
