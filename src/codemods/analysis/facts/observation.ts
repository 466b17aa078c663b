import { ts } from 'ts-morph';
import { isAccess, ownerOf, unwrap, wrapped } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import { NULLISH_TYPES } from '../flow/runtime-types';

// What a program could notice about a result that is missing: null, undefined or another falsy value.

const { SyntaxKind } = ts;
const STRICT_EQUALITY = [SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken];
const LOOSE_EQUALITY = [SyntaxKind.EqualsEqualsToken, SyntaxKind.ExclamationEqualsToken];
const LOGICAL = [SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken, SyntaxKind.AmpersandAmpersandToken];

export function isUndefined(node: ts.Expression): boolean {
  const inner = unwrap(node);
  return (ts.isIdentifier(inner) && inner.text === 'undefined') || ts.isVoidExpression(inner);
}

export function isNull(node: ts.Expression): boolean {
  return unwrap(node).kind === SyntaxKind.NullKeyword;
}

function isOperandOf({ parent }: ts.Node, operators: readonly ts.SyntaxKind[]): boolean {
  return ts.isBinaryExpression(parent) && operators.includes(parent.operatorToken.kind);
}

function otherOperand(value: ts.Node): ts.Expression {
  const { left, right } = value.parent as ts.BinaryExpression;
  return left === value ? right : left;
}

/** The reads that an assignment reaches while the variable may be null; undefined if there may be unseen ones. */
function readsWhileMissing(flow: Flow, target: ts.Node): ts.Node[] | undefined {
  const variable = flow.variables.get(target);
  if (!variable || variable.isReadElsewhere || !ts.isIdentifier(target)) return undefined;
  return variable
    .readsReachedBy(target)
    .filter((read) => (flow.testedTypes.get(read) ?? NULLISH_TYPES) & NULLISH_TYPES);
}

/**
 * The expressions that pass a falsy value on unchanged, as `value && other` does; undefined if it is used where it
 * stands.
 */
function passedOnTo(flow: Flow, value: ts.Node): ts.Node[] | undefined {
  const { parent } = value;
  if (ts.isAwaitExpression(parent)) return [parent];
  if (ts.isConditionalExpression(parent)) return parent.condition === value ? undefined : [parent];
  if (ts.isVariableDeclaration(parent)) return readsWhileMissing(flow, parent.name);
  if (!ts.isBinaryExpression(parent)) return undefined;
  if (parent.right !== value) return isOperandOf(value, [SyntaxKind.AmpersandAmpersandToken]) ? [parent] : undefined;
  if (isOperandOf(value, LOGICAL)) return [parent];
  const reads = isOperandOf(value, [SyntaxKind.EqualsToken]) ? readsWhileMissing(flow, parent.left) : undefined;
  return reads && [parent, ...reads];
}

/** The expressions at which a falsy value ends up, by way of `follow`. */
function placesOf(node: ts.Node, follow: (value: ts.Node) => ts.Node[] | undefined): ts.Node[] {
  const reached = new Set([wrapped(node)]);
  const places: ts.Node[] = [];
  for (const value of reached) {
    const next = follow(value);
    if (next) for (const each of next) reached.add(wrapped(each));
    else places.push(value);
  }
  return places;
}

/** Whether a place does the same for every falsy value. */
function testsTruth(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isExpressionStatement(parent)) return true;
  return (
    ts.isConditionalExpression(parent) || ts.isSpreadAssignment(parent) || isOperandOf(value, [SyntaxKind.BarBarToken])
  );
}

/** Whether a place throws for null and undefined. */
function readsField(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  return isAccess(parent) && parent.expression === value && !parent.questionDotToken;
}

function treatsNullAsUndefined(value: ts.Node): boolean {
  const { parent } = value;
  if (isAccess(parent) || ts.isCallExpression(parent)) return parent.expression === value;
  if (isOperandOf(value, STRICT_EQUALITY)) return ts.isLiteralExpression(unwrap(otherOperand(value)));
  return testsTruth(value) || readsField(value) || isOperandOf(value, [...LOOSE_EQUALITY, ...LOGICAL]);
}

