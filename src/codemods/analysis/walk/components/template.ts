import { ts } from 'ts-morph';
import { isAssignment } from '../../../support/syntax';
import { spellingsOf, VUE_GLOBALS } from '../../../workspace/components/template';
import type { TemplateFile } from '../../../workspace/components/template-file';
import type { Cell } from '../../flow/cell';
import type { Variable } from '../../flow/variable';
import type { VueComponent } from '../../models/vue/component';
import { evaluate } from '../expressions';
import { Walker, type FreeNames } from '../walker';
import { Markup } from './markup';
import { noteUnreadCode } from './unread-code';

/** Whether the script has `name.value = …`, so that the variable holds a ref even if it comes from unseen code. */
function isWrittenAsRef({ reads }: Variable): boolean {
  return reads.some(
    ({ parent }) =>
      ts.isPropertyAccessExpression(parent) && parent.name.text === 'value' && isAssignment(parent.parent),
  );
}

function isConstant({ name, isImport }: Variable): boolean {
  return isImport || (ts.getCombinedNodeFlags(name.parent) & ts.NodeFlags.Const) !== 0;
}

/** Looks a name up as the framework does: among the variables of the script if it sees those, then on the instance. */
class TemplateNames implements FreeNames {
  private readonly markup: Markup;

  constructor(
    private readonly script: Walker,
    walker: Walker,
    private readonly template: TemplateFile,
    private readonly component: VueComponent | undefined,
  ) {
    this.markup = new Markup(walker, component, (tag) => this.componentsNamed(tag));
  }

  read(name: ts.Identifier): Cell | undefined {
    const { graph, heap, components, namesakes } = this.script.flow;
    const variable = this.variableNamed(name.text);
    if (variable) components.scriptVariables.set(name, variable);
    if (!this.component) return variable?.values ?? this.script.freeNames?.read(name);
    if (!variable) return VUE_GLOBALS.has(name.text) ? undefined : heap.read(this.component.selves, name.text, name);
    const values = components.unwrapped(variable.values);
    if (isWrittenAsRef(variable))
      graph.watch(variable.values, ({ kind }) => kind === 'unknown' && graph.flow(namesakes.field('value'), values));
    return values;
  }

  assign(target: ts.Identifier, value: Cell): boolean {
    const { graph, heap, components, escapes } = this.script.flow;
    const variable = this.variableNamed(target.text);
    if (!variable) {
      if (this.component) heap.write(this.component.selves, target.text, value, target.parent);
      return this.component !== undefined;
    }
    components.writeThrough(variable.values, value);
    graph.watch(variable.values, ({ kind }) => kind === 'unknown' && escapes.escape(value, target.parent));
    if (!isConstant(variable)) {
      variable.isAssignedElsewhere = true;
      graph.flow(value, variable.values);
    }
    return true;
  }

  call(node: ts.CallExpression, callee: string): Cell | undefined {
    return this.markup.evaluate(node, callee);
  }

  variableNamed(name: string): Variable | undefined {
    const variable = this.template.seesScript ? this.script.scope.find(name) : undefined;
    if (variable) variable.isReadElsewhere = true;
    return variable;
  }

  private componentsNamed(tag: string): Cell {
    const { graph, heap } = this.script.flow;
    const found = spellingsOf(tag).flatMap((name) => {
      const variable = this.variableNamed(name);
      if (variable || !this.component) return variable?.values ?? [];
      return graph.flatMap(this.component.registered.components, (each) =>
        each.kind === 'object' ? heap.field(each, name) : undefined,
      );
    });
    // The option has escaped, which adds an unknown value to each of its fields.
    return graph.filter(graph.union(...found), ({ kind }) => kind !== 'unknown');
  }
}

/** Walks the template of a component whose scripts `script` has just walked. */
export function walkTemplate(script: Walker, template: TemplateFile, component?: VueComponent): void {
  const { flow, modules, document } = script;
  const walker = new Walker(flow, modules, document, template.file);
  const names = new TemplateNames(script, walker, template, component);
  walker.freeNames = names;
  if (component) walker.frame = { self: component.selves };
  evaluate(walker, template.root);
  walker.order.connect();
  for (const name of template.tagNames) {
    const variable = names.variableNamed(name);
    if (variable) flow.escapes.escape(variable.values, variable.name);
  }
  for (const unread of template.unread) noteUnreadCode(script, unread, template.seesScript, component);
}
