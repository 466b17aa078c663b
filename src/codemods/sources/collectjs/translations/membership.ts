import {
  allOf,
  anyOf,
  evidenceOf,
  evidenceOfOther,
  isRuledOut,
  POSSIBLE,
  RULED_OUT,
  unlessProven,
} from '../../../analysis/facts/evidence';
import { NULLISH, NUMBERS, PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import { MAYBE_NAN } from '../../../analysis/flow/values';
import { quoteCode } from '../../../review/differences';
import { isStable } from '../../call-editor';
import { checkItems } from '../calls/arguments';
import type { Argument, Call } from '../calls/call';
import { checkCallback, resultOf } from '../calls/callbacks';
import { areOneScalarType, comparesStrictly, looseMatch, matchOfNaN, NUMBERS_OR_NAN } from '../calls/comparing';
import { Path } from '../calls/paths';
import { describeValues } from '../calls/questions';
import { arrowOf, freeName } from '../calls/spelling';
import { missingItem, nullItem } from '../contents/null-items';
import { nullForMissing } from './conditions';

/** Writes `filter((item) => values.includes(item.key))`. */
function spellOutMembers(call: Call, path: Path, values: Argument, wanted: boolean): void {
  if (values.shape.isSometimes('collection', 'plain')) return path.refuse();
  call.state('array-argument', evidenceOfOther(values.shape, 'array'), { subject: values.node });
  const item = freeName(call, 'item');
  const amongValues = evidenceOf(values.shape.items, NULLISH);
  const nullItemShows =
    path.meetsNull &&
    !isRuledOut(amongValues) &&
    call.stateAll([nullItem(call, anyOf(amongValues, missingItem(call, 'null')))], () => {});
  const read = nullItemShows ? path.readOrNullItem(item) : path.read(item);
  call.edit.rename('filter');
  call.edit.surroundLastArgument(
    call.edit.change.style.arrow(item, wanted ? '' : '!'),
    values.node,
    `.includes(${read})`,
  );
}

/** Keeps the items for which the path finds, or does not find, one of some values. `strictName` does that natively. */
function keepMembers(call: Call, path: Path, values: Argument, wanted: boolean, strictName?: string): void {
  const allowed = values.shape.items;
  const subject = describeValues(call, path.isSelf ? undefined : path.argument);
  call.stateAll([matchOfNaN(call, subject, path.found, allowed)]);
  const spellOut =
    path.isReadable && call.canRepeat(values) && ((): void => spellOutMembers(call, path, values, wanted));
  if (spellOut && !path.isNative) return spellOut();
  if (!path.keep()) return;
  const isAlike = comparesStrictly(path.found, allowed) && !(path.meetsNull && allowed.mayBe(NULLISH));
  if (isAlike) return;

  const loose = anyOf(looseMatch(path.found, allowed), POSSIBLE);
  const exact = values.shape.is('array') && spellOut;
  if (!strictName) {
    const strictly = exact || (!call.receivers.isMixed && ((): void => keepMembersStrictly(call, values, wanted)));
    return void call.state('loose-equality', loose, { subject, guardYieldsTo: 'plain', exact: strictly });
  }
  // In list-collection a null among the values also matches a missing field, and a null item has no fields.
  const mixedNulls = anyOf(
    allOf(evidenceOf(allowed, 'null'), path.gives('undefined')),
    path.meetsNull ? allOf(evidenceOf(allowed, NULLISH), missingItem(call, 'null', 'undefined')) : RULED_OUT,
  );
  const isSpelledOut = call.state('null-and-undefined', mixedNulls, {
    question: `Can ${quoteCode(values.node)} hold null while ${subject} is missing?`,
    guardYieldsTo: allowed.isSometimes(NULLISH) ? 'plain' : 'accept',
    exact,
  });
  if (!isSpelledOut) call.compareWith(strictName, loose);
}

/** `diff` and `intersect` have no strict form, but `whereIn` has, and reads the item itself for a null key. */
function keepMembersStrictly(call: Call, values: Argument, wanted: boolean): void {
  call.state('null-and-undefined', allOf(missingItem(call, 'undefined'), evidenceOf(values.shape.items, 'null')), {
    question: `Can ${quoteCode(values.node)} hold null while ${describeValues(call)} is undefined?`,
  });
  call.edit.rename(wanted ? 'whereInStrict' : 'whereNotInStrict');
  call.edit.change.before(values.node, 'null, ');
}

export function whereIn(call: Call): void {
  if (!call.takes(2)) return;
  call.failOnObject();
  const [key, values] = call.args;
  checkItems(call, values, 'arrays, collections and objects');
  const ignoresBreak =
    values.shape.is('array') &&
    values.shape.items.is(STRINGS, NUMBERS_OR_NAN) &&
    call.canRepeat(values) &&
    !call.items.isSometimes(STRINGS, NUMBERS_OR_NAN);
  keepMembers(call, new Path(call, key, { ignoresBreak }), values, call.name === 'whereIn', `${call.name}Strict`);
}

export function diffOrIntersect(call: Call): void {
  if (!call.takes(1)) return;
  call.failOnObject();
  call.edit.dropTypeArguments();
  checkItems(call, call.args[0], 'arrays and collections');
  keepMembers(call, new Path(call, undefined), call.args[0], call.name === 'intersect');
}

export function diffUsing(call: Call): void {
  if (!call.takes(2)) return;
  call.failOnObject();
  const [others, compare] = call.args;
  checkItems(call, others, 'arrays');
  call.needFunction(compare);
  // Only 0 means equal in collect.js, and in list-collection NaN and false do too.
  const results = call.returned(compare);
  const isProven = results.is(NUMBERS) && !results.values.includes(MAYBE_NAN);
  const result = resultOf(compare);
  call.state('callback-result', unlessProven(isProven, evidenceOfOther(results, NUMBERS)), {
    question: `Can ${quoteCode(compare.node)} return NaN, or something that is no number?`,
    guardYieldsTo: 'plain',
    exact: result !== undefined && (() => call.edit.surround(result, '', ' === 0 ? 0 : 1')),
  });
}

/** On an array, `only` and `except` take values. */
export function onlyValues(call: Call): void {
  if (!call.takes(1, Infinity)) return;
  const [first] = call.args;
  const wanted = call.name === 'only';
  if (call.args.length === 1 && first.shape.mayBe('array')) {
    call.edit.rename(wanted ? 'intersect' : 'diff');
    checkItems(call, first, 'arrays');
    return keepMembers(call, new Path(call, undefined), first, wanted);
  }
  if (call.args.some((value) => !value.shape.is(PRIMITIVES) || !call.canRepeat(value)))
    return call.refuse('takes values in collect.js, and these are not all scalars that are named or written out');
  const values = call.args.map(({ node }) => call.edit.operandText(node));
  call.stateAll(call.args.map(({ shape }) => matchOfNaN(call, describeValues(call), shape, call.items)));
  const test = (item: string): string =>
    values.length === 1
      ? `${item} ${wanted ? '===' : '!=='} ${values[0]}`
      : `${wanted ? '' : '!'}[${values.join(', ')}].includes(${item})`;
  call.edit.rename('filter');
  call.edit.replaceArguments(arrowOf(call, test));
}

const strictNameOf = ({ name }: Call): string => (name === 'doesntContain' ? 'doesntContainStrict' : 'containsStrict');

export function contains(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [first, value] = call.args;
  if (value) containsField(call, first, value);
  else if (first.shape.is('function')) containsMatch(call, first);
  else containsValue(call, first);
}

/** collect.js goes on after the first match. */
function containsMatch(call: Call, test: Argument): void {
  call.failOnObject();
  checkCallback(call, test, 'item and key');
  call.state('callback-effects', call.effectsOf(test), {
    subject: test.node,
    exact() {
      call.edit.rename('filter');
      call.edit.linkAfter(call.name === 'doesntContain' ? 'isEmpty()' : 'isNotEmpty()');
    },
  });
}

function containsValue(call: Call, value: Argument): void {
  if (call.isCallback(value)) {
    checkCallback(call, value, 'item and key');
    call.state('callback-effects', call.effectsOf(value), { subject: value.node });
  }
  // On an object, collect.js also looks among the keys.
  if (call.isKeyed)
    call.state('key-coercion', evidenceOf(value.shape, STRINGS), {
      message: 'contains() looks among the values only, and not among the keys',
      question: `Can ${quoteCode(value.node)} be one of the keys here?`,
    });
  else if (value.shape.mayBe(STRINGS)) call.needArray();
  call.stateAll([matchOfNaN(call, quoteCode(value.node), call.items, value.shape)]);
  call.compareWith(strictNameOf(call), looseMatch(call.items, value.shape));
}

/** `contains('a', undefined)` is `contains('a')` in collect.js. */
function checkDefined(call: Call, { node, shape }: Argument): void {
  call.state('where-value', evidenceOf(shape, 'undefined'), { question: `Can ${quoteCode(node)} be undefined here?` });
}

function containsField(call: Call, key: Argument, value: Argument): void {
  if (call.isKeyed) return containsEntry(call, key, value);
  call.needArray();
  const path = new Path(call, key, { takesDots: false });
  checkDefined(call, value);
  const item = freeName(call, 'item');
  const exact =
    path.isReadable &&
    call.canRepeat(value) &&
    ((): void =>
      call.edit.surroundLastArgument(call.edit.change.style.arrow(item, `${path.read(item)} === `), value.node));
  if (!path.isNative) return exact ? exact() : path.refuse();
  const differences = [
    matchOfNaN(call, quoteCode(value.node), path.found, value.shape),
    nullForMissing(call, path, value),
  ];
  if (!call.stateAll(differences, exact)) call.compareWith(strictNameOf(call), looseMatch(path.found, value.shape));
}

/** On an object, collect.js asks whether the item under the key is the value. */
function containsEntry(call: Call, key: Argument, value: Argument): void {
  if (!key.shape.is('word') || !call.canRepeat(key) || !call.canRepeat(value))
    return call.refuse('compares the item under this key in collect.js, which needs a key that is written out');
  call.showKeyType();
  checkDefined(call, value);
  const [item, name] = [freeName(call, 'item'), freeName(call, 'key')];
  const test = `(${item}, ${name}) => ${name} === ${call.edit.operandText(key.node)} && ${item} === `;
  call.edit.surroundLastArgument(test, value.node);
}

export function search(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [wanted, strict] = call.args;
  call.showKeyOrder();
  call.showKeyType();
  if (wanted.shape.is('function')) {
    // collect.js's types demand `strict`, which a callback has no use for and list-collection's types refuse.
    if (strict && call.edit.isTypeScript && isStable(strict.node)) call.edit.replaceArguments('', 1);
    return checkCallback(call, wanted, 'item and key');
  }
  call.stateAll([matchOfNaN(call, quoteCode(wanted.node), call.items, wanted.shape)]);
  if (strict?.node.getText() === 'true' || areOneScalarType(call.items, wanted.shape)) return;
  // collect.js uses JavaScript's `==`, which is looser than list-collection's equality.
  const canSpellOut = !strict && !wanted.shape.mayBe('function') && call.canRepeat(wanted);
  const item = freeName(call, 'item');
  call.state('loose-equality', anyOf(looseMatch(call.items, wanted.shape), POSSIBLE), {
    subject: wanted.node,
    exact:
      canSpellOut &&
      (() => call.edit.surroundLastArgument(call.edit.change.style.arrow(item, `${item} == `), wanted.node)),
  });
}
