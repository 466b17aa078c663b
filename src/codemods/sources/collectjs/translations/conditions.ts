import { ts } from 'ts-morph';
import {
  allOf,
  anyOf,
  evidenceAgainst,
  evidenceOf,
  evidenceOfOther,
  isRuledOut,
  POSSIBLE,
  RULED_OUT,
  SEEN,
  seenIf,
  unlessProven,
  type Evidence,
} from '../../../analysis/facts/evidence';
import { NULLISH, NUMBERS, OBJECTS, PRIMITIVES, STRINGS, type Kind } from '../../../analysis/facts/kinds';
import { isUndefined, tellsNullFromFalsy } from '../../../analysis/facts/observation';
import type { Shape } from '../../../analysis/facts/shape';
import { quoteCode } from '../../../review/differences';
import type { Statement } from '../../../review/policy';
import type { ExactForm } from '../../../review/review';
import { unwrap } from '../../../support/syntax';
import { checkItems } from '../calls/arguments';
import type { Argument, Call } from '../calls/call';
import { areOrderable, areOrderableOrNull, looseMatch, matchOfNaN, NUMBERS_OR_NAN } from '../calls/comparing';
import { Path } from '../calls/paths';
import { describeValues, quoteReceiver } from '../calls/questions';
import { arrowOf, freeName } from '../calls/spelling';
import { missingItem, nullItem } from '../contents/null-items';

const ORDERING = ['<', '<=', '>', '>='];
const EQUALITY = ['=', '==', '==='];
const STRICT_FOR_LOOSE: Record<string, string> = { '==': '===', '!=': '!==', '<>': '!==' };

/** The names of a method that takes `where`'s arguments: given a callback instead, and comparing strictly. */
interface Spelling {
  readonly withCallback: string;
  readonly strict?: string;
}

interface Comparison {
  readonly path: Path;
  readonly operator: string;
  readonly value: Argument;
}

/** Turns `(key, operator, value)` into a callback. The value stays where it is, with any edits of its own. */
function spellOut(
  call: Call,
  spelling: Spelling,
  { operator, value }: Comparison,
  left: (item: string) => string,
): void {
  const item = freeName(call, 'item');
  call.edit.rename(spelling.withCallback);
  call.edit.surroundLastArgument(call.edit.change.style.arrow(item, `${left(item)} ${operator} `), value.node);
}

/** Whether to write out that collect.js compares a null item itself, where `item?.key` would give undefined. */
function keepsNullItem(call: Call, path: Path, nullShows = SEEN): boolean {
  return path.meetsNull && call.stateAll([nullItem(call, allOf(missingItem(call, 'null'), nullShows))], () => {});
}

/** The field as an operand. `nullShows` is the evidence that null and undefined fare differently in the test. */
function operandFor(call: Call, path: Path, nullShows: Evidence): (item: string) => string {
  return (item) => (keepsNullItem(call, path, nullShows) ? `(${path.readOrNullItem(item)})` : path.read(item));
}

/** As `operandFor`, for `<` and its kin, which the compiler does not allow on a type that admits null. */
function orderedOperandFor(call: Call, path: Path, nullPasses: boolean): (item: string) => string {
  const isNullable = path.found.isSometimes(NULLISH) || (path.meetsNull && call.items.isSometimes(NULLISH));
  const assertion = isNullable && call.edit.isTypeScript && call.analysis.compilation.strictNullChecks ? '!' : '';
  return (item) => operandFor(call, path, seenIf(nullPasses))(item) + assertion;
}

/** That a field is neither true nor false, so that testing it for truth differs from comparing it. */
function nonFlag(call: Call, path: Path, ...alike: (readonly Kind[])[]): Statement {
  const missing = path.meetsNull && alike.length === 0 ? missingItem(call, 'null', 'undefined') : RULED_OUT;
  return {
    name: 'where-value',
    evidence: anyOf(evidenceOfOther(path.found, 'boolean', ...alike), missing),
    question: `Can ${describeValues(call, path.argument)} be anything other than true or false here?`,
    guardYieldsTo: 'plain',
  };
}

