import type { CallbackFacts, KeyEffect, MethodFacts, Returns } from './method-facts';

type Extra = Partial<Omit<MethodFacts, 'returns' | 'keys'>>;

function facts(returns: Returns, keys: KeyEffect, ...extras: Extra[]): MethodFacts {
  return Object.assign({ blocked: false, mutates: false, readsKeys: false, returns, keys, callbacks: [] }, ...extras);
}

const value = (...extras: Extra[]): MethodFacts => facts('value', 'none', ...extras);
const item = (...extras: Extra[]): MethodFacts => facts('item', 'none', ...extras);
const derived = (keys: KeyEffect, ...extras: Extra[]): MethodFacts => facts('collection', keys, ...extras);
const subset = (...extras: Extra[]): MethodFacts => derived('gapped', ...extras);
const keyed = (...extras: Extra[]): MethodFacts => derived('chosen', { blocked: true }, ...extras);
const nested = (innerKeys: KeyEffect, ...extras: Extra[]): MethodFacts =>
  facts('nested', 'sequential', { innerKeys }, ...extras);
const inPlace = (keys: KeyEffect, ...extras: Extra[]): MethodFacts => facts('this', keys, mutates, ...extras);
const passThrough = (...extras: Extra[]): MethodFacts => facts('this', 'kept', effectful, ...extras);
const delegates = (...positions: number[]): MethodFacts =>
  facts('callback-result', 'none', effectful, calls(...positions.map((at) => ({ at, collectionAt: 0 }))));
const calls = (...callbacks: CallbackFacts[]): Extra => ({ callbacks });

const mutates: Extra = { mutates: true };
const readsKeys: Extra = { readsKeys: true };
const serializes: Extra = { readsKeys: true, serializes: 'deep' };
const readsLater: Extra = { readsKeys: true, readsLater: true };
const effectful: Extra = { effectful: true };
const removesByKey: Extra = { mutates: true, readsKeys: true, removesByKey: true };
const mergesInput: Extra = { keyedInputAt: 0 };
const insertsInput: Extra = { keyedInputAt: 1 };
const valuesFrom = (position: number): Extra => ({ valuesFrom: position });
const blockedInPartitionMode: Extra = { blocked: true, blockedFrom: 1, blockedValue: 'partition' };
const perItem = calls({ at: 0, keyAt: 1 });
const perSpreadItem = calls({ at: 0, keyAt: 'last' });
const folds = calls({ at: 0, keyAt: 2 });

