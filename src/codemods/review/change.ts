import { ts } from 'ts-morph';
import { markerOf, type ExportName } from '../edits/export-names';
import type { FileStyle } from '../edits/file-style';
import type { Document } from '../workspace/workspace';
import type { Candidate } from './candidate';
import type { PlacedEdit } from './edit-order';

export interface ImportNeed {
  readonly name: ExportName;
  readonly node: ts.Node;
  readonly typeOnly: boolean;
}

type Nesting = Pick<PlacedEdit, 'width' | 'isOutermost'>;

/** The edits for one place, made only if its owners move. */
export class Change {
  readonly edits: PlacedEdit[] = [];
  readonly imports: ImportNeed[] = [];

  constructor(
    readonly document: Document,
    readonly node: ts.Node,
    readonly owners: readonly Candidate[],
    readonly style: FileStyle,
  ) {}

  /** The text by which an edit names one of the package's exports, which is imported if need be. */
  use(name: ExportName, typeOnly = false): string {
    this.imports.push({ name, node: this.node, typeOnly });
    return markerOf(name);
  }

  replaceRange(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text, role: 'replaces' });
  }

  replace(node: ts.Node, text: string): void {
    this.replaceRange(node.getStart(), node.end, text);
  }

  before(node: ts.Node, text: string): void {
    this.open(node, text, { width: this.node.getWidth() });
  }

  after(node: ts.Node, text: string): void {
    this.close(node, text, { width: this.node.getWidth() });
  }

  /** Puts text around a node, outside all that other changes put around it. */
  enclose(node: ts.Node, open: string, close: string): void {
    const nesting = { width: node.getWidth(), isOutermost: true };
    if (open) this.open(node, open, nesting);
    this.close(node, close, nesting);
  }

  /** A name must not run into the keyword before it, as it would in `return(rows).max()`. */
  private open(node: ts.Node, text: string, nesting: Nesting): void {
    const start = node.getStart();
    const wouldJoin = /\w/.test(this.document.text.charAt(start - 1)) && /^[^([]/.test(text);
    this.edits.push({ start, end: start, text: wouldJoin ? ` ${text}` : text, role: 'opens', ...nesting });
  }

  /** A `!` must not run into the operator after it, which would make `!==` of `==`. */
  private close({ end }: ts.Node, text: string, nesting: Nesting): void {
    const wouldJoin = text.endsWith('!') && this.document.text[end] === '=';
    this.edits.push({ start: end, end, text: wouldJoin ? `${text} ` : text, role: 'closes', ...nesting });
  }

  /** Whether a comment stands between two offsets, outside any literal. */
  hasComment(start: number, end: number): boolean {
    const scanner = ts.createScanner(
      ts.ScriptTarget.Latest,
      false,
      ts.LanguageVariant.Standard,
      this.document.text,
      undefined,
      start,
      end - start,
    );
    for (let token = scanner.scan(); token !== ts.SyntaxKind.EndOfFileToken; token = scanner.scan()) {
      if (token === ts.SyntaxKind.SingleLineCommentTrivia || token === ts.SyntaxKind.MultiLineCommentTrivia)
        return true;
    }
    return false;
  }

  /** Removes `.name()` from a chain, unless a comment or a `?.` would go with it. */
  removeCall(call: ts.CallExpression): boolean {
    const access = call.expression;
    if (!ts.isPropertyAccessExpression(access) || access.questionDotToken || call.questionDotToken) return false;
    const { text } = this.document;
    const dot = access.name.pos - 1;
    if (this.hasComment(dot, call.end)) return false;
    if (!this.hasComment(access.expression.end, dot)) {
      this.replaceRange(access.expression.end, call.end, '');
      return true;
    }
    const isAloneOnLine = /^[ \t]*\r?\n/.test(text.slice(call.end, call.end + 200));
    const lineBreak = /\r?\n[ \t]*$/.exec(text.slice(access.expression.end, dot));
    this.replaceRange(isAloneOnLine && lineBreak ? dot - lineBreak[0].length : dot, call.end, '');
    return true;
  }

  /** Removes `<…>` from a call, unless a comment would go with it. */
  removeTypeArguments({ typeArguments, arguments: args }: ts.CallExpression): boolean {
    if (!typeArguments) return true;
    const [start, end] = [typeArguments.pos - 1, args.pos - 1];
    if (this.hasComment(start, end)) return false;
    this.replaceRange(start, end, '');
    return true;
  }

  /** What goes between two links of the chain that `call` is in: a line break if its links stand one to a line. */
  linkBreak(call: ts.CallExpression): string {
    const access = call.expression;
    if (!ts.isPropertyAccessExpression(access)) return '';
    return /\r?\n[ \t]*(?=\??\.$)/.exec(this.document.text.slice(access.expression.end, access.name.pos))?.[0] ?? '';
  }
}
