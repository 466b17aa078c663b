import { ts } from 'ts-morph';
import { getOrCreate } from '../../../support/maps';
import { Cell } from '../../flow/cell';
import { UNKNOWN, isProjectFunction } from '../../flow/values';
import { firstArgument, type NativeModel } from '../globals';

/** An object is wrapped in a proxy, which is unseen code. A collection answers through one as it does without. */
export const proxied: NativeModel = (flow, call) => {
  const result = new Cell();
  flow.graph.watch(firstArgument(flow, call), (value) => {
    const isFollowed = value.kind === 'collection' || value.kind === 'primitive';
    if (!isFollowed) flow.escapes.escapeValue(value, call.node);
    flow.graph.add(result, isFollowed ? value : UNKNOWN);
  });
  return result;
};

const computed: NativeModel = (flow, call) => {
  const value = flow.graph.flatMap(firstArgument(flow, call), (getter) => {
    if (getter.kind === 'object' && getter.routine)
      return flow.calls.callBack(flow.of(getter), call.node, [flow.unknown]);
    flow.escapes.escapeValue(getter, call.node);
    if (getter.kind !== 'object') return flow.unknown;
    return flow.graph.union(flow.unknown, flow.calls.callBack(flow.heap.field(getter, 'get'), call.node, []));
  });
  return flow.components.ref(call.node, value);
};

const watch: NativeModel = (flow, call) => {
  const { graph, calls, components, escapes, heap } = flow;
  const valuesOf = (sources: Cell): Cell =>
    graph.flatMap(sources, (source) => {
      if (isProjectFunction(source)) return components.callLater(flow.of(source), call.node, []);
      return components.contentOf(source) ?? flow.of(source);
    });
  const watched = graph.flatMap(firstArgument(flow, call), (source) =>
    source.kind === 'object' && source.flavor === 'array'
      ? heap.cellOf('array', call.node, valuesOf(source.element))
      : valuesOf(flow.of(source)),
  );
  heap.compare(watched, call.node);
  components.callLater(
    calls.argument(call, 1),
    call.node,
    [watched, graph.union(watched, flow.undefined)],
    flow.unknown,
  );
  escapes.escape(calls.argumentsFrom(call, 2), call.node);
  return flow.unknown;
};

const registersFilter: NativeModel = (flow, call) => {
  const [name] = ts.isCallExpression(call.node) ? call.node.arguments : [];
  const filter = flow.calls.argument(call, 1);
  if (name && ts.isStringLiteralLike(name))
    flow.graph.flow(
      filter,
      getOrCreate(flow.components.filters, name.text, () => new Cell()),
    );
  flow.escapes.escape(filter, call.node);
  return flow.unknown;
};

/** A library may inject and provide too, so both calls also count as unseen code. */
const sharesByKey =
  (provides: boolean): NativeModel =>
  (flow, call) => {
    const [key] = ts.isCallExpression(call.node) ? call.node.arguments : [];
    const provided = key ? flow.channels.provided(key) : new Cell();
    flow.calls.invokeUnknown(call);
    flow.graph.flow(flow.calls.argumentsFrom(call, 1), provided);
    return provides ? flow.undefined : provided;
  };

/** The functions of Vue that hold values and hand them back. */
export const vueModels: Record<string, NativeModel> = {
  'vue.shallowRef': (flow, call) => flow.components.ref(call.node, firstArgument(flow, call)),
  'vue.ref': (flow, call) => flow.components.ref(call.node, proxied(flow, call)),
  'vue.reactive': proxied,
  'vue.markRaw': firstArgument,
  'vue.toRaw': proxied,
  'vue.unref': (flow, call) => flow.components.unwrapped(firstArgument(flow, call)),
  'vue.computed': computed,
  'vue.watch': watch,
  'vue.provide': sharesByKey(true),
  'vue.inject': sharesByKey(false),
  'vue.filter': registersFilter,
};
