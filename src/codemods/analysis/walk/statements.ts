import { ts } from 'ts-morph';
import type { Cell } from '../flow/cell';
import { STRING, WRITTEN_UNDEFINED } from '../flow/values';
import { isVar } from '../flow/variable';
import { evaluateClass } from './classes';
import { walkExport, walkImport, walkModifiedExport } from './exports';
import { evaluate } from './expressions';
import { evaluateFunction } from './functions';
import { assign, bind } from './patterns';
import { hasModifier } from './scope';
import type { Walker } from './walker';

export function walkStatements(walker: Walker, statements: readonly ts.Statement[]): void {
  for (const statement of statements) walkStatement(walker, statement);
}

export function walkStatement(walker: Walker, node: ts.Statement): void {
  const { flow, frame } = walker;
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return;
  if (ts.isExpressionStatement(node)) evaluate(walker, node.expression);
  else if (ts.isVariableStatement(node)) {
    walkDeclarations(walker, node.declarationList);
    walkModifiedExport(walker, node);
  } else if (ts.isReturnStatement(node)) {
    const value = node.expression
      ? evaluate(walker, node.expression)
      : flow.implied(WRITTEN_UNDEFINED, 'missing-return', node);
    if (frame.returns) flow.graph.flow(value, frame.returns);
  } else if (ts.isBlock(node)) {
    walker.inBlock((scope) => {
      scope.declareBlock(node.statements);
      walkStatements(walker, node.statements);
    });
  } else if (ts.isFunctionDeclaration(node)) {
    if (node.body) walkDeclared(walker, node, flow.of(evaluateFunction(walker, node)));
  } else if (ts.isClassDeclaration(node)) walkDeclared(walker, node, evaluateClass(walker, node));
  else if (ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)) walkImport(walker, node);
  else if (ts.isExportDeclaration(node) || ts.isExportAssignment(node)) walkExport(walker, node);
  else if (ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node)) walkLoop(walker, node);
  else if (ts.isThrowStatement(node)) walkThrow(walker, node);
  else if (ts.isEnumDeclaration(node)) walkDeclared(walker, node, flow.unknown);
  else if (ts.isModuleDeclaration(node)) walkNamespace(walker, node);
  else if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)) {
    if (ts.isWithStatement(node)) walker.exposeScope(node);
    walkParts(walker, node);
  }
}

/** Walks a statement that only decides what runs: `if`, `while`, `switch`, `try` and labels. */
function walkParts(walker: Walker, node: ts.Node): void {
  ts.forEachChild(node, (child) => {
    if (ts.isCaseBlock(child)) {
      walker.inBlock((scope) => {
        for (const clause of child.clauses) scope.declareBlock(clause.statements);
        for (const clause of child.clauses) walkParts(walker, clause);
      });
    } else if (ts.isCatchClause(child)) {
      walker.inBlock((scope) => {
        const name = child.variableDeclaration?.name;
        if (name) scope.declare(name);
        if (name) bind(walker, name, walker.flow.thrown);
        walkStatement(walker, child.block);
      });
    } else if (ts.isExpression(child)) {
      const values = evaluate(walker, child);
      if (ts.isSwitchStatement(node) || ts.isCaseClause(node)) walker.flow.heap.compare(values, child);
    } else if (ts.isBlock(child) || ts.isStatement(child)) walkStatement(walker, child);
  });
}

function walkThrow(walker: Walker, node: ts.ThrowStatement): void {
  const { graph, escapes, thrown } = walker.flow;
  const values = evaluate(walker, node.expression);
  escapes.escape(values, node);
  graph.watch(values, (value) => value.kind === 'collection' && graph.add(thrown, value));
}

function walkDeclared(walker: Walker, node: ts.DeclarationStatement, value: Cell): void {
  if (node.name && ts.isIdentifier(node.name)) bind(walker, node.name, value);
  walkModifiedExport(walker, node, value);
}

function walkDeclarations(walker: Walker, list: ts.VariableDeclarationList, each?: Cell): void {
  for (const declaration of list.declarations) {
    const { name, initializer } = declaration;
    const isSureToBeSet = walker.isTypeScript && declaration.type !== undefined && !mentionsUndefined(declaration.type);
    const value =
      each ?? (initializer ? evaluate(walker, initializer) : isSureToBeSet ? undefined : walker.flow.undefined);
    if (value) bind(walker, name, value);
    const described = ts.isIdentifier(name) ? walker.scope.find(name.text)?.values : value;
    if (described) walker.annotate(declaration, described);
  }
}

function mentionsUndefined(type: ts.TypeNode): boolean {
  return /\b(undefined|any|unknown)\b/.test(type.getText());
}

function walkLoop(walker: Walker, node: ts.ForStatement | ts.ForInOrOfStatement): void {
  const { flow } = walker;
  let each: Cell | undefined;
  if (ts.isForOfStatement(node)) {
    each = flow.heap.iterate(evaluate(walker, node.expression), node);
    if (node.awaitModifier) each = flow.heap.awaited(each);
  } else if (ts.isForInStatement(node)) {
    flow.heap.readAny(evaluate(walker, node.expression), node);
    each = flow.of(STRING);
  }
  walker.inBlock((scope) => {
    const { initializer } = node;
    if (initializer && ts.isVariableDeclarationList(initializer)) {
      if (!isVar(initializer)) scope.declareList(initializer);
      walkDeclarations(walker, initializer, each);
    } else if (initializer && each) assign(walker, initializer, each);
    else if (initializer) evaluate(walker, initializer);
    if (ts.isForStatement(node))
      for (const part of [node.condition, node.incrementor]) if (part) evaluate(walker, part);
    walkStatement(walker, node.statement);
  });
}

/** A namespace's members are not followed: each escapes, and reads of them are unknown. */
function walkNamespace(walker: Walker, node: ts.ModuleDeclaration): void {
  walkDeclared(walker, node, walker.flow.unknown);
  let { body } = node;
  while (body && ts.isModuleDeclaration(body)) ({ body } = body);
  if (!body || !ts.isModuleBlock(body)) return;
  const { statements } = body;
  walker.inBlock((scope) => {
    scope.declareVars(body);
    scope.declareBlock(statements);
    walkStatements(walker, statements);
  });
}

/** Whether control may reach the end of a statement. */
export function canFallThrough(node: ts.Statement | undefined): boolean {
  if (!node) return true;
  if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) return false;
  if (ts.isBlock(node)) return node.statements.every(canFallThrough);
  if (ts.isIfStatement(node)) return canFallThrough(node.thenStatement) || canFallThrough(node.elseStatement);
  if (ts.isTryStatement(node))
    return canFallThrough(node.tryBlock) || (!!node.catchClause && canFallThrough(node.catchClause.block));
  return true;
}
