// `typescript` is an optional peer, and its flags differ between versions, so only the checker's methods are used.
import type ts from 'typescript';
import { remember } from '../remember';
import type { Node, Source } from '../syntax/nodes';
import { isInTemplate } from '../syntax/template';
import { typeInTemplate } from './template-types';

export const COLLECTION_MARKER = '~collection';
export const LIST_MARKER = '~list';

const declaresMarker = new WeakMap<ts.SourceFile, boolean>();
const includesPackage = new WeakMap<ts.Program, boolean>();

/** The file's program, if it has one that knows our types. Without them the checker has nothing to add. */
function programOf(source: Source): ts.Program | undefined {
  const program = source.parserServices?.program;
  if (!program) return undefined;
  const known = remember(includesPackage, program, () =>
    program.getSourceFiles().some((file) => remember(declaresMarker, file, () => file.text.includes(LIST_MARKER))),
  );
  return known ? program : undefined;
}

export interface TypedNode {
  readonly checker: ts.TypeChecker;
  readonly node: ts.Node;
}

export function typedNodeOf(source: Source, node: Node): TypedNode | undefined {
  const program = programOf(source);
  const typed = program && source.parserServices?.esTreeNodeToTSNodeMap?.get(node);
  return typed && { checker: program.getTypeChecker(), node: typed };
}

/** `'string'`, `'any'`, `'null'` and so on, for a built-in type or one of its literals. */
export function intrinsicOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  if (type.isIntersection()) return type.types.map((part) => intrinsicOf(checker, part)).find(Boolean);
  if (type.isStringLiteral()) return 'string';
  if (type.isNumberLiteral()) return 'number';
  const intrinsicName = (of: ts.Type) => (of as { intrinsicName?: string }).intrinsicName;
  return intrinsicName(type) ?? intrinsicName(checker.getBaseTypeOfLiteralType(type));
}

export interface Alternatives {
  readonly checker: ts.TypeChecker;
  /** The members of the union, or the one type, without `null` and `undefined`. */
  readonly types: readonly ts.Type[];
  readonly nullable: boolean;
}

const UNINFORMATIVE = new Set<string | undefined>(['any', 'error', 'unresolved', 'unknown', 'never']);
const NULLISH = new Set<string | undefined>(['null', 'undefined', 'void']);

const ofTypes = new WeakMap<ts.Type, Alternatives | undefined>();

/** What a type may be, with generics read as their constraints. Nothing, if it does not say. */
export function alternativesOf(checker: ts.TypeChecker, type: ts.Type): Alternatives | undefined {
  return remember(ofTypes, type, () => findAlternatives(checker, type));
}

function findAlternatives(checker: ts.TypeChecker, type: ts.Type): Alternatives | undefined {
  const constraint = checker.getBaseConstraintOfType(type) ?? type;
  const members = constraint.isUnion() ? constraint.types : [constraint];
  if (members.some((member) => UNINFORMATIVE.has(intrinsicOf(checker, member)))) return undefined;
  const types = members.filter((member) => !NULLISH.has(intrinsicOf(checker, member)));
  return { checker, types, nullable: types.length < members.length };
}

const ofNodes = new WeakMap<Node, ts.Type | undefined>();

export function typeOf(source: Source, node: Node): ts.Type | undefined {
  const checker = programOf(source)?.getTypeChecker();
  if (!checker) return undefined;
  // The checker works out the type of an expression afresh each time that it is asked.
  return remember(ofNodes, node, () => {
    const typed = typedNodeOf(source, node);
    if (typed) return checker.getTypeAtLocation(typed.node);
    return isInTemplate(source, node) ? typeInTemplate(source, checker, node) : undefined;
  });
}

export function typesOf(source: Source, node: Node): Alternatives | undefined {
  const type = typeOf(source, node);
  const checker = type && programOf(source)?.getTypeChecker();
  return checker && alternativesOf(checker, type);
}

/** Whether the type is `unknown` or a bare type parameter: the author's own word that the value may be anything. */
export function isTypedAsUnknown(source: Source, node: Node): boolean {
  const type = typeOf(source, node);
  return (
    type !== undefined && (type.isTypeParameter() || (type as { intrinsicName?: string }).intrinsicName === 'unknown')
  );
}

export function propertyTypeOf(checker: ts.TypeChecker, type: ts.Type | undefined, name: string): ts.Type | undefined {
  const property = type?.getNonNullableType().getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/** The type of the items of a collection, an array or a Set. */
export function itemTypeOf(checker: ts.TypeChecker, type: ts.Type | undefined): ts.Type | undefined {
  if (type && isBuiltIn(type, 'Set', 'ReadonlySet')) return checker.getTypeArguments(type as ts.TypeReference)[0];
  return (
    propertyTypeOf(checker, propertyTypeOf(checker, type, COLLECTION_MARKER), 'value') ?? type?.getNumberIndexType()
  );
}

export function isPrimitive(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (intrinsicOf(checker, type) ?? 'object') !== 'object';
}

export function isIterable(type: ts.Type): boolean {
  return type.getProperties().some(({ escapedName }) => String(escapedName).startsWith('__@iterator'));
}

/** Whether the type is one of the named interfaces of the standard library. */
export function isBuiltIn(type: ts.Type, ...names: string[]): boolean {
  const symbol = type.getSymbol();
  if (!symbol || !names.includes(symbol.name)) return false;
  return (symbol.declarations ?? []).some((node) => /(^|\/)lib\.[\w.]*d\.ts$/.test(node.getSourceFile().fileName));
}
