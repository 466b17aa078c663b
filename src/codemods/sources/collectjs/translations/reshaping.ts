import { ts } from 'ts-morph';
import { evidenceAgainst, evidenceOfOther, unlessProven } from '../../../analysis/facts/evidence';
import { PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import { quoteCode } from '../../../review/differences';
import type { Statement } from '../../../review/policy';
import { alternativesOf, isAccess, methodNameOf } from '../../../support/syntax';
import { checkCount, checkItems } from '../calls/arguments';
import type { Argument, Call } from '../calls/call';
import { checkCallback, resultOf } from '../calls/callbacks';
import { describeValues, quoteReceiver } from '../calls/questions';
import { arrowOf } from '../calls/spelling';

/** A TypeScript project whose `lib` is older than ES2019 does not know an array's `flat`. */
function canUseFlat({ edit, analysis, node }: Call): boolean {
  return (
    !edit.isTypeScript || analysis.checker.resolveName('FlatArray', node, ts.SymbolFlags.Type, false) !== undefined
  );
}

/** Whether both libraries open these values alike, one level down. */
function opensAlike(items: Shape): boolean {
  return items.is('array', 'collection', PRIMITIVES) || (items.is('plain', PRIMITIVES) && items.items.is(PRIMITIVES));
}

export function flatten(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [depth] = call.args;
  const { items } = call;
  call.showKeyOrder();
  const isUnlimited = !depth || depth.node.getText() === call.global('Infinity');
  if (!isUnlimited) checkCount(call, depth, 1);
  const isOneLevel = !isUnlimited && call.number(depth) === 1;
  if (isOneLevel)
    return void call.state('nested-items', evidenceAgainst(opensAlike, items), {
      subject: describeValues(call),
      exact: items.is('plain') && canUseFlat(call) && (() => flattenRecords(call)),
    });
  // collect.js stops as soon as no object is left, however many arrays are.
  const signs = [evidenceAgainst(opensAlike, items), evidenceOfOther(items.items, PRIMITIVES)];
  call.state('nested-items', unlessProven(opensAlike(items) && items.items.is(PRIMITIVES), ...signs), {
    question: `Can ${quoteReceiver(call)} hold arrays inside arrays, dates or instances of classes?`,
  });
}

/** collect.js opens the arrays in an object's fields along with the object. */
function flattenRecords(call: Call): void {
  call.edit.rename('flatMap');
  call.edit.replaceArguments(arrowOf(call, (item) => `${call.global('Object')}.values(${item}).flat()`));
}

// collect.js keeps a part that is not an array, where `collapse` and `flatMap` of list-collection drop or open it.
const AS_ARRAY = ['[', '].flat()'] as const;

function eachAsArray(call: Call): string {
  const tested = (part: string): string => `(${call.global('Array')}.isArray(${part}) ? ${part} : [${part}])`;
  return arrowOf(call, canUseFlat(call) ? (part) => AS_ARRAY.join(part) : tested, 'part');
}

/** That an item, or the result of a callback, is no array. */
function nonArray(call: Call, callback?: Argument): Statement {
  return {
    name: 'nested-items',
    evidence: evidenceOfOther(callback ? call.returned(callback) : call.items, 'array'),
    question: `Can ${describeValues(call, callback)} be anything other than an array here?`,
  };
}

export function collapse(call: Call): void {
  if (!call.takes(0)) return;
  // collect.js spreads the input, which works on a Set too.
  call.needArray();
  call.stateAll([nonArray(call)], () => {
    call.edit.rename('flatMap');
    call.edit.appendArgument(eachAsArray(call));
  });
}

/** A field or a `toArray()` is meant to give an array, but it is ordinary for other code to give a single item. */
function isMeantAsArray(result: ts.Expression): boolean {
  return alternativesOf(result).every(
    (each) =>
      isAccess(each) ||
      ts.isArrayLiteralExpression(each) ||
      (ts.isCallExpression(each) && methodNameOf(each) === 'toArray'),
  );
}

export function flatMap(call: Call): void {
  if (!call.takes(1)) return;
  const [callback] = call.args;
  call.failOnObject();
  checkCallback(call, callback, 'item, key and array');
  const result = resultOf(callback);
  const guardYieldsTo = result && isMeantAsArray(result) ? 'accept' : 'plain';
  call.stateAll([{ ...nonArray(call, callback), guardYieldsTo }], () => {
    if (result && canUseFlat(call)) return call.edit.surround(result, ...AS_ARRAY);
    call.edit.rename('map');
    call.edit.linkAfter(`flatMap(${eachAsArray(call)})`);
  });
}

export function mergeArrays(call: Call): void {
  if (!call.takes(1)) return;
  call.needArray();
  call.edit.dropTypeArguments();
  const [other] = call.args;
  if (!other.shape.is(STRINGS, 'array')) checkItems(call, other, 'arrays');
}

export function concat(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  call.needArray();
  call.edit.dropTypeArguments();
  checkItems(call, other, 'arrays, collections and objects');
  call.state('nested-items', evidenceOfOther(other.shape.items, PRIMITIVES), {
    message: 'concat() adds an array or an object among the new items as it is, and does not open it',
    question: `Can ${quoteCode(other.node)} hold arrays or objects here?`,
  });
}

export function crossJoin(call: Call): void {
  if (!call.takes(1, Infinity)) return;
  call.needArray();
  for (const other of call.args) checkItems(call, other, 'arrays and collections');
}

export function pad(call: Call): void {
  if (!call.takes(2)) return;
  call.needArray();
  checkCount(call, call.args[0]);
  // With nothing to add, collect.js gives the receiver itself.
  call.state('shared-array', unlessProven(call.isTemporary, call.changeToEither), {
    question: `Is the result, or ${quoteReceiver(call)}, changed later in a way that the other must see?`,
  });
}
