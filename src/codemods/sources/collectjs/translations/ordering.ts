import { ts } from 'ts-morph';
import {
  allOf,
  anyOf,
  evidenceAgainst,
  evidenceOf,
  RULED_OUT,
  seenIf,
  unlessProven,
  type Evidence,
} from '../../../analysis/facts/evidence';
import { NULLISH, STRINGS } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import { collectionsIn } from '../../../analysis/flow/collection-value';
import type { Statement } from '../../../review/policy';
import {
  accessChangedBy,
  chainedCall,
  descend,
  methodNameOf,
  receiverOf,
  unwrap,
  wrapped,
} from '../../../support/syntax';
import type { Argument, Call } from '../calls/call';
import { checkCallback, selectsByCallback } from '../calls/callbacks';
import { areOneScalarType, areOrderableOrNull, looseMatch, matchOfNaN, NUMBERS_OR_NAN } from '../calls/comparing';
import { Path } from '../calls/paths';
import { describeValues } from '../calls/questions';
import { missingItem } from '../contents/null-items';
import { writtenValues } from '../contents/written-values';

/** JavaScript's `sort` puts undefined items last, and shows them to no callback. */
function checkUndefinedItems(call: Call): void {
  call.state('null-and-undefined', missingItem(call, 'undefined'), {
    message: 'an undefined item is sorted like any other',
    question: `Can ${describeValues(call)} be undefined here?`,
  });
}

const nullsAt = (call: Call, end: 'first' | 'last'): string => `nulls: ${call.edit.change.style.string(end)}`;

/** The options that give collect.js's order: that of numbers if all items are, or else that of their text. */
function optionsForItems(call: Call, items: Shape): string[] | undefined {
  if (items.is(NUMBERS_OR_NAN) || items.is(STRINGS)) return [];
  if (items.is(STRINGS, 'undefined')) return [nullsAt(call, 'last')];
  return items.mayBe(NUMBERS_OR_NAN, NULLISH) ? undefined : ['text: true'];
}

/** Whether code may be edited for a collection of its own, and so cannot be removed. */
function usesCollection({ analysis: { flow } }: Call, root: ts.Node): boolean {
  let found = false;
  descend(root, (node) => {
    const { receiver, result } = flow.invocations.get(node) ?? {};
    found ||= [receiver, result].some((cell) => collectionsIn(cell).length > 0);
    found ||= ts.isIdentifier(node) && (node.text === 'items' || node.text === 'Collection');
  });
  return found;
}

/** collect.js's `sortDesc` never looks at its argument. */
function replaceIgnored(call: Call, ignored: Argument, text: string): void {
  const isRemovable =
    call.canRepeat(ignored) || (ts.isFunctionLike(ignored.node) && !usesCollection(call, ignored.node));
  if (isRemovable) call.edit.change.replace(ignored.node, text);
  else call.refuse('ignores its argument in collect.js, and this one cannot be removed');
}

function sortItems(call: Call, ignored?: Argument): void {
  const { edit, items } = call;
  const exactOptions = optionsForItems(call, items);
  const statement: Statement = {
    name: 'mixed-order',
    evidence: unlessProven(
      exactOptions?.length === 0,
      evidenceAgainst(areOneScalarType, items),
      evidenceOf(items, 'boolean'),
    ),
    subject: describeValues(call),
    guardYieldsTo: 'plain',
  };
  let options: string[] = [];
  call.stateAll([statement], exactOptions !== undefined && (() => (options = exactOptions)));
  // A callback, though it is ignored, shows that the items are no plain numbers.
  if (!exactOptions)
    options = ignored ? ['text: true'] : (optionsForItems(call, items.shown.without('unknown', NULLISH)) ?? []);
  const text = options.length > 0 ? `{ ${options.join(', ')} }` : '';
  if (ignored) replaceIgnored(call, ignored, text);
  else if (text) edit.appendArgument(text);
  if (call.name === 'sortDesc' && text) sortUpAndReverse(call, 'sort');
}

/** collect.js sorts downward by reversing, which also reverses ties. */
function sortUpAndReverse(call: Call, name: string): void {
  call.edit.rename(name);
  call.edit.linkAfter('reverse()');
}

export function sort(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  const [comparator] = call.args;
  if (!comparator) return sortItems(call);
  call.needFunction(comparator);
  call.state('mixed-order', seenIf(comparator.shape.isSometimes('undefined')), { subject: describeValues(call) });
  checkUndefinedItems(call);
}

export function sortDesc(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  sortItems(call, call.args[0]);
}

