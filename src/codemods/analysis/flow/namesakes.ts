import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { chainedCall, methodNameOf } from '../../support/syntax';
import { isMemberOfCollection } from '../models/method-models';
import { isMethodOfArrayOrString } from '../models/standard-methods';
import type { Cell } from './cell';
import type { Flow } from './flow';
import type { Value } from './values';

/**
 * Libraries mostly hand an object back untouched, as a store or a component's props do. So a collection that leaves
 * in a named field is followed to every read of that name on an unknown object. That is a guess, and it is made only
 * once all that is certain has been found, so that a use which rests on it can be told from the others.
 */
export class Namesakes {
  /** Whether whatever is found from here on rests on a guess. */
  isGuessing = false;
  private readonly fields = new Map<string, Cell>();
  private readonly readNames = new Set<string>();
  private readonly awaitingRead = new Map<string, (() => void)[]>();
  private readonly waiting: [name: string, value: Value][] = [];

  constructor(private readonly flow: Flow) {}

  /** What a read of this name on an unknown object gives. */
  field(name: string): Cell {
    return getOrCreate(this.fields, name, () => this.flow.graph.union(this.flow.unknown));
  }

  /** The same for a read that the code makes. */
  read(name: string): Cell {
    for (const task of this.awaitingRead.get(name)?.splice(0) ?? []) this.flow.graph.defer(task);
    this.readNames.add(name);
    return this.field(name);
  }

  /** Runs a task if the code ever reads this name on an unknown object. */
  whenRead(name: string, task: () => void): void {
    if (this.readNames.has(name)) task();
    else getOrCreate(this.awaitingRead, name, () => []).push(task);
  }

  /** Lets those reads find a collection, or a function that gives one, as a guess. */
  guess(name: string, value: Value): void {
    this.whenRelevant(value, () => {
      if (this.isGuessing) this.flow.graph.add(this.field(name), value);
      else this.waiting.push([name, value]);
    });
  }

  /** The same where no difference is noted for the user to judge, so that every such read must count in full. */
  follow(name: string, value: Value): void {
    this.whenRelevant(value, () => this.flow.graph.add(this.field(name), value));
  }

  /** Whether a call that is reached by a guess makes sense on no collection, so that the guess is wrong. */
  rulesOut(call: ts.CallExpression, name: string): boolean {
    const { patched } = this.flow.natives;
    if (!this.isGuessing || patched.has(name) || patched.has('*')) return false;
    const [first] = call.arguments;
    const isGivenText = first !== undefined && (ts.isStringLiteralLike(first) || ts.isRegularExpressionLiteral(first));
    return !isMemberOfCollection(name) || (name === 'split' && isGivenText);
  }

  startGuessing(): void {
    this.isGuessing = true;
    for (const [name, value] of this.waiting.splice(0)) this.flow.graph.add(this.field(name), value);
  }

  private whenRelevant(value: Value, follow: () => void): void {
    const { graph, heap } = this.flow;
    if (value.kind === 'collection') follow();
    if (value.kind !== 'object' || !value.routine) return;
    graph.watch(heap.awaited(value.routine.returned), (result) => result.kind === 'collection' && follow());
  }
}

/** Whether a call, or the rest of its chain, makes sense on a collection but on no array or string. */
export function showsCollection(call: ts.CallExpression): boolean {
  for (let link: ts.CallExpression | undefined = call; link; link = chainedCall(link)) {
    const name = methodNameOf(link) ?? '';
    const lacksCallback = name === 'filter' && link.arguments.length === 0;
    if (lacksCallback || (isMemberOfCollection(name) && !isMethodOfArrayOrString(name))) return true;
  }
  return false;
}
