import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { isComponentPath } from '../../workspace/files/language';
import type { Compilation, Document, Workspace } from '../../workspace/workspace';
import { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { ObjectValue, type Value } from '../flow/values';

const REPLACES_EXPORTS = /\bmodule\.exports\s*=[^=]|^\s*export\s*=/m;
const USES_BARE_EXPORTS = /(?<![.\w])exports\s*[.[]/;

/** What each document exports, and who imports it. */
export class Modules {
  /** By path. */
  readonly importers = new Map<string, Set<string>>();
  private readonly exports = new Map<Document, ObjectValue>();
  private readonly values = new Map<Document, Cell>();
  private readonly moduleObjects = new Map<Document, Cell>();
  private readonly published = new Set<Value>();
  /** By path, the first computed load that may load each file. */
  private readonly computedLoads = new Map<string, ts.Node>();
  /** The first one that may load any file that has no importer. */
  private openLoad: ts.Node | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly workspace: Workspace,
    private readonly compilation: Compilation,
  ) {}

  exportsOf(document: Document): ObjectValue {
    return getOrCreate(this.exports, document, () => new ObjectValue('module', this.compilation.sourceFile(document)));
  }

  /** What `require` gives for a document. */
  valueOf(document: Document): Cell {
    return getOrCreate(this.values, document, () => {
      const isReplaced = REPLACES_EXPORTS.test(document.text) && !USES_BARE_EXPORTS.test(document.text);
      const hasBoth = isReplaced && ts.isExternalModule(this.compilation.sourceFile(document));
      return isReplaced && !hasBoth ? new Cell() : this.flow.graph.union(this.flow.of(this.exportsOf(document)));
    });
  }

  commonJsVariable(document: Document, name: string): Cell | undefined {
    if (name === 'exports') return this.valueOf(document);
    if (name !== 'module') return undefined;
    return getOrCreate(this.moduleObjects, document, () => {
      const module = new ObjectValue('plain', this.compilation.sourceFile(document));
      module.fields = new Map([['exports', this.valueOf(document)]]);
      module.definite = new Set(['exports']);
      this.flow.heap.inherit(module, this.flow.unknown);
      return this.flow.of(module);
    });
  }

  /** Records who imports a document, and gives it. Undefined for a module from outside the project. */
  noteImport(importer: Document, specifier: string): Document | undefined {
    const target = this.workspace.resolve(specifier, importer);
    if (target) getOrCreate(this.importers, target.path, () => new Set()).add(importer.path);
    return target;
  }

  /** `call` is given for a `require` or an `import()`. */
  load(importer: Document, specifier: string, call?: ts.CallExpression): Cell {
    const target = this.noteImport(importer, specifier);
    if (!target) return this.flow.natives.module(specifier);
    const file = this.compilation.sourceFile(target);
    if (call) getOrCreate(this.flow.loadsOnDemand, file, () => []).push(call);
    if (file.isDeclarationFile) return this.flow.unknown;
    const exported = this.valueOf(target);
    return this.workspace.isCertain(specifier, importer)
      ? exported
      : this.flow.graph.union(exported, this.flow.unknown);
  }

  /** A load whose specifier is computed, or is a pattern. */
  loadComputed(importer: Document, specifier: ts.Expression, node: ts.Node): Cell {
    const statement = ts.isAwaitExpression(node.parent) ? node.parent.parent : node.parent;
    if (ts.isExpressionStatement(statement)) return this.flow.unknown;
    const { paths, isOpen } = this.workspace.loadedBy(specifier.getText(), importer);
    for (const path of paths) getOrCreate(this.computedLoads, path, () => node);
    if (isOpen) this.openLoad ??= node;
    return this.flow.unknown;
  }

  importName(exported: Cell, name: string, node: ts.Node): Cell {
    const { graph, heap } = this.flow;
    const field = graph.filter(
      heap.read(exported, name, node),
      (value) => name !== 'default' || value.kind !== 'primitive' || value.type !== 'undefined',
    );
    if (name !== 'default') return field;
    // The default export of a CommonJS module is the module itself.
    return graph.flatMap(exported, (value) => {
      if (value.kind !== 'object') return value.kind === 'collection' ? this.flow.of(value) : field;
      if (value.flavor === 'module' && value.definite?.has('default')) return heap.lookup(value, name);
      return graph.union(this.flow.of(value), heap.field(value, name));
    });
  }

  /** What `import * as` and `import()` give. */
  namespaceOf(exported: Cell, node: ts.Node): Cell {
    return this.flow.graph.flatMap(exported, (value) => {
      if (value.kind !== 'object' || (value.flavor === 'module' && value.definite)) return this.flow.of(value);
      const namespace = this.flow.heap.madeAt('module', node);
      this.flow.heap.inherit(namespace, this.flow.of(value));
      this.flow.heap.define(namespace, 'default', this.importName(this.flow.of(value), 'default', node));
      return this.flow.graph.union(this.flow.of(namespace), this.flow.of(value));
    });
  }

  /** Lets the exports escape of every document that something may load unseen. */
  exposeUnseenImports(): void {
    const { workspace } = this;
    for (const document of workspace.documents) {
      const { path } = document;
      const load = this.computedLoads.get(path) ?? (this.importers.has(path) ? undefined : this.openLoad);
      const node = load ?? this.compilation.sourceFile(document);
      if (load || workspace.whyUsersAreUnseen(document)) this.publish(this.valueOf(document), node);
      else if (isComponentPath(document.path)) this.flow.escapes.escape(this.valueOf(document), node);
    }
  }

  /** Callers of a published module use whatever they can reach from it; they do not just carry it. */
  private publish(cell: Cell, node: ts.Node): void {
    const { graph, heap, escapes } = this.flow;
    const reach = (next: Cell | undefined): void => next && graph.defer(() => this.publish(next, node));
    graph.watch(cell, (value) => {
      if (this.published.has(value)) return;
      this.published.add(value);
      escapes.escapeValue(value, node);
      // A file that is loaded by a computed name is only rendered, but the users of a package may do anything.
      if (ts.isSourceFile(node)) this.flow.components.of(value)?.expose(node);
      if (value.kind === 'collection') reach(value.items);
      if (value.kind !== 'object') return;
      [value.element, value.routine?.returned, value.parents].forEach(reach);
      heap.watchFields(value, (name, field) => value.hidden?.has(name) || name.startsWith('#') || reach(field));
      if (!value.behavior) return;
      const result = new Cell();
      graph.defer(() => value.behavior!({ node, args: [], rest: this.flow.unknown, result }));
      reach(result);
    });
  }
}
