import type { TSESTree } from '@typescript-eslint/utils';
import { PACKAGE_NAME } from '../../catalog';
import { memberName, nameOf } from '../syntax/method-call';
import { unwrap, type Node, type Source } from '../syntax/nodes';
import { constantName, resolve, variableOf, type Variable } from '../syntax/variables';

function namesPackage(node: Node | undefined): boolean {
  return node?.type === 'Literal' && node.value === PACKAGE_NAME;
}

export function importsPackage(node: Node | undefined): node is TSESTree.ImportDeclaration {
  return node?.type === 'ImportDeclaration' && namesPackage(node.source);
}

/** Whether the node is `require()` or `await import()` of the package. */
function loadsPackage(node: Node): boolean {
  if (node.type === 'AwaitExpression') {
    return node.argument.type === 'ImportExpression' && namesPackage(node.argument.source);
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return false;
  return node.callee.name === 'require' && namesPackage(node.arguments[0]);
}

/** Whether the node is the package's module object. */
export function isPackage(source: Source, node: Node): boolean {
  const resolved = resolve(source, node);
  if (loadsPackage(resolved)) return true;
  const declaration = constantName(variableOf(source, resolved))?.parent;
  if (declaration?.type === 'ImportNamespaceSpecifier') return importsPackage(declaration.parent);
  if (declaration?.type !== 'TSImportEqualsDeclaration') return false;
  const reference = declaration.moduleReference;
  return reference.type === 'TSExternalModuleReference' && namesPackage(reference.expression);
}

/** One name taken from the package, in an import or by destructuring. */
export interface Binding {
  readonly exported: string;
  readonly specifier: TSESTree.ImportSpecifier | TSESTree.Property;
}

export function bindingOf(source: Source, variable: Variable | undefined): Binding | undefined {
  const specifier = constantName(variable)?.parent;
  if (specifier?.type === 'ImportSpecifier' && importsPackage(specifier.parent)) {
    const exported = nameOf(source, specifier.imported, false);
    return exported === undefined ? undefined : { exported, specifier };
  }
  if (specifier?.type !== 'Property') return undefined;
  const declarator = specifier.parent.parent;
  if (declarator.type !== 'VariableDeclarator' || !declarator.init || !isPackage(source, declarator.init)) {
    return undefined;
  }
  const exported = nameOf(source, specifier.key, specifier.computed);
  return exported === undefined ? undefined : { exported, specifier };
}

/** Which of the package's exports an expression or a type's name is, going by this file's imports. */
export function exportOf(source: Source, node: Node): string | undefined {
  const resolved = resolve(source, node);
  if (resolved.type === 'TSQualifiedName') return isPackage(source, resolved.left) ? resolved.right.name : undefined;
  if (resolved.type !== 'MemberExpression') return bindingOf(source, variableOf(source, resolved))?.exported;
  return isPackage(source, unwrap(resolved.object)) ? memberName(source, resolved) : undefined;
}
