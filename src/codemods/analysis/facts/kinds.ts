import { ts } from 'ts-morph';
import { ALL_TYPES, RuntimeType, TYPES_OF_PRIMITIVE, type RuntimeTypes } from '../flow/runtime-types';
import { primitiveOfNumber, primitiveOfString, type PrimitiveType } from '../flow/values';

/** `plain` is an object literal or a record; `object` is any other object that is not an array. */
export type Kind = PrimitiveType | 'array' | 'plain' | 'date' | 'function' | 'collection' | 'object' | 'unknown';

export const NULLISH: readonly Kind[] = ['null', 'undefined'];
export const NUMBERS: readonly Kind[] = ['small-integer', 'number'];
export const STRINGS: readonly Kind[] = ['word', 'string'];
export const PRIMITIVES: readonly Kind[] = [...NULLISH, ...NUMBERS, ...STRINGS, 'boolean', 'maybe-nan'];
export const OBJECTS: readonly Kind[] = ['plain', 'object'];

export const TYPES_OF_KIND: Record<Kind, RuntimeTypes> = {
  ...TYPES_OF_PRIMITIVE,
  array: RuntimeType.array,
  plain: RuntimeType.otherObject,
  date: RuntimeType.otherObject,
  object: RuntimeType.otherObject,
  function: RuntimeType.function,
  collection: RuntimeType.collection,
  unknown: ALL_TYPES,
};

/** The kinds of a value of which nothing is known but that it has one of these types. */
export function kindsOfTypes(types: RuntimeTypes): Kind[] {
  if (types & (RuntimeType.collection | RuntimeType.otherObject | RuntimeType.bigintOrSymbol)) return ['unknown'];
  const kinds: Kind[] = ['undefined', 'null', 'boolean', 'number', 'string', 'function', 'array'];
  return kinds.filter((kind) => TYPES_OF_KIND[kind] & types);
}

const { TypeFlags } = ts;

export const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

/** The members of a union, with each type parameter replaced by its constraint, and `NoInfer<T>` by `T`. */
export function partsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return membersOf(type).flatMap((member) =>
    member.flags & TypeFlags.Instantiable
      ? membersOf(checker.getBaseConstraintOfType(member) ?? checker.getUnknownType())
      : member,
  );
}

export function kindOfType(checker: ts.TypeChecker, type: ts.Type): Kind {
  if (type.isStringLiteral()) return primitiveOfString(type.value).type;
  if (type.isNumberLiteral()) return primitiveOfNumber(type.value).type;
  if (type.flags & TypeFlags.StringLike) return 'string';
  if (type.flags & TypeFlags.NumberLike) return 'number';
  if (type.flags & TypeFlags.BooleanLike) return 'boolean';
  if (type.flags & TypeFlags.Null) return 'null';
  if (type.flags & TypeFlags.Undefined) return 'undefined';
  if (type.flags & (TypeFlags.BigIntLike | TypeFlags.ESSymbolLike)) return 'other';
  if (type.isIntersection()) {
    const kinds = type.types.map((member) => kindOfType(checker, member));
    return (
      kinds.find((kind) => kind !== 'plain' && kind !== 'unknown') ?? (kinds.includes('plain') ? 'plain' : 'unknown')
    );
  }
  return type.flags & TypeFlags.Object ? kindOfObjectType(checker, type) : 'unknown';
}

function kindOfObjectType(checker: ts.TypeChecker, type: ts.Type): Kind {
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'array';
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return 'function';
  const name = type.getSymbol()?.name;
  if (name === 'Date') return 'date';
  if (name === 'Set' || name === 'Map' || name === 'ReadonlySet' || name === 'ReadonlyMap') return 'object';
  const properties = type.getProperties();
  // An array fits each of these types, as does a collection that is not followed.
  const fitsArray = properties.some(
    (property) => property.name === 'length' || property.name.startsWith('__@iterator'),
  );
  if (fitsArray || name === 'Object' || (properties.length === 0 && !type.getStringIndexType())) return 'unknown';
  return (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class ? 'object' : 'plain';
}
