import { ts } from 'ts-morph';
import { alternativesOf, methodNameOf, ownerOf, receiverOf } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import { UNKNOWN } from '../flow/values';
import { sourcesOf } from './assigned-values';
import { NULLISH, STRINGS } from './kinds';
import { isRepeatedAfter } from './lifetimes';
import type { Shapes } from './shapes';

/** The standard methods of arrays and strings that give a new array. */
const GIVES_NEW_ARRAY = /^(map|filter|slice|concat|split|flat|flatMap|toSorted|toReversed|toSpliced|with)$/;

/**
 * The expressions that give an input its value: `[1, 2]` in `const ids = [1, 2]; collect(ids)`, if nothing else reads
 * `ids`.
 */
export function originsOf(flow: Flow, input: ts.Expression): ts.Expression[] {
  return alternativesOf(input).flatMap((node) => {
    const sources = ts.isIdentifier(node) && isOnlyReader(flow, node) ? sourcesOf(flow, node) : undefined;
    return sources?.flatMap((source) => originsOf(flow, source)) ?? [node];
  });
}

/** Whether a read is the only one that gets the value of each assignment before it, and gets it once. */
function isOnlyReader(flow: Flow, read: ts.Identifier): boolean {
  const variable = flow.variables.get(read);
  if (!variable || variable.isReadElsewhere || isRepeatedAfter(read, variable.name)) return false;
  return variable.assignmentsReaching(read).every(({ target }) => {
    const assignment = target.parent;
    const isValueUsed = ts.isBinaryExpression(assignment) && !ts.isExpressionStatement(assignment.parent);
    const comesBefore = ownerOf(target) === ownerOf(read) && assignment.end <= read.pos;
    return (
      comesBefore && !isValueUsed && !isRepeatedAfter(read, target) && variable.readsReachedBy(target).length === 1
    );
  });
}

/**
 * Whether an expression gives no unknown value that other code may hold too. `rows.slice()` gives a new array, but only
 * if `rows` is known to be an array.
 */
export function givesNoSharedUnknown(flow: Flow, shapes: Shapes, node: ts.Expression): boolean {
  const isLiteral =
    ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || ts.isLiteralExpression(node);
  if (isLiteral || isParsedJson(flow, node)) return true;
  const invocation = flow.invocations.get(node);
  if (!invocation || !ts.isCallExpression(node)) return false;
  if (!invocation.result.has(UNKNOWN)) return true;
  const receiver = receiverOf(node);
  return (
    GIVES_NEW_ARRAY.test(methodNameOf(node) ?? '') &&
    (isParsedJson(flow, receiver) || shapes.of(flow.targets.get(node)!, receiver).is('array', STRINGS, NULLISH))
  );
}

/** Whether it is a call of `JSON.parse` without a reviver, or a field of what that gives. */
function isParsedJson(flow: Flow, node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isParsedJson(flow, node.expression);
  return flow.natives.callsOnly(node, /^JSON\.parse$/) && !flow.calls.unseen.has(node);
}
