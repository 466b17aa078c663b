import { functionsOf, resultsOf } from '../origins/origins';
import { moveTo, placeOf, type Place } from '../origins/place';
import { asMemberCall, callsGlobal } from '../syntax/method-call';
import {
  branchesOf,
  isFunction,
  isInvocation,
  unwrap,
  type FunctionNode,
  type Node,
  type Source,
} from '../syntax/nodes';
import { isGlobal } from '../syntax/variables';
import { alternativesOf, typesOf, type Alternatives } from './types';

/** A query builder can be awaited too, but is handed around as a value. So can a promise that may be missing. */
function isPromiseType(alternatives: Alternatives | undefined): boolean {
  if (!alternatives || alternatives.nullable || alternatives.types.length === 0) return false;
  return alternatives.types.every(
    (type) => /Promise(Like)?$/.test(type.getSymbol()?.name ?? '') && type.getProperty('then'),
  );
}

function isAsync(callee: Place<FunctionNode>): boolean {
  return !callee.node.generator && (callee.node.async || resultsOf(callee).some(startsWork));
}

/** Whether an expression starts work and gives its promise. One that only reads a stored promise starts nothing. */
function startsWork(place: Place): boolean {
  const { source } = place;
  const node = unwrap(place.node);
  if (node.type === 'UnaryExpression') return node.operator === '!' && startsWork(moveTo(place, node.argument));
  if (node.type === 'LogicalExpression') return [node.left, node.right].some((side) => startsWork(moveTo(place, side)));
  const branches = branchesOf(node);
  if (branches) return branches.some((branch) => startsWork(moveTo(place, branch)));
  if (!isInvocation(node) || place.budget.steps <= 0) return false;

  const method = asMemberCall(source, node)?.method;
  // Whoever catches the error in place has chosen not to wait.
  if (method === 'catch') return false;
  const types = typesOf(source, node);
  if (types) return isPromiseType(types);
  if (node.type === 'NewExpression') return isGlobal(source, node.callee, 'Promise');
  if (method === 'then' || isGlobal(source, node.callee, 'fetch')) return true;
  return (
    callsGlobal(source, node, 'Promise', 'all', 'allSettled', 'any', 'race', 'resolve') ||
    returnsPromiseAt(moveTo(place, node.callee))
  );
}

function returnsPromiseAt(place: Place): boolean {
  const callees = functionsOf(place);
  return callees.length > 0 && callees.every(isAsync);
}

/** Whether an argument is a function that returns a promise. */
export function returnsPromise(source: Source, callback: Node): boolean {
  const alternatives = isFunction(unwrap(callback)) ? undefined : typesOf(source, callback);
  if (!alternatives) return returnsPromiseAt({ ...placeOf(source, callback), opensAnyFile: true });
  const signatures = alternatives.types.flatMap((type) => type.getCallSignatures());
  const results = signatures.map((signature) => alternativesOf(alternatives.checker, signature.getReturnType()));
  return results.length > 0 && results.every(isPromiseType);
}
