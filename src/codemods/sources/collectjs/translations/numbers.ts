import { ts } from 'ts-morph';
import {
  anyOf,
  evidenceAgainst,
  evidenceOf,
  evidenceOfOther,
  isRuledOut,
  possibleIf,
  RULED_OUT,
  seenAt,
  seenIf,
  unlessProven,
  type Evidence,
} from '../../../analysis/facts/evidence';
import { kindOfType, NULLISH, NUMBERS, partsOf, PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import { fieldReadOf, nonFiniteTestOf, tellsFalsyValuesApart } from '../../../analysis/facts/observation';
import type { Shape } from '../../../analysis/facts/shape';
import type { CollectionValue } from '../../../analysis/flow/collection-value';
import type { Statement } from '../../../review/policy';
import type { ExactForm } from '../../../review/review';
import { methodNameOf, unwrap } from '../../../support/syntax';
import type { Argument, Call } from '../calls/call';
import { canWrapResult, checkCallback, resultOf, selectsByCallback, wrapResult } from '../calls/callbacks';
import { areOneScalarType, matchOfNaN, NUMBERS_OR_NAN } from '../calls/comparing';
import { Path, type Reading } from '../calls/paths';
import { describeValues, quoteReceiver } from '../calls/questions';
import { arrayLinks, arrowOf, freeName, ownInputOf, removeFactory } from '../calls/spelling';
import { dependsOnItems, emptiness } from '../contents/sizes';
import { writtenValues } from '../contents/written-values';

/** collect.js rounds every total to 12 digits, which makes 10.1 + 20.2 give 30.3. */
const ROUNDING = '{ significantDigits: 12 }';

/** Whether the receiver is sure to have `pipe`, and the arguments mean the same inside its callback. */
function canRunInPipe(call: Call): boolean {
  const canMove = (argument: Argument): boolean => ts.isFunctionLike(argument.node) || call.canRepeat(argument);
  return ts.isPropertyAccessExpression(call.node.expression) && !call.receivers.hasOthers && call.args.every(canMove);
}

/** An empty collection gives null in list-collection, and `value` in collect.js. */
function giveWhenEmpty(call: Call, value: string, empty = emptiness(call)): void {
  const { edit } = call;
  if (value === call.global('NaN') && !isRuledOut(empty) && !tellsFalsyValuesApart(call.node, call.analysis.flow))
    return;
  const exact =
    !ts.isOptionalChain(call.node) && edit.canSuffix()
      ? (): void => edit.suffix(`?? ${value}`)
      : canRunInPipe(call) && ((): void => edit.suffixInPipe(freeName(call, 'list'), `?? ${value}`));
  // `avg().toFixed(1)` would throw on null, and `isNaN(avg())` would let it through.
  const { flow } = call.analysis;
  const reliance = fieldReadOf(call.node, flow) ?? nonFiniteTestOf(call.node, flow);
  const evidence = unlessProven(isRuledOut(empty), empty, seenAt(reliance));
  // A call with no room for the guard is asked about together with its values.
  call.state(exact ? 'empty-result' : 'non-numbers', evidence, {
    message: `${call.name}() of no items gives null, not ${value}`,
    question: `Can ${quoteReceiver(call)} be empty here?`,
    guardYieldsTo: 'plain',
    exact,
  });
  if (isRuledOut(empty) && edit.isTypeScript && call.analysis.compilation.strictNullChecks)
    edit.change.after(call.node, '!');
}

/** The text around a value that reads it as collect.js does before it adds: anything but a number or its text is NaN. */
function parsing(call: Call, values: Shape): [open: string, close: string] {
  const isTyped = !values.is('unknown') || call.owners.some(({ usesOldTypes }) => usesOldTypes);
  const parseFloat = call.global('parseFloat');
  if (!call.edit.isTypeScript || !isTyped || values.is(STRINGS)) return [`${parseFloat}(`, ')'];
  return [`${parseFloat}(${call.global('String')}(`, '))'];
}

/**
 * That a value is no number. collect.js then totals to NaN, where list-collection skips a missing one and throws on
 * other text. Both read `'10.50'` alike, so a string is no sign of it.
 */
function nonNumber(call: Call, values: Shape, meetsNull = false): Statement {
  // A null that a type allows counts too, where the code looks for the NaN that it causes.
  const missing = nonFiniteTestOf(call.node, call.analysis.flow) ? values : values.madeInProject;
  const signs = [evidenceOfOther(values, NUMBERS_OR_NAN, NULLISH, 'string'), evidenceOf(missing, NULLISH)];
  return {
    name: 'non-numbers',
    evidence: unlessProven(values.is(NUMBERS_OR_NAN) && !meetsNull, ...signs),
    subject: describeValues(call, call.args[0]),
    guardYieldsTo: values.isSometimes('string') ? 'plain' : 'accept',
  };
}

/** Whether it is written as the size of something, as in `(order) => order.lines.length`. */
function isSize({ analysis: { flow, shapes, checker } }: Call, result: ts.Expression): boolean {
  const node = unwrap(result);
  if (ts.isCallExpression(node))
    return (
      methodNameOf(node) === 'count' &&
      flow.invocations.has(node) &&
      shapes.of(flow.targets.get(node)!).is('collection')
    );
  const type =
    ts.isPropertyAccessExpression(node) && node.name.text === 'length' && shapes.trustedType(node.expression);
  return !!type && partsOf(checker, type).every((part) => ['array', ...STRINGS].includes(kindOfType(checker, part)));
}

/** That a total has more than the 12 digits that collect.js rounds it to. Sizes and small integers never add up to that. */
function changeByRounding(call: Call, path: Path | undefined, values: Shape): Evidence {
  const result = path ? undefined : resultOf(call.args[0]);
  const areSizes = result ? isSize(call, result) : path?.field === 'length' && call.items.is('array', STRINGS);
  if (areSizes || values.is('small-integer', NULLISH)) return RULED_OUT;
  const written = writtenValues(call, path)?.map((each) => each.map((value) => parseFloat(String(value))));
  const totalOf = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);
  const areWhole = written?.every((each) => each.every(Number.isInteger) && totalOf(each.map(Math.abs)) < 1e12);
  const isChanged = written?.map(totalOf).some((sum) => !Object.is(Number(sum.toPrecision(12)), sum));
  return unlessProven(areWhole ?? false, seenIf(isChanged ?? false));
}

