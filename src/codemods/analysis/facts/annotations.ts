import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../../catalog';
import { getOrCreate } from '../../support/maps';
import { descend } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import type { Library } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import type { Value } from '../flow/values';
import { isCollectJs } from '../models/natives';

/** A place where a type names a `Collection` class, with the values that it describes. */
export interface Annotation {
  readonly node: ts.TypeReferenceNode | ts.ImportTypeNode;
  readonly library: Library;
  readonly values: Set<Value>;
}

const WORD = /[A-Za-z_$][\w$]*/g;

function libraryOf(specifier: string | undefined): Library | undefined {
  if (specifier === undefined) return undefined;
  return isCollectJs(specifier) ? 'collect.js' : specifier === PACKAGE_NAME ? 'collection' : undefined;
}

const lastName = (name: ts.EntityName): ts.Identifier => (ts.isIdentifier(name) ? name : name.right);

/** Walks each annotation beside the values that it describes, through generics, interfaces and aliases. */
export class Annotations {
  private readonly found = new Map<ts.Node, Annotation>();
  private readonly visited = new Map<ts.Node, Set<Value>>();
  /** The names of types that hold a `Collection` at any depth. Others need no look. */
  private readonly names = new Set(['Collection']);

  constructor(
    private readonly flow: Flow,
    private readonly checker: ts.TypeChecker,
  ) {}

  find(files: readonly ts.SourceFile[]): Annotation[] {
    this.findNames(files);
    for (const { type, cell } of this.flow.annotated) if (this.mentions(type)) this.match(type, cell.values);
    // A type argument describes what the call gives, or holds: `useState<Collection<Row>>(…)`.
    for (const { type, cell } of this.flow.typeArguments)
      if (this.mentions(type)) this.match(type, this.within([cell]));
    return [...this.found.values()];
  }

  private mentions(node: ts.Node): boolean {
    const text = node.getSourceFile().text.slice(node.pos, node.end);
    return text.match(WORD)?.some((word) => this.names.has(word)) ?? false;
  }

