import { ts } from 'ts-morph';
import { isAssignment, isUpdate, unwrap } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import {
  BOOLEAN,
  CONVERTED_NAN,
  MAYBE_NAN,
  NUMBER,
  STRING,
  UNKNOWN,
  WORD,
  isNullish,
  isNumeric,
  isText,
} from '../flow/values';
import { numberFrom } from '../models/globals';
import { libraryOfClass } from '../models/natives';
import { evaluate } from './expressions';
import { assign, update } from './patterns';
import { evaluateStored } from './stored-values';
import { UNRELATED_CLASSES } from './type-tests';
import type { Walker } from './walker';

const { SyntaxKind } = ts;

export function evaluateBinary(walker: Walker, node: ts.BinaryExpression): Cell {
  if (isAssignment(node)) return evaluateAssignment(walker, node);
  // `a + b + c + …` nests to the left, as deep as it is long.
  const spine = [node];
  for (let { left } = node; ts.isBinaryExpression(left); left = left.left) spine.push(left);
  let value = evaluate(walker, spine.at(-1)!.left);
  for (const step of spine.reverse()) value = combine(walker, step, value, evaluate(walker, step.right));
  return value;
}

function evaluateAssignment(walker: Walker, node: ts.BinaryExpression): Cell {
  if (node.operatorToken.kind !== SyntaxKind.EqualsToken)
    return update(walker, node.left, (old) => combine(walker, node, old, evaluate(walker, node.right)));
  const value = evaluateStored(walker, node.right);
  assign(walker, node.left, value);
  return value;
}

function combine(walker: Walker, node: ts.BinaryExpression, left: Cell, right: Cell): Cell {
  const { flow } = walker;
  const { graph } = flow;
  const coerce = (): void => {
    flow.inspections.add(left, 'coerced', node);
    flow.inspections.add(right, 'coerced', node);
  };
  switch (node.operatorToken.kind) {
    case SyntaxKind.CommaToken:
      return right;
    case SyntaxKind.BarBarToken:
    case SyntaxKind.BarBarEqualsToken:
    case SyntaxKind.QuestionQuestionToken:
    case SyntaxKind.QuestionQuestionEqualsToken:
      return graph.union(
        graph.filter(left, (value) => !isNullish(value)),
        right,
      );
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.AmpersandAmpersandEqualsToken:
      return graph.union(
        graph.filter(left, (value) => value.kind === 'primitive' || value === UNKNOWN),
        right,
      );
    case SyntaxKind.EqualsEqualsToken:
    case SyntaxKind.ExclamationEqualsToken:
      if (comparesWithNothing(node)) return flow.of(BOOLEAN);
      coerce();
      for (const side of [left, right]) flow.heap.compare(side, node);
      return flow.of(BOOLEAN);
    case SyntaxKind.EqualsEqualsEqualsToken:
    case SyntaxKind.ExclamationEqualsEqualsToken:
      if (!comparesWithNothing(node)) for (const side of [left, right]) walker.flow.heap.compare(side, node);
      return flow.of(BOOLEAN);
    case SyntaxKind.InKeyword:
      flow.heap.readAny(right, node);
      return flow.of(BOOLEAN);
    case SyntaxKind.InstanceOfKeyword:
      testClass(walker, node, left, right);
      return flow.of(BOOLEAN);
    case SyntaxKind.LessThanToken:
    case SyntaxKind.LessThanEqualsToken:
    case SyntaxKind.GreaterThanToken:
    case SyntaxKind.GreaterThanEqualsToken:
      coerce();
      return flow.of(BOOLEAN);
    case SyntaxKind.PlusToken:
    case SyntaxKind.PlusEqualsToken:
      coerce();
      return add(walker, left, right);
    default: {
      coerce();
      const result = numberFrom(flow, graph.union(left, right));
      if (mayDivideByZero(node)) graph.add(result, CONVERTED_NAN);
      return result;
    }
  }
}

/** Notes each collection for which an `instanceof` may answer otherwise once it is a list. */
function testClass({ flow, scope }: Walker, node: ts.BinaryExpression, operands: Cell, types: Cell): void {
  const name = ts.isIdentifier(node.right) && !scope.find(node.right.text) ? node.right.text : '';
  if (UNRELATED_CLASSES.test(name) || name === 'Function') return;
  flow.graph.watch(operands, (value) => {
    if (value.kind !== 'collection') return;
    flow.graph.watch(types, (type) => {
      const tested = type.kind === 'native' ? libraryOfClass(type) : undefined;
      const { library } = value.creation;
      // A list is a `Collection` too.
      const changes = library === 'collect.js' ? tested !== undefined : tested === 'list';
      if (type.kind === 'object') flow.implicitCalls.testInstance(type, flow.of(value), node);
      else if (changes) value.uses.push({ kind: 'instanceof', node, operands });
      else if (type === UNKNOWN) flow.inspections.reflect(value, flow.graph.union(operands, flow.unknown), node);
    });
  });
}

function mayDivideByZero({ operatorToken, right }: ts.BinaryExpression): boolean {
  const divides = /^[/%]=?$/.test(ts.tokenToString(operatorToken.kind) ?? '');
  return divides && !(ts.isNumericLiteral(right) && Number(right.text) !== 0);
}

function comparesWithNothing({ left, right }: ts.BinaryExpression): boolean {
  return [left, right]
    .map(unwrap)
    .some((side) => side.kind === SyntaxKind.NullKeyword || (ts.isIdentifier(side) && side.text === 'undefined'));
}

function add({ flow }: Walker, left: Cell, right: Cell): Cell {
  const roughly = (side: Cell): Cell =>
    flow.graph.flatMap(side, (value) => flow.of(value.kind === 'primitive' ? value : UNKNOWN));
  const [lefts, rights] = [roughly(left), roughly(right)];
  return flow.graph.flatMap(lefts, (a) =>
    flow.graph.flatMap(rights, (b) => {
      if (isText(a) || isText(b)) return flow.of(STRING);
      if (a === UNKNOWN || b === UNKNOWN) return flow.unknown;
      if (a === CONVERTED_NAN || b === CONVERTED_NAN) return flow.of(CONVERTED_NAN);
      return flow.of(isNumeric(a) && isNumeric(b) ? NUMBER : MAYBE_NAN);
    }),
  );
}

export function evaluateUnary(walker: Walker, node: ts.Expression): Cell | undefined {
  const { flow } = walker;
  if (ts.isTypeOfExpression(node) || ts.isVoidExpression(node)) {
    evaluate(walker, node.expression);
    return ts.isVoidExpression(node) ? flow.undefined : flow.of(WORD);
  }
  if (ts.isDeleteExpression(node)) {
    assign(walker, node.expression, flow.undefined);
    return flow.of(BOOLEAN);
  }
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined;
  const { operand: place, operator } = node;
  const toNumber = (operand: Cell): Cell => {
    flow.inspections.add(operand, 'coerced', node);
    return numberFrom(flow, operand, operator === SyntaxKind.PlusToken ? CONVERTED_NAN : MAYBE_NAN);
  };
  if (isUpdate(node)) return update(walker, place, toNumber);
  const operand = evaluate(walker, place);
  if (operator === SyntaxKind.ExclamationToken) return flow.of(BOOLEAN);
  return ts.isNumericLiteral(place) ? operand : toNumber(operand);
}
