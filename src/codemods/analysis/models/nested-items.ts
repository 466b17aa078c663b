import type { Cell } from '../flow/cell';
import { STRING, type Value } from '../flow/values';
import type { ModelledCall } from './modelled-call';

/** The values with each array, plain object and collection replaced by what it holds. */
export function openOneLevel(call: ModelledCall, values: Cell): Cell {
  const { graph } = call.flow;
  return graph.flatMap(values, (value) => {
    if (value.kind === 'collection') {
      // In `pluck('lines').collapse()` a collection that only shares the name `lines` is no reason to refuse.
      if (call.isCollectJs && call.flow.namesakes.isGuessing) return void value.note('namesake', call.node);
      value.uses.push({ kind: 'opened', node: call.node, call: call.method });
    }
    if (value.kind !== 'collection' && value.kind !== 'object') return call.flow.of(value);
    const inner = call.flow.collections.itemsOfInput(value)!;
    const isAlwaysOpened = value.kind === 'object' ? value.isArrayLike : !call.isCollectJs;
    if (isAlwaysOpened) return inner;
    // collect.js opens a collection as it does any object, and finds its array or object of items.
    if (value.kind === 'collection' && call.model.items === 'flattened')
      return graph.flatMap(value.layouts, (layout) =>
        layout === STRING ? call.flow.collections.expose(value, call.node) : inner,
      );
    // The libraries differ in which other objects they open, and how far.
    const innerItems = graph.flatMap(inner, (each) =>
      each.kind === 'object' && each.isArrayLike ? each.element : undefined,
    );
    return graph.union(call.flow.of(value), inner, innerItems);
  });
}

export function flattenItems(call: ModelledCall): Cell {
  const { graph } = call.flow;
  const once = openOneLevel(call, call.receiver.items);
  if (call.node.arguments[0]?.getText() === '1') return once;
  const all = graph.union(once);
  graph.flow(openOneLevel(call, all), all);
  return all;
}

/** The values with each nested collection turned into an array, as `toArray` does. */
export function convertToArrays(call: ModelledCall, values: Cell, seen = new Set<Value>()): Cell {
  const { graph, heap } = call.flow;
  return graph.flatMap(values, (value) => {
    const isArray = value.kind === 'object' && value.isArrayLike;
    if (value.kind === 'unknown' && call.isCollectJs) {
      const copy = heap.madeAt('array', call.node, 'hypothetical');
      copy.isHypothetical = true;
      return graph.union(call.flow.unknown, call.flow.of(copy));
    }
    if (value.kind === 'object' && !isArray && !call.isCollectJs)
      return graph.union(call.flow.of(value), call.flow.implicitCalls.call(value, ['toArray'], call.node));
    if (value.kind !== 'collection' && !isArray) return call.flow.of(value);
    const nested = heap.madeAt(call.isCollectJs ? 'array' : 'items', call.node, 'converted');
    if (!seen.has(value)) {
      seen.add(value);
      if (value.kind === 'collection') value.uses.push({ kind: 'opened', node: call.node, call: call.method });
      if (value.kind === 'collection') nested.owners.add(value);
      graph.defer(() => graph.flow(convertToArrays(call, heap.itemsOf(value, call.node)!, seen), nested.element));
    }
    return isArray ? graph.union(call.flow.of(value), call.flow.of(nested)) : call.flow.of(nested);
  });
}
