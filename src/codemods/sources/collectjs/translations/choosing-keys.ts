import { ts } from 'ts-morph';
import { evidenceOf, POSSIBLE, seenIf, unlessProven } from '../../../analysis/facts/evidence';
import { NULLISH, NUMBERS, PRIMITIVES, STRINGS, type Kind } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import { quoteCode } from '../../../review/differences';
import { unwrap } from '../../../support/syntax';
import { convertBlockedCall } from '../../collection/list-calls';
import type { Argument, Call } from '../calls/call';
import { checkCallback, selectsByCallback } from '../calls/callbacks';
import { NUMBERS_OR_NAN } from '../calls/comparing';
import { Path } from '../calls/paths';
import { chosenKeys } from '../contents/key-shapes';
import { needsCollection } from '../contents/key-uses';
import { returnedExpressions, returnedPairs } from '../contents/pairs';
import { writtenValues } from '../contents/written-values';

/** Makes a `Collection` of a receiver that may be a list, for a call that gives keys. */
export function leaveList(call: Call): void {
  const { receivers, analysis, method } = call;
  call.edit.dropTypeArguments();
  if (receivers.have('list') && receivers.collections.some((each) => needsCollection(analysis, each, method)))
    convertBlockedCall(call.edit.change, call.node);
}

function keysOf(call: Call): Shape {
  const [first, ...others] = call.receivers.collections.map((each) => chosenKeys(call.analysis, each, call.method));
  return first.or(...others);
}

/** Passes each key through `String`. */
function stringifyKeys(call: Call, results: readonly ts.Expression[]): void {
  const { edit } = call;
  const string = call.global('String');
  if (results.length > 0) for (const result of results) edit.change.enclose(result, `${string}(`, ')');
  else if (call.name === 'countBy') edit.appendArgument(string);
  else edit.linkBefore(`map(${string})`);
}

const ODD_KEYS: readonly Kind[] = ['boolean', 'array', 'date', 'plain'];

/** collect.js makes a key as `String` does. In list-collection null is `''`, true is 1, and an array is many keys. */
function checkComputedKeys(call: Call, by?: Argument): void {
  const keys = keysOf(call);
  const results = by ? returnedExpressions(unwrap(by.node)) : [];
  if (!results && keys.isSometimes(ODD_KEYS))
    return call.refuse('is given keys that are neither strings nor numbers, which collect.js turns into text');
  const subject = by ? `${quoteCode(by.node)} return` : 'an item be';
  const signs = [evidenceOf(keys, ODD_KEYS), evidenceOf(keys.madeInProject, NULLISH)];
  call.state('key-coercion', unlessProven(keys.is(STRINGS, NUMBERS_OR_NAN), ...signs), {
    question: `Can ${subject} anything other than a string or a number here?`,
    // Counting booleans is common.
    guardYieldsTo: call.name === 'countBy' && !by ? 'plain' : 'accept',
    exact: results !== undefined && (() => stringifyKeys(call, results)),
  });
}

/** At a path collect.js files every falsy value under `''`, though `groupBy` and `countBy` spare 0. */
function checkKeysAtPath(call: Call, path: Path): void {
  const name = quoteCode(path.argument!.node);
  const keys = keysOf(call);
  const sparesZero = call.name === 'groupBy' || call.name === 'countBy';
  const hasZero = !sparesZero && (writtenValues(call, path)?.flat().includes(0) ?? false);
  const evidence = unlessProven(
    keys.is(STRINGS, NULLISH, sparesZero ? NUMBERS : []),
    evidenceOf(keys, ODD_KEYS),
    seenIf(hasZero),
  );
  const question =
    evidence.level === 'seen'
      ? `Does the code rely on the keys that collect.js makes of ${name}, such as 'true' and ''?`
      : `Can the field ${name} be ${sparesZero ? '' : '0, '}a boolean, an array or an object here?`;
  call.state('key-coercion', evidence, { question });
}

