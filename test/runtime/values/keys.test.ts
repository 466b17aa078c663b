import fc from 'fast-check';
import { ArrayDictionary, brackets, collect, Collection, FluentTraversable, LazyCollection } from 'list-collection';
import { describe, expect, it } from 'vitest';
import { seeded } from '../fast-paths/values';

const classes = [
  ['eager', (items: unknown): any => collect(items)],
  ['lazy', (items: unknown): any => LazyCollection.make(items)],
] as const;

const keysOf = (collection: any) => collection.keys().all();

describe.each(classes)('%s keys', (_, make) => {
  const choosers: Record<string, (keys: unknown[]) => any> = {
    groupBy: (keys) => make(keys.map((zip) => ({ zip }))).groupBy('zip'),
    'groupBy several names': (keys) => make([keys]).groupBy((names: unknown) => names),
    'groupBy on two levels': (keys) =>
      make(keys.map((zip) => ({ zip })))
        .groupBy([() => 'all', 'zip'])
        .first(),
    keyBy: (keys) => make(keys).keyBy((key: unknown) => key),
    countBy: (keys) => make(keys).countBy(),
    pluck: (keys) => make(keys.map((zip) => ({ zip }))).pluck('zip', 'zip'),
    flip: (keys) => make(keys).flip(),
    combine: (keys) => make(keys).combine(keys),
    mapWithKeys: (keys) => make(keys).mapWithKeys((key: unknown) => new Map([[key, 1]])),
    mapToDictionary: (keys) => make(keys).mapToDictionary((key: unknown) => new Map([[key, 1]])),
    mapToGroups: (keys) => make(keys).mapToGroups((key: unknown) => new Map([[key, 1]])),
    collapseWithKeys: (keys) => make(keys.map((key) => new Map([[key, 1]]))).collapseWithKeys(),
    'a Map': (keys) => make(new Map(keys.map((key) => [key, 1]))),
    union: (keys) => make([]).union(new Map(keys.map((key) => [key, 1]))),
    replace: (keys) => make([]).replace(new Map(keys.map((key) => [key, 1]))),
  };

  describe.each(Object.entries(choosers))('chosen by %s', (_, choose) => {
    it.each([[['10115', 7, '-3', '007', 1.5, '2.5', 2 ** 60]], [['0', '1']]])('come back as given: %j', (keys) => {
      const chosen = choose(keys);
      expect(keysOf(chosen)).toEqual(keys);
      expect(
        chosen
          .map((_: unknown, key: unknown) => key)
          .values()
          .all(),
      ).toEqual(keys);
    });

    it('are found by either spelling', () => {
      const chosen = choose(['10115', 7, 1.5]);
      expect(
        [10115, '10115', 7, '7', 1.5, '1.5'].filter((key) => !chosen.has(key) || chosen.get(key) === null),
      ).toEqual([]);
      expect(keysOf(chosen.only(10115, '7'))).toEqual(['10115', 7]);
      expect(keysOf(chosen.except(10115, '1.5'))).toEqual([7]);
    });

    it('are one key in both spellings, and keep the first', () => {
      expect(keysOf(choose(['10', 10, 7, '7']).collect())).toEqual(['10', 7]);
    });
  });

  it('gives numbers for the integer keys of an object, which has no spelling of its own', () => {
    expect(keysOf(make({ 10: 'a', b: 'b' }))).toEqual([10, 'b']);
  });

  const other = new Map<unknown, unknown>([
    [1, 'x'],
    ['10', 'y'],
    ['a', 'z'],
  ]);
  const withOther = ['merge', 'mergeRecursive', 'union', 'replace', 'replaceRecursive', 'concat', 'diffKeys'];
  const calls: [string, ...unknown[]][] = [
    ...['all', 'toArray', 'toObject', 'toJson', 'toPrettyJson', 'toJSON', 'jsonSerialize'].map((name) => [name]),
    ...['sortKeys', 'sortKeysDesc', 'reverse', 'dot', 'undot'].map((name) => [name]),
    ...[...withOther, 'diffAssoc', 'intersectByKeys', 'intersectAssoc'].map((name) => [name, other]),
    ['pad', 6, 'x'],
    ['split', 2],
    ['chunk', 2],
    ['rearrange', [10, '1']],
    ['mergeInAfter', 0, other],
    ['pipe', (items: any) => make([items, items]).collapse()],
    ['pipe', (items: any) => items.collect().push('x').put(10, 'y').put('1', 'z').push('w')],
    ['pipe', (items: any) => items.collect().prepend('x', 10).forget([1, '2']).forget('0').unshift('y')],
  ] as [string, ...unknown[]][];

  it.each(calls.filter(([name]) => name in make([])))('%s gives the same for either spelling', (name, ...args) => {
    const names = fc.uniqueArray(fc.constantFrom<unknown>(0, 1, 2, 9, 10, -1, 'a'), { maxLength: 5 });
    const result = (keys: unknown[]) => {
      const value = make(new Map(keys.map((key, i) => [key, i])))[name](...args);
      return value.toJson?.() ?? value;
    };
    fc.assert(
      fc.property(names, (keys) => void expect(result(keys.map(String))).toStrictEqual(result(keys))),
      { ...seeded, numRuns: 40, examples: [[[0, 1, 2]], [[10, 9]]] },
    );
  });
});

it('keeps the spelling of a key that is put, and of one that is there already', () => {
  const changed = (collect() as any).put('0', 'a').put(0, 'b').put('5', 'c').push('d').prepend('e', '9');
  expect([...changed.entries()].flat()).toEqual(['9', 'e', '0', 'b', '5', 'c', 6, 'd']);
});

it('finds and removes text keys through the index of a long collection', () => {
  const long = collect(Array.from({ length: 40 }, (_, i) => i)).keyBy((n) => String(n * 10));
  expect([long.pull(50 as never), long.pull('390'), long.get(60), long.has(50)]).toEqual([5, 39, 6, false]);
  expect(long.push(-1).keys().all().slice(-2)).toEqual(['380', 381]);
});

it('keeps the spelling in a subclass, in a dictionary and in a fluent chain', () => {
  class Places extends Collection<any, any> {}
  expect(keysOf(new Places(['10115']).flip().filter(() => true))).toEqual(['10115']);
  const dictionary = ArrayDictionary.fromIndexedArray(collect(['10115']).flip());
  expect([[...dictionary.keyList()], dictionary.hasKey(10115 as never)]).toEqual([['10115'], true]);
  expect(FluentTraversable.from(['10115']).indexBy(String).keys().toArray()).toEqual(['10115']);
});

it('takes a position in brackets for a number', () => {
  const items = collect(['a']);
  brackets(items)[1] = 'b';
  expect(keysOf(items)).toEqual([0, 1]);
});
