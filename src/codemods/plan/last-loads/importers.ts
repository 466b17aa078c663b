import { ts } from 'ts-morph';
import { findLoads } from '../../edits/loads';
import type { Document, Workspace } from '../../workspace/workspace';
import { isExportFrom, originalName, type ExportFrom, type ReExport } from './re-exports';

/** Matches the text, so that a type in a doc comment counts too. */
const SPECIFIER = /\b(?:from|import|require)[\s(]*['"`]([^'"`\n]+)['"`]/g;

/** The names under which `export … from` passes on some of a module's. Undefined if it passes on the whole module. */
function namesPassedOn({ exportClause }: ExportFrom, names: readonly string[]): string[] | undefined {
  if (!exportClause) return names.filter((name) => name !== 'default');
  if (!ts.isNamedExports(exportClause)) return undefined;
  return exportClause.elements.filter((each) => names.includes(originalName(each))).map(({ name }) => name.text);
}

/** Whether the load whose specifier ends at an offset may take one of the names. */
function mayTake(file: ts.SourceFile, specifierEnd: number, names: readonly string[]): boolean {
  const load = findLoads(file).find(({ specifier }) => specifier.end === specifierEnd);
  if (!load || load.bindings.some(({ imported }) => imported === undefined))
    return names.some((name) => name === 'default' || file.text.includes(name));
  return load.bindings.some(({ imported }) => names.includes(imported!));
}

/** The documents that hand on what a re-export gives, its own first. Undefined if the project may use it. */
export function documentsPassingOn(workspace: Workspace, reExport: ReExport): Document[] | undefined {
  const compilation = workspace.compile();
  const loads = workspace.documents.flatMap((importer) =>
    [...importer.text.matchAll(SPECIFIER)].map((match) => ({
      importer,
      target: workspace.resolve(match[1], importer),
      end: match.index + match[0].length,
    })),
  );
  const reached: Pick<ReExport, 'document' | 'names'>[] = [reExport];
  for (const { document, names } of reached) {
    for (const { importer, end } of loads.filter(({ target }) => target === document)) {
      const file = compilation.sourceFile(importer);
      const onward = file.statements.filter(isExportFrom).find(({ moduleSpecifier }) => moduleSpecifier.end === end);
      const passed = onward ? namesPassedOn(onward, names) : [];
      if (!passed || (!onward && mayTake(file, end, names))) return undefined;
      const isNew = (name: string): boolean =>
        !reached.some((each) => each.document === importer && each.names.includes(name));
      if (passed.some(isNew)) reached.push({ document: importer, names: passed });
    }
  }
  return reached.map(({ document }) => document);
}
