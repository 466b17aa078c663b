import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../../catalog';
import { isCollectJs } from '../../analysis/models/natives';
import type { TextEdit } from '../../edits/apply-edits';
import type { Compilation, Document } from '../../workspace/workspace';

/** This package's export for each of collect.js's. */
const COUNTERPARTS = new Map([
  ['Collection', 'Collection'],
  ['collect', 'collect'],
  ['default', 'collect'],
]);

export type ExportFrom = ts.ExportDeclaration & { readonly moduleSpecifier: ts.StringLiteral };

/** An `export … from 'collect.js'`. */
export interface ReExport {
  readonly document: Document;
  readonly node: ExportFrom;
  /** The names that importers get from it. */
  readonly names: readonly string[];
  /** The edits that make it export this package's counterparts under those names. */
  readonly edits: readonly TextEdit[];
}

export function isExportFrom(node: ts.Node): node is ExportFrom {
  return ts.isExportDeclaration(node) && node.moduleSpecifier !== undefined && ts.isStringLiteral(node.moduleSpecifier);
}

export const originalName = ({ propertyName, name }: ts.ExportSpecifier): string => (propertyName ?? name).text;

const replacing = (node: ts.Node, text: string): TextEdit => ({ start: node.getStart(), end: node.end, text });

function ofStar(node: ExportFrom, { checker }: Compilation): Pick<ReExport, 'names' | 'edits'> {
  // A star passes on neither the default nor a name that the file exports itself.
  const own = checker.getSymbolAtLocation(node.getSourceFile())?.exports;
  const names = [...new Set(COUNTERPARTS.values())].filter((name) => !own?.has(ts.escapeLeadingUnderscores(name)));
  const star = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.AsteriskToken)!;
  return { names, edits: [replacing(star, `{ ${names.join(', ')} }`)] };
}

function ofBraces({ elements }: ts.NamedExports): Pick<ReExport, 'names' | 'edits'> | undefined {
  if (!elements.every((element) => COUNTERPARTS.has(originalName(element)))) return undefined;
  const edits = elements.map((element) => {
    const [ours, exported] = [COUNTERPARTS.get(originalName(element))!, element.name.getText()];
    return replacing(
      element,
      (element.isTypeOnly ? 'type ' : '') + (ours === exported ? ours : `${ours} as ${exported}`),
    );
  });
  return { names: elements.map(({ name }) => name.text), edits };
}

/** A file's re-exports of collect.js that have a counterpart. `export * as name` has none, as it holds the default. */
export function findReExports(document: Document, compilation: Compilation): ReExport[] {
  return compilation
    .sourceFile(document)
    .statements.filter(isExportFrom)
    .filter(({ moduleSpecifier }) => isCollectJs(moduleSpecifier.text))
    .flatMap((node) => {
      const { exportClause: clause, moduleSpecifier } = node;
      const found = !clause ? ofStar(node, compilation) : ts.isNamedExports(clause) && ofBraces(clause);
      if (!found) return [];
      const specifier = { start: moduleSpecifier.getStart() + 1, end: moduleSpecifier.end - 1, text: PACKAGE_NAME };
      return [{ document, node, names: found.names, edits: [...found.edits, specifier] }];
    });
}
