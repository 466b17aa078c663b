import type ts from 'typescript';
import { writtenTypesOf } from '../origins/origins';
import type { Place } from '../origins/place';
import { nameOf } from '../syntax/method-call';
import { typeArgumentsOf, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantOf, resolve, variableOf, type Constant } from '../syntax/variables';
import { candidateOfType, keepsKeys } from './candidate';
import { alternativesOf, intrinsicOf, isBuiltIn, isIterable, typesOf, type Alternatives } from './types';

function isIndex(key: Constant): boolean {
  return /^(0|[1-9]\d*)$/.test(String(key));
}

function isName(alternatives: Alternatives | undefined): boolean {
  if (!alternatives?.types.length) return false;
  const { checker, types } = alternatives;
  return types.every((type) =>
    type.isStringLiteral() ? !isIndex(type.value) : intrinsicOf(checker, type) === 'string',
  );
}

/** Whether a key is known to be no list index. */
export function isNotAnIndex(source: Source, key: Node): boolean {
  const constant = constantOf(source, key);
  if (constant)
    return (typeof constant.value === 'string' || typeof constant.value === 'number') && !isIndex(constant.value);
  const resolved = resolve(source, key);
  if (resolved.type === 'TemplateLiteral') return resolved.quasis.some(({ value }) => /\D/.test(value.raw));
  const types = typesOf(source, resolved);
  if (types) return isName(types);
  return variableOf(source, resolved)?.identifiers[0]?.typeAnnotation?.typeAnnotation.type === 'TSStringKeyword';
}

function typeHasStringKeys(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { kind, subclass } = candidateOfType(type);
  if (isBuiltIn(type, 'Map', 'ReadonlyMap') || (kind === 'collection' && !subclass)) {
    const [key] = checker.getTypeArguments(type as ts.TypeReference);
    return key !== undefined && isName(alternativesOf(checker, key));
  }
  if (intrinsicOf(checker, type) !== undefined || isIterable(type)) return false;
  // An instance of a class goes in as one item; only a plain object is taken apart.
  const isPlain = !type
    .getProperties()
    .some((property) => checker.getTypeOfSymbol(property).getCallSignatures().length);
  if (!isPlain || type.isClass()) return false;
  return type.getStringIndexType() !== undefined || type.getProperties().some(({ name }) => !isIndex(name));
}

/** Whether the node is an object, a Map or a `Collection` that is known to have string keys. */
export function hasStringKeys(source: Source, input: Node): boolean {
  const resolved = resolve(source, input);
  if (resolved.type === 'ObjectExpression' && resolved.properties.length > 0) {
    return resolved.properties.some((property) => {
      if (property.type === 'SpreadElement') return false;
      return property.computed ? isNotAnIndex(source, property.key) : !isIndex(nameOf(source, property.key, false));
    });
  }
  const alternatives = typesOf(source, unwrap(input));
  if (!alternatives?.types.length) return false;
  return alternatives.types.every((type) => typeHasStringKeys(alternatives.checker, type));
}

/** Whether a collection's type or annotation gives it string keys, whatever it holds at first. */
export function isDeclaredWithStringKeys(place: Place): boolean {
  const types = typesOf(place.source, place.node)?.types;
  if (types) return types.map(candidateOfType).every(keepsKeys) && hasStringKeys(place.source, place.node);
  return writtenTypesOf(place).some(({ node }) => {
    const [key, item] = node.type === 'TSTypeReference' ? typeArgumentsOf(node) : [];
    return item !== undefined && key.type === 'TSStringKeyword';
  });
}
