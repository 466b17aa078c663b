import { ts } from 'ts-morph';
import { getOrCreate } from '../../../support/maps';
import { camelCase } from '../../../workspace/components/template';
import { stemOf } from '../../../workspace/files/language';
import { Cell } from '../../flow/cell';
import type { Flow } from '../../flow/flow';

const EMITS = /(?:^|\.)\$?emit$/;

/** The same for the tags `row-list` and `RowList`, and for the files `RowList.vue` and `row-list/index.vue`. */
function keyOf(tagOrPath: string): string {
  const name = stemOf(tagOrPath).replace(/\/index$/, '');
  return name
    .slice(name.lastIndexOf('/') + 1)
    .replace(/[-_]/g, '')
    .toLowerCase();
}

/**
 * What passes between a component and the tags that are named like its file. That name proves nothing, so all of it
 * escapes too. It is followed so that its uses are rewritten, should the user accept that.
 */
export class Channels {
  private readonly cells = new Map<string, Cell>();

  constructor(private readonly flow: Flow) {}

  /** Objects with the props that a component is given. */
  props(tagOrPath: string): Cell {
    return this.cell(tagOrPath, 'props');
  }

  /** What a prop may hold, whoever gives it. */
  prop(path: string, name: string): Cell {
    const { graph, heap, namesakes } = this.flow;
    const given = graph.flatMap(this.props(path), (props) =>
      props.kind === 'object' ? heap.field(props, name) : undefined,
    );
    return graph.union(namesakes.field(name), given);
  }

  /** Objects with the props that a component gives to its slots. */
  slotProps(tagOrPath: string): Cell {
    return this.cell(tagOrPath, 'slots');
  }

  /** What a tag's listener may be called with. */
  payload(tag: string, event: string): Cell {
    return this.flow.graph.union(this.flow.namesakes.field(`@${event}`), this.cell(tag, `@${event}`));
  }

  /** What `provide` is given under a key, which is told by its text. */
  provided(key: ts.Node): Cell {
    return this.cell('', `provide ${ts.isStringLiteralLike(key) ? key.text : key.getText()}`);
  }

  /** Follows the arguments of each `$emit('name', …)`, which are known once all calls are. */
  followEvents(): void {
    const { graph, calls, namesakes } = this.flow;
    if (this.cells.size === 0) return;
    for (const [node, invocation] of calls.unseen) {
      const [name] = ts.isCallExpression(node) && EMITS.test(node.expression.getText()) ? node.arguments : [];
      if (!name || !ts.isStringLiteralLike(name)) continue;
      const [event, payload] = [`@${camelCase(name.text)}`, calls.argumentsFrom(invocation, 1)];
      graph.flow(payload, this.cell(node.getSourceFile().fileName, event));
      graph.watch(payload, (value) => namesakes.guess(event, value));
    }
  }

  private cell(tagOrPath: string, name: string): Cell {
    return getOrCreate(this.cells, `${keyOf(tagOrPath)} ${name}`, () => new Cell());
  }
}