/** Puts each value through `parseFloat`, and the options of the total after that. */
function parseEach(call: Call, path: Path | undefined, values: Shape, options: string): void {
  const { edit } = call;
  const [by] = call.args;
  const [open, close] = parsing(call, values);
  const parser = close === ')' ? call.global('parseFloat') : arrowOf(call, (value) => open + value + close, 'value');
  const parserAndOptions = options ? `${parser}, ${options}` : parser;
  if (!by) return edit.appendArgument(parserAndOptions);
  if (path) path.spellOut((value) => open + value + close);
  else if (canWrapResult(call, by)) wrapResult(call, by, open, close);
  else {
    checkCallback(call, by, 'item');
    edit.rename('map');
    return edit.linkAfter(`${call.name}(${parserAndOptions})`);
  }
  if (options) edit.appendArgument(options);
}

/** `sum` and `avg`, of which only `avg` reads dots in its key. Gives whether a missing value may be skipped. */
function total(call: Call, reading: Reading): boolean {
  const [by] = call.args;
  const { edit } = call;
  edit.dropTypeArguments();
  const path = selectsByCallback(call, by) ? undefined : new Path(call, by, reading);
  const values = path?.found ?? call.returned(by);
  let options = '';
  call.state('sum-rounding', changeByRounding(call, path, values), {
    guardYieldsTo: 'plain',
    exact: () => (options = ROUNDING),
  });
  const statement = nonNumber(call, values, path?.meetsNull);
  const canParse = path ? path.isReadable : !by.shape.mayBe(PRIMITIVES);
  if (call.stateAll([statement], canParse && (() => parseEach(call, path, values, options)))) return false;
  if (path) path.keepOrSpellOut();
  else checkCallback(call, by, 'item');
  // collect.js, which the call may also run on, would take null for a key.
  const noKey = call.receivers.isMixed ? 'undefined' : 'null';
  if (options) edit.appendArgument(by ? options : `${noKey}, ${options}`);
  return !isRuledOut(statement.evidence);
}

