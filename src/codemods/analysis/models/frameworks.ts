import { ts } from 'ts-morph';
import { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import type { Invocation } from '../flow/values';
import { spreadArrays } from './arrays';
import { firstArgument, type NativeModel } from './globals';
import { proxied, vueModels } from './vue/reactivity';

const resultOfCallback: NativeModel = (flow, call) => flow.calls.callBack(firstArgument(flow, call), call.node, []);

/** An object whose one field starts out with `value`, such as a React ref. */
function box(flow: Flow, call: Invocation, name: string, value: Cell): Cell {
  const holder = flow.heap.madeAt('plain', call.node);
  flow.heap.define(holder, name, value);
  return flow.of(holder);
}

/** A hook that runs again when one of its dependencies is another object than before. */
const withDependencies =
  (model: NativeModel): NativeModel =>
  (flow, call) => {
    flow.heap.compare(spreadArrays(flow, flow.calls.argument(call, 1)), call.node);
    return model(flow, call);
  };

/** A value that the framework compares with the one before, to see a change. */
const watched =
  (model: NativeModel): NativeModel =>
  (flow, call) => {
    const values = model(flow, call);
    flow.heap.compare(values, call.node);
    return values;
  };

const runsEffect: NativeModel = (flow, call) => {
  flow.calls.callBack(resultOfCallback(flow, call), call.node, []);
  return flow.undefined;
};

const useState: NativeModel = (flow, call) => {
  const state = new Cell();
  const store = (values: Cell, args: Cell[]): void =>
    flow.graph.watch(values, (value) => {
      const isFunction = value.kind === 'native' || (value.kind === 'object' && value.flavor === 'function');
      flow.graph.flow(isFunction ? flow.calls.callBack(flow.of(value), call.node, args) : flow.of(value), state);
    });
  store(firstArgument(flow, call), []);
  const setState = flow.calls.wrapper(call.node, (later) => {
    flow.calls.effectful.add(later.node);
    flow.heap.compare(state, later.node);
    store(firstArgument(flow, later), [state]);
  });
  return flow.heap.tuple(call.node, state, setState);
};

/** `useContext` gives the default, or what any `Provider` is given. A `Consumer` is not followed. */
const createContext: NativeModel = (flow, call) => {
  const { calls, escapes, graph, heap, natives } = flow;
  const context = heap.madeAt('plain', call.node);
  const value = heap.field(context, 'value');
  const provider = calls.wrapper(call.node, (element) => {
    const props = firstArgument(flow, element);
    graph.flow(heap.read(props, 'value', element.node), value);
    heap.compare(value, element.node);
    natives.render(heap.read(props, 'children', element.node), element.node);
    graph.flow(flow.unknown, element.result);
  });
  const consumer = calls.wrapper(call.node, (element) => {
    escapes.escape(value, element.node);
    calls.invokeUnknown(element);
  });
  heap.define(context, 'Provider', provider);
  heap.define(context, 'Consumer', consumer);
  return box(flow, call, 'value', firstArgument(flow, call));
};

const createSelector: NativeModel = (flow, call) => {
  const { calls, graph } = flow;
  const result = new Cell();
  const combiner = call.args.at(-1);
  if (!combiner || call.rest) {
    calls.invokeUnknown({ ...call, result });
    return result;
  }
  const state = new Cell();
  const select = (selectors: Cell): Cell => {
    const selected = calls.callBack(selectors, call.node, [], state);
    flow.heap.compare(selected, call.node);
    return selected;
  };
  const inputs = call.args.slice(0, -1);
  graph.watch(combiner, (last) => {
    // Options may follow the combiner.
    if (last.kind !== 'object' || last.flavor !== 'function') calls.invokeUnknown({ ...call, result });
  });
  const combined =
    inputs.length === 1
      ? calls.callBack(combiner, call.node, [], select(spreadArrays(flow, inputs[0])))
      : calls.callBack(combiner, call.node, inputs.map(select));
  graph.flow(combined, result);
  return calls.wrapper(call.node, (later) => {
    graph.flow(calls.argumentsFrom(later), state);
    graph.flow(result, later.result);
  });
};

/** A hook without a model compares what it is given: a value, the items of an array, or what a selector returns. */
export function compareInHook(flow: Flow, call: Invocation): void {
  const { node } = call;
  const callee = call.direct && ts.isCallExpression(node) ? node.expression : undefined;
  const name = callee && ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  if (!name || !ts.isIdentifier(name) || !/^use[A-Z]/.test(name.text)) return;
  const given = flow.calls.argumentsFrom(call);
  const selected = flow.graph.flatMap(given, (value) =>
    value.kind === 'object' ? value.routine?.returned : undefined,
  );
  flow.heap.compare(flow.graph.union(given, spreadArrays(flow, given), selected), node);
}

/** Library functions that only hold values and hand them back, by module and export. */
export const frameworkModels: Record<string, NativeModel> = {
  'react.useMemo': withDependencies(resultOfCallback),
  'react.useCallback': withDependencies(firstArgument),
  'react.memo': (flow, call) => {
    flow.escapes.escape(flow.calls.argumentsFrom(call, 1), call.node);
    if (call.args.length > 1) flow.escapes.escape(call.args[0], call.node);
    const props = flow.graph.flatMap(firstArgument(flow, call), (component) =>
      component.kind === 'object' ? component.routine?.parameters[0] : undefined,
    );
    const fields = flow.graph.flatMap(props, (each) => (each.kind === 'object' ? flow.heap.anyField(each) : undefined));
    flow.heap.compare(fields, call.node);
    return firstArgument(flow, call);
  },
  'react.useEffect': withDependencies(runsEffect),
  'react.useLayoutEffect': withDependencies(runsEffect),
  'react.useState': useState,
  'react.createContext': createContext,
  'react.useContext': (flow, call) => flow.heap.read(firstArgument(flow, call), 'value', call.node),
  'react.useRef': (flow, call) => box(flow, call, 'current', firstArgument(flow, call)),
  'react.Fragment': (flow, call) => {
    flow.natives.render(flow.heap.read(firstArgument(flow, call), 'children', call.node), call.node);
    return flow.unknown;
  },
  'react-redux.useSelector': watched((flow, call) => {
    const selected = flow.calls.callBack(firstArgument(flow, call), call.node, [flow.unknown]);
    if (call.args.length > 1) flow.calls.callBack(call.args[1], call.node, [selected, selected]);
    return selected;
  }),
  'reselect.createSelector': createSelector,
  '@reduxjs/toolkit.createSelector': createSelector,
  ...vueModels,
  // Svelte's runes are no exports, but a component has them as if they were.
  'svelte.$state': watched(proxied),
  'svelte.$state.raw': watched(firstArgument),
  'svelte.$derived': watched(firstArgument),
  'svelte.$derived.by': watched(resultOfCallback),
};
