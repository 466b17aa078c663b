import { isUnlistedCallback } from '../../../catalog';
import { Cell } from '../flow/cell';
import { NULL, STRING, isCallable, isUndefinedValue, type Value } from '../flow/values';
import { fold } from './arrays';
import type { ModelledCall } from './modelled-call';

/** The methods without a match in their arguments that compare, order or count by what they select. */
const COMPARES_SELECTED = /^(unique|duplicates|diff|intersect|sort|where|m(in|ax|edian)$|(group|key|count)By$)/;

/** The methods of collect.js that make a key of what they select, or order or measure it with the language's operators. */
const COERCES_SELECTED = /^((group|key|count)By|sort(By)?(Desc)?|min|max|sum|avg|average|flip)$/;

/** Calls each callback, and gives what they return. */
export function runCallbacks(call: ModelledCall): Cell {
  const { graph, calls, collections } = call.flow;
  const { receiver, node } = call;
  if (call.model.items === 'folded') {
    const initial = graph.flatMap(call.argument(1), (value) => call.flow.of(isUndefinedValue(value) ? NULL : value));
    return fold(call.flow, call.invocation, initial, [receiver.items, receiver.keys]);
  }
  return graph.union(
    ...call.model.callbacks.map(({ at, keyAt, collectionAt }) => {
      const callbacks = graph.flatMap(call.argument(at), (value) => {
        // `sortBy` and `groupBy` take several callbacks in an array.
        if (value.kind === 'object' && value.isArrayLike) escapeFunctionsIn(call, value.element);
        return isCallable(value) && mayBeCallback(call, at, value) ? call.flow.of(value) : undefined;
      });
      if (collectionAt === 0) {
        const isCondition = at === 0 && call.model.callbacks.length === 3;
        const returned = calls.callBack(callbacks, node, [call.flow.of(receiver), call.argument(0)]);
        return isCondition ? new Cell() : returned;
      }
      if (keyAt === undefined) return calls.callBack(callbacks, node, [receiver.items, comparedItems(call)]);
      if (keyAt === 'last') return calls.callBack(callbacks, node, [], call.flow.unknown);
      const args = [receiver.items, call.name === 'first' && call.isCollectJs ? call.flow.of(STRING) : receiver.keys];
      if (collectionAt !== undefined) args.push(call.flow.of(collections.derive(receiver, call.method, true)));
      if (!call.isCollectJs) return calls.callBack(callbacks, node, args);
      return graph.flatMap(callbacks, (callback) => {
        const readsArray = callback.kind === 'object' && (callback.routine?.parameters.length ?? 0) > 2;
        return calls.callBack(
          call.flow.of(callback),
          node,
          readsArray ? [...args, collections.expose(receiver, node)] : args,
        );
      });
    }),
  );
}

/** A function in another place may be called in place of a path, or be a class that the items are tested for. */
export function runOtherFunctions({ flow, receiver, node, name, invocation }: ModelledCall): void {
  const { graph, calls, inspections } = flow;
  const args = invocation.args.filter((_, position) => isUnlistedCallback(name, position));
  if (args.length === 0) return;
  const others = graph.union(...args);
  const functions = graph.filter(others, (value) => value.kind === 'object' && value.routine !== undefined);
  inspections.add(calls.callBack(functions, node, [receiver.items, receiver.keys]), 'serialized', node);
  graph.watch(others, (value) => {
    if (value.kind !== 'native' || !value.name.endsWith('Collection')) return;
    graph.watch(receiver.items, (item) => item.kind === 'collection' && inspections.reflect(item, flow.of(item), node));
  });
}

/** An unknown value before further arguments is a path or a condition, as in `where(key, value)`. */
function mayBeCallback(call: ModelledCall, position: number, value: Value): boolean {
  const isPathOrCondition =
    call.name.startsWith('where') || call.name === 'firstWhere' || call.model.callbacks.length === 3;
  return value.kind !== 'unknown' || position > 0 || !isPathOrCondition || !call.isCollectJs;
}

function escapeFunctionsIn(call: ModelledCall, values: Cell): void {
  const { graph, escapes } = call.flow;
  graph.watch(values, (value) => {
    if (value.kind !== 'object' || (value.flavor !== 'function' && !value.isArrayLike)) return;
    escapes.escapeValue(value, call.node);
    if (value.flavor === 'function') escapes.escape(call.receiver.items, call.node);
  });
}

/** What a comparator sees beside the receiver's items. */
function comparedItems(call: ModelledCall): Cell {
  const { graph } = call.flow;
  const comparesInput = call.model.callbacks[0].at > 0;
  return comparesInput ? graph.union(call.receiver.items, call.itemsOfArgument(0)) : call.receiver.items;
}

/** collect.js turns what these methods select into a string or a number, and a collection of ours gives another. */
function coerceSelected(call: ModelledCall, returned: Cell): void {
  const { graph, heap, inspections } = call.flow;
  const givesPairs = call.model.items === 'paired' || call.model.items === 'grouped';
  if (givesPairs) inspections.add(heap.itemAt(returned, 0, call.node), 'coerced', call.node);
  if (!COERCES_SELECTED.test(call.name)) return;
  const selected = graph.flatMap(call.argument(0), (selector) => {
    if (isUndefinedValue(selector)) return call.receiver.items;
    return isCallable(selector) ? returned : call.paths.found;
  });
  inspections.add(selected, 'coerced', call.node);
}

/** Our methods compare collections by their keys and values, so the keys show in those that a call selects. */
export function compareSelected(call: ModelledCall, returned: Cell): void {
  const { graph, calls, inspections } = call.flow;
  const { name, invocation } = call;
  const { matches } = call.model;
  if (call.isCollectJs) return coerceSelected(call, returned);
  if (!matches && !COMPARES_SELECTED.test(name)) return;
  const selected = graph.flatMap(call.argument(0), (selector) => {
    if (!isCallable(selector)) return call.paths.found ?? call.receiver.items;
    return matches ? undefined : returned;
  });
  inspections.add(selected, 'serialized', call.node);
  if (matches) inspections.add(calls.argumentsFrom(invocation), 'serialized', call.node);
}
