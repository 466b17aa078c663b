import type { MethodCall } from '../flow/collection-value';
import type { CollectJsEntry, Gives, MethodModel } from './collectjs-entry';

const FROM_INPUT: MethodModel = { returns: 'collection', mutates: false, callbacks: [], items: 'input' };
const pairs = (items: 'paired' | 'grouped'): MethodModel => ({
  returns: 'collection',
  mutates: false,
  callbacks: [{ at: 0, keyAt: 1 }],
  items,
});

/** Every method of collect.js 4.36. */
export const collectJsMethods = {
  all: { translation: 'all' },
  average: { translation: 'average' },
  avg: { translation: 'average' },
  chunk: { translation: 'chunk', gives: 'parts', size: 'keeps-an-item', neverEmpty: 'result' },
  collapse: { translation: 'collapse', gives: 'renumbered', size: 'adds' },
  combine: { translation: 'combine', keysFrom: 'items', flow: { items: 'input' } },
  concat: { translation: 'concat', gives: 'renumbered', size: 'adds' },
  contains: { translation: 'contains' },
  containsOneItem: { translation: 'sameWithoutArguments', countsProperties: true },
  count: { translation: 'sameWithoutArguments', countsProperties: true },
  countBy: { translation: 'groupBy', keysFrom: 'selector', size: 'keeps-an-item' },
  crossJoin: { translation: 'crossJoin', gives: 'renumbered', size: 'adds' },
  dd: { translation: 'dumpAndDie' },
  diff: { translation: 'diffOrIntersect', readsArgument: 'as-array' },
  diffAssoc: { translation: 'diffAssoc', gives: 'object', readsArgument: 'by-key' },
  diffKeys: { translation: 'diffKeys', gives: 'subset', readsArgument: 'by-key' },
  diffUsing: { translation: 'diffUsing' },
  doesntContain: { translation: 'contains' },
  dump: { translation: 'dump', flow: { items: 'printed' } },
  duplicates: { translation: 'duplicates', gives: 'object', flow: { items: 'same' } },
  each: { translation: 'each' },
  eachSpread: { translation: 'spread' },
  every: { translation: 'every' },
  except: { translation: 'onlyOrExcept', gives: 'subset' },
  filter: { translation: 'filter', gives: 'subset', drops: 'for-a-test' },
  first: { translation: 'firstOrLast' },
  firstOrFail: { translation: 'soleOrFail' },
  firstWhere: { translation: 'firstWhere' },
  flatMap: { translation: 'flatMap', gives: 'renumbered', size: 'adds' },
  flatten: { translation: 'flatten', gives: 'renumbered', size: 'adds' },
  flip: { translation: 'flip', keysFrom: 'items', flow: { items: 'keys' } },
  forPage: { translation: 'forPage', gives: 'subset' },
  forget: { translation: 'forget', size: 'removes' },
  get: { translation: 'get' },
  groupBy: { translation: 'groupBy', keysFrom: 'selector', size: 'keeps-an-item', neverEmpty: 'parts' },
  has: { translation: 'has' },
  implode: { translation: 'implode' },
  intersect: { translation: 'diffOrIntersect', readsArgument: 'as-array' },
  intersectByKeys: { translation: 'intersectByKeys', gives: 'object', readsArgument: 'by-key' },
  isEmpty: { translation: 'sameWithoutArguments' },
  isNotEmpty: { translation: 'sameWithoutArguments' },
  join: { translation: 'join' },
  keyBy: { translation: 'groupBy', keysFrom: 'selector', size: 'keeps-an-item' },
  keys: { translation: 'keys', gives: 'renumbered', size: 'keeps-an-item', countsProperties: true },
  last: { translation: 'firstOrLast' },
  macro: { translation: 'macro', isStatic: true },
  make: { translation: 'make', gives: 'input', isStatic: true, flow: FROM_INPUT },
  map: { translation: 'map', gives: 'same', size: 'keeps-an-item' },
  mapInto: { translation: 'mapInto', gives: 'same' },
  mapSpread: { translation: 'spread', gives: 'same' },
  mapToDictionary: { translation: 'mapWithKeys', keysFrom: 'pairs', flow: pairs('grouped') },
  mapToGroups: { translation: 'mapWithKeys', keysFrom: 'pairs', flow: pairs('grouped') },
  mapWithKeys: { translation: 'mapWithKeys', keysFrom: 'pairs', flow: pairs('paired') },
  max: { translation: 'minOrMax' },
  median: { translation: 'median', flow: { items: 'opaque' } },
  merge: { translation: 'merge', gives: 'merged', size: 'adds' },
  mergeRecursive: { translation: 'mergeRecursively', gives: 'object', readsArgument: 'by-key' },
  min: { translation: 'minOrMax' },
  mode: { translation: 'mode' },
  nth: { translation: 'nth', gives: 'renumbered' },
  only: { translation: 'onlyOrExcept', gives: 'subset' },
  pad: { translation: 'pad', gives: 'same', size: 'adds' },
  partition: { translation: 'partition', gives: 'parts' },
  pipe: { translation: 'sameWithFunction' },
  pluck: {
    translation: 'pluck',
    gives: 'same',
    keysFrom: 'second-argument',
    size: 'keeps-an-item',
    drops: 'undefined',
  },
  pop: { translation: 'popOrShift', gives: 'subset', size: 'removes' },
  prepend: { translation: 'prepend', size: 'adds' },
  pull: { translation: 'pull', size: 'removes' },
  push: { translation: 'push', size: 'adds' },
  put: { translation: 'put', size: 'adds' },
  random: { translation: 'random', flow: { callbacks: [] } },
  reduce: { translation: 'reduce' },
  reject: { translation: 'reject', gives: 'subset' },
  replace: { translation: 'replace', gives: 'merged', readsArgument: 'by-key' },
  replaceRecursive: { translation: 'mergeRecursively', gives: 'object', readsArgument: 'by-key' },
  reverse: { translation: 'reverse', size: 'keeps-an-item', takesObjectForItem: true },
  search: { translation: 'search' },
  shift: { translation: 'popOrShift', gives: 'subset', size: 'removes' },
  shuffle: { translation: 'shuffle', replacesArray: true, flow: { returns: 'this', mutates: true } },
  skip: { translation: 'skip', gives: 'subset' },
  skipUntil: { translation: 'cutAtMatch', gives: 'subset' },
  skipWhile: { translation: 'cutAtMatch', gives: 'subset' },
  slice: { translation: 'slice' },
  sole: { translation: 'soleOrFail' },
  some: { translation: 'contains' },
  sort: { translation: 'sort', size: 'keeps-an-item', takesObjectForItem: true },
  sortBy: { translation: 'sortBy', size: 'keeps-an-item', takesObjectForItem: true },
  sortByDesc: { translation: 'sortBy', size: 'keeps-an-item', takesObjectForItem: true },
  sortDesc: { translation: 'sortDesc', size: 'keeps-an-item', takesObjectForItem: true },
  sortKeys: { translation: 'sortKeys', gives: 'object' },
  sortKeysDesc: { translation: 'sortKeys', gives: 'object' },
  splice: { translation: 'splice', gives: 'renumbered', size: 'removes-and-adds', flow: { items: 'spliced' } },
  split: { translation: 'split', gives: 'parts', flow: { items: 'cloned' } },
  sum: { translation: 'sum' },
  take: { translation: 'take', gives: 'subset' },
  takeUntil: { translation: 'cutAtMatch', gives: 'subset' },
  takeWhile: { translation: 'cutAtMatch', gives: 'subset' },
  tap: { translation: 'sameWithFunction' },
  times: {
    translation: 'times',
    size: 'adds',
    flow: { returns: 'this', mutates: true, callbacks: [], items: 'opaque' },
  },
  toArray: { translation: 'toArray' },
  toJSON: { translation: 'all', flow: { items: 'exposed' } },
  toJson: { translation: 'toJson' },
  transform: { translation: 'transform', replacesArray: true },
  undot: { translation: 'undot', gives: 'same' },
  union: { translation: 'union', gives: 'merged', size: 'adds' },
  unique: { translation: 'unique', drops: 'for-a-field' },
  unless: { translation: 'unless' },
  unlessEmpty: { translation: 'whenEmptyOrNot' },
  unlessNotEmpty: { translation: 'whenEmptyOrNot' },
  unwrap: {
    translation: 'unwrapItems',
    isStatic: true,
    flow: { returns: 'value', mutates: false, callbacks: [], items: 'opaque' },
  },
  values: { translation: 'values', gives: 'renumbered', size: 'keeps-an-item' },
  when: { translation: 'when' },
  whenEmpty: { translation: 'whenEmptyOrNot' },
  whenNotEmpty: { translation: 'whenEmptyOrNot' },
  where: { translation: 'where', drops: 'for-a-condition' },
  whereBetween: { translation: 'whereBetween' },
  whereIn: { translation: 'whereIn', readsArgument: 'as-array' },
  whereInstanceOf: { translation: 'sameWithFunction', gives: 'subset' },
  whereNotBetween: { translation: 'whereBetween', gives: 'subset' },
  whereNotIn: { translation: 'whereIn', readsArgument: 'as-array' },
  whereNotNull: { translation: 'whereNull', drops: 'null' },
  whereNull: { translation: 'whereNull' },
  wrap: { translation: 'make', gives: 'input', isStatic: true, flow: FROM_INPUT },
  zip: { translation: 'zip', gives: 'renumbered', flow: { items: 'merged' } },
} as const satisfies Record<string, CollectJsEntry>;

export type TranslationName = (typeof collectJsMethods)[keyof typeof collectJsMethods]['translation'];

type Entry = CollectJsEntry & { readonly translation: TranslationName };

/** Undefined for a name that is no method of collect.js. */
export function entryOf(name: string): Entry | undefined {
  return Object.hasOwn(collectJsMethods, name) ? (collectJsMethods as Record<string, Entry>)[name] : undefined;
}

export function givesOf({ name, invocation }: MethodCall): Gives {
  const { gives = 'array', keysFrom } = entryOf(name) ?? {};
  const choosesKeys = keysFrom === 'second-argument' ? invocation.args.length > 1 : keysFrom !== undefined;
  return choosesKeys ? 'chosen' : gives;
}

export function mayAddItems({ name }: MethodCall): boolean {
  return /adds/.test(entryOf(name)?.size ?? '');
}

export function mayRemoveItems({ name }: MethodCall): boolean {
  return /removes/.test(entryOf(name)?.size ?? '');
}
