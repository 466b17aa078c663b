import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import type { Compilation, Document } from '../../workspace/workspace';

/** Past this many types a file is taken to have changed, as generic types can unfold without end. */
const MOST_TYPES = 2000;

/** Whether files that do not import this one can see its types. */
export function declaresGlobals(file: ts.SourceFile): boolean {
  const isScript = !ts.isExternalModule(file) && !/\brequire\(|\bexports\b/.test(file.text);
  return isScript || file.statements.some(isAugmentation);
}

function isAugmentation(statement: ts.Statement): boolean {
  return ts.isModuleDeclaration(statement) && (ts.isStringLiteral(statement.name) || statement.name.text === 'global');
}

/**
 * A type as text that does not depend on the order of its unions, which is that in which a checker happened to meet
 * their members. So the words of a type with parts are sorted; what each part is shows when the type is opened.
 */
function printInAnyOrder(checker: ts.TypeChecker, type: ts.Type): string {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return type.flags & ts.TypeFlags.StructuredType
    ? text
        .match(/[\w$]+|\S/g)!
        .sort()
        .join(' ')
    : text;
}

function sortedBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return items.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

/** Whether a type may stand for others that are not among its parts, as a conditional type does. */
function hidesParts(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.flags & ts.TypeFlags.Instantiable) return !(type.flags & ts.TypeFlags.TypeParameter);
  const isMapped = type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
  return !!isMapped && type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0;
}

/** The types that other files can reach from a file. */
export interface VisibleTypes {
  /** To compare with that of another compilation. */
  readonly text: string | symbol;
  /** The paths of the files that declare the classes, interfaces and modules which the text only names. */
  readonly namedFrom: ReadonlySet<string>;
  /** Whether the text and those files account for all that can be reached. */
  readonly isComplete: boolean;
}

/**
 * A class or an interface prints as its name, so those of this file are opened, wherever they are declared: an
 * exported function may give a local class.
 */
export function visibleTypesOf(compilation: Compilation, document: Document): VisibleTypes {
  const { checker } = compilation;
  const file = compilation.sourceFile(document);
  const namedFrom = new Set<string>();
  if (declaresGlobals(file)) return { text: file.text, namedFrom, isComplete: false };

  const texts = new Map<ts.Type, string>();
  const textOf = (type: ts.Type): string => getOrCreate(texts, type, () => printInAnyOrder(checker, type));
  const typesOf = (symbol: ts.Symbol): ts.Type[] => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return [
      ...(target.flags & ts.SymbolFlags.Value ? [checker.getTypeOfSymbol(target)] : []),
      ...(target.flags & ts.SymbolFlags.Type ? declaredTypesOf(target) : []),
      ...(target.flags & ts.SymbolFlags.Module && isOwn(target)
        ? checker.getExportsOfModule(target).flatMap(typesOf)
        : []),
    ];
  };
  const declaredTypesOf = (symbol: ts.Symbol): ts.Type[] => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // The parameters of a generic type may have defaults and constraints.
    return [type, ...(type.aliasTypeArguments ?? (type as ts.InterfaceType).typeParameters ?? [])];
  };
  const isOwn = (symbol: ts.Symbol | undefined): boolean =>
    symbol?.declarations?.some((each) => each.getSourceFile() === file && each !== file) ?? false;
  const partsOfSignature = (signature: ts.Signature): ts.Type[] => [
    ...(signature.typeParameters ?? []),
    ...[signature.thisParameter ?? [], signature.parameters].flat().flatMap(typesOf),
    checker.getTypePredicateOfSignature(signature)?.type ?? signature.getReturnType(),
  ];
  const partsOf = (type: ts.Type): readonly ts.Type[] => {
    if (type.isUnion()) return sortedBy(type.types, textOf);
    if (type.isIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.TypeParameter) return [type.getConstraint() ?? type, type.getDefault() ?? type];
    if (!(type.flags & ts.TypeFlags.Object)) return type.aliasTypeArguments ?? [];
    const { target, objectFlags } = type as ts.TypeReference;
    if (objectFlags & ts.ObjectFlags.Reference && target !== type)
      return [target, ...checker.getTypeArguments(type as ts.TypeReference)];
    const isNamed =
      objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Tuple) ||
      (type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Module);
    if (isNamed) for (const each of type.getSymbol()?.declarations ?? []) namedFrom.add(each.getSourceFile().fileName);
    if (isNamed && !isOwn(type.getSymbol())) return [];
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const isPrivate = ({ valueDeclaration }: ts.Symbol): boolean =>
      !!valueDeclaration && (ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private) !== 0;
    return [
      // A mapped type has its properties in the order of a union.
      ...sortedBy(type.getProperties(), ({ name }) => name)
        .filter((each) => !isPrivate(each))
        .flatMap(typesOf),
      ...signatures.flatMap(partsOfSignature),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ];
  };

  const module = (file as { symbol?: ts.Symbol }).symbol;
  const exported = module ? [...(module.exports?.values() ?? [])].flatMap(typesOf) : [];
  const printed = exported.map((type) => [type]);
  const reached = new Set(exported);
  for (const type of reached) {
    if (reached.size > MOST_TYPES) return { text: Symbol('too many types'), namedFrom, isComplete: false };
    const parts = partsOf(type);
    printed.push([...parts]);
    for (const part of parts) reached.add(part);
  }
  // Types that only name others, such as a conditional one, are not opened above.
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration).map((each) => each.getText());
  const exportsAllOfAnother = module?.exports?.has(ts.InternalSymbolName.ExportStar) ?? false;
  return {
    text: [...aliases, ...printed.map((types) => types.map(textOf).join())].join('\n'),
    namedFrom,
    isComplete: !exportsAllOfAnother && ![...reached].some((type) => hidesParts(checker, type)),
  };
}
