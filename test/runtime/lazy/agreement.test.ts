import fc from 'fast-check';
import { expect, it } from 'vitest';
import { collect, Collection, LazyCollection } from 'list-collection';

type Call = (n: number, other: any) => unknown[];

const size = (value: unknown) => JSON.stringify(value ?? null).length;
const test: Call = (n) => [(value: unknown, key: unknown) => (size(value) + size(key) + n) % 3 !== 0];
const none: Call = () => [];
const count: Call = (n) => [n];
const others: Call = (_, other) => [other];
const measure: Call = () => [size];
const using: Call = (_, other) => [other, (a: unknown, b: unknown) => size(a) - size(b)];
const each = (names: string, call: Call) => names.split(' ').map((name): [string, Call] => [name, call]);

/** Calls after which no key is repeated, so that a chain can go on. */
const steps = [
  ...each(
    'filter reject values keys flatten unique uniqueStrict duplicates duplicatesStrict reverse sortKeys sortKeysDesc whereNull whereNotNull dot undot',
    none,
  ),
  ...each('filter reject takeWhile takeUntil skipWhile skipUntil map chunkWhile partition', test),
  ...each(
    'take skip slice nth chunk sliding split splitIn flatten multiply only except reject takeUntil skipUntil',
    count,
  ),
  ...each(
    'diff diffKeys diffAssoc intersect intersectAssoc intersectByKeys merge mergeRecursive union replace replaceRecursive concat zip crossJoin only',
    others,
  ),
  ...each('diffUsing diffKeysUsing diffAssocUsing intersectUsing intersectAssocUsing', using),
  ...each('sortBy sortByDesc groupBy countBy unique pluck', measure),
  ...each('slice sliding nth forPage', (n, other) => [n, (size(other) % 5) - 1]),
  ...each('chunk', (n) => [n, false]),
  ...each('pluck select whereNotNull', () => ['a']),
  ...each('where', (n) => ['a', '>=', n]),
  ...each('whereStrict', (n) => ['a', n]),
  ...each('whereIn whereNotIn whereInStrict whereNotInStrict whereBetween whereNotBetween', (n) => [null, [n, n + 2]]),
  ...each('flatMap', () => [(value: unknown) => [value, size(value)]]),
  ...each('mapToDictionary mapToGroups', () => [(value: unknown) => ({ [size(value)]: value })]),
];

const endings = [
  ...each(
    'count isEmpty isNotEmpty first last sole firstOrFail hasSole hasMany containsOneItem containsManyItems toJson toPrettyJson toString jsonSerialize collapse collapseWithKeys',
    none,
  ),
  ...each(
    'first last sole firstOrFail firstWhere every some contains doesntContain search before after percentage hasSole',
    test,
  ),
  ...each('get has hasAny search before after contains containsStrict doesntContainStrict', count),
  ...each('sum avg average median mode min max keyBy implode', measure),
  ...each('value', () => ['a', 'none']),
  ...each('pluck', () => ['a', size]),
  ...each('mapWithKeys', () => [(value: unknown) => ({ [size(value)]: value })]),
  ...each('reduce reduceWithKeys', () => [
    (text: string, value: unknown, key: unknown) => `${text}${key}=${size(value)};`,
    '',
  ]),
  ...each('reduceSpread', () => [(a: number, b: number, value: unknown) => [b, a + size(value)], 0, 0]),
];

/** Keys in order, at every depth, for either kind of collection. */
function shape(value: any): unknown {
  if (Array.isArray(value)) return value.map(shape);
  if (value instanceof Collection || value instanceof LazyCollection) return { entries: shape([...value.toMap()]) };
  return value?.constructor === Object ? { object: shape(Object.entries(value)) } : value;
}

function outcome(run: () => unknown): unknown {
  try {
    return shape(run());
  } catch (error) {
    return { threw: (error as Error).name };
  }
}

const small = fc.integer({ min: -3, max: 5 });
const scalar = fc.oneof(small, fc.constantFrom(null, '1', 'x', true));
const item = fc.oneof(
  scalar,
  scalar,
  fc.array(scalar, { maxLength: 2 }),
  small.map((a) => ({ a })),
);
const input = fc.oneof(
  fc.array(item, { maxLength: 7 }),
  fc
    .array(fc.tuple(fc.constantFrom<string | number>(0, 1, 2, 4, 'a', 'b'), item), { maxLength: 7 })
    .map((pairs) => new Map(pairs)),
);

function agree(items: unknown, calls: (readonly [[string, Call], number, unknown])[]): void {
  const run = (start: unknown) =>
    outcome(() => calls.reduce((chain: any, [[name, call], n, other]) => chain[name](...call(n, other)), start));
  expect(run(collect(items).lazy()), calls.map(([[name]]) => name).join('.')).toEqual(run(collect(items)));
}

it.each([...steps, ...endings])('%s agrees with Collection', (...call) => {
  fc.assert(
    fc.property(input, small, input, (items, n, other) => agree(items, [[call, n, other]])),
    { seed: 5, numRuns: 40 },
  );
});

it('chains agree with Collection', () => {
  // These make nested collections, which are lazy on one side only, so that callbacks and paths could tell them apart.
  const nests = 'chunk chunkWhile partition sliding split splitIn zip mapToGroups groupBy'.split(' ');
  const flat = steps.filter(([name]) => !nests.includes(name));
  const callOf = (calls: [string, Call][]) => fc.tuple(fc.constantFrom(...calls), small, input);
  const chains = fc.property(
    input,
    fc.array(callOf(flat), { maxLength: 4 }),
    callOf([...steps, ...endings]),
    (items, calls, last) => agree(items, [...calls, last]),
  );
  fc.assert(chains, { seed: 5, numRuns: 1500 });
});

it('numbers agree with Collection', () => {
  const results = (c: any, n: number) =>
    shape([
      c.sum(),
      c.avg(),
      c.min(),
      c.max(),
      c.median(),
      c.mode(),
      c.sort(),
      c.sortDesc(),
      c.flip(),
      c.pad(n, 0),
      c.join(', ', ' & '),
      c.combine(c.keys()),
      c.shuffle().sort().values(),
      c.random(0),
    ]);
  const numbers = fc.property(fc.array(fc.option(small), { maxLength: 6 }), small, (items, n) => {
    expect(results(LazyCollection.make(items), n)).toEqual(results(collect(items), n));
  });
  fc.assert(numbers, { seed: 5 });
});
