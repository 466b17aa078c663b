import type { Compilation, Document, Workspace } from '../../workspace/workspace';
import { Flow } from '../flow/flow';
import { Modules } from './modules';
import { walkStatements } from './statements';
import { Walker } from './walker';

export interface ProjectFlow {
  readonly flow: Flow;
  /** The paths of the files that import each path. */
  readonly importers: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Whether a component's template may refer to a variable of its script. */
export function isUsedInTemplate({ template }: Document, name: string): boolean {
  if (template === undefined) return false;
  const kebab = name.replace(/\B[A-Z]/g, (letter) => `-${letter}`);
  const spellings = [name, kebab].map((spelling) => spelling.replaceAll('$', '\\$')).join('|');
  return new RegExp(`(?<![\\w])(${spellings})(?![\\w$])`, 'i').test(template);
}

function walkDocument(walker: Walker): void {
  const { scope, file, document } = walker;
  scope.declareVars(file);
  scope.declareBlock(file.statements);
  walkStatements(walker, file.statements);
  if (document.template !== undefined) exposeToTemplate(walker);
  walker.order.connect();
}

function exposeToTemplate(walker: Walker): void {
  const { scope, file, document } = walker;
  for (const [name, variable] of scope.variables) {
    // Svelte reads a store as `$name`, in the script too.
    if (isUsedInTemplate(document, name) || document.text.includes(`$${name}`)) walker.expose(variable, file);
  }
}

/** Finds out which values reach each place of a project. */
export function walkProject(
  workspace: Workspace,
  compilation: Compilation,
  onProgress?: (done: number) => void,
): ProjectFlow {
  const flow = new Flow();
  const modules = new Modules(flow, workspace, compilation);
  workspace.documents.forEach((document, index) => {
    const file = compilation.sourceFile(document);
    if (!file.isDeclarationFile) walkDocument(new Walker(flow, modules, document, file));
    onProgress?.(index + 1);
  });
  modules.exposeUnseenImports();
  flow.solve();
  return { flow, importers: modules.importers };
}
