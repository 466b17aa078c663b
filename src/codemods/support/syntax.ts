import { ts } from 'ts-morph';

export type Wrapper =
  ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression;

/** Parentheses and type assertions, which leave a value as it is. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The expression with all the wrappers around it. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export function isAssignment(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isUpdate(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

export function isLoop(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false);
}

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();
}

/** The function that a node stands in, or its file. */
export function ownerOf(node: ts.Node): ts.Node {
  return (
    ts.findAncestor(node.parent, (each) => ts.isFunctionLike(each) || ts.isClassLike(each)) ?? node.getSourceFile()
  );
}

/** Visits a node and all below it, except below a node for which `visit` gives false. */
export function descend(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) !== false) ts.forEachChild(node, (child) => void stack.push(child));
  }
}

/** What each `return` of a function gives, undefined for a bare one, or else the expression that is its body. */
export function returnedBy(routine: ts.SignatureDeclaration): (ts.Expression | undefined)[] {
  const { body } = routine as ts.FunctionLikeDeclaration;
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  const returned: (ts.Expression | undefined)[] = [];
  descend(body, (node) => {
    if (ts.isReturnStatement(node)) returned.push(node.expression);
    return !ts.isFunctionLike(node);
  });
  return returned;
}

/** Whether other code can run while the text of `root` between two offsets does, its inner functions aside. */
export function pauses(root: ts.Node, start = root.pos, end = root.end): boolean {
  let found = false;
  descend(root, (node) => {
    if (node.end <= start || node.pos >= end) return false;
    const isAsyncLoop = ts.isForOfStatement(node) && node.awaitModifier !== undefined && node.pos >= start;
    // The pause comes after its operand, so one around the end of the text is too late, unless a loop goes on.
    const isInTime = (): boolean =>
      node.end < end || !!ts.findAncestor(node, (each) => isLoop(each) && each.pos >= start);
    found ||= ((ts.isAwaitExpression(node) || ts.isYieldExpression(node)) && isInTime()) || isAsyncLoop;
    return node === root || !ts.isFunctionLike(node);
  });
  return found;
}

/** The call that has `node` as its receiver, as in `node.name()`. */
export function chainedCall(node: ts.Node): ts.CallExpression | undefined {
  const outer = wrapped(node);
  const access = outer.parent;
  if (!isAccess(access) || access.expression !== outer) return undefined;
  return ts.isCallExpression(access.parent) && access.parent.expression === access ? access.parent : undefined;
}

/** The name of the method that is called, unless it is computed. */
export function methodNameOf(call: ts.CallExpression): string | undefined {
  const callee = unwrap(call.expression);
  if (ts.isPropertyAccessExpression(callee)) return callee.name.text;
  const key = ts.isElementAccessExpression(callee) ? callee.argumentExpression : undefined;
  return key && ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** Whether nothing uses the value of an expression, so that it is there for its effect. */
export function isResultDropped(node: ts.Node): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isArrowFunction(parent))
    return ts.isCallExpression(parent.parent) && /^(each|forEach|tap)$/.test(methodNameOf(parent.parent) ?? '');
  if (ts.isConditionalExpression(parent)) return parent.condition !== outer && isResultDropped(parent);
  if (!ts.isBinaryExpression(parent)) return ts.isAwaitExpression(parent) && isResultDropped(parent);
  if (parent.operatorToken.kind === ts.SyntaxKind.CommaToken) return parent.left === outer || isResultDropped(parent);
  return isLogical(parent) && parent.right === outer && isResultDropped(parent);
}

/** Whether it is `&&`, `||` or `??`, which give one of their operands. */
export function isLogical({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  return kind === AmpersandAmpersandToken || kind === BarBarToken || kind === QuestionQuestionToken;
}

/** The expressions whose value a conditional or logical expression may give; for any other, just itself. */
export function alternativesOf(node: ts.Expression): ts.Expression[] {
  const inner = unwrap(node);
  if (ts.isConditionalExpression(inner)) return [inner.whenTrue, inner.whenFalse].flatMap(alternativesOf);
  return ts.isBinaryExpression(inner) && isLogical(inner) ? [inner.left, inner.right].flatMap(alternativesOf) : [inner];
}

/** The expression that a method is called on. */
export function receiverOf(call: ts.CallExpression): ts.Expression {
  return (unwrap(call.expression) as ts.AccessExpression).expression;
}

export function isJavaScript(node: ts.Node): boolean {
  return (node.getSourceFile().flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The field that an assignment, an update or a `delete` changes, or the method that a call runs. */
export function accessChangedBy(change: ts.Node): ts.AccessExpression | undefined {
  let target: ts.Expression | undefined;
  if (ts.isCallExpression(change) || ts.isDeleteExpression(change)) target = change.expression;
  else if (ts.isBinaryExpression(change)) target = change.left;
  else if (isUpdate(change)) target = change.operand;
  const inner = target && unwrap(target);
  return inner && isAccess(inner) ? inner : undefined;
}
