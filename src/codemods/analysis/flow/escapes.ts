import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { Cell } from './cell';
import type { CollectionValue, EscapeKind } from './collection-value';
import type { Flow } from './flow';
import { UNKNOWN, type ObjectValue, type Routine, type Value } from './values';

/** What becomes of values that reach unseen code: their fields may hold anything, and their functions may be called. */
export class Escapes {
  private readonly writesByName = new Map<string, Cell>();

  constructor(private readonly flow: Flow) {}

  escape(cell: Cell, node: ts.Node, kind: EscapeKind = 'escaped'): void {
    if (cell.escapes) return;
    cell.escapes = kind === 'escaped';
    this.flow.graph.watch(cell, (value) => this.escapeValue(value, node, kind));
  }

  escapeValue(value: Value, node: ts.Node, kind: EscapeKind = 'escaped'): void {
    if (value.kind === 'collection' && !value.isEver(kind)) {
      value.note(kind, node);
      this.flow.graph.defer(() => this.escape(value.items, node, kind));
      if (kind === 'escaped') this.exposeItems(value, node);
    }
    if (value.kind === 'native') this.flow.providers.noteEscape(value, node, kind);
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

  /**
   * Follows a field that only the project uses, once the code reads that name on an unknown object, as in `other.rows`.
   */
  carryIfRead(name: string, field: Cell, node: ts.Node): void {
    this.flow.namesakes.whenRead(name, () => this.carry(name, field, node));
  }

  /** What the project may write to a field of this name through an unknown object, as with `other.rows = value`. */
  writtenUnder(name: string): Cell {
    return this.flow.graph.flatMap(this.writesOf(name), () => this.flow.namesakes.field(name));
  }

  /** Lets unseen code call a function, which it got at `node`. */
  callFromOutside(routine: Routine, node: ts.Node, kind: EscapeKind): void {
    const { calls, unknown } = this.flow;
    routine.handedOutAt ??= node;
    const rest = this.flow.implied(UNKNOWN, 'outside-call', node);
    calls.enter(routine, { node, args: [], rest, receiver: unknown, result: new Cell() });
    this.escape(routine.returned, routine.node, kind);
  }

  /** Holds `unknown` if the project writes to this name on an object that it cannot identify. */
  private writesOf(name: string): Cell {
    return getOrCreate(this.writesByName, name, () => new Cell());
  }

  private carry(name: string, field: Cell, node: ts.Node): void {
    const { graph, namesakes, components } = this.flow;
    graph.watch(field, (value) => {
      namesakes.guess(name, value);
      this.escapeValue(value, node, 'carried');
      const routine = value.kind === 'object' ? value.routine : undefined;
      const offered = routine && isComputedOption(routine.node) ? routine.returned : components.contentOf(value);
      if (offered) graph.watch(offered, (each) => namesakes.guess(name, each));
      if (name === 'extends') components.of(value)?.expose(node);
    });
  }

  /** Unseen code may change the items, and those of a collect.js site are in the very array that it was given. */
  private exposeItems({ items, origin, creation }: CollectionValue, node: ts.Node): void {
    const { graph, calls } = this.flow;
    graph.flow(this.flow.implied(UNKNOWN, 'outside-change', node), items);
    if (origin || creation.library !== 'collect.js') return;
    graph.watch(calls.argument(creation.invocation, 0), (input) => {
      if (input.kind === 'object' && input.isArrayLike) this.escapeValue(input, node);
    });
  }

  private open(object: ObjectValue, node: ts.Node): void {
    const { graph, heap, namesakes } = this.flow;
    if (object.routine) this.callFromOutside(object.routine, node, object.isMethod ? 'carried' : 'escaped');
    if (object.behavior) {
      const result = new Cell();
      object.behavior({ node, args: [], rest: this.flow.unknown, result });
      this.escape(result, node);
    }
    const unknown = this.flow.implied(UNKNOWN, 'outside-change', node);
    if (object.flavor !== 'module') graph.flow(unknown, object.element);
    if (object.flavor === 'array' && object.definite) heap.mixPositions(object);
    this.escape(object.element, node);
    if (object.parents) graph.watch(object.parents, (parent) => this.escapeValue(parent, node));
    // Unseen code may make it the prototype of any object.
    if (object.selves) graph.add(object.selves, UNKNOWN);
    heap.watchFields(object, (name, field) => {
      if (object.flavor === 'module') {
        graph.watch(field, (value) => namesakes.guess(name, value));
        return this.escape(field, node);
      }
      if (name.startsWith('#') || object.hidden?.has(name)) {
        graph.flow(this.writesOf(name), field);
        // `private` keeps typed code away, but not `JSON.stringify`.
        if (!name.startsWith('#')) this.flow.inspections.add(field, 'serialized', node);
        return graph.watch(field, (value) => namesakes.follow(name, value));
      }
      // No library replaces a method, unless the project itself assigns to that name.
      graph.flow(this.isMethodOfClass(object, name) ? this.writesOf(name) : unknown, field);
      // The positions of an array have escaped with its items.
      if (!object.isArrayLike || /^[a-z_$]/i.test(name)) this.carry(name, field, node);
    });
  }

  private isMethodOfClass(object: ObjectValue, name: string): boolean {
    return this.flow.calls.classMethodNames.has(name) && (object.flavor === 'instance' || object.flavor === 'function');
  }
}

/** Whether a function stands under `computed` or `getters`, whose result Vue and its stores offer as a field. */
function isComputedOption(node: ts.Node): boolean {
  const member = ts.isPropertyAssignment(node.parent) ? node.parent : node;
  const option = member.parent.parent;
  return option !== undefined && ts.isPropertyAssignment(option) && /^(computed|getters)$/.test(option.name.getText());
}
