import { ts } from 'ts-morph';
import { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { MAP_KEYS } from '../flow/heap';
import type { Inspection } from '../flow/inspections';
import {
  BOOLEAN,
  CONVERTED_NAN,
  MAYBE_NAN,
  NUMBER,
  OTHER_PRIMITIVE,
  STRING,
  UNDEFINED,
  isNumeric,
  isText,
  type Invocation,
  type Primitive,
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
  (kind: Inspection, result: Value): NativeModel =>
  (flow, call) => {
    flow.inspections.add(flow.calls.argumentsFrom(call), kind, call.node);
    return flow.of(result);
  };

export function numberFrom(flow: Flow, operands: Cell, notANumber = MAYBE_NAN): Cell {
  const result = flow.graph.union(flow.of(NUMBER));
  flow.graph.watch(operands, (operand) => {
    // Text or a NaN that is seen to get here gives NaN whatever the types say, as behind an `any`.
    const isSeen = isText(operand) || operand === CONVERTED_NAN;
    if (!isNumeric(operand)) flow.graph.add(result, isSeen ? CONVERTED_NAN : notANumber);
  });
  return result;
}

const givesNumber =
  (notANumber: Primitive): NativeModel =>
  (flow, call) => {
    const operands = flow.calls.argumentsFrom(call);
    flow.inspections.add(operands, 'coerced', call.node);
    return numberFrom(flow, operands, notANumber);
  };
const toNumber = givesNumber(MAYBE_NAN);
const toText = inspects('coerced', STRING);
const prints = inspects('printed', OTHER_PRIMITIVE);
const fieldsOf: NativeModel = (flow, call) => flow.heap.readAny(firstArgument(flow, call), call.node);
const itemsOf: NativeModel = (flow, call) => flow.heap.iterate(firstArgument(flow, call), call.node);

/** Whether `JSON.stringify` may give undefined for a value. */
function hasNoJson(value: Value): boolean {
  if (value.kind === 'primitive') return value.type === 'undefined';
  return value.kind === 'object' ? value.flavor === 'function' : value.kind !== 'collection';
}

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

const PURE =
  /^(Math\.(?!random)|(Number|Date|Array|Object|JSON)(\.(?!assign|freeze|seal)|$)|(String|Boolean|RegExp|(Weak)?(Set|Map))$|parse|is|\w+URI)/;

/** Whether a call of a modelled global has no effect of its own. */
export function isPureGlobal(name: string): boolean {
  return PURE.test(name);
}

/** The standard globals that neither keep nor change what they are given, or do so in a way that can be followed. */
export const globalModels: Record<string, NativeModel> = {
  ...names('console.', 'log info warn error debug dir table trace', prints),
  ...names('Math.', 'abs ceil floor round trunc sign min max pow sqrt random log exp', toNumber),
  ...names(
    '',
    'Number parseInt parseFloat Number.parseInt Number.parseFloat Date.now Date.parse',
    givesNumber(CONVERTED_NAN),
  ),
  ...names('', 'String encodeURIComponent decodeURIComponent', toText),
  ...names('', 'Boolean Array.isArray', gives(BOOLEAN)),
  ...names('Number.', 'isInteger isFinite isNaN isSafeInteger', gives(BOOLEAN)),
  ...names('', 'isNaN isFinite', inspects('coerced', BOOLEAN)),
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
    const text = flow.graph.union(inspects('serialized', STRING)(flow, call));
    flow.graph.watch(firstArgument(flow, call), (value) => hasNoJson(value) && flow.graph.add(text, UNDEFINED));
    return text;
  },
  'JSON.parse': (flow, call) => {
    if (call.args.length > 1) flow.calls.invokeUnknown({ ...call, result: new Cell() });
    toText(flow, call);
    return flow.unknown;
  },
  RegExp: (flow, call) => {
    const [, flags] = (call.node as ts.CallExpression).arguments ?? [];
    const regexp = flow.heap.madeAt('regexp', call.node);
    regexp.hasPosition = flags !== undefined && (!ts.isStringLiteralLike(flags) || /[gy]/.test(flags.text));
    // Without flags it takes those of a regular expression that it is given.
    if (!flags) flow.graph.watch(firstArgument(flow, call), (source) => (regexp.hasPosition ||= !isText(source)));
    toText(flow, call);
    return flow.of(regexp);
  },
  'Object.create': (flow, call) => {
    const object = flow.heap.madeAt('instance', call.node);
    flow.heap.setPrototype(object, firstArgument(flow, call));
    if (call.args.length > 1) flow.calls.invokeUnknown({ ...call, args: [flow.of(object), call.args[1]] });
    return flow.of(object);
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
    graph.watch(flow.calls.argumentsFrom(call, 1), (source) => {
      const copy = (name: string | undefined, field: Cell): void => heap.write(target, name, field, call.node);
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
    if (call.args.length > 2) flow.calls.invokeUnknown(call);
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
    const resolve = flow.calls.wrapper(call.node, (later) => {
      flow.calls.effectful.add(later.node);
      flow.graph.flow(firstArgument(flow, later), promise.element);
    });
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
