import fc from 'fast-check';

export const seeded = { seed: 20_240_607, numRuns: 200 };

const edges = [
  0,
  -0,
  Infinity,
  -Infinity,
  Number.MIN_VALUE,
  Number.MAX_VALUE,
  -Number.MAX_VALUE,
  2 ** 31,
  2 ** 32,
  2 ** 53,
];

export const numbers: fc.Arbitrary<unknown>[] = [
  fc.integer({ min: -5, max: 5 }),
  fc.integer({ min: 0, max: 300 }),
  fc.maxSafeInteger(),
  fc.nat(40).map((n) => n * 2 ** 32),
  fc.nat(200).map((n) => 2 ** n),
  fc.nat(40).map((n) => n * Number.MIN_VALUE),
  fc.nat(300).map((n) => n / 7),
  fc.double({ noNaN: true }),
  fc.oneof(fc.constantFrom(...edges), fc.integer({ min: -2, max: 2 })),
];

export const strings: fc.Arbitrary<unknown>[] = [
  fc.string({ unit: fc.constantFrom('a', 'b', '\0'), maxLength: 5 }),
  fc.string({ unit: fc.constantFrom(...'019-+.ex'), maxLength: 4 }),
  fc.string({ unit: fc.constantFrom('a', 'é', '中', '\ud83d', '\ude00', '\uffff'), maxLength: 4 }),
  fc.string({ maxLength: 16 }),
  fc.string({ maxLength: 2 }).map((end) => 'same'.repeat(10) + end),
];

const oddities = [NaN, null, undefined, true, false, 1n, 2n ** 64n, '1', '-0', '1e+21', 1e21, '-Infinity', 'NaN', ''];

export const mixed: fc.Arbitrary<unknown> = fc.oneof(
  ...numbers,
  ...strings,
  { arbitrary: fc.constantFrom(...oddities), weight: 6 },
  fc.nat(2).chain((n) => fc.constantFrom<unknown>([n], [String(n)], { n }, new Date(n))),
);

/** Arrays of one kind of value, short and long enough to reach every branch. */
export function arraysOf(kinds: fc.Arbitrary<unknown>[]): fc.Arbitrary<unknown[]> {
  return fc.oneof(...kinds.map((kind) => fc.array(kind, { maxLength: 150, size: 'max' })));
}
