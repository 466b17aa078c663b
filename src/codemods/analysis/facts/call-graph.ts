import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { descend } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import { staticName } from '../walk/walker';

/** A stretch of the text of one function or file. */
export interface Span {
  readonly owner: ts.Node;
  readonly start: number;
  readonly end: number;
}

export const spanOf = (owner: ts.Node): Span => ({ owner, start: owner.pos, end: owner.end });

export function isWithin(node: ts.Node, { owner, start, end }: Span): boolean {
  return node.pos >= start && node.pos < end && node.getSourceFile() === owner.getSourceFile();
}

/** What some code runs: functions or classes of the project, and calls of unseen code. */
export interface Activity {
  readonly functions: ReadonlySet<ts.Node>;
  readonly unseenCalls: ReadonlySet<ts.Node>;
}

/** Which functions may run while some code does. A function that is written inside another counts as run by it. */
export class CallGraph {
  private readonly direct = new Map<ts.Node, Activity>();
  private readonly bySpan = new Map<ts.Node, Map<string, Activity>>();
  private runFromOutside: ReadonlySet<ts.Node> | undefined;

  constructor(private readonly flow: Flow) {}

  /** All that a span may run, at any depth. */
  during(span: Span): Activity {
    const spans = getOrCreate(this.bySpan, span.owner, () => new Map());
    return getOrCreate(spans, `${span.start} ${span.end}`, () => this.spread(this.directlyIn(span)));
  }

  /** Whether unseen code may run a function, as it may an event listener and all which that calls. */
  isRunFromOutside(node: ts.Node): boolean {
    const handedOut = (): ts.Node[] =>
      [...this.flow.calls.routines.values()]
        .filter(({ handedOutAt, node }) => handedOutAt && handedOutAt !== node)
        .map(({ node }) => node);
    this.runFromOutside ??= this.spread({ functions: new Set(handedOut()), unseenCalls: new Set() }).functions;
    return this.runFromOutside.has(node);
  }

  /** The functions and classes of the project that one node may run, those that the language calls included. */
  calleesOf(node: ts.Node): ts.Node[] {
    const { callees, constructed, unseen, standardReads, methodsByName } = this.flow.calls;
    const found: ts.Node[] = [...(callees.get(node) ?? []), ...this.flow.implicitCalls.methodsAt(node)].map(
      (routine) => routine.node,
    );
    found.push(...this.accessorsRunBy(node));
    for (const type of constructed.get(node) ?? []) found.push(...type.members.filter(ts.isPropertyDeclaration));
    const outside = unseen.get(node) ?? standardReads.get(node);
    if (!outside) return found;
    for (const value of outside.args.flatMap(({ values }) => values))
      if (value.kind === 'object' && value.routine) found.push(value.routine.node);
    // The unknown receiver may be an object of the project that unseen code has handed back.
    const name =
      ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name.text;
    for (const method of (name && methodsByName.get(name)) || []) if (method.handedOutAt) found.push(method.node);
    return found;
  }

  /** The getters and setters that may run when a field of this name, or with none any field, is used. */
  accessorsNamed(name: string | undefined): ts.Node[] {
    const { accessors } = this.flow.implicitCalls;
    const groups = name === undefined ? [...accessors.values()] : [accessors.get(name), accessors.get(undefined)];
    return groups.flatMap((routines) => routines?.map(({ node }) => node) ?? []);
  }

  private accessorsRunBy(node: ts.Node): ts.Node[] {
    const { implicitCalls, natives } = this.flow;
    if (implicitCalls.accessors.size === 0) return [];
    if (ts.isPropertyAccessExpression(node)) return this.accessorsNamed(node.name.text);
    if (ts.isElementAccessExpression(node))
      return this.accessorsNamed(
        ts.isLiteralExpression(node.argumentExpression) ? node.argumentExpression.text : undefined,
      );
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      return this.accessorsNamed(node.dotDotDotToken ? undefined : staticName(node.propertyName ?? node.name));
    const readsAllFields =
      ts.isSpreadAssignment(node) ||
      [...(natives.called.get(node) ?? [])].some((name) => /^(Object|JSON)\./.test(name));
    return readsAllFields ? this.accessorsNamed(undefined) : [];
  }

  private spread(first: Activity): Activity {
    const functions = new Set(first.functions);
    const unseenCalls = new Set(first.unseenCalls);
    for (const each of functions) {
      const next = getOrCreate(this.direct, each, () => this.directlyIn(spanOf(each)));
      for (const callee of next.functions) functions.add(callee);
      for (const call of next.unseenCalls) unseenCalls.add(call);
    }
    return { functions, unseenCalls };
  }

  private directlyIn({ owner, start, end }: Span): Activity {
    const functions = new Set<ts.Node>();
    const unseenCalls = new Set<ts.Node>();
    descend(owner, (node) => {
      if (node.end <= start || node.pos >= end) return false;
      // A call that ends after the span is made after it, as the last one in `log(collect(rows).count())` is.
      if (node.end <= end) {
        for (const callee of this.calleesOf(node)) functions.add(callee);
        if (this.flow.calls.unseen.has(node)) unseenCalls.add(node);
      }
      if (node === owner || !ts.isFunctionLike(node) || node.pos < start) return true;
      functions.add(node);
      return false;
    });
    return { functions, unseenCalls };
  }
}
