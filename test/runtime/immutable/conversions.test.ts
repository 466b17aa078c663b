import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import * as library from 'list-collection';

const { ArrayDictionary, ArrayList, collect, FluentTraversable, LazyCollection, listOf, Option } = library;

const keyed: Record<string, (source: any) => any> = {
  Collection: (source) => collect(source),
  LazyCollection: (source) => LazyCollection.make(source),
  FluentTraversable: (source) => FluentTraversable.from(source),
  ArrayDictionary: (source) => ArrayDictionary.fromIndexedArray(source),
};
const unkeyed: typeof keyed = {
  ListCollection: (source) => listOf(source),
  ArrayList: (source) => ArrayList.with(source),
  Option: (source) => Option.fromIterable(source),
};

describe('conversions', () => {
  const pairs = [
    ['b', 1],
    [9, 2],
    [3, 3],
  ] as const;

  it.each(Object.keys(keyed))('keep the keys of a %s, in order, in every keyed type', (name) => {
    const source = keyed[name](new Map<string | number, number>(pairs));
    for (const convert of Object.values(keyed)) expect([...convert(source).entries()]).toEqual(pairs);
    expect(listOf(source).all()).toEqual([1, 2, 3]);
  });

  it.each(Object.keys(unkeyed))('carry the items of a %s to every type and back', (name) => {
    const source = unkeyed[name](['x']);
    for (const convert of Object.values({ ...keyed, ...unkeyed })) {
      const converted = convert(source);
      const values = converted instanceof ArrayDictionary ? converted.valueList() : converted;
      expect(unkeyed[name](values)).toStrictEqual(source);
    }
  });

  it('refuse a dictionary key that a Collection cannot hold', () => {
    expect(() => collect(ArrayDictionary.fromTupleArrays([[0, 1], 'x']))).toThrow(/key must be a string or an integer/);
  });
});

it('recognises the objects of another copy of the package', () => {
  const entryPoints = [fileURLToPath(new URL('../../../src/index.ts', import.meta.url))];
  const [bundle] = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    globalName: 'copy',
    target: 'es2022',
  }).outputFiles;
  const copy: typeof library = new Function(`${bundle.text}; return copy;`)();
  const samples = {
    Some: copy.Option.some(1),
    None: copy.Option.none(),
    ArrayList: copy.ArrayList.empty(),
    ArrayDictionary: copy.ArrayDictionary.empty(),
    SimpleTuple: new copy.SimpleTuple(1, 2),
    LazyCollection: copy.LazyCollection.empty(),
    FluentTraversable: copy.FluentTraversable.from([]),
  };
  const names = Object.keys(samples) as (keyof typeof samples)[];
  for (const name of names) expect(names.filter((other) => samples[name] instanceof library[other])).toEqual([name]);
  expect(Option.none().orElse(samples.Some).flatMap(copy.Option.some).get()).toBe(1);
  expect(LazyCollection.make([0]).concat(copy.LazyCollection.range(1, Infinity)).take(2).all()).toEqual([0, 1]);
});
