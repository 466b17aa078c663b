import { ts } from 'ts-morph';
import { NULLISH } from '../../analysis/facts/kinds';
import { isNull, isUndefined, tellsNullFromUndefined } from '../../analysis/facts/observation';
import { isAccess, wrapped } from '../../support/syntax';
import type { Call } from './call';
import { areOneScalarType } from './comparing';
import { translateCondition } from './conditions';
import { isNeverEmpty } from './sizes';

/** collect.js declares that an item is always found, so typed code may rely on that. */
export function keepItemType(call: Call): string {
  const { parent } = call.node;
  if (!call.edit.isTypeScript || !call.analysis.compilation.strictNullChecks) return '';
  if (ts.isNonNullExpression(parent) || ts.isExpressionStatement(parent) || ts.isAsExpression(parent)) return '';
  if (isAccess(parent) && parent.expression === call.node) return parent.questionDotToken ? '' : '!';
  return call.owners.some(({ usesOldTypes }) => usesOldTypes) ? '!' : '';
}

export function assertFound(call: Call): void {
  const assertion = keepItemType(call);
  if (assertion) call.edit.change.after(call.node, assertion);
}

/** The `undefined` that a call's result is strictly compared with. */
function comparedUndefined({ node }: Call): ts.Expression | undefined {
  const value = wrapped(node);
  const { parent } = value;
  if (!ts.isBinaryExpression(parent) || ts.isOptionalChain(node)) return undefined;
  const { kind } = parent.operatorToken;
  if (kind !== ts.SyntaxKind.EqualsEqualsEqualsToken && kind !== ts.SyntaxKind.ExclamationEqualsEqualsToken)
    return undefined;
  const other = parent.left === value ? parent.right : parent.left;
  return ts.isIdentifier(other) && isUndefined(other) ? other : undefined;
}

/** `first` and `last` give undefined in collect.js, and null here. */
function missWithUndefined(call: Call): void {
  const { edit, args, items } = call;
  const canMiss = args.length > 0 || !call.receivers.collections.every(isNeverEmpty);
  if (!canMiss || !tellsNullFromUndefined(call.node, call.analysis.checker)) return assertFound(call);
  const compared = !items.mayBe(NULLISH) && !call.receivers.isMixed && comparedUndefined(call);
  if (compared) return edit.change.replace(compared, 'null');
  if (!items.mayBe('null') && edit.canSuffix()) return edit.suffix('?? undefined', keepItemType(call));
  edit.appendArgument(`${args.length === 0 ? 'null, ' : ''}() => undefined`);
  assertFound(call);
}

export function firstOrLast(call: Call): void {
  if (!call.takes(0, 2)) return;
  const [test, fallback] = call.args;
  call.showKeyOrder();
  call.edit.dropTypeArguments();
  if (test && !isNull(test.node) && !isUndefined(test.node)) {
    if (!test.shape.mayBe('function')) return call.refuse('ignores an argument that is not a callback in collect.js');
    // `first` passes the index as a string, and `last` tests every item from the start.
    if (call.name === 'first') call.callback(test, call.isKeyed ? 2 : 1);
    else call.pureCallback(test, 2);
  }
  if (!fallback) missWithUndefined(call);
  else
    call.assume(
      !fallback.shape.mayBe('undefined') || !tellsNullFromUndefined(call.node, call.analysis.checker),
      'null-and-undefined',
    );
}

/** Whether a `catch` around a node names what it caught. */
function isErrorRead(node: ts.Node): boolean {
  const isGuarded = (each: ts.Node): boolean =>
    ts.isTryStatement(each.parent) && each.parent.tryBlock === each && !!each.parent.catchClause?.variableDeclaration;
  return ts.findAncestor(node, (each) => ts.isBlock(each) && isGuarded(each)) !== undefined;
}

export function soleOrFail(call: Call): void {
  call.assume(!isErrorRead(call.node), 'error-message');
  call.showKeyOrder();
  const [first] = call.args;
  if (!call.isCallback(first)) return translateCondition(call, { withCallback: call.name });
  if (!call.takes(1)) return;
  if (call.name === 'sole') call.pureCallback(first, 2);
  else call.callback(first, 1);
}

export function takeEnd(call: Call): void {
  if (!call.takes(0)) return;
  call.showKeyOrder();
  if (!call.isKeyed) call.needArray();
  assertFound(call);
}

export function get(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [key] = call.args;
  if (!call.isKeyed) checkIndex(call);
  else checkKey(call, 0);
  call.edit.dropTypeArguments();
  // An undefined item counts as missing in collect.js.
  const isSeen = call.args.length > 1 || tellsNullFromUndefined(call.node, call.analysis.checker);
  call.assume(!call.items.mayBe('undefined') || !isSeen, 'null-and-undefined');
  if (call.isKeyed && key.shape.mayBe('string'))
    call.assume(
      call.analysis.shapes.constantStrings(key.node)?.every((name) => !(name in Object.prototype)) ?? true,
      'key-coercion',
    );
}

function checkIndex(call: Call): void {
  if (call.args[0].shape.isSometimes('word', 'string')) return call.needKeys();
  call.needArray();
  call.count(call.args[0]);
}

export function checkKey(call: Call, position: number): void {
  call.assume(call.args[position].shape.is('word', 'string', 'small-integer', 'number'), 'key-coercion');
}

export function has(call: Call): void {
  if (!call.takes(1)) return;
  if (call.isKeyed) checkKey(call, 0);
  else checkIndex(call);
}

export function search(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [wanted, strict] = call.args;
  if (call.isKeyed) call.showKeyOrder();
  else call.needArray();
  if (wanted.shape.is('function')) return call.callback(wanted, 2);
  const isStrict = strict?.node.kind === ts.SyntaxKind.TrueKeyword;
  call.assume(isStrict || areOneScalarType(call.items, wanted.shape), 'loose-equality');
}
