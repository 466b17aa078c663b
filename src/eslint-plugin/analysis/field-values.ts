// What the items of a collection, and their fields, can hold according to their types.
import type ts from 'typescript';
import { keepsItems, type Values } from '../../catalog';
import { asMethodCall } from '../syntax/method-call';
import { isInTemplate } from '../syntax/template';
import { resolve } from '../syntax/variables';
import type { Node, Source } from '../syntax/nodes';
import { creationOf } from './creation';
import {
  alternativesOf,
  intrinsicOf,
  isBuiltIn,
  isIterable,
  itemTypeOf,
  propertyTypeOf,
  typesOf,
  type Alternatives,
} from './types';

/** The union of what each type leads to, or nothing if one of them does not say. */
function stepInto(
  { checker, types }: Alternatives,
  step: (type: ts.Type) => ts.Type | undefined,
): Alternatives | undefined {
  const found = types.map(step).map((type) => type && alternativesOf(checker, type));
  if (found.length === 0 || !found.every((each) => each !== undefined)) return undefined;
  return { checker, types: found.flatMap((each) => each.types), nullable: found.some((each) => each.nullable) };
}

export function itemTypesOf(source: Source, collection: Node): Alternatives | undefined {
  const typed = typesOf(source, collection);
  if (typed) return stepInto(typed, (type) => itemTypeOf(typed.checker, type));
  if (!isInTemplate(source, collection)) return undefined;
  // The template of a Vue file has types for names, but not for what our methods give.
  const node = resolve(source, collection);
  const call = asMethodCall(source, node);
  const [input, ...more] = creationOf(source, node)?.node.arguments ?? [];
  const from =
    call && keepsItems(call.facts) && call.facts.returns === 'collection'
      ? call.receiver
      : more.length === 0
        ? input
        : undefined;
  return from && itemTypesOf(source, from);
}

/** Whether a path reads a property of the type, and not an entry, as it does in a Map or a collection. */
function isRecord(checker: ts.TypeChecker, type: ts.Type): boolean {
  return intrinsicOf(checker, type) === undefined && !isIterable(type) && type.getProperties().length > 0;
}

/** The types at a dot path. A member of a union that lacks the field adds nothing. */
export function typesAtPath(items: Alternatives, path: string): Alternatives | undefined {
  const { checker } = items;
  let current: Alternatives | undefined = items;
  for (const name of path.split('.')) {
    if (!current?.types.every((type) => isRecord(checker, type))) return undefined;
    const fieldIn = (type: ts.Type): ts.Type | undefined =>
      propertyTypeOf(checker, type, name) ?? type.getStringIndexType();
    current = stepInto({ ...current, types: current.types.filter(fieldIn) }, fieldIn);
  }
  return current;
}

/** The fields of the items, where their types list them all. */
export function fieldsOf({ checker, types }: Alternatives): string[] | undefined {
  const isClosed = (type: ts.Type): boolean =>
    isRecord(checker, type) && !type.getStringIndexType() && !type.getNumberIndexType();
  if (types.length === 0 || !types.every(isClosed)) return undefined;
  return [...new Set(types.flatMap((type) => type.getProperties().map(({ name }) => name)))];
}

/** Whether no primitive has the type, as one does have `{}` or `{ length: number }`. */
function isOnlyObject(type: ts.Type): boolean {
  const isOfPrimitive = (name: string): boolean =>
    name in String.prototype || name in Number.prototype || name.startsWith('__@');
  return (
    !isBuiltIn(type, 'Boolean', 'Number', 'Object', 'String') &&
    !type.getProperties().every(({ name }) => isOfPrimitive(name))
  );
}

function valuesOfType(checker: ts.TypeChecker, type: ts.Type): Values | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return { only: type.value };
  const name = intrinsicOf(checker, type);
  if (name === 'true' || name === 'false') return { only: name === 'true' };
  if (name === 'string' || name === 'number' || name === 'bigint') return { every: name };
  if (checker.isTupleType(type) || isBuiltIn(type, 'Array', 'ReadonlyArray')) return { every: 'array' };
  // A function is called, and not compared.
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return undefined;
  return name === undefined && isOnlyObject(type) ? { every: 'object' } : undefined;
}

/** All that a value of these types can be, or nothing if that is not known. */
export function valuesOf({ checker, types }: Alternatives): Values[] | undefined {
  const values = types.map((type) => valuesOfType(checker, type));
  return values.length > 0 && values.every((each) => each !== undefined) ? values : undefined;
}
