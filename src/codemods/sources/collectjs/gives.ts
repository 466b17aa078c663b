import type { MethodCall } from '../../analysis/flow/collection-value';

/** What a method of collect.js gives, as far as keys go. */
export type Gives =
  /** An array for an array and an object for an object, with every key. */
  | 'same'
  /** As `same`, with some of the items. */
  | 'subset'
  /** As `same`, with the keys of its argument as well. */
  | 'merged'
  /** An array of parts, each a `subset`. */
  | 'parts'
  /** An array, where the method of a `Collection` keeps the old keys. */
  | 'array'
  /** An array, which the method of a `Collection` numbers from 0 too. */
  | 'renumbered'
  /** An object with the receiver's keys, even for an array. */
  | 'object'
  /** An object whose keys come from the items. */
  | 'chosen'
  /** What its argument is, whatever the receiver holds. */
  | 'input';

/** Any other method that gives a collection gives an `array`. */
const METHODS_BY_RESULT: Record<Exclude<Gives, 'array'>, readonly string[]> = {
  same: ['map', 'mapInto', 'mapSpread', 'pad', 'pluck', 'undot'],
  subset: [
    'diffKeys',
    'except',
    'filter',
    'forPage',
    'only',
    'pop',
    'reject',
    'shift',
    'skip',
    'skipUntil',
    'skipWhile',
    'take',
    'takeUntil',
    'takeWhile',
    'whereInstanceOf',
    'whereNotBetween',
  ],
  merged: ['merge', 'replace', 'union'],
  parts: ['chunk', 'partition', 'split'],
  renumbered: ['collapse', 'concat', 'crossJoin', 'flatMap', 'flatten', 'keys', 'nth', 'splice', 'values', 'zip'],
  object: [
    'diffAssoc',
    'duplicates',
    'intersectByKeys',
    'mergeRecursive',
    'replaceRecursive',
    'sortKeys',
    'sortKeysDesc',
  ],
  input: ['make', 'wrap'],
  chosen: ['combine', 'countBy', 'flip', 'groupBy', 'keyBy', 'mapToDictionary', 'mapToGroups', 'mapWithKeys'],
};

const results = new Map(
  Object.entries(METHODS_BY_RESULT).flatMap(([gives, names]) => names.map((name) => [name, gives as Gives])),
);

export function givesOf({ name, invocation }: MethodCall): Gives {
  return name === 'pluck' && invocation.args.length > 1 ? 'chosen' : (results.get(name) ?? 'array');
}
