// Which writes of one routine are the latest at a point of it. A loop is taken to run at most once.
import { isLoop, leavesFunction, mayPrecede, statementsIn } from '../syntax/control-flow';
import { returnStatementsOf } from '../syntax/functions';
import { ancestorsOf, contains, isFunction, type Node, type Source } from '../syntax/nodes';
import type { Write } from './holders';

export interface Latest<W> {
  readonly writes: readonly W[];
  /** Whether every path has a write, so that an earlier value cannot last. */
  readonly coversAllPaths: boolean;
}

const NO_WRITE: Latest<never> = { writes: [], coversAllPaths: false };
const NO_PATH: Latest<never> = { writes: [], coversAllPaths: true };

function eitherOf<W>(paths: readonly Latest<W>[]): Latest<W> {
  return {
    writes: [...new Set(paths.flatMap(({ writes }) => writes))],
    coversAllPaths: paths.every(({ coversAllPaths }) => coversAllPaths),
  };
}

/** Joins steps that run one after another. They are given last first. */
function inTurn<W>(steps: Iterable<Latest<W>>): Latest<W> {
  const writes: W[] = [];
  for (const step of steps) {
    writes.push(...step.writes);
    if (step.coversAllPaths) return { writes, coversAllPaths: true };
  }
  return { writes, coversAllPaths: false };
}

export class WriteOrder<W extends Write> {
  constructor(
    private readonly source: Source,
    private readonly writes: readonly W[],
  ) {}

  /** The latest writes when a node is about to run. */
  before(node: Node): Latest<W> {
    return inTurn(this.stepsBefore(node));
  }

  /** The latest writes when the routine ends. */
  atEndOf(routine: Node): Latest<W> {
    const returns = returnStatementsOf(this.source, routine);
    return eitherOf([
      this.after(isFunction(routine) ? routine.body : routine),
      ...returns.map((each) => inTurn([this.afterExpression(each), this.before(each)])),
    ]);
  }

  private *stepsBefore(node: Node): Generator<Latest<W>> {
    let child = node;
    for (const parent of ancestorsOf(node)) {
      if (isFunction(parent)) return;
      const statements = statementsIn(parent);
      if (statements.includes(child)) yield* this.stepsOf(statements.slice(0, statements.indexOf(child)));
      else yield this.afterExpression(parent, child);
      child = parent;
    }
  }

  private *stepsOf(statements: readonly Node[]): Generator<Latest<W>> {
    // What is written under a condition does not outlast a later write under the same one.
    const covered = new Set<string>();
    for (const statement of statements.toReversed()) {
      if (statement.type !== 'IfStatement' || statement.alternate) {
        yield this.after(statement);
        continue;
      }
      const condition = this.source.getText(statement.test);
      if (!covered.has(condition)) yield this.after(statement);
      if (this.after(statement.consequent).coversAllPaths) covered.add(condition);
    }
  }

  private after(node: Node | null): Latest<W> {
    if (!node) return NO_WRITE;
    if (leavesFunction(node) || leavesFunction(statementsIn(node).at(-1))) return NO_PATH;
    if (!this.writes.some(({ at }) => contains(node, at))) return NO_WRITE;
    if (statementsIn(node).length > 0) return inTurn(this.stepsOf(statementsIn(node)));
    switch (node.type) {
      case 'IfStatement':
        return inTurn([eitherOf([this.after(node.consequent), this.after(node.alternate)]), this.after(node.test)]);
      case 'TryStatement': {
        const caught = node.handler ? this.after(node.handler.body) : NO_PATH;
        return inTurn([this.after(node.finalizer), eitherOf([this.after(node.block), caught])]);
      }
      case 'SwitchStatement': {
        const cases = node.cases.filter(({ consequent }) => consequent.length > 0).map((each) => this.after(each));
        return eitherOf(node.cases.some(({ test }) => !test) ? cases : [...cases, NO_WRITE]);
      }
      default:
        return isLoop(node) && 'body' in node
          ? eitherOf([this.after(node.body as Node), NO_WRITE])
          : this.afterExpression(node);
    }
  }

  /** The latest writes inside a node that holds no statements of interest, or in its part that runs before `until`. */
  private afterExpression(node: Node, until?: Node): Latest<W> {
    const inside = this.writes
      .filter(({ at }) => contains(node, at) && (!until || mayPrecede(at, until)))
      .sort((a, b) => b.at.range[1] - a.at.range[1]);
    return inTurn(inside.map((write) => ({ writes: [write], coversAllPaths: alwaysRunsIn(node, write.at) })));
  }
}

function alwaysRunsIn(outer: Node, write: Node): boolean {
  if (write.type === 'AssignmentExpression' && write.operator !== '=') return false;
  const between = [...ancestorsOf(write)].filter((node) => node !== outer && contains(outer, node));
  return !between.some(({ type }) => /^(Conditional|Logical)Expression$|^BlockStatement$/.test(type));
}
