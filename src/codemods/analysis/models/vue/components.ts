import type { ts } from 'ts-morph';
import { Cell } from '../../flow/cell';
import type { Flow } from '../../flow/flow';
import type { ObjectValue, Value } from '../../flow/values';
import type { Variable } from '../../flow/variable';
import { VueComponent } from './component';

/** The Vue components of a project, and what they share. */
export class Components {
  /** The objects that Vue reads options from. Their functions never run with that object as `this`. */
  readonly optionObjects = new Set<ObjectValue>();
  /** The filters that `Vue.filter` registers, by name. */
  readonly filters = new Map<string, Cell>();
  /** The variable of `<script setup>` that each name in a template reads. */
  readonly scriptVariables = new Map<ts.Node, Variable>();
  private readonly byDefinition = new Map<Value, VueComponent>();
  private readonly refs = new Set<Value>();
  private optionTasks: (() => void)[] | undefined;
  private settleTasks: (() => void)[] | undefined = [];

  constructor(private readonly flow: Flow) {}

  /** To be called before the walk, if the project has any. */
  expect(): void {
    this.optionTasks = [];
  }

  create(file: ts.SourceFile, templateRefs: ReadonlySet<string>): VueComponent {
    const component = new VueComponent(this.flow, file, templateRefs);
    this.byDefinition.set(component.definition, component);
    return component;
  }

  /** The component whose default export a value is. */
  of(value: Value): VueComponent | undefined {
    return this.byDefinition.get(value);
  }

  /** Runs a task once an object has turned out to hold no options. */
  unlessOptions(object: ObjectValue, task: () => void): void {
    if (this.optionTasks) this.optionTasks.push(() => this.optionObjects.has(object) || task());
    else task();
  }

  /** Runs a task once all that the components declare is known. */
  whenSettled(task: () => void): void {
    if (this.settleTasks) this.settleTasks.push(task);
    else task();
  }

  settleOptions(): void {
    for (const task of this.optionTasks?.splice(0) ?? []) task();
  }

  settle(): void {
    const tasks = this.settleTasks ?? [];
    this.settleTasks = undefined;
    for (const task of tasks) task();
  }

  ref(node: ts.Node, value: Cell): Cell {
    const { heap } = this.flow;
    const ref = heap.madeAt('plain', node, 'ref');
    this.refs.add(ref);
    heap.define(ref, 'value', value);
    // Vue runs nothing again when a ref is given the very value that it has.
    heap.compare(heap.field(ref, 'value'), node);
    return this.flow.of(ref);
  }

  /** The field behind `value.value`, if it is a ref. */
  contentOf(value: Value): Cell | undefined {
    return this.refs.has(value) ? this.flow.heap.field(value as ObjectValue, 'value') : undefined;
  }

  /** The values with each ref replaced by what it holds, as a template reads them. */
  unwrapped(values: Cell): Cell {
    const { graph } = this.flow;
    const result = new Cell();
    graph.watch(values, (value) => {
      const content = this.contentOf(value);
      if (content) graph.flow(content, result);
      else graph.add(result, value);
    });
    return result;
  }

  /** Stores `value` in each of the refs among `targets`. */
  writeThrough(targets: Cell, value: Cell): void {
    const { graph } = this.flow;
    graph.watch(targets, (target) => {
      const content = this.contentOf(target);
      if (content) graph.flow(value, content);
    });
  }

  /** Calls functions as Vue does, at any time. Gives what they return. */
  callLater(functions: Cell, node: ts.Node, args: readonly Cell[], rest?: Cell): Cell {
    const { graph, calls } = this.flow;
    graph.watch(functions, (value) => {
      if (value.kind === 'object' && value.routine) value.routine.handedOutAt ??= node;
    });
    return calls.callBack(functions, node, args, rest);
  }
}
