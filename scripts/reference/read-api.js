import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ENTRY = fileURLToPath(new URL('../../src/index.ts', import.meta.url));

function hoverOf(symbol, checker) {
  const text = (parts) => ts.displayPartsToString(parts).trim();
  const declarations = symbol.declarations ?? [];
  const examples = symbol.getJsDocTags(checker).filter(({ name }) => name === 'example');
  const callables = declarations.filter((each) => ts.isFunctionLike(each) && !ts.isAccessor(each));
  // The last of several declarations is the implementation, which users do not see.
  const overloads = callables.length > 1 ? callables.filter(({ body }) => !body) : callables;
  const signatures = overloads.map(({ parameters }) =>
    parameters
      .filter(({ name }) => name.getText() !== 'this')
      .map(
        ({ name, dotDotDotToken, questionToken, initializer }) =>
          `${dotDotDotToken ? '...' : ''}${name.getText().replace(/^_/, '')}${questionToken || initializer ? '?' : ''}`,
      )
      .join(', '),
  );
  return {
    text: text(symbol.getDocumentationComment(checker)),
    examples: [...new Set(examples.map((tag) => text(tag.text)))],
    signatures: [...new Set(signatures)].filter(
      (each, _, all) =>
        !all.some(
          (other) =>
            other !== each &&
            other.startsWith(each) &&
            other
              .slice(each.length)
              .split(', ')
              .slice(each ? 1 : 0)
              .every((rest) => rest.endsWith('?')),
        ),
    ),
  };
}

function overriddenBy({ name, declarations }, checker) {
  const member = declarations.find((each) => ts.isClassElement(each));
  if (!member || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) return undefined;
  return checker.getTypeAtLocation(member.parent).getBaseTypes()?.[0]?.getProperty(name);
}

/** The public members that a type declares, less those it inherits from another export. */
function membersOf(type, isOwn, checker) {
  const isPublic = (symbol) => {
    const [declaration] = symbol.declarations ?? [];
    const isHidden =
      declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    return (
      declaration && !isHidden && /^[A-Za-z]/.test(symbol.name) && symbol.name !== 'name' && isOwn(declaration.parent)
    );
  };
  return checker
    .getPropertiesOfType(type)
    .filter(isPublic)
    .map((symbol) => {
      // An override's own overloads only narrow the types.
      const { signatures } = hoverOf(overriddenBy(symbol, checker) ?? symbol, checker);
      return { name: symbol.name, ...hoverOf(symbol, checker), signatures };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** Each value that the runtime exports, with its other names, its hover text and that of its members. */
export function readApi() {
  const program = ts.createProgram([ENTRY], {
    target: ts.ScriptTarget.ES2023,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const names = new Map();
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))) {
    const symbol = checker.getAliasedSymbol(exported);
    const isValue =
      symbol.flags & ts.SymbolFlags.Value && !exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    if (isValue) names.set(symbol, [...(names.get(symbol) ?? []), exported.name]);
  }
  const classOf = (symbol) => checker.getTypeOfSymbol(symbol).getSymbol();
  const exportedClasses = [...names.keys()].map(classOf);
  return [...names].map(([symbol, [name, ...aliases]]) => {
    const type = checker.getTypeOfSymbol(symbol);
    const isOwn = (owner) =>
      !program.isSourceFileDefaultLibrary(owner.getSourceFile()) &&
      (owner.symbol === classOf(symbol) || !exportedClasses.includes(owner.symbol));
    const prototype = type.getProperty('prototype');
    return {
      name,
      aliases,
      ...hoverOf(symbol, checker),
      statics: membersOf(type, isOwn, checker),
      members: prototype ? membersOf(checker.getTypeOfSymbol(prototype), isOwn, checker) : [],
    };
  });
}
