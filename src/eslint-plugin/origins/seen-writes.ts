import { nameOfFunction, routineOf } from '../syntax/functions';
import { ancestorsOf, isFunction, isInvocation, type Node, type Source } from '../syntax/nodes';
import { readsOf, variableOf } from '../syntax/variables';
import { writeTo, type Holder, type Write } from './holders';
import { WriteOrder, type Latest } from './write-order';

/** Where the value that a read finds may have been written. */
export interface Seen<W> {
  readonly writes: readonly W[];
  /** Whether the holder may still have its first value. */
  readonly isInitial: boolean;
  /** Whether writes in other routines count, which may have run in any order. */
  readonly isShared: boolean;
}

/** Whether a function is handed to a call, or named, before a point of the routine around it. */
function mayHaveRun(source: Source, closure: Node, point: Node): boolean {
  if (!isFunction(closure)) return false;
  if (isInvocation(closure.parent)) return closure.range[1] <= point.range[0];
  const name = nameOfFunction(closure);
  const variable = name && variableOf(source, name);
  const uses = variable ? readsOf(variable).filter((read) => read !== name) : [];
  return uses.some((use) => routineOf(use) === routineOf(point) && use.range[0] < point.range[0]);
}

/**
 * The writes that a mention of a holder may see. The name in a declaration and the target of an assignment are no
 * reads, and stand for whatever it may hold between calls.
 */
export function writesSeenBy<W extends Write>(
  source: Source,
  mention: Node,
  holder: Holder,
  all: readonly W[],
): Seen<W> {
  if (all.length === 0) return { writes: [], isInitial: true, isShared: false };
  const { home, mentions, start } = holder;
  const isRead = !writeTo(mention) && !(start.kind === 'declared' && start.name === mention);
  const here = routineOf(mention);
  const writesIn = (routine: Node): W[] => all.filter(({ at }) => routineOf(at) === routine);
  const orderIn = (routine: Node): WriteOrder<W> => new WriteOrder(source, writesIn(routine));
  const leftBy = (routine: Node): readonly W[] => orderIn(routine).atEndOf(routine).writes;
  const others = [...new Set(all.map(({ at }) => routineOf(at)))].filter((routine) => routine !== home);

  const own: Latest<W> = isRead ? orderIn(here).before(mention) : { writes: [], coversAllPaths: false };
  if (own.coversAllPaths) return { writes: own.writes, isInitial: false, isShared: false };
  if (isRead && here === home) {
    const closures = others.filter((closure) => mayHaveRun(source, closure, mention));
    return { writes: [...own.writes, ...closures.flatMap(leftBy)], isInitial: true, isShared: closures.length > 0 };
  }

  // A read that goes into a write does not see the other writes of that sort, or the search would go round in circles.
  const feedsWrite = (read: Node): boolean =>
    !writeTo(read) && writesIn(routineOf(read)).some(({ at }) => at.range[1] >= read.range[1]);
  const isFeeding = isRead && feedsWrite(mention);
  const updaters = new Set(isFeeding ? mentions.filter(feedsWrite).map(routineOf) : []);
  const runBy = isFeeding ? [...ancestorsOf(mention)].find((node) => routineOf(node) === home)?.parent : undefined;
  const setUp = home && (runBy && isInvocation(runBy) ? orderIn(home).before(runBy) : orderIn(home).atEndOf(home));
  const elsewhere = others.filter((routine) => !updaters.has(routine)).flatMap(leftBy);
  return {
    writes: [...new Set([...own.writes, ...(setUp?.writes ?? []), ...elsewhere])],
    isInitial: !setUp?.coversAllPaths,
    isShared: true,
  };
}
