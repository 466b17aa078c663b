import { mayName, type UnreadCode } from '../../../workspace/components/template';
import type { Cell } from '../../flow/cell';
import type { Value } from '../../flow/values';
import type { VueComponent } from '../../models/vue/component';
import type { Walker } from '../walker';

/** Gives up on all that code such as a Pug template may name, and marks each collection that it can reach from there. */
export function noteUnreadCode(
  script: Walker,
  unread: UnreadCode,
  seesScript: boolean,
  component?: VueComponent,
): void {
  const { flow, document, file } = script;
  const { graph, heap } = flow;
  const reached = new Set<Value>();
  const reachField = (name: string, field: Cell): void => void (mayName(unread, name) && reach(field));
  const reach = (values: Cell | undefined): void =>
    values &&
    graph.defer(() =>
      graph.watch(values, (value) => {
        if (reached.has(value)) return;
        reached.add(value);
        if (value.kind === 'collection')
          value.uses.push({ kind: 'template', node: value.node, reason: unread.reason, document });
        if (value.kind !== 'object') return;
        [value.element, value.routine?.returned, value.parents, flow.components.contentOf(value)].forEach(reach);
        heap.watchFields(value, reachField);
      }),
    );
  for (const [name, variable] of seesScript ? script.scope.variables : []) {
    if (!mayName(unread, name)) continue;
    script.expose(variable, variable.name);
    reach(variable.values);
  }
  component?.expose(file);
  reach(component?.selves);
}
