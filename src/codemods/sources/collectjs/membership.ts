import { NULLISH, NUMBERS, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import { MAYBE_NAN } from '../../analysis/flow/values';
import { quoteCode } from '../../review/differences';
import { checkItems } from './arguments';
import type { Argument, Call } from './call';
import { checkCallback, resultOf } from './callbacks';
import { NUMBERS_OR_NAN, areOneScalarType, comparesStrictly, mayAllBeNaN } from './comparing';
import { mayHold } from './null-items';
import { Path } from './paths';
import { askAbout, askAboutNaN, askAboutNullItems, describeValues } from './questions';
import { arrowOf, freeName } from './spelling';

/** Keeps the items for which the path finds, or does not find, one of some values. `strictName` does that natively. */
function keepMembers(call: Call, path: Path, values: Argument, wanted: boolean, strictName?: string): void {
  const allowed = values.shape.items;
  const subject = describeValues(call, path.isSelf ? undefined : path.argument);
  if (mayAllBeNaN(path.found, allowed)) askAboutNaN(call, subject);
  const isAlike = comparesStrictly(path.found, allowed) && !(path.meetsNull && allowed.mayBe(NULLISH));
  if (path.isNative && isAlike) return void path.keep();

  // Here a null among the values also matches a missing field, and a null item counts as one with no fields.
  const isWaived = call.isAccepted('null-and-undefined') && !allowed.isSometimes(NULLISH);
  const nullItemShows = path.meetsNull && allowed.mayBe(NULLISH);
  const mixesNulls = nullItemShows || (path.mayBe('undefined') && allowed.mayBe('null'));
  const canSpellOut = path.isReadable && call.canRepeat(values);
  const isArray = values.shape.is('array');
  if (canSpellOut && (!path.isNative || (isArray && ((mixesNulls && !isWaived) || !strictName)))) {
    if (values.shape.isSometimes('collection', 'plain')) return path.refuse();
    call.assume(isArray, 'array-argument', { subject: values.node });
    const item = freeName(call, 'item');
    if (nullItemShows && isWaived) askAboutNullItems(call);
    const read = nullItemShows && !isWaived ? path.readOrNullItem(item) : path.read(item);
    call.edit.rename('filter');
    return call.edit.surroundLastArgument(
      call.edit.change.style.arrow(item, wanted ? '' : '!'),
      values.node,
      `.includes(${read})`,
    );
  }
  if (!path.keep()) return;
  if (!strictName) return keepMembersStrictly(call, values, wanted);
  call.assume(!mixesNulls, 'null-and-undefined', {
    question: `Can ${quoteCode(values.node)} hold null while ${subject} is missing?`,
  });
  call.renameStrict(strictName);
}

/** `diff` and `intersect` have no strict form, but `whereIn` has, and reads the item itself for a null key. */
function keepMembersStrictly(call: Call, values: Argument, wanted: boolean): void {
  if (call.receivers.isMixed) return askAbout(call, 'loose-equality', describeValues(call));
  call.assume(!(mayHold(call, 'undefined') && values.shape.items.mayBe('null')), 'null-and-undefined', {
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
  // Only 0 means equal in collect.js, and here NaN and false do too.
  const results = call.returned(compare);
  if (results.is(NUMBERS) && !results.values.includes(MAYBE_NAN)) return;
  const result = resultOf(compare);
  if (result) return call.edit.surround(result, '', ' === 0 ? 0 : 1');
  call.differ('callback-result', {
    question: `Can ${quoteCode(compare.node)} return NaN, or something that is no number?`,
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
  if (call.args.some(({ shape }) => mayAllBeNaN(shape, call.items))) askAboutNaN(call, describeValues(call));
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
  if (!call.hasEffects(test) || call.waives('callback-effects', { subject: test.node })) return;
  call.edit.rename('filter');
  call.edit.linkAfter(call.name === 'doesntContain' ? 'isEmpty()' : 'isNotEmpty()');
}

function containsValue(call: Call, value: Argument): void {
  if (call.isCallback(value)) {
    checkCallback(call, value, 'item and key');
    call.assume(!call.hasEffects(value), 'callback-effects', { subject: value.node });
  }
  // On an object, collect.js also looks among the keys.
  if (value.shape.mayBe(STRINGS) && call.isKeyed)
    call.differ('key-coercion', {
      message: 'contains() looks among the values only, and not among the keys',
      question: `Can ${quoteCode(value.node)} be one of the keys here?`,
    });
  else if (value.shape.mayBe(STRINGS)) call.needArray();
  if (mayAllBeNaN(call.items, value.shape)) askAboutNaN(call, quoteCode(value.node));
  if (!comparesStrictly(call.items, value.shape)) call.renameStrict(strictNameOf(call));
}

function containsField(call: Call, key: Argument, value: Argument): void {
  if (call.isKeyed) return containsEntry(call, key, value);
  call.needArray();
  const path = new Path(call, key, { takesDots: false });
  const isWaived = call.isAccepted('null-and-undefined') && !value.shape.isSometimes('null');
  const mixesNulls = value.shape.mayBe('null') && path.mayBe('undefined');
  const mixesNaN = mayAllBeNaN(path.found, value.shape);
  call.assume(!value.shape.mayBe('undefined'), 'where-value', {
    question: `Can ${quoteCode(value.node)} be undefined here?`,
  });
  if (((mixesNulls && !isWaived) || mixesNaN || !path.isNative) && path.isReadable && call.canRepeat(value)) {
    const item = freeName(call, 'item');
    return call.edit.surroundLastArgument(call.edit.change.style.arrow(item, `${path.read(item)} === `), value.node);
  }
  if (!path.isNative) return path.refuse();
  if (mixesNaN) askAboutNaN(call, quoteCode(value.node));
  call.assume(!mixesNulls, 'null-and-undefined', {
    question: `Can ${quoteCode(value.node)} be null while ${describeValues(call, key)} is missing?`,
  });
  if (!comparesStrictly(path.found, value.shape)) call.renameStrict(strictNameOf(call));
}

/** On an object, collect.js asks whether the item under the key is the value. */
function containsEntry(call: Call, key: Argument, value: Argument): void {
  if (!key.shape.is('word') || !call.canRepeat(key) || !call.canRepeat(value))
    return call.refuse('compares the item under this key in collect.js, which needs a key that is written out');
  call.showKeyType();
  call.assume(!value.shape.mayBe('undefined'), 'where-value', {
    question: `Can ${quoteCode(value.node)} be undefined here?`,
  });
  const [item, name] = [freeName(call, 'item'), freeName(call, 'key')];
  const test = `(${item}, ${name}) => ${name} === ${call.edit.operandText(key.node)} && ${item} === `;
  call.edit.surroundLastArgument(test, value.node);
}

export function search(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [wanted, strict] = call.args;
  call.showKeyOrder();
  call.showKeyType();
  if (wanted.shape.is('function')) return checkCallback(call, wanted, 'item and key');
  if (mayAllBeNaN(call.items, wanted.shape)) askAboutNaN(call, quoteCode(wanted.node));
  if (strict?.node.getText() === 'true' || areOneScalarType(call.items, wanted.shape)) return;
  // collect.js uses JavaScript's `==`, which is looser than this package's equality.
  const canSpellOut = !strict && !wanted.shape.mayBe('function') && call.canRepeat(wanted);
  if (!canSpellOut || call.isAccepted('loose-equality')) return call.differ('loose-equality', { subject: wanted.node });
  const item = freeName(call, 'item');
  call.edit.surroundLastArgument(call.edit.change.style.arrow(item, `${item} == `), wanted.node);
}
