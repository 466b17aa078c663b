import { ts } from 'ts-morph';
import { unwrap } from '../../../support/syntax';
import { camelCase } from '../../../workspace/components/template';
import { Cell } from '../../flow/cell';
import type { Flow } from '../../flow/flow';
import { isProjectFunction, type ObjectValue, type Value } from '../../flow/values';
import type { VueComponent } from './component';

/** The options that hold an object which neither reads nor writes the instance. Any other may be a plugin's, as `apollo` is. */
const LEAVES_INSTANCE_ALONE = /^(?:directives|emits|expose|inject|provide|model|layout|i18n|metaInfo|head|middleware)$/;

type Visit = (name: string, field: Cell, node: ts.Node) => void;

/** Builds the instance of a component from its options, with those of its mixins. */
export class OptionReader {
  private readonly merged = new Set<Value>();
  private readonly self: Cell;

  constructor(
    private readonly flow: Flow,
    private readonly component: VueComponent,
  ) {
    this.self = flow.of(component.instance);
  }

  merge(options: Cell, node: ts.Node): void {
    const { graph, components } = this.flow;
    graph.watch(options, (value) => {
      if (this.merged.has(value)) return;
      this.merged.add(value);
      const base = components.of(value);
      if (base) graph.flow(this.component.selves, base.selves);
      if (base) this.merge(base.options, node);
      else this.eachOption(this.flow.of(value), node, (...option) => this.option(...option));
    });
  }

  /** `props: ['rows']` or `props: { rows: { default: … } }`. */
  props(declarations: Cell, node: ts.Node): void {
    const { graph, heap, escapes } = this.flow;
    graph.watch(declarations, (value) => {
      for (const each of value.kind === 'object' && ts.isArrayLiteralExpression(value.node)
        ? value.node.elements
        : []) {
        const name = unwrap(each);
        if (ts.isStringLiteralLike(name)) this.component.declareProp(camelCase(name.text));
      }
    });
    this.eachField(declarations, (key, settings, place) => {
      const name = camelCase(key);
      const prop = this.component.declareProp(name, /\bFunction\b/.test(place.getText()));
      graph.watch(settings, (value) => {
        if (!isPlain(value)) return escapes.escapeValue(value, node);
        this.flow.components.optionObjects.add(value);
        this.component.run(heap.field(value, 'validator'), node, [prop], this.flow.unknown);
        this.defaultOf(name, heap.field(value, 'default'), node);
      });
    });
  }

  /** The second argument of `withDefaults`. */
  defaults(values: Cell, node: ts.Node): void {
    this.eachField(values, (name, value) => this.defaultOf(name, value, node));
  }

  /** A function makes the default, unless the prop itself is one. */
  private defaultOf(name: string, value: Cell, node: ts.Node): void {
    const { component } = this;
    this.flow.graph.flow(
      component.props.get(name) ? value : this.resultOrValue(value, node),
      component.declareProp(name),
    );
  }

  private option(name: string, value: Cell, node: ts.Node): void {
    const { component, flow } = this;
    switch (name) {
      case 'data':
        return this.state(this.resultOrValue(value, node), node);
      case 'setup':
        return this.state(component.run(value, node, [this.self], flow.unknown), node);
      case 'props':
        return this.props(value, node);
      case 'methods':
        return this.eachField(value, (method, functions) => this.method(method, functions));
      case 'computed':
        return this.eachField(value, (...entry) => this.computed(...entry));
      case 'watch':
        return this.eachField(value, (...entry) => this.watcher(...entry));
      case 'mixins':
        return this.merge(flow.heap.iterate(value, node), node);
      case 'extends':
        return this.merge(value, node);
      case 'filters':
        return flow.graph.flow(value, component.registered.filters);
      case 'components':
        flow.graph.flow(value, component.registered.components);
        return flow.escapes.escape(value, node);
      default:
        return this.otherOption(name, value, node);
    }
  }

  /** A function is a hook of Vue or of a plugin. */
  private otherOption(name: string, value: Cell, node: ts.Node): void {
    const { graph, escapes, unknown } = this.flow;
    // The one has code that is not read, and Nuxt adds what the other gives to the data.
    if (name === 'template' || name === 'asyncData') this.component.expose(node);
    escapes.escape(this.component.run(graph.filter(value, isProjectFunction), node, [], unknown), node);
    graph.watch(value, (each) => {
      if (isProjectFunction(each) || each.kind === 'primitive') return;
      escapes.escapeValue(each, node);
      if (!LEAVES_INSTANCE_ALONE.test(name)) this.component.expose(node);
    });
  }

