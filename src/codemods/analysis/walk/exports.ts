import { ts } from 'ts-morph';
import type { Cell } from '../flow/cell';
import type { Variable } from '../flow/variable';
import { evaluate } from './expressions';
import { bind } from './patterns';
import { Scope, hasModifier, importedNames } from './scope';
import type { Walker } from './walker';

const specifierOf = (node: ts.Expression): string => (ts.isStringLiteralLike(node) ? node.text : '');

export function walkImport(walker: Walker, node: ts.ImportDeclaration | ts.ImportEqualsDeclaration): void {
  const { modules, document } = walker;
  if (ts.isImportEqualsDeclaration(node)) {
    const reference = node.moduleReference;
    const isRequire = ts.isExternalModuleReference(reference);
    return bind(
      walker,
      node.name,
      isRequire ? modules.load(document, specifierOf(reference.expression)) : walker.flow.unknown,
    );
  }
  for (const { text } of importedNames(node)) walker.scope.find(text)!.isImport = true;
  const exported = modules.load(document, specifierOf(node.moduleSpecifier));
  const { name, namedBindings } = node.importClause ?? {};
  if (name) bind(walker, name, modules.importName(exported, 'default', name));
  if (!namedBindings) return;
  if (ts.isNamespaceImport(namedBindings)) return bind(walker, namedBindings.name, modules.namespaceOf(exported, node));
  for (const element of namedBindings.elements) {
    bind(walker, element.name, modules.importName(exported, (element.propertyName ?? element.name).text, element));
  }
}

function exportName(walker: Walker, name: string, value: Cell, node: ts.Node): void {
  const { flow, document } = walker;
  if (ts.isSourceFile(node.parent)) flow.heap.define(walker.modules.exportsOf(document), name, value);
  else flow.escapes.escape(value, node);
}

function exportVariable(walker: Walker, name: string, variable: Variable, node: ts.Node): void {
  variable.isReadElsewhere = true;
  exportName(walker, name, variable.values, node);
}

export function walkExport(walker: Walker, node: ts.ExportDeclaration | ts.ExportAssignment): void {
  const { modules, document, flow } = walker;
  if (ts.isExportAssignment(node)) {
    const value = walker.freeNames?.exportDefault?.(node.expression) ?? evaluate(walker, node.expression);
    if (node.isExportEquals) return flow.graph.flow(value, modules.valueOf(document));
    return exportName(walker, 'default', value, node);
  }
  const source = node.moduleSpecifier && modules.load(document, specifierOf(node.moduleSpecifier));
  const clause = node.exportClause;
  if (!clause) return source && flow.heap.inherit(modules.exportsOf(document), source);
  if (ts.isNamespaceExport(clause)) return source && exportName(walker, clause.name.text, source, node);
  for (const element of clause.elements) {
    const local = (element.propertyName ?? element.name).text;
    const variable = walker.scope.find(local);
    if (source) exportName(walker, element.name.text, modules.importName(source, local, element), node);
    else if (variable) exportVariable(walker, element.name.text, variable, node);
  }
}

/** Exports a declaration that has the `export` modifier. `value` is that of a function or class. */
export function walkModifiedExport(
  walker: Walker,
  node: ts.VariableStatement | ts.DeclarationStatement,
  value?: Cell,
): void {
  if (!hasModifier(node, ts.SyntaxKind.ExportKeyword)) return;
  if (value && hasModifier(node, ts.SyntaxKind.DefaultKeyword)) return exportName(walker, 'default', value, node);
  const declared = new Scope();
  if (ts.isVariableStatement(node)) declared.declareList(node.declarationList);
  else if (node.name && ts.isIdentifier(node.name)) declared.declare(node.name);
  for (const name of declared.variables.keys()) {
    const variable = walker.scope.find(name);
    if (!variable) continue;
    exportVariable(walker, name, variable, node);
    // A Svelte component's exported variables are its props, and a namespace's can be assigned from outside.
    if (!ts.isSourceFile(node.parent)) walker.expose(variable, node);
    else if (walker.document.path.endsWith('.svelte')) {
      walker.expose(variable, variable.name);
      walker.flow.graph.flow(walker.flow.channels.prop(walker.document.path, name), variable.values);
    }
  }
}
