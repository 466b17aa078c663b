import { ts } from 'ts-morph';
import { membersOf } from '../../analysis/facts/kinds';
import { originalOffset } from '../../edits/offsets';
import { descend, isAccess, isAssignment, unwrap } from '../../support/syntax';
import { annotate, assertNotNull, cast, castViaUnknown, type Counterparts, type Mend } from './mend';
import type { NewTypeError } from './type-check';
import { ANY, isAny, mayBeOurs, typeTextAt, unionOf, type TypeText } from './type-text';

const CAST_MAY_BE_A_MISTAKE = 2352;
/** The compiler's ways of saying that a value does not fit its place. */
const DOES_NOT_FIT = new Set([2322, 2345, 2375, 2379, 2412, 2559, 2719, 2739, 2740, 2741, 2769, 2820, 4104]);

/** The outermost node that covers exactly a range, or else the innermost that holds it. */
function nodeOver(file: ts.SourceFile, start: number, end: number): ts.Node {
  let found: ts.Node = file;
  descend(file, (node) => {
    if (node.pos > start || node.end < end || (node !== file && node.getStart() > start)) return false;
    found = node;
    return !(ts.isExpression(node) && node.getStart() === start && node.end === end);
  });
  return found;
}

/** The value that an error is about. The compiler points at the name or the `return` that receives it. */
function valueAt(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression;
  if (ts.isJsxAttribute(parent)) return (parent.initializer as ts.JsxExpression | undefined)?.expression;
  if (ts.hasOnlyExpressionInitializer(parent) && parent.name === node) return parent.initializer;
  if (ts.isBinaryExpression(parent) && isAssignment(parent) && parent.left === node) return parent.right;
  return ts.isExpression(node) ? node : undefined;
}

