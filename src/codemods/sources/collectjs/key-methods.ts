import * as keyed from './keyed';
import * as outputs from './outputs';
import * as reshaping from './reshaping';
import * as single from './single-items';
import { noEqual, type Translation } from './translation';

/** The methods of collect.js that take, make or show keys. */
export const keyMethods: Record<string, Translation> = {
  all: outputs.all,
  combine: noEqual('allows lists of unequal length in collect.js, and makes keys of any value'),
  countBy: keyed.groupBy,
  diffAssoc: noEqual('always gives an object in collect.js, and compares strictly'),
  diffKeys: noEqual("takes an array's values for its keys in collect.js"),
  duplicates: noEqual('compares objects as JSON in collect.js, and gives an object keyed by position'),
  except: keyed.onlyOrExcept,
  flip: noEqual('makes keys of any value in collect.js, and gives string keys back as strings'),
  forget: keyed.forget,
  get: single.get,
  groupBy: keyed.groupBy,
  has: single.has,
  intersectByKeys: noEqual('always gives an object in collect.js'),
  keyBy: keyed.groupBy,
  keys: outputs.keys,
  macro: noEqual('adds a method to the collections of collect.js only'),
  make: noEqual('is an instance method in collect.js'),
  mapToDictionary: keyed.mapWithKeys,
  mapToGroups: keyed.mapWithKeys,
  mapWithKeys: keyed.mapWithKeys,
  merge: reshaping.merge,
  mergeRecursive: noEqual('always gives an object in collect.js, and does not repeat equal values'),
  only: keyed.onlyOrExcept,
  pull: noEqual('leaves a hole in an array in collect.js, and takes a falsy item for a missing one'),
  put: keyed.put,
  replace: noEqual('ignores falsy replacements in collect.js, and never adds items'),
  replaceRecursive: noEqual('always gives an object in collect.js'),
  sortKeys: noEqual('always gives an object in collect.js, whose integer keys keep their order'),
  sortKeysDesc: noEqual('always gives an object in collect.js, whose integer keys keep their order'),
  toArray: outputs.toArray,
  toJSON: outputs.all,
  toJson: outputs.toJson,
  undot: noEqual('reads numeric segments as object keys in collect.js'),
  union: noEqual('copies the items through JSON in collect.js'),
  unwrap: noEqual('is an instance method in collect.js'),
  values: outputs.values,
  wrap: noEqual('is an instance method in collect.js'),
};
