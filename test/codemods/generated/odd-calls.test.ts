import { Collection } from 'list-collection';
import { expect, it } from 'vitest';
import { collectJsMethods } from '../../../src/codemods/analysis/models/collectjs-methods';
import { HIDE, compareRuns } from './compare';
import { ROUNDS, Random, SEED } from './random';

// Calls that no manual shows: any argument for any method, spelled in any way.

const INPUTS = ['[3, 1, 2]', '[{ a: 2 }, { a: 1 }]', "['b', 'a']", '[[1], [2]]', '[]', '', '...[[2, 1]]', '{ a: 1 }'];
const ARGUMENTS = [
  ...['2', '1', "'a'", "''", '`a`', 'null', 'undefined', 'void 0', 'true', 'false', '[1]', "['a']", '{ a: 1 }'],
  ...['(x) => x', '(x, i) => i', '() => {}', 'String', 'collect([1])', '...[]', '...[1]', "hide('a')", 'hide(2)'],
];
const SPELLINGS: ((receiver: string, method: string, args: string) => string)[] = [
  (receiver, method, args) => `${receiver}.${method}(${args})`,
  (receiver, method, args) => `${receiver}?.${method}(${args})`,
  (receiver, method, args) => `${receiver}.${method}?.(${args})`,
  (receiver, method, args) => `${receiver}['${method}'](${args})`,
  (receiver, method, args) => `(${receiver}.${method})(${args})`,
  (receiver, method, args) => `${receiver} /* a */\n  .${method}(${args && `${args},`})`,
];

/** The others would end the test run, print, change the class, give a promise or give another result each time. */
const isComparable = (method: string) => !/^(constructor|dd|dump|macro|random|shuffle)$|Async$/.test(method);

it.each([
  ['collect.js', "const collect = require('collect.js');", Object.keys(collectJsMethods)],
  ['Collection', "const { collect } = require('list-collection');", Object.getOwnPropertyNames(Collection.prototype)],
])('keeps the results of odd calls on %s', (_, header, methods) => {
  const random = new Random(SEED);
  const programFor = (method: string): string => {
    const input = random.pick(INPUTS);
    // Without items collect.js accepts any junk for a callback, and junk that is hidden cannot be seen.
    const choices = input.length > 2 ? ARGUMENTS : ARGUMENTS.filter((each) => !each.startsWith('hide'));
    const args = Array.from({ length: random.pick([0, 1, 1, 1, 2, 2, 3]) }, () => random.pick(choices));
    const spell = random.chance(0.6) ? SPELLINGS[0] : random.pick(SPELLINGS);
    const call = spell(`collect(${input})`, method, args.join(', '));
    return `${header}\n${HIDE}\nconsole.log(${call}${random.pick(['', '.all()', '.all()', '.count()'])});\n`;
  };
  const files = Object.fromEntries(
    methods
      .filter(isComparable)
      .flatMap((method) => Array.from({ length: 5 * ROUNDS }, (_, i) => [`${method}-${i}.cjs`, programFor(method)])),
  );
  const { faults, moved } = compareRuns(files, Object.keys(files));
  expect(faults).toEqual([]);
  expect(moved.length).toBeGreaterThan(20);
});
