import { ts } from 'ts-morph';
import { NULLISH, NUMBERS, OBJECTS, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import { isNull, isUndefined } from '../../analysis/facts/observation';
import { unwrap } from '../../support/syntax';
import { operandText } from '../call-editor';
import type { Argument, Call } from './call';
import { areOneScalarType, areOrderable } from './comparing';
import { Path, arrowOf } from './paths';

const ORDERING = new Set(['<', '<=', '>', '>=']);
const LOOSE = new Set(['==', '!=', '<>']);

/** How a method that takes `where`'s arguments is spelled with a callback, and with a strict value. */
interface Spelling {
  readonly withCallback: string;
  readonly strict?: string;
}

function useCallback(call: Call, { withCallback }: Spelling, text: string): void {
  call.edit.rename(withCallback);
  call.edit.replaceArguments(text);
}

function testTruth(call: Call, path: Path, spelling: Spelling, wanted: boolean): void {
  const isFlag = path.isNative && !path.isSelf && path.found.is('boolean', NULLISH);
  const isGivenUndefined = call.args.length > 1 && isUndefined(call.args[1].node);
  if (isFlag && !isGivenUndefined && (wanted || !path.mayBe(NULLISH))) return;
  // An empty array or object counts as false here.
  if (wanted && path.isNative && !path.isSelf && path.found.is(PRIMITIVES)) return call.edit.replaceArguments('', 1);
  if (!path.isReadable) return call.refuse('tests a key for truth, which needs a key that can be spelled out');
  useCallback(
    call,
    spelling,
    wanted && path.isSelf ? call.global('Boolean') : arrowOf(call, (item) => `${wanted ? '' : '!'}${path.read(item)}`),
  );
}

function compareWith(call: Call, path: Path, spelling: Spelling, operator: string, value: string): void {
  // `?.` would turn a null item into undefined, where collect.js compares the item itself.
  const left = (item: string): string =>
    path.meetsNull && value === 'null'
      ? `(${item} && ${path.read(item).replace('?.[', '[').replace('?.', '.')})`
      : path.read(item);
  useCallback(
    call,
    spelling,
    arrowOf(call, (item) => `${left(item)} ${operator} ${value}`),
  );
}

/** Whether an ordering test may pass a null item, which collect.js compares as 0 and `item?.key` fails. */
function mayPassNull(operator: string, limit: number | undefined): boolean {
  if (limit === undefined) return true;
  return limit === 0 ? operator.endsWith('=') : operator.startsWith('<') === limit > 0;
}

function compare(call: Call, path: Path, spelling: Spelling, operator: string, value: Argument): void {
  const { shape } = value;
  const isShort = call.args.length === 2;
  const areFlags = shape.is('boolean') && path.found.is('boolean') && !path.meetsNull;
  const isReadAsTest = shape.mayBe('undefined') || (isShort && shape.mayBe('boolean') && !areFlags);
  call.assume(!isReadAsTest, 'where-value');
  const canSpellOut = path.isReadable && call.canRepeat(value) && !isReadAsTest;
  const isNative = path.isNative && !path.isSelf;
  const differsOnNull = ORDERING.has(operator) && mayPassNull(operator, call.number(value));
  let difference: 'loose-equality' | 'mixed-order' | 'null-and-undefined' | undefined;

  if (LOOSE.has(operator)) {
    const areAlike = [NUMBERS, STRINGS].some((kinds) => shape.is(kinds) && path.found.is(kinds, NULLISH));
    call.assume(areAlike, 'loose-equality');
    return isNative ? undefined : call.refuse('reads this key otherwise in collect.js');
  }
  if (ORDERING.has(operator)) {
    if (!areOrderable([shape, path.found]) || path.meetsNull) difference = 'mixed-order';
    if (difference && differsOnNull && canSpellOut && call.items.isSometimes('null') && !path.isSelf)
      return call.differ('null-and-undefined');
  } else if (shape.mayBe('null') && path.mayBe('undefined')) difference = 'null-and-undefined';

  if ((difference || !isNative) && (canSpellOut || (!isNative && path.isReadable))) {
    if (differsOnNull && path.meetsNull) call.differ('null-and-undefined');
    if (!ORDERING.has(operator) && path.meetsNull && shape.mayBe('null') && !isNull(value.node))
      call.differ('null-and-undefined');
    return compareWith(call, path, spelling, operator, operandText(value.node));
  }
  if (!isNative) return call.refuse('reads this key otherwise in collect.js');
  if (difference && !isReadAsTest) call.differ(difference);
  if (!isShort || areOneScalarType(shape, path.found)) return;
  if (spelling.strict && !call.receivers.isMixed) call.edit.rename(spelling.strict);
  else call.edit.change.before(value.node, `${call.edit.change.style.string('===')}, `);
}

/** `(key)`, `(key, value)` and `(key, operator, value)`. */
export function translateCondition(call: Call, spelling: Spelling): void {
  const [key, second, third] = call.args;
  if (!call.takes(0, 3)) return;
  if (call.isCallback(key)) return call.refuse('does not take a callback in collect.js');
  const path = new Path(call, key);
  const keyword = second && unwrap(second.node).kind;
  if (!second || (!third && (keyword === ts.SyntaxKind.TrueKeyword || isUndefined(second.node))))
    return testTruth(call, path, spelling, true);
  if (!third && keyword === ts.SyntaxKind.FalseKeyword) return testTruth(call, path, spelling, false);
  if (!third) return compare(call, path, spelling, '===', second);
  const operators = call.analysis.shapes.constantStrings(second.node);
  const operator = operators?.length === 1 ? operators[0] : undefined;
  if (operator && (ORDERING.has(operator) || LOOSE.has(operator) || operator === '===' || operator === '!==')) {
    return compare(call, path, spelling, operator, third);
  }
  if (operator !== '=' || !ts.isStringLiteralLike(second.node))
    return call.refuse('has an operator that is computed, or that collect.js reads as ===');
  if (areOneScalarType(third.shape, path.found) && path.isNative && !path.isSelf) return;
  const edits = call.edit.change.edits.length;
  compare(call, path, spelling, '===', third);
  if (call.edit.change.edits.length === edits)
    call.edit.change.replace(second.node, call.edit.change.style.string('==='));
}

export function where(call: Call): void {
  call.dropKeys();
  translateCondition(call, { withCallback: 'filter', strict: 'whereStrict' });
}

export function firstWhere(call: Call): void {
  call.showKeyOrder();
  translateCondition(call, { withCallback: 'first' });
  // A match that is itself falsy becomes null in collect.js.
  const [, second, third] = call.args;
  const matchesOnlyTruthy =
    !second || (!third && second.node.kind !== ts.SyntaxKind.FalseKeyword && !second.shape.isSometimes(NULLISH));
  const isSelf = call.args.length > 1 && !call.args[0].shape.mayBe(STRINGS);
  const readsLength = call.args[0]?.node.getText().includes('length') ?? false;
  call.assume(call.items.is(OBJECTS, 'array') || (matchesOnlyTruthy && !isSelf && !readsLength), 'null-and-undefined');
}

export function whereNull(call: Call): void {
  if (!call.takes(0, 1)) return;
  call.dropKeys();
  const path = new Path(call, call.args[0]);
  if (path.isNative && !path.mayBe('undefined') && (!path.isSelf || call.args.length === 0)) return;
  if (!path.isReadable) return call.differ('null-and-undefined');
  compareWith(call, path, { withCallback: 'filter' }, call.name === 'whereNull' ? '===' : '!==', 'null');
}

/** `whereIn`, `diff` and the like: keeps the items whose key is, or is not, strictly among some values. */
function keepMembers(call: Call, path: Path, values: Argument, wanted: boolean, strictName: string | undefined): void {
  const allowed = values.shape.items;
  const isNative = path.isNative && (!path.isSelf || strictName === undefined);
  if (isNative && areOneScalarType(path.found, allowed) && !path.meetsNull) return;
  const mixesNulls = path.mayBe('undefined') && allowed.mayBe('null');
  const canSpellOut = path.isReadable && call.canRepeat(values);
  const isArray = values.shape.is('array');
  if (canSpellOut && (!isNative || (isArray && (mixesNulls || !strictName)))) {
    call.assume(isArray, 'array-argument');
    call.assume(!path.meetsNull || !allowed.mayBe(NULLISH), 'null-and-undefined');
    const text = arrowOf(
      call,
      (item) => `${wanted ? '' : '!'}${operandText(values.node)}.includes(${path.read(item)})`,
    );
    return useCallback(call, { withCallback: 'filter' }, text);
  }
  if (!isNative) return call.refuse('reads this key otherwise in collect.js');
  if (!strictName) return call.differ('loose-equality');
  call.assume(!mixesNulls && !(path.meetsNull && allowed.mayBe(NULLISH)), 'null-and-undefined');
  call.renameStrict(strictName);
}

export function whereIn(call: Call): void {
  if (!call.takes(2)) return;
  if (call.isKeyed) return call.needArray();
  const [key, values] = call.args;
  call.array(values, true);
  keepMembers(call, new Path(call, key), values, call.name === 'whereIn', `${call.name}Strict`);
}

export function setOperation(call: Call): void {
  if (!call.takes(1)) return;
  if (call.isKeyed) return call.needArray();
  call.array(call.args[0], true);
  keepMembers(call, new Path(call, undefined), call.args[0], call.name === 'intersect', undefined);
}

/** On an array, `only` and `except` take values. */
export function onlyValues(call: Call): void {
  const [first] = call.args;
  const wanted = call.name === 'only';
  if (!call.takes(1, Infinity)) return;
  const path = new Path(call, undefined);
  if (call.args.length === 1 && first.shape.mayBe('array')) {
    call.edit.rename(wanted ? 'intersect' : 'diff');
    call.array(first);
    return keepMembers(call, path, first, wanted, undefined);
  }
  if (call.args.some(({ shape }) => !shape.is(PRIMITIVES)))
    return call.refuse('takes values in collect.js, and these are not all scalars');
  const values = call.args.map(({ node }) => operandText(node));
  const test = (item: string): string =>
    values.length === 1
      ? `${item} ${wanted ? '===' : '!=='} ${values[0]}`
      : `${wanted ? '' : '!'}[${values.join(', ')}].includes(${item})`;
  useCallback(call, { withCallback: 'filter' }, arrowOf(call, test));
}

export function whereBetween(call: Call): void {
  if (!call.takes(2)) return;
  if (call.name === 'whereBetween') call.dropKeys();
  const [key, range] = call.args;
  const path = new Path(call, key);
  if (!path.isNative || path.isSelf) return call.refuse('reads this key otherwise in collect.js');
  call.array(range);
  call.assume(areOrderable([path.found, range.shape.items]) && !path.meetsNull, 'mixed-order');
  const literal = unwrap(range.node);
  call.assume(ts.isArrayLiteralExpression(literal) && literal.elements.length > 0, 'argument-type');
}

export function contains(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [first, value] = call.args;
  const strictName = call.name === 'doesntContain' ? 'doesntContainStrict' : 'containsStrict';
  if (!value && first.shape.is('function')) return call.isKeyed ? call.needArray() : call.pureCallback(first, 2);
  call.needArray();
  if (!value) {
    if (call.isCallback(first)) return call.refuse('takes a value here that may be a callback');
    call.assume(
      !(call.items.mayBe(NULLISH) && first.shape.mayBe(NULLISH)) || !call.receivers.isMixed,
      'null-and-undefined',
    );
    return areOneScalarType(call.items, first.shape) ? undefined : call.renameStrict(strictName);
  }
  const path = new Path(call, first, false);
  if (!path.isNative) return call.refuse('reads this key otherwise in collect.js');
  if (value.shape.mayBe('undefined')) call.differ('where-value');
  else call.assume(!(value.shape.mayBe('null') && path.mayBe('undefined')), 'null-and-undefined');
  if (!areOneScalarType(path.found, value.shape)) call.renameStrict(strictName);
}
