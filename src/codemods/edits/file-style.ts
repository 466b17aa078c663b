import { ts } from 'ts-morph';
import { hasModifier } from '../analysis/walk/scope';
import { descend, pauses } from '../support/syntax';
import { templateAround, templateOf, type TemplateFile } from '../workspace/components/template-file';
import type { Document } from '../workspace/workspace';
import { findLoads, type Load } from './loads';

/** Whether an identifier declares or refers to a variable or a type, and is not the name of a member. */
export function isBindingOrReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name !== node;
  if (ts.isQualifiedName(parent)) return parent.right !== node;
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) return parent.propertyName !== node;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  const isMember =
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isJsxAttribute(parent);
  return !isMember || parent.name !== node;
}

/** Whether a statement makes its file an ES module. */
export function isModuleSyntax(statement: ts.Statement): boolean {
  return (
    ts.isImportDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement) ||
    hasModifier(statement, ts.SyntaxKind.ExportKeyword)
  );
}

/** How a file is written, and which names stand in it. */
export class FileStyle {
  readonly loads: readonly Load[];
  readonly eol: string;
  readonly quote: string;
  readonly semicolon: string;
  readonly template: TemplateFile | undefined;

  constructor(
    readonly document: Document,
    readonly file: ts.SourceFile,
  ) {
    this.loads = findLoads(file);
    this.template = templateOf(file);
    this.eol = /\r\n|\n|\r/.exec(file.text)?.[0] ?? '\n';
    const model = this.loads.find(({ library }) => library) ?? this.loads[0];
    this.quote = model?.specifier.getText().startsWith('"') ? '"' : "'";
    const statement = model?.statement ?? file.statements[0];
    this.semicolon = !statement || statement.getText().endsWith(';') ? ';' : '';
  }

  /** Whether it is an ES module even with no import or export. */
  get isAlwaysModule(): boolean {
    const { path, isInModulePackage = false } = this.document;
    return /\.(m[jt]s|vue|svelte)$/.test(path) || (isInModulePackage && /\.jsx?$/.test(path));
  }

  /** How the file can load a module. A classic script cannot. */
  get moduleSystem(): 'esm' | 'commonjs' | 'none' {
    const { file, document } = this;
    if (file.statements.some(isModuleSyntax) || /\.(m[jt]s|vue|svelte)$/.test(document.path)) return 'esm';
    if (/\.c[jt]s$/.test(document.path) || /\brequire\(|\bexports\b/.test(file.text)) return 'commonjs';
    if (this.isAlwaysModule || pauses(file)) return 'esm';
    // Only Node or a bundler can import a package by its name.
    return this.loads.some(({ library }) => library) ? 'commonjs' : 'none';
  }

  /** Whether the code at a node can use a name that is imported for it. */
  canImportAt(node: ts.Node): boolean {
    const template = templateAround(node);
    return template ? template.seesScript && this.file.statements.length > 0 : this.moduleSystem !== 'none';
  }

  string(text: string): string {
    return this.quote + text + this.quote;
  }

  arrow(parameter: string, body: string): string {
    const bare = this.document.text.match(/[(,]\s*[a-z_$][\w$]* =>/gi)?.length ?? 0;
    const enclosed = this.document.text.match(/\([a-z_$][\w$]*\) =>/gi)?.length ?? 0;
    return `${bare > enclosed ? parameter : `(${parameter})`} => ${body}`;
  }

  /** Every declaration and use of a name, whatever its scope, with those in a template that sees the script. */
  identifiers(name: string): ts.Identifier[] {
    const found: ts.Identifier[] = [];
    if (!this.document.text.includes(name)) return found;
    for (const root of [this.file, ...(this.template?.seesScript ? [this.template.root] : [])]) {
      descend(root, (node) => {
        if (ts.isIdentifier(node) && node.text === name && isBindingOrReference(node)) found.push(node);
      });
    }
    return found;
  }
}

export function declares(node: ts.Identifier): boolean {
  const { parent } = node;
  return (
    !ts.isShorthandPropertyAssignment(parent) &&
    !ts.isExportSpecifier(parent) &&
    (parent as ts.NamedDeclaration).name === node
  );
}
