import { collect, Collection, ListCollection } from 'list-collection';
import { describe, expect, it } from 'vitest';
import { itemSourceOf, keysAtCreation, readingOfArgument, type ArgumentShape } from '../../src/catalog';
import { callsOf, methodNames } from '../runtime/core/calls';

describe('the arguments of collect()', () => {
  const samples: [unknown, ArgumentShape][] = [
    [1, { kind: 'literal', value: 1 }],
    ['a', { kind: 'data', isScalar: true }],
    [null, { kind: 'literal', value: null }],
    [[7, 8], { kind: 'list', isScalar: false }],
    [{ a: 1 }, { kind: 'data', isScalar: false }],
    [{ b: 1 }, { kind: 'unknown' }],
    [5, { kind: 'unknown' }],
  ];
  const pairs = samples.flatMap((first) => samples.map((second) => [first, second]));

  it('are the items wherever the catalog says so', () => {
    const said = pairs.filter(
      (pair) => itemSourceOf({ method: 'collect', args: pair.map(([, shape]) => shape) }) === 'arguments',
    );
    for (const [[first], [second]] of said) expect(collect(first, second).all()).toEqual([first, second]);
    expect(said).toHaveLength(33);
  });

  it('give the keys 0..n-1 wherever the catalog says so', () => {
    const said = samples.filter(([, shape]) => keysAtCreation({ method: 'collect', args: [shape] }) === 'sequential');
    for (const [input] of said) expect(collect(input).all()).toBeInstanceOf(Array);
    expect(said).toHaveLength(4);
  });

  it('are not known behind a spread', () => {
    expect(itemSourceOf({ method: 'collect', args: [{ kind: 'unknown', spread: true }] })).toBe('unknown');
  });
});

it('gaps in an argument do not show where the catalog says that its integer keys are not read', () => {
  const withGaps = (values: unknown[]) => new Collection(new Map(values.map((value, index) => [9 - 2 * index, value])));
  const compared = new Set<string>();
  for (const name of methodNames) {
    for (const args of callsOf[name]) {
      const position = args.findIndex(Array.isArray);
      if (position < 0 || !/^(values|string-keys)$/.test(readingOfArgument(name, position))) continue;
      const [ofGaps, ofList] = [withGaps, ListCollection.make].map((make) => {
        const receiver: any = collect([2, 1]);
        try {
          return JSON.stringify([receiver[name](...args.with(position, make(args[position] as unknown[]))), receiver]);
        } catch (error) {
          return String(error);
        }
      });
      expect(ofGaps, name).toBe(ofList);
      compared.add(name);
    }
  }
  expect(compared.size).toBeGreaterThan(15);
});
