import { ts } from 'ts-morph';
import type { Flow } from '../flow/flow';
import type { Implied, Waypoint } from '../flow/traced-graph';
import { UNKNOWN, type Value } from '../flow/values';
import type { Evidence } from './evidence';
import type { Kind } from './kinds';
import type { Shape } from './shape';

/** Where something that a decision rests on comes from. */
export interface Origin {
  /** The kind of value; `action` for something that the code does, and `declared` for a value that a type allows. */
  readonly what: Kind | 'action' | 'declared';
  readonly node: ts.Node;
  readonly how?: Implied | 'uncalled' | 'unseen-call' | 'import' | 'global' | 'unset';
  /** For `declared`. */
  readonly type?: string;
  /** The places between the origin and the use, in the order that the value takes. */
  readonly through: readonly ts.Node[];
}

function isPartOf(inner: ts.Node, outer: ts.Node | undefined): boolean {
  return (
    ts.findAncestor(inner, (each) => each === outer || (ts.isFunctionLike(each) && each !== inner && 'quit')) !==
    undefined
  );
}

/** Finds the places behind a piece of evidence, in a flow that is traced. */
export class Origins {
  constructor(
    private readonly flow: Flow,
    private readonly checker: ts.TypeChecker,
  ) {}

  ofEvidence({ place, values }: Evidence): Origin[] {
    return [
      ...(place ? [{ what: 'action' as const, node: place, through: [] }] : []),
      ...(values ? this.of(values) : []),
    ];
  }

  /** The first origin of each kind of value, and one that the code shows before any other. */
  of(shape: Shape): Origin[] {
    const byKind = new Map<Origin['what'], Origin>();
    for (const value of new Set([...shape.shown.values, ...shape.values])) {
      const origin = (value === UNKNOWN && this.ofType(shape)) || this.ofValue(shape, value);
      if (origin && !byKind.has(origin.what)) byKind.set(origin.what, origin);
    }
    // Callers that cannot be seen may pass anything, so that they may pass nothing is no news.
    const entry = byKind.get('unknown')?.node;
    return [...byKind.values()].filter(({ what, node }) => what !== 'undefined' || node !== entry);
  }

  private ofType(shape: Shape): Origin | undefined {
    const node = shape.sources?.declarations[0];
    if (!node || !shape.types?.length || shape.isSometimes('unknown')) return undefined;
    const type = [...new Set(shape.types.map((each) => this.checker.typeToString(each)))].join(' | ');
    return { what: 'declared', node, type, through: [] };
  }

  private ofValue(shape: Shape, value: Value): Origin | undefined {
    const [what] = value === UNKNOWN ? ['unknown' as const] : shape.kindsOf(value);
    if (!what) return undefined;
    const trail = this.trailOf(shape, value);
    const isMade = value.kind === 'object' || value.kind === 'collection';
    const start = isMade ? { node: value.node } : trail.at(-1);
    if (!start) return undefined;
    const steps = [...new Set(trail.map(({ node }) => node).reverse())];
    // `a.b.c` says all that `a.b` does, and the code around the origin is shown with it.
    const through = steps.filter((node, index) => !isPartOf(start.node, node) && !isPartOf(node, steps[index + 1]));
    return { what, node: start.node, how: isMade ? undefined : this.explain(start, what), through };
  }

  /** An unknown value is followed no further than the call of unseen code that gives it. */
  private trailOf({ sources }: Shape, value: Value): Waypoint[] {
    for (const cell of sources?.cells ?? []) {
      const trail = cell.has(value) ? this.flow.traced!.trail(cell, value) : [];
      const entry = trail.findIndex(({ node, isPassing }) => !isPassing && this.isUnseenResult(node, value));
      if (trail.length > 0) return entry < 0 ? trail : trail.slice(0, entry + 1);
    }
    return [];
  }

  /** A method of an unknown receiver, as in `props.rows.map(…)`, is not where the unknown value enters. */
  private isUnseenResult(node: ts.Node, value: Value): boolean {
    const { calls, invocations } = this.flow;
    return value === UNKNOWN && calls.unseen.get(node)?.direct === true && !invocations.has(node);
  }

  private explain({ node, implied }: Waypoint, what: Kind): Origin['how'] {
    const { calls, variables } = this.flow;
    const routine = calls.routines.get(node);
    if (implied === 'outside-call' || implied === 'missing-argument')
      return routine?.handedOutAt === node ? 'uncalled' : calls.unseen.has(node) ? 'outside-call' : implied;
    if (implied) return implied;
    const variable = variables.get(node);
    if (what === 'undefined') return variable ? 'unset' : undefined;
    if (what !== 'unknown') return undefined;
    if (ts.isCallExpression(node) && /^(require|import)$/.test(node.expression.getText())) return 'import';
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return 'unseen-call';
    if (ts.findAncestor(node, ts.isImportDeclaration)) return 'import';
    return ts.isIdentifier(node) && !variable ? 'global' : undefined;
  }
}
