import type { ts } from 'ts-morph';
import type { Compilation, Document, Workspace } from '../workspace/workspace';
import { Annotations, type Annotation } from './facts/annotations';
import { Shapes } from './facts/shapes';
import { Sharing } from './facts/sharing';
import type { CollectionValue } from './flow/collection-value';
import type { Flow } from './flow/flow';
import { walkProject } from './walk/walk-project';

/** All that is known of a project as it stands, before anything is decided. */
export class Analysis {
  readonly flow: Flow;
  readonly importers: ReadonlyMap<Document, ReadonlySet<Document>>;
  readonly checker: ts.TypeChecker;
  readonly shapes: Shapes;
  readonly sharing: Sharing;
  readonly annotations: readonly Annotation[];
  /** The collections whose `all()` may be an object. The sources fill it in, as they know their library's keys. */
  readonly maybeKeyed = new Set<CollectionValue>();
  private readonly documents = new Map<ts.SourceFile, Document>();

  constructor(
    readonly workspace: Workspace,
    readonly compilation: Compilation,
    onProgress?: (done: number) => void,
  ) {
    for (const document of workspace.documents) this.documents.set(compilation.sourceFile(document), document);
    ({ flow: this.flow, importers: this.importers } = walkProject(workspace, compilation, onProgress));
    const { flow } = this;
    const { checker, strictNullChecks } = compilation;
    this.checker = checker;
    this.shapes = new Shapes({ flow, checker, strictNullChecks, holdsArray: (each) => !this.maybeKeyed.has(each) });
    this.sharing = new Sharing(flow);
    this.annotations = new Annotations(flow, checker).find([...this.documents.keys()]);
  }

  /** Undefined for a node of a library's declarations. */
  findDocument(node: ts.Node): Document | undefined {
    return this.documents.get(node.getSourceFile());
  }

  documentOf(node: ts.Node): Document {
    return this.findDocument(node)!;
  }
}