/** `groupBy`, `keyBy` and `countBy`. */
export function groupBy(call: Call): void {
  if (!call.takes(call.name === 'countBy' ? 0 : 1, 1)) return;
  call.failOnObject();
  leaveList(call);
  const [by] = call.args;
  if (!by) return checkComputedKeys(call);
  if (by.shape.isSometimes('array')) return call.refuse('does not take several keys in collect.js');
  if (!selectsByCallback(call, by)) {
    const path = new Path(call, by);
    path.keepOrSpellOut();
    return checkKeysAtPath(call, path);
  }
  checkCallback(call, by, call.name === 'keyBy' ? 'item' : 'item and key');
  checkComputedKeys(call, by);
}

export function pluckWithKeys(call: Call): void {
  if (!call.takes(2)) return;
  call.failOnObject();
  leaveList(call);
  const paths = [new Path(call, call.args[0]), new Path(call, call.args[1], { takesDots: false })];
  if (paths.some((path) => !path.isNative || path.isSelf)) return call.refuse('reads this key otherwise in collect.js');
  checkKeysAtPath(call, paths[1]);
}

function rewritePair({ edit: { change } }: Call, pair: ts.ArrayLiteralExpression): void {
  const [key, value] = pair.elements;
  const isBody = ts.isArrowFunction(pair.parent);
  const pad = key.getStart() === pair.getStart() + 1 ? ' ' : '';
  change.replaceRange(pair.getStart(), pair.getStart() + 1, `${isBody ? '(' : ''}{${pad}`);
  change.before(key, '[');
  change.after(key, ']');
  change.replaceRange(value.pos - 1, value.pos, ':');
  change.replaceRange(pair.end - 1, pair.end, `${pad}}${isBody ? ')' : ''}`);
}

/** `mapWithKeys` and its kin take `[key, value]` in collect.js, and `{ [key]: value }` in list-collection. */
export function mapWithKeys(call: Call): void {
  if (!call.takes(1)) return;
  // Of two items that give one key, the later wins.
  if (call.name === 'mapWithKeys') call.showKeyOrder();
  else call.failOnObject();
  leaveList(call);
  const [callback] = call.args;
  checkCallback(call, callback, 'item and key');
  // The groups of `mapToGroups` are arrays in collect.js.
  const name = call.name === 'mapToGroups' ? 'mapToDictionary' : call.name;
  const pairs = returnedPairs(unwrap(callback.node));
  call.edit.rename(pairs ? name : 'map');
  if (pairs) for (const pair of pairs) rewritePair(call, pair);
  else call.edit.linkAfter(`${name}(([key, value]) => ({ [key]: value }))`);
}

export function flip(call: Call): void {
  if (!call.takes(0)) return;
  call.receivers.showKeyType();
  call.showKeyOrder();
  leaveList(call);
  checkComputedKeys(call);
}

/** How many items an array literal that nothing changes has. */
function writtenLength({ values }: Shape): number | undefined {
  const [value] = values;
  if (values.length !== 1 || value.kind !== 'object' || value.mutations || value.escaped) return undefined;
  const { node } = value;
  return ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement)
    ? node.elements.length
    : undefined;
}

export function combine(call: Call): void {
  if (!call.takes(1)) return;
  const [values] = call.args;
  if (values.shape.without(NULLISH).isSometimes(PRIMITIVES) && !values.shape.mayBe('array'))
    return call.refuse('takes a single value for the first key in collect.js');
  call.showKeyOrder();
  leaveList(call);
  checkComputedKeys(call);
  const { shapes, sharing } = call.analysis;
  const wanted = writtenLength(values.shape);
  const lengths = call.receivers.collections.map((each) =>
    each.origin || sharing.mutationsOf(each).length > 0
      ? undefined
      : writtenLength(shapes.argument(each.creation.invocation, 0)),
  );
  if (wanted === undefined || lengths.includes(undefined))
    call.state('unequal-lengths', POSSIBLE, { subject: values.node });
  else if (lengths.some((length) => length !== wanted))
    call.refuse('is given more or fewer values than there are keys, which throws here');
}
