import type { TSESTree } from '@typescript-eslint/utils';
import { PACKAGE_NAME } from '../../catalog';
import { topStatementsAt } from '../syntax/control-flow';
import type { Node, Source } from '../syntax/nodes';
import { indentOf, insertAfter, insertBefore, lineEndingOf, type Edit } from './edit';

/** Comments that speak of the whole file, and so stay above its imports. */
const FILE_HEADER =
  /^\/|@(ts-check|ts-nocheck|flow|jsx|license|file)|copyright|licen[cs]e|-environment|^\s*(global |eslint(-disable)?(\s|$))/i;

function usesCommonJs(source: Source, filename: string): boolean {
  if (source.ast.body.some(({ type }) => /^(Import|Export)/.test(type)) || /\.(mjs|[cm]?tsx?|svelte)$/.test(filename))
    return false;
  return (
    filename.endsWith('.cjs') ||
    source.ast.sourceType !== 'module' ||
    /\brequire\(|\bmodule\.exports\b/.test(source.text)
  );
}

function statementFor(
  source: Source,
  filename: string,
  body: readonly Node[],
  local: string,
  exported: string,
): string {
  const string = source.ast.tokens.find(({ type }) => type === 'String');
  const quote = string?.value[0] ?? "'";
  const sample = body.find(({ type }) => /^(Import|Variable)Declaration$|^ExpressionStatement$/.test(type));
  const hasSemicolons = sample
    ? source.getText(sample).endsWith(';')
    : source.ast.tokens.some(({ value }) => value === ';');
  const from = quote + PACKAGE_NAME + quote;
  const text = usesCommonJs(source, filename)
    ? `const { ${local === exported ? local : `${exported}: ${local}`} } = require(${from})`
    : `import { ${local === exported ? local : `${exported} as ${local}`} } from ${from}`;
  return hasSemicolons ? `${text};` : text;
}

/** The start of a statement together with the comments that describe it. */
function startWithComments(source: Source, statement: Node): Node | TSESTree.Comment {
  let start: Node | TSESTree.Comment = statement;
  for (const comment of source.getCommentsBefore(statement).reverse()) {
    const isAttached = comment.loc.end.line >= start.loc.start.line - 1 && indentOf(source, comment) !== undefined;
    if (!isAttached || FILE_HEADER.test(comment.value) || source.text.startsWith('#!', comment.range[0])) break;
    start = comment;
  }
  return start;
}

/** Adds a statement that loads one export, in the file's module system and style. */
export function newImport(source: Source, filename: string, at: Node, local: string, exported: string): Edit {
  const body = topStatementsAt(source, at);
  const statement = statementFor(source, filename, body, local, exported);
  const eol = lineEndingOf(source);
  const lastImport = body.findLast(({ type }) => type === 'ImportDeclaration');
  if (lastImport) {
    const { line } = lastImport.loc.end;
    const trailing = source.getCommentsAfter(lastImport).findLast(({ loc }) => loc.start.line === line);
    const sharesLine = source.getTokenAfter(lastImport)?.loc.start.line === line;
    const end = sharesLine && !statement.endsWith(';') ? ';' : '';
    return insertAfter(trailing ?? lastImport, eol + (indentOf(source, lastImport) ?? '') + statement + end);
  }
  const first = body.find((node) => node.type !== 'ExpressionStatement' || !node.directive) ?? body[0];
  const start = startWithComments(source, first);
  const end = /^[([`]/.test(source.getText(first)) && !statement.endsWith(';') ? ';' : '';
  return insertBefore(start, statement + end + eol + (indentOf(source, start) ?? ''));
}
