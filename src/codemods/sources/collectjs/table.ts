import type { Call } from './call';
import * as conditions from './conditions';
import * as control from './control';
import * as keyed from './keyed';
import * as numbers from './numbers';
import * as ordering from './ordering';
import * as outputs from './outputs';
import * as reshaping from './reshaping';
import * as single from './single-items';

/**
 * What the resulting collection holds in collect.js: what the receiver does, an array, an object, an array of parts
 * that hold what the receiver does, an array if both inputs are arrays, or we cannot tell.
 */
export type Gives = 'same' | 'list' | 'keyed' | 'parts' | 'merged' | 'either';

export interface Entry {
  readonly gives: Gives;
  /** Edits the call into its equal here, and notes each difference that it cannot rule out. */
  readonly translate: (call: Call) => void;
  /** Why there is no equal, if there is none. */
  readonly lacksEqual?: string;
}

const entry = (translate: Entry['translate'], gives: Gives = 'same'): Entry => ({ gives, translate });
const noEqual = (why: string): Entry => ({ gives: 'either', translate: (call) => call.refuse(why), lacksEqual: why });

let table: Record<string, Entry> | undefined;

/** Every method of collect.js 4.36. It is built on first use, as the translations and the forms import each other. */
export function collectJsMethods(): Readonly<Record<string, Entry>> {
  return (table ??= {
    all: entry(outputs.all),
    average: entry(numbers.average),
    avg: entry(numbers.average),
    chunk: entry(reshaping.chunk, 'parts'),
    collapse: entry(reshaping.collapse, 'list'),
    combine: noEqual('allows lists of unequal length in collect.js, and makes keys of any value'),
    concat: entry(reshaping.merge),
    contains: entry(conditions.contains),
    containsOneItem: entry(control.anyForm),
    count: entry(control.anyForm),
    countBy: entry(keyed.groupBy, 'keyed'),
    crossJoin: entry(reshaping.crossJoin, 'list'),
    dd: noEqual('ends the process in collect.js'),
    diff: entry(conditions.setOperation, 'list'),
    diffAssoc: noEqual('always gives an object in collect.js, and compares strictly'),
    diffKeys: noEqual("takes an array's values for its keys in collect.js"),
    diffUsing: entry(control.diffUsing, 'list'),
    doesntContain: entry(conditions.contains),
    dump: noEqual('prints the collection with its fields in collect.js'),
    duplicates: noEqual('compares objects as JSON in collect.js, and gives an object keyed by position'),
    each: entry(reshaping.perItem(2)),
    eachSpread: entry(control.spread),
    every: entry(reshaping.every),
    except: entry(keyed.onlyOrExcept),
    filter: entry(reshaping.filter),
    first: entry(single.firstOrLast),
    firstOrFail: entry(single.soleOrFail),
    firstWhere: entry(conditions.firstWhere),
    flatMap: entry(reshaping.collapse, 'list'),
    flatten: entry(reshaping.flatten, 'list'),
    flip: noEqual('makes keys of any value in collect.js, and gives string keys back as strings'),
    forPage: entry(reshaping.forPage),
    forget: entry(keyed.forget),
    get: entry(single.get),
    groupBy: entry(keyed.groupBy, 'keyed'),
    has: entry(single.has),
    implode: entry(outputs.implode),
    intersect: entry(conditions.setOperation, 'list'),
    intersectByKeys: noEqual('always gives an object in collect.js'),
    isEmpty: entry(control.anyForm),
    isNotEmpty: entry(control.anyForm),
    join: entry(outputs.join),
    keyBy: entry(keyed.groupBy, 'keyed'),
    keys: entry(outputs.keys, 'list'),
    last: entry(single.firstOrLast),
    macro: noEqual('adds a method to the collections of collect.js only'),
    make: noEqual('is an instance method in collect.js'),
    map: entry(reshaping.perItem(2)),
    mapInto: entry(control.mapInto),
    mapSpread: entry(control.spread),
    mapToDictionary: entry(keyed.mapWithKeys, 'keyed'),
    mapToGroups: entry(keyed.mapWithKeys, 'keyed'),
    mapWithKeys: entry(keyed.mapWithKeys, 'keyed'),
    max: entry(numbers.extreme),
    median: entry(numbers.median),
    merge: entry(reshaping.merge, 'merged'),
    mergeRecursive: noEqual('always gives an object in collect.js, and does not repeat equal values'),
    min: entry(numbers.extreme),
    mode: noEqual('counts nulls in collect.js, and compares strictly'),
    nth: entry(reshaping.nth, 'list'),
    only: entry(keyed.onlyOrExcept),
    pad: entry(reshaping.pad),
    partition: entry(reshaping.partition, 'parts'),
    pipe: entry(control.takesFunction),
    pluck: entry((call) => (call.args.length > 1 ? keyed.pluckWithKeys(call) : reshaping.pluck(call))),
    pop: entry(single.takeEnd),
    prepend: entry(control.onArray(1)),
    pull: noEqual('leaves a hole in an array in collect.js, and takes a falsy item for a missing one'),
    push: entry(control.onArray(0, Infinity)),
    put: entry(keyed.put),
    random: entry(control.random),
    reduce: entry(reshaping.reduce),
    reject: entry(reshaping.perItem(1)),
    replace: noEqual('ignores falsy replacements in collect.js, and never adds items'),
    replaceRecursive: noEqual('always gives an object in collect.js'),
    reverse: entry(control.onArray(0), 'list'),
    search: entry(single.search),
    shift: entry(single.takeEnd),
    shuffle: entry(control.shuffle),
    skip: entry(reshaping.skip),
    skipUntil: entry(reshaping.takeWhile),
    skipWhile: entry(reshaping.takeWhile),
    slice: entry(reshaping.slice, 'list'),
    sole: entry(single.soleOrFail),
    some: entry(conditions.contains),
    sort: entry(ordering.sort, 'list'),
    sortBy: entry(ordering.sortBy, 'list'),
    sortByDesc: entry(ordering.sortBy, 'list'),
    sortDesc: entry(ordering.sort, 'list'),
    sortKeys: noEqual('always gives an object in collect.js, whose integer keys keep their order'),
    sortKeysDesc: noEqual('always gives an object in collect.js, whose integer keys keep their order'),
    splice: noEqual('also removes every other item that equals a removed one in collect.js'),
    split: noEqual('copies the items through JSON in collect.js, and may drop some'),
    sum: entry(numbers.sum),
    take: entry(reshaping.take),
    takeUntil: entry(reshaping.takeWhile),
    takeWhile: entry(reshaping.takeWhile),
    tap: entry(control.takesFunction),
    times: entry(control.times),
    toArray: entry(outputs.toArray),
    toJSON: entry(outputs.all),
    toJson: entry(outputs.toJson),
    transform: entry(reshaping.perItem(2)),
    undot: noEqual('reads numeric segments as object keys in collect.js'),
    union: noEqual('copies the items through JSON in collect.js'),
    unique: entry(ordering.unique, 'list'),
    unless: entry(control.unless),
    unlessEmpty: entry(control.conditional),
    unlessNotEmpty: entry(control.conditional),
    unwrap: noEqual('is an instance method in collect.js'),
    values: entry(outputs.values, 'list'),
    when: entry(control.conditional),
    whenEmpty: entry(control.conditional),
    whenNotEmpty: entry(control.conditional),
    where: entry(conditions.where, 'list'),
    whereBetween: entry(conditions.whereBetween, 'list'),
    whereIn: entry(conditions.whereIn, 'list'),
    whereInstanceOf: entry(control.takesFunction),
    whereNotBetween: entry(conditions.whereBetween),
    whereNotIn: entry(conditions.whereIn, 'list'),
    whereNotNull: entry(conditions.whereNull, 'list'),
    whereNull: entry(conditions.whereNull, 'list'),
    wrap: noEqual('is an instance method in collect.js'),
    zip: noEqual('pads with undefined in collect.js, and stops at the end of the receiver'),
  });
}

export function entryOf(name: string): Entry | undefined {
  const methods = collectJsMethods();
  return Object.hasOwn(methods, name) ? methods[name] : undefined;
}
