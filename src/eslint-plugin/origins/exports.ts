import type { TSESTree } from '@typescript-eslint/utils';
import type { ModuleName } from '../syntax/imports';
import { memberName, nameOf } from '../syntax/method-call';
import { contains, type Node, type Source } from '../syntax/nodes';
import { findVariable } from '../syntax/variables';
import { openModule } from './other-files';
import { moveTo, type Place } from './place';

/** The assignments at the top of a file, which is where CommonJS exports. */
function assignmentsIn({ ast }: Source): TSESTree.AssignmentExpression[] {
  return ast.body.flatMap((statement) =>
    statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression'
      ? statement.expression
      : [],
  );
}

/** What a file assigns to `module.exports`. */
export function moduleExportsOf(source: Source): Node | undefined {
  return assignmentsIn(source).findLast(({ left }) => source.getText(left) === 'module.exports')?.right;
}

function commonJsExport(source: Source, name: string): Node | undefined {
  if (name === 'default') return moduleExportsOf(source);
  return assignmentsIn(source).findLast(
    ({ left }) =>
      left.type === 'MemberExpression' &&
      /^(module\.)?exports$/.test(source.getText(left.object)) &&
      memberName(source, left) === name,
  )?.right;
}

function fromModule(place: Place, from: ModuleName, name: string): Place | undefined {
  const file = place.budget.steps-- > 0 ? openModule(place, from) : undefined;
  return file && exportedAs(file, name);
}

function fromStatement(file: Place, statement: Node, name: string): Place | undefined {
  const { source } = file;
  if (statement.type === 'ExportDefaultDeclaration') {
    return name === 'default' ? moveTo(file, statement.declaration) : undefined;
  }
  if (statement.type !== 'ExportNamedDeclaration') return undefined;
  const specifier = statement.specifiers.find(({ exported }) => nameOf(source, exported, false) === name);
  const local = specifier && nameOf(source, specifier.local, false);
  // What is passed on from a library ends at its specifier.
  if (statement.source)
    return specifier && (fromModule(file, statement.source, local ?? name) ?? moveTo(file, specifier));
  const declared = findVariable(source, local ?? name, statement)?.identifiers[0];
  const isExported = specifier ?? (declared && contains(statement, declared));
  return declared && isExported ? moveTo(file, declared) : undefined;
}

/** The expression or the declared name that a file exports under a name, also by way of other files. */
export function exportedAs(file: Place, name: string): Place | undefined {
  const { body } = file.source.ast;
  for (const statement of body) {
    const found = fromStatement(file, statement, name);
    if (found) return found;
  }
  for (const statement of body) {
    const passesAllOn = statement.type === 'ExportAllDeclaration' && !statement.exported && name !== 'default';
    const found = passesAllOn && fromModule(file, statement.source, name);
    if (found) return found;
  }
  const assigned = commonJsExport(file.source, name);
  return assigned && moveTo(file, assigned);
}
