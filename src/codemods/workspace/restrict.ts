import type { Document, Workspace } from './workspace';

/** The same project with other files writable. Nothing is read or compiled again. */
export function restrictWorkspace(workspace: Workspace, isWritable: (document: Document) => boolean): Workspace {
  const copies = new Map(
    workspace.documents.map((document) => [document, { ...document, writable: isWritable(document) }]),
  );
  let entryPoints: Set<Document> | undefined;
  return {
    documents: [...copies.values()],
    skipped: workspace.skipped,
    hasCollectJsTypes: workspace.hasCollectJsTypes,
    get entryPoints() {
      return (entryPoints ??= new Set([...workspace.entryPoints].map((document) => copies.get(document)!)));
    },
    resolve(specifier, importer) {
      const document = workspace.resolve(specifier, importer);
      return document && copies.get(document);
    },
    compile: workspace.compile,
  };
}
