import { ts } from 'ts-morph';
import type { Document } from '../../workspace/workspace';
import type { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { symbolField } from '../flow/implicit-calls';
import type { Variable } from '../flow/variable';
import { AssignmentOrder } from './assignment-order';
import type { Modules } from './modules';
import { Scope, type Frame } from './scope';

/** Gives a meaning to the names that a component's script or template does not declare. Undefined leaves it a global. */
export interface FreeNames {
  read(name: ts.Identifier): Cell | undefined;
  /** False leaves it a global. */
  assign?(target: ts.Identifier, value: Cell): boolean;
  call?(node: ts.CallExpression, callee: string): Cell | undefined;
  /** What stands for the operand of `export default`. */
  exportDefault?(node: ts.Expression): Cell;
}

/** The place that a walk through one file has reached. The walk turns syntax into edges of the flow graph. */
export class Walker {
  scope = new Scope();
  frame: Frame;
  freeNames: FreeNames | undefined;
  readonly isTypeScript: boolean;
  readonly mayNameCollect: boolean;
  readonly order: AssignmentOrder;

  constructor(
    readonly flow: Flow,
    readonly modules: Modules,
    readonly document: Document,
    readonly file: ts.SourceFile,
  ) {
    this.frame = { self: flow.unknown };
    this.order = new AssignmentOrder(flow, file);
    this.mayNameCollect = /collect/i.test(document.text);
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

  /** The values of the variable that an identifier reads; undefined for a global. */
  read(name: ts.Identifier): Cell | undefined {
    const variable = this.scope.find(name.text);
    if (!variable) return this.freeNames?.read(name);
    variable.reads.push(name);
    this.flow.variables.set(name, variable);
    return this.order.read(name, variable);
  }

  assign(target: ts.Identifier, value: Cell): void {
    const variable = this.scope.find(target.text);
    if (!variable && this.freeNames?.assign?.(target, value)) return;
    if (!variable) return this.flow.natives.writeGlobal(target.text, value, target);
    variable.assignments.push({ target, value });
    this.flow.variables.set(target, variable);
    this.flow.traced?.locate(variable.values, { node: variable.name });
    this.flow.graph.flow(value, variable.values, target === variable.name ? undefined : target);
  }

  /** A scope for the name that a function or class expression has inside itself. */
  scopeNaming(name: ts.Identifier | undefined, value: Cell): Scope {
    const scope = new Scope(this.scope);
    if (!name) return scope;
    scope.declare(name);
    this.within(scope, this.frame, () => this.assign(name, value));
    return scope;
  }

  /** Gives up on a variable that unseen code may read and write. */
  expose(variable: Variable, node: ts.Node): void {
    variable.isReadElsewhere = true;
    this.flow.escapes.escape(variable.values, node);
    if (variable.isImport) return;
    variable.isAssignedElsewhere = true;
    this.flow.graph.flow(this.flow.unknown, variable.values);
  }

  exposeScope(node: ts.Node): void {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      for (const variable of scope.variables.values()) this.expose(variable, node);
    }
  }
}

function jsDocTypeOf(declaration: ts.Node): ts.TypeNode | undefined {
  return ts.isFunctionLike(declaration) ? ts.getJSDocReturnType(declaration) : ts.getJSDocType(declaration);
}

/** A property's name, unless it is computed at run time. */
export function staticName(name: ts.Node): string | undefined {
  if (ts.isComputedPropertyName(name)) return literalKey(name.expression) ?? wellKnownSymbol(name.expression);
  return ts.isMemberName(name) ? name.text : literalKey(name);
}

function wellKnownSymbol(key: ts.Expression): string | undefined {
  const isOfSymbol =
    ts.isPropertyAccessExpression(key) && ts.isIdentifier(key.expression) && key.expression.text === 'Symbol';
  return isOfSymbol ? symbolField(key.name.text) : undefined;
}

export function literalKey(key: ts.Node): string | undefined {
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}
