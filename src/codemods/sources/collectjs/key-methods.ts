import * as byKey from './by-key';
import * as choosing from './choosing-keys';
import * as lookups from './lookups';
import { macro } from './macros';
import * as outputs from './outputs';
import * as statics from './static-methods';
import type { Translation } from './translation';

/** The methods of collect.js that take, make or show keys. */
export const keyMethods: Record<string, Translation> = {
  all: outputs.all,
  combine: choosing.combine,
  countBy: choosing.groupBy,
  diffAssoc: byKey.diffAssoc,
  diffKeys: byKey.diffKeys,
  duplicates: byKey.duplicates,
  except: lookups.onlyOrExcept,
  flip: choosing.flip,
  forget: lookups.forget,
  get: lookups.get,
  groupBy: choosing.groupBy,
  has: lookups.has,
  intersectByKeys: byKey.intersectByKeys,
  keyBy: choosing.groupBy,
  keys: outputs.keys,
  macro,
  make: statics.make,
  mapToDictionary: choosing.mapWithKeys,
  mapToGroups: choosing.mapWithKeys,
  mapWithKeys: choosing.mapWithKeys,
  merge: byKey.merge,
  mergeRecursive: byKey.mergeRecursively,
  only: lookups.onlyOrExcept,
  pull: lookups.pull,
  put: lookups.put,
  replace: byKey.replace,
  replaceRecursive: byKey.mergeRecursively,
  sortKeys: byKey.sortKeys,
  sortKeysDesc: byKey.sortKeys,
  toArray: outputs.toArray,
  toJSON: outputs.all,
  toJson: outputs.toJson,
  undot: byKey.undot,
  union: byKey.union,
  unwrap: statics.unwrapItems,
  values: outputs.values,
  wrap: statics.make,
};
