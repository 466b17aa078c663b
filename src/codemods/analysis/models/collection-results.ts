import { factsOf, isBlocked } from '../../../catalog';
import type { Cell } from '../flow/cell';
import { NULL, NUMBER, STRING, UNDEFINED, UNKNOWN } from '../flow/values';
import type { ModelledCall } from './modelled-call';

/** What a call gives, for the items that its result holds. */
export function resultOf(call: ModelledCall, items: Cell): Cell {
  const { flow } = call;
  const { graph } = flow;
  const missing = flow.of(
    call.isCollectJs && call.model.items === 'defaulted' && call.name !== 'get' ? UNDEFINED : NULL,
  );
  switch (call.model.returns) {
    case 'this':
      return flow.of(call.receiver);
    case 'collection':
    case 'base':
      // collect.js gives the receiver itself when there is nothing to add.
      if (call.isCollectJs && call.name === 'pad')
        return graph.union(derivedCollection(call, items), flow.of(call.receiver));
      return derivedCollection(call, items);
    case 'nested':
      return derivedParts(call, items);
    case 'item':
      return graph.union(items, missing);
    case 'item-or-collection':
      return graph.union(items, missing, ...(call.node.arguments.length > 0 ? [derivedCollection(call, items)] : []));
    case 'callback-result':
      return call.name === 'pipe' ? items : graph.union(items, flow.of(call.receiver));
    case 'promise':
      return flow.heap.cellOf(
        'promise',
        call.node,
        call.model.resolvesTo === 'this' ? flow.of(call.receiver) : derivedCollection(call, items),
      );
    case 'value':
      return items;
  }
}

function derivedCollection(call: ModelledCall, items: Cell, isPart = false): Cell {
  const { graph } = call.flow;
  const result = call.flow.collections.derive(call.receiver, call.method, isPart);
  graph.flow(items, result.items);
  graph.flow(call.receiver.keys, result.keys);
  const args = call.node.arguments.map(() => ({ kind: 'unknown' }) as const);
  const makesKeys = isBlocked({ method: call.name, args });
  if (makesKeys || /^(opaque|merged|input)$/.test(call.model.items)) graph.add(result.keys, STRING);
  graph.flow(makesKeys && !isPart ? call.flow.of(STRING) : layoutsAfter(call, isPart), result.layouts);
  return call.flow.of(result);
}

function layoutsAfter(call: ModelledCall, isPart: boolean): Cell {
  const { flow, receiver } = call;
  const facts = factsOf(call.name);
  const keys = isPart ? facts?.innerKeys : facts?.keys;
  if (keys === 'sequential') return flow.of(NUMBER);
  if (keys === 'kept' || call.name === 'filter') return receiver.layouts;
  const mayAddKeys = keys === undefined || facts?.keyedInputAt !== undefined;
  return flow.graph.union(receiver.layouts, flow.of(NUMBER), ...(mayAddKeys ? [layoutsOfArgument(call)] : []));
}

function layoutsOfArgument(call: ModelledCall): Cell {
  return call.flow.graph.flatMap(call.argument(0), (input) => call.flow.collections.layoutsOf(input));
}

/** A collection of parts. `groupBy` with an array of selectors groups each part again. */
function derivedParts(call: ModelledCall, items: Cell): Cell {
  const { graph } = call.flow;
  const parts = derivedCollection(call, items, true);
  const whole = derivedCollection(call, parts);
  if (call.name !== 'groupBy' || call.isCollectJs) return whole;
  graph.watch(call.argument(0), (selector) => {
    if (selector !== UNKNOWN && !(selector.kind === 'object' && selector.isArrayLike)) return;
    graph.flow(whole, call.flow.collections.derive(call.receiver, call.method).items);
  });
  return whole;
}