/** `where('a')`, `where('a', true)` and `where('a', false)`, which all test for truth in collect.js. */
function testTruth(call: Call, path: Path, spelling: Spelling, wanted: boolean): void {
  const [, value] = call.args;
  const filter = (): void => {
    if (!path.isReadable) return call.refuse('tests a key for truth, which needs a key that can be spelled out');
    call.edit.rename(spelling.withCallback);
    call.edit.replaceArguments(
      wanted && path.isSelf
        ? call.global('Boolean')
        : arrowOf(call, (item) => `${wanted ? '' : '!'}${path.read(item)}`),
    );
  };
  // `where('a')` tests for truth in list-collection too, but takes an empty array or object for false.
  const testAlone = (): void => {
    const mayBeEmpty = unlessProven(
      path.found.is(PRIMITIVES),
      evidenceOf(path.found, 'array'),
      evidenceAgainst((found) => !found.mayBe('plain'), path.found),
    );
    const isFiltered = call.state('nested-items', mayBeEmpty, {
      question: `Can ${describeValues(call, path.argument)} be an empty array or object here?`,
      guardYieldsTo: 'plain',
      exact: path.isReadable && filter,
    });
    if (!isFiltered) call.edit.replaceArguments('', 1);
  };
  if (!path.isTakenAsIs) filter();
  else if (!value || isUndefined(value.node)) testAlone();
  else if (wanted) call.stateAll([nonFlag(call, path, NULLISH)], testAlone);
  else call.stateAll([nonFlag(call, path)], filter);
}

/** Whether JavaScript lets null, which it reads as 0, pass an ordering test. */
function mayPassNull(operator: string, limit: number | undefined): boolean {
  if (limit === undefined) return true;
  return limit === 0 ? operator.endsWith('=') : operator.startsWith('<') === limit > 0;
}

/** That `<` orders a field and its limits otherwise than list-collection, in which null is the least of all values. */
function otherOrder(call: Call, path: Path, limits: Shape, nullFailsInBoth = false): Evidence {
  const areAlike = nullFailsInBoth ? areOrderableOrNull : areOrderable;
  const missing = nullFailsInBoth ? [] : [path.gives('null'), path.gives('undefined'), evidenceOf(limits, NULLISH)];
  return anyOf(evidenceAgainst(areAlike, limits, path.found), ...missing);
}

function compareOrder(call: Call, spelling: Spelling, comparison: Comparison): void {
  const { path, operator, value } = comparison;
  const nullPasses = mayPassNull(operator, call.number(value));
  const nullFailsInBoth = operator.startsWith('>') && !nullPasses;
  const exact =
    path.isReadable &&
    call.canRepeat(value) &&
    ((): void => spellOut(call, spelling, comparison, orderedOperandFor(call, path, nullPasses)));
  if (exact && !path.isTakenAsIs) return exact();
  if (!path.keep()) return;
  call.state('mixed-order', otherOrder(call, path, value.shape, nullFailsInBoth), {
    question: `Can ${describeValues(call, path.argument)} be missing, or of another type than ${quoteCode(value.node)}?`,
    guardYieldsTo: nullFailsInBoth ? 'accept' : 'plain',
    exact,
  });
}

function otherType(call: Call, { path, value }: Comparison, evidence: Evidence): Statement {
  const question = `Can ${describeValues(call, path.argument)} be of another type than ${quoteCode(value.node)}?`;
  return { name: 'loose-equality', evidence, question };
}

/** collect.js's `==` matches the value as a number or as text, and nothing else. */
function compareLoosely(call: Call, spelling: Spelling, comparison: Comparison): void {
  const { path, operator, value } = comparison;
  if (!path.isNative && value.shape.is('word'))
    return compareStrictly(call, spelling, { ...comparison, operator: STRICT_FOR_LOOSE[operator] });
  if (!path.keep()) return;
  const areAlike = [NUMBERS, STRINGS].some((kinds) => value.shape.is(kinds) && path.found.is(kinds, NULLISH));
  const signs = [value.shape, path.found.without(NULLISH)].map((side) =>
    evidenceOfOther(side, NUMBERS_OR_NAN, STRINGS),
  );
  call.stateAll([otherType(call, comparison, unlessProven(areAlike || value.shape.is('word'), ...signs))]);
}

/** collect.js reads undefined, true and false as a test for truth, and after an operator finds nothing for undefined. */
function checkValue(call: Call, { path, value: { shape, node } }: Comparison): void {
  const flag = call.args.length === 2 ? evidenceOf(shape, 'boolean') : RULED_OUT;
  const missing = evidenceOf(shape, 'undefined');
  if (isRuledOut(flag)) call.state('where-value', missing, { question: `Can ${quoteCode(node)} be undefined here?` });
  else if (shape.is('boolean')) call.stateAll([nonFlag(call, path)]);
  else
    call.state('where-value', anyOf(missing, allOf(flag, nonFlag(call, path).evidence), POSSIBLE), { subject: node });
}

