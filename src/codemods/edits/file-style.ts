import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../catalog';
import { hasModifier } from '../analysis/walk/scope';
import { isUsedInTemplate } from '../analysis/walk/walk-project';
import { getOrCreate } from '../support/maps';
import { descend } from '../support/syntax';
import type { Document } from '../workspace/workspace';
import { findLoads, type Load } from './loads';

export type ExportName = 'ListCollection' | 'Collection' | 'collect';

const FALLBACK_NAMES: Record<ExportName, string> = {
  ListCollection: 'List',
  Collection: 'KeyedCollection',
  collect: 'toCollection',
};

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

/** How a file is written, and which names are free in it. */
export class FileStyle {
  readonly loads: readonly Load[];
  readonly eol: string;
  readonly quote: string;
  readonly semicolon: string;
  private readonly names = new Map<ExportName, string>();

  constructor(
    readonly document: Document,
    readonly file: ts.SourceFile,
  ) {
    this.loads = findLoads(file);
    this.eol = /\r\n|\n|\r/.exec(file.text)?.[0] ?? '\n';
    const model = this.loads.find(({ library }) => library) ?? this.loads[0];
    this.quote = model?.specifier.getText().startsWith('"') ? '"' : "'";
    const statement = model?.statement ?? file.statements[0];
    this.semicolon = !statement || statement.getText().endsWith(';') ? ';' : '';
  }

  /** How the file can load a module. A classic script cannot. */
  get moduleSystem(): 'esm' | 'commonjs' | 'none' {
    const { path } = this.document;
    const isModuleSyntax = (each: ts.Statement): boolean =>
      ts.isImportDeclaration(each) ||
      ts.isExportDeclaration(each) ||
      ts.isExportAssignment(each) ||
      hasModifier(each, ts.SyntaxKind.ExportKeyword);
    if (this.file.statements.some(isModuleSyntax) || /\.(m[jt]s|vue|svelte)$/.test(path)) return 'esm';
    return path.endsWith('.cjs') || /\brequire\(|\bexports\b/.test(this.file.text) ? 'commonjs' : 'none';
  }

  string(text: string): string {
    return this.quote + text + this.quote;
  }

  arrow(parameter: string, body: string): string {
    const bare = this.file.text.match(/[(,]\s*[a-z_$][\w$]* =>/gi)?.length ?? 0;
    const enclosed = this.file.text.match(/\([a-z_$][\w$]*\) =>/gi)?.length ?? 0;
    return `${bare > enclosed ? parameter : `(${parameter})`} => ${body}`;
  }

  /** The name that an export has, or will have, in this file. */
  localName(name: ExportName): string {
    return getOrCreate(this.names, name, () => {
      const bindings = this.loads
        .filter(({ specifier }) => specifier.text === PACKAGE_NAME)
        .flatMap(({ bindings }) => bindings);
      const existing = bindings.filter(({ imported }) => imported === name);
      const reusable = existing.find(({ local }) =>
        this.identifiers(local.text).every(
          (each) => !declares(each) || existing.some((binding) => binding.local === each),
        ),
      );
      if (reusable) return reusable.local.text;
      for (let attempt = 0; ; attempt++) {
        const spelling = [name, FALLBACK_NAMES[name]][attempt] ?? `${name}${attempt}`;
        if (this.identifiers(spelling).length === 0 && !isUsedInTemplate(this.document, spelling)) return spelling;
      }
    });
  }

  /** Every declaration and use of a name, whatever its scope. */
  identifiers(name: string): ts.Identifier[] {
    const found: ts.Identifier[] = [];
    if (!this.file.text.includes(name)) return found;
    descend(this.file, (node) => {
      if (ts.isIdentifier(node) && node.text === name && isBindingOrReference(node)) found.push(node);
    });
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
