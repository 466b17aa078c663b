import { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { BOOLEAN, NUMBER, STRING, type Flavor, type Invocation, type ObjectValue, type Value } from '../flow/values';
import { isArrayMutator } from './standard-methods';

/** The values with arrays replaced by their items, as `concat` and `flatMap` do. */
export function spreadArrays(flow: Flow, values: Cell): Cell {
  return flow.graph.flatMap(values, (value) =>
    value.kind === 'object' && value.isArrayLike ? value.element : flow.of(value),
  );
}

/** Feeds a reducer its own results, and gives all that it may end with. */
export function fold(flow: Flow, call: Invocation, initial: Cell, args: readonly Cell[]): Cell {
  const carry = flow.graph.union(initial);
  flow.graph.flow(flow.calls.callBack(flow.calls.argument(call, 0), call.node, [carry, ...args]), carry);
  return carry;
}

/** What a method of `Array.prototype` gives, or undefined if it has no model. */
export function callArrayMethod(flow: Flow, array: ObjectValue, name: string, call: Invocation): Cell | undefined {
  const { graph, heap, calls } = flow;
  const { node } = call;
  const items = array.element;
  const self = flow.of(array);
  const make = (flavor: Flavor, element: Cell): Cell =>
    array.isHypothetical ? heap.hypothetical(flavor, node, element) : heap.cellOf(flavor, node, element);
  const arrayOf = (...cells: Cell[]): Cell => make('array', graph.union(...cells));
  const visit = (): Cell => {
    const result = new Cell();
    const args = [items, flow.of(NUMBER), self];
    graph.defer(() => calls.invoke(calls.argument(call, 0), { node, args, receiver: call.args[1], result }));
    return result;
  };
  const visitThen = (result: Value | Cell): Cell => {
    visit();
    return result instanceof Cell ? result : flow.of(result);
  };
  const compareItems = (): void => {
    if (call.args.length > 0) calls.callBack(call.args[0], node, [items, items]);
    else flow.inspections.add(items, 'coerced', node);
  };

  if (isArrayMutator(name)) heap.mutate(array, node);
  switch (name) {
    case 'map':
      return arrayOf(visit());
    case 'flatMap':
      return arrayOf(spreadArrays(flow, visit()));
    case 'filter':
      return visitThen(arrayOf(items));
    case 'forEach':
      return visitThen(flow.undefined);
    case 'find':
    case 'findLast':
      return visitThen(graph.union(items, flow.undefined));
    case 'findIndex':
    case 'findLastIndex':
      return visitThen(NUMBER);
    case 'some':
    case 'every':
      return visitThen(BOOLEAN);
    case 'reduce':
    case 'reduceRight':
      return fold(flow, call, call.args[1] ?? items, [items, flow.of(NUMBER), self]);
    case 'push':
    case 'unshift':
      graph.flow(calls.argumentsFrom(call), items);
      return flow.of(NUMBER);
    case 'fill':
      graph.flow(calls.argument(call, 0), items);
      return self;
    case 'splice':
      graph.flow(calls.argumentsFrom(call, 2), items);
      return arrayOf(items);
    case 'sort':
      compareItems();
      return self;
    case 'toSorted':
      compareItems();
      return arrayOf(items);
    case 'reverse':
    case 'copyWithin':
      return self;
    case 'pop':
    case 'shift':
    case 'at':
      return graph.union(items, flow.undefined);
    case 'slice':
    case 'toReversed':
      return arrayOf(items);
    case 'concat':
      return arrayOf(items, spreadArrays(flow, calls.argumentsFrom(call)));
    case 'flat': {
      const flat = spreadArrays(flow, items);
      if (call.args.length === 0) return arrayOf(flat);
      const deep = graph.union(items);
      graph.flow(spreadArrays(flow, deep), deep);
      return arrayOf(deep);
    }
    case 'includes':
    case 'indexOf':
    case 'lastIndexOf':
      heap.compare(graph.union(items, calls.argument(call, 0)), node);
      return flow.of(name === 'includes' ? BOOLEAN : NUMBER);
    case 'join':
    case 'toString':
      flow.inspections.add(items, 'coerced', node);
      return flow.of(STRING);
    case 'keys':
      return make('iterator', flow.of(NUMBER));
    case 'values':
      return make('iterator', items);
    case 'entries':
      return make('iterator', heap.tuple(node, flow.of(NUMBER), items));
    default:
      return undefined;
  }
}
