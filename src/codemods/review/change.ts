import { ts } from 'ts-morph';
import type { Document } from '../workspace/workspace';
import type { Candidate } from './candidate';
import { markerOf, type ExportName } from '../edits/export-names';
import type { FileStyle } from '../edits/file-style';
import type { TextEdit } from '../edits/apply-edits';

/** `rank` orders insertions at one offset: the change to an inner call closes first, and that to an outer one opens first. */
export interface RankedEdit extends TextEdit {
  readonly rank: number;
}

export interface ImportNeed {
  readonly name: ExportName;
  readonly node: ts.Node;
  readonly typeOnly: boolean;
}

const OPENS = 2 ** 40;

/** The edits for one place, made only if its owners move. */
export class Change {
  readonly edits: RankedEdit[] = [];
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
    this.edits.push({ start, end, text, rank: 2 * OPENS });
  }

  replace(node: ts.Node, text: string): void {
    this.replaceRange(node.getStart(), node.end, text);
  }

  before(node: ts.Node, text: string): void {
    this.open(node, text, OPENS - this.node.getWidth() - this.edits.length / 100);
  }

  after(node: ts.Node, text: string): void {
    this.close(node, text, this.node.getWidth());
  }

  /** Puts text around a node, outside all that other changes put around it. */
  enclose(node: ts.Node, open: string, close: string): void {
    const width = node.getWidth() + 0.9;
    if (open) this.open(node, open, OPENS - width);
    this.close(node, close, width);
  }

  /** A name must not run into the keyword before it, as it would in `return(rows).max()`. */
  private open(node: ts.Node, text: string, rank: number): void {
    const start = node.getStart();
    const wouldJoin = /\w/.test(this.document.text.charAt(start - 1)) && /^[^([]/.test(text);
    this.edits.push({ start, end: start, text: wouldJoin ? ` ${text}` : text, rank });
  }

  /** A `!` must not run into the operator after it, which would make `!==` of `==`. */
  private close({ end }: ts.Node, text: string, rank: number): void {
    const wouldJoin = text.endsWith('!') && this.document.text[end] === '=';
    this.edits.push({ start: end, end, text: wouldJoin ? `${text} ` : text, rank });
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
