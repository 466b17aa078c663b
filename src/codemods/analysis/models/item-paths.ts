import { ts } from 'ts-morph';
import { unwrap } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { UNKNOWN, isNullish, isText } from '../flow/values';
import type { ModelledCall } from './modelled-call';

/** The text of a string literal, or of a constant that is set to one in the same file. */
function constantText(flow: Flow, node: ts.Expression): string | undefined {
  const inner = unwrap(node);
  if (ts.isStringLiteralLike(inner)) return inner.text;
  const variable = flow.variables.get(inner);
  const declaration = variable?.assignments.length === 1 && !variable.isAssignedElsewhere && variable.name.parent;
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return value && ts.isStringLiteralLike(unwrap(value)) ? (unwrap(value) as ts.StringLiteralLike).text : undefined;
}

/** What a call reads inside the items, through the paths that it is given. */
export class ItemPaths {
  /** What the first argument finds, if that is a constant path without wildcards. */
  readonly found: Cell | undefined;

  constructor(private readonly call: ModelledCall) {
    const { flow, model } = call;
    const [first, second] = this.call.node.arguments;
    if (first && this.takesPath) this.found = this.read(first, 0);
    if (second && model.items === 'plucked') this.read(second, 1);
    if (first && this.takesPathIntoReceiver && !/^[^.]*$/.test(constantText(flow, first) ?? '.')) this.searchItems(0);
  }

  private get takesPath(): boolean {
    const { matches, items, callbacks } = this.call.model;
    const hasValueToo = this.call.node.arguments.length > 1;
    if (matches) return matches.form === 'value-or-condition' ? hasValueToo : matches.form !== 'value';
    if (items === 'joined') return callbacks.length > 0 && (hasValueToo || !this.call.isCollectJs);
    if (items === 'mapped' || items === 'flat-mapped' || items === 'defaulted') return false;
    return this.call.name.startsWith('where') || callbacks.some(({ at, keyAt }) => at === 0 && keyAt === 1);
  }

  /** As in `except('0.tags.1')`, whose first step is a key. */
  private get takesPathIntoReceiver(): boolean {
    return !this.call.isCollectJs && /^(except|pull)$/.test(this.call.name);
  }

  private read(argument: ts.Expression, position: number): Cell | undefined {
    const { graph, heap } = this.call.flow;
    const path = constantText(this.call.flow, argument);
    if (path === undefined || /[*{]/.test(path)) return this.searchItems(position);
    const steps = [this.call.receiver.items];
    for (const name of path.split('.')) {
      const values = steps.at(-1)!;
      steps.push(graph.union(heap.read(values, name, this.call.node), this.entriesOf(values)));
    }
    const found = steps.at(-1)!;
    if (!this.call.isCollectJs || steps.length === 2) return found;
    // collect.js gives the whole item where a path breaks off.
    const broken = graph.flatMap(graph.union(...steps.slice(1, -1)), (value) =>
      isNullish(value) ? this.call.receiver.items : undefined,
    );
    return graph.union(found, broken);
  }

  /** In this package, a step of a path reads an entry of a collection. */
  private entriesOf(values: Cell): Cell {
    return this.call.flow.graph.flatMap(values, (value) =>
      value.kind === 'collection' && !this.call.isCollectJs ? value.items : undefined,
    );
  }

  /** A path that is not known, or an array of paths, may reach anything inside the items. */
  private searchItems(position: number): undefined {
    const { graph, inspections } = this.call.flow;
    graph.watch(this.call.argument(position), (path) => {
      if (isText(path) || path === UNKNOWN || (path.kind === 'object' && path.isArrayLike))
        inspections.add(this.call.receiver.items, 'searched', this.call.node);
    });
  }
}
