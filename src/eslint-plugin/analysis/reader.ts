import { isFresh, UNKNOWN_USE, type CallSite, type CodeReader, type CollectionUse } from '../../catalog';
import { asMethodCall } from '../syntax/method-call';
import { isInvocation, isReference, someNode, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantName, initializerOf, resolveFunction, variableOf, type Variable } from '../syntax/variables';
import { shapeOf } from './argument-shape';
import { creationOf } from './creation';
import { candidatesOf } from './candidates-of';
import { isOurCall } from './receivers';
import { allReadsOf, useOf } from './uses';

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

function isInert(source: Source, argument: Node): boolean {
  const runsCode = (node: Node): boolean => someNode(source, node, ({ type }) => RUNS_CODE.has(type));
  if (runsCode(argument)) return false;
  const callback = resolveFunction(source, argument);
  if (callback) return !runsCode(callback);
  const shape = shapeOf(source, argument);
  if (shape.kind === 'function') return isReference(argument);
  return shape.kind === 'list' ? !shape.mayHoldFunctions : shape.kind !== 'unknown';
}

function ourCallAt(source: Source, node: Node): CallSite<Node> | undefined {
  const call = asMethodCall(source, unwrap(node));
  // A subclass may keep state that a copy starts afresh.
  const isOurs =
    call &&
    isOurCall(source, call) &&
    !candidatesOf(source, call.receiver).some((each) => each.subclass || each.isPresumed);
  return isOurs ? call : undefined;
}

/** `through` holds the constants that the value has passed through on its way to this expression. */
function usesOf(source: Source, node: Node, through: readonly Variable[] = []): CollectionUse<Node>[] {
  const use = useOf(source, node);
  const atOnce = through.length === 0;
  switch (use.kind) {
    case 'call':
      return [{ ...use, atOnce }];
    case 'iteration':
      return [{ kind: 'read', atOnce: atOnce && use.atOnce }];
    case 'json':
      return [{ kind: 'read', atOnce }];
    case 'discarded':
      return [];
    case 'constant': {
      const reads = through.includes(use.variable) ? undefined : allReadsOf(source, use.variable);
      return reads?.flatMap((read) => usesOf(source, read, [...through, use.variable])) ?? [UNKNOWN_USE];
    }
    default:
      return [UNKNOWN_USE];
  }
}

/** Answers the catalog's questions about one file. */
export function readerOf(source: Source): CodeReader<Node> {
  const reader: CodeReader<Node> = {
    argumentsOf: (call) => (isInvocation(call) ? call.arguments : []),
    shapeOf: (argument) => shapeOf(source, argument),
    isInert: (argument) => isInert(source, argument),
    isCreation(node) {
      const creation = creationOf(source, unwrap(node));
      return creation !== undefined && !creation.result.subclass;
    },
    ourCallAt: (node) => ourCallAt(source, node),
    usesOf: (node) => usesOf(source, node),
    isHandedOn: (node) => usesOf(source, node).includes(UNKNOWN_USE),
    usesOfReceiver({ receiver }) {
      // All the names of a collection are known only if it is made for a local constant.
      const initializer = initializerOf(constantName(variableOf(source, unwrap(receiver))));
      return initializer && isFresh(reader, initializer) ? usesOf(source, initializer) : [UNKNOWN_USE];
    },
  };
  return reader;
}

/** A reader that takes a presumed class for the true one. That is enough for a report, and never for an autofix. */
export function likelyReaderOf(source: Source): CodeReader<Node> {
  return {
    ...readerOf(source),
    ourCallAt(node) {
      const call = asMethodCall(source, unwrap(node));
      return call && isOurCall(source, call) ? call : undefined;
    },
  };
}
