import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { ownerOf } from '../../support/syntax';
import { isMemberOfCollection } from '../models/method-models';
import { Cell } from './cell';
import type { Flow } from './flow';
import {
  ABSENT,
  NUMBER,
  ObjectValue,
  STRING,
  UNDEFINED,
  UNKNOWN,
  isNumber,
  isProjectFunction,
  isText,
  type Flavor,
  type Value,
} from './values';

export const isIndex = (name: string): boolean => /^\d+$/.test(name);

/** Flavors whose fields are all known, so that any other is `undefined`, as `b` is in `{ a: 1 }`. */
const TRANSPARENT = new Set<Flavor>(['plain', 'instance', 'items']);

function noteKeyedRead(value: Value, node: ts.Node): void {
  if (value.kind === 'object' && value.flavor === 'items') (value.keyedReads ??= []).push(node);
}

/** Reads and writes the fields and items of objects. */
export class Heap {
  /** Where an array that the analysis cannot identify may be changed. */
  readonly unknownMutations = new Set<ts.Node>();
  /** Where a named field of an object that the analysis cannot identify is set or deleted. */
  readonly unknownFieldWrites = new Set<ts.Node>();
  /** The objects that each node may change. */
  readonly mutated = new Map<ts.Node, Set<ObjectValue>>();
  private readonly settled = new Map<Cell, Cell>();
  private readonly made = new Map<string, Map<ts.Node, ObjectValue>>();

  constructor(private readonly flow: Flow) {}

  /**
   * A cell that holds the object that a model makes at `node`. A model runs once for each receiver, and in
   * `xs = xs.filter(f)` its result is a receiver again, so all runs must share one object.
   */
  cellOf(flavor: Flavor, node: ts.Node, element?: Cell, role: string = flavor): Cell {
    const object = this.madeAt(flavor, node, role);
    if (element) this.flow.graph.flow(element, object.element);
    return this.flow.of(object);
  }

  /**
   * As `cellOf`, for the array that `unknown.map(f)` gives if `unknown` is an array, or the like for a promise. It
   * carries the results of `f`, and adds no kind to a shape.
   */
  hypothetical(flavor: Flavor, node: ts.Node, element: Cell): Cell {
    const role = `hypothetical ${flavor}`;
    this.madeAt(flavor, node, role).isHypothetical = true;
    return this.cellOf(flavor, node, element, role);
  }

  madeAt(flavor: Flavor, node: ts.Node, role: string = flavor): ObjectValue {
    const byNode = getOrCreate(this.made, role, () => new Map());
    return getOrCreate(byNode, node, () => new ObjectValue(flavor, node));
  }

  /** An array whose positions are told apart. */
  tuple(node: ts.Node, ...parts: Cell[]): Cell {
    const tuple = this.madeAt('array', node, 'tuple');
    parts.forEach((part, index) => {
      this.define(tuple, String(index), part);
      this.flow.graph.flow(part, tuple.element);
    });
    return this.flow.of(tuple);
  }

  field(object: ObjectValue, name: string): Cell {
    object.fields ??= new Map();
    let cell = object.fields.get(name);
    if (!cell) {
      object.fields.set(name, (cell = new Cell()));
      for (const watcher of object.fieldWatchers ?? []) watcher(name, cell);
    }
    return cell;
  }

  define(object: ObjectValue, name: string, value: Cell): void {
    (object.definite ??= new Set()).add(name);
    this.flow.graph.flow(value, this.field(object, name));
  }

  inherit(object: ObjectValue, parents: Cell): void {
    this.flow.graph.flow(parents, (object.parents ??= new Cell()));
  }

  /** Makes `prototypes` the object's prototypes, whose getters and setters then run with the object as `this`. */
  setPrototype(object: ObjectValue, prototypes: Cell): void {
    const { graph, escapes } = this.flow;
    this.inherit(object, prototypes);
    graph.watch(prototypes, (prototype) => {
      if (prototype.kind === 'object') graph.flow(this.selvesOf(object), this.selvesOf(prototype));
      else if (prototype.kind !== 'primitive') escapes.escapeValue(object, object.node);
    });
  }

  selvesOf(object: ObjectValue): Cell {
    const { flow } = this;
    return (object.selves ??= flow.graph.union(flow.of(object), ...(object.escaped ? [flow.unknown] : [])));
  }

  watchFields(object: ObjectValue, watcher: (name: string, field: Cell) => void): void {
    (object.fieldWatchers ??= []).push(watcher);
    for (const [name, field] of [...(object.fields ?? [])]) watcher(name, field);
  }

