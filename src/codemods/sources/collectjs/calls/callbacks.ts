import { ts } from 'ts-morph';
import { parametersRead } from '../../../analysis/facts/callbacks';
import { evidenceOf, POSSIBLE, possibleAt, seenAt, type Evidence } from '../../../analysis/facts/evidence';
import { PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import { quoteCode } from '../../../review/differences';
import { startsStatement } from '../../../support/expression-place';
import { chainedCall, descend, isAccess, methodNameOf, receiverOf, unwrap, wrapped } from '../../../support/syntax';
import { isOperand, isStable } from '../../call-editor';
import type { Argument, Call } from './call';
import { aroundArray, arrayLinks, freeName, ownInputOf, removeFactory } from './spelling';

/** What a method of collect.js passes to its callback. list-collection always passes the item and its key. */
export type Passed = 'item' | 'item and key' | 'item, key and array';

function isWrittenInPlace({ node }: Argument): boolean {
  return ts.isFunctionLike(unwrap(node));
}

/** Whether a callback is seen to read the array, which collect.js passes only when the items are one. */
export function readsArray(call: Call, callback: Argument): boolean {
  return !call.isKeyed && (parametersRead(callback.shape) ?? 0) > 2;
}

export function mayReadKey({ shape }: Argument, keyAt = 1): boolean {
  return (parametersRead(shape) ?? Infinity) > keyAt;
}

/** Checks that a callback finds the same in its arguments. `keyAt` is the key's position among them. */
export function checkCallback(call: Call, callback: Argument, passed: Passed, keyAt = 1): void {
  call.needFunction(callback);
  if (call.hasEffects(callback)) call.showKeyOrder();
  if (!mayReadKey(callback, keyAt)) return;
  if (passed === 'item') return withholdKey(call, callback, keyAt);
  call.showKeyType();
  if (passed === 'item and key') return;
  const read = parametersRead(callback.shape);
  // Of the methods that pass the array, only `each` also passes an object.
  const passesItems = !call.isKeyed || call.name === 'each';
  if (passesItems && read === undefined) call.state('callback-arguments', POSSIBLE, { subject: callback.node });
  else if (passesItems && read! > 2)
    call.refuse('passes all the items to its callback in collect.js, and this one reads them');
}

/** That a callback reads the argument at a position: seen for `(item, key) => key`, possible for one from a library. */
export function readsArgument({ node, shape }: Argument, position: number): Evidence {
  const read = parametersRead(shape);
  return read === undefined ? possibleAt(node) : seenAt(read > position ? node : undefined);
}

function withholdKey(call: Call, callback: Argument, keyAt: number): void {
  call.state('callback-arguments', readsArgument(callback, keyAt), {
    question: `Would ${quoteCode(callback.node)} do something else if it were also given the item's key?`,
    exact: keyAt === 1 && canCallWithItem(call, callback) && (() => callWithItem(call, callback)),
  });
}

/** Whether it is an object's method that reads `this`, and so would find another if it were called on that object. */
function readsReceiver({ node, shape }: Argument): boolean {
  let found = false;
  for (const value of isAccess(unwrap(node)) ? shape.values : []) {
    const method = value.kind === 'object' ? value.routine?.node : undefined;
    if (method && !ts.isArrowFunction(method))
      descend(method, (each) => void (found ||= each.kind === ts.SyntaxKind.ThisKeyword));
  }
  return found;
}

/** Whether a method that takes a path or a callback is given a callback. One that may be a path too is noted. */
export function selectsByCallback(call: Call, by: Argument): boolean {
  if (!call.isCallback(by)) return false;
  call.state('computed-path', evidenceOf(by.shape, STRINGS), { subject: by.node });
  return true;
}

function canCallWithItem(call: Call, callback: Argument): boolean {
  const isNamed = call.canRepeat(callback) && isOperand(callback.node);
  return isNamed && !callback.shape.isSometimes(PRIMITIVES) && !readsReceiver(callback);
}

/** Turns a named callback into `(item) => callback(item)`, with some text around the call. */
function callWithItem(call: Call, callback: Argument, open = '', close = ''): void {
  const { change } = call.edit;
  const item = freeName(call, 'item');
  change.before(callback.node, change.style.arrow(item, open));
  change.after(callback.node, `(${item})${close}`);
}

/** The expression that a callback returns, if it is an arrow function that consists of nothing else. */
export function resultOf({ node }: Argument): ts.Expression | undefined {
  const arrow = unwrap(node);
  return ts.isArrowFunction(arrow) && !ts.isBlock(arrow.body) && !arrow.type && !arrow.modifiers
    ? arrow.body
    : undefined;
}

export function canWrapResult(call: Call, callback: Argument): boolean {
  return resultOf(callback) !== undefined || canCallWithItem(call, callback);
}

/** Puts text around what a callback returns, and checks it as one that gets the item alone. */
export function wrapResult(call: Call, callback: Argument, open: string, close: string): void {
  const result = resultOf(callback);
  if (result) {
    call.edit.surround(result, open, close);
    return checkCallback(call, callback, 'item');
  }
  callWithItem(call, callback, open, close);
  if (call.hasEffects(callback)) call.showKeyOrder();
}

/** Turns `collect(rows).map(…)` into `collect(rows.map(…))`, or with an `all()` after it into `rows.map(…)`. */
function mapInput(call: Call): boolean {
  const { change } = call.edit;
  const input = call.name === 'map' ? ownInputOf(call) : undefined;
  if (!input) return false;
  change.replaceRange(input.end, receiverOf(call.node).end, '');
  const next = chainedCall(call.node);
  const givesArray = next && methodNameOf(next) === 'all' && !next.typeArguments && !startsStatement(next);
  if (givesArray && change.removeCall(next)) removeFactory(call, input);
  else change.after(call.node, ')');
  return true;
}

/** Turns `list.map(…)` into `ListCollection.make(list.all().map(…))`. Gives false if the receiver is no plain name. */
function runOnNamedArray(call: Call): boolean {
  const { edit, node } = call;
  const isLoop = call.name === 'each';
  if (!isStable(receiverOf(node)) || (isLoop && !ts.isExpressionStatement(wrapped(node).parent))) return false;
  edit.linkBefore(arrayLinks(call));
  if (isLoop) edit.rename('forEach');
  else edit.wrap(...aroundArray(call));
  return true;
}

/** Hands a callback that reads the whole array to the array's own `map`, `filter` or `forEach`. */
export function runOnArray(call: Call, callback: Argument): void {
  if (!isWrittenInPlace(callback) && !call.canRepeat(callback))
    return checkCallback(call, callback, 'item, key and array');
  call.state('callback-arguments', readsArgument(callback, 2), {
    subject: callback.node,
    exact: () => useArrayMethod(call),
  });
}

function useArrayMethod(call: Call): void {
  const { edit } = call;
  call.needArray();
  edit.dropTypeArguments();
  if (!ts.isOptionalChain(call.node) && (mapInput(call) || runOnNamedArray(call))) return;
  const list = freeName(call, 'list');
  const array = `${list}.${arrayLinks(call)}`;
  const isLoop = call.name === 'each';
  const [open, close] = isLoop ? ['', ''] : aroundArray(call);
  const body = `${open}${array}.${isLoop ? 'forEach' : call.name}`;
  edit.rename(`${isLoop ? 'tap' : 'pipe'}(${edit.change.style.arrow(list, body)}`);
  edit.change.after(call.node, `${close})`);
}
