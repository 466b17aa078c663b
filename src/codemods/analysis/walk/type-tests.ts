import { ts } from 'ts-morph';
import { unwrap } from '../../support/syntax';
import {
  ALL_TYPES,
  NULLISH_TYPES,
  OBJECT_TYPES,
  PRIMITIVE_TYPES,
  RuntimeType,
  type RuntimeTypes,
} from '../flow/runtime-types';

const { SyntaxKind } = ts;

/** What a condition says of the type of a variable. */
export interface TypeTest {
  readonly subject: ts.Identifier;
  readonly ifTrue: RuntimeTypes;
  readonly ifFalse: RuntimeTypes;
}

/** Whether an identifier is the global of its name, and not a variable of the project. */
type IsGlobal = (name: ts.Identifier) => boolean;

const TYPES_BY_TYPEOF = new Map<string, RuntimeTypes>([
  ['undefined', RuntimeType.undefined],
  ['boolean', RuntimeType.boolean],
  ['number', RuntimeType.number],
  ['string', RuntimeType.string],
  ['function', RuntimeType.function],
  ['object', OBJECT_TYPES | RuntimeType.null],
]);

/** Standard classes of which no array and no collection is an instance. */
export const UNRELATED_CLASSES = /^(Date|RegExp|Map|Set|WeakMap|WeakSet|Promise|\w*Error|\w+Array|Buffer|Blob|File)$/;

function testOf(subject: ts.Expression, ifTrue: RuntimeTypes, ifFalse = ALL_TYPES & ~ifTrue): TypeTest | undefined {
  const inner = unwrap(subject);
  return ts.isIdentifier(inner) ? { subject: inner, ifTrue, ifFalse } : undefined;
}

function equalityTest(left: ts.Expression, right: ts.Expression, isStrict: boolean): TypeTest | undefined {
  if (ts.isTypeOfExpression(left) && ts.isStringLiteralLike(right)) {
    const types = TYPES_BY_TYPEOF.get(right.text);
    return types === undefined ? undefined : testOf(left.expression, types);
  }
  if (right.kind === SyntaxKind.NullKeyword) return testOf(left, isStrict ? RuntimeType.null : NULLISH_TYPES);
  if (right.kind === SyntaxKind.FalseKeyword && isStrict) return testOf(left, RuntimeType.false);
  const isUndefined = ts.isIdentifier(right) && right.text === 'undefined';
  return isUndefined ? testOf(left, isStrict ? RuntimeType.undefined : NULLISH_TYPES) : undefined;
}

function binaryTest(node: ts.BinaryExpression, isGlobal: IsGlobal): TypeTest | undefined {
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const { kind } = node.operatorToken;
  if (kind === SyntaxKind.InstanceOfKeyword) {
    const name = ts.isIdentifier(right) && isGlobal(right) ? right.text : '';
    if (name === 'Array') return testOf(left, RuntimeType.array, ALL_TYPES);
    return testOf(
      left,
      UNRELATED_CLASSES.test(name) ? RuntimeType.otherObject : ALL_TYPES & ~PRIMITIVE_TYPES,
      ALL_TYPES,
    );
  }
  const isStrict = kind === SyntaxKind.EqualsEqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken;
  const isNegated = kind === SyntaxKind.ExclamationEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken;
  if (!isStrict && !isNegated && kind !== SyntaxKind.EqualsEqualsToken) return undefined;
  const test = equalityTest(left, right, isStrict) ?? equalityTest(right, left, isStrict);
  return isNegated ? negated(test) : test;
}

function negated(test: TypeTest | undefined): TypeTest | undefined {
  return test && { ...test, ifTrue: test.ifFalse, ifFalse: test.ifTrue };
}

/** Reads a condition that has no `&&` or `||` at its top; the control flow has taken those apart. */
export function typeTestOf(condition: ts.Expression, isGlobal: IsGlobal): TypeTest | undefined {
  const node = unwrap(condition);
  // This also holds for the left side of `??` and `?.`, which the compiler treats as conditions.
  if (ts.isIdentifier(node)) return testOf(node, ALL_TYPES & ~NULLISH_TYPES, PRIMITIVE_TYPES);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
    return negated(typeTestOf(node.operand, isGlobal));
  if (ts.isBinaryExpression(node)) return binaryTest(node, isGlobal);
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const callee = node.expression;
  const isArrayTest =
    ts.isPropertyAccessExpression(callee) &&
    callee.name.text === 'isArray' &&
    ts.isIdentifier(callee.expression) &&
    callee.expression.text === 'Array' &&
    isGlobal(callee.expression);
  return isArrayTest ? testOf(node.arguments[0], RuntimeType.array) : undefined;
}
