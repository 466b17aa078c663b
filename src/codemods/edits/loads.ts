import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../catalog';
import { isCollectJs } from '../analysis/models/natives';
import { descend } from '../support/syntax';

export type SourceLibrary = 'list-collection' | 'collect.js';

export interface Binding {
  readonly local: ts.Identifier;
  /** The export's name; undefined for a default or the whole module. */
  readonly imported?: string;
  /** The element of the braces, if it stands in braces. */
  readonly element?: ts.ImportSpecifier | ts.BindingElement;
  readonly typeOnly: boolean;
}

/** An import declaration, or one declarator that calls `require`. */
export interface Load {
  readonly node: ts.ImportDeclaration | ts.ImportEqualsDeclaration | ts.VariableDeclaration;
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
  return { node, statement: node, specifier, library: libraryOf(specifier), bindings, braces };
}

function fromRequire(node: ts.VariableDeclaration): Load | undefined {
  const { initializer, name } = node;
  const member = initializer && ts.isPropertyAccessExpression(initializer) ? initializer : undefined;
  const call = member?.expression ?? initializer;
  if (!call || !ts.isCallExpression(call) || !ts.isIdentifier(call.expression) || call.expression.text !== 'require')
    return undefined;
  const [specifier] = call.arguments;
  const statement = node.parent.parent;
  if (!specifier || !ts.isStringLiteralLike(specifier) || !ts.isVariableStatement(statement) || statement.modifiers)
    return undefined;
  const load = { node, statement, specifier, library: libraryOf(specifier) };
  if (ts.isIdentifier(name))
    return { ...load, bindings: [{ local: name, imported: member?.name.text, typeOnly: false }] };
  if (member || !ts.isObjectBindingPattern(name)) return undefined;
  if (!name.elements.every((element) => ts.isIdentifier(element.name) && !element.dotDotDotToken)) return undefined;
  const bindings = name.elements.map((element) => ({
    local: element.name as ts.Identifier,
    imported: (element.propertyName ?? element.name).getText(),
    element,
    typeOnly: false,
  }));
  return { ...load, bindings, braces: name };
}

/** A file's imports and requires, in order. */
export function findLoads(file: ts.SourceFile): Load[] {
  const loads: (Load | undefined)[] = [];
  descend(file, (node) => {
    if (ts.isImportDeclaration(node) && ts.isStringLiteralLike(node.moduleSpecifier))
      loads.push(fromImport(node, node.moduleSpecifier));
    else if (ts.isVariableDeclaration(node)) loads.push(fromRequire(node));
    else if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
      const specifier = node.moduleReference.expression as ts.StringLiteralLike;
      const bindings = [{ local: node.name, typeOnly: node.isTypeOnly }];
      loads.push({ node, statement: node, specifier, library: libraryOf(specifier), bindings });
    }
  });
  return loads.filter((load) => load !== undefined).sort((a, b) => a.node.pos - b.node.pos);
}
