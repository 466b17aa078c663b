import { UnexpectedValueError } from '../errors';
import { invalid } from './arguments';
import type { Test } from './conditions';
import { describe, isAbsent, isFunction, isObject, typeName } from './kinds';
import { findPosition } from './selecting';
import { keyAt, valueAt, type Store } from './store';

function hasType(value: unknown, type: unknown): boolean {
  if (isFunction(type)) return Object(value) instanceof type && !isAbsent(value);
  if (type === 'int' || type === 'integer') return Number.isInteger(value);
  if (type === 'object') return isObject(value) && !Array.isArray(value);
  return typeName(value) === (type === 'float' ? 'number' : type === 'bool' ? 'boolean' : type);
}

export function instanceTest(classes: unknown): Test {
  const allowed = [classes].flat().map((type) => {
    if (isFunction(type)) return type;
    throw invalid('The type', 'a class', type);
  });
  return (value) => allowed.some((type) => value instanceof type);
}

/** Throws unless every item has one of the types, each a class or a type's name. */
export function ensure(store: Store, types: unknown): void {
  const allowed = [types].flat();
  const position = findPosition(store, (value) => !allowed.some((type) => hasType(value, type)));
  if (position < 0) return;
  const names = allowed.map((type) => (isFunction(type) ? type.name : type)).join(', ');
  const found = `'${typeName(valueAt(store, position))}' found at position ${describe(keyAt(store, position))}`;
  throw new UnexpectedValueError(`Collection should only include [${names}] items, but ${found}.`);
}
