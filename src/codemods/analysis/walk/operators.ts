import { ts } from 'ts-morph';
import { isAssignment, isUpdate, unwrap } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import {
  BOOLEAN,
  MAYBE_NAN,
  NUMBER,
  STRING,
  UNKNOWN,
  WORD,
  isNullish,
  isNumeric,
  isText,
  type Value,
} from '../flow/values';
import { numberFrom } from '../models/globals';
import { evaluate } from './expressions';
import { assign } from './patterns';
import type { Walker } from './walker';

const { SyntaxKind } = ts;

export function evaluateBinary(walker: Walker, node: ts.BinaryExpression): Cell {
  // `a + b + c + …` nests to the left, as deep as it is long.
  const spine = [node];
  while (!isAssignment(spine.at(-1)!) && ts.isBinaryExpression(spine.at(-1)!.left)) {
    spine.push(spine.at(-1)!.left as ts.BinaryExpression);
  }
  const innermost = spine.at(-1)!;
  const isPlainAssignment = innermost.operatorToken.kind === SyntaxKind.EqualsToken;
  let value = isPlainAssignment ? walker.flow.undefined : evaluate(walker, innermost.left);
  for (const step of spine.reverse()) {
    value = combine(walker, step, value, evaluate(walker, step.right));
    if (isAssignment(step)) assign(walker, step.left, value);
  }
  return value;
}

function combine(walker: Walker, node: ts.BinaryExpression, left: Cell, right: Cell): Cell {
  const { flow } = walker;
  const { graph } = flow;
  const coerce = (): void => {
    flow.escapes.inspect(left, 'reflected', node);
    flow.escapes.inspect(right, 'reflected', node);
  };
  switch (node.operatorToken.kind) {
    case SyntaxKind.EqualsToken:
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
      if (!comparesWithNothing(node)) coerce();
      return flow.of(BOOLEAN);
    case SyntaxKind.EqualsEqualsEqualsToken:
    case SyntaxKind.ExclamationEqualsEqualsToken:
      if (!comparesWithNothing(node)) for (const side of [left, right]) walker.flow.heap.compare(side, node);
      return flow.of(BOOLEAN);
    case SyntaxKind.InKeyword:
      flow.heap.readAny(right, node);
      return flow.of(BOOLEAN);
    case SyntaxKind.InstanceOfKeyword:
      graph.watch(left, (value) => {
        if (value.kind === 'collection')
          graph.watch(right, (type) => mayBeCollectionClass(type) && value.note('reflected', node));
      });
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
    default:
      coerce();
      return numberFrom(flow, graph.union(left, right));
  }
}

function mayBeCollectionClass(type: Value): boolean {
  return type.kind === 'unknown' || (type.kind === 'native' && type.name.endsWith('Collection'));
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
      return a === UNKNOWN || b === UNKNOWN ? flow.unknown : flow.of(isNumeric(a) && isNumeric(b) ? NUMBER : MAYBE_NAN);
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
  const operand = evaluate(walker, node.operand);
  if (node.operator === SyntaxKind.ExclamationToken) return flow.of(BOOLEAN);
  if (ts.isNumericLiteral(node.operand)) return operand;
  flow.escapes.inspect(operand, 'reflected', node);
  const result = numberFrom(flow, operand);
  if (isUpdate(node)) assign(walker, node.operand, result);
  return result;
}
