import { ts } from 'ts-morph';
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
 * The types that other files can reach from a document, as text to compare. A class or an interface prints as its
 * name, so those of this file are opened, wherever they are declared: an exported function may give a local class.
 */
export function visibleTypesOf(compilation: Compilation, document: Document): string | symbol {
  const { checker } = compilation;
  const file = compilation.sourceFile(document);
  if (declaresGlobals(file)) return file.text;

  const typesOf = (symbol: ts.Symbol): ts.Type[] => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return [
      ...(target.flags & ts.SymbolFlags.Value ? [checker.getTypeOfSymbol(target)] : []),
      ...(target.flags & ts.SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(target)] : []),
      ...(target.flags & ts.SymbolFlags.Module && isOwn(target)
        ? checker.getExportsOfModule(target).flatMap(typesOf)
        : []),
    ];
  };
  const isOwn = (symbol: ts.Symbol | undefined): boolean =>
    symbol?.declarations?.some((each) => each.getSourceFile() === file && each !== file) ?? false;
  const partsOf = (type: ts.Type): readonly ts.Type[] => {
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.TypeParameter) return [type.getConstraint() ?? type];
    if (!(type.flags & ts.TypeFlags.Object)) return type.aliasTypeArguments ?? [];
    const { target, objectFlags } = type as ts.TypeReference;
    if (objectFlags & ts.ObjectFlags.Reference && target !== type)
      return [target, ...checker.getTypeArguments(type as ts.TypeReference)];
    const isNamed =
      objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Tuple) ||
      (type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Module);
    if (isNamed && !isOwn(type.getSymbol())) return [];
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const isPrivate = ({ valueDeclaration }: ts.Symbol): boolean =>
      !!valueDeclaration && (ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private) !== 0;
    return [
      ...type
        .getProperties()
        .filter((each) => !isPrivate(each))
        .flatMap(typesOf),
      ...signatures.flatMap((each) => [...each.parameters.flatMap(typesOf), each.getReturnType()]),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ];
  };

  const module = (file as { symbol?: ts.Symbol }).symbol;
  const exported = module ? [...(module.exports?.values() ?? [])].flatMap(typesOf) : [];
  const printed = exported.map((type) => [type]);
  const reached = new Set(exported);
  for (const type of reached) {
    if (reached.size > MOST_TYPES) return Symbol('too many types');
    const parts = partsOf(type);
    printed.push([...parts]);
    for (const part of parts) reached.add(part);
  }
  // Types that only name others, such as a conditional one, are not opened above.
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration).map((each) => each.getText());
  return [...aliases, ...printed.map((types) => types.map((type) => checker.typeToString(type)).join())].join('\n');
}
