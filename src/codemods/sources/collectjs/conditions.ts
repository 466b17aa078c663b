import { ts } from 'ts-morph';
import { NULLISH, NUMBERS, OBJECTS, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import { isUndefined, tellsNullFromFalsy } from '../../analysis/facts/observation';
import { quoteCode } from '../../review/differences';
import { unwrap } from '../../support/syntax';
import { checkItems } from './arguments';
import type { Argument, Call } from './call';
import { NUMBERS_OR_NAN, areOrderable, areOrderableOrNull, comparesStrictly, mayAllBeNaN, seenIn } from './comparing';
import { mayHold } from './null-items';
import { Path } from './paths';
import { askAbout, askAboutNaN, askAboutNullItems, describeValues, quoteReceiver } from './questions';
import { arrowOf, freeName } from './spelling';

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

function waivesNullItems(call: Call): boolean {
  return call.isAccepted('null-and-undefined') && !call.items.isSometimes('null');
}

/** Whether to write out that collect.js compares a null item itself, where `item?.key` would give undefined. */
function keepsNullItem(call: Call, path: Path, isWaived = waivesNullItems(call)): boolean {
  if (!path.meetsNull || !mayHold(call, 'null')) return false;
  if (isWaived) askAboutNullItems(call);
  return !isWaived;
}

/** The field as an operand. `nullItemShows` says that null and undefined may fare differently in the test. */
function operandFor(call: Call, path: Path, nullItemShows: boolean, isWaived?: boolean): (item: string) => string {
  return (item) =>
    nullItemShows && keepsNullItem(call, path, isWaived) ? `(${path.readOrNullItem(item)})` : path.read(item);
}

/** The same for `<` and its kin, which the compiler does not allow on a type that admits null. */
function orderedOperandFor(call: Call, path: Path, nullItemShows: boolean): (item: string) => string {
  const isNullable = path.found.isSometimes(NULLISH) || (path.meetsNull && call.items.isSometimes(NULLISH));
  const assertion = isNullable && call.edit.isTypeScript && call.analysis.compilation.strictNullChecks ? '!' : '';
  return (item) => operandFor(call, path, nullItemShows)(item) + assertion;
}

function testTruth(call: Call, path: Path, spelling: Spelling, wanted: boolean): void {
  const isGivenUndefined = call.args.length > 1 && isUndefined(call.args[1].node);
  const isFlag = path.isTakenAsIs && path.found.is('boolean', NULLISH);
  if (isFlag && !isGivenUndefined && (wanted || !(path.mayBe('null') || path.mayBe('undefined')))) return;
  // An empty array or object counts as false here.
  if (wanted && path.isTakenAsIs && (path.found.is(PRIMITIVES) || !path.isReadable)) {
    call.assume(path.found.is(PRIMITIVES), 'nested-items', {
      question: `Can ${describeValues(call, path.argument)} be an empty array or object here?`,
    });
    return call.edit.replaceArguments('', 1);
  }
  if (!path.isReadable) return call.refuse('tests a key for truth, which needs a key that can be spelled out');
  call.edit.rename(spelling.withCallback);
  call.edit.replaceArguments(
    wanted && path.isSelf ? call.global('Boolean') : arrowOf(call, (item) => `${wanted ? '' : '!'}${path.read(item)}`),
  );
}

/** Whether JavaScript lets null, which it reads as 0, pass an ordering test. */
function mayPassNull(operator: string, limit: number | undefined): boolean {
  if (limit === undefined) return true;
  return limit === 0 ? operator.endsWith('=') : operator.startsWith('<') === limit > 0;
}

/** `<` and its kin. Here null is the least of all values, and values of different types have an order too. */
function compareOrder(call: Call, spelling: Spelling, comparison: Comparison): void {
  const { path, operator, value } = comparison;
  const limit = call.number(value);
  const failsOnNull = operator.startsWith('>') && !mayPassNull(operator, limit);
  const isAlike = (found = path.found): boolean =>
    failsOnNull ? areOrderableOrNull(value.shape, found) : areOrderable(value.shape, found) && !path.meetsNull;
  if (path.isTakenAsIs && isAlike()) return;
  const isWaived = path.isTakenAsIs && failsOnNull && call.isAccepted('mixed-order') && isAlike(seenIn(path.found));
  if (!isWaived && path.isReadable && call.canRepeat(value))
    return spellOut(call, spelling, comparison, orderedOperandFor(call, path, mayPassNull(operator, limit)));
  if (!path.keep()) return;
  call.differ('mixed-order', {
    question: `Can ${describeValues(call, path.argument)} be missing, or of another type than ${quoteCode(value.node)}?`,
  });
}

/** collect.js's `==` matches the value as a number or as text, and nothing else. */
function compareLoosely(call: Call, spelling: Spelling, comparison: Comparison): void {
  const { path, operator, value } = comparison;
  if (!path.isNative && value.shape.is('word'))
    return compareStrictly(call, spelling, { ...comparison, operator: STRICT_FOR_LOOSE[operator] });
  if (!path.keep()) return;
  const areAlike = [NUMBERS, STRINGS].some((kinds) => value.shape.is(kinds) && path.found.is(kinds, NULLISH));
  call.assume(areAlike || value.shape.is('word'), 'loose-equality', {
    question: `Can ${describeValues(call, path.argument)} be of another type than ${quoteCode(value.node)}?`,
  });
}

/** collect.js reads undefined, true and false as a test for truth, and after an operator finds nothing for undefined. */
function checkValue(call: Call, { path, value }: Comparison): void {
  const { shape, node } = value;
  const areFlags = shape.is('boolean') && path.found.is('boolean') && !path.meetsNull;
  const mayBeFlag = call.args.length === 2 && shape.mayBe('boolean') && !areFlags;
  if (mayBeFlag && shape.is('boolean'))
    call.differ('where-value', {
      question: `Can ${describeValues(call, path.argument)} be anything other than true or false here?`,
    });
  else if (mayBeFlag) call.differ('where-value', { subject: node });
  else if (shape.mayBe('undefined'))
    call.differ('where-value', { question: `Can ${quoteCode(node)} be undefined here?` });
}

/** `===` and `!==`. Here a missing field equals null, and NaN equals itself. */
function compareStrictly(call: Call, spelling: Spelling, comparison: Comparison): void {
  const { path, value } = comparison;
  const canSpellOut = path.isReadable && call.canRepeat(value);
  const isShort = call.args.length === 2;
  if (isShort && canSpellOut && value.shape.is('boolean') && !(path.found.is('boolean') && !path.meetsNull))
    return spellOut(call, spelling, comparison, (item) => `${call.global('Boolean')}(${path.read(item)})`);

  checkValue(call, comparison);
  const isWaived = call.isAccepted('null-and-undefined') && !value.shape.is(NULLISH);
  const mixesNulls = value.shape.mayBe('null') && path.mayBe('undefined');
  const mixesNaN = mayAllBeNaN(value.shape, path.found);
  // The user who is asked whether the value can be undefined is not asked again about null.
  const isAsked = value.shape.mayBe('undefined') && !call.isAccepted('where-value');
  if (canSpellOut && (!path.isTakenAsIs || mixesNaN || (mixesNulls && !isWaived && !isAsked)))
    return spellOut(
      call,
      spelling,
      comparison,
      operandFor(call, path, value.shape.mayBe('null'), isWaived || waivesNullItems(call)),
    );
  if (!path.keep()) return;
  if (mixesNaN) askAboutNaN(call, quoteCode(value.node));
  call.assume(!mixesNulls || (canSpellOut && !isWaived), 'null-and-undefined', {
    question: `Can ${quoteCode(value.node)} be null while ${describeValues(call, path.argument)} is missing?`,
  });
  if (!comparesStrictly(value.shape, path.found)) makeStrict(call, spelling, comparison);
}

function makeStrict(call: Call, { strict }: Spelling, { operator, value }: Comparison): void {
  const { change } = call.edit;
  const [, second, third] = call.args;
  if (!third && strict && !call.receivers.isMixed) call.edit.rename(strict);
  else if (!third) change.before(value.node, `${change.style.string(operator)}, `);
  else if (operatorOf(call, second) !== operator) change.replace(second.node, change.style.string(operator));
}

function operatorOf(call: Call, { node }: Argument): string | undefined {
  const operators = call.analysis.shapes.constantStrings(node);
  return operators?.length === 1 ? operators[0] : undefined;
}

/** Whether neither a whole item, which collect.js finds where a path breaks off, nor undefined can equal the value. */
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
  call.differ('argument-type', {
    question: `Can ${quoteCode(operator.node)} be anything other than a comparison operator, such as '===' or '<'?`,
  });
  call.differ('mixed-order', {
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
  const isWaived = call.isAccepted('null-and-undefined') && !call.items.isSometimes(PRIMITIVES);
  if (!isWaived && call.edit.canSuffix() && !ts.isOptionalChain(call.node)) return call.edit.suffix('|| null');
  call.differ('null-and-undefined', {
    question: `Can an item of ${quoteReceiver(call)} be 0, false, undefined or an empty string?`,
  });
}

export function whereNull(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.showKeyOrder();
  const path = new Path(call, call.args[0]);
  if (path.isNative && !path.mayBe('undefined') && (!path.isSelf || call.args.length === 0)) return;
  if (!path.isReadable) {
    const question = `Can ${describeValues(call, path.argument)} be missing, rather than null?`;
    return path.isNative ? call.differ('null-and-undefined', { question }) : path.refuse();
  }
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
  const isAlike = areOrderable(path.found, range.shape.items) && !path.meetsNull;
  if (!(isAlike && path.isTakenAsIs) && bounds.length === 2 && path.isReadable && call.canRepeat(range))
    return spellOutRange(call, path, bounds);
  if (!path.keep()) return;
  checkItems(call, range, 'arrays');
  if (!isAlike) askAbout(call, 'mixed-order', describeValues(call, key));
  call.assume(bounds.length > 0, 'argument-type', { question: `Can ${quoteCode(range.node)} be empty here?` });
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
