import { FALSE, type PrimitiveType, type Value } from './values';

/** A set of the types that a test at run time can tell apart, with one bit for each. */
export type RuntimeTypes = number;

export const RuntimeType = {
  undefined: 1,
  null: 2,
  boolean: 4 | 1024,
  /** One half of `boolean`. */
  false: 1024,
  number: 8,
  string: 16,
  bigintOrSymbol: 32,
  function: 64,
  array: 128,
  collection: 256,
  otherObject: 512,
} as const;

export const NULLISH_TYPES = RuntimeType.undefined | RuntimeType.null;
export const PRIMITIVE_TYPES =
  NULLISH_TYPES | RuntimeType.boolean | RuntimeType.number | RuntimeType.string | RuntimeType.bigintOrSymbol;
export const OBJECT_TYPES = RuntimeType.array | RuntimeType.collection | RuntimeType.otherObject;
export const ALL_TYPES = PRIMITIVE_TYPES | RuntimeType.function | OBJECT_TYPES;

export const TYPES_OF_PRIMITIVE: Record<PrimitiveType, RuntimeTypes> = {
  undefined: RuntimeType.undefined,
  null: RuntimeType.null,
  boolean: RuntimeType.boolean,
  'small-integer': RuntimeType.number,
  number: RuntimeType.number,
  // Arithmetic on values that are not known may give a bigint.
  'maybe-nan': RuntimeType.number | RuntimeType.bigintOrSymbol,
  word: RuntimeType.string,
  string: RuntimeType.string,
  other: PRIMITIVE_TYPES,
};

export function runtimeTypesOf(value: Value): RuntimeTypes {
  switch (value.kind) {
    case 'primitive':
      return value === FALSE ? RuntimeType.false : TYPES_OF_PRIMITIVE[value.type];
    case 'collection':
      return RuntimeType.collection;
    case 'native':
      return RuntimeType.function | RuntimeType.otherObject;
    case 'unknown':
      return ALL_TYPES;
    case 'object':
      if (value.flavor === 'function') return RuntimeType.function;
      if (value.flavor === 'array') return RuntimeType.array;
      // A class may extend `Array`, and what `all()` gives is an array or an object.
      return value.flavor === 'instance' || value.flavor === 'items'
        ? RuntimeType.array | RuntimeType.otherObject
        : RuntimeType.otherObject;
  }
}