export function sum(call: Call): void {
  if (call.takes(0, 1)) total(call, { takesDots: false });
}

export function average(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.needArray();
  const maySkipAll = total(call, { takesDots: true });
  giveWhenEmpty(call, call.global('NaN'), anyOf(emptiness(call), possibleIf(maySkipAll)));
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
  const subject = describeValues(call, key);
  const withMath = (skipsNulls: boolean): ExactForm =>
    path.isReadable && !ts.isOptionalChain(call.node) && (() => useMath(call, path, skipsNulls));
  // `Math.max` reads null as 0, and gives NaN for an item that is itself undefined.
  const nulls = key ? ['null' as const] : NULLISH;
  const counted = unlessProven(!values.mayBe(nulls), evidenceOf(values.madeInProject, nulls));
  if (call.state('non-numbers', counted, { subject, exact: withMath(false) })) return;
  const otherType = unlessProven(values.is(NUMBERS, NULLISH), evidenceOfOther(values, NUMBERS_OR_NAN, NULLISH));
  if (call.state('non-numbers', otherType, { subject, guardYieldsTo: 'plain', exact: withMath(true) })) return;
  path.keepOrSpellOut();
  const infinity = `${call.name === 'max' ? '-' : ''}${call.global('Infinity')}`;
  giveWhenEmpty(call, infinity, anyOf(emptiness(call), possibleIf(values.mayBe(NULLISH))));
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
  const open = `${call.global('Math')}.${call.name}(...`;
  const input = !path.argument && links.length === 1 ? ownInputOf(call) : undefined;
  if (input && !edit.change.hasComment(input.end, call.node.end)) {
    removeFactory(call, input, open);
    return edit.change.replaceRange(input.end, call.node.end, ')');
  }
  if (!path.argument) {
    for (const link of links.slice(0, -1)) edit.linkBefore(link);
    edit.rename('all');
  } else {
    const canPluck = path.isNative && (skipsNulls || !mayMiss);
    edit.rename(canPluck ? 'pluck' : 'map');
    if (!canPluck) path.spellOut();
    for (const link of links) edit.linkAfter(link);
  }
  edit.wrap(open, ')');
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
  const otherType = unlessProven(path.found.is(NUMBERS), evidenceOfOther(path.found, NUMBERS_OR_NAN));
  call.state('non-numbers', otherType, { subject: describeValues(call, key) });
  const isSorted = call.receivers.collections.every((each) => isSortedFor(call, each));
  call.state('median-order', isSorted ? RULED_OUT : dependsOnItems(call), { subject: quoteReceiver(call) });
  giveWhenEmpty(call, call.global('NaN'));
}

/** collect.js compares strictly, and counts null and undefined too. */
export function mode(call: Call): void {
  const path = fieldOfArray(call);
  if (!path) return;
  const [key] = call.args;
  const subject = describeValues(call, key);
  call.stateAll([matchOfNaN(call, subject, path.found)]);
  call.state('null-and-undefined', anyOf(path.gives('null'), path.gives('undefined')), {
    message: 'mode() does not count null or missing values',
    question: `Can ${subject} be null or missing here?`,
  });
  call.state('loose-equality', evidenceAgainst(areOneScalarType, path.found.without(NULLISH)), { subject });
}