/** Every public instance method of `Collection`. */
export const methods = {
  add: inPlace('appended'),
  after: item(perItem),
  all: value(readsKeys, { serializes: 'shallow' }),
  average: value(perItem),
  avg: value(perItem),
  before: item(perItem),
  chunk: nested('gapped'),
  chunkWhile: nested('gapped', calls({ at: 0, keyAt: 1, collectionAt: 2 })),
  collapse: derived('chosen'),
  collapseWithKeys: derived('chosen'),
  collect: facts('base', 'kept'),
  combine: keyed(valuesFrom(0)),
  concat: derived('appended', valuesFrom(0)),
  contains: value(perItem),
  containsManyItems: value(perItem),
  containsOneItem: value(perItem),
  containsStrict: value(perItem),
  count: value(),
  countBy: keyed(perItem),
  crossJoin: derived('sequential', valuesFrom(0)),
  dd: value(readsKeys, effectful),
  diff: subset(valuesFrom(0)),
  diffAssoc: subset(readsKeys),
  diffAssocUsing: subset(readsKeys),
  diffKeys: subset(readsKeys),
  diffKeysUsing: subset(readsKeys),
  diffUsing: subset(calls({ at: 1 }), valuesFrom(0)),
  doesntContain: value(perItem),
  doesntContainStrict: value(perItem),
  dot: derived('chosen', readsKeys),
  dump: passThrough(readsKeys),
  duplicates: subset(perItem),
  duplicatesStrict: subset(perItem),
  each: passThrough(perItem, { asyncForm: 'eachAsync' }),
  eachAsync: facts('promise', 'kept', { resolvesTo: 'this' }, effectful, perItem),
  eachSpread: passThrough(perSpreadItem),
  ensure: passThrough(),
  entries: value(readsLater),
  every: value(perItem),
  except: subset(readsKeys, valuesFrom(0)),
  extract: derived('chosen', readsKeys, calls({ at: 1, keyAt: 0, collectionAt: 1 })),
  filter: subset(perItem, { asyncForm: 'filterAsync' }),
  filterAsync: facts('promise', 'gapped', { resolvesTo: 'collection' }, perItem),
  first: item(perItem),
  firstOrFail: item(perItem, effectful),
  firstWhere: item(perItem),
  flatMap: derived('chosen', perItem),
  flatten: derived('sequential'),
  flip: keyed(readsKeys),
  forPage: subset(),
  forget: inPlace('gapped', removesByKey, valuesFrom(0)),
  get: item(readsKeys),
  getIterator: value({ readsLater: true }),
  getOrPut: facts('item', 'chosen', mutates, readsKeys, { keyArgumentAt: 0 }),
  groupBy: facts('nested', 'chosen', { blocked: true, innerKeys: 'sequential' }, perItem),
  has: value(readsKeys, valuesFrom(0)),
  hasAny: value(readsKeys, valuesFrom(0)),
  hasMany: value(perItem),
  hasSole: value(perItem),
  implode: value(perItem),
  insertAfter: inPlace('renumbered', insertsInput, perItem),
  insertBefore: inPlace('renumbered', insertsInput, perItem),
  intersect: subset(valuesFrom(0)),
  intersectAssoc: subset(readsKeys),
  intersectAssocUsing: subset(readsKeys),
  intersectByKeys: subset(readsKeys),
  intersectUsing: subset(calls({ at: 1 }), valuesFrom(0)),
  isEmpty: value(),
  isNotEmpty: value(),
  join: value(),
  jsonSerialize: value(serializes),
  keyBy: keyed(perItem),
  keys: derived('sequential', readsKeys),
  last: item(perItem),
  lazy: value(readsLater),
  map: derived('kept', perItem, { asyncForm: 'mapAsync' }),
  mapAsync: facts('promise', 'kept', { resolvesTo: 'collection' }, perItem),
  mapInto: derived('kept', perItem),
  mapSpread: derived('kept', perSpreadItem),
  mapToDictionary: keyed(perItem),
  mapToGroups: facts('nested', 'chosen', { blocked: true, innerKeys: 'sequential' }, perItem),
  mapWithKeys: keyed(perItem),
  max: value(perItem),
  median: value(perItem),
  merge: derived('renumbered', mergesInput),
  mergeInAfter: derived('renumbered', insertsInput, perItem),
  mergeInBefore: derived('renumbered', insertsInput, perItem),
  mergeRecursive: derived('renumbered', mergesInput),
  min: value(perItem),
  mode: value(perItem),
  multiply: derived('sequential'),
  nth: derived('sequential'),
  offsetExists: value(readsKeys),
  offsetGet: item(readsKeys),
  offsetSet: facts('value', 'chosen', mutates, readsKeys, { keyArgumentAt: 0 }),
  offsetUnset: facts('value', 'gapped', removesByKey),
  only: subset(readsKeys, valuesFrom(0)),
  pad: derived('appended'),
  partition: nested('gapped', perItem),
  percentage: value(perItem),
  pipe: delegates(0),
  pipeInto: delegates(0),
  pipeThrough: delegates(0),
  pluck: derived('sequential', { blocked: true, blockedFrom: 1 }, perItem),
  pop: facts('item-or-collection', 'prefix', mutates),
  prepend: inPlace('renumbered', { keyArgumentAt: 1 }),
  pull: facts('item', 'gapped', removesByKey),
  push: inPlace('appended'),
  put: inPlace('chosen', readsKeys, { keyArgumentAt: 0 }),
  random: facts('item-or-collection', 'sequential', calls({ at: 0, collectionAt: 0 })),
  rearrange: derived('renumbered', readsKeys, blockedInPartitionMode, calls({ at: 2, keyAt: 1 })),
  reduce: value(folds),
  reduceInto: value(effectful, calls({ at: 1, keyAt: 2 })),
  reduceSpread: value(perSpreadItem),
  reduceWithKeys: value(folds),
  reject: subset(perItem),
  replace: derived('chosen', readsKeys, mergesInput),
  replaceRecursive: derived('chosen', readsKeys, mergesInput),
  reverse: subset(),
  search: value(readsKeys, perItem),
  select: derived('kept', valuesFrom(0)),
  shift: facts('item-or-collection', 'renumbered', mutates),
  shuffle: derived('sequential'),
  skip: subset(),
  skipUntil: subset(perItem),
  skipWhile: subset(perItem),
  slice: subset(),
  sliding: nested('gapped'),
  sole: item(perItem, effectful),
  some: value(perItem),
  sort: subset(calls({ at: 0 })),
  sortBy: subset(perItem),
  sortByDesc: subset(perItem),
  sortDesc: subset(),
  sortKeys: derived('gapped', readsKeys),
  sortKeysDesc: subset(readsKeys),
  sortKeysUsing: subset(readsKeys),
  splice: facts('collection', 'renumbered', mutates, valuesFrom(2)),
  split: nested('renumbered'),
  splitIn: nested('gapped'),
  sum: value(perItem),
  take: subset(),
  takeUntil: derived('prefix', perItem),
  takeWhile: derived('prefix', perItem),
  tap: passThrough(calls({ at: 0, collectionAt: 0 })),
  toArray: value(serializes),
  toBase: facts('base', 'kept'),
  toJSON: value(serializes),
  toJson: value(serializes),
  toMap: value(readsKeys),
  toObject: value(readsKeys),
  toPlain: value(readsKeys, { dependsOnClass: true }),
  toPrettyJson: value(serializes),
  toString: value(serializes),
  transform: inPlace('kept', perItem),
  undot: derived('chosen', readsKeys),
  union: derived('chosen', readsKeys, mergesInput),
  unique: subset(perItem),
  uniqueStrict: subset(perItem),
  unless: delegates(0, 1, 2),
  unlessEmpty: delegates(0, 1),
  unlessNotEmpty: delegates(0, 1),
  unshift: inPlace('renumbered'),
  value: value(),
  values: derived('sequential'),
  when: delegates(0, 1, 2),
  whenEmpty: delegates(0, 1),
  whenNotEmpty: delegates(0, 1),
  where: subset(perItem),
  whereBetween: subset(valuesFrom(1)),
  whereIn: subset(valuesFrom(1)),
  whereInStrict: subset(valuesFrom(1)),
  whereInstanceOf: subset(),
  whereNotBetween: subset(valuesFrom(1)),
  whereNotIn: subset(valuesFrom(1)),
  whereNotInStrict: subset(valuesFrom(1)),
  whereNotNull: subset(),
  whereNull: subset(),
  whereStrict: subset(),
  zip: nested('sequential', valuesFrom(0)),
} satisfies Record<string, MethodFacts>;

export type MethodName = keyof typeof methods;

/** What a static method does: makes a collection from its first argument, makes one keyed 0..n-1, or neither. */
export type StaticKind = 'from-input' | 'sequential' | 'other';

/** Every public static method of `Collection`, and `fromArray` and `valuesOf`, which only `ListCollection` has. */
export const staticMethods = {
  empty: 'sequential',
  flushMacros: 'other',
  fromArray: 'from-input',
  fromJson: 'other',
  hasMacro: 'other',
  macro: 'other',
  make: 'from-input',
  mixin: 'other',
  range: 'sequential',
  times: 'sequential',
  unwrap: 'other',
  valuesOf: 'from-input',
  wrap: 'from-input',
} satisfies Record<string, StaticKind>;

export function factsOf(name: string): MethodFacts | undefined {
  return Object.hasOwn(methods, name) ? methods[name as MethodName] : undefined;
}

export function staticKindOf(name: string): StaticKind | undefined {
  return Object.hasOwn(staticMethods, name) ? staticMethods[name as keyof typeof staticMethods] : undefined;
}
