import type { ParsedFile } from '../../workspace/compiler/compiler-internals';
import type { Compilation, Workspace } from '../../workspace/workspace';
import { Flow } from '../flow/flow';
import { enterComponent } from './components/script';
import { Modules } from './modules';
import { walkStatements } from './statements';
import { Walker } from './walker';

export interface ProjectFlow {
  readonly flow: Flow;
  /** The paths of the files that import each path. */
  readonly importers: ReadonlyMap<string, ReadonlySet<string>>;
}

function walkDocument(walker: Walker, { checker }: Compilation): void {
  const { scope, file } = walker;
  const walkTemplate = enterComponent(walker, checker);
  scope.declareVars(file);
  scope.declareBlock(file.statements);
  walkStatements(walker, file.statements);
  walkTemplate?.();
  walker.order.connect();
}

/** Finds out which values reach each place of a project. */
export function walkProject(
  workspace: Workspace,
  compilation: Compilation,
  onProgress?: (done: number) => void,
  isTraced = false,
): ProjectFlow {
  const flow = new Flow(isTraced);
  if (workspace.documents.some(({ path }) => path.endsWith('.vue'))) flow.components.expect();
  const modules = new Modules(flow, workspace, compilation);
  workspace.documents.forEach((document, index) => {
    const file = compilation.sourceFile(document);
    if (!file.isDeclarationFile) walkDocument(new Walker(flow, modules, document, file), compilation);
    onProgress?.(index + 1);
  });
  modules.exposeUnseenImports();
  flow.solve();
  // The walk passes over types, and a file that imports only those can still gain a type error.
  for (const document of workspace.documents) {
    const { imports = [] } = compilation.sourceFile(document) as ParsedFile;
    for (const { text } of imports) modules.noteImport(document, text);
  }
  return { flow, importers: modules.importers };
}
