import { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { MAP_KEYS } from '../flow/heap';
import {
  BOOLEAN,
  NUMBER,
  STRING,
  isProjectFunction,
  type Invocation,
  type ObjectValue,
  type Value,
} from '../flow/values';
import { callArrayMethod } from './arrays';

const GIVES_STRING =
  /^(to\w*(Case|String|Fixed|Precision)|trim\w*|pad\w+|replace(All)?|slice|substr\w*|charAt|repeat)$/;
const GIVES_BOOLEAN = /^(includes|startsWith|endsWith|test|hasOwnProperty)$/;
const GIVES_NUMBER = /^(indexOf|lastIndexOf|localeCompare|charCodeAt|search|get[A-Z]\w+)$/;

const TAKES_ANY_NUMBER = /^(push|unshift|splice|concat|call)$/;
const STANDARD_PROTOTYPES = [String.prototype, Number.prototype];

type Model = (flow: Flow, receiver: ObjectValue, name: string, call: Invocation) => Cell | undefined;

/** Methods of strings, numbers, dates and regular expressions, which hold no other value. */
function callSimpleMethod(flow: Flow, name: string, call: Invocation): Cell {
  const args = flow.calls.argumentsFrom(call);
  flow.inspections.add(args, 'coerced', call.node);
  if (/^replace(All)?$/.test(name)) {
    const replaced = flow.calls.callBack(flow.graph.filter(args, isProjectFunction), call.node, [], flow.unknown);
    flow.inspections.add(replaced, 'coerced', call.node);
  }
  if (name === 'split') return flow.heap.cellOf('array', call.node, flow.of(STRING));
  if (GIVES_STRING.test(name)) return flow.of(STRING);
  if (GIVES_BOOLEAN.test(name)) return flow.of(BOOLEAN);
  return GIVES_NUMBER.test(name) ? flow.of(NUMBER) : flow.unknown;
}

const callKeyedMethod: Model = (flow, receiver, name, call) => {
  const { graph, heap, calls } = flow;
  const keys = receiver.flavor === 'map' ? heap.field(receiver, MAP_KEYS) : receiver.element;
  if (/^(add|set|has|get|delete)$/.test(name)) heap.compare(graph.union(keys, calls.argument(call, 0)), call.node);
  switch (name) {
    case 'add':
    case 'set':
      heap.mutate(receiver, call.node);
      graph.flow(calls.argument(call, 0), keys);
      if (name === 'set') graph.flow(calls.argument(call, 1), receiver.element);
      return flow.of(receiver);
    case 'delete':
    case 'clear':
      heap.mutate(receiver, call.node);
      return flow.of(BOOLEAN);
    case 'has':
      return flow.of(BOOLEAN);
    case 'get':
      return graph.union(receiver.element, flow.undefined);
    case 'forEach':
      calls.invoke(calls.argument(call, 0), {
        node: call.node,
        args: [receiver.element, keys, flow.of(receiver)],
        receiver: call.args[1],
        result: new Cell(),
      });
      return flow.undefined;
    case 'keys':
      return heap.cellOf('iterator', call.node, keys);
    case 'values':
      return heap.cellOf('iterator', call.node, receiver.element);
    case 'entries':
      return heap.cellOf('iterator', call.node, heap.tuple(call.node, keys, receiver.element));
    default:
      return undefined;
  }
};

const callPromiseMethod: Model = (flow, promise, name, call) => {
  if (name !== 'then' && name !== 'catch' && name !== 'finally') return undefined;
  flow.calls.effectful.add(call.node);
  const settled = flow.heap.awaited(promise.element);
  const outcomes = call.args.map((callback, position) =>
    flow.calls.callBack(callback, call.node, [name === 'then' && position === 0 ? settled : flow.unknown]),
  );
  const passesOn = name !== 'then' || call.args.length !== 1;
  return flow.heap.cellOf('promise', call.node, flow.graph.union(...outcomes, ...(passesOn ? [settled] : [])));
};

const callFunctionMethod: Model = (flow, target, name, call) => {
  const { calls, heap } = flow;
  if (target.definite?.has(name) || call.args.length === 0) return undefined;
  const [receiver, ...args] = call.args;
  const { node, rest } = call;
  const result = new Cell();
  if (name === 'call' || name === 'apply' || name === 'bind') calls.lend(target, receiver);
  switch (name) {
    case 'call':
      calls.invokeValue(target, { node, receiver, args, rest, result });
      return result;
    case 'apply':
      calls.invokeValue(target, {
        node,
        receiver,
        args: [],
        rest: heap.iterate(calls.argument(call, 1), node),
        result,
      });
      return result;
    case 'bind': {
      if (rest) return undefined;
      if (args.length === 0 && !target.routine?.receiver) return flow.of(target);
      if (target.behavior) return undefined;
      return calls.wrapper(node, (later) =>
        calls.invokeValue(target, { ...later, receiver, args: [...args, ...later.args] }),
      );
    }
    default:
      return undefined;
  }
};

function modelOf(receiver: ObjectValue): Model | undefined {
  if (receiver.isArrayLike) return callArrayMethod;
  if (receiver.flavor === 'set' || receiver.flavor === 'map') return callKeyedMethod;
  if (receiver.flavor === 'promise') return callPromiseMethod;
  return receiver.flavor === 'function' ? callFunctionMethod : undefined;
}

/** Runs the model of a standard method. False if there is none, and the method is to be looked up. */
export function callBuiltinMethod(flow: Flow, receiver: Value, name: string, call: Invocation): boolean {
  let result: Cell | undefined;
  if (receiver.kind === 'primitive') {
    if (receiver.type === 'undefined' || receiver.type === 'null') return true;
    if (STANDARD_PROTOTYPES.some((prototype) => name in prototype)) result = callSimpleMethod(flow, name, call);
  } else if (receiver.kind === 'object') {
    const isSimple =
      name === 'hasOwnProperty' ||
      (receiver.flavor === 'date' && name in Date.prototype) ||
      (receiver.flavor === 'regexp' && name in RegExp.prototype);
    if (isSimple && (receiver.hasPosition || name.startsWith('set'))) flow.heap.mutate(receiver, call.node);
    result = isSimple ? callSimpleMethod(flow, name, call) : modelOf(receiver)?.(flow, receiver, name, call);
  }
  // The models read their arguments by position, which a spread hides.
  if (result && call.rest && receiver.kind === 'object' && !TAKES_ANY_NUMBER.test(name))
    flow.calls.invokeUnknown({ ...call, receiver: flow.of(receiver) });
  if (result) flow.graph.flow(result, call.result);
  return result !== undefined;
}
