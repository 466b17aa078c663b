import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isPackage, packageBindingOf } from '../analysis/package-bindings';
import type { Binding } from '../syntax/imports';
import { enclosingFunction, type Node, type Source } from '../syntax/nodes';
import { findVariable, mayBeUsedInMarkup, variableOf, type Variable } from '../syntax/variables';
import {
  hasCommentBetween,
  indentOf,
  insertAfter,
  insertBefore,
  lineEndingOf,
  replace,
  replaceRange,
  type Edit,
} from './edit';
import { newImport } from './new-import';

export interface FileContext {
  readonly sourceCode: Source;
  readonly filename: string;
}

/** How to write one of the package's exports at a place, and the edits that make that work. */
export interface Imported {
  readonly text: string;
  readonly edits: readonly Edit[];
}

type Specifier = Binding['specifier'];

function isTypeOnly(specifier: Node | undefined): boolean {
  const isMarked = (node: Node | undefined) => node !== undefined && 'importKind' in node && node.importKind === 'type';
  return isMarked(specifier) || isMarked(specifier?.parent);
}

/** The variables that are in scope at a place, and have their value by then. */
function usableAt(source: Source, at: Node): Variable[] {
  const variables: Variable[] = [];
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(at); scope; scope = scope.upper) {
    variables.push(...scope.variables);
  }
  return variables.filter((variable) => {
    const [name] = variable.identifiers;
    if (!name || findVariable(source, variable.name, at) !== variable) return false;
    const isHoisted = variable.defs[0].type === 'ImportBinding';
    return isHoisted || name.range[0] < at.range[0] || enclosingFunction(name) !== enclosingFunction(at);
  });
}

function freeName(source: Source, wanted: string, at: Node): string {
  const globals = new Set(source.scopeManager?.globalScope?.through.map(({ identifier }) => identifier.name));
  let name = wanted;
  for (let suffix = 2; globals.has(name) || findVariable(source, name, at); suffix++) name = wanted + suffix;
  return name;
}

/** Turns the import of a type into that of a value. */
function promote(source: Source, specifier: TSESTree.ImportSpecifier): Edit[] {
  const declaration = specifier.parent as TSESTree.ImportDeclaration;
  const [keyword, next] =
    specifier.importKind === 'type'
      ? source.getFirstTokens(specifier, 2)
      : source.getFirstTokens(declaration, 3).slice(1);
  const end = hasCommentBetween(source, keyword.range[1], next.range[0]) ? keyword.range[1] : next.range[0];
  const others = specifier.importKind === 'type' ? [] : declaration.specifiers.filter((each) => each !== specifier);
  return [replaceRange(keyword.range[0], end), ...others.map((each) => insertBefore(each, 'type '))];
}

function removeStatement(source: Source, statement: Node): Edit[] {
  const [start, end] = statement.range;
  if (hasCommentBetween(source, start, end)) return [];
  // Its semicolon may be all that keeps the statements on either side apart.
  if (/^[([`+\-/<]/.test(source.getTokenAfter(statement)?.value ?? '')) return [replace(statement, ';')];
  const rest = /^[ \t]*\r?\n/.exec(source.text.slice(end))?.[0];
  const indent = indentOf(source, statement);
  return [
    rest && indent !== undefined ? replaceRange(start - indent.length, end + rest.length) : replace(statement, ''),
  ];
}

function remove(source: Source, specifier: Specifier): Edit[] {
  const { parent } = specifier;
  const siblings: readonly Node[] =
    specifier.type === 'Property' ? specifier.parent.properties : (parent as TSESTree.ImportDeclaration).specifiers;
  if (siblings.length === 1) {
    if (specifier.type === 'ImportSpecifier') return removeStatement(source, parent);
    const statement = parent.parent.parent;
    const standsAlone = statement?.type === 'VariableDeclaration' && statement.declarations.length === 1;
    return standsAlone ? removeStatement(source, statement) : [];
  }
  const at = siblings.indexOf(specifier);
  const isLast = at === siblings.length - 1;
  if (siblings[isLast ? at - 1 : at + 1].type !== specifier.type) return [];
  const [start, end] = isLast
    ? [siblings[at - 1].range[1], specifier.range[1]]
    : [specifier.range[0], siblings[at + 1].range[0]];
  if (!hasCommentBetween(source, start, end)) return [replaceRange(start, end)];
  const comma = source.getTokenAfter(specifier);
  return [replace(specifier, ''), ...(comma?.value === ',' ? [replace(comma, '')] : [])];
}

/** The specifier that nothing needs once the given use of it is gone. */
function unusedWithout(source: Source, use: Node): Specifier | undefined {
  const variable = variableOf(source, use);
  const specifier = packageBindingOf(source, variable)?.specifier;
  if (!variable || !specifier || mayBeUsedInMarkup(source, variable)) return undefined;
  const isExported = specifier.parent.parent?.parent?.parent?.type === 'ExportNamedDeclaration';
  const isInDocs = source
    .getAllComments()
    .some(({ value }) => value.startsWith('*') && value.match(/\{.*\}/)?.[0].includes(variable.name));
  const isUsed = variable.references.some((reference) => !reference.init && reference.identifier !== use);
  const hasComment = hasCommentBetween(source, ...specifier.range);
  return isUsed || isExported || isInDocs || hasComment ? undefined : specifier;
}

/** Whether a name can go beside this one without being exported or taken from a `...rest`. */
function canExtend({ parent }: Specifier): boolean {
  if (parent.type !== 'ObjectPattern') return true;
  const isExported = parent.parent.parent?.parent?.type === 'ExportNamedDeclaration';
  return !isExported && parent.properties.every(({ type }) => type === 'Property');
}

/** Makes an export available at `at`. If that takes the place of the name `replaced`, its import goes once unused. */
export function importExport(context: FileContext, exported: string, at: Node, replaced?: Node): Imported {
  const source = context.sourceCode;
  const variables = usableAt(source, at);
  const bindings = variables.flatMap((variable) => {
    const binding = packageBindingOf(source, variable);
    return binding ? [{ ...binding, local: variable.name }] : [];
  });
  const unused = replaced && unusedWithout(source, replaced);
  const dropUnused = unused && canExtend(unused) ? remove(source, unused) : [];

  const present = bindings.find((binding) => binding.exported === exported);
  if (present) {
    const { local, specifier } = present;
    const edits = specifier.type === 'ImportSpecifier' && isTypeOnly(specifier) ? promote(source, specifier) : [];
    return { text: local, edits: [...edits, ...dropUnused] };
  }

  const neighbour = unused ?? bindings.findLast(({ specifier }) => !isTypeOnly(specifier))?.specifier;
  const namespace = variables.find(({ identifiers: [name] }) => !isTypeOnly(name.parent) && isPackage(source, name));
  if (namespace && !neighbour) return { text: `${namespace.name}.${exported}`, edits: [] };

  const local = freeName(source, exported, at);
  if (!neighbour || !canExtend(neighbour))
    return { text: local, edits: [newImport(source, context.filename, at, local, exported)] };
  const text = local === exported ? local : `${exported}${neighbour.type === 'Property' ? ':' : ' as'} ${local}`;
  if (unused) return { text: local, edits: [replace(unused, text)] };
  const indent = indentOf(source, neighbour);
  const separator = indent === undefined ? ' ' : lineEndingOf(source) + indent;
  return { text: local, edits: [insertAfter(neighbour, `,${separator}${text}`)] };
}
