import fc from 'fast-check';
import type { ArgumentShape, MethodName } from '../../../src/catalog';

/** Arguments that suit a method. Callbacks declare only the parameters that they read. */
type Arguments = unknown[][];

const none: Arguments = [[]];
const tests: Arguments = [[(v: any) => v > 1], [(_: any, k: any) => k !== 1]];
const optional = (some: Arguments): Arguments => [[], ...some];
const selectors: Arguments = [[(v: any) => Number(v) % 2], [(_: any, k: any) => -k || 0], ['n']];
const sought: Arguments = [[2], ...tests];
const conditions: Arguments = [...tests, ['n', 1], ['n', '>', 1]];
const counts: Arguments = [[0], [1], [2], [-1], [7]];
const sizes: Arguments = [[1], [2], [3]];
const keys: Arguments = [[0], [1], [5], ['a']];
const keyLists: Arguments = [...keys, [[0, 2]], [['a', 1]]];
const inputs: Arguments = [
  [[]],
  [[1, 2]],
  [[3, 2, 1, 0, 4, 4]],
  [{ a: 2, b: 3 }],
  [
    new Map([
      [5, 1],
      [0, 2],
    ]),
  ],
];
const compare = (a: any, b: any) => String(a).localeCompare(String(b));
const compared: Arguments = inputs.map(([input]) => [input, compare]);
const mappers: Arguments = [[(v: any) => [v]], [(v: any) => v], [(v: any, k: any) => [v, k]], [(v: any) => ({ a: v })]];
const pairs: Arguments = [[(v: any) => ({ [typeof v]: v })], [(v: any, k: any) => ({ [k]: v })]];
const writes: Arguments = [...keys.map(([key]) => [key, 9]), [null, 9]];
const onCollection = (collection: any) => collection.skip(1);
const insertions: Arguments = sought.flatMap(([anchor]) => inputs.map(([input]) => [anchor, input]));
const members: Arguments = [
  ['n', [1, 2]],
  [null, [1, 2]],
];
const folds: Arguments = [
  [(all: any, v: any) => [all, v], 0],
  [(all: any, _: any, k: any) => [all, k], 0],
];
const branches: Arguments = [
  [true, onCollection],
  [false, onCollection],
  [false, onCollection, onCollection],
];
const spreads: Arguments = [[(...parts: unknown[]) => parts]];

class Box {
  constructor(readonly held: unknown) {}
}

