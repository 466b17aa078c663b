import { ts } from 'ts-morph';
import { isAccess, unwrap } from '../../support/syntax';
import { sourcesOf } from '../facts/assigned-values';
import type { Cell } from './cell';
import type { Flow } from './flow';

/** Adds the collections that a call of unseen code is given: by themselves, in an array or as a callback's result. */
function addGiven(flow: Flow, call: ts.Node, found: Cell, takesResults: boolean): void {
  const { graph, calls, heap } = flow;
  const invocation = calls.unseen.get(call);
  if (!invocation) return;
  const given = graph.union(calls.argumentsFrom(invocation));
  graph.watch(given, (value) => {
    if (value.kind === 'collection' && value.creation.library === 'collect.js') graph.add(found, value);
    if (value.kind !== 'object') return;
    if (value.isArrayLike) graph.flow(value.element, given);
    if (value.routine && takesResults) graph.flow(heap.awaited(value.routine.returned), given);
  });
}

/**
 * Adds to `found` the collections that an expression gives if unseen code hands back what it gets, as its result or to
 * a callback: `remember('rows', () => collect(rows))`.
 */
export function findHandedBack(flow: Flow, expression: ts.Expression, found: Cell): void {
  const reached = new Set([unwrap(expression)]);
  for (const node of reached) {
    if (ts.isAwaitExpression(node)) reached.add(unwrap(node.expression));
    if (ts.isCallOrNewExpression(node)) {
      addGiven(flow, node, found, true);
      if (isAccess(node.expression)) reached.add(unwrap(node.expression.expression));
    }
    if (!ts.isIdentifier(node)) continue;
    for (const source of sourcesOf(flow, node) ?? []) reached.add(unwrap(source));
    const declaration = flow.variables.get(node)?.name.parent;
    const routine = declaration && ts.isParameter(declaration) && flow.calls.routines.get(declaration.parent);
    if (routine && routine.handedOutAt) addGiven(flow, routine.handedOutAt, found, false);
  }
}
