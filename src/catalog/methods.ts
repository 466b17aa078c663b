import type { CallbackFacts, ItemFlow, KeyEffect, MatchForm, MethodFacts, Returns } from './method-facts';

// An entry starts with what the method returns, what becomes of the keys, and where the items come from. Any further
// facts follow as traits. The tests call each method, and hold it to its entry.

type Trait = Partial<Omit<MethodFacts, 'returns' | 'keys' | 'items'>>;

const callback = (facts: CallbackFacts): Trait => ({ callbacks: [facts] });
const valuesFrom = (position: number): Trait => ({ valuesFrom: position });
const matches = (form: MatchForm): Trait => ({ matches: { form } });
const matchesStrictly = (form: MatchForm): Trait => ({ matches: { form, strict: true } });

const mutates: Trait = { mutates: true };
const readsKeys: Trait = { readsKeys: true };
const serializes: Trait = { readsKeys: true, serializes: 'deep' };
const readsLater: Trait = { readsKeys: true, readsLater: true };
const effectful: Trait = { effectful: true };
const removesByKey: Trait = { mutates: true, readsKeys: true, removesByKey: true };
const mergesInput: Trait = { keyedInputAt: 0 };
const insertsInput: Trait = { keyedInputAt: 1 };
const takesStretch: Trait = { takesStretch: true };
const reorders: Trait = { reorders: true };
const higherOrder: Trait = { isHigherOrderMessage: true };
const blockedInPartitionMode: Trait = { blocked: true, blockedFrom: 1, blockedValue: 'partition' };
const itemCallback = callback({ at: 0, keyAt: 1 });
const mapsItem = callback({ at: 0, keyAt: 1, result: 'kept' });
const mapsItemAndKey: Trait = { callbacks: [...mapsItem.callbacks!, { at: 1, keyAt: 1 }] };
const mapsToEntries = callback({ at: 0, keyAt: 1, result: 'entries' });
const reducer = callback({ at: 0, keyAt: 2, result: 'kept' });

function entry(returns: Returns, keys: KeyEffect, items: ItemFlow, ...traits: Trait[]): MethodFacts {
  const defaults = { blocked: false, mutates: false, readsKeys: false, callbacks: [] };
  return Object.assign({ ...defaults, returns, keys, items }, ...traits);
}

/** Gives something that is no collection. */
const value = (items: ItemFlow, ...traits: Trait[]): MethodFacts => entry('value', 'none', items, ...traits);

/** Gives one item. */
const item = (items: ItemFlow, ...traits: Trait[]): MethodFacts => entry('item', 'none', items, ...traits);

/** Gives a new collection. */
const derived = (keys: KeyEffect, items: ItemFlow, ...traits: Trait[]): MethodFacts =>
  entry('collection', keys, items, ...traits);

/** Gives some of the items, or all in another order, under their keys. */
const subset = (...traits: Trait[]): MethodFacts => derived('gapped', 'same', ...traits);

/** Exists to choose keys, so that a list refuses it. */
const keyed = (items: ItemFlow, ...traits: Trait[]): MethodFacts =>
  derived('chosen', items, { blocked: true }, ...traits);

/** Gives a collection of parts. */
const nested = (innerKeys: KeyEffect, items: ItemFlow, ...traits: Trait[]): MethodFacts =>
  entry('nested', 'sequential', items, { innerKeys }, ...traits);

/** Changes the receiver, and gives it back. */
const inPlace = (keys: KeyEffect, items: ItemFlow, ...traits: Trait[]): MethodFacts =>
  entry('this', keys, items, mutates, ...traits);

/** Does something with the items, and gives the receiver back as it was. */
const passThrough = (items: ItemFlow, ...traits: Trait[]): MethodFacts =>
  entry('this', 'kept', items, effectful, ...traits);

/** Hands the receiver to callbacks, and gives what one of them returns. */
const handsOver = (items: ItemFlow, { callbacksAt }: { callbacksAt: number[] }): MethodFacts =>
  entry('callback-result', 'none', items, effectful, {
    callbacks: callbacksAt.map((at) => ({ at, collectionAt: 0, result: 'kept' })),
  });