export const callsOf: Record<MethodName, Arguments> = {
  add: [[9]],
  after: sought,
  all: none,
  average: optional(selectors),
  avg: optional(selectors),
  before: sought,
  chunk: [...sizes, [2, false]],
  chunkWhile: tests,
  collapse: none,
  collapseWithKeys: none,
  collect: none,
  combine: inputs,
  concat: inputs,
  contains: [[2], ...conditions],
  containsManyItems: optional(tests),
  containsOneItem: optional(tests),
  containsStrict: sought,
  count: none,
  countBy: optional(selectors),
  crossJoin: [[[1, 2]]],
  dd: none,
  diff: inputs,
  diffAssoc: inputs,
  diffAssocUsing: compared,
  diffKeys: inputs,
  diffKeysUsing: compared,
  diffUsing: compared,
  doesntContain: [[2], ...conditions],
  doesntContainStrict: sought,
  dot: none,
  dump: none,
  duplicates: optional(selectors),
  duplicatesStrict: optional(selectors),
  each: tests,
  eachAsync: tests,
  eachSpread: spreads,
  ensure: [['number'], [['number', 'array', 'object', 'null']]],
  entries: none,
  every: conditions,
  except: keyLists,
  extract: [[[0]], [[1, 0], null], [{ '*': ['n'] }, null]],
  filter: optional(tests),
  filterAsync: tests,
  first: optional(tests),
  firstOrFail: optional(conditions),
  firstWhere: conditions,
  flatMap: mappers,
  flatten: optional(sizes),
  flip: none,
  forPage: [
    [1, 2],
    [2, 2],
  ],
  forget: keyLists,
  get: keys,
  getIterator: none,
  getOrPut: writes.slice(0, -1),
  groupBy: [...selectors, [selectors[0][0], true]],
  has: keyLists,
  hasAny: keyLists,
  hasMany: optional(conditions),
  hasSole: optional(conditions),
  implode: [['-'], ...selectors.map(([by]) => [by, '-'])],
  insertAfter: insertions,
  insertBefore: insertions,
  intersect: inputs,
  intersectAssoc: inputs,
  intersectAssocUsing: compared,
  intersectByKeys: inputs,
  intersectUsing: compared,
  isEmpty: none,
  isNotEmpty: none,
  join: [['-'], [', ', ' and ']],
  jsonSerialize: none,
  keyBy: selectors,
  keys: none,
  last: optional(tests),
  lazy: none,
  map: mappers,
  mapAsync: mappers,
  mapInto: [[Box]],
  mapSpread: spreads,
  mapToDictionary: pairs,
  mapToGroups: pairs,
  mapWithKeys: pairs,
  max: optional(selectors),
  median: optional(selectors),
  merge: inputs,
  mergeInAfter: insertions,
  mergeInBefore: insertions,
  mergeRecursive: inputs,
  min: optional(selectors),
  mode: optional(selectors),
  multiply: [[0], [2]],
  nth: [...sizes, [2, 1]],
  offsetExists: keys,
  offsetGet: keys,
  offsetSet: writes,
  offsetUnset: keys,
  only: keyLists,
  pad: [
    [5, 0],
    [-5, 0],
    [1, 0],
  ],
  partition: conditions,
  percentage: tests,
  pipe: [[onCollection]],
  pipeInto: [[Box]],
  pipeThrough: [[[onCollection, onCollection]]],
  pluck: [...selectors, ['n', 'n']],
  pop: optional(sizes),
  prepend: [[9], [9, 'a'], [9, 0]],
  pull: keys,
  push: [[9], [8, 9]],
  put: writes,
  random: [[], [1], [2, true]],
  rearrange: [[[2, 0]], [[1], 'prepend'], [[1], 'discard'], [[1], 'partition'], [[2, 1], 'append', (v: any) => v]],
  reduce: folds,
  reduceInto: [[{}, () => {}]],
  reduceSpread: [[(...parts: unknown[]) => [parts], 0]],
  reduceWithKeys: folds,
  reject: optional(sought),
  replace: inputs,
  replaceRecursive: inputs,
  reverse: none,
  search: sought,
  select: [['n']],
  shift: optional(sizes),
  shuffle: none,
  skip: counts,
  skipUntil: sought,
  skipWhile: sought,
  slice: [...counts, [0, 2], [1, -1]],
  sliding: optional([[3, 2]]),
  sole: optional(conditions),
  some: [[2], ...conditions],
  sort: optional([[compare]]),
  sortBy: [...selectors, [[['n', 'desc'], compare]]],
  sortByDesc: selectors,
  sortDesc: none,
  sortKeys: none,
  sortKeysDesc: none,
  sortKeysUsing: [[compare]],
  splice: [...counts, [1, 1, [8, 9]]],
  split: sizes,
  splitIn: sizes,
  sum: optional(selectors),
  take: counts,
  takeUntil: sought,
  takeWhile: sought,
  tap: [[onCollection]],
  toArray: none,
  toBase: none,
  toJSON: none,
  toJson: none,
  toMap: none,
  toObject: none,
  toPlain: none,
  toPrettyJson: none,
  toString: none,
  transform: mappers,
  undot: none,
  union: inputs,
  unique: optional(selectors),
  uniqueStrict: optional(selectors),
  unless: branches,
  unlessEmpty: [[onCollection]],
  unlessNotEmpty: [[onCollection]],
  unshift: [[8, 9]],
  value: [['n']],
  values: none,
  when: branches,
  whenEmpty: [[onCollection]],
  whenNotEmpty: [[onCollection]],
  where: conditions,
  whereBetween: members,
  whereIn: members,
  whereInStrict: members,
  whereInstanceOf: [[Array]],
  whereNotBetween: members,
  whereNotIn: members,
  whereNotInStrict: members,
  whereNotNull: optional([['n']]),
  whereNull: optional([['n']]),
  whereStrict: [['n', 1]],
  zip: inputs,
};

export const methodNames = Object.keys(callsOf) as MethodName[];

const small = fc.integer({ min: 0, max: 4 });

/** A few items: numbers, rows, pairs, or a mixture with nulls. */
export const someItems: fc.Arbitrary<unknown[]> = fc.oneof(
  ...[
    small,
    small,
    small.map((n) => ({ n })),
    fc.tuple(small, small),
    fc.oneof(small, fc.constantFrom(null, { n: 1 }, { a: 2 }, [3])),
  ].map((item) => fc.array<unknown>(item, { maxLength: 6 })),
);

/** An argument as a tool would describe it to the catalog. */
export function shapeOf(argument: unknown): ArgumentShape {
  if (typeof argument === 'function') return { kind: 'function', parameters: argument.length || Infinity };
  if (Array.isArray(argument))
    return { kind: 'list', mayHoldFunctions: argument.flat().some((each) => typeof each === 'function') };
  return typeof argument === 'object' && argument !== null
    ? { kind: 'data' }
    : { kind: 'literal', value: argument as string };
}