/** `===` and `!==`. In list-collection a missing field equals null, and NaN equals itself. */
function compareStrictly(call: Call, spelling: Spelling, comparison: Comparison): void {
  const { path, value } = comparison;
  const spellOutAs = (left: (item: string) => string): ExactForm =>
    path.isReadable && call.canRepeat(value) && (() => spellOut(call, spelling, comparison, left));
  const byTruth = spellOutAs((item) => `${call.global('Boolean')}(${path.read(item)})`);
  if (byTruth && call.args.length === 2 && value.shape.is('boolean')) {
    if (call.stateAll([nonFlag(call, path)], byTruth)) return;
    // A loose match of a flag also finds the 1 and 0 of a database, as a test for truth does.
    if (path.isTakenAsIs) return;
  } else checkValue(call, comparison);

  const exact = spellOutAs(operandFor(call, path, evidenceOf(value.shape, 'null')));
  if (exact && !path.isTakenAsIs) return void exact();
  if (!path.keep()) return;
  const differences = [
    matchOfNaN(call, quoteCode(value.node), value.shape, path.found),
    nullForMissing(call, path, value),
  ];
  if (!call.stateAll(differences, exact)) makeStrict(call, spelling, comparison);
}

/** For `where('a', null)`, list-collection also finds the items that have no `a`. */
export function nullForMissing(call: Call, path: Path, { node, shape }: Argument): Statement {
  return {
    name: 'null-and-undefined',
    evidence: allOf(evidenceOf(shape, 'null'), path.gives('undefined')),
    question: `Can ${quoteCode(node)} be null while ${describeValues(call, path.argument)} is missing?`,
    guardYieldsTo: shape.is(NULLISH) ? 'plain' : 'accept',
  };
}

function makeStrict(call: Call, { strict }: Spelling, comparison: Comparison): void {
  const { path, operator, value } = comparison;
  const { change } = call.edit;
  const [, second, third] = call.args;
  if (third && operatorOf(call, second) === operator) return;
  const statement = otherType(call, comparison, looseMatch(value.shape, path.found));
  const text = change.style.string(operator);
  if (!third && strict && !call.receivers.isMixed)
    call.stateAll([{ ...statement, guardYieldsTo: 'nothing' }], () => call.edit.rename(strict));
  else
    call.stateAll([{ ...statement, guardYieldsTo: 'plain' }], () =>
      third ? change.replace(second.node, text) : change.before(value.node, `${text}, `),
    );
}

function operatorOf(call: Call, { node }: Argument): string | undefined {
  const operators = call.analysis.shapes.constantStrings(node);
  return operators?.length === 1 ? operators[0] : undefined;
}

/** In `where('a.b', 1)` an item without `a` fails in both libraries, as neither that item nor null equals 1. */
function ignoresBreak(call: Call, operator: string | undefined, value: Argument): boolean {
  const isEquality = operator === '===' || operator === '!==' || operator === '=';
  const isScalar = value.shape.is(STRINGS, NUMBERS_OR_NAN);
  return isEquality && isScalar && call.canRepeat(value) && !call.items.isSometimes(STRINGS, NUMBERS_OR_NAN);
}

/** `(key)`, `(key, value)` and `(key, operator, value)`. */
export function translateCondition(call: Call, spelling: Spelling): void {
  if (!call.takes(0, 3)) return;
  const [key, second, third] = call.args;
  if (call.isCallback(key)) return call.refuse('does not take a callback in collect.js');
  const keyword = second && !third ? unwrap(second.node).kind : undefined;
  const isTruthTest =
    !second ||
    keyword === ts.SyntaxKind.TrueKeyword ||
    keyword === ts.SyntaxKind.FalseKeyword ||
    (!third && isUndefined(second.node));
  if (isTruthTest) return testTruth(call, new Path(call, key), spelling, keyword !== ts.SyntaxKind.FalseKeyword);

  const operator = third ? operatorOf(call, second) : '===';
  const value = third ?? second;
  const path = new Path(call, key, { ignoresBreak: ignoresBreak(call, operator, value) });
  if (operator === undefined) return compareWithComputedOperator(call, path, second);
  const comparison = { path, operator, value };
  if (ORDERING.includes(operator)) return compareOrder(call, spelling, comparison);
  if (Object.hasOwn(STRICT_FOR_LOOSE, operator)) return compareLoosely(call, spelling, comparison);
  if (operator !== '===' && operator !== '!==' && operator !== '=')
    return call.refuse('has an operator that collect.js reads as ===, and that throws here');
  compareStrictly(call, spelling, { path, value, operator: operator === '=' ? '===' : operator });
}

