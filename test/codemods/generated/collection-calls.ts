import { collectJsCalls, type Step } from './collectjs-calls';
import { array, item, object } from './data';

type Maker = (typeof collectJsCalls)[string];

const fixed =
  (next: Step[1], ...args: string[]): Maker =>
  ({ random }) => [args.length > 0 ? random.pick(args) : '', next];
const withOthers: Maker = ({ random, items }) => [
  random.pick([array(random, items), object(random, items), `collect(${array(random, items)}).reverse()`]),
];
const withKey =
  (next?: Step[1]): Maker =>
  ({ random, items }) => [`${random.pick(['0', '1', '5', "'p'"])}, ${item(random, items)}`, next];
const { times: _times, toJSON: _toJSON, ...shared } = collectJsCalls;

/** Arguments for this package's `Collection`: those that it shares with collect.js, and its methods on keys. */
export const collectionCalls: Record<string, Maker> = {
  ...shared,
  after: shared.search,
  before: shared.search,
  chunkWhile: fixed('groups', '(v, k) => k % 2', '(v, _, chunk) => chunk.count() < 2', '(v, _, chunk) => chunk.has(1)'),
  collapseWithKeys: fixed('mixed'),
  collect: fixed(undefined),
  combine: withOthers,
  diffAssoc: withOthers,
  diffKeys: withOthers,
  dot: fixed('mixed'),
  duplicates: fixed(undefined),
  extract: fixed('mixed', '[1], null'),
  flip: fixed('numbers'),
  getOrPut: withKey('end'),
  groupBy: fixed('groups', '(v) => typeof v', '(v, k) => k', '(v) => typeof v, true'),
  hasAny: fixed('end', '[0, 4]', "['p']"),
  insertAfter: (choices) => [`() => true, ${withOthers(choices)[0]}`],
  intersectByKeys: withOthers,
  mapToDictionary: fixed('arrays', '(v, k) => ({ [typeof v]: k })', '(v) => ({ a: v })'),
  mapToGroups: fixed('groups', '(v) => ({ [typeof v]: v })'),
  mapWithKeys: fixed('mixed', '(v, k) => ({ [k]: v })', '(v) => ({ [typeof v]: v })'),
  merge: withOthers,
  mergeRecursive: withOthers,
  multiply: fixed(undefined, '2'),
  offsetGet: fixed('end', '0', '1'),
  pluck: (choices) =>
    choices.random.chance(0.8) ? shared.pluck(choices) : ["'n', (row, key) => `at${key}`", 'numbers'],
  prepend: withKey(),
  pull: fixed('end', '0', '1', "'p'"),
  rearrange: fixed(undefined, '[1, 0]', "[2], 'discard'"),
  reduceInto: fixed('end', '[], (all, v, k) => all.push(k)'),
  replace: withOthers,
  sliding: fixed('groups', '2'),
  sortKeys: fixed(undefined),
  sortKeysDesc: fixed(undefined),
  splice: fixed(undefined, '1', '0, 1'),
  split: fixed('groups', '2'),
  toObject: fixed('end'),
  toPlain: fixed('end'),
  union: withOthers,
  unshift: shared.push,
  whereIn: (choices) => (choices.random.chance(0.8) ? shared.whereIn(choices) : ['(row, key) => key, [1, 2]']),
  zip: (choices) => [withOthers(choices)[0], 'groups'],
};