/** Looks for the cast or annotation that answers one type error. */
export class MendFinder {
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly error: NewTypeError,
    private readonly oldFile: ts.SourceFile,
    private readonly oldChecker: ts.TypeChecker,
  ) {
    this.checker = error.rewritten.checker;
  }

  find(): Mend | undefined {
    const { file, start, end, code } = this.error.rewritten;
    const node = nodeOver(file, start, end);
    if (node === file) return undefined;
    if (code === CAST_MAY_BE_A_MISTAKE) {
      const operand = ts.isAsExpression(node) ? this.counterpartsOf(node.expression) : undefined;
      return operand && castViaUnknown(operand);
    }
    const value = DOES_NOT_FIT.has(code) ? valueAt(node) : undefined;
    return value ? this.mendMisfit(value) : this.mendUse(node);
  }

  /** The node of the old code that a node of the new code stands for, unless an edit made it. */
  private originalOf(node: ts.Node): ts.Node | undefined {
    const [start, end] = [node.getStart(), node.end].map((offset) =>
      originalOffset(offset, this.error.rewritten.edits),
    );
    const found = nodeOver(this.oldFile, start, end);
    return start < end && found.getStart() === start && found.end === end ? found : undefined;
  }

  private counterpartsOf(after: ts.Expression): Counterparts | undefined {
    const before = this.originalOf(after);
    return before && ts.isExpression(before) ? { before, after } : undefined;
  }

  /** A value is assigned, returned or passed, and its exact type is not the one that is declared there. */
  private mendMisfit(value: ts.Expression): Mend | undefined {
    const { checker } = this;
    const pair = this.counterpartsOf(value);
    if (!pair) return undefined;
    const call = value.parent;
    const isForOurMethod =
      ts.isCallExpression(call) &&
      isAccess(call.expression) &&
      mayBeOurs(checker.getTypeAtLocation(call.expression.expression));
    const actual = checker.getTypeAtLocation(value);
    const wanted = checker.getContextualType(value);
    if (isForOurMethod && (ts.isStringLiteralLike(value) || ts.isFunctionLike(value))) return this.castToAny(pair);
    if (!wanted) return this.mendUse(value);
    if (checker.isTypeAssignableTo(checker.getNonNullableType(actual), wanted)) {
      const assertion = assertNotNull(pair);
      if (assertion) return assertion;
    }
    // A cast may narrow the items, but must not name another class than the value has.
    const isSameClass =
      mayBeOurs(actual) === mayBeOurs(wanted) && (mayBeOurs(actual, '~list') || !mayBeOurs(wanted, '~list'));
    const type = isSameClass ? typeTextAt(checker, wanted, value) : undefined;
    if (type && this.overlap(actual, wanted)) return cast(pair, type);
    const widened = mayBeOurs(actual) ? this.widenVariable(value, actual) : undefined;
    if (widened && !(type && widened.losesChecks)) return widened;
    if (type) return cast(pair, type, { viaUnknown: true });
    if (mayBeOurs(actual)) return this.mendUse(value);
    return this.mendUse(value) ?? this.castToAny(pair);
  }

  private overlap(a: ts.Type, b: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(a, b) || this.checker.isTypeAssignableTo(b, a);
  }

  private castToAny(pair: Counterparts): Mend | undefined {
    return cast(pair, ANY, { losesChecks: !isAny(this.oldChecker.getTypeAtLocation(pair.before)) });
  }

  /** The declaration behind a name, if it is in this file and its type is inferred. */
  private inferredDeclaration(node: ts.Node): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
    const declaration = ts.isIdentifier(node) ? this.checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
    if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) return undefined;
    return !declaration.type && declaration.getSourceFile() === node.getSourceFile() ? declaration : undefined;
  }

  /** `let rows = collect(…); rows = rows.groupBy(…)` had one type in collect.js, and has two in list-collection. */
  private widenVariable({ parent }: ts.Expression, assigned: ts.Type): Mend | undefined {
    const declaration = ts.isBinaryExpression(parent) ? this.inferredDeclaration(parent.left) : undefined;
    const name = declaration?.initializer && this.originalOf(declaration.name);
    if (!name || !ts.isIdentifier(name)) return undefined;
    const [first, second] = [this.checker.getTypeAtLocation(declaration.name), assigned].map((type) =>
      typeTextAt(this.checker, type, declaration),
    );
    return first && second ? annotate(name, unionOf(first, second)) : annotate(name, ANY, true);
  }

  /** A value is used in a way that its old type allowed. It gets that type back, where it is first named. */
  private mendUse(node: ts.Node): Mend | undefined {
    const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    const used = isMember ? (node.parent as ts.PropertyAccessExpression).expression : node;
    const narrowed = isMember && ts.isExpression(used) && this.narrowTo(unwrap(used), node.getText());
    if (narrowed) return narrowed;
    const operands = ts.isBinaryExpression(used)
      ? [used.left, used.right]
      : isAccess(used) && !isMember
        ? [used, used.expression]
        : [used];
    for (const operand of operands.filter(ts.isExpression)) {
      const mend = this.restoreType(unwrap(operand));
      if (mend) return mend;
    }
    return undefined;
  }

  /** A value that was `any` is read for a member that only some of its types have, as in `(key as string).trim()`. */
  private narrowTo(value: ts.Expression, member: string): Mend | undefined {
    const { checker } = this;
    const pair = this.counterpartsOf(value);
    if (!pair || !isAny(this.oldChecker.getTypeAtLocation(pair.before))) return undefined;
    const type = checker.getTypeAtLocation(value);
    const having = membersOf(type).filter((each) => checker.getApparentType(each).getProperty(member));
    if (having.length === 0 || having.length === membersOf(type).length) return undefined;
    const texts = having.map((each) => typeTextAt(checker, each, value));
    return texts.includes(undefined) ? undefined : cast(pair, (texts as TypeText[]).reduce(unionOf));
  }

  private restoreType(value: ts.Expression): Mend | undefined {
    const { checker, oldChecker } = this;
    const pair = this.counterpartsOf(value);
    if (!pair) return undefined;
    const [oldType, newType] = [oldChecker.getTypeAtLocation(pair.before), checker.getTypeAtLocation(value)];
    const oldText = oldChecker.typeToString(oldType);
    if (oldText === checker.typeToString(newType)) return undefined;
    if (mayBeOurs(newType) && !isAny(oldType)) return undefined;
    const type: TypeText | undefined = typeTextAt(oldChecker, oldType, pair.before);
    const declaration = this.inferredDeclaration(value);
    if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) {
      const atSource = this.restoreType(declaration.initializer);
      if (atSource) return atSource;
    }
    const parameter =
      declaration && ts.isParameter(declaration) && isAny(oldType) ? this.originalOf(declaration.name) : undefined;
    const isOnlyNullable = oldText === checker.typeToString(checker.getNonNullableType(newType));
    return (
      (parameter && ts.isIdentifier(parameter) ? annotate(parameter, ANY) : undefined) ??
      (isOnlyNullable ? assertNotNull(pair) : undefined) ??
      (type ? cast(pair, type) : this.castToAny(pair))
    );
  }
}
