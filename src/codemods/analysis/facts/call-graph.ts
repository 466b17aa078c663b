import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { descend } from '../../support/syntax';
import type { Flow } from '../flow/flow';

/** Which functions may run while some code does. A function that is written inside another counts as run by it. */
export class CallGraph {
  private readonly direct = new Map<ts.Node, ts.Node[]>();
  private readonly bySpan = new Map<ts.Node, Map<string, Set<ts.Node>>>();

  constructor(private readonly flow: Flow) {}

  /** The functions that the text of `owner` between two offsets may run, at any depth. */
  runBy(owner: ts.Node, start: number, end: number): ReadonlySet<ts.Node> {
    const spans = getOrCreate(this.bySpan, owner, () => new Map());
    return getOrCreate(spans, `${start} ${end}`, () => {
      const found = new Set(this.calledIn(owner, start, end));
      for (const each of found) {
        for (const next of getOrCreate(this.direct, each, () => this.calledIn(each, each.pos, each.end)))
          found.add(next);
      }
      return found;
    });
  }

  private calledIn(owner: ts.Node, start: number, end: number): ts.Node[] {
    const found = new Set<ts.Node>();
    descend(owner, (node) => {
      if (node.end <= start || node.pos >= end) return false;
      for (const callee of this.flow.calls.callees.get(node) ?? []) found.add(callee.node);
      if (node === owner || !ts.isFunctionLike(node) || node.pos < start) return true;
      found.add(node);
      return false;
    });
    return [...found];
  }
}