/** Whether a call is `name('field')`. */
function isCallOnField(call: ts.Node | undefined, name: string, field: string | undefined): boolean {
  if (!call || !ts.isCallExpression(call) || methodNameOf(call) !== name || call.arguments.length !== 1) return false;
  return ts.isStringLiteralLike(call.arguments[0]) && call.arguments[0].text === field;
}

/** Whether the chain goes on to read nothing but the sorted field, as in `.pluck('age')` or `.first().age`. */
function readsOnlyField({ node }: Call, field: string | undefined): boolean {
  let next = chainedCall(node);
  while (next && /^(take|skip|values)$/.test(methodNameOf(next) ?? '')) next = chainedCall(next);
  if (isCallOnField(next, 'pluck', field)) return true;
  if (!next || !/^(first|last)$/.test(methodNameOf(next) ?? '') || next.arguments.length > 0) return false;
  const { parent } = wrapped(next);
  return (
    ts.isPropertyAccessExpression(parent) && parent.name.text === field && accessChangedBy(parent.parent) !== parent
  );
}

/** That two items have equal keys, and that the program can tell which of them comes first. */
function visibleTies(call: Call, path: Path | undefined, keys: Shape): Evidence {
  const written = areOneScalarType(keys) ? writtenValues(call, path) : undefined;
  const repeats = written?.some((values) => new Set(values).size < values.length);
  const isHidden =
    areOneScalarType(keys) &&
    path !== undefined &&
    !path.meetsNull &&
    (path.isSelf ||
      readsOnlyField(call, path.field) ||
      isCallOnField(unwrap(receiverOf(call.node)), 'unique', path.field));
  return unlessProven(isHidden || repeats === false, seenIf(repeats === true));
}

/** collect.js compares with `<`, puts nulls last, and reads both keys anew for each comparison. */
export function sortBy(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  call.edit.dropTypeArguments();
  const [by] = call.args;
  if (by?.shape.isSometimes('array')) return call.refuse('does not take several keys in collect.js');
  const path = selectsByCallback(call, by) ? undefined : new Path(call, by);
  if (path) path.keepOrSpellOut();
  else checkCallback(call, by, 'item');
  call.state('callback-effects', path ? RULED_OUT : call.effectsOf(by), { subject: by?.node });
  // With a key, an undefined item comes last in both libraries, though among the items that lack the key.
  const isKeyRead = path !== undefined && !path.isSelf;
  if (!isKeyRead || call.items.isSometimes('undefined')) checkUndefinedItems(call);

  const keys = path?.found ?? call.returned(by);
  const subject = describeValues(call, by);
  const ascending = by ? 'sortBy' : 'sort';
  const isDescending = call.name === 'sortByDesc';
  const isReversed = call.state('descending-ties', isDescending ? visibleTies(call, path, keys) : RULED_OUT, {
    subject,
    guardYieldsTo: 'plain',
    exact: () => sortUpAndReverse(call, ascending),
  });
  if (!isReversed && !by) call.edit.rename(isDescending ? 'sortDesc' : 'sort');

  const options: string[] = [];
  const missing = path?.meetsNull ? missingItem(call, 'null', 'undefined') : RULED_OUT;
  call.state('null-order', anyOf(evidenceOf(keys, NULLISH), missing), {
    subject,
    guardYieldsTo: 'plain',
    exact: () => options.push(nullsAt(call, isDescending && !isReversed ? 'first' : 'last')),
  });
  call.state('mixed-order', evidenceAgainst(areOrderableOrNull, keys), {
    subject,
    exact: () => options.push('native: true'),
  });
  if (options.length > 0) call.edit.appendArgument(`{ ${options.join(', ')} }`);
}

export function reverse(call: Call): void {
  if (call.takes(0)) call.needArray();
}

export function unique(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [by] = call.args;
  call.edit.dropTypeArguments();
  if (by) call.needArray();
  else call.failOnObject();
  const path = selectsByCallback(call, by) ? undefined : new Path(call, by, { takesDots: false });
  if (path) path.keepOrSpellOut();
  else checkCallback(call, by, 'item');
  const keys = path?.found ?? call.returned(by);
  const subject = describeValues(call, by);
  if (by) call.state('null-and-undefined', allOf(evidenceOf(keys, 'null'), evidenceOf(keys, 'undefined')), { subject });
  call.stateAll([matchOfNaN(call, subject, keys)]);
  call.compareWith('uniqueStrict', unlessProven(areOneScalarType(keys), looseMatch(keys)));
}
