import { inspect } from 'node:util';
import { collect, Collection, ListCollection, listOf } from 'list-collection';
import collectJs from 'collect.js';
import { describe, expect, it } from 'vitest';
import { computed, reactive, ref, watchEffect } from 'vue';

const bothClasses = describe.each([Collection, ListCollection].map((Class): [string, any] => [Class.name, Class]));

describe('what collect.js gets wrong', () => {
  it.each(['push', 'pop', 'shift', 'pull'])("%s leaves the caller's array alone", (method) => {
    const items = [1, 2];
    for (const each of [collect(items), listOf(items)] as any[]) each[method](1);
    expect(items).toEqual([1, 2]);
  });

  it('sums and measures exactly', () => {
    expect(collect([1234567890123, 1]).sum()).toBe(1234567890124);
    expect(collect([9, 1, 5]).median()).toBe(5);
    expect(collect([{ a: { b: 1 } }]).sum('a.b')).toBe(1);
  });

  it('collapses collections and objects', () => {
    expect(
      collect([collect([1]), collect([2])])
        .collapse()
        .all(),
    ).toEqual([1, 2]);
    expect(
      collect({ a: { x: 1 }, b: { y: 2 } })
        .collapse()
        .all(),
    ).toEqual({ x: 1, y: 2 });
  });

  it('sorts and measures keyed items', () => {
    const sorted = collect({ a: 2, b: 1 }).sortBy((v) => v);
    expect(sorted.toJson()).toBe('{"b":1,"a":2}');
    expect([sorted.max(), sorted.avg(), sorted.unique().count()]).toEqual([2, 1.5, 2]);
  });

  it('keeps the key 0, and the order of integer keys', () => {
    expect(
      collect([{ n: 0 }])
        .keyBy('n')
        .keys()
        .all(),
    ).toEqual([0]);
    expect(
      collect([{ id: 9 }, { id: 2 }])
        .keyBy('id')
        .keys()
        .all(),
    ).toEqual([9, 2]);
  });

  it('sorts by several keys', () => {
    const rows = [
      { a: 2, b: 1 },
      { a: 1, b: 2 },
      { a: 1, b: 1 },
    ];
    expect(listOf(rows).sortBy(['a', 'b']).all()).toEqual([rows[2], rows[1], rows[0]]);
  });

  it('finds the greatest of a million items', () => {
    expect(Collection.range(1, 1_000_000).max()).toBe(1_000_000);
  });
});

bothClasses('a %s', (name, Class) => {
  const isList = Class === ListCollection;

  it.each([
    ['a Set', () => new Set([1, 2]), [1, 2]],
    [
      'a generator',
      function* () {
        yield* [1, 2];
      },
      [1, 2],
    ],
    ['a typed array', () => new Uint8Array([1, 2]), [1, 2]],
    ['null', () => null, []],
    ['a string', () => 'ab', ['ab']],
    ['a Map', () => new Map([['a', 1]]), isList ? [1] : { a: 1 }],
    ['an object', () => ({ a: 1 }), isList ? [1] : { a: 1 }],
    ['a collection', () => collect({ a: 1 }), isList ? [1] : { a: 1 }],
    ['a keyed collect.js collection', () => collectJs({ a: 1 }), isList ? [1] : { a: 1 }],
  ])('takes its items from %s', (_, input, items) => {
    expect(new Class(input()).all()).toEqual(items);
  });

  it('spreads, destructures, serializes and prints its items', () => {
    const items = new Class([1, 2]);
    const [first] = items;
    expect([[...items], first, JSON.stringify({ items }), `${items}`]).toEqual([[1, 2], 1, '{"items":[1,2]}', '[1,2]']);
    expect(inspect(items)).toBe(`${name}(2) [ 1, 2 ]`);
  });

  it('cannot be broken through what all() gave', () => {
    const items = new Class([1, 2]);
    items.all().length = 0;
    expect(items.count()).toBe(2);
  });

  it('equals another with the same items, however it was made', () => {
    expect(new Class([0, 1, 2]).skip(1).values()).toEqual(new Class([1]).push(2));
    expect(new Class([1])).not.toEqual(new Class([2]));
  });

  it('keeps a subclass through a chain, nested results included', () => {
    class Mine extends Class {}
    const chunks = new (Mine as any)([3, 1, 2]).sort().map(String).chunk(2);
    expect([chunks.constructor, chunks.first().constructor]).toEqual([Mine, Mine]);
    expect(new Class([])).not.toBeInstanceOf(Mine);
    expect(collect(chunks).constructor).toBe(Collection);
  });

  it.each([reactive, (value: object) => ref(value).value])(
    "works inside Vue's proxies, which see each change",
    (wrap) => {
      const items: any = wrap(new Class([1, 2]));
      const total = computed(() => items.filter().sum());
      const counts: number[] = [];
      watchEffect(() => counts.push(items.count()), { flush: 'sync' });
      const totals = [
        () => items.push(3),
        () => items.shift(),
        () => items.put(0, 5),
        () => items.transform((n: number) => n * 2),
        () => items.forget(0),
      ].map((change) => (change(), total.value));
      expect(totals).toEqual([6, 5, 8, 16, 6]);
      expect(counts.at(-1)).toBe(1);
    },
  );

  it('answers a bad argument with a result or a clear error, and stays as it was', () => {
    const cycle: any[] = [];
    cycle.push(cycle);
    const items = new Class([1, 2]);
    expect(items.chunk(-1).all()).toEqual([]);
    expect(() => items.where('n', '~', 1)).toThrow(/operator must be one of/);
    expect(() => items.random(3)).toThrow(expect.objectContaining({ name: 'InvalidArgumentError' }));
    expect(() => items.sliding(2, 0)).toThrow(/step must be at least 1/);
    expect(() => items.pad(Infinity, 0)).toThrow(/size of the result/);
    expect(() => items.transform((n: number) => (n > 1 ? items.sole() : 0))).toThrow(
      expect.objectContaining({ name: 'MultipleItemsFoundError' }),
    );
    expect(items.all()).toEqual([1, 2]);
    expect(() => new Class([cycle]).flatten()).toThrow(/cyclic/);
    expect(() => items.push(items).toArray()).toThrow(/cyclic/);
  });
});

