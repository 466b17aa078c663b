import { ts } from 'ts-morph';
import { getOrCreate } from '../../../support/maps';
import { MARKUP } from '../../../workspace/components/template';
import { Cell } from '../../flow/cell';
import { NUMBER, STRING, UNKNOWN, isNumber, isProjectFunction, type Value } from '../../flow/values';
import type { VueComponent } from '../../models/vue/component';
import { evaluate } from '../expressions';
import type { Walker } from '../walker';

const textOf = (literal: ts.Expression): string => (literal as ts.StringLiteral).text;

/** What the framework does with the value of each expression in a template. */
export class Markup {
  constructor(
    private readonly walker: Walker,
    private readonly component: VueComponent | undefined,
    private readonly componentsNamed: (tag: string) => Cell,
  ) {}

  /** Undefined for a call that the template itself makes. */
  evaluate(node: ts.CallExpression, callee: string): Cell | undefined {
    const { flow } = this.walker;
    const [first, second] = node.arguments;
    const argument = (position: number): Cell => evaluate(this.walker, node.arguments[position]);
    const shown = (): Cell => evaluate(this.walker, ts.isBinaryExpression(first) ? first.left : first);
    switch (callee) {
      case MARKUP.show:
        this.show(shown(), node);
        break;
      case MARKUP.attribute:
        flow.inspections.add(shown(), 'coerced', node);
        break;
      case MARKUP.each:
        this.loop(argument(0), argument(1), node);
        break;
      case MARKUP.prop:
        this.pass(textOf(first), textOf(second), argument(2), node);
        break;
      case MARKUP.listen:
        flow.components.callLater(argument(2), node, [], flow.channels.payload(textOf(first), textOf(second)));
        break;
      case MARKUP.slot:
        flow.components.callLater(argument(1), node, [
          flow.graph.union(flow.unknown, flow.channels.slotProps(textOf(first))),
        ]);
        break;
      case MARKUP.filter:
        return this.filter(textOf(first), node);
      case MARKUP.hand:
        flow.escapes.escape(argument(0), node);
        break;
      case MARKUP.unknown:
        break;
      case 'require':
        // A computed name is that of an image here, and no reason to give up on every module.
        if (!first || ts.isStringLiteralLike(first)) return undefined;
        argument(0);
        break;
      default:
        return undefined;
    }
    return flow.unknown;
  }

  /** Vue shows an array or a plain object as JSON, and calls the `toString` of anything else. */
  private show(values: Cell, node: ts.Node): void {
    const { graph, inspections } = this.walker.flow;
    const isArray = (value: Value): boolean => value.kind === 'object' && value.isArrayLike;
    inspections.add(
      graph.filter(values, ({ kind }) => kind === 'object'),
      'serialized',
      node,
    );
    inspections.add(
      graph.filter(values, (value) => !isArray(value)),
      'coerced',
      node,
    );
  }

  /** A loop goes over anything iterable, over the fields of another object, or up to a number. */
  private loop(sources: Cell, body: Cell, node: ts.CallExpression): void {
    const { flow } = this.walker;
    const { graph, heap } = flow;
    const keys = new Cell();
    const items = graph.flatMap(sources, (source) => {
      const isKeyed = source.kind === 'object' && /^(?:plain|instance|items|module)$/.test(source.flavor);
      graph.add(keys, source.kind === 'unknown' ? UNKNOWN : NUMBER);
      if (isNumber(source)) return flow.of(NUMBER);
      if (!isKeyed) return heap.iterate(flow.of(source), node);
      graph.add(keys, STRING);
      const fields = heap.readAny(flow.of(source), node);
      return source.flavor === 'instance' ? graph.union(fields, heap.iterate(flow.of(source), node)) : fields;
    });
    flow.calls.callBack(body, node, [items, keys, flow.of(NUMBER)]);
  }

  /** A prop that is not seen to arrive leaves under its name, by which the component that gets it may still be found. */
  private pass(tag: string, name: string, value: Cell, node: ts.Node): void {
    const { graph, heap, components, channels, escapes, namesakes } = this.walker.flow;
    const children = this.componentsNamed(tag);
    const handOver = (): void => {
      const props = heap.madeAt('plain', node);
      heap.define(props, name, value);
      escapes.escapeValue(props, node);
      graph.add(tag === 'slot' ? channels.slotProps(this.walker.document.path) : channels.props(tag), props);
      // What `v-model` sets in Vue 2.
      if (name === 'modelValue') graph.watch(value, (each) => namesakes.guess('value', each));
    };
    components.whenSettled(() => {
      if (children.values.length === 0) handOver();
      graph.watch(children, (each) => {
        const child = components.of(each);
        if (child?.props.has(name)) child.declare(name, value);
        else handOver();
      });
    });
  }

  private filter(name: string, node: ts.CallExpression): Cell {
    const { flow } = this.walker;
    const { graph, heap, components, calls } = flow;
    const args = node.arguments.slice(1).map((each) => evaluate(this.walker, each));
    const own = graph.flatMap(this.component!.registered.filters, (filters) =>
      filters.kind === 'object' ? heap.field(filters, name) : undefined,
    );
    const shared = getOrCreate(components.filters, name, () => new Cell());
    const filters = graph.filter(graph.union(own, shared), isProjectFunction);
    components.whenSettled(() => filters.values.length === 0 && graph.add(filters, UNKNOWN));
    return calls.callBack(filters, node, args);
  }
}
