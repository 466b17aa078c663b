import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import type { Cell } from './cell';
import type { CollectionValue } from './collection-value';
import type { Flow } from './flow';
import { TO_PRIMITIVE } from './implicit-calls';
import type { ObjectValue, Value } from './values';

/** How a value is looked through: as JSON, by the console, as a string or number, or along a path that is not known. */
export type Inspection = 'serialized' | 'printed' | 'coerced' | 'searched';

/** Code that looks at a value and all that it holds, and keeps none of it. */
export class Inspections {
  private readonly opened = new Map<Inspection, Set<Value>>();

  constructor(private readonly flow: Flow) {}

  add(values: Cell, how: Inspection, node: ts.Node): void {
    this.flow.graph.watch(values, (value) => {
      if (value.kind === 'collection') this.inspectCollection(value, values, how, node);
      else if (value.kind === 'object' && value.flavor !== 'function') this.inspectObject(value, how, node);
    });
  }

  /** The code looks at the fields of a collection, one of `operands`, or at its class or its text. */
  reflect(collection: CollectionValue, operands: Cell, node: ts.Node): void {
    if (this.flow.namesakes.isGuessing) collection.note('namesake', node);
    else collection.uses.push({ kind: 'reflected', node, operands });
  }

  private inspectCollection(collection: CollectionValue, operands: Cell, how: Inspection, node: ts.Node): void {
    if (how === 'coerced') return this.reflect(collection, operands, node);
    // A path such as 'rows.0' reads a collection of list-collection by its keys, so they show as they do in JSON.
    collection.note(how === 'searched' && collection.creation.library !== 'collect.js' ? 'serialized' : how, node);
    if (this.isFirstLook(collection, how)) this.flow.graph.defer(() => this.add(collection.items, how, node));
  }

  private inspectObject(object: ObjectValue, how: Inspection, node: ts.Node): void {
    const { graph, heap, implicitCalls } = this.flow;
    const isFirstLook = this.isFirstLook(object, how);
    if (how === 'coerced' && !object.isArrayLike) {
      // Turning an object into a string reaches an array's items, but no object's fields.
      return void implicitCalls.call(object, TO_PRIMITIVE, node);
    }
    if (!isFirstLook) return;
    graph.defer(() => {
      this.add(heap.anyField(object)!, how, node);
      if (how === 'serialized') this.serializeThroughMethods(object, node);
    });
  }

  private serializeThroughMethods(object: ObjectValue, node: ts.Node): void {
    const { graph, implicitCalls } = this.flow;
    const results = implicitCalls.call(object, ['toJSON'], node);
    // JSON does not call `toJSON` on what a `toJSON` gives, and so shows the fields of a collection.
    graph.watch(results, (result) => result.kind === 'collection' && this.reflect(result, results, node));
    this.add(results, 'serialized', node);
    // list-collection converts an item through its `toArray`.
    this.add(implicitCalls.call(object, ['toArray'], node), 'serialized', node);
  }

  private isFirstLook(value: Value, how: Inspection): boolean {
    const opened = getOrCreate(this.opened, how, () => new Set());
    return opened.size < opened.add(value).size;
  }
}
