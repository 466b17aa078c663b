import { ts } from 'ts-morph';
import { NULLISH, NUMBERS, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import { tellsFalsyValuesApart } from '../../analysis/facts/observation';
import type { Shape } from '../../analysis/facts/shape';
import type { CollectionValue } from '../../analysis/flow/collection-value';
import type { Argument, Call } from './call';
import { checkCallback, selectsByCallback, wrapResult } from './callbacks';
import { NUMBERS_OR_NAN, areOneScalarType, mayAllBeNaN, seenIn } from './comparing';
import { mayHoldNullish } from './null-items';
import { Path, type Reading } from './paths';
import { askAbout, askAboutNaN, describeValues, quoteReceiver } from './questions';
import { isNeverEmpty, isShort } from './sizes';
import { arrayLinks, arrowOf, freeName } from './spelling';

/** collect.js rounds every total to 12 digits, which makes 10.1 + 20.2 give 30.3. */
const ROUNDING = '{ significantDigits: 12 }';

/** Whether the receiver is sure to have `pipe`, and the arguments mean the same inside its callback. */
function canRunInPipe(call: Call): boolean {
  const canMove = (argument: Argument): boolean => ts.isFunctionLike(argument.node) || call.canRepeat(argument);
  return ts.isPropertyAccessExpression(call.node.expression) && !call.receivers.hasOthers && call.args.every(canMove);
}

/** An empty collection gives null here, and `value` in collect.js. */
function giveWhenEmpty(call: Call, value: string, canBeEmpty = !isNeverEmpty(call)): void {
  if (!canBeEmpty || (value === call.global('NaN') && !tellsFalsyValuesApart(call.node, call.analysis.flow))) {
    if (!canBeEmpty && call.edit.isTypeScript && call.analysis.compilation.strictNullChecks)
      call.edit.change.after(call.node, '!');
  } else if (!ts.isOptionalChain(call.node) && call.edit.canSuffix()) call.edit.suffix(`?? ${value}`);
  else if (canRunInPipe(call)) call.edit.suffixInPipe(freeName(call, 'list'), `?? ${value}`);
  else
    call.differ('non-numbers', {
      message: `${call.name}() of no items gives null, not ${value}`,
      question: `Can ${quoteReceiver(call)} be empty here?`,
    });
}

/** The text around a value that reads it as collect.js does before it adds: anything but a number or its text is NaN. */
function parsing(call: Call, values: Shape): [open: string, close: string] {
  const isTyped = !values.is('unknown') || call.owners.some(({ usesOldTypes }) => usesOldTypes);
  const parseFloat = call.global('parseFloat');
  if (!call.edit.isTypeScript || !isTyped || values.is(STRINGS)) return [`${parseFloat}(`, ')'];
  return [`${parseFloat}(${call.global('String')}(`, '))'];
}

/** Whether each value must go through `parseFloat`. Here a missing one is skipped, and other text throws. */
function mustParse(call: Call, values: Shape, meetsNull = false): boolean {
  if (values.is(NUMBERS_OR_NAN) && !meetsNull) return false;
  const isWaived = call.isAccepted('non-numbers') && seenIn(values).is(NUMBERS_OR_NAN, NULLISH);
  if (isWaived) askAbout(call, 'non-numbers', describeValues(call, call.args[0]));
  return !isWaived;
}

/** `sum` and `avg`. Only `avg` reads dots in its key. */
function total(call: Call, reading: Reading): void {
  const [by] = call.args;
  const { edit } = call;
  edit.dropTypeArguments();
  const path = selectsByCallback(call, by) ? undefined : new Path(call, by, reading);
  const values = path?.found ?? call.returned(by);
  const [open, close] = parsing(call, values);
  const parser = close === ')' ? call.global('parseFloat') : arrowOf(call, (value) => open + value + close, 'value');

  if (!mustParse(call, values, path?.meetsNull)) {
    if (path) path.keepOrSpellOut();
    else checkCallback(call, by, 'item');
    if (values.is('small-integer') && isShort(call)) return;
    // collect.js, which the call may also run on, would take null for a key.
    const noKey = call.receivers.isMixed ? 'undefined' : 'null';
    return edit.appendArgument(by ? ROUNDING : `${noKey}, ${ROUNDING}`);
  }
  if (!by) return edit.appendArgument(`${parser}, ${ROUNDING}`);
  if (path?.isReadable) path.spellOut((value) => open + value + close);
  else if (path) askAbout(call, 'non-numbers', describeValues(call, by));
  else if (by.shape.mayBe(PRIMITIVES)) {
    checkCallback(call, by, 'item');
    askAbout(call, 'non-numbers', describeValues(call, by));
  } else if (!wrapResult(call, by, open, close)) {
    checkCallback(call, by, 'item');
    edit.rename('map');
    return edit.linkAfter(`${call.name}(${parser}, ${ROUNDING})`);
  }
  edit.appendArgument(ROUNDING);
}

export function sum(call: Call): void {
  if (call.takes(0, 1)) total(call, { takesDots: false });
}

export function average(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  total(call, { takesDots: true });
  const skipsMissing = call.isAccepted('non-numbers') && !(call.args.length === 0 && call.items.is(NUMBERS_OR_NAN));
  giveWhenEmpty(call, call.global('NaN'), skipsMissing || undefined);
}

/** collect.js calls `Math.max` or `Math.min`, which read text and dates as numbers, and skips items that lack the key. */
export function minOrMax(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [key] = call.args;
  if (call.isCallback(key)) return call.refuse('does not take a callback in collect.js');
  if (key && call.name === 'max' && !key.shape.mayBe(STRINGS))
    return call.refuse('ignores a key that is no text in collect.js');
  // Without a key collect.js spreads the input, which works on a Set too.
  if (key) call.failOnObject();
  else call.needArray();
  call.edit.dropTypeArguments();
  const path = new Path(call, key, { takesDots: false });
  const values = path.found;
  const skipsNulls = call.isAccepted('non-numbers');
  const areNumbers = values.is(NUMBERS, skipsNulls ? NULLISH : key ? 'undefined' : []);
  const losesGuard = skipsNulls && values.mayBe(key ? 'null' : NULLISH);
  if (losesGuard) askAbout(call, 'non-numbers', describeValues(call, key));
  if (!areNumbers && path.isReadable && !ts.isOptionalChain(call.node)) return useMath(call, path, skipsNulls);
  path.keepOrSpellOut();
  if (!areNumbers) askAbout(call, 'non-numbers', describeValues(call, key));
  giveWhenEmpty(
    call,
    `${call.name === 'max' ? '-' : ''}${call.global('Infinity')}`,
    values.mayBe(NULLISH) || undefined,
  );
}

function useMath(call: Call, path: Path, skipsNulls: boolean): void {
  const { edit } = call;
  const mayMiss = path.argument !== undefined && path.mayBe('undefined');
  const links = [
    ...(mayMiss && skipsNulls ? ['whereNotNull()'] : []),
    ...(mayMiss && !skipsNulls ? [`filter(${arrowOf(call, (value) => `${value} !== undefined`, 'value')})`] : []),
    ...(edit.isTypeScript && !path.found.is(NUMBERS_OR_NAN) ? [`map(${call.global('Number')})`] : []),
    ...arrayLinks(call, mayMiss).split('.'),
  ];
  if (!path.argument) {
    for (const link of links.slice(0, -1)) edit.linkBefore(link);
    edit.rename('all');
  } else {
    const canPluck = path.isNative && (skipsNulls || !mayMiss);
    edit.rename(canPluck ? 'pluck' : 'map');
    if (!canPluck) path.spellOut();
    for (const link of links) edit.linkAfter(link);
  }
  edit.wrap(`${call.global('Math')}.${call.name}(...`, ')');
}

/** Whether a collection comes straight from a sort on the key that a call names. */
function isSortedFor(call: Call, collection: CollectionValue): boolean {
  const { origin } = collection;
  if (!origin || call.analysis.sharing.mutationsOf(collection).length > 0) return false;
  const keysOf = ({ arguments: args }: ts.CallExpression): (string | undefined)[] =>
    args.map((key) => (ts.isStringLiteralLike(key) && !key.text.includes('.') ? key.text : undefined));
  const [sortKeys, ownKeys] = [keysOf(origin.invocation.node as ts.CallExpression), keysOf(call.node)];
  const sorts = ownKeys.length === 0 ? ['sort', 'sortDesc'] : ['sortBy', 'sortByDesc'];
  return (
    sorts.includes(origin.name) &&
    !ownKeys.includes(undefined) &&
    String(sortKeys) === String(ownKeys) &&
    sortKeys.length === ownKeys.length
  );
}

/** The field that `median` or `mode` reads, in an array only. Undefined if the call is refused. */
function fieldOfArray(call: Call): Path | undefined {
  if (!call.takes(0, 1)) return undefined;
  const [key] = call.args;
  if (call.isCallback(key)) {
    call.refuse('does not take a callback in collect.js');
    return undefined;
  }
  call.needArray();
  call.edit.dropTypeArguments();
  const path = new Path(call, key, { takesDots: false });
  path.keepOrSpellOut();
  return path;
}

export function median(call: Call): void {
  const path = fieldOfArray(call);
  if (!path) return;
  const [key] = call.args;
  if (!path.found.mayBe(NUMBERS_OR_NAN, 'string')) return call.refuse('is not given numbers, which throws here');
  if (!path.found.is(NUMBERS)) askAbout(call, 'non-numbers', describeValues(call, key));
  if (!call.receivers.collections.every((each) => isSortedFor(call, each)))
    askAbout(call, 'median-order', quoteReceiver(call));
  giveWhenEmpty(call, call.global('NaN'));
}

/** collect.js compares strictly, and counts null and undefined too. */
export function mode(call: Call): void {
  const path = fieldOfArray(call);
  if (!path) return;
  const [key] = call.args;
  const subject = describeValues(call, key);
  if (mayAllBeNaN(path.found)) askAboutNaN(call, subject);
  call.assume(!(key ? path.found.mayBe(NULLISH) : mayHoldNullish(call)), 'null-and-undefined', {
    message: 'mode() does not count null or missing values',
    question: `Can ${subject} be null or missing here?`,
  });
  if (!areOneScalarType(path.found.without(NULLISH))) askAbout(call, 'loose-equality', subject);
}
