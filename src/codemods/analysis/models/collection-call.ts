import { ts } from 'ts-morph';
import { isBlocked, factsOf, isUnlistedCallback } from '../../../catalog';
import { unwrap } from '../../support/syntax';
import { Cell } from '../flow/cell';
import type { CollectionValue, MethodCall } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import {
  BOOLEAN,
  NULL,
  NUMBER,
  STRING,
  UNDEFINED,
  UNKNOWN,
  isNullish,
  isUndefinedValue,
  type Value,
} from '../flow/values';
import { fold } from './arrays';
import { ItemPaths } from './item-paths';
import type { MethodModel } from './method-models';

/** The methods without a match in their arguments that compare, order or count by what they select. */
const COMPARES_SELECTED = /^(unique|duplicates|diff|intersect|sort|where|m(in|ax|edian)$|(group|key|count)By$)/;

const isCallable = (value: Value): boolean =>
  value.kind === 'native' || value.kind === 'unknown' || (value.kind === 'object' && value.flavor === 'function');

/** Carries values through one method call on one collection. */
export class CollectionCall {
  private readonly node: ts.CallExpression;
  private readonly isCollectJs: boolean;
  private readonly paths: ItemPaths;

  constructor(
    private readonly flow: Flow,
    private readonly receiver: CollectionValue,
    private readonly call: MethodCall,
    private readonly model: MethodModel,
  ) {
    this.node = call.invocation.node as ts.CallExpression;
    this.isCollectJs = receiver.creation.library === 'collect.js';
    this.paths = new ItemPaths(flow, receiver, call, model);
  }

  run(): void {
    const { graph } = this.flow;
    const returned = this.runCallbacks();
    this.compareSelected(returned);
    this.runOtherFunctions();
    const items = this.itemsOfResult(this.model.returns === 'promise' ? this.flow.heap.awaited(returned) : returned);
    if (this.model.mutates) this.mutate(items);
    graph.flow(this.result(items), this.call.invocation.result);
  }

  private argument(position: number): Cell {
    return this.flow.calls.argument(this.call.invocation, position);
  }

  /** Calls each callback, and gives what they return. */
  private runCallbacks(): Cell {
    const { graph, calls, collections } = this.flow;
    const { receiver, node } = this;
    if (this.model.items === 'folded') {
      const initial = graph.flatMap(this.argument(1), (value) => this.flow.of(isUndefinedValue(value) ? NULL : value));
      return fold(this.flow, this.call.invocation, initial, [receiver.items, receiver.keys]);
    }
    return graph.union(
      ...this.model.callbacks.map(({ at, keyAt, collectionAt }) => {
        const callbacks = graph.flatMap(this.argument(at), (value) => {
          // `sortBy` and `groupBy` take several callbacks in an array.
          if (value.kind === 'object' && value.isArrayLike) this.escapeFunctionsIn(value.element);
          return isCallable(value) && this.mayBeCallback(at, value) ? this.flow.of(value) : undefined;
        });
        if (collectionAt === 0) {
          const isCondition = at === 0 && this.model.callbacks.length === 3;
          const returned = calls.callBack(callbacks, node, [this.flow.of(receiver), this.argument(0)]);
          return isCondition ? new Cell() : returned;
        }
        if (keyAt === undefined) return calls.callBack(callbacks, node, [receiver.items, this.otherItems()]);
        if (keyAt === 'last') return calls.callBack(callbacks, node, [], this.flow.unknown);
        const args = [
          receiver.items,
          this.call.name === 'first' && this.isCollectJs ? this.flow.of(STRING) : receiver.keys,
        ];
        if (collectionAt !== undefined) args.push(this.flow.of(collections.derive(receiver, this.call, true)));
        if (!this.isCollectJs) return calls.callBack(callbacks, node, args);
        return graph.flatMap(callbacks, (callback) => {
          const readsArray = callback.kind === 'object' && (callback.routine?.parameters.length ?? 0) > 2;
          return calls.callBack(
            this.flow.of(callback),
            node,
            readsArray ? [...args, collections.expose(receiver, node)] : args,
          );
        });
      }),
    );
  }

