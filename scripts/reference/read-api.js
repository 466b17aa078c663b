import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ENTRY = fileURLToPath(new URL('../../src/index.ts', import.meta.url));

/** The class that holds what the collections share is not exported, so one export's page describes its methods. */
const SHARED_BASE = 'Enumerable';
export const SHARED_PAGE = 'Collection';

/** An overload that is there for the compiler's sake, or that a list refuses, has a `this` that nothing fits. */
const isCallable = ({ parameters = [] }) => !/^this: (never|Blocked)$/.test(parameters[0]?.getText());

/** The parameters of an overload, less a key that can only be left out. */
function signatureOf({ parameters }) {
  return parameters
    .filter(({ name, type }) => name.getText() !== 'this' && `${name.getText()}: ${type?.getText()}` !== 'key: Nothing')
    .map(({ name, dotDotDotToken, questionToken, initializer }) => {
      return `${dotDotDotToken ? '...' : ''}${name.getText().replace(/^_/, '')}${questionToken || initializer ? '?' : ''}`;
    });
}

/** Whether `wider` is `signature` with further optional parameters, or with its last one made optional. */
function covers(wider, signature) {
  const isKept = (name, i) => wider[i] === name || wider[i] === `${name}?`;
  const isWider = wider.join() !== signature.join();
  return isWider && signature.every(isKept) && wider.slice(signature.length).every((name) => name.endsWith('?'));
}

function signaturesOf(declarations) {
  const callables = declarations.filter((each) => ts.isFunctionLike(each) && !ts.isAccessor(each));
  // The last of several declarations is the implementation, which users do not see.
  const overloads = callables.length > 1 ? callables.filter(({ body }) => !body) : callables;
  const all = overloads.filter(isCallable).map(signatureOf);
  return [...new Set(all.filter((each) => !all.some((other) => covers(other, each))).map((each) => each.join(', ')))];
}

function hoverOf(symbol, checker) {
  const text = (parts) => ts.displayPartsToString(parts).trim();
  const declarations = symbol.declarations ?? [];
  // A method is described by its first overload. Any text on a later one is about that overload alone.
  const method = declarations
    .filter((each) => ts.isMethodSignature(each) || ts.isMethodDeclaration(each))
    .find(isCallable);
  const described = method ? checker.getSignatureFromDeclaration(method) : symbol;
  const examples = described.getJsDocTags(checker).filter(({ name }) => name === 'example');
  return {
    text: text(described.getDocumentationComment(checker)),
    examples: [...new Set(examples.map((tag) => text(tag.text)))],
    signatures: signaturesOf(declarations),
  };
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
    .map((symbol) => ({ name: symbol.name, ...hoverOf(symbol, checker) }))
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
    const isShared = (owner) => owner.symbol.name === SHARED_BASE && name !== SHARED_PAGE;
    const isOwn = (owner) =>
      !program.isSourceFileDefaultLibrary(owner.getSourceFile()) &&
      !isShared(owner) &&
      (owner.symbol === classOf(symbol) || !exportedClasses.includes(owner.symbol));
    const prototype = type.getProperty('prototype');
    const instanceMembers = (belongs) =>
      prototype ? membersOf(checker.getTypeOfSymbol(prototype), belongs, checker) : [];
    return {
      name,
      aliases,
      ...hoverOf(symbol, checker),
      statics: membersOf(type, isOwn, checker),
      members: instanceMembers(isOwn),
      // A list has them from `Collection`, which its page says.
      shared: name === 'ListCollection' ? [] : instanceMembers(isShared).map((member) => member.name),
    };
  });
}
