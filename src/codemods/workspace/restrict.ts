import type { Document, Workspace } from './workspace';

/** The same project with other files writable. Nothing is read or compiled again. */
export function restrictWorkspace(workspace: Workspace, isWritable: (document: Document) => boolean): Workspace {
  const copies = new Map(
    workspace.documents.map((document) => [document, { ...document, writable: isWritable(document) }]),
  );
  return {
    ...workspace,
    documents: [...copies.values()],
    resolve(specifier, importer) {
      const document = workspace.resolve(specifier, importer);
      return document && copies.get(document);
    },
  };
}
