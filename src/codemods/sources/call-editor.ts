import { ts } from 'ts-morph';
import type { Change } from '../review/change';
import { startsStatement, takesAnyExpression } from '../support/expression-place';
import { isAccess, isJavaScript, unwrap } from '../support/syntax';

function isFallback(node: ts.Node): node is ts.BinaryExpression {
  const kind = ts.isBinaryExpression(node) && node.operatorToken.kind;
  return kind === ts.SyntaxKind.BarBarToken || kind === ts.SyntaxKind.QuestionQuestionToken;
}

/** Whether an expression can be read again, for each item, with the same result and no effect. */
export function isStable(node: ts.Expression): boolean {
  const inner = unwrap(node);
  if (ts.isPropertyAccessExpression(inner)) return inner.name.text !== 'items' && isStable(inner.expression);
  if (ts.isArrayLiteralExpression(inner)) return inner.elements.every(isStable);
  if (ts.isPrefixUnaryExpression(inner))
    return inner.operator === ts.SyntaxKind.ExclamationToken
      ? isStable(inner.operand)
      : ts.isNumericLiteral(inner.operand);
  if (isFallback(inner)) return isStable(inner.left) && isStable(inner.right);
  const { kind } = inner;
  const isKeyword = [
    ts.SyntaxKind.ThisKeyword,
    ts.SyntaxKind.NullKeyword,
    ts.SyntaxKind.TrueKeyword,
    ts.SyntaxKind.FalseKeyword,
  ].includes(kind);
  return isKeyword || ts.isIdentifier(inner) || ts.isStringLiteralLike(inner) || ts.isNumericLiteral(inner);
}

/** Whether an expression can stand beside any operator as it is. A method call cannot, as it may gain one of its own. */
export function isOperand(node: ts.Expression): boolean {
  if (ts.isCallExpression(node)) return ts.isIdentifier(node.expression);
  if (ts.isParenthesizedExpression(node) || isAccess(node)) return true;
  return isStable(node) && !isFallback(node) && !ts.isAssertionExpression(node) && !ts.isSatisfiesExpression(node);
}

/** Edits one method call. An edit that would lose a comment, or break an optional chain, is refused. */
export class CallEditor {
  private name: string | undefined;
  private links = '';

  constructor(
    readonly change: Change,
    private readonly call: ts.CallExpression,
    private readonly refuse: (why: string) => void,
  ) {}

  get isTypeScript(): boolean {
    return !isJavaScript(this.call);
  }

  rename(name: string): void {
    this.name = name;
  }

  /** Puts a call in the chain before this one. */
  linkBefore(link: string): void {
    this.links += `${link}${this.change.linkBreak(this.call)}.`;
  }

  linkAfter(link: string): void {
    this.change.after(this.call, `${this.change.linkBreak(this.call)}.${link}`);
  }

  appendArgument(text: string): void {
    const last = this.call.arguments.at(-1);
    if (last) this.change.after(last, `, ${text}`);
    else this.change.replaceRange(this.call.end - 1, this.call.end - 1, text);
  }

  /** Replaces the arguments from a position on. They are not evaluated any more, so they must be stable. */
  replaceArguments(text: string, from = 0): void {
    const args = this.call.arguments;
    if (args.length <= from) return text ? this.appendArgument(text) : undefined;
    const start = from > 0 ? args[from - 1].end : args[0].getStart();
    const end = args.at(-1)!.end;
    if (this.change.hasComment(start, end) || !args.slice(from).every(isStable)) return this.refuseRewrite();
    this.change.replaceRange(start, end, from > 0 && text ? `, ${text}` : text);
  }

  /** Puts text around a part of the arguments, and parentheses too if it needs them there. */
  surround(node: ts.Expression, open: string, close: string): void {
    const isEnclosed = /[([]$/.test(open) || isOperand(node);
    this.change.before(node, isEnclosed ? open : `${open}(`);
    this.change.after(node, isEnclosed ? close : `)${close}`);
  }

  /** Puts text around the last argument, in place of those before it. The last one keeps any edits of its own. */
  surroundLastArgument(open: string, last: ts.Expression, close = ''): void {
    const [start, end] = [this.call.arguments[0].getStart(), last.getStart()];
    if (this.change.hasComment(start, end) || !this.call.arguments.every(isStable)) return this.refuseRewrite();
    const [before, after] = isOperand(last) ? [open, close] : [`${open}(`, `)${close}`];
    if (start === end) this.change.before(last, before);
    else this.change.replaceRange(start, end, before);
    if (after) this.change.after(last, after);
  }

  /** A stable expression's text, fit to stand beside any operator. */
  operandText(node: ts.Expression): string {
    return isOperand(node) ? node.getText() : `(${node.getText()})`;
  }

  private refuseRewrite(): void {
    this.refuse('would need its arguments rewritten, and they hold a comment or do more than name a value');
  }

  /** Removes `<…>`, and gives the text of the first type. */
  dropTypeArguments(): string | undefined {
    const types = this.call.typeArguments;
    if (!types) return undefined;
    if (!this.change.removeTypeArguments(this.call)) this.refuse('would lose a comment with its type arguments');
    return types[0].getText();
  }

  /** Puts the call, with all of its chain, inside `open` and `close`. */
  wrap(open: string, close: string): void {
    if (ts.isOptionalChain(this.call)) return this.refuse('would need a rewrite that does not fit an optional chain');
    this.change.before(this.call, open);
    this.change.after(this.call, close);
  }

  /** Whether `suffix` can be added here; a line that starts with a parenthesis could join the line before it. */
  canSuffix(): boolean {
    const continuesChain = ts.isOptionalChain(this.call) && isAccess(this.call.parent);
    return takesAnyExpression(this.call) || !(startsStatement(this.call) || continuesChain);
  }

  /** Adds an operator and its right side, such as `?? undefined`. */
  suffix(text: string, closing = ''): void {
    if (!this.canSuffix()) return this.refuse('would need parentheses at the start of a statement');
    if (takesAnyExpression(this.call) && !closing) return this.change.after(this.call, ` ${text}`);
    this.change.before(this.call, '(');
    this.change.after(this.call, ` ${text})${closing}`);
  }

  /** Adds an operator without ending the chain, as in `.pipe((list) => list.max() ?? 0)`. */
  suffixInPipe(parameter: string, text: string): void {
    this.links += `pipe(${this.change.style.arrow(parameter, parameter)}.`;
    this.change.after(this.call, ` ${text})`);
  }

  /** Makes the edit for the new name and links. */
  finish(oldName: string): void {
    const text = this.links + (this.name ?? oldName);
    if (text === oldName) return;
    const access = this.call.expression;
    if (ts.isPropertyAccessExpression(access)) this.change.replace(access.name, text);
    else this.refuse('is not called with a dot, so it cannot be renamed');
  }
}