  read(objects: Cell, name: string, node: ts.Node): Cell {
    const { graph, namesakes } = this.flow;
    return graph.flatMap(objects, (value) => {
      if (isIndex(name)) noteKeyedRead(value, node);
      if (value === UNKNOWN && name === 'items' && ts.isPropertyAccessExpression(node))
        return graph.union(namesakes.read(name), this.read(namesakes.handedBackTo(node), name, node));
      if (value.kind !== 'collection') return this.lookup(value, name);
      // A moved collection has no `items`, so even a guess must lead to a rewrite.
      const readsItems = name === 'items' && value.creation.library === 'collect.js' && !ts.isCallExpression(node);
      if (readsItems) namesakes.noteItemsRead(node);
      else if (namesakes.isGuessing && isMemberOfCollection(name)) return void value.note('namesake', node);
      value.uses.push({ kind: 'property', node, name, receivers: objects });
      if (name === 'items') return this.flow.collections.expose(value, node);
      return isMemberOfCollection(name) ? this.flow.unknown : this.flow.undefined;
    });
  }

  lookup(value: Value, name: string): Cell | undefined {
    switch (value.kind) {
      case 'unknown':
        return this.flow.namesakes.read(name);
      case 'native':
        return this.flow.natives.member(value, name);
      case 'primitive':
        if (value.type === 'undefined' || value.type === 'null') return undefined;
        return name === 'length' && isText(value) ? this.flow.of(NUMBER) : this.flow.unknown;
      case 'collection':
        return this.flow.unknown;
      case 'object':
        return getOrCreate((value.lookups ??= new Map()), name, () => {
          const result = new Cell();
          this.flow.graph.defer(() => this.resolve(value, name, result));
          return result;
        });
    }
  }

  private resolve(object: ObjectValue, name: string, result: Cell): void {
    const { graph } = this.flow;
    graph.flow(this.field(object, name), result);
    if (object.isArrayLike && name === 'length') return graph.add(result, NUMBER);
    if (object.routine && name === 'prototype') {
      const prototype = this.madeAt('instance', object.node, name);
      this.define(prototype, 'constructor', this.flow.of(object));
      return graph.add(result, prototype);
    }
    if (object.flavor === 'array' && object.definite?.has(name)) {
      return graph.flow(this.field(object, SHUFFLED), result);
    }
    if (TRANSPARENT.has(object.flavor) || object.flavor === 'module' || object.flavor === 'function' || isIndex(name))
      graph.flow(object.element, result);
    if (object.resolveOther) return object.resolveOther(name, result);
    if (object.definite?.has(name)) return;
    if (object.parents)
      graph.flow(
        this.inherited(object, (parent) => this.lookup(parent, name)),
        result,
      );
    else if (object.flavor === 'module') return;
    else if (isIndex(name) || (TRANSPARENT.has(object.flavor) && !(name in Object.prototype))) {
      graph.flow(this.flow.implied(isIndex(name) ? UNDEFINED : ABSENT, 'missing-field', object.node), result);
    } else graph.add(result, UNKNOWN);
  }

  private inherited(object: ObjectValue, step: (parent: Value) => Cell | undefined): Cell {
    return this.flow.graph.flatMap(object.parents!, (parent) =>
      parent.kind === 'primitive' ? this.flow.undefined : step(parent),
    );
  }

  /** Every field's value: a read under a computed key, which may be any of `keys`, or `Object.values`. */
  readAny(objects: Cell, node: ts.Node, keys = this.flow.unknown): Cell {
    return this.flow.graph.flatMap(objects, (value) => {
      noteKeyedRead(value, node);
      if (value.kind === 'collection') {
        // Neither library's collections have a field whose name is a number.
        this.flow.graph.watch(keys, (key) => isNumber(key) || this.flow.inspections.reflect(value, objects, node));
      }
      return this.anyField(value);
    });
  }

  anyField(value: Value): Cell | undefined {
    if (value.kind === 'primitive') return isText(value) ? this.flow.of(STRING) : undefined;
    if (value.kind !== 'object') return this.flow.unknown;
    if (!value.anyField) {
      const { graph } = this.flow;
      const result = (value.anyField = new Cell());
      graph.defer(() => {
        graph.flow(value.element, result);
        this.watchFields(value, (name, field) => name !== 'constructor' && graph.flow(field, result));
        if (value.parents)
          graph.flow(
            this.inherited(value, (parent) => this.anyField(parent)),
            result,
          );
      });
    }
    return value.anyField;
  }