/** Whether the program could tell if an expression gave `null` where it gives `undefined`. */
export function tellsNullFromUndefined(node: ts.Node, flow: Flow): boolean {
  return !placesOf(node, (value) => passedOnTo(flow, value)).every(treatsNullAsUndefined);
}

/** Whether the program could tell if an expression gave one falsy value for another. */
export function tellsFalsyValuesApart(node: ts.Node, flow: Flow): boolean {
  return !placesOf(node, (value) => passedOnTo(flow, value)).every(testsTruth);
}

/**
 * Whether the program could tell `null` from another falsy value. `value.name` does not count, as it throws for null.
 */
export function tellsNullFromFalsy(node: ts.Node, flow: Flow): boolean {
  return !placesOf(node, (value) => passedOnTo(flow, value)).every((value) => testsTruth(value) || readsField(value));
}

/** Where a field or a method is read from what an expression gives, which throws if that is null. */
export function fieldReadOf(node: ts.Node, flow: Flow): ts.Node | undefined {
  return placesOf(node, (value) => passedOnTo(flow, value)).find(readsField)?.parent;
}

/** Where a number is tested for NaN or Infinity, in a way that answers otherwise for null. */
export function nonFiniteTestOf(node: ts.Node, flow: Flow): ts.Node | undefined {
  const isTest = (value: ts.Node): boolean =>
    ts.isCallExpression(value.parent)
      ? /^(isNaN|isFinite|Number\.isNaN)$/.test(value.parent.expression.getText())
      : isOperandOf(value, [...STRICT_EQUALITY, ...LOOSE_EQUALITY]) &&
        /^-?Infinity$/.test(otherOperand(value).getText());
  return placesOf(node, (value) => passedOnTo(flow, value) ?? passedAcrossCalls(flow, value)).find(isTest)?.parent;
}

/** The `undefined` that an expression is strictly compared with. */
export function comparedUndefined(node: ts.Node): ts.Expression | undefined {
  const value = wrapped(node);
  if (!isOperandOf(value, STRICT_EQUALITY) || ts.isOptionalChain(node)) return undefined;
  const other = otherOperand(value);
  return ts.isIdentifier(other) && isUndefined(other) ? other : undefined;
}

/** The parameters of the project's functions that an argument is given to. */
function parametersFor(flow: Flow, value: ts.Node): ts.ParameterDeclaration[] {
  const { parent } = value;
  const position = ts.isCallOrNewExpression(parent)
    ? (parent.arguments?.findIndex((each) => each === value) ?? -1)
    : -1;
  return [...(flow.calls.callees.get(parent) ?? [])].flatMap(({ node }) => node.parameters[position] ?? []);
}

/** Where a value goes that is handed to, or returned by, a function of the project. */
function passedAcrossCalls(flow: Flow, value: ts.Node): ts.Node[] | undefined {
  const { parent } = value;
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    return [...(flow.calls.routines.get(ownerOf(value))?.callers ?? [])].filter(ts.isCallExpression);
  }
  const parameters = parametersFor(flow, value);
  if (parameters.length === 0 || parameters.some(({ initializer }) => initializer)) return undefined;
  return parameters.flatMap(({ name }) => readsWhileMissing(flow, name) ?? []);
}

function hasCaseForNothing(node: ts.Node): boolean {
  const clauses = ts.isSwitchStatement(node) ? node.caseBlock.clauses.filter(ts.isCaseClause) : [];
  return clauses.some(({ expression }) => isUndefined(expression) || isNull(expression));
}

/** Whether the project is seen to tell the two apart: by `===`, by a `case`, by `typeof` or by the default of a parameter. */
export function isSeenToTellNullFromUndefined(node: ts.Node, flow: Flow): boolean {
  return placesOf(node, (value) => passedOnTo(flow, value) ?? passedAcrossCalls(flow, value)).some(
    (value) =>
      ts.isTypeOfExpression(value.parent) ||
      hasCaseForNothing(value.parent) ||
      (isOperandOf(value, STRICT_EQUALITY) && (isUndefined(otherOperand(value)) || isNull(otherOperand(value)))) ||
      parametersFor(flow, value).length > 0,
  );
}
