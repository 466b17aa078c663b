import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { Cell } from './cell';
import type { Flow } from './flow';
import { isProjectFunction, type ObjectValue, type Routine, type Value } from './values';

/** The field that stands for a well-known symbol, such as `Symbol.iterator`. */
export const symbolField = (name: string): string => `Symbol(${name})`;

export const TO_PRIMITIVE = [symbolField('toPrimitive'), 'toString', 'valueOf'];
const TO_ITERATOR = [symbolField('iterator'), symbolField('asyncIterator')];

interface ImplicitCall {
  readonly methods: Routine[];
  readonly result: Cell;
}

/** The calls that the language makes with no call in the code: conversions, iterators, getters and setters. */
export class ImplicitCalls {
  /** The project's getters and setters by name. Those with a computed name are under `undefined`. */
  readonly accessors = new Map<string | undefined, Routine[]>();
  private readonly made = new Map<ObjectValue, Map<string, ImplicitCall>>();
  private readonly byNode = new Map<ts.Node, Set<ImplicitCall>>();
  private readonly nothing = new Cell();

  constructor(private readonly flow: Flow) {}

  /** `selves` are the objects that have the accessor, as their own or by inheritance. */
  addAccessor(selves: Cell, name: string | undefined, routine: Routine): void {
    const { graph, heap, namesakes } = this.flow;
    getOrCreate(this.accessors, name, () => []).push(routine);
    routine.called = true;
    if (routine.receiver) graph.flow(selves, routine.receiver);
    const [parameter] = routine.parameters;
    if (!parameter) return;
    // A setter gets what would otherwise be stored under its name.
    graph.flow(name === undefined ? this.flow.unknown : namesakes.field(name), parameter);
    graph.watch(selves, (self) => {
      if (self.kind !== 'object') return;
      graph.flow(
        name === undefined ? heap.anyField(self)! : graph.union(heap.field(self, name), self.element),
        parameter,
      );
    });
  }

  /** Calls those of the methods that the project has given an object, and gives what they return. */
  call(object: ObjectValue, names: readonly string[], node: ts.Node): Cell {
    if (object.flavor !== 'plain' && object.flavor !== 'instance') return this.nothing;
    // The arguments are the same everywhere, so one call stands for all. One for each place would be cubic.
    const byNames = getOrCreate(this.made, object, () => new Map());
    const call = getOrCreate(byNames, names.join(), () => this.makeCall(object, names));
    getOrCreate(this.byNode, node, () => new Set()).add(call);
    return call.result;
  }

  /** The methods that the language may call at a node. */
  methodsAt(node: ts.Node): Routine[] {
    return [...(this.byNode.get(node) ?? [])].flatMap(({ methods }) => methods);
  }

  private makeCall(object: ObjectValue, names: readonly string[]): ImplicitCall {
    const { graph, heap, calls, unknown } = this.flow;
    const call: ImplicitCall = { methods: [], result: new Cell() };
    const invocation = { args: [unknown, unknown], receiver: this.flow.of(object), result: call.result };
    const enter = (method: Value): void => {
      if (!isProjectFunction(method)) return;
      if (method.routine) call.methods.push(method.routine);
      calls.invokeValue(method, { ...invocation, node: method.node });
    };
    graph.defer(() => names.forEach((name) => graph.watch(heap.lookup(object, name)!, enter)));
    return call;
  }

  /** Runs the `Symbol.hasInstance` method of a class, if it has one. */
  testInstance(type: ObjectValue, values: Cell, node: ts.Node): void {
    const { graph, heap, calls } = this.flow;
    calls.callBack(graph.filter(heap.lookup(type, symbolField('hasInstance'))!, isProjectFunction), node, [values]);
  }

  /** What a loop over an object of the project's own gives. */
  itemsOf(iterable: ObjectValue, node: ts.Node): Cell {
    const { graph, heap, escapes } = this.flow;
    const items = graph.flatMap(this.call(iterable, TO_ITERATOR, node), (iterator) => {
      if (iterator.kind === 'object' && iterator.flavor === 'iterator') return iterator.element;
      // A `next` method that is written by hand is not followed.
      escapes.escapeValue(iterator, node);
      return this.flow.unknown;
    });
    const inheritsIterator = graph.filter(heap.lookup(iterable, TO_ITERATOR[0])!, ({ kind }) => kind === 'unknown');
    graph.watch(inheritsIterator, (unknown) => {
      escapes.escapeValue(iterable, node);
      graph.add(items, unknown);
    });
    return items;
  }
}