  /** Writes a field, or with no name an item or a computed key. */
  write(objects: Cell, name: string | undefined, value: Cell, node: ts.Node): void {
    const { graph, escapes } = this.flow;
    const writesItem = name === undefined || name === 'length' || isIndex(name);
    graph.watch(objects, (object) => {
      if (object.kind === 'collection') this.flow.inspections.reflect(object, objects, node);
      if (object.kind === 'native') this.flow.natives.write(object, name, value, node);
      if (object.kind === 'unknown' || object.kind === 'collection') {
        (writesItem ? this.unknownMutations : this.unknownFieldWrites).add(node);
        escapes.writeToUnknown(name, value, node);
      }
      if (object.kind !== 'object') return;
      if (object.isHypothetical && !writesItem) return;
      this.mutate(object, node);
      if (object.isArrayLike && name === 'length') return graph.add(object.element, UNDEFINED);
      if (name === '__proto__') return this.setPrototype(object, value);
      const isItem = name === undefined || (object.isArrayLike && isIndex(name));
      graph.flow(value, isItem ? object.element : this.field(object, name), node);
    });
  }

  /** Notes that the code can tell a value from a copy of it, as `a === b` can. */
  compare(values: Cell, node: ts.Node): void {
    this.flow.graph.watch(values, (value) => {
      if (value.kind === 'object') value.compared = true;
      if (value.kind === 'collection') value.note('compared', node);
    });
  }

  mutate(object: ObjectValue, node: ts.Node): void {
    if (!object.mutations && object.flavor === 'array' && object.definite) this.mixPositions(object);
    (object.mutations ??= []).push(node);
    getOrCreate(this.mutated, node, () => new Set()).add(object);
  }

  /** Once an array may have been changed, any of its items may be anywhere. */
  mixPositions(tuple: ObjectValue): void {
    this.flow.graph.flow(tuple.element, this.field(tuple, SHUFFLED));
    this.flow.graph.add(this.field(tuple, SHUFFLED), UNDEFINED);
  }

  /** What a loop over each value gives. */
  iterate(iterables: Cell, node: ts.Node): Cell {
    return this.flow.graph.flatMap(iterables, (value) => {
      if (value.kind === 'collection') value.note('iterated', node);
      return this.itemsOf(value, node);
    });
  }

  itemsOf(value: Value, node: ts.Node): Cell | undefined {
    if (value.kind === 'collection') return value.items;
    if (value.kind !== 'object') return this.anyField(value);
    if (value.flavor === 'map') return this.tuple(node, this.field(value, MAP_KEYS), value.element);
    // Going through an iterator uses it up.
    if (value.flavor === 'iterator' && ownerOf(value.node) !== ownerOf(node)) this.flow.calls.effectful.add(node);
    if (value.isArrayLike || value.flavor === 'set' || value.flavor === 'iterator') return value.element;
    if (value.flavor === 'plain' || value.flavor === 'instance') return this.flow.implicitCalls.itemsOf(value, node);
    this.flow.escapes.escapeValue(value, node);
    return this.flow.unknown;
  }

  /** The item at one position, as destructuring reads it. */
  itemAt(iterables: Cell, position: number, node: ts.Node): Cell {
    return this.flow.graph.flatMap(iterables, (value) => {
      if (value.kind === 'object' && value.flavor === 'array') return this.lookup(value, String(position));
      return this.flow.graph.union(this.iterate(this.flow.of(value), node), this.flow.undefined);
    });
  }

  /** The values with promises unwrapped. */
  awaited(values: Cell): Cell {
    return getOrCreate(this.settled, values, () => {
      const { graph } = this.flow;
      const result = new Cell();
      const all = graph.union(values);
      graph.watch(all, (value) => {
        if (value.kind === 'object' && value.flavor === 'promise') return graph.flow(value.element, all);
        graph.add(result, value);
        if (value.kind !== 'object' || (value.flavor !== 'plain' && value.flavor !== 'instance')) return;
        graph.watch(this.lookup(value, 'then')!, (method) => {
          if (!isProjectFunction(method)) return;
          // What it passes to its first argument is not followed.
          this.flow.implicitCalls.call(value, ['then'], value.node);
          graph.add(result, UNKNOWN);
        });
      });
      return result;
    });
  }
}

// Fields that no program can name.
const SHUFFLED = '\0shuffled';
export const MAP_KEYS = '\0keys';
