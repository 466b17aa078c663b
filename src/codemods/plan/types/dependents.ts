import type { Analysis } from '../../analysis/analysis';
import { getOrCreate } from '../../support/maps';
import type { Compilation, Document } from '../../workspace/workspace';
import { declaresGlobals, visibleTypesOf, type VisibleTypes } from './visible-types';

function visibleTypesIn(compilation: Compilation): (document: Document) => VisibleTypes {
  const known = new Map<Document, VisibleTypes>();
  return (document) => getOrCreate(known, document, () => visibleTypesOf(compilation, document));
}

/** The files in which an edit to some others can cause an error. One that shows anywhere else was there before. */
export function withinReachOf(analysis: Analysis, edited: readonly Document[]): ReadonlySet<Document> {
  const reached = analysis.withImporters(edited);
  const reachesAll = [...reached].some((each) => declaresGlobals(analysis.compilation.sourceFile(each)));
  return reachesAll ? new Set(analysis.workspace.documents) : reached;
}

/**
 * The files whose type errors may differ because others have changed. In an application nearly every file imports
 * every other at some remove, so a change is followed only through the files whose own exports show it.
 */
export function dependentsOf(
  analysis: Analysis,
  changed: readonly Document[],
  before: Compilation,
  after: Compilation,
): Iterable<Document> {
  const [oldTypes, newTypes] = [before, after].map(visibleTypesIn);
  const showsChange = (each: Document): boolean => newTypes(each).text !== oldTypes(each).text;
  if (changed.some((each) => declaresGlobals(after.sourceFile(each)) && showsChange(each)))
    return analysis.workspace.documents;

  const hasCheckedImporter = (each: Document): boolean =>
    analysis.importersOf(each).some(after.isTypeChecked) ||
    [...analysis.withImporters([each])].some((other) => other !== each && after.isTypeChecked(other));
  // Comparing types is slow, and spares nothing if the importers are checked for their own changes.
  const changedSet = new Set(changed);
  const mayShowChange = (each: Document): boolean =>
    analysis.importersOf(each).every((importer) => changedSet.has(importer)) || showsChange(each);
  const showing = new Set(changed.filter((each) => hasCheckedImporter(each) && mayShowChange(each)));
  const passesChangeOn = (each: Document): boolean => {
    const { isComplete, namedFrom } = newTypes(each);
    return !isComplete || [...showing].some(({ path }) => namedFrom.has(path)) || showsChange(each);
  };
  const dependents = new Set<Document>();
  for (const document of showing) {
    for (const importer of analysis.importersOf(document)) {
      dependents.add(importer);
      if (analysis.importersOf(importer).length > 0 && passesChangeOn(importer)) showing.add(importer);
    }
  }
  return dependents;
}
