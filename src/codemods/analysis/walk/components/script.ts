import { ts } from 'ts-morph';
import { descend, unwrap } from '../../../support/syntax';
import { camelCase } from '../../../workspace/components/template';
import { templateOf, type TemplateFile } from '../../../workspace/components/template-file';
import type { Cell } from '../../flow/cell';
import { UNKNOWN } from '../../flow/values';
import type { VueComponent } from '../../models/vue/component';
import { OptionReader } from '../../models/vue/options';
import { evaluate } from '../expressions';
import type { FreeNames, Walker } from '../walker';
import { walkTemplate } from './template';

/** These give back a component with the options that they are given. */
const DEFINES_COMPONENT = /^(?:defineComponent|defineNuxtComponent|Vue\.extend)$/;
/** Nuxt and `unplugin-auto-import` hand these to a script that does not import them. */
const AUTO_IMPORTED = /^(?:ref|shallowRef|reactive|computed|watch|unref|markRaw|toRaw|provide|inject)$/;
const RUNES = /^\$(?:state|derived)$/;

function exportOf({ flow }: Walker, library: string, name: ts.Identifier): Cell {
  return flow.heap.read(flow.natives.module(library), name.text, name);
}

/** The compiler macros and the default export of a .vue file. */
class VueScript implements FreeNames {
  private readonly reader: OptionReader;

  constructor(
    private readonly walker: Walker,
    private readonly checker: ts.TypeChecker,
    private readonly component: VueComponent,
  ) {
    this.reader = new OptionReader(walker.flow, component);
    this.reader.merge(component.options, walker.file);
  }

  read(name: ts.Identifier): Cell | undefined {
    return AUTO_IMPORTED.test(name.text) ? exportOf(this.walker, 'vue', name) : undefined;
  }

  call(node: ts.CallExpression, callee: string): Cell | undefined {
    const { walker, component, reader } = this;
    const { flow } = walker;
    const argument = (position: number): Cell =>
      position < node.arguments.length ? evaluate(walker, node.arguments[position]) : flow.undefined;
    switch (callee) {
      case 'defineProps':
        reader.props(argument(0), node);
        for (const type of node.typeArguments ?? []) this.declareTypedProps(type);
        return flow.of(component.instance);
      case 'withDefaults': {
        const props = argument(0);
        reader.defaults(argument(1), node);
        return props;
      }
      case 'defineOptions':
        flow.graph.flow(argument(0), component.options);
        return flow.undefined;
      case 'defineModel':
        return this.model(node, flow.graph.union(argument(0), argument(1)));
      default:
        return undefined;
    }
  }

  exportDefault(node: ts.Expression): Cell {
    const inner = unwrap(node);
    const isWrapped = ts.isCallExpression(inner) && DEFINES_COMPONENT.test(inner.expression.getText());
    const options = isWrapped && inner.arguments.length === 1 ? inner.arguments[0] : node;
    this.walker.flow.graph.flow(evaluate(this.walker, options), this.component.options);
    return this.walker.flow.of(this.component.definition);
  }

  private declareTypedProps(type: ts.TypeNode): void {
    const { flow } = this.walker;
    flow.annotated.push({ type, cell: flow.of(this.component.instance) });
    for (const prop of this.checker.getTypeFromTypeNode(type).getProperties()) {
      const signatures = this.checker.getTypeOfSymbol(prop).getNonNullableType().getCallSignatures();
      this.component.declareProp(prop.name, signatures.length > 0);
    }
  }

  /** A ref that reads a prop, and emits what it is given. */
  private model(node: ts.CallExpression, settings: Cell): Cell {
    const { components, escapes } = this.walker.flow;
    const [first] = node.arguments;
    const prop = this.component.declareProp(
      first && ts.isStringLiteralLike(first) ? camelCase(first.text) : 'modelValue',
    );
    const ref = components.ref(node, prop);
    escapes.escape(settings, node);
    escapes.escape(components.unwrapped(ref), node);
    return ref;
  }
}

/** `debounce(function () { this[field] = … })` runs with the instance, though nothing shows it. */
function lendInstance({ flow, file }: Walker, { instance }: VueComponent): void {
  descend(file, (node) => {
    const receiver = ts.isFunctionExpression(node) ? flow.calls.routines.get(node)?.receiver : undefined;
    if (receiver) flow.graph.watch(receiver, (value) => value === UNKNOWN && flow.graph.add(receiver, instance));
  });
}

function enterVue(walker: Walker, template: TemplateFile, checker: ts.TypeChecker): () => void {
  const { flow, modules, document, file } = walker;
  const component = flow.components.create(file, template.tagNames);
  flow.heap.define(modules.exportsOf(document), 'default', flow.of(component.definition));
  // The markup may then be elsewhere, as in a Blade view with `inline-template`.
  if (template.isMissing) component.expose(file);
  walker.freeNames = new VueScript(walker, checker, component);
  return () => {
    lendInstance(walker, component);
    walkTemplate(walker, template, component);
  };
}

function enterSvelte(walker: Walker, template: TemplateFile): () => void {
  const { graph, channels, unknown } = walker.flow;
  walker.freeNames = {
    read: (name) => (RUNES.test(name.text) ? exportOf(walker, 'svelte', name) : undefined),
    call: (_, callee) => (callee === '$props' ? graph.union(unknown, channels.props(walker.document.path)) : undefined),
  };
  return () => {
    // Svelte reads a store as `$name`, in the script too.
    for (const [name, variable] of walker.scope.variables)
      if (walker.document.text.includes(`$${name}`)) walker.expose(variable, variable.name);
    walkTemplate(walker, template);
  };
}

/** Prepares the walk through the scripts of a component. Gives the step that is to follow it; none for another file. */
export function enterComponent(walker: Walker, checker: ts.TypeChecker): (() => void) | undefined {
  const template = templateOf(walker.file);
  if (!template) return undefined;
  return template.framework === 'vue' ? enterVue(walker, template, checker) : enterSvelte(walker, template);
}
