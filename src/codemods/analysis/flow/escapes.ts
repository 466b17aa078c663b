import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { Cell } from './cell';
import type { PlainUseKind } from './collection-value';
import type { Flow } from './flow';
import { UNKNOWN, type ObjectValue, type Routine, type Value } from './values';

type Inspection = 'serialized' | 'printed' | 'reflected';

/**
 * What becomes of values that reach code we cannot see: their fields may hold anything, and their functions may be
 * called with anything. Libraries mostly hand such objects back untouched (a store, a component's props), so a
 * collection in a named field is also followed to every read of that name on an unknown object.
 */
export class Escapes {
  private readonly fieldsByName = new Map<string, Cell>();
  private readonly writesByName = new Map<string, Cell>();
  private readonly inspected = new Map<Inspection, Set<ObjectValue>>();

  constructor(private readonly flow: Flow) {}

  fieldOfUnknown(name: string): Cell {
    return getOrCreate(this.fieldsByName, name, () => this.flow.graph.union(this.flow.unknown));
  }

  escape(cell: Cell, node: ts.Node, kind: PlainUseKind = 'escaped'): void {
    if (cell.escapes) return;
    cell.escapes = kind === 'escaped';
    this.flow.graph.watch(cell, (value) => this.escapeValue(value, node, kind));
  }

  escapeValue(value: Value, node: ts.Node, kind: PlainUseKind = 'escaped'): void {
    if (value.kind === 'collection' && !value.isEver(kind)) {
      value.note(kind, node);
      this.flow.graph.defer(() => this.escape(value.items, node, kind));
      if (kind === 'escaped') this.flow.graph.add(value.items, UNKNOWN);
    }
    if (value.kind === 'object' && !value.escaped) {
      value.escaped = true;
      this.flow.graph.defer(() => this.open(value, node));
    }
  }

  writeToUnknown(name: string | undefined, value: Cell, node: ts.Node): void {
    if (name === undefined) return this.escape(value, node);
    this.flow.graph.add(this.writesOf(name), UNKNOWN);
    this.carry(name, value, node);
  }

  /** Lets unseen code call a function. */
  callFromOutside(routine: Routine, node: ts.Node, kind: PlainUseKind): void {
    const { calls, unknown } = this.flow;
    calls.enter(routine, { node, args: [], rest: unknown, receiver: unknown, result: new Cell() });
    this.escape(routine.returned, routine.node, kind);
  }

  /** A built-in looks through the value and all that it holds, and keeps none of it. */
  inspect(cell: Cell, kind: Inspection, node: ts.Node): void {
    const { graph, heap } = this.flow;
    const seen = getOrCreate(this.inspected, kind, () => new Set<ObjectValue>());
    graph.watch(cell, (value) => {
      if (value.kind === 'collection' && !value.isEver(kind)) {
        value.note(kind, node);
        graph.defer(() => this.inspect(value.items, kind, node));
      }
      if (value.kind !== 'object' || value.flavor === 'function' || seen.has(value)) return;
      seen.add(value);
      // Turning an object into a string reaches an array's items, but no object's fields.
      if (kind !== 'reflected' || value.isArrayLike) graph.defer(() => this.inspect(heap.anyField(value)!, kind, node));
    });
  }

  private writesOf(name: string): Cell {
    return getOrCreate(this.writesByName, name, () => new Cell());
  }

  private carry(name: string, field: Cell, node: ts.Node): void {
    this.flow.graph.watch(field, (value) => {
      this.follow(name, value);
      this.escapeValue(value, node, 'carried');
    });
  }

  /** Lets reads of a name on unknown objects find a collection, or a method that gives one. */
  follow(name: string, value: Value): void {
    const { graph, heap } = this.flow;
    if (value.kind === 'collection') graph.add(this.fieldOfUnknown(name), value);
    if (value.kind !== 'object' || !value.isMethod) return;
    graph.watch(heap.awaited(value.routine!.returned), (result) => {
      if (result.kind === 'collection') graph.add(this.fieldOfUnknown(name), value);
    });
  }

  private open(object: ObjectValue, node: ts.Node): void {
    const { graph, heap } = this.flow;
    if (object.routine) this.callFromOutside(object.routine, node, object.isMethod ? 'carried' : 'escaped');
    if (object.behavior) {
      const result = new Cell();
      object.behavior({ node, args: [], rest: this.flow.unknown, result });
      this.escape(result, node);
    }
    if (object.flavor !== 'module') graph.add(object.element, UNKNOWN);
    if (object.flavor === 'array' && object.definite) heap.mixPositions(object);
    this.escape(object.element, node);
    if (object.parents) graph.watch(object.parents, (parent) => this.escapeValue(parent, node));
    heap.watchFields(object, (name, field) => {
      if (object.flavor === 'module') return this.escape(field, node);
      if (name.startsWith('#') || object.hidden?.has(name)) {
        graph.flow(this.writesOf(name), field);
        return graph.watch(field, (value) => this.follow(name, value));
      }
      // No library replaces a method, unless the project itself assigns to that name.
      graph.flow(this.isPrototype(object, name) ? this.writesOf(name) : this.flow.unknown, field);
      this.carry(name, field, node);
    });
  }

  private isPrototype(object: ObjectValue, name: string): boolean {
    return this.flow.calls.methodNames.has(name) && (object.flavor === 'instance' || object.flavor === 'function');
  }
}