  /** The instance reads and writes the fields of the object that `data` or `setup` gives, and opens the refs in it. */
  private state(objects: Cell, node: ts.Node): void {
    const { graph, components, escapes } = this.flow;
    this.eachOption(this.flow.heap.awaited(objects), node, (name, source) => {
      const field = this.component.declare(name, components.unwrapped(source));
      graph.flow(field, source);
      components.writeThrough(source, field);
      if (this.component.templateRefs.has(name)) escapes.escape(source, node);
    });
  }

  private method(name: string, functions: Cell): void {
    this.component.declare(name, functions);
    this.flow.graph.watch(functions, (value) => {
      // One from another file may also serve a component that is not followed.
      if (value.kind === 'object' && value.routine && value.node.getSourceFile() === this.component.file)
        value.routine.isBound = true;
    });
  }

  private computed(name: string, definitions: Cell, node: ts.Node): void {
    const { graph, heap, components } = this.flow;
    const field = this.component.declare(name, new Cell());
    graph.watch(definitions, (value) => {
      const getter = isPlain(value) ? heap.field(value, 'get') : this.flow.of(value);
      const place = value.kind === 'object' ? value.node : node;
      graph.flow(this.component.run(getter, place, value.kind === 'object' ? [this.self] : []), field);
      if (!isPlain(value)) return;
      components.optionObjects.add(value);
      this.component.run(heap.field(value, 'set'), place, [field]);
    });
  }

  /** A handler is a function, the name of a method, an object with either, or an array of these. */
  private watcher(path: string, handlers: Cell, node: ts.Node): void {
    const { graph, heap, components, unknown } = this.flow;
    const watched = path.split('.').reduce((objects, name) => heap.read(objects, name, node), this.self);
    const all = graph.union(handlers);
    graph.watch(all, (value) => {
      if (value.kind === 'primitive') return this.component.expose(node);
      if (value.kind === 'object' && value.flavor === 'array') return graph.flow(value.element, all);
      if (!isPlain(value))
        return void this.component.run(
          this.flow.of(value),
          node,
          [watched, graph.union(watched, this.flow.undefined)],
          unknown,
        );
      components.optionObjects.add(value);
      graph.flow(heap.field(value, 'handler'), all);
    });
  }

  private resultOrValue(value: Cell, node: ts.Node): Cell {
    const { graph } = this.flow;
    return graph.union(
      this.component.run(graph.filter(value, isProjectFunction), node, [this.self]),
      graph.filter(value, (each) => !isProjectFunction(each)),
    );
  }

  /** As `eachField`, where fields that are not seen may replace those that are. */
  private eachOption(objects: Cell, node: ts.Node, visit: Visit): void {
    this.eachField(objects, visit, (value) => {
      this.flow.escapes.escapeValue(value, node);
      this.component.expose(node);
    });
  }

  /** Visits the fields of plain objects, with those that are spread into them. `other` gets what else is found. */
  private eachField(objects: Cell, visit: Visit, other?: (value: Value) => void): void {
    const { graph, heap, components, escapes } = this.flow;
    const giveUp = other ?? ((value: Value): void => escapes.escapeValue(value, this.component.file));
    const all = graph.union(objects);
    graph.watch(all, (object) => {
      if (object.kind === 'primitive') return;
      if (!isPlain(object)) return giveUp(object);
      components.optionObjects.add(object);
      if (object.parents) graph.flow(object.parents, all);
      graph.watch(object.element, giveUp);
      heap.watchFields(object, (name, field) => {
        // A mere read of a name makes a cell for it too.
        let isVisited = false;
        const visitOnce = (): void => {
          if (isVisited) return;
          isVisited = true;
          visit(name, field, placeOf(name, object));
        };
        if (object.definite?.has(name)) visitOnce();
        else graph.watch(field, visitOnce);
      });
    });
  }
}

function isPlain(value: Value): value is ObjectValue & { readonly flavor: 'plain' } {
  return value.kind === 'object' && value.flavor === 'plain';
}

function placeOf(name: string, { node }: ObjectValue): ts.Node {
  return (ts.isObjectLiteralExpression(node) && node.properties.find((each) => each.name?.getText() === name)) || node;
}
