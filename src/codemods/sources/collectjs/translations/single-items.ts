import { ts } from 'ts-morph';
import {
  evidenceOf,
  isRuledOut,
  POSSIBLE,
  RULED_OUT,
  seenAt,
  seenIf,
  unlessProven,
} from '../../../analysis/facts/evidence';
import { NUMBERS, PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import {
  comparedUndefined,
  isNull,
  isSeenToTellNullFromUndefined,
  isUndefined,
  tellsNullFromUndefined,
} from '../../../analysis/facts/observation';
import { quoteCode } from '../../../review/differences';
import { isAccess } from '../../../support/syntax';
import type { Argument, Call } from '../calls/call';
import { checkCallback, mayReadKey, readsArgument } from '../calls/callbacks';
import { arrayLinks } from '../calls/spelling';
import { mayHold, missingItem, nullItem, passesNoNull } from '../contents/null-items';
import { emptiness } from '../contents/sizes';
import { translateCondition } from './conditions';

/** collect.js declares that an item is always found, so typed code may rely on that. */
function assertionFor(call: Call): string {
  const { parent } = call.node;
  if (!call.edit.isTypeScript || !call.analysis.compilation.strictNullChecks) return '';
  if (ts.isNonNullExpression(parent) || ts.isExpressionStatement(parent) || ts.isAsExpression(parent)) return '';
  if (isAccess(parent) && parent.expression === call.node) return parent.questionDotToken ? '' : '!';
  return call.owners.some(({ usesOldTypes }) => usesOldTypes) ? '!' : '';
}

export function assertFound(call: Call): void {
  const assertion = assertionFor(call);
  if (assertion) call.edit.change.after(call.node, assertion);
}

/** A miss is undefined in collect.js, and null in list-collection. `test` is the callback that the item must pass. */
export function keepUndefinedMiss(call: Call, test?: Argument): void {
  const { node, name, analysis } = call;
  const miss = test ? POSSIBLE : emptiness(call);
  const shows = !isRuledOut(miss) && tellsNullFromUndefined(node, analysis.flow);
  const evidence = unlessProven(!shows, miss, seenIf(shows && isSeenToTellNullFromUndefined(node, analysis.flow)));
  const isGuarded = call.state('null-and-undefined', evidence, {
    message: `${name}() gives null, not undefined, when it finds nothing`,
    question: `Can ${name}() find nothing here, and does the code rely on getting undefined and not null?`,
    exact: () => giveUndefined(call, test),
  });
  if (!isGuarded) assertFound(call);
}

function giveUndefined(call: Call, test: Argument | undefined): void {
  const { edit } = call;
  const mayPassNull = !(test && passesNoNull(test.node));
  const mayFindNull = mayPassNull && call.stateAll([nullItem(call, missingItem(call, 'null', 'undefined'))], () => {});
  const compared = !mayFindNull && !call.receivers.isMixed && comparedUndefined(call.node);
  if (compared) return edit.change.replace(compared, 'null');
  if (!(mayFindNull && mayHold(call, 'null')) && edit.canSuffix())
    return edit.suffix('?? undefined', assertionFor(call));
  if (canReadFromArray(call, test)) return readFromArray(call, test);
  edit.appendArgument(`${call.args.length === 0 ? 'null, ' : ''}() => undefined`);
  assertFound(call);
}

function canReadFromArray(call: Call, test: Argument | undefined): boolean {
  if (call.receivers.isMixed) return false;
  return test ? call.isNumberedFromZero || !mayReadKey(test) : call.args.length === 0;
}

/** An array gives undefined for a miss, and leaves an item that is null alone. */
function readFromArray(call: Call, test: Argument | undefined): void {
  const { edit } = call;
  const isLast = call.name === 'last';
  if (test && isLast) {
    edit.rename('filter');
    edit.linkAfter(`${arrayLinks(call, true)}.pop()`);
  } else if (test || isLast) {
    edit.linkBefore(arrayLinks(call));
    edit.rename(test ? 'find' : 'pop');
  } else {
    call.dropKeys();
    edit.rename('all');
    edit.change.after(call.node, '[0]');
  }
  assertFound(call);
}

/** On an array, collect.js's `first` passes the index as a string. */
function checkFirstTest(call: Call, test: Argument): void {
  if (call.isKeyed || !mayReadKey(test)) return checkCallback(call, test, 'item and key');
  call.needFunction(test);
  call.needArray();
  call.state('callback-arguments', readsArgument(test, 1), {
    question: `Does ${quoteCode(test.node)} rely on its second argument, the index, being a string?`,
  });
}

export function firstOrLast(call: Call): void {
  if (!call.takes(0, 2)) return;
  const [first, fallback] = call.args;
  const test = first && !isNull(first.node) && !isUndefined(first.node) ? first : undefined;
  call.showKeyOrder();
  call.edit.dropTypeArguments();
  if (test && (!test.shape.mayBe('function') || test.shape.isSometimes(STRINGS, NUMBERS)))
    return call.refuse('ignores an argument that is not a callback in collect.js');
  if (test && call.name === 'first') checkFirstTest(call, test);
  if (test && call.name === 'last') {
    // collect.js tests every item, from the start.
    checkCallback(call, test, 'item, key and array');
    const exact = !fallback && canReadFromArray(call, test) && ((): void => readFromArray(call, test));
    if (call.state('callback-effects', call.effectsOf(test), { subject: test.node, exact })) return;
  }
  if (!fallback) return keepUndefinedMiss(call, test);
  const shows = tellsNullFromUndefined(call.node, call.analysis.flow);
  call.state('null-and-undefined', shows ? evidenceOf(fallback.shape, 'undefined') : RULED_OUT, {
    question: `Can ${quoteCode(fallback.node)} be undefined here?`,
  });
}

export function soleOrFail(call: Call): void {
  const reader = call.analysis.errors.readerOf(call.node);
  call.state('error-message', seenAt(reader), { subject: reader });
  call.showKeyOrder();
  const [first] = call.args;
  if (!call.isCallback(first)) return translateCondition(call, { withCallback: call.name });
  if (!call.takes(1)) return;
  if (first.shape.isSometimes(PRIMITIVES)) return call.refuse('is given a callback at times, and a key at others');
  if (call.name === 'sole') checkCallback(call, first, 'item, key and array');
  else checkFirstTest(call, first);
}
