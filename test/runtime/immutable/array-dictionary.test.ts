import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ArrayDictionary,
  ArrayList,
  InvalidArgumentError,
  NoSuchElementError,
  Option,
  SimpleTuple,
  Tuple,
} from 'list-collection';

const stock = ArrayDictionary.fromIndexedArray({ tea: 3, jam: 8 });
const pairs = <K, V>(dictionary: ArrayDictionary<K, V>) => [...dictionary.entries()];

describe('SimpleTuple', () => {
  it('holds a key and a value', () => {
    const tuple = new SimpleTuple('tea', 3);
    expect([tuple.getKey(), tuple.getValue(), [...tuple], JSON.stringify(tuple)]).toEqual([
      'tea',
      3,
      ['tea', 3],
      '["tea",3]',
    ]);
    expect([tuple, ['tea', 3], null].map((value) => value instanceof Tuple)).toEqual([true, false, false]);
  });
});

describe('ArrayDictionary', () => {
  it('is the same from every factory', () => {
    const ownTuple = { getKey: () => 'jam', getValue: () => 8 };
    expect(ArrayDictionary.fromTuples(new SimpleTuple('tea', 3), ownTuple)).toEqual(stock);
    expect(ArrayDictionary.fromTupleArrays(['tea', 1], ['jam', 8], ['tea', 3])).toEqual(stock);
    expect(ArrayDictionary.from(stock.toMap())).toEqual(stock);
    expect(ArrayDictionary.empty().set('tea', 3).put('jam', 8)).toEqual(stock);
    expect(() => ArrayDictionary.fromTupleArrays(['tea'] as any)).toThrow(InvalidArgumentError);
    expect(() => ArrayDictionary.fromIndexedArray('tea' as any)).toThrow(InvalidArgumentError);
  });

  it('reads by key', () => {
    expect([stock.get('jam'), stock.getOption('tea'), stock.getOption('oil')]).toEqual([
      8,
      Option.some(3),
      Option.none(),
    ]);
    expect(() => stock.get('toString')).toThrow(new NoSuchElementError('The dictionary has no key "toString".'));
    expect([stock.hasKey('tea'), stock.hasKey('oil'), stock.hasValue(8), stock.hasValue('8' as any)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(stock.set('oil', undefined).getOption('oil').isSome()).toBe(true);
  });

  it('put keeps a value and set replaces it, leaving the original', () => {
    expect(stock.put('tea', 0)).toBe(stock);
    expect(pairs(stock.set('tea', 0))).toEqual([
      ['tea', 0],
      ['jam', 8],
    ]);
    expect([stock.put('oil', 1).get('oil'), stock.set('rye', 2).hasKey('oil')]).toEqual([1, false]);
    expect([stock.get('tea'), stock.hasKey('oil'), stock.getLength()]).toEqual([3, false, 2]);
  });

  it('keeps keys of different types apart', () => {
    const keys = [
      1,
      '1',
      true,
      null,
      undefined,
      NaN,
      [1],
      ['1'],
      [[1]],
      [],
      '',
      '__proto__',
      Symbol(),
      new Set(),
      new Set(),
      Math.abs,
    ];
    const dictionary = ArrayDictionary.from(keys.map((key, i) => [key, i] as const));
    expect(keys.map((key) => dictionary.get(key))).toEqual(keys.map((_, i) => i));
  });

  it('compares arrays, plain objects and dates by content', () => {
    const dictionary = ArrayDictionary.fromTupleArrays<unknown, string>(
      [[1, [2]], 'a'],
      [{ x: 1, y: 2 }, 'b'],
      [new Date(5), 'c'],
    );
    expect([[1, [2]], { y: 2, x: 1 }, new Date(5)].map((key) => dictionary.get(key))).toEqual(['a', 'b', 'c']);
    expect(() => dictionary.get([1, 2])).toThrow('The dictionary has no key [1, 2].');
  });

  it('copies an array key, even a cyclic one', () => {
    const cursor: unknown[] = [0, [0]];
    const dictionary = ArrayDictionary.empty().set(cursor, 'start');
    (cursor[1] as number[])[0] = 9;
    expect(pairs(dictionary)).toEqual([[[0, [0]], 'start']]);
    expect([dictionary.hasKey([0, [0]]), dictionary.hasKey(cursor)]).toEqual([true, false]);
    cursor.push(cursor);
    expect(dictionary.set(cursor, 'loop').get(cursor)).toBe('loop');
  });

  it("takes '10' and 10 for one key when made from an object", () => {
    const byId = ArrayDictionary.fromIndexedArray<Record<string | number, string>>({ 10: 'a' })
      .set('10', 'b')
      .filter(() => true);
    expect([byId.get(10), byId.get('10'), byId.getLength()]).toEqual(['b', 'b', 1]);
  });

  it('finds an array key without looking through the others', () => {
    const grid = ArrayDictionary.from(
      Array.from({ length: 2000 }, (_, i) => [[i % 50, Math.floor(i / 50)], i] as const),
    );
    let reads = 0;
    const key = new Proxy([49, 39] as const, { get: (...args) => (reads++, Reflect.get(...args)) });
    expect(grid.get(key)).toBe(1999);
    expect(reads).toBeLessThan(30);
  });

  it('iterates over tuples', () => {
    const [tea, jam] = [new SimpleTuple('tea', 3), new SimpleTuple('jam', 8)];
    const isLow = (entry: Tuple<string, number>) => entry.getValue() < 5;
    expect([...stock]).toStrictEqual([tea, jam]);
    expect([stock.keyList(), stock.valueList()]).toStrictEqual([
      ArrayList.with(['tea', 'jam']),
      ArrayList.with([3, 8]),
    ]);
    expect([pairs(stock.filter(isLow)), pairs(stock.filterNot(isLow))]).toEqual([[['tea', 3]], [['jam', 8]]]);
    expect([stock.count(isLow), stock.exists(isLow), stock.forAll(isLow)]).toEqual([1, true, false]);
    expect([stock.map(isLow).toNative(), stock.flatMap((entry) => entry).toNative()]).toEqual([
      [true, false],
      ['tea', 3, 'jam', 8],
    ]);
    expect(stock.foldRight('', (entry, text) => text + entry.getKey())).toBe('jamtea');
    expect(stock.reduceLeft((_, later) => later)).toEqual(jam);
  });

  it('leaves every earlier version as it was, however they branch', () => {
    const step = fc.tuple(fc.nat(), fc.constantFrom('put', 'set'), fc.array(fc.nat(2), { maxLength: 2 }), fc.nat());
    const branches = fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
      const versions = [{ real: ArrayDictionary.empty<number[], number>(), model: new Map<string, number>() }];
      for (const [from, method, key, value] of steps) {
        const { real, model } = versions[from % versions.length];
        const keeps = method === 'put' && model.has(String(key));
        versions.push({
          real: real[method](key, value),
          model: keeps ? model : new Map(model).set(String(key), value),
        });
      }
      for (const { real, model } of versions) {
        expect(pairs(real).map(([key, value]) => [String(key), value])).toEqual([...model]);
        expect(steps.map(([, , key]) => real.getOption(key).getOrNull())).toEqual(
          steps.map(([, , key]) => model.get(String(key)) ?? null),
        );
      }
    });
    fc.assert(branches, { seed: 5 });
  });
});
