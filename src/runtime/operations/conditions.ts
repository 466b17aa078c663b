import { invalid } from './arguments';
import { equalTo } from './equality';
import { valueSet } from './hashing';
import { viewValues } from './input';
import { isAbsent, isFunction, isObject, isTruthy } from './kinds';
import { compareValues, unbox } from './ordering';
import { toRetriever, type Retriever } from './paths';

/** Takes a value and its key; a truthy result is a match. */
export type Test = Retriever;

export function not(test: Test): Test {
  return (value, key) => !test(value, key);
}

/** The order of two values, or NaN where they have none: with NaN, or between an object and a scalar. */
function orderOf(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  const left = unbox(a);
  const right = unbox(b);
  return left !== left || right !== right || isObject(left) !== isObject(right) ? NaN : compareValues(a, b);
}

/** The test `value <operator> expected`. */
export function comparison(operator: unknown, expected: unknown): Test {
  switch (operator) {
    case '=':
    case '==':
      return equalTo(expected);
    case '!=':
    case '<>':
      return not(equalTo(expected));
    case '===':
      return equalTo(expected ?? null, !isAbsent(expected));
    case '!==':
      return not(comparison('===', expected));
    case '<':
      return (value) => orderOf(value, expected) < 0;
    case '>':
      return (value) => orderOf(value, expected) > 0;
    case '<=':
      return (value) => orderOf(value, expected) <= 0;
    case '>=':
      return (value) => orderOf(value, expected) >= 0;
    case '<=>':
      return (value) => orderOf(value, expected);
    default:
      throw invalid('The operator', 'one of = == === != <> !== < > <= >= <=>', operator);
  }
}

/** Applies a test to what a path or a callback finds in each item. */
export function at(path: unknown, test: Test): Test {
  const read = toRetriever(path);
  return (item, key) => test(read(item, key));
}

/** The test that `where`'s arguments put to the value at their path. */
export function comparisonIn(args: readonly unknown[]): Test {
  if (args.length < 2) return isTruthy;
  return args.length === 2 ? equalTo(args[1]) : comparison(args[1], args[2]);
}

/** The test for `where`'s arguments: `(callback)`, `(path)`, `(path, value)` or `(path, operator, value)`. */
export function whereTest(args: readonly unknown[]): Test {
  return isFunction(args[0]) ? args[0] : at(args[0], comparisonIn(args));
}

/** As `whereTest`, but no condition at all matches every item. */
export function optionalTest(args: readonly unknown[]): Test {
  return args.length < 2 && isAbsent(args[0]) ? () => true : whereTest(args);
}

/** A callback as it is, or the test for being equal to a value. */
export function valueTest(valueOrCallback: unknown, strict = false): Test {
  return isFunction(valueOrCallback) ? valueOrCallback : equalTo(valueOrCallback, strict);
}

/** The test for `contains`'s arguments, where one alone is a value to look for. */
export function containsTest(args: readonly unknown[], strict = false): Test {
  if (args.length < 2) return valueTest(args[0], strict);
  return whereTest(strict ? [args[0], '===', args[1]] : args);
}

/** The values that `whereIn` is given. A missing value counts as null, also where the comparison is strict. */
export function allowed(values: unknown): readonly unknown[] {
  const given = viewValues(values);
  return given.includes(null) ? [...given, undefined] : given;
}

export function inTest(path: unknown, values: unknown, strict = false): Test {
  const isAllowed = valueSet(strict, allowed(values));
  return at(path, (value) => isAllowed(value, false));
}

/** The bounds are the first and the last of `range`, and count as inside. */
export function betweenTest(path: unknown, range: unknown, inside = true): Test {
  const bounds = viewValues(range);
  if (bounds.length === 0) throw invalid('The range', 'a pair of bounds', range);
  const [low] = bounds;
  const high = bounds[bounds.length - 1];
  return at(path, (value) =>
    inside
      ? orderOf(value, low) >= 0 && orderOf(value, high) <= 0
      : orderOf(value, low) < 0 || orderOf(value, high) > 0,
  );
}
