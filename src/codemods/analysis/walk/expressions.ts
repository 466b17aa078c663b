import { ts } from 'ts-morph';
import { isWrapper } from '../../support/syntax';
import { Cell } from '../flow/cell';
import { isIndex } from '../flow/heap';
import {
  BOOLEAN,
  NULL,
  OTHER_PRIMITIVE,
  ObjectValue,
  STRING,
  UNDEFINED,
  isText,
  primitiveOfNumber,
  primitiveOfString,
} from '../flow/values';
import { evaluateCall } from './call-sites';
import { evaluateClass, evaluateObject } from './classes';
import { evaluateFunction } from './functions';
import { evaluateJsx, isJsx } from './jsx';
import { evaluateBinary, evaluateUnary } from './operators';
import { literalKey, type Walker } from './walker';

const { SyntaxKind } = ts;
const LONGEST_TUPLE = 4;

/** The cell of an expression's values. */
export function evaluate(walker: Walker, node: ts.Expression): Cell {
  const cell = cellOf(walker, node);
  const { traced, variables } = walker.flow;
  if (!traced || node.kind === SyntaxKind.ThisKeyword) return cell;
  // The reads of a variable may share its cell, whose place is the declaration.
  const variable = variables.get(node);
  return traced.locate(cell, { node: variable?.values === cell ? variable.name : node });
}

