import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fix } from './support/lint';
import { outputOf } from './support/run';

const RUNS = Number(process.env.LINT_PROGRAMS ?? 300);

// `@` stands for an earlier variable, which may be the receiver itself.
const link = fc.constantFrom(
  ...Array<string>(8).fill('values()'),
  ...['filter((n) => n > 1)', 'reject((n, key) => key === 1)', 'sort()', 'reverse()', 'unique()', 'skip(1)', 'take(2)'],
  ...['take(-2)', 'slice(1)', 'map((n) => n * 2)', 'map((n, key) => key)', 'flatMap((n) => [n, n])', 'pad(6, 0)'],
  ...['push(7)', 'prepend(8)', 'forget(1)', 'put(0, 9)', 'put(7, 9)', 'splice(1, 1)', 'transform((n) => n + 1)'],
  ...['merge([4])', 'merge(@)', 'concat([@.pop()])', 'union([5, 6, 7])', 'replace([0])', 'only([0, 2])', 'except([0])'],
  ...[
    'keys()',
    'collect()',
    'nth(2)',
    'diff([1])',
    'duplicates()',
    'sortKeys()',
    'pop(2)',
    'shift(2)',
    'takeWhile((n) => n)',
  ],
  ...[
    'each((n) => n)',
    'each((n) => { @.pop(); })',
    'map(() => @.shift())',
    'tap((same) => same.pop())',
    'when(true, (same) => same)',
  ],
);
const ending = fc.constantFrom(
  ...['all()', 'toJson()', 'toArray()', 'sum()', 'count()', 'first()', 'last()', 'get(1)', 'has(0)', 'search(2)'],
  ...['pop()', 'shift()', 'pull(1)', "join('-')", 'reduce((sum, n, key) => sum + key, 0)', 'chunk(2).toJson()'],
);
const made = fc.constantFrom('collect([3, 1, 2, 1])', 'new Collection([0, 5, 2])', 'listOf(2, 0, 3, 2)');
const links = fc.array(link, { maxLength: 3 });
const chainFrom = (head: fc.Arbitrary<string>) =>
  fc.tuple(head, links).map(([start, rest]) => [start, ...rest].join('\n  .'));
const chain = chainFrom(fc.oneof(made, fc.constant('@'), fc.constant('@')));
const statement = fc.oneof(
  chain.map((text) => `const # = ${text};`),
  fc.tuple(chain, ending).map(([text, end]) => `show(${text}.${end});`),
  fc.tuple(chain, ending).map(([text, end]) => `for (const i of [0, 1]) show(${text}.${end});`),
  chain.map((text) => `for (const n of ${text}) show(n, @.pop());`),
  chain.map((text) => `show([...${text}]);`),
  chain.map((text) => `show(${text} === @);`),
);
const program = fc
  .tuple(made, fc.array(statement, { minLength: 1, maxLength: 4 }), fc.nat())
  .map(([first, statements, seed]) => {
    let [count, pick] = [1, seed];
    const lines = statements.map((text) =>
      text.replace(/@/g, () => `v${(pick = (pick * 31 + 7) % 1009) % count}`).replace('#', () => `v${count++}`),
    );
    const ends = Array.from({ length: count }, (_, at) => `show([...v${at}]);`);
    return [
      "import { collect, Collection, listOf } from 'list-collection';",
      `const v0 = ${first};`,
      ...lines,
      ...ends,
    ].join('\n');
  });

it('never changes what a program does by fixing it', () => {
  let changed = 0;
  fc.assert(
    fc.property(program, (code) => {
      const fixed = fix(code, undefined, 'file.js');
      if (fixed === code) return;
      changed++;
      expect(outputOf(fixed), fixed).toEqual(outputOf(code));
    }),
    { seed: 4, numRuns: RUNS },
  );
  expect(changed).toBeGreaterThan(RUNS / 5);
});
