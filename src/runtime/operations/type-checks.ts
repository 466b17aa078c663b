import { UnexpectedValueError } from '../errors';
import { invalid } from './arguments';
import type { Test } from './conditions';
import { describe, isAbsent, isFunction, isObject, typeName } from './kinds';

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

/** A test that passes no item, and throws for one that has none of the types, each a class or a type's name. */
export function typeAssertion(types: unknown): Test {
  const allowed = [types].flat();
  return (value, key) => {
    if (allowed.some((type) => hasType(value, type))) return false;
    const names = allowed.map((type) => (isFunction(type) ? type.name : type)).join(', ');
    const found = `'${typeName(value)}' found at position ${describe(key)}`;
    throw new UnexpectedValueError(`Collection should only include [${names}] items, but ${found}.`);
  };
}
