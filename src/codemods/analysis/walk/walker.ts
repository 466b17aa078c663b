import { ts } from 'ts-morph';
import type { Document } from '../../workspace/workspace';
import type { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import type { Modules } from './modules';
import { Scope, type Frame } from './scope';

/** The place that a walk through one file has reached. The walk turns syntax into edges of the flow graph. */
export class Walker {
  scope = new Scope();
  frame: Frame;
  readonly isTypeScript: boolean;
  /** The file's imports, which nothing can assign to. */
  readonly constants = new Set<Cell | undefined>();

  constructor(
    readonly flow: Flow,
    readonly modules: Modules,
    readonly document: Document,
    readonly file: ts.SourceFile,
  ) {
    this.frame = { self: flow.unknown };
    this.isTypeScript = (file.flags & ts.NodeFlags.JavaScriptFile) === 0;
  }

  within<T>(scope: Scope, frame: Frame, walk: () => T): T {
    const outer = { scope: this.scope, frame: this.frame };
    Object.assign(this, { scope, frame });
    const result = walk();
    Object.assign(this, outer);
    return result;
  }

  inBlock(walk: (scope: Scope) => void): void {
    const scope = new Scope(this.scope);
    this.within(scope, this.frame, () => walk(scope));
  }

  /** Records the type that a declaration is given, in TypeScript or in JSDoc. */
  annotate(declaration: ts.Node & { readonly type?: ts.TypeNode }, cell: Cell): void {
    const type = declaration.type ?? (this.isTypeScript ? undefined : jsDocTypeOf(declaration));
    if (type) this.flow.annotated.push({ type, cell });
  }

  /** Gives up on variables that code we cannot see may read and write. */
  expose(cell: Cell, node: ts.Node): void {
    this.flow.escapes.escape(cell, node);
    if (!this.constants.has(cell)) this.flow.graph.flow(this.flow.unknown, cell);
  }

  exposeScope(node: ts.Node): void {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      for (const cell of scope.variables.values()) this.expose(cell, node);
    }
  }
}

function jsDocTypeOf(declaration: ts.Node): ts.TypeNode | undefined {
  return ts.isFunctionLike(declaration) ? ts.getJSDocReturnType(declaration) : ts.getJSDocType(declaration);
}

/** A property's name, unless it is computed at run time. */
export function staticName(name: ts.Node): string | undefined {
  if (ts.isComputedPropertyName(name)) return literalKey(name.expression);
  return ts.isMemberName(name) ? name.text : literalKey(name);
}

export function literalKey(key: ts.Node): string | undefined {
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}