/** Every public instance method of `Collection`. */
export const methods = {
  add: inPlace('appended', 'added'),
  after: item('same', itemCallback, matches('value')),
  all: value('exposed', readsKeys, { serializes: 'shallow' }),
  average: value('measured', itemCallback, higherOrder),
  avg: value('measured', itemCallback, higherOrder),
  before: item('same', itemCallback, matches('value')),
  chunk: nested('gapped', 'same', takesStretch),
  chunkWhile: nested('gapped', 'same', callback({ at: 0, keyAt: 1, collectionAt: 2 }), takesStretch),
  collapse: derived('chosen', 'collapsed'),
  collapseWithKeys: derived('chosen', 'opaque'),
  collect: entry('base', 'kept', 'same'),
  combine: keyed('opaque', valuesFrom(0)),
  concat: derived('appended', 'merged', valuesFrom(0)),
  contains: value('boolean', itemCallback, matches('value-or-condition'), higherOrder),
  containsManyItems: value('boolean', itemCallback),
  containsOneItem: value('boolean', itemCallback),
  containsStrict: value('boolean', itemCallback, matchesStrictly('value-or-condition')),
  count: value('number'),
  countBy: keyed('counts', itemCallback),
  crossJoin: derived('sequential', 'opaque', valuesFrom(0)),
  dd: value('opaque', readsKeys, effectful),
  diff: subset(valuesFrom(0)),
  diffAssoc: subset(readsKeys),
  diffAssocUsing: subset(readsKeys),
  diffKeys: subset(readsKeys),
  diffKeysUsing: subset(readsKeys),
  diffUsing: subset(callback({ at: 1 }), valuesFrom(0)),
  doesntContain: value('boolean', itemCallback, matches('value-or-condition'), higherOrder),
  doesntContainStrict: value('boolean', itemCallback, matchesStrictly('value-or-condition')),
  dot: derived('chosen', 'opaque', readsKeys),
  dump: passThrough('opaque', readsKeys),
  duplicates: derived('gapped', 'opaque', itemCallback),
  duplicatesStrict: derived('gapped', 'opaque', itemCallback),
  each: passThrough('same', itemCallback, { asyncForm: 'eachAsync' }, higherOrder),
  eachAsync: entry('promise', 'kept', 'opaque', { resolvesTo: 'this' }, effectful, mapsItem),
  eachSpread: passThrough('opaque', callback({ at: 0, keyAt: 'last' })),
  ensure: passThrough('opaque'),
  entries: value('opaque', readsLater),
  every: value('boolean', itemCallback, matches('condition'), higherOrder),
  except: subset(readsKeys, valuesFrom(0)),
  extract: derived('chosen', 'opaque', readsKeys, callback({ at: 1, keyAt: 0, collectionAt: 1, result: 'kept' })),
  filter: subset(itemCallback, { asyncForm: 'filterAsync' }, higherOrder),
  filterAsync: entry('promise', 'gapped', 'opaque', { resolvesTo: 'collection' }, mapsItem),
  first: item('defaulted', itemCallback, higherOrder),
  firstOrFail: item('same', itemCallback, effectful, matches('condition')),
  firstWhere: item('same', itemCallback, matches('condition')),
  flatMap: derived('chosen', 'flat-mapped', itemCallback, higherOrder),
  flatten: derived('sequential', 'flattened'),
  flip: keyed('opaque', readsKeys),
  forPage: subset(takesStretch),
  forget: inPlace('gapped', 'same', removesByKey, valuesFrom(0)),
  get: item('defaulted', readsKeys),
  getIterator: value('opaque', { readsLater: true }),
  getOrPut: entry('item', 'chosen', 'opaque', mutates, readsKeys, { keyArgumentAt: 0 }),
  groupBy: entry('nested', 'chosen', 'same', { blocked: true, innerKeys: 'sequential' }, itemCallback, higherOrder),
  has: value('boolean', readsKeys, valuesFrom(0)),
  hasAny: value('boolean', readsKeys, valuesFrom(0)),
  hasMany: value('boolean', itemCallback, matches('condition'), higherOrder),
  hasSole: value('boolean', itemCallback, matches('condition'), higherOrder),
  implode: value('joined', itemCallback),
  insertAfter: inPlace('renumbered', 'opaque', insertsInput, itemCallback),
  insertBefore: inPlace('renumbered', 'opaque', insertsInput, itemCallback),
  intersect: subset(valuesFrom(0)),
  intersectAssoc: subset(readsKeys),
  intersectAssocUsing: subset(readsKeys),
  intersectByKeys: subset(readsKeys),
  intersectUsing: subset(callback({ at: 1 }), valuesFrom(0)),
  isEmpty: value('boolean'),
  isNotEmpty: value('boolean'),
  join: value('joined'),
  jsonSerialize: value('opaque', serializes),
  keyBy: keyed('same', itemCallback, higherOrder),
  keys: derived('sequential', 'keys', readsKeys),
  last: item('defaulted', itemCallback, higherOrder),
  lazy: value('opaque', readsLater),
  map: derived('kept', 'mapped', mapsItem, { asyncForm: 'mapAsync' }, higherOrder),
  mapAsync: entry('promise', 'kept', 'opaque', { resolvesTo: 'collection' }, mapsItem),
  mapInto: derived('kept', 'opaque', mapsItem),
  mapSpread: derived('kept', 'opaque', callback({ at: 0, keyAt: 'last', result: 'kept' })),
  mapToDictionary: keyed('opaque', mapsToEntries),
  mapToGroups: entry('nested', 'chosen', 'opaque', { blocked: true, innerKeys: 'sequential' }, mapsToEntries),
  mapWithKeys: keyed('opaque', mapsToEntries),
  max: value('measured', itemCallback, higherOrder),
  median: value('measured', itemCallback),
  merge: derived('renumbered', 'merged', mergesInput),
  mergeInAfter: derived('renumbered', 'opaque', insertsInput, itemCallback),
  mergeInBefore: derived('renumbered', 'opaque', insertsInput, itemCallback),
  mergeRecursive: derived('renumbered', 'opaque', mergesInput),
  min: value('measured', itemCallback, higherOrder),
  mode: value('opaque', itemCallback),
  multiply: derived('sequential', 'same'),
  nth: derived('sequential', 'same'),
  offsetExists: value('boolean', readsKeys),
  offsetGet: item('same', readsKeys),
  offsetSet: entry('value', 'chosen', 'opaque', mutates, readsKeys, { keyArgumentAt: 0 }),
  offsetUnset: entry('value', 'gapped', 'same', removesByKey),
  only: subset(readsKeys, valuesFrom(0)),
  pad: derived('appended', 'added'),
  partition: nested('gapped', 'same', itemCallback, matches('condition'), higherOrder),
  percentage: value('measured', itemCallback, higherOrder),
  pipe: handsOver('same', { callbacksAt: [0] }),
  pipeInto: handsOver('opaque', { callbacksAt: [0] }),
  pipeThrough: handsOver('opaque', { callbacksAt: [0] }),
  pluck: derived('sequential', 'plucked', { blocked: true, blockedFrom: 1 }, mapsItemAndKey),
  pop: entry('item-or-collection', 'prefix', 'same', mutates),
  prepend: inPlace('renumbered', 'added', { keyArgumentAt: 1 }),
  pull: entry('item', 'gapped', 'defaulted', removesByKey),
  push: inPlace('appended', 'added'),
  put: inPlace('chosen', 'added', readsKeys, { keyArgumentAt: 0 }),
  random: entry('item-or-collection', 'sequential', 'same', callback({ at: 0, collectionAt: 0 })),
  rearrange: derived('renumbered', 'opaque', readsKeys, blockedInPartitionMode, callback({ at: 2, keyAt: 1 })),
  reduce: value('folded', reducer),
  reduceInto: value('opaque', effectful, callback({ at: 1, keyAt: 2 })),
  reduceSpread: value('opaque', callback({ at: 0, keyAt: 'last', result: 'kept' })),
  reduceWithKeys: value('folded', reducer),
  reject: subset(itemCallback, matches('value'), higherOrder),
  replace: derived('chosen', 'merged', readsKeys, mergesInput),
  replaceRecursive: derived('chosen', 'opaque', readsKeys, mergesInput),
  reverse: subset(reorders),
  search: value('found-key', readsKeys, itemCallback, matches('value')),
  select: derived('kept', 'opaque', valuesFrom(0), { picksFields: true }),
  shift: entry('item-or-collection', 'renumbered', 'same', mutates),
  shuffle: derived('sequential', 'same'),
  skip: subset(takesStretch),
  skipUntil: subset(itemCallback, matchesStrictly('value'), takesStretch, higherOrder),
  skipWhile: subset(itemCallback, matchesStrictly('value'), takesStretch, higherOrder),
  slice: subset(takesStretch),
  sliding: nested('gapped', 'same', takesStretch),
  sole: item('same', itemCallback, effectful, matches('condition')),
  some: value('boolean', itemCallback, matches('value-or-condition'), higherOrder),
  sort: subset(callback({ at: 0 }), reorders),
  sortBy: subset(itemCallback, higherOrder, reorders),
  sortByDesc: subset(itemCallback, higherOrder, reorders),
  sortDesc: subset(reorders),
  sortKeys: derived('gapped', 'same', readsKeys, reorders),
  sortKeysDesc: subset(readsKeys, reorders),
  sortKeysUsing: subset(readsKeys, reorders),
  splice: entry('collection', 'renumbered', 'opaque', mutates, valuesFrom(2)),
  split: nested('renumbered', 'same'),
  splitIn: nested('gapped', 'same', takesStretch),
  sum: value('number', itemCallback, higherOrder),
  take: subset(takesStretch),
  takeUntil: derived('prefix', 'same', itemCallback, matchesStrictly('value'), higherOrder),
  takeWhile: derived('prefix', 'same', itemCallback, matchesStrictly('value'), higherOrder),
  tap: passThrough('same', callback({ at: 0, collectionAt: 0, result: 'kept' })),
  toArray: value('converted', serializes),
  toBase: entry('base', 'kept', 'same'),
  toJSON: value('opaque', serializes),
  toJson: value('serialized', serializes),
  toMap: value('opaque', readsKeys),
  toObject: value('exposed', readsKeys),
  toPlain: value('exposed', readsKeys, { dependsOnClass: true }),
  toPrettyJson: value('serialized', serializes),
  toString: value('serialized', serializes),
  transform: inPlace('kept', 'mapped', mapsItem),
  undot: derived('chosen', 'opaque', readsKeys),
  union: derived('chosen', 'merged', readsKeys, mergesInput),
  unique: subset(itemCallback, higherOrder),
  uniqueStrict: subset(itemCallback),
  unless: handsOver('same', { callbacksAt: [0, 1, 2] }),
  unlessEmpty: handsOver('same', { callbacksAt: [0, 1] }),
  unlessNotEmpty: handsOver('same', { callbacksAt: [0, 1] }),
  unshift: inPlace('renumbered', 'added'),
  value: value('opaque'),
  values: derived('sequential', 'same'),
  when: handsOver('same', { callbacksAt: [0, 1, 2] }),
  whenEmpty: handsOver('same', { callbacksAt: [0, 1] }),
  whenNotEmpty: handsOver('same', { callbacksAt: [0, 1] }),
  where: subset(itemCallback, matches('condition'), { listForm: 'whereIn' }),
  whereBetween: subset(valuesFrom(1)),
  whereIn: subset(valuesFrom(1), matches('values')),
  whereInStrict: subset(valuesFrom(1), matchesStrictly('values')),
  whereInstanceOf: subset(),
  whereNotBetween: subset(valuesFrom(1)),
  whereNotIn: subset(valuesFrom(1), matches('values')),
  whereNotInStrict: subset(valuesFrom(1), matchesStrictly('values')),
  whereNotNull: subset(),
  whereNull: subset(),
  whereStrict: subset(matchesStrictly('condition'), { listForm: 'whereInStrict' }),
  zip: nested('sequential', 'opaque', valuesFrom(0)),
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

export function itemFlowOf(name: string): ItemFlow {
  return factsOf(name)?.items ?? 'opaque';
}

export function staticKindOf(name: string): StaticKind | undefined {
  return Object.hasOwn(staticMethods, name) ? staticMethods[name as keyof typeof staticMethods] : undefined;
}

/** Whether a method gives the items in a plain array or object, as `all` does. */
export function givesItems({ items }: MethodFacts): boolean {
  return items === 'exposed' || items === 'converted';
}

/** Whether the items of a method's result are the receiver's, or some of them. */
export function keepsItems({ items, returns }: MethodFacts): boolean {
  return items === 'same' && returns !== 'nested';
}
