import type { ts } from 'ts-morph';
import type { Value } from './values';

export type Watcher = (value: Value) => void;

const INDEXED_FROM = 8;

const NONE: never[] = [];

/**
 * A list with one more item. A large project has millions of short lists, in each of which `push` would reserve room
 * for 16 more, so those are copied instead.
 */
function extended<T>(list: T[], item: T): T[] {
  if (list.length < INDEXED_FROM) return list.toSpliced(list.length, 0, item);
  list.push(item);
  return list;
}

/** The values that a variable, field or expression may ever hold. */
export class Cell {
  values: Value[] = NONE;
  /** How many of `values` the watchers have been told of. */
  delivered = 0;
  objects = 0;
  constant = false;
  /** Whether all that it holds is known to escape. */
  escapes = false;
  watchers: (Watcher | Cell)[] = NONE;
  private index: Set<Value> | undefined;

  has(value: Value): boolean {
    return this.index ? this.index.has(value) : this.values.includes(value);
  }

  store(value: Value): void {
    this.values = extended(this.values, value);
    if (this.index) this.index.add(value);
    else if (this.values.length > INDEXED_FROM) this.index = new Set(this.values);
  }
}

export function constantCell(value: Value): Cell {
  const cell = new Cell();
  cell.store(value);
  cell.delivered = 1;
  cell.constant = true;
  return cell;
}

/** Past this many objects a cell takes `unknown` instead, which keeps a busy helper function from making the run cubic. */
const CELL_LIMIT = 48;

/** Carries values along the edges between cells until nothing changes. */
export class Graph {
  private pending: (Cell | (() => void))[] = [];
  private readonly constants = new Map<Value, Cell>();

  constructor(
    private readonly widened: Value,
    private readonly onOverflow: (value: Value) => void,
  ) {}

  /** A cell that holds one value, and must never be added to. */
  constant(value: Value): Cell {
    let cell = this.constants.get(value);
    if (!cell) {
      cell = constantCell(value);
      if (value.kind !== 'object' && value.kind !== 'collection') this.constants.set(value, cell);
    }
    return cell;
  }

  add(cell: Cell, value: Value): void {
    if (value.kind === 'collection' && value.creation.isAbandoned) return this.widen(cell, value);
    if (cell.has(value)) return;
    if (value.kind === 'object' && ++cell.objects > CELL_LIMIT) return this.widen(cell, value);
    if (cell.delivered === cell.values.length) this.pending.push(cell);
    cell.store(value);
  }

  /** Whatever `from` holds, `to` holds too. The call or assignment that passes it is of use only to a trace. */
  flow(from: Cell, to: Cell, _passedAt?: ts.Node): void {
    if (from !== to) this.subscribe(from, to);
  }

  watch(cell: Cell, watcher: Watcher): void {
    this.subscribe(cell, watcher);
  }

  union(...cells: Cell[]): Cell {
    const result = new Cell();
    for (const cell of cells) this.flow(cell, result);
    return result;
  }

  filter(cell: Cell, keep: (value: Value) => boolean): Cell {
    const result = new Cell();
    this.watch(cell, (value) => keep(value) && this.add(result, value));
    return result;
  }

  /** A cell of everything that `step` gives for each value of `cell`. */
  flatMap(cell: Cell, step: (value: Value) => Cell | undefined): Cell {
    const result = new Cell();
    this.watch(cell, (value) => {
      const next = step(value);
      if (next) this.flow(next, result);
    });
    return result;
  }

  /** Runs later, so that following a long chain of objects does not overflow the stack. */
  defer(task: () => void): void {
    this.pending.push(task);
  }

  solve(): void {
    while (this.pending.length > 0) {
      const batch = this.pending;
      this.pending = [];
      for (const next of batch) {
        if (next instanceof Cell) this.deliver(next);
        else next();
      }
    }
  }

  private widen(cell: Cell, value: Value): void {
    this.onOverflow(value);
    this.add(cell, this.widened);
  }

  private subscribe(cell: Cell, watcher: Watcher | Cell): void {
    if (!cell.constant) cell.watchers = extended(cell.watchers, watcher);
    for (let i = 0, known = cell.delivered; i < known; i++) this.notify(watcher, cell.values[i], cell);
  }

  private deliver(cell: Cell): void {
    while (cell.delivered < cell.values.length) {
      const value = cell.values[cell.delivered++];
      const { watchers } = cell;
      // A watcher that is added meanwhile is told on subscribing.
      for (let i = 0, known = watchers.length; i < known; i++) this.notify(watchers[i], value, cell);
    }
  }

  protected notify(watcher: Watcher | Cell, value: Value, _from: Cell): void {
    if (watcher instanceof Cell) this.add(watcher, value);
    else watcher(value);
  }
}