  /** A function in another place may be called in place of a path, or be a class that the items are tested for. */
  private runOtherFunctions(): void {
    const { graph, calls, inspections } = this.flow;
    const { receiver, node, call } = this;
    const args = call.invocation.args.filter((_, position) => isUnlistedCallback(call.name, position));
    if (args.length === 0) return;
    const others = graph.union(...args);
    const functions = graph.filter(others, (value) => value.kind === 'object' && value.routine !== undefined);
    inspections.add(calls.callBack(functions, node, [receiver.items, receiver.keys]), 'serialized', node);
    graph.watch(others, (value) => {
      if (value.kind !== 'native' || !value.name.endsWith('Collection')) return;
      graph.watch(
        receiver.items,
        (item) => item.kind === 'collection' && inspections.reflect(item, this.flow.of(item), node),
      );
    });
  }

  /** An unknown value before further arguments is a path or a condition, as in `where(key, value)`. */
  private mayBeCallback(position: number, value: Value): boolean {
    const isPathOrCondition =
      this.call.name.startsWith('where') || this.call.name === 'firstWhere' || this.model.callbacks.length === 3;
    return value.kind !== 'unknown' || position > 0 || !isPathOrCondition || !this.isCollectJs;
  }

  private escapeFunctionsIn(values: Cell): void {
    const { graph, escapes } = this.flow;
    graph.watch(values, (value) => {
      if (value.kind !== 'object' || (value.flavor !== 'function' && !value.isArrayLike)) return;
      escapes.escapeValue(value, this.node);
      if (value.flavor === 'function') escapes.escape(this.receiver.items, this.node);
    });
  }

  /** What a comparator sees beside the receiver's items. */
  private otherItems(): Cell {
    const { graph } = this.flow;
    const comparesInput = this.model.callbacks[0].at > 0;
    return comparesInput ? graph.union(this.receiver.items, this.itemsOfInput(this.argument(0))) : this.receiver.items;
  }

  /** Our methods compare collections by their keys and values, so the keys show in those that a call selects. */
  private compareSelected(returned: Cell): void {
    const { graph, calls, inspections } = this.flow;
    const { name, invocation } = this.call;
    const { matches } = this.model;
    if (this.isCollectJs || (!matches && !COMPARES_SELECTED.test(name))) return;
    const selected = graph.flatMap(this.argument(0), (selector) => {
      if (!isCallable(selector)) return this.paths.found ?? this.receiver.items;
      return matches ? undefined : returned;
    });
    inspections.add(selected, 'serialized', this.node);
    if (matches) inspections.add(calls.argumentsFrom(invocation), 'serialized', this.node);
  }

  private itemsOfInput(input: Cell): Cell {
    return this.flow.graph.flatMap(input, (value) => this.flow.collections.itemsOfInput(value));
  }

  /** The values with each array, plain object and collection replaced by what it holds. */
  private open(values: Cell): Cell {
    const { graph } = this.flow;
    return graph.flatMap(values, (value) => {
      if (value.kind === 'collection') value.uses.push({ kind: 'opened', node: this.node, call: this.call });
      if (value.kind !== 'collection' && value.kind !== 'object') return this.flow.of(value);
      const inner = this.flow.collections.itemsOfInput(value)!;
      const isAlwaysOpened = value.kind === 'object' ? value.isArrayLike : !this.isCollectJs;
      if (isAlwaysOpened) return inner;
      // collect.js opens a collection as it does any object, and finds its array or object of items.
      if (value.kind === 'collection' && this.model.items === 'flattened')
        return graph.flatMap(value.layouts, (layout) =>
          layout === STRING ? this.flow.collections.expose(value, this.node) : inner,
        );
      // The libraries differ in which other objects they open, and how far.
      const innerItems = graph.flatMap(inner, (each) =>
        each.kind === 'object' && each.isArrayLike ? each.element : undefined,
      );
      return graph.union(this.flow.of(value), inner, innerItems);
    });
  }

  private flatten(): Cell {
    const { graph } = this.flow;
    const once = this.open(this.receiver.items);
    if (this.node.arguments[0]?.getText() === '1') return once;
    const all = graph.union(once);
    graph.flow(this.open(all), all);
    return all;
  }

