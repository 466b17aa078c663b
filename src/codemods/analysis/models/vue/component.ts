import type { ts } from 'ts-morph';
import { Cell } from '../../flow/cell';
import type { Flow } from '../../flow/flow';
import { ObjectValue, UNKNOWN, type Value } from '../../flow/values';

/**
 * One .vue file at run time. Vue itself calls no method of a collection, so the instance does not escape to it. Other
 * code gets at the instance through `$refs`, `$parent` and many more ways, none of which is followed. So a field is
 * given up as soon as the project uses its name on any unknown object.
 */
export class VueComponent {
  /** `this` in its options, and where its template looks up a name. */
  readonly instance: ObjectValue;
  /** Its default export, which can be handed to a router without giving away what is in it. */
  readonly definition: ObjectValue;
  /** The instances that its template runs with: its own, and those of the components that extend it. */
  readonly selves: Cell;
  readonly options = new Cell();
  /** The values of its options `components` and `filters`. */
  readonly registered = { components: new Cell(), filters: new Cell() };
  /** Its props, each with whether it is declared as a function. */
  readonly props = new Map<string, boolean>();
  private readonly declared = new Set<string>();

  constructor(
    private readonly flow: Flow,
    readonly file: ts.SourceFile,
    /** The names in `ref="…"` and in tags, by which Vue finds what `setup` gives. */
    readonly templateRefs: ReadonlySet<string>,
  ) {
    const { graph, heap, escapes, components } = flow;
    this.instance = new ObjectValue('instance', file);
    this.instance.isComponent = true;
    this.instance.resolveOther = (name, result) => components.whenSettled(() => this.resolveOther(name, result));
    this.selves = graph.union(flow.of(this.instance));
    this.definition = new ObjectValue('inert', file);
    this.definition.resolveOther = (_, result) => {
      escapes.escape(this.options, file);
      this.expose(file);
      graph.add(result, UNKNOWN);
    };
    heap.watchFields(this.instance, (name, field) => {
      escapes.carryIfRead(name, field, file);
      // Vue renders again only when a field gets another value.
      heap.compare(field, file);
      graph.watch(field, (value) => this.bind(value));
    });
  }

  /** Gives the instance a field, and returns its cell. */
  declare(name: string, value: Cell): Cell {
    const { graph, heap, escapes } = this.flow;
    const field = heap.field(this.instance, name);
    if (!this.declared.has(name)) graph.flow(escapes.writtenUnder(name), field);
    this.declared.add(name);
    graph.flow(value, field);
    return field;
  }

  /** A router or a view of the server may give a prop anything. */
  declareProp(name: string, isFunction = false): Cell {
    this.props.set(name, isFunction || this.props.get(name) === true);
    return this.declare(name, this.flow.channels.prop(this.file.fileName, name));
  }

  /** Gives up on the instance, as unseen code may read and write any of its fields. */
  expose(node: ts.Node): void {
    this.flow.escapes.escapeValue(this.instance, node);
  }

  /** Calls functions as Vue does, at any time and with the instance as `this`. Gives what they return. */
  run(functions: Cell, node: ts.Node, args: readonly Cell[] = [], rest?: Cell): Cell {
    const { graph, components } = this.flow;
    graph.watch(functions, (value) => this.bind(value));
    return components.callLater(functions, node, args, rest);
  }

  private bind(value: Value): void {
    const receiver = value.kind === 'object' ? value.routine?.receiver : undefined;
    if (receiver) this.flow.graph.add(receiver, this.instance);
  }

  /** A name that it does not declare comes from Vue, a plugin, a global mixin or a helper such as `mapState`. */
  private resolveOther(name: string, result: Cell): void {
    const { graph, heap, escapes, namesakes, providers } = this.flow;
    if (name === '$data' || name === '$props') return graph.add(result, this.instance);
    // It names the field that it watches in a string.
    if (name === '$watch') this.expose(this.file);
    if (name === '$options') escapes.escape(this.registered.filters, this.file);
    const isProvidedByItself = heap.field(this.instance, name).values.some((value) => providers.of(value));
    if (this.declared.has(name) || isProvidedByItself) return;
    graph.flow(providers.forComponents(name) ?? namesakes.field(name), result);
  }
}
