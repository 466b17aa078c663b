import type { ts } from 'ts-morph';
import { templateAround } from '../workspace/components/template-file';
import type { Compilation, Document, Workspace } from '../workspace/workspace';
import { Annotations, type Annotation } from './facts/annotations';
import { ArrayChanges } from './facts/array-changes';
import { ArrayNames } from './facts/array-names';
import { CallGraph } from './facts/call-graph';
import { Effects } from './facts/effects';
import { Errors } from './facts/errors';
import { Shapes } from './facts/shapes';
import { Sharing } from './facts/sharing';
import type { CollectionValue } from './flow/collection-value';
import type { Flow } from './flow/flow';
import { walkProject, type ProjectFlow } from './walk/walk-project';

/** The jscodeshift transforms plan one file at a time, and which files are writable does not change the flow. */
const walked = new WeakMap<Compilation, ProjectFlow & { readonly annotations: readonly Annotation[] }>();

/** All that is known of a project as it stands, before anything is decided. */
export class Analysis {
  readonly compilation: Compilation;
  readonly flow: Flow;
  readonly checker: ts.TypeChecker;
  readonly shapes: Shapes;
  readonly sharing: Sharing;
  readonly changes: ArrayChanges;
  readonly effects: Effects;
  readonly errors: Errors;
  readonly annotations: readonly Annotation[];
  /** The collections whose `all()` may be an object. The sources fill it in, as they know their library's keys. */
  readonly maybeKeyed = new Set<CollectionValue>();
  private readonly importers: ProjectFlow['importers'];
  private readonly byFile = new Map<ts.SourceFile, Document>();
  private readonly byPath = new Map<string, Document>();

  constructor(
    readonly workspace: Workspace,
    onProgress?: (done: number) => void,
    /** Whether to remember where each value comes from, which takes time and memory. */
    isTraced = false,
  ) {
    const compilation = (this.compilation = workspace.compile());
    const { checker, strictNullChecks } = compilation;
    for (const document of workspace.documents) {
      this.byFile.set(compilation.sourceFile(document), document);
      this.byPath.set(document.path, document);
    }
    if (!walked.has(compilation) || (isTraced && !walked.get(compilation)!.flow.traced)) {
      const project = walkProject(workspace, compilation, onProgress, isTraced);
      walked.set(compilation, {
        ...project,
        annotations: new Annotations(project.flow, checker).find([...this.byFile.keys()]),
      });
    }
    const { flow, importers, annotations } = walked.get(compilation)!;
    this.flow = flow;
    this.importers = importers;
    this.annotations = annotations;
    this.checker = checker;
    this.shapes = new Shapes({ flow, checker, strictNullChecks, holdsArray: (each) => !this.maybeKeyed.has(each) });
    const callGraph = new CallGraph(flow);
    this.changes = new ArrayChanges(flow, callGraph, new ArrayNames(flow, [...this.byFile.keys()]));
    this.sharing = new Sharing(flow, this.shapes, this.changes);
    this.effects = new Effects(flow, callGraph);
    this.errors = new Errors(flow);
  }

  /** Undefined for a node of a library's declarations. */
  findDocument(node: ts.Node): Document | undefined {
    return templateAround(node)
      ? this.byPath.get(node.getSourceFile().fileName)
      : this.byFile.get(node.getSourceFile());
  }

  documentOf(node: ts.Node): Document {
    return this.findDocument(node)!;
  }

  importersOf({ path }: Document): Document[] {
    return [...(this.importers.get(path) ?? [])].map((importer) => this.byPath.get(importer)!);
  }

  /** The documents and all that import them, at any remove. */
  withImporters(documents: readonly Document[]): Set<Document> {
    const reached = new Set(documents);
    for (const document of reached) for (const importer of this.importersOf(document)) reached.add(importer);
    return reached;
  }
}