function cellOf(walker: Walker, node: ts.Expression): Cell {
  const { flow } = walker;
  if (ts.isIdentifier(node)) return evaluateName(walker, node);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return readMember(walker, node, memberOf(walker, node));
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return evaluateCall(walker, node);
  if (ts.isStringLiteralLike(node)) return flow.of(primitiveOfString(node.text));
  if (ts.isNumericLiteral(node)) return flow.of(primitiveOfNumber(Number(node.text)));
  if (ts.isBinaryExpression(node)) return evaluateBinary(walker, node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return flow.of(evaluateFunction(walker, node));
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(walker, node);
  if (ts.isArrayLiteralExpression(node)) return evaluateArray(walker, node);
  if (ts.isClassExpression(node)) return evaluateClass(walker, node);
  if (isJsx(node)) return evaluateJsx(walker, node);
  if (isWrapper(node)) {
    const inner = evaluate(walker, node.expression);
    if (!ts.isNonNullExpression(node)) walker.annotate(node, inner);
    return inner;
  }
  if (ts.isConditionalExpression(node)) {
    evaluate(walker, node.condition);
    return flow.graph.union(evaluate(walker, node.whenTrue), evaluate(walker, node.whenFalse));
  }
  if (ts.isTemplateExpression(node)) {
    for (const span of node.templateSpans) evaluateKey(walker, span.expression);
    return flow.of(STRING);
  }
  if (ts.isAwaitExpression(node)) return flow.heap.awaited(evaluate(walker, node.expression));
  if (ts.isYieldExpression(node)) return evaluateYield(walker, node);
  if (ts.isExpressionWithTypeArguments(node)) return evaluate(walker, node.expression);
  return evaluateUnary(walker, node) ?? evaluateKeyword(walker, node) ?? evaluateOpaque(walker, node);
}

/** Evaluates an expression whose value is then turned into a string. */
export function evaluateKey(walker: Walker, node: ts.Expression): Cell {
  const values = evaluate(walker, node);
  walker.flow.inspections.add(values, 'coerced', node);
  return values;
}

/** The two sides of `objects.name` or `objects[keys]`. */
export interface Member {
  readonly objects: Cell;
  readonly name: string | undefined;
  readonly keys?: Cell;
}

export function memberOf(walker: Walker, node: ts.AccessExpression): Member {
  const objects = evaluate(walker, node.expression);
  if (ts.isPropertyAccessExpression(node)) return { objects, name: node.name.text };
  return { objects, name: literalKey(node.argumentExpression), keys: evaluateKey(walker, node.argumentExpression) };
}

export function readMember(walker: Walker, node: ts.Node, { objects, name, keys }: Member): Cell {
  const { heap, graph, undefined: missing } = walker.flow;
  if (name === undefined) return graph.union(heap.readAny(objects, node, keys), missing);
  const field = heap.read(objects, name, node);
  if (ts.isOptionalChain(node)) return graph.union(field, missing);
  if (!isIndex(name)) return field;
  // The type of `tags[0]` leaves out the undefined that an empty array or string gives.
  const item = graph.union(field);
  graph.watch(objects, (value) => (value.kind === 'unknown' || isText(value)) && graph.add(item, UNDEFINED));
  return item;
}

function evaluateName(walker: Walker, name: ts.Identifier): Cell {
  const values = walker.read(name);
  if (values) return values;
  const { text } = name;
  const { routine } = walker.frame;
  if (text === 'arguments' && routine) {
    // Not an array, but it holds its items as one does.
    return walker.flow.of((routine.argumentList ??= new ObjectValue('iterator', routine.node)));
  }
  return walker.modules.commonJsVariable(walker.document, text) ?? walker.flow.natives.global(text);
}

function evaluateArray(walker: Walker, node: ts.ArrayLiteralExpression): Cell {
  const { heap, graph } = walker.flow;
  const items = node.elements.map((element) =>
    ts.isSpreadElement(element)
      ? heap.iterate(evaluate(walker, element.expression), element)
      : evaluate(walker, element),
  );
  if (items.length <= LONGEST_TUPLE && !node.elements.some(ts.isSpreadElement)) return heap.tuple(node, ...items);
  const array = new ObjectValue('array', node);
  for (const item of items) graph.flow(item, array.element);
  return walker.flow.of(array);
}

function evaluateYield(walker: Walker, node: ts.YieldExpression): Cell {
  const { flow, frame } = walker;
  const value = node.expression ? evaluate(walker, node.expression) : flow.undefined;
  const yielded = node.asteriskToken ? flow.heap.iterate(value, node) : value;
  if (frame.yields) flow.graph.flow(yielded, frame.yields);
  // `yield*` gives what the other generator returns, which is kept among its items.
  return node.asteriskToken ? flow.graph.union(yielded, flow.unknown) : flow.unknown;
}

function evaluateKeyword({ flow, frame }: Walker, node: ts.Expression): Cell | undefined {
  switch (node.kind) {
    case SyntaxKind.ThisKeyword:
      return frame.self;
    case SyntaxKind.SuperKeyword:
      return frame.superObject ?? flow.unknown;
    case SyntaxKind.TrueKeyword:
    case SyntaxKind.FalseKeyword:
      return flow.of(BOOLEAN);
    case SyntaxKind.NullKeyword:
      return flow.of(NULL);
    case SyntaxKind.OmittedExpression:
      return flow.undefined;
    case SyntaxKind.BigIntLiteral:
      return flow.of(OTHER_PRIMITIVE);
    case SyntaxKind.RegularExpressionLiteral: {
      const regexp = new ObjectValue('regexp', node);
      regexp.hasPosition = /\/\w*[gy]\w*$/.test((node as ts.RegularExpressionLiteral).text);
      return flow.of(regexp);
    }
    default:
      return undefined;
  }
}

/** Syntax that has no model, such as a tagged template: whatever goes in escapes. */
export function evaluateOpaque(walker: Walker, node: ts.Node, place = node): Cell {
  if (ts.isTaggedTemplateExpression(node)) walker.flow.calls.invokeUnknown({ node, args: [], result: new Cell() });
  ts.forEachChild(node, (child) => {
    if (ts.isTypeNode(child) || ts.isMetaProperty(node)) return;
    const isValue = ts.isExpression(child) && !ts.isTemplateExpression(child);
    if (isValue) walker.flow.escapes.escape(evaluate(walker, child), place);
    else evaluateOpaque(walker, child, place);
  });
  return walker.flow.unknown;
}