function compareWithComputedOperator(call: Call, path: Path, operator: Argument): void {
  if (!path.keep()) return;
  if (!operator.shape.mayBe(STRINGS)) return call.refuse('has an operator that is no text, which throws here');
  call.state('argument-type', POSSIBLE, {
    question: `Can ${quoteCode(operator.node)} be anything other than a comparison operator, such as '===' or '<'?`,
  });
  call.state('mixed-order', POSSIBLE, {
    question: `Can ${describeValues(call, path.argument)} be missing, or of another type than the value?`,
  });
}

export function where(call: Call): void {
  call.showKeyOrder();
  translateCondition(call, { withCallback: 'filter', strict: 'whereStrict' });
}

/** Whether the item that matches may itself be 0, an empty string, false or undefined. */
function mayMatchFalsyItem(call: Call): boolean {
  const [key, second, third] = call.args;
  if (call.items.is(OBJECTS, 'array', 'date', 'collection', 'null') || !second) return false;
  const readsFalsyItem = !key.shape.mayBe(STRINGS) || key.node.getText().includes('length');
  const matchesMissingField = third
    ? !EQUALITY.includes(operatorOf(call, second) ?? '')
    : second.shape.is('boolean') && unwrap(second.node).kind !== ts.SyntaxKind.TrueKeyword;
  return readsFalsyItem || matchesMissingField;
}

export function firstWhere(call: Call): void {
  call.showKeyOrder();
  translateCondition(call, { withCallback: 'first' });
  // A match that is itself falsy becomes null in collect.js.
  if (!mayMatchFalsyItem(call) || !tellsNullFromFalsy(call.node, call.analysis.flow)) return;
  call.state('null-and-undefined', anyOf(evidenceOf(call.items, PRIMITIVES), POSSIBLE), {
    question: `Can an item of ${quoteReceiver(call)} be 0, false, undefined or an empty string?`,
    exact: call.edit.canSuffix() && !ts.isOptionalChain(call.node) && (() => call.edit.suffix('|| null')),
  });
}

export function whereNull(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.showKeyOrder();
  const path = new Path(call, call.args[0]);
  const exact = path.isReadable && ((): void => spellOutNullTest(call, path));
  if (!path.isNative || (path.isSelf && call.args.length > 0)) return exact ? exact() : path.refuse();
  call.state('null-and-undefined', path.gives('undefined'), {
    question: `Can ${describeValues(call, path.argument)} be missing, rather than null?`,
    guardYieldsTo: 'plain',
    exact,
  });
}

function spellOutNullTest(call: Call, path: Path): void {
  const [isNull, joiner] = call.name === 'whereNull' ? ['=== null', '||'] : ['!== null', '&&'];
  const operands = (item: string): string[] => [...(keepsNullItem(call, path) ? [item] : []), path.read(item)];
  const test = (item: string): string =>
    operands(item)
      .map((operand) => `${operand} ${isNull}`)
      .join(` ${joiner} `);
  call.edit.rename('filter');
  call.edit.replaceArguments(arrowOf(call, test));
}

export function whereBetween(call: Call): void {
  if (!call.takes(2)) return;
  if (call.name === 'whereBetween') call.showKeyOrder();
  const [key, range] = call.args;
  const path = new Path(call, key);
  const literal = unwrap(range.node);
  const bounds =
    ts.isArrayLiteralExpression(literal) && !literal.elements.some(ts.isSpreadElement) ? literal.elements : [];
  const exact =
    bounds.length === 2 && path.isReadable && call.canRepeat(range) && ((): void => spellOutRange(call, path, bounds));
  if (exact && !path.isTakenAsIs) return exact();
  if (!path.keep()) return;
  checkItems(call, range, 'arrays');
  const subject = describeValues(call, key);
  call.state('mixed-order', otherOrder(call, path, range.shape.items), { subject, guardYieldsTo: 'plain', exact });
  call.state('argument-type', unlessProven(bounds.length > 0), {
    question: `Can ${quoteCode(range.node)} be empty here?`,
  });
}

function spellOutRange(call: Call, path: Path, bounds: readonly ts.Expression[]): void {
  const [low, high] = bounds.map((bound) => call.edit.operandText(bound));
  const [lowest, highest] = bounds.map((bound) => call.analysis.shapes.constantNumber(bound));
  const isInside = call.name === 'whereBetween';
  const nullPasses = isInside
    ? mayPassNull('>=', lowest) && mayPassNull('<=', highest)
    : mayPassNull('<', lowest) || mayPassNull('>', highest);
  const operand = orderedOperandFor(call, path, nullPasses);
  const test = (value: string): string =>
    isInside ? `${value} >= ${low} && ${value} <= ${high}` : `${value} < ${low} || ${value} > ${high}`;
  call.edit.rename('filter');
  call.edit.replaceArguments(arrowOf(call, (item) => test(operand(item))));
}
