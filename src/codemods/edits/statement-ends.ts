import { ts } from 'ts-morph';

/** The statements of the block that one stands in. Undefined if it is the whole body of an `if` or a loop. */
export function siblingsOf({ parent }: ts.Statement): readonly ts.Statement[] | undefined {
  return (parent as Partial<ts.Block>).statements;
}

/** Whether a statement would go on with the one before it, were there no semicolon between them. */
export function continuesLine(statement: ts.Statement): boolean {
  return /^[([`+\-/<]/.test(statement.getText());
}

/** Where a statement ends for a reader. In `;[a, b].forEach(…)` the parser gives the semicolon to the line before. */
export function visibleEnd(statement: ts.Statement): number {
  const last = statement.getLastToken()!;
  const gap = statement.getSourceFile().text.slice(last.pos, last.getStart());
  return last.kind === ts.SyntaxKind.SemicolonToken && /[\r\n]/.test(gap) ? last.pos : statement.end;
}

/** Whether what takes a statement's place, or is put after it, needs a semicolon to stay apart from the next. */
export function needsSemicolonAfter(statement: ts.Statement): boolean {
  const next = siblingsOf(statement)?.find(({ pos }) => pos === statement.end);
  return next !== undefined && continuesLine(next) && visibleEnd(statement) === statement.end;
}
