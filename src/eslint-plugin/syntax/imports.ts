import type { TSESTree } from '@typescript-eslint/utils';
import { memberName, nameOf } from './method-call';
import { unwrap, type Node, type Source } from './nodes';
import { constantName, resolve, variableOf, type Variable } from './variables';

/** The string that names a module, in an `import` or a `require()`. */
export type ModuleName = TSESTree.StringLiteral;

function asModuleName(node: Node | undefined): ModuleName | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node : undefined;
}

/** The module that a `require()` or an `await import()` loads. */
export function moduleLoadedBy(node: Node): ModuleName | undefined {
  if (node.type === 'AwaitExpression') {
    return node.argument.type === 'ImportExpression' ? asModuleName(node.argument.source) : undefined;
  }
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? asModuleName(node.arguments[0]) : undefined;
}

/** The module whose object of exports the node is. */
export function moduleOf(source: Source, node: Node): ModuleName | undefined {
  const resolved = resolve(source, node);
  const declaration = constantName(variableOf(source, resolved))?.parent;
  if (declaration?.type === 'ImportNamespaceSpecifier') return declaration.parent.source;
  if (declaration?.type !== 'TSImportEqualsDeclaration') return moduleLoadedBy(resolved);
  const reference = declaration.moduleReference;
  return reference.type === 'TSExternalModuleReference' ? asModuleName(reference.expression) : undefined;
}

/** One export of a module. */
export interface Import {
  readonly from: ModuleName;
  readonly exported: string;
}

/** A variable that holds one export, taken in an import or by destructuring. */
export interface Binding extends Import {
  readonly specifier: TSESTree.ImportSpecifier | TSESTree.Property;
}

export function bindingOf(source: Source, variable: Variable | undefined): Binding | undefined {
  const specifier = constantName(variable)?.parent;
  if (specifier?.type === 'ImportSpecifier' && specifier.parent.type === 'ImportDeclaration') {
    const exported = nameOf(source, specifier.imported, false);
    return exported === undefined ? undefined : { from: specifier.parent.source, exported, specifier };
  }
  if (specifier?.type !== 'Property') return undefined;
  const declarator = specifier.parent.parent;
  const from = declarator.type === 'VariableDeclarator' && declarator.init && moduleOf(source, declarator.init);
  const exported = nameOf(source, specifier.key, specifier.computed);
  return from && exported !== undefined ? { from, exported, specifier } : undefined;
}

/** The export that an expression or a type's name is, going by this file's imports. */
export function importOf(source: Source, node: Node): Import | undefined {
  if (node.type === 'ExportSpecifier' && node.parent.source) {
    return { from: node.parent.source, exported: nameOf(source, node.local, false) ?? '' };
  }
  const resolved = resolve(source, node);
  if (resolved.type === 'TSQualifiedName' || resolved.type === 'MemberExpression') {
    const [object, exported] =
      resolved.type === 'TSQualifiedName'
        ? [resolved.left, resolved.right.name]
        : [unwrap(resolved.object), memberName(source, resolved)];
    const from = moduleOf(source, object);
    return from && exported !== undefined ? { from, exported } : undefined;
  }
  const variable = variableOf(source, resolved);
  const specifier = constantName(variable)?.parent;
  if (specifier?.type === 'ImportDefaultSpecifier') return { from: specifier.parent.source, exported: 'default' };
  return bindingOf(source, variable);
}

export function isRelative({ value }: ModuleName): boolean {
  return value.startsWith('.');
}

/** The name of the library function that a node calls: `ref`, whether imported or global, `React.useState` or `$state.raw`. */
export function libraryCallName(source: Source, node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  const imported = importOf(source, callee);
  if (imported) return isRelative(imported.from) ? undefined : imported.exported;
  if (callee.type === 'Identifier') return variableOf(source, callee)?.defs.length ? undefined : callee.name;
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return undefined;
  const { name } = callee.object;
  if (name === '$state' || name === '$derived') return `${name}.${memberName(source, callee)}`;
  return name === 'React' ? memberName(source, callee) : undefined;
}
