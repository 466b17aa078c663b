import { ts } from 'ts-morph';
import { factsOf } from '../../../catalog';
import { unwrap } from '../../support/syntax';
import { Cell } from '../flow/cell';
import {
  BOOLEAN,
  CONVERTED_NAN,
  FALSE,
  isCallable,
  isNullish,
  isUndefinedValue,
  MAYBE_NAN,
  NULL,
  NULL_FOR_MISSING,
  NUMBER,
  STRING,
} from '../flow/values';
import { compareSelected, runCallbacks, runOtherFunctions } from './collection-callbacks';
import { resultOf } from './collection-results';
import { numberFrom } from './globals';
import type { ModelledCall } from './modelled-call';
import { convertToArrays, flattenItems, openOneLevel } from './nested-items';

/** Carries values through one method call on one collection. */
export function runCollectionCall(call: ModelledCall): void {
  const { graph, heap } = call.flow;
  const returned = runCallbacks(call);
  compareSelected(call, returned);
  runOtherFunctions(call);
  const items = itemsOfResult(call, call.model.returns === 'promise' ? heap.awaited(returned) : returned);
  if (call.model.mutates) changeReceiver(call, items);
  graph.flow(resultOf(call, items), call.invocation.result);
}

/** The items of the resulting collection or, where there is none, the result. */
function itemsOfResult(call: ModelledCall, returned: Cell): Cell {
  const { flow, receiver, node } = call;
  const { graph, heap, inspections } = flow;
  switch (call.model.items) {
    case 'same':
      return call.model.returns === 'callback-result' ? returned : receiver.items;
    case 'defaulted': {
      const fallback = graph.flatMap(call.argument(1), (value) =>
        isCallable(value) ? flow.calls.callBack(flow.of(value), node, []) : flow.of(value),
      );
      return graph.union(receiver.items, fallback);
    }
    case 'mapped':
    case 'folded':
      return returned;
    case 'paired':
      return heap.itemAt(returned, 1, node);
    case 'grouped':
      return heap.cellOf('array', node, heap.itemAt(returned, 1, node), 'group');
    case 'flat-mapped':
      return openOneLevel(call, returned);
    case 'collapsed':
      return openOneLevel(call, receiver.items);
    case 'flattened':
      return flattenItems(call);
    case 'plucked': {
      const { found } = call.paths;
      return found
        ? graph.flatMap(graph.union(found, nullItems(call)), (value) =>
            flow.of(isUndefinedValue(value) ? NULL_FOR_MISSING : value),
          )
        : giveUpOnItems(call, returned);
    }
    case 'merged': {
      const added = call.itemsOfArgument(0);
      return graph.union(
        receiver.items,
        call.isCollectJs && call.name === 'concat' ? openOneLevel(call, added) : added,
      );
    }
    case 'added': {
      const firstItem = call.name === 'put' || call.name === 'pad' ? 1 : 0;
      return graph.union(receiver.items, flow.calls.argumentsFrom(call.invocation, firstItem));
    }
    case 'keys':
      return receiver.keys;
    case 'counts':
      return flow.of(NUMBER);
    case 'number':
      return call.isCollectJs && call.name === 'sum' ? numberOrNaN(call, returned) : flow.of(NUMBER);
    case 'measured':
      return call.isCollectJs
        ? numberOrNaN(call, returned)
        : graph.union(measuredValues(call, returned), flow.of(NUMBER), flow.of(NULL));
    case 'found-key':
      return graph.union(receiver.keys, flow.of(FALSE));
    case 'boolean':
      return flow.of(BOOLEAN);
    case 'exposed':
      return flow.collections.expose(receiver, node);
    case 'converted': {
      const array = heap.madeAt(call.isCollectJs ? 'array' : 'items', node);
      array.owners.add(receiver);
      const converted = convertToArrays(call, receiver.items);
      // collect.js leaves the values of an object as they are.
      const elements = call.isCollectJs
        ? graph.flatMap(receiver.layouts, (layout) => (layout === STRING ? receiver.items : converted))
        : converted;
      graph.flow(elements, array.element);
      return flow.of(array);
    }
    case 'serialized':
      inspections.add(receiver.items, 'serialized', node);
      return flow.of(STRING);
    case 'joined':
      inspections.add(graph.union(receiver.items, returned, call.paths.found ?? returned), 'coerced', node);
      return flow.of(STRING);
    case 'input':
      return call.itemsOfArgument(0);
    case 'spliced':
      return graph.union(receiver.items, call.itemsOfArgument(2));
    case 'cloned':
      inspections.add(receiver.items, 'serialized', node);
      return graph.flatMap(receiver.items, (item) => (item.kind === 'primitive' ? flow.of(item) : flow.unknown));
    case 'printed':
      receiver.note('printed', node);
      inspections.add(receiver.items, 'printed', node);
      return receiver.items;
    case 'opaque':
      return giveUpOnItems(call, returned);
  }
}

/** One missing value makes a total NaN in collect.js, and so does the average of no items, whatever the types say. */
function numberOrNaN({ flow, name, node, paths, receiver }: ModelledCall, returned: Cell): Cell {
  const measured = node.arguments.length > 0 ? (paths.found ?? returned) : receiver.items;
  const divides = name === 'avg' || name === 'average';
  return flow.graph.union(numberFrom(flow, measured), flow.of(divides ? CONVERTED_NAN : MAYBE_NAN));
}

/** What `max` and its kin look at: the items, or what a path or a callback finds in them. */
function measuredValues(call: ModelledCall, returned: Cell): Cell {
  const [by] = call.node.arguments;
  if (!by) return call.receiver.items;
  return call.paths.found ?? (ts.isFunctionLike(unwrap(by)) ? returned : giveUpOnItems(call, returned));
}

function nullItems(call: ModelledCall): Cell {
  return call.flow.graph.filter(call.receiver.items, isNullish);
}

/** For a method or a form of a call that has no model: all that goes in escapes, and anything may come out. */
function giveUpOnItems(call: ModelledCall, returned: Cell): Cell {
  const { escapes, calls, graph } = call.flow;
  const callbacks = call.model.callbacks.filter(({ keyAt }) => keyAt === 1).map(({ at }) => at);
  const data = call.invocation.args.map((cell, position) =>
    callbacks.includes(position) ? graph.filter(cell, (value) => value.kind !== 'object' || !value.routine) : cell,
  );
  escapes.escape(graph.union(call.receiver.items, returned, ...data), call.node);
  if (call.model.returns === 'callback-result') escapes.escapeValue(call.receiver, call.node);
  if (call.invocation.rest) escapes.escape(calls.argumentsFrom(call.invocation), call.node);
  return call.flow.unknown;
}

function changeReceiver(call: ModelledCall, items: Cell): void {
  const { graph, heap, calls } = call.flow;
  const { receiver } = call;
  const added = call.model.items === 'defaulted' || call.model.items === 'same' ? new Cell() : items;
  graph.flow(added, receiver.items);
  if (factsOf(call.name)?.keyArgumentAt !== undefined) graph.add(receiver.keys, STRING);
  if (!call.isCollectJs || receiver.origin || call.model.items === 'mapped') return;
  // collect.js works on the very array or collection that it was given.
  const input = calls.argument(receiver.creation.invocation, 0);
  graph.watch(input, (value) => {
    if (value.kind === 'collection') graph.flow(added, value.items);
    else if (value.kind !== 'primitive') heap.write(call.flow.of(value), undefined, added, call.node);
  });
}
