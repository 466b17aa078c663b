import { ts } from 'ts-morph';
import { NULLISH, NUMBERS, STRINGS } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import { collectionsIn } from '../../analysis/flow/collection-value';
import { differences } from '../../review/differences';
import { descend } from '../../support/syntax';
import type { Argument, Call } from './call';
import { checkCallback, selectsByCallback } from './callbacks';
import { NUMBERS_OR_NAN, areOneScalarType, areOrderableOrNull, mayAllBeNaN, needsGuard, seenIn } from './comparing';
import { mayHold } from './null-items';
import { Path } from './paths';
import { askAbout, askAboutNaN, describeValues } from './questions';

/** JavaScript's `sort` puts undefined items last, and shows them to no callback. */
function checkUndefinedItems(call: Call): void {
  call.assume(!mayHold(call, 'undefined'), 'null-and-undefined', {
    message: 'an undefined item is sorted like any other',
    question: `Can ${describeValues(call)} be undefined here?`,
  });
}

const nullsLast = (call: Call): string => `nulls: ${call.edit.change.style.string('last')}`;

/** The options that give collect.js's order: that of numbers if all items are, or else that of their text. */
function optionsForItems(call: Call, items: Shape): string[] | undefined {
  if (items.is(NUMBERS) || items.is(STRINGS)) return [];
  if (items.is(NUMBERS_OR_NAN)) return ['native: true'];
  if (items.is(STRINGS, 'undefined')) return [nullsLast(call)];
  return items.mayBe(NUMBERS_OR_NAN, NULLISH) ? undefined : ['text: true'];
}

/** Whether code may be edited for a collection of its own, and so cannot be removed here. */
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
  let options = optionsForItems(call, items);
  if (!options) {
    askAbout(call, 'mixed-order', describeValues(call));
    // A callback, though it is ignored, shows that the items are no plain numbers.
    options = ignored ? ['text: true'] : (optionsForItems(call, seenIn(items).without(NULLISH)) ?? []);
  }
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
  if (comparator.shape.isSometimes('undefined')) askAbout(call, 'mixed-order', describeValues(call));
  checkUndefinedItems(call);
}

export function sortDesc(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  sortItems(call, call.args[0]);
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
  call.assume(path !== undefined || !call.hasEffects(by), 'callback-effects', { subject: by?.node });
  // With a key, an undefined item comes last here too, though among the items that lack the key.
  const isKeyRead = path !== undefined && !path.isSelf;
  if (!isKeyRead || call.items.isSometimes('undefined')) checkUndefinedItems(call);

  const keys = path?.found ?? call.returned(by);
  const mayBeMixed = needsGuard(call, 'mixed-order', {
    values: keys,
    areSafe: areOrderableOrNull,
    question: differences['mixed-order'].question(describeValues(call, by)),
  });
  const options = [
    ...(keys.mayBe(NULLISH) || path?.meetsNull ? [nullsLast(call)] : []),
    ...(mayBeMixed ? ['native: true'] : []),
  ];
  if (options.length > 0) call.edit.appendArgument(`{ ${options.join(', ')} }`);
  const ascending = by ? 'sortBy' : 'sort';
  if (call.name === 'sortByDesc') sortUpAndReverse(call, ascending);
  else call.edit.rename(ascending);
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
  if (by && keys.mayBe('null') && keys.mayBe('undefined'))
    askAbout(call, 'null-and-undefined', describeValues(call, by));
  if (mayAllBeNaN(keys)) askAboutNaN(call, describeValues(call, by));
  if (!areOneScalarType(keys)) call.renameStrict('uniqueStrict');
}
