import { asMethodCall, type MethodCall } from '../syntax/method-call';
import { isReference, someNode, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantName, initializerOf, resolveFunction, variableOf } from '../syntax/variables';
import { shapeOf } from './argument-shape';
import { creationOf } from './creation';
import { candidatesOf, isOurCall } from './receivers';
import { allReadsOf, sharesReceiver, useOf } from './uses';

/** Nodes that may run other code, or let it run. */
const RUNS_CODE = new Set<string>([
  'AssignmentExpression',
  'AwaitExpression',
  'CallExpression',
  'ImportExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'UpdateExpression',
  'YieldExpression',
  'ForOfStatement',
  'SpreadElement',
]);

function isPlainCall(source: Source, call: MethodCall): boolean {
  return isOurCall(source, call) && !candidatesOf(source, call.receiver).some(({ subclass }) => subclass);
}

/** Whether the node makes a collection that nothing else refers to. */
export function isFresh(source: Source, node: Node): boolean {
  const inner = unwrap(node);
  const creation = creationOf(source, inner);
  if (creation) return !creation.result.subclass;
  const call = asMethodCall(source, inner);
  if (!call || !isPlainCall(source, call)) return false;
  // Another `values()` may be removed in the same pass, so its copy cannot be counted on.
  if (call.method === 'values' || call.facts.returns === 'this') {
    return !sharesReceiver(call) && isFresh(source, call.receiver);
  }
  return call.facts.returns === 'collection' || call.facts.returns === 'nested';
}

/** Whether the value is never changed, compared or handed on through this expression. */
function isOnlyRead(source: Source, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const use = useOf(source, node);
  if (use.kind === 'constant') {
    return allReadsOf(source, use.variable)?.every((read) => isOnlyRead(source, read, seen)) ?? false;
  }
  if (use.kind !== 'call') return use.kind === 'iteration' || use.kind === 'json' || use.kind === 'discarded';
  const { call } = use;
  if (call.facts.mutates || sharesReceiver(call)) return false;
  return call.facts.returns !== 'this' || isOnlyRead(source, call.node, seen);
}

/** Whether the node is a local constant whose collection stays as it was made. */
function neverChanges(source: Source, node: Node): boolean {
  const initializer = initializerOf(constantName(variableOf(source, unwrap(node))));
  return initializer !== undefined && isFresh(source, initializer) && isOnlyRead(source, initializer);
}

/** Whether neither evaluating the argument nor calling it can change a collection. */
function isInert(source: Source, argument: Node): boolean {
  const runsCode = (node: Node) => someNode(source, node, ({ type }) => RUNS_CODE.has(type));
  if (runsCode(argument)) return false;
  const callback = resolveFunction(source, argument);
  if (callback) return !runsCode(callback);
  const shape = shapeOf(source, argument);
  if (shape.kind === 'function') return isReference(argument);
  return shape.kind === 'list' ? !shape.mayHoldFunctions : shape.kind !== 'unknown';
}

/** Whether the value is read to its end before any other code can run. */
function isReadAtOnce(source: Source, node: Node): boolean {
  const use = useOf(source, node);
  if (use.kind !== 'call') return use.kind === 'json' || (use.kind === 'iteration' && use.atOnce);
  const { call } = use;
  if (call.facts.readsLater || !call.node.arguments.every((argument) => isInert(source, argument))) return false;
  return call.facts.returns !== 'this' || useOf(source, call.node).kind === 'discarded';
}

/** Whether a program does the same with the list itself as with the copy that `values()` makes of it. */
export function isCopyUnobservable(source: Source, call: MethodCall): boolean {
  // A subclass may keep state that a copy starts afresh.
  if (!isPlainCall(source, call)) return false;
  if (isFresh(source, call.receiver)) return true;
  return isOnlyRead(source, call.node) && (isReadAtOnce(source, call.node) || neverChanges(source, call.receiver));
}
