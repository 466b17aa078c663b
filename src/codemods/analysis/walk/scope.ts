import { ts } from 'ts-morph';
import type { Cell } from '../flow/cell';
import { Variable, isVar } from '../flow/variable';
import type { Routine } from '../flow/values';

/** The variables of one block or function. */
export class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(readonly parent?: Scope) {}

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  declare(name: ts.BindingName): void {
    if (!ts.isIdentifier(name)) {
      for (const element of name.elements) if (ts.isBindingElement(element)) this.declare(element.name);
    } else if (!this.variables.has(name.text)) this.variables.set(name.text, new Variable(name));
  }

  /** Declares what stands directly in a block. An ambient declaration describes a global, so it is left out. */
  declareBlock(statements: readonly ts.Statement[]): this {
    for (const statement of statements) {
      if (hasModifier(statement, ts.SyntaxKind.DeclareKeyword)) continue;
      if (ts.isVariableStatement(statement) && !isVar(statement.declarationList))
        this.declareList(statement.declarationList);
      else if (ts.isImportDeclaration(statement)) for (const name of importedNames(statement)) this.declare(name);
      else if (isNamedDeclaration(statement) && statement.name && ts.isIdentifier(statement.name)) {
        this.declare(statement.name);
      }
    }
    return this;
  }

  declareList(list: ts.VariableDeclarationList): void {
    for (const declaration of list.declarations) this.declare(declaration.name);
  }

  /** Declares each `var` of a function body, however deep its block. */
  declareVars(node: ts.Node): void {
    ts.forEachChild(node, (child) => {
      if (ts.isVariableDeclarationList(child)) {
        if (isVar(child)) this.declareList(child);
      } else if (
        !ts.isExpression(child) &&
        !isNamedDeclaration(child) &&
        !hasModifier(child, ts.SyntaxKind.DeclareKeyword)
      ) {
        this.declareVars(child);
      }
    });
  }
}

/** What `this`, `return` and their kin mean at some place. */
export interface Frame {
  readonly self: Cell;
  /** Takes what is returned; absent outside a function. */
  readonly returns?: Cell;
  readonly yields?: Cell;
  /** The nearest function that has `arguments`. */
  readonly routine?: Routine;
  /** What `super.name` reads from, and what `super()` calls. */
  readonly superObject?: Cell;
  readonly superClass?: Cell;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

function isNamedDeclaration(node: ts.Node): node is ts.DeclarationStatement {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportEqualsDeclaration(node)
  );
}

export function importedNames({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = importClause?.namedBindings;
  const named =
    bindings && (ts.isNamespaceImport(bindings) ? [bindings.name] : bindings.elements.map(({ name }) => name));
  return [...(importClause?.name ? [importClause.name] : []), ...(named ?? [])];
}