  private findNames(files: readonly ts.SourceFile[]): void {
    const usedBy = new Map<string, string[]>();
    const note = (name: string, text: string): void => {
      for (const word of new Set(text.match(WORD))) getOrCreate(usedBy, word, () => []).push(name);
    };
    for (const file of files) {
      descend(file, (node) => {
        if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
          note(node.name.text, node.getText(file));
        else if ((ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) && node.propertyName)
          note(node.name.text, node.propertyName.text);
        else return !ts.isExpression(node) && !ts.isTypeNode(node);
        return false;
      });
      for (const [text, name] of file.text.matchAll(/@typedef\s*\{.*\}\s*([\w$]+)[^]*?\*\//g)) note(name, text);
    }
    for (const name of this.names) for (const user of usedBy.get(name) ?? []) this.names.add(user);
  }

  /** The library whose `Collection` a type names, through any imports and re-exports. */
  private libraryNamedBy(node: ts.TypeReferenceNode | ts.ImportTypeNode): Library | undefined {
    if (ts.isImportTypeNode(node)) {
      const isCollection = node.qualifier && lastName(node.qualifier).text === 'Collection';
      const { argument } = node;
      return isCollection && ts.isLiteralTypeNode(argument) && ts.isStringLiteral(argument.literal)
        ? libraryOf(argument.literal.text)
        : undefined;
    }
    const { typeName } = node;
    if (!ts.isIdentifier(typeName) && typeName.right.text !== 'Collection') return undefined;
    let symbol = this.checker.getSymbolAtLocation(ts.isIdentifier(typeName) ? typeName : typeName.left);
    for (let steps = 0; symbol && symbol.flags & ts.SymbolFlags.Alias && steps < 20; steps++) {
      const [declaration] = symbol.declarations ?? [];
      const library = declaration && libraryOf(specifierOf(declaration));
      const imported =
        declaration && ((declaration as ts.ImportSpecifier).propertyName ?? (declaration as ts.ImportSpecifier).name);
      if (library) return !ts.isIdentifier(typeName) || imported?.getText() === 'Collection' ? library : undefined;
      symbol = this.checker.getImmediateAliasedSymbol(symbol);
    }
    return undefined;
  }

  private valuesOf(values: readonly Value[], step: (value: Value) => Cell | undefined): Value[] {
    const cells = values.map(step);
    this.flow.graph.solve();
    return [...new Set(cells.flatMap((cell) => cell?.values ?? []))];
  }

  private contentsOf(values: readonly Value[]): Value[] {
    return this.valuesOf(values, (value) => {
      if (value.kind === 'collection') return value.items;
      return value.kind === 'object'
        ? (value.routine?.parameters[0] ?? this.flow.heap.anyField(value))
        : value.kind === 'unknown'
          ? this.flow.unknown
          : undefined;
    });
  }

  private within(cells: readonly Cell[]): Value[] {
    const values = cells.flatMap((cell) => cell.values);
    return [...values, ...this.contentsOf(values)];
  }

  private match(node: ts.Node | undefined, all: readonly Value[]): void {
    if (!node || !this.mentions(node)) return;
    const seen = getOrCreate(this.visited, node, () => new Set());
    const values = all.filter((value) => !seen.has(value));
    if (values.length === 0) return;
    for (const value of values) seen.add(value);

    if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) this.matchReference(node, values);
    else if (ts.isExpressionWithTypeArguments(node)) this.matchDeclarations(node.expression, values);
    else if (ts.isArrayTypeNode(node)) this.match(node.elementType, this.contentsOf(values));
    else if (ts.isTupleTypeNode(node)) {
      node.elements.forEach((element, index) =>
        this.match(
          element,
          this.valuesOf(values, (value) => this.flow.heap.lookup(value, String(index))),
        ),
      );
    } else if (ts.isIndexSignatureDeclaration(node) || ts.isMappedTypeNode(node))
      this.match(node.type, this.contentsOf(values));
    else if (ts.isPropertySignature(node) || ts.isMethodSignature(node) || ts.isJSDocPropertyLikeTag(node)) {
      const name = node.name.getText().replace(/^['"]|['"]$/g, '');
      const fields = this.valuesOf(values, (value) =>
        value.kind === 'collection' ? undefined : this.flow.heap.lookup(value, name),
      );
      if (ts.isMethodSignature(node)) this.matchSignature(node, fields);
      else this.match(ts.isPropertySignature(node) ? node.type : node.typeExpression, fields);
    } else if (ts.isFunctionTypeNode(node)) this.matchSignature(node, values);
    else if (ts.isJSDocTypeLiteral(node)) for (const tag of node.jsDocPropertyTags ?? []) this.match(tag, values);
    else ts.forEachChild(node, (child) => this.match(child, values));
  }

  private matchSignature(node: ts.SignatureDeclarationBase, functions: readonly Value[]): void {
    const routineOf = (value: Value) => (value.kind === 'object' ? value.routine : undefined);
    this.match(
      node.type,
      this.valuesOf(functions, (value) => routineOf(value)?.returned),
    );
    node.parameters.forEach(({ type }, index) =>
      this.match(
        type,
        this.valuesOf(functions, (value) => routineOf(value)?.parameters[index]),
      ),
    );
  }

  private matchReference(node: ts.TypeReferenceNode | ts.ImportTypeNode, values: readonly Value[]): void {
    const library = this.libraryNamedBy(node);
    if (library) {
      const annotation = getOrCreate(this.found, node, () => ({ node, library, values: new Set<Value>() }));
      for (const value of values) annotation.values.add(value);
    } else if (ts.isTypeReferenceNode(node)) this.matchDeclarations(node.typeName, values);
    const keepsValues =
      ts.isTypeReferenceNode(node) &&
      /^(Readonly|Partial|Required|NonNullable|Omit|Pick)$/.test(node.typeName.getText());
    for (const argument of node.typeArguments ?? [])
      this.match(argument, keepsValues ? values : this.contentsOf(values));
  }

  private matchDeclarations(name: ts.Node, values: readonly Value[]): void {
    const symbol = this.checker.getSymbolAtLocation(name);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      if (declaration.getSourceFile().fileName.includes('/node_modules/')) continue;
      if (ts.isTypeAliasDeclaration(declaration)) this.match(declaration.type, values);
      else if (ts.isJSDocTypedefTag(declaration)) this.match(declaration.typeExpression, values);
      else if (ts.isInterfaceDeclaration(declaration)) {
        for (const part of [...(declaration.heritageClauses ?? []), ...declaration.members]) this.match(part, values);
      }
    }
  }
}

/** The module that an import, re-export or require takes a name from. */
export function specifierOf(declaration: ts.Node): string | undefined {
  const holder = ts.findAncestor(
    declaration,
    (node) => ts.isStatement(node) || ts.isVariableDeclaration(node) || ts.isJSDocImportTag(node),
  );
  let specifier: ts.Node | undefined;
  if (holder && ts.isVariableDeclaration(holder)) {
    const call = holder.initializer && ts.isCallExpression(holder.initializer) ? holder.initializer : undefined;
    specifier = call?.expression.getText() === 'require' ? call.arguments[0] : undefined;
  } else specifier = (holder as ts.ImportDeclaration | undefined)?.moduleSpecifier;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}
