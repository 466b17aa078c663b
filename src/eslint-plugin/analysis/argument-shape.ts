import type ts from 'typescript';
import { describeCall, isLikelyBlocked, type ArgumentShape } from '../../catalog';
import { parametersOf } from '../syntax/functions';
import { callsGlobal, type MethodCall } from '../syntax/method-call';
import { someNode, unwrap, type FunctionNode, type Node, type Source } from '../syntax/nodes';
import { constantName, constantOf, isGlobal, resolve, resolveFunction, variableOf } from '../syntax/variables';
import { isList } from './candidate';
import { readerOf } from './reader';
import { candidatesOf } from './candidates-of';
import { alternativesOf, isBuiltIn, isPrimitive, LIST_MARKER, typesOf, type Alternatives } from './types';

const LIST_TYPES = ['Array', 'ReadonlyArray', 'Set', 'ReadonlySet'];

function isListType(checker: ts.TypeChecker, type: ts.Type): boolean {
  return checker.isTupleType(type) || isBuiltIn(type, ...LIST_TYPES) || type.getProperty(LIST_MARKER) !== undefined;
}

function holdsPrimitives(checker: ts.TypeChecker, type: ts.Type): boolean {
  const item = type.getNumberIndexType();
  return (item && alternativesOf(checker, item))?.types.every((each) => isPrimitive(checker, each)) ?? false;
}

function shapeOfType({ checker, types }: Alternatives): ArgumentShape {
  if (types.length === 0) return { kind: 'literal', value: undefined };
  if (types.every((type) => isListType(checker, type))) {
    return { kind: 'list', mayHoldFunctions: !types.every((type) => holdsPrimitives(checker, type)) };
  }
  if (types.every((type) => isPrimitive(checker, type))) return { kind: 'data', isScalar: true };
  // A function may take more parameters than its type admits, and most object types admit a function.
  return { kind: 'unknown' };
}

/** Whether the node is an array, a Set or a list by its type, if it has one that says. */
export function hasListType(source: Source, node: Node): boolean | undefined {
  const types = typesOf(source, node);
  return types && shapeOfType(types).kind === 'list';
}

export function isListAnnotation(source: Source, type: Node | undefined): boolean {
  if (type?.type === 'TSTypeOperator') return type.operator === 'readonly';
  if (type?.type === 'TSTypeReference') return LIST_TYPES.some((name) => isGlobal(source, type.typeName, name));
  return type?.type === 'TSArrayType' || type?.type === 'TSTupleType';
}

export function isWrittenAsList(source: Source, node: Node): boolean {
  if (node.type === 'NewExpression') return LIST_TYPES.some((name) => isGlobal(source, node.callee, name));
  if (callsGlobal(source, node, 'Array', 'from', 'of')) return true;
  if (callsGlobal(source, node, 'Object', 'keys', 'values', 'entries')) return true;
  const variable = variableOf(source, node);
  if (isListAnnotation(source, variable?.identifiers[0]?.typeAnnotation?.typeAnnotation)) return true;
  const declaration = constantName(variable)?.parent;
  if (declaration?.type === 'RestElement') return declaration.parent.type !== 'ObjectPattern';
  const candidates = candidatesOf(source, node);
  return candidates.length > 0 && candidates.every((each) => isList(each) && !each.isPresumed);
}

function shapeOfFunction(source: Source, node: FunctionNode): ArgumentShape {
  const parameters = parametersOf(node);
  const seesAll =
    parameters.some(({ type }) => type === 'RestElement') ||
    someNode(source, node, (inner) => inner.type === 'Identifier' && inner.name === 'arguments');
  const body = unwrap(node.body);
  const returned = node.expression && !node.async ? typesOf(source, body) : undefined;
  return {
    kind: 'function',
    parameters: seesAll ? Infinity : parameters.length,
    returnsList: returned ? shapeOfType(returned).kind === 'list' : !node.async && body.type === 'ArrayExpression',
  };
}

function holdsOnlyConstants(source: Source, node: Node): boolean {
  if (node.type !== 'ArrayExpression') return node.type === 'Literal' || constantOf(source, node) !== undefined;
  return node.elements.every((element) => element === null || holdsOnlyConstants(source, element));
}

export function shapeOf(source: Source, node: Node): ArgumentShape {
  if (node.type === 'SpreadElement') return { kind: 'unknown', spread: true };
  const constant = constantOf(source, node);
  if (constant) return { kind: 'literal', value: constant.value };
  const callback = resolveFunction(source, node);
  if (callback) return shapeOfFunction(source, callback);

  const resolved = resolve(source, node);
  if (['Boolean', 'Number', 'String'].some((name) => isGlobal(source, resolved, name))) {
    return { kind: 'function', parameters: 1 };
  }
  // An array that has a name may have had anything pushed onto it.
  if (resolved === unwrap(node) && resolved.type === 'ArrayExpression' && holdsOnlyConstants(source, resolved)) {
    return { kind: 'list', mayHoldFunctions: false };
  }
  const types = typesOf(source, unwrap(node));
  const typed = types && shapeOfType(types);
  if (typed && typed.kind !== 'unknown') return typed;
  if (resolved.type === 'ArrayExpression' || [unwrap(node), resolved].some((each) => isWrittenAsList(source, each))) {
    return { kind: 'list', mayHoldFunctions: true };
  }
  const isData = ['BinaryExpression', 'TemplateLiteral', 'UnaryExpression'].includes(resolved.type);
  return isData ? { kind: 'data', isScalar: true } : { kind: 'unknown' };
}

export function throwsOnList(source: Source, call: MethodCall): boolean {
  return call.facts.blocked && isLikelyBlocked(describeCall(readerOf(source), call));
}