describe('a list', () => {
  it('replaces within range, and appends otherwise', () => {
    expect(listOf('a', 'b').put(0, 'A').put(9, 'c').put('key', 'd').put(-1, 'e').all()).toEqual([
      'A',
      'b',
      'c',
      'd',
      'e',
    ]);
  });

  it('names the way out of a blocked call', () => {
    expect(() => (listOf(1) as any).keyBy('id')).toThrow('Use collect(list).keyBy(…) instead.');
  });

  it('is made from an assumed array only if it is one', () => {
    expect([null, 'a', [1], listOf(1), collectJs([1])].map((input) => ListCollection.fromArray(input).count())).toEqual(
      [0, 1, 1, 1, 1],
    );
    for (const keyed of [{}, new Set(), new Map(), collect({ a: 1 }), collectJs({ a: 1 })]) {
      expect(() => ListCollection.fromArray(keyed)).toThrow(/needs an array/);
    }
  });

  it('is made by valuesOf from what collect.js would find', () => {
    for (const input of [
      null,
      '',
      0,
      [1],
      { a: 1 },
      new Set([1]),
      new Map([[1, 2]]),
      new Date(),
      collectJs({ a: 1 }),
    ]) {
      expect(ListCollection.valuesOf(input).all()).toEqual(
        collectJs(input as object)
          .values()
          .all(),
      );
    }
  });

  it('drains from the front with every read still right', () => {
    const list = ListCollection.range(0, 999);
    for (let next = 0; next < 1000; next++) {
      expect([list.first(), list.last(), list.count()]).toEqual([next, 999, 1000 - next]);
      if (next % 2) list.shift();
      else list.forget(0);
    }
    expect(list.all()).toEqual([]);
  });
});

describe('keys, equality and order', () => {
  it("takes '10' and 10 for one key, and __proto__ for an ordinary one", () => {
    expect(
      collect({ 10: 'a' })
        .put('10' as never, 'b')
        .keys()
        .all(),
    ).toEqual([10]);
    const odd = collect({ '__proto__.polluted': 1, 'constructor.prototype.polluted': 1 }).undot();
    expect(Object.keys(odd.all())).toEqual(['__proto__', 'constructor']);
    expect({}).not.toHaveProperty('polluted');
    expect(
      collect([{}])
        .pluck('constructor' as never)
        .all(),
    ).toEqual([null]);
  });

  it('appends after the greatest integer key', () => {
    expect(collect(['a', 'b', 'c']).forget(2).push('d').keys().all()).toEqual([0, 1, 2]);
  });

  it('compares loosely in a way that is transitive', () => {
    const items = [1, '1', true, 0, '0', false, null, undefined, '007', '7', [1], ['1'], new Date(1), new Date(1)];
    expect(listOf(items).unique().all()).toEqual([1, 0, null, '007', '7', [1], new Date(1)]);
    expect(listOf(NaN, NaN, 0, -0, '0').uniqueStrict().count()).toBe(3);
  });

  it('orders strings as text, puts nulls first, and is stable downward too', () => {
    expect(listOf('9', '10', null).sort().all()).toEqual([null, '10', '9']);
    expect(listOf('a10', 'a9', null).sort({ natural: true, nulls: 'last' }).all()).toEqual(['a9', 'a10', null]);
    expect(listOf('a', 'b').sortByDesc('length').all()).toEqual(['a', 'b']);
  });

  it('reads wildcards in paths', () => {
    expect(
      listOf([{ posts: [{ id: 1 }, { id: 2 }] }])
        .pluck('posts.*.id')
        .all(),
    ).toEqual([[1, 2]]);
  });
});

describe('macros', () => {
  it('reach subclasses but not the base class, and cannot replace a method', () => {
    class Mine extends ListCollection {}
    class Yours extends Mine {}
    Mine.macro('second', function (this: any) {
      return this.get(1);
    });
    expect((new Yours([1, 2]) as any).second()).toBe(2);
    expect([Yours.hasMacro('second'), ListCollection.hasMacro('second')]).toEqual([true, false]);
    expect(() => Mine.mixin({ third() {}, map() {} })).toThrow(/no built-in method/);
    expect(Mine.hasMacro('third')).toBe(false);
  });
});
