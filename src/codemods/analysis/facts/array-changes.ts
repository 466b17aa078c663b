import { ts } from 'ts-morph';
import { contains, isResultDropped, ownerOf } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import { accessPathsOf, leadsTo, operandsOf, type AccessPath } from './access-paths';
import { isWithin, spanOf, type CallGraph, type Span } from './call-graph';

/** Finds what may change an array or a collection while some code runs. */
export class ArrayChanges {
  constructor(
    private readonly flow: Flow,
    private readonly callGraph: CallGraph,
  ) {}

  /** Whether the span, or a function of the project that it calls, may get to a node. */
  runsIn(node: ts.Node, span: Span): boolean {
    const body = ts.findAncestor(node.parent, (each) => ts.isFunctionLike(each) || ts.isPropertyDeclaration(each));
    return isWithin(node, span) || (body !== undefined && this.callGraph.during(span).functions.has(body));
  }

  /**
   * Whether the span calls unseen code that may get to a node in turn, as an emitter does to a listener. A function
   * that runs again changes another array than before if it makes that array itself, at `origin`.
   */
  runsThroughUnseenCode(node: ts.Node, span: Span, origin: ts.Node): boolean {
    const owner = ownerOf(node);
    return (
      !contains(owner, origin) &&
      this.callGraph.during(span).unseenCalls.size > 0 &&
      this.callGraph.isRunFromOutside(owner)
    );
  }

  /**
   * What may change an array that unseen code also holds, and that `input` gives: a change by the project to any array
   * that it cannot identify, or a call of unseen code that is made for its effect or is handed the way to this one.
   */
  ofUnseenArray(input: ts.Expression, span: Span): ts.Node | undefined {
    const { unseenCalls } = this.callGraph.during(span);
    const paths = accessPathsOf(this.flow, input);
    return (
      [...this.flow.heap.unknownMutations].find((mutation) => this.runsIn(mutation, span)) ??
      [...unseenCalls].find((call) => isResultDropped(call) || this.isHanded(call, paths)) ??
      (unseenCalls.size > 0 ? this.handsOnToUnseenCode(span, paths) : undefined)
    );
  }

  private isHanded(call: ts.Node, paths: readonly AccessPath[]): boolean {
    return operandsOf(call).some((operand) =>
      accessPathsOf(this.flow, operand).some((outer) => paths.some((inner) => leadsTo(outer, inner))),
    );
  }

  /** A call that gives the array to a function of the project, where it goes by another name and meets unseen code. */
  private handsOnToUnseenCode(span: Span, paths: readonly AccessPath[]): ts.Node | undefined {
    const { functions } = this.callGraph.during(span);
    for (const node of functions) {
      if (this.callGraph.during(spanOf(node)).unseenCalls.size === 0) continue;
      for (const caller of this.flow.calls.routines.get(node)?.callers ?? []) {
        const isOwnCallback = contains(caller, node);
        if (
          !isOwnCallback &&
          this.runsIn(caller, span) &&
          ts.isCallOrNewExpression(caller) &&
          this.isHanded(caller, paths)
        )
          return caller;
      }
    }
    return undefined;
  }
}