  private convert(values: Cell, seen = new Set<Value>()): Cell {
    const { graph, heap } = this.flow;
    return graph.flatMap(values, (value) => {
      const isArray = value.kind === 'object' && value.isArrayLike;
      if (value.kind === 'unknown' && this.isCollectJs) {
        const copy = heap.madeAt('array', this.node, 'hypothetical');
        copy.isHypothetical = true;
        return graph.union(this.flow.unknown, this.flow.of(copy));
      }
      if (value.kind === 'object' && !isArray && !this.isCollectJs)
        return graph.union(this.flow.of(value), this.flow.implicitCalls.call(value, ['toArray'], this.node));
      if (value.kind !== 'collection' && !isArray) return this.flow.of(value);
      const nested = heap.madeAt(this.isCollectJs ? 'array' : 'items', this.node, 'converted');
      if (!seen.has(value)) {
        seen.add(value);
        if (value.kind === 'collection') value.uses.push({ kind: 'opened', node: this.node, call: this.call });
        if (value.kind === 'collection') nested.owners.add(value);
        graph.defer(() => graph.flow(this.convert(heap.itemsOf(value, this.node)!, seen), nested.element));
      }
      return isArray ? graph.union(this.flow.of(value), this.flow.of(nested)) : this.flow.of(nested);
    });
  }

