import { factsOf, type MethodName } from './methods';

/** Where the items of a method's result come from or, if it gives no collection, what it gives. */
export type ItemFlow =
  /** The receiver's items, or some of them. */
  | 'same'
  /** One of the receiver's items, or the default in the second argument. */
  | 'defaulted'
  | 'mapped'
  | 'flat-mapped'
  | 'plucked'
  | 'collapsed'
  | 'flattened'
  /** The receiver's items and those of the first argument. */
  | 'merged'
  /** The receiver's items and the arguments themselves. */
  | 'added'
  | 'keys'
  | 'counts'
  /** What the callback gives last. */
  | 'folded'
  /** The items, in an array or an object. */
  | 'exposed'
  /** As `exposed`, with nested collections turned into arrays too. */
  | 'converted'
  | 'serialized'
  | 'joined'
  | 'number'
  /** A number, null, or one of the values that it measures. */
  | 'measured'
  /** A key, or false. */
  | 'found-key'
  | 'boolean'
  /** Anything. */
  | 'opaque';

const BY_FLOW: Partial<Record<ItemFlow, readonly MethodName[]>> = {
  same: [
    'chunk',
    'chunkWhile',
    'collect',
    'each',
    'groupBy',
    'keyBy',
    'multiply',
    'nth',
    'partition',
    'random',
    'shift',
    'shuffle',
    'sliding',
    'split',
    'splitIn',
    'tap',
    'toBase',
    'values',
    'firstWhere',
    'firstOrFail',
    'sole',
    'before',
    'after',
    'offsetGet',
    'pipe',
    'when',
    'unless',
    'whenEmpty',
    'whenNotEmpty',
    'unlessEmpty',
    'unlessNotEmpty',
  ],
  defaulted: ['first', 'get', 'last', 'pull'],
  mapped: ['map', 'transform'],
  'flat-mapped': ['flatMap'],
  plucked: ['pluck'],
  collapsed: ['collapse'],
  flattened: ['flatten'],
  merged: ['concat', 'merge', 'replace', 'union'],
  added: ['add', 'pad', 'prepend', 'push', 'put', 'unshift'],
  keys: ['keys'],
  counts: ['countBy'],
  folded: ['reduce', 'reduceWithKeys'],
  exposed: ['all', 'toObject', 'toPlain'],
  converted: ['toArray'],
  serialized: ['toJson', 'toPrettyJson', 'toString'],
  joined: ['implode', 'join'],
  number: ['count', 'sum'],
  measured: ['average', 'avg', 'max', 'median', 'min', 'percentage'],
  'found-key': ['search'],
  boolean: [
    'contains',
    'containsManyItems',
    'containsOneItem',
    'containsStrict',
    'doesntContain',
    'doesntContainStrict',
    'every',
    'has',
    'hasAny',
    'hasMany',
    'hasSole',
    'isEmpty',
    'isNotEmpty',
    'offsetExists',
    'some',
  ],
};

const flows = new Map(
  Object.entries(BY_FLOW).flatMap(([flow, names]) => names.map((name): [string, ItemFlow] => [name, flow as ItemFlow])),
);

export function itemFlowOf(name: string): ItemFlow {
  const keys = factsOf(name)?.keys;
  // A call that only drops or reorders keys leaves the items as they are, unless it picks values out of them.
  const isSubset = (keys === 'gapped' || keys === 'prefix') && !/^duplicates|Async$/.test(name);
  return flows.get(name) ?? (isSubset ? 'same' : 'opaque');
}
