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
    store(firstArgument(flow, later), [state]);
  });
  return flow.heap.tuple(call.node, state, setState);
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
  const select = (selectors: Cell): Cell => calls.callBack(selectors, call.node, [], state);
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

/** Library functions that only hold values and hand them back, by module and export. */
export const frameworkModels: Record<string, NativeModel> = {
  'react.useMemo': resultOfCallback,
  'react.useCallback': firstArgument,
  'react.memo': (flow, call) => {
    flow.escapes.escape(flow.calls.argumentsFrom(call, 1), call.node);
    if (call.args.length > 1) flow.escapes.escape(call.args[0], call.node);
    return firstArgument(flow, call);
  },
  'react.useEffect': runsEffect,
  'react.useLayoutEffect': runsEffect,
  'react.useState': useState,
  'react.useRef': (flow, call) => box(flow, call, 'current', firstArgument(flow, call)),
  'react.Fragment': (flow, call) => {
    flow.natives.render(flow.heap.read(firstArgument(flow, call), 'children', call.node), call.node);
    return flow.unknown;
  },
  'react-redux.useSelector': (flow, call) => {
    const selected = flow.calls.callBack(firstArgument(flow, call), call.node, [flow.unknown]);
    if (call.args.length > 1) flow.calls.callBack(call.args[1], call.node, [selected, selected]);
    return selected;
  },
  'reselect.createSelector': createSelector,
  '@reduxjs/toolkit.createSelector': createSelector,
  ...vueModels,
  // Svelte's runes are no exports, but a component has them as if they were.
  'svelte.$state': proxied,
  'svelte.$state.raw': firstArgument,
  'svelte.$derived': firstArgument,
  'svelte.$derived.by': resultOfCallback,
};
