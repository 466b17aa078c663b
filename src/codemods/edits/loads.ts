import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../catalog';
import { isCollectJs } from '../analysis/models/natives';
import { descend, unwrap } from '../support/syntax';

export type SourceLibrary = 'list-collection' | 'collect.js';

export interface Binding {
  readonly local: ts.Identifier;
  /** The export's name; undefined for a default or the whole module. */
  readonly imported?: string;
  /** The element of the braces, if it stands in braces. */
  readonly element?: ts.ImportSpecifier | ts.BindingElement;
  readonly typeOnly: boolean;
}

/** A place that loads a module and gives names to it, or to its exports. */
export interface Load {
  /** An import declaration, `const … = require(…)`, `const … = await import(…)`, or `import(…).then((…) => …)`. */
  readonly form: 'import' | 'require' | 'await' | 'then';
  readonly node: ts.ImportDeclaration | ts.ImportEqualsDeclaration | ts.VariableDeclaration | ts.ParameterDeclaration;
  readonly statement: ts.Statement;
  readonly specifier: ts.StringLiteralLike;
  readonly library?: SourceLibrary;
  readonly bindings: readonly Binding[];
  readonly braces?: ts.NamedImports | ts.ObjectBindingPattern;
}

function libraryOf({ text }: ts.StringLiteralLike): SourceLibrary | undefined {
  return isCollectJs(text) ? 'collect.js' : text === PACKAGE_NAME ? text : undefined;
}

function fromImport(node: ts.ImportDeclaration, specifier: ts.StringLiteralLike): Load {
  const { name, namedBindings, isTypeOnly: typeOnly = false } = node.importClause ?? {};
  const braces = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings : undefined;
  const whole = [name, namedBindings && ts.isNamespaceImport(namedBindings) ? namedBindings.name : undefined];
  const bindings: Binding[] = [
    ...whole.flatMap((local) => (local ? [{ local, typeOnly }] : [])),
    ...(braces?.elements ?? []).map((element) => ({
      local: element.name,
      imported: (element.propertyName ?? element.name).text,
      element,
      typeOnly: typeOnly || element.isTypeOnly,
    })),
  ];
  return { form: 'import', node, statement: node, specifier, library: libraryOf(specifier), bindings, braces };
}

/** The specifier of a call of `require` or `import`. */
function specifierIn(node: ts.Node, callee: 'require' | 'import'): ts.StringLiteralLike | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const {
    expression,
    arguments: [specifier],
  } = node;
  const isCallee =
    callee === 'import'
      ? expression.kind === ts.SyntaxKind.ImportKeyword
      : ts.isIdentifier(expression) && expression.text === callee;
  return isCallee && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** The names that a variable or a parameter gives to a module, or to its export `member`. */
function bindingsIn(name: ts.BindingName, member?: string): Pick<Load, 'bindings' | 'braces'> | undefined {
  if (ts.isIdentifier(name)) return { bindings: [{ local: name, imported: member, typeOnly: false }] };
  if (member || !ts.isObjectBindingPattern(name)) return undefined;
  const isPlain = (element: ts.BindingElement): boolean =>
    ts.isIdentifier(element.name) && !element.dotDotDotToken && !element.initializer;
  if (!name.elements.every(isPlain)) return undefined;
  const bindings = name.elements.map((element) => ({
    local: element.name as ts.Identifier,
    imported: (element.propertyName ?? element.name).getText(),
    element,
    typeOnly: false,
  }));
  return { bindings, braces: name };
}

function fromDeclarator(node: ts.VariableDeclaration): Load | undefined {
  const { initializer, name } = node;
  const statement = node.parent.parent;
  if (!initializer || !ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const member = ts.isPropertyAccessExpression(initializer) ? initializer : undefined;
  const module = unwrap(member?.expression ?? initializer);
  const isAwaited = ts.isAwaitExpression(module);
  const specifier = isAwaited ? specifierIn(module.expression, 'import') : specifierIn(module, 'require');
  const names = specifier && bindingsIn(name, member?.name.text);
  return (
    names && {
      form: isAwaited ? 'await' : 'require',
      node,
      statement,
      specifier,
      library: libraryOf(specifier),
      ...names,
    }
  );
}

function fromCallback(node: ts.ParameterDeclaration): Load | undefined {
  const callback = node.parent;
  const call = callback.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== (callback as ts.Node) || callback.parameters.length > 1)
    return undefined;
  if (!ts.isPropertyAccessExpression(call.expression) || call.expression.name.text !== 'then') return undefined;
  const specifier = specifierIn(call.expression.expression, 'import');
  const library = specifier && libraryOf(specifier);
  const names = library && bindingsIn(node.name);
  return (
    names && {
      form: 'then',
      node,
      statement: ts.findAncestor(call, ts.isStatement)!,
      specifier: specifier!,
      library,
      ...names,
    }
  );
}

/** A file's imports and requires, in order. */
export function findLoads(file: ts.SourceFile): Load[] {
  const loads: (Load | undefined)[] = [];
  descend(file, (node) => {
    if (ts.isImportDeclaration(node) && ts.isStringLiteralLike(node.moduleSpecifier))
      loads.push(fromImport(node, node.moduleSpecifier));
    else if (ts.isVariableDeclaration(node)) loads.push(fromDeclarator(node));
    else if (ts.isParameter(node)) loads.push(fromCallback(node));
    else if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
      const specifier = node.moduleReference.expression as ts.StringLiteralLike;
      const bindings = [{ local: node.name, typeOnly: node.isTypeOnly }];
      loads.push({ form: 'import', node, statement: node, specifier, library: libraryOf(specifier), bindings });
    }
  });
  return loads.filter((load) => load !== undefined).sort((a, b) => a.node.pos - b.node.pos);
}
