import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { constantCell, Graph, type Cell, type Watcher } from './cell';
import { UNKNOWN, type Value } from './values';

/** How a value comes about at a node that does not spell it out, as `f()` gives a parameter its undefined. */
export type Implied = 'missing-argument' | 'missing-field' | 'missing-return' | 'outside-call' | 'outside-change';

/** One place on a value's way. */
export interface Waypoint {
  readonly node: ts.Node;
  readonly implied?: Implied;
  /** Whether the node passes the value on, as a call does its argument, and does not give it. */
  readonly isPassing?: boolean;
}

interface Delivery {
  readonly cell: Cell;
  readonly value: Value;
}

interface Edge {
  readonly passedAt?: ts.Node;
  /** The unknown value that led to the edge, as an unknown `row` leads to the unknown `row.id`. */
  readonly cause?: Delivery;
}

/** A graph that also remembers how each value first reached each cell. It solves in the same order as any other. */
export class TracedGraph extends Graph {
  private readonly waypoints = new Map<Cell, Waypoint>();
  /** For each cell, in the order of its values, what was being delivered when the value arrived. */
  private readonly arrivals = new Map<Cell, (Delivery | undefined)[]>();
  private readonly edges = new Map<Cell, Map<Cell, Edge>>();
  private current: Delivery | undefined;

  /** Ties a cell to its place. All the `null`s of a project share one cell, so each place gets a copy of that. */
  locate(cell: Cell, waypoint: Waypoint): Cell {
    const [value] = cell.values;
    const isShared = cell.constant && (value.kind === 'primitive' || value === UNKNOWN);
    if (this.waypoints.has(cell)) return cell;
    const own = isShared ? constantCell(value) : cell;
    this.waypoints.set(own, waypoint);
    return own;
  }

  /** The places that a value has come through to a cell, the nearest first. */
  trail(cell: Cell, value: Value): Waypoint[] {
    const trail: Waypoint[] = [];
    let detour: Delivery | undefined;
    for (let at: Cell | undefined = cell; at;) {
      const waypoint = this.waypoints.get(at);
      if (waypoint) {
        trail.push(waypoint);
        detour = undefined;
      }
      const arrival: Delivery | undefined = this.arrivals.get(at)?.[at.values.indexOf(value)];
      if (arrival?.value === value) {
        const edge: Edge | undefined = this.edges.get(at)?.get(arrival.cell);
        if (edge?.passedAt) trail.push({ node: edge.passedAt, isPassing: true });
        // The cells further on may be shared by all reads of a name, so the nearest cause is the one that counts.
        if (value === UNKNOWN) detour ??= edge?.cause;
        at = arrival.cell;
      } else [at, detour] = [detour?.cell, undefined];
    }
    return trail;
  }

  override add(cell: Cell, value: Value): void {
    const position = cell.values.length;
    super.add(cell, value);
    if (cell.values[position] === value) getOrCreate(this.arrivals, cell, () => [])[position] = this.current;
  }

  override flow(from: Cell, to: Cell, passedAt?: ts.Node): void {
    const cause = this.current?.value === UNKNOWN && from.has(UNKNOWN) ? this.current : undefined;
    // Only an edge that is older than the arrival may explain it, or a trail could run in a circle.
    const edge = { passedAt, cause: to.has(UNKNOWN) ? undefined : cause };
    if (edge.passedAt || edge.cause)
      getOrCreate(
        getOrCreate(this.edges, to, () => new Map()),
        from,
        () => edge,
      );
    super.flow(from, to);
  }

  protected override notify(watcher: Watcher | Cell, value: Value, cell: Cell): void {
    const outer = this.current;
    this.current = { cell, value };
    super.notify(watcher, value, cell);
    this.current = outer;
  }
}
