import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import type { Cell } from '../flow/cell';
import { CollectionValue, Creation, type Library, type MethodCall } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import { NUMBER, STRING, isNullish, type Invocation, type Value } from '../flow/values';
import { runCollectionCall } from './collection-call';
import { macroNameIn, Macros } from './macros';
import { methodModelOf } from './method-models';
import { ModelledCall } from './modelled-call';

/** Makes the collection values, and keeps every place that makes one. */
export class Collections {
  readonly creations: Creation[] = [];
  readonly macros: Macros;
  private readonly byNode = new Map<ts.Node, Creation[]>();
  private readonly derived = new Map<Creation, Map<ts.Node, CollectionValue[]>>();

  constructor(private readonly flow: Flow) {
    this.macros = new Macros(flow);
  }

  create(library: Library, form: string, invocation: Invocation): void {
    const { graph, calls } = this.flow;
    const siblings = getOrCreate(this.byNode, invocation.node, () => []);
    let creation = siblings.find((each) => each.library === library && each.form === form);
    if (!creation) {
      creation = new Creation(library, form, invocation);
      new CollectionValue(creation);
      siblings.push(creation);
      this.creations.push(creation);
    }
    const [root] = creation.collections;
    graph.add(invocation.result, root);
    graph.add(root.keys, NUMBER);
    if (form === 'range') return graph.add(root.items, NUMBER);
    if (form === 'times') {
      const count = this.flow.of(NUMBER);
      return graph.flow(
        invocation.args.length > 1 ? calls.callBack(invocation.args[1], invocation.node, [count]) : count,
        root.items,
      );
    }
    const takesMany = form === 'listOf' || (form === 'collect' && library === 'collection');
    if (takesMany && (invocation.args.length > 1 || invocation.rest)) {
      graph.flow(calls.argumentsFrom(invocation), root.items);
      // `collect` still reads its first argument as the input if a key follows it.
      if (form === 'listOf' && !invocation.rest) return;
    }
    graph.watch(calls.argument(invocation, 0), (input) => {
      if (input.kind === 'collection') input.uses.push({ kind: 'input', node: invocation.node, creation });
      if (input.kind !== 'primitive' && !(input.kind === 'object' && input.flavor === 'array'))
        graph.add(root.keys, STRING);
      graph.flow(this.layoutsOf(input), root.layouts);
      const items = this.itemsOfInput(input);
      if (items) graph.flow(items, root.items);
      // These two take a plain object as one item.
      if ((form === 'listOf' || form === 'wrap') && input.kind === 'object' && !input.isArrayLike)
        graph.add(root.items, input);
    });
  }

  /** How collect.js would keep the items of an input. */
  layoutsOf(input: Value): Cell {
    const { flow } = this;
    if (input.kind === 'collection') return input.layouts;
    if (input.kind === 'primitive' || (input.kind === 'object' && input.flavor === 'array')) return flow.of(NUMBER);
    const isObject = input.kind === 'object' && input.flavor === 'plain';
    return isObject ? flow.of(STRING) : flow.graph.union(flow.of(NUMBER), flow.of(STRING));
  }

  isCreation(node: ts.Node): boolean {
    return this.byNode.has(node);
  }

  itemsOfInput(input: Value): Cell | undefined {
    const { heap } = this.flow;
    if (isNullish(input)) return undefined;
    if (input.kind === 'collection') return input.items;
    if (input.kind === 'unknown') return this.flow.unknown;
    if (input.kind !== 'object' || input.flavor === 'function' || input.flavor === 'date') return this.flow.of(input);
    if (input.flavor === 'instance') this.flow.escapes.escapeValue(input, input.node);
    return input.isArrayLike ? input.element : heap.anyField(input);
  }

  /** The collection that a call gives for a receiver. */
  derive(receiver: CollectionValue, call: MethodCall, isPart = false): CollectionValue {
    const byNode = getOrCreate(this.derived, receiver.creation, () => new Map());
    const made: CollectionValue[] = getOrCreate(byNode, call.invocation.node, () => []);
    const result = (made[Number(isPart)] ??= new CollectionValue(receiver.creation, call, isPart));
    result.parents.add(receiver);
    return result;
  }

  /** The items in the array or object that `all()` gives. That of collect.js is the collection's own. */
  expose(collection: CollectionValue, node: ts.Node): Cell {
    const exposed = this.flow.heap.madeAt('items', node);
    exposed.owners.add(collection);
    if (!collection.exposed.includes(exposed)) collection.exposed.push(exposed);
    this.flow.graph.flow(collection.items, exposed.element);
    if (collection.creation.library === 'collect.js') this.flow.graph.flow(exposed.element, collection.items);
    return this.flow.of(exposed);
  }

  /** Starts a method call that collections may reach. */
  open(call: MethodCall): MethodCall {
    const { graph, escapes, natives } = this.flow;
    const { invocation } = call;
    const { node, args, rest } = invocation;
    args.forEach((argument, position) =>
      graph.watch(
        argument,
        (value) => value.kind === 'collection' && value.uses.push({ kind: 'argument', node, call, position }),
      ),
    );
    if (rest) escapes.escape(rest, node);
    if (call.name === 'macro') natives.noteMacro(invocation);
    return call;
  }

  call(receiver: CollectionValue, call: MethodCall): void {
    const { node } = call.invocation;
    if (this.flow.namesakes.doubts(node as ts.CallExpression, call.name)) receiver.note('namesake', node);
    else receiver.uses.push({ kind: 'call', node, call });
    const model = methodModelOf(receiver.creation.library, call.name);
    if (model?.mutates || /^(random|shuffle|dump|dd)$/.test(call.name)) this.flow.calls.effectful.add(node);
    if (model && !receiver.creation.isAbandoned)
      return runCollectionCall(new ModelledCall(this.flow, receiver, call, model));
    this.flow.graph.defer(() => this.callOther(receiver, call));
  }

  /** A call without a model. The macros of a collect.js project are followed into their bodies. */
  private callOther(receiver: CollectionValue, { name, invocation }: MethodCall): void {
    const { calls, escapes } = this.flow;
    const isFollowed = receiver.creation.library === 'collect.js' && !receiver.creation.isAbandoned;
    if (isFollowed && macroNameIn(invocation.node) !== undefined) return;
    const definitions = isFollowed ? this.macros.definitionsOf(name) : [];
    for (const { args } of definitions) calls.invoke(args[1], { ...invocation, receiver: this.flow.of(receiver) });
    if (definitions.length > 0) return;
    // Any other macro does what it likes. Without one the call throws, or is meant for another of the receivers.
    escapes.escape(receiver.items, invocation.node);
    calls.invokeUnknown(invocation);
  }
}
