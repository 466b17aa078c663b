import type { ts } from 'ts-morph';
import { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { MAP_KEYS } from '../flow/heap';
import {
  BOOLEAN,
  MAYBE_NAN,
  NUMBER,
  OTHER_PRIMITIVE,
  STRING,
  isNumeric,
  type Invocation,
  type Value,
} from '../flow/values';

/** What calling a native function does; gives the call's result. */
export type NativeModel = (flow: Flow, call: Invocation) => Cell;

export const firstArgument: NativeModel = (flow, call) => flow.calls.argument(call, 0);

const gives =
  (value: Value): NativeModel =>
  (flow) =>
    flow.of(value);

const inspects =
  (kind: 'serialized' | 'printed' | 'reflected', result: Value): NativeModel =>
  (flow, call) => {
    flow.escapes.inspect(flow.calls.argumentsFrom(call), kind, call.node);
    return flow.of(result);
  };

export function numberFrom(flow: Flow, operands: Cell): Cell {
  const result = flow.graph.union(flow.of(NUMBER));
  flow.graph.watch(operands, (operand) => isNumeric(operand) || flow.graph.add(result, MAYBE_NAN));
  return result;
}

const toNumber: NativeModel = (flow, call) => {
  const operands = flow.calls.argumentsFrom(call);
  flow.escapes.inspect(operands, 'reflected', call.node);
  return numberFrom(flow, operands);
};
const toText = inspects('reflected', STRING);
const prints = inspects('printed', OTHER_PRIMITIVE);
const fieldsOf: NativeModel = (flow, call) => flow.heap.readAny(firstArgument(flow, call), call.node);
const itemsOf: NativeModel = (flow, call) => flow.heap.iterate(firstArgument(flow, call), call.node);

const makesSet: NativeModel = (flow, call) => {
  const items = itemsOf(flow, call);
  flow.heap.compare(items, call.node);
  return flow.heap.cellOf('set', call.node, items);
};

const makesMap: NativeModel = (flow, call) => {
  const { heap } = flow;
  const entries = itemsOf(flow, call);
  flow.graph.flow(heap.itemAt(entries, 0, call.node), heap.field(heap.madeAt('map', call.node), MAP_KEYS));
  return heap.cellOf('map', call.node, heap.itemAt(entries, 1, call.node));
};

const runsLater: NativeModel = (flow, call) => {
  flow.calls.callBack(firstArgument(flow, call), call.node, call.args.slice(2), call.rest);
  return flow.unknown;
};

const names = (prefix: string, members: string, model: NativeModel): Record<string, NativeModel> =>
  Object.fromEntries(members.split(' ').map((member) => [prefix + member, model]));

/** The standard globals that neither keep nor change what they are given, or do so in a way that we can follow. */
export const globalModels: Record<string, NativeModel> = {
  ...names('console.', 'log info warn error debug dir table trace', prints),
  ...names('Math.', 'abs ceil floor round trunc sign min max pow sqrt random log exp', toNumber),
  ...names('', 'Number parseInt parseFloat Number.parseInt Number.parseFloat Date.now Date.parse', toNumber),
  ...names('', 'String encodeURIComponent decodeURIComponent', toText),
  ...names('', 'Boolean Array.isArray', gives(BOOLEAN)),
  ...names('Number.', 'isInteger isFinite isNaN isSafeInteger', gives(BOOLEAN)),
  ...names('', 'isNaN isFinite', inspects('reflected', BOOLEAN)),
  ...names('', 'setTimeout setInterval queueMicrotask', runsLater),
  ...names('', 'Set WeakSet', makesSet),
  ...names('', 'Map WeakMap', makesMap),
  ...names('Object.', 'freeze seal', (flow, call) => {
    fieldsOf(flow, call);
    return firstArgument(flow, call);
  }),
  Date: (flow, call) => {
    toNumber(flow, call);
    return call.isNew ? flow.heap.cellOf('date', call.node) : flow.of(STRING);
  },
  'JSON.stringify': (flow, call) => {
    // A replacer sees each collection's `toJSON` result, and through `this` the collection itself.
    flow.graph.watch(flow.calls.argument(call, 1), (replacer) => {
      if (replacer.kind !== 'primitive') flow.calls.invokeUnknown({ ...call, result: new Cell() });
    });
    return inspects('serialized', STRING)(flow, call);
  },
  'Object.is': (flow, call) => {
    flow.heap.compare(flow.calls.argumentsFrom(call), call.node);
    return flow.of(BOOLEAN);
  },
  'Object.keys': (flow, call) => {
    fieldsOf(flow, call);
    return flow.heap.cellOf('array', call.node, flow.of(STRING));
  },
  'Object.values': (flow, call) => flow.heap.cellOf('array', call.node, fieldsOf(flow, call)),
  'Object.entries': (flow, call) =>
    flow.heap.cellOf('array', call.node, flow.heap.tuple(call.node, flow.of(STRING), fieldsOf(flow, call))),
  'Object.fromEntries': (flow, call) =>
    flow.heap.cellOf('plain', call.node, flow.heap.itemAt(itemsOf(flow, call), 1, call.node)),
  'Object.assign': (flow, call) => {
    const { heap, graph } = flow;
    const target = firstArgument(flow, call);
    const written = (call.node as ts.CallExpression).arguments?.[0] ?? call.node;
    graph.watch(flow.calls.argumentsFrom(call, 1), (source) => {
      const copy = (name: string | undefined, field: Cell): void => heap.write(target, name, field, call.node, written);
      if (source.kind === 'object' && !source.parents) {
        heap.watchFields(source, copy);
        copy(undefined, source.element);
      } else copy(undefined, heap.readAny(flow.of(source), call.node));
    });
    return target;
  },
  Array: (flow, call) =>
    flow.heap.cellOf('array', call.node, flow.graph.union(flow.calls.argumentsFrom(call), flow.undefined)),
  'Array.of': (flow, call) => flow.heap.cellOf('array', call.node, flow.calls.argumentsFrom(call)),
  'Array.from': (flow, call) => {
    const { graph, heap } = flow;
    const items = graph.flatMap(firstArgument(flow, call), (source) =>
      source.kind === 'object' && source.flavor === 'plain' && source.definite?.has('length')
        ? graph.union(heap.anyField(source)!, flow.undefined)
        : heap.iterate(flow.of(source), call.node),
    );
    const mapped =
      call.args.length > 1 ? flow.calls.callBack(call.args[1], call.node, [items, flow.of(NUMBER)]) : items;
    return heap.cellOf('array', call.node, mapped);
  },
  Promise: (flow, call) => {
    const promise = flow.heap.madeAt('promise', call.node);
    const resolve = flow.calls.wrapper(call.node, (later) =>
      flow.graph.flow(firstArgument(flow, later), promise.element),
    );
    flow.calls.callBack(firstArgument(flow, call), call.node, [resolve, flow.unknown]);
    return flow.of(promise);
  },
  ...names('Promise.', 'race any', (flow, call) => flow.heap.cellOf('promise', call.node, itemsOf(flow, call))),
  'Promise.allSettled': (flow, call) => {
    const { heap } = flow;
    const outcome = heap.madeAt('plain', call.node);
    heap.inherit(outcome, flow.unknown);
    flow.graph.flow(heap.awaited(itemsOf(flow, call)), heap.field(outcome, 'value'));
    return heap.cellOf('promise', call.node, heap.cellOf('array', call.node, flow.of(outcome)));
  },
  'Promise.resolve': (flow, call) => flow.heap.cellOf('promise', call.node, firstArgument(flow, call)),
  'Promise.all': (flow, call) =>
    flow.heap.cellOf(
      'promise',
      call.node,
      flow.heap.cellOf('array', call.node, flow.heap.awaited(itemsOf(flow, call))),
    ),
};