  /** The items of the resulting collection or, where there is none, the result. */
  private itemsOfResult(returned: Cell): Cell {
    const { flow, receiver, node } = this;
    const { graph, heap, inspections } = flow;
    switch (this.model.items) {
      case 'same':
        return this.model.returns === 'callback-result' ? returned : receiver.items;
      case 'defaulted': {
        const fallback = graph.flatMap(this.argument(1), (value) =>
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
        return this.open(returned);
      case 'collapsed':
        return this.open(receiver.items);
      case 'flattened':
        return this.flatten();
      case 'plucked': {
        const { found } = this.paths;
        return found
          ? graph.flatMap(graph.union(found, this.nullItems()), (value) =>
              flow.of(isUndefinedValue(value) ? NULL : value),
            )
          : this.opaque(returned);
      }
      case 'merged': {
        const added = this.itemsOfInput(this.argument(0));
        return graph.union(receiver.items, this.isCollectJs && this.call.name === 'concat' ? this.open(added) : added);
      }
      case 'added': {
        const firstItem = this.call.name === 'put' || this.call.name === 'pad' ? 1 : 0;
        return graph.union(receiver.items, flow.calls.argumentsFrom(this.call.invocation, firstItem));
      }
      case 'keys':
        return receiver.keys;
      case 'counts':
      case 'number':
        return flow.of(NUMBER);
      case 'measured':
        return this.isCollectJs
          ? flow.of(NUMBER)
          : graph.union(this.measured(returned), flow.of(NUMBER), flow.of(NULL));
      case 'found-key':
        return graph.union(receiver.keys, flow.of(BOOLEAN));
      case 'boolean':
        return flow.of(BOOLEAN);
      case 'exposed':
        return flow.collections.expose(receiver, node);
      case 'converted': {
        const array = heap.madeAt(this.isCollectJs ? 'array' : 'items', node);
        array.owners.add(receiver);
        const converted = this.convert(receiver.items);
        // collect.js leaves the values of an object as they are.
        const elements = this.isCollectJs
          ? graph.flatMap(receiver.layouts, (layout) => (layout === STRING ? receiver.items : converted))
          : converted;
        graph.flow(elements, array.element);
        return flow.of(array);
      }
      case 'serialized':
        inspections.add(receiver.items, 'serialized', node);
        return flow.of(STRING);
      case 'joined':
        inspections.add(graph.union(receiver.items, returned, this.paths.found ?? returned), 'coerced', node);
        return flow.of(STRING);
      case 'input':
        return this.itemsOfInput(this.argument(0));
      case 'spliced':
        return graph.union(receiver.items, this.itemsOfInput(this.argument(2)));
      case 'cloned':
        inspections.add(receiver.items, 'serialized', node);
        return graph.flatMap(receiver.items, (item) => (item.kind === 'primitive' ? flow.of(item) : flow.unknown));
      case 'printed':
        receiver.note('printed', node);
        inspections.add(receiver.items, 'printed', node);
        return receiver.items;
      case 'opaque':
        return this.opaque(returned);
    }
  }

  /** What `max` and its kin look at: the items, or what a path or a callback finds in them. */
  private measured(returned: Cell): Cell {
    const [by] = this.node.arguments;
    if (!by) return this.receiver.items;
    return this.paths.found ?? (ts.isFunctionLike(unwrap(by)) ? returned : this.opaque(returned));
  }

  private nullItems(): Cell {
    return this.flow.graph.filter(this.receiver.items, isNullish);
  }

  private opaque(returned: Cell): Cell {
    const { escapes, calls, graph } = this.flow;
    const callbacks = this.model.callbacks.filter(({ keyAt }) => keyAt === 1).map(({ at }) => at);
    const data = this.call.invocation.args.map((cell, position) =>
      callbacks.includes(position) ? graph.filter(cell, (value) => value.kind !== 'object' || !value.routine) : cell,
    );
    escapes.escape(graph.union(this.receiver.items, returned, ...data), this.node);
    if (this.model.returns === 'callback-result') escapes.escapeValue(this.receiver, this.node);
    if (this.call.invocation.rest) escapes.escape(calls.argumentsFrom(this.call.invocation), this.node);
    return this.flow.unknown;
  }

  private mutate(items: Cell): void {
    const { graph, heap, calls } = this.flow;
    const { receiver } = this;
    const added = this.model.items === 'defaulted' || this.model.items === 'same' ? new Cell() : items;
    graph.flow(added, receiver.items);
    if (factsOf(this.call.name)?.keyArgumentAt !== undefined) graph.add(receiver.keys, STRING);
    if (!this.isCollectJs || receiver.origin || this.model.items === 'mapped') return;
    // collect.js works on the very array or collection that it was given.
    const input = calls.argument(receiver.creation.invocation, 0);
    graph.watch(input, (value) => {
      if (value.kind === 'collection') graph.flow(added, value.items);
      else if (value.kind !== 'primitive') heap.write(this.flow.of(value), undefined, added, this.node);
    });
  }

  private collectionOf(items: Cell, isPart = false): Cell {
    const { graph } = this.flow;
    const result = this.flow.collections.derive(this.receiver, this.call, isPart);
    graph.flow(items, result.items);
    graph.flow(this.receiver.keys, result.keys);
    const args = this.node.arguments.map(() => ({ kind: 'unknown' }) as const);
    const makesKeys = isBlocked({ method: this.call.name, args });
    if (makesKeys || /^(opaque|merged|input)$/.test(this.model.items)) graph.add(result.keys, STRING);
    graph.flow(makesKeys && !isPart ? this.flow.of(STRING) : this.layoutsAfter(isPart), result.layouts);
    return this.flow.of(result);
  }

  private layoutsAfter(isPart: boolean): Cell {
    const { flow, receiver } = this;
    const facts = factsOf(this.call.name);
    const keys = isPart ? facts?.innerKeys : facts?.keys;
    if (keys === 'sequential') return flow.of(NUMBER);
    if (keys === 'kept' || this.call.name === 'filter') return receiver.layouts;
    const mayAddKeys = keys === undefined || facts?.keyedInputAt !== undefined;
    return flow.graph.union(receiver.layouts, flow.of(NUMBER), ...(mayAddKeys ? [this.layoutsOfArgument()] : []));
  }

  private layoutsOfArgument(): Cell {
    return this.flow.graph.flatMap(this.argument(0), (input) => this.flow.collections.layoutsOf(input));
  }

  /** A collection of parts. `groupBy` with an array of selectors groups each part again. */
  private partsOf(items: Cell): Cell {
    const { graph } = this.flow;
    const parts = this.collectionOf(items, true);
    const whole = this.collectionOf(parts);
    if (this.call.name !== 'groupBy' || this.isCollectJs) return whole;
    graph.watch(this.argument(0), (selector) => {
      if (selector !== UNKNOWN && !(selector.kind === 'object' && selector.isArrayLike)) return;
      graph.flow(whole, this.flow.collections.derive(this.receiver, this.call).items);
    });
    return whole;
  }

  private result(items: Cell): Cell {
    const { flow } = this;
    const { graph } = flow;
    const missing = flow.of(
      this.isCollectJs && this.model.items === 'defaulted' && this.call.name !== 'get' ? UNDEFINED : NULL,
    );
    switch (this.model.returns) {
      case 'this':
        return flow.of(this.receiver);
      case 'collection':
      case 'base':
        // collect.js gives the receiver itself when there is nothing to add.
        if (this.isCollectJs && this.call.name === 'pad')
          return graph.union(this.collectionOf(items), flow.of(this.receiver));
        return this.collectionOf(items);
      case 'nested':
        return this.partsOf(items);
      case 'item':
        return graph.union(items, missing);
      case 'item-or-collection':
        return graph.union(items, missing, ...(this.node.arguments.length > 0 ? [this.collectionOf(items)] : []));
      case 'callback-result':
        return this.call.name === 'pipe' ? items : graph.union(items, flow.of(this.receiver));
      case 'promise':
        return flow.heap.cellOf(
          'promise',
          this.node,
          this.model.resolvesTo === 'this' ? flow.of(this.receiver) : this.collectionOf(items),
        );
      case 'value':
        return items;
    }
  }
}
