import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { chainedCall, isAccess, methodNameOf, receiverOf, unwrap, wrapped } from '../../support/syntax';
import { areAlike } from '../facts/access-paths';
import { sourcesOf } from '../facts/assigned-values';
import { isMemberOfCollection, methodModelOf } from '../models/method-models';
import { isMethodOfArrayOrString } from '../models/standard-methods';
import type { Cell } from './cell';
import type { Flow } from './flow';
import { findHandedBack } from './handed-back';
import type { Value } from './values';

/**
 * Libraries mostly hand an object back untouched, as a store or a component's props do. So a collection that leaves
 * in a named field is followed to every read of that name on an unknown object. That is a guess, and it is made only
 * once all that is certain has been found, so that a use which rests on it can be told from the others.
 */
export class Namesakes {
  /** Set once all that is certain has been found. Whatever is found later rests on a guess. */
  isGuessing = false;
  /** For each `.items` that a collection reaches: whether only a guess says so. */
  private readonly itemsInDoubt = new Map<ts.Node, boolean>();
  /** The calls that a guess has led to, and that only a collection has. */
  private readonly confirmed = new Set<ts.Node>();
  private readonly fields = new Map<string, Cell>();
  private readonly readNames = new Set<string>();
  private readonly awaitingRead = new Map<string, (() => void)[]>();
  private readonly handedBack = new Map<ts.PropertyAccessExpression, Cell>();
  private readonly waiting: [name: string, value: Value][] = [];

  constructor(private readonly flow: Flow) {}

  /** What a read of this name on an unknown object gives. */
  field(name: string): Cell {
    return getOrCreate(this.fields, name, () => this.flow.graph.union(this.flow.unknown));
  }

  /** As `field`, for a read in the code such as `reply.rows`. It also starts the tasks that wait for that name. */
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

  /**
   * Guesses that `reply.rows` gives the collection, or the function that returns one, which left in `send({ rows })`.
   */
  guess(name: string, value: Value): void {
    this.whenRelevant(value, () => {
      if (this.isGuessing) this.flow.graph.add(this.field(name), value);
      else this.waiting.push([name, value]);
    });
  }

  /**
   * As `guess`, but taken as certain. It is for a private field such as `#rows`: the user is asked nothing about that,
   * so every `other.#rows` must count as a use.
   */
  follow(name: string, value: Value): void {
    this.whenRelevant(value, () => this.flow.graph.add(this.field(name), value));
  }

  /** The collections that unseen code was given, and is guessed to hand back to a read. */
  handedBackTo(read: ts.PropertyAccessExpression): Cell {
    return getOrCreate(this.handedBack, read, () => this.flow.graph.union());
  }

  /** Whether a call shows a guess to be wrong, as `reply.rows.trim()` does: no collection has that method. */
  rulesOut(call: ts.CallExpression, name: string): boolean {
    const { patched } = this.flow.natives;
    if (!this.isGuessing || patched.has(name) || patched.has('*')) return false;
    const next = chainedCall(call);
    const nextName = next && methodModelOf('collect.js', name)?.returns === 'collection' && methodNameOf(next);
    const isMissing = (member: string): boolean =>
      !isMemberOfCollection(member) && !patched.has(member) && !(member in Object.prototype);
    return !isMemberOfCollection(name) || hasForeignArguments(call, name) || (!!nextName && isMissing(nextName));
  }

  /** Whether a call that a collection reaches may well be meant for an array or a string. */
  doubts(call: ts.CallExpression, name: string): boolean {
    if (!this.isGuessing || !isMemberOfCollection(name)) return false;
    if (showsCollection(call) || this.isConfirmed(call.expression)) this.confirmed.add(call);
    // `map` and `filter` mean the same on an array, so they can count even where the receiver may well be one.
    return !this.confirmed.has(call) && !/^(map|filter)$/.test(name);
  }

  noteItemsRead(node: ts.Node): void {
    getOrCreate(this.itemsInDoubt, node, () => this.isGuessing && !this.isConfirmed(node));
  }

  /** Whether only a guess leads a collection to an `.items`. A `page.rows.count()` beside `page.rows.items` confirms it. */
  doubtsItems(node: ts.Node): boolean {
    if (!this.itemsInDoubt.get(node)) return false;
    const isOnSameObject = (call: ts.Node): boolean =>
      isAccess(node) && areAlike(this.flow, receiverOf(call as ts.CallExpression), node.expression);
    return ![...this.confirmed].some(isOnSameObject);
  }

  /**
   * Whether a member's object comes from a confirmed call, as its result or as the argument of its callback: the
   * `items` of `reply.rows.pluck('id').items`.
   */
  private isConfirmed(member: ts.Node): boolean {
    const isFromConfirmed = (node: ts.Node): boolean => this.confirmed.has(node);
    const object = isAccess(member) ? unwrap(member.expression) : member;
    if (!ts.isIdentifier(object)) return isFromConfirmed(object);
    const declaration = this.flow.variables.get(object)?.name.parent;
    if (declaration && ts.isParameter(declaration)) return isFromConfirmed(wrapped(declaration.parent).parent);
    return sourcesOf(this.flow, object)?.map(unwrap).every(isFromConfirmed) ?? false;
  }

  startGuessing(): void {
    this.isGuessing = true;
    for (const [node, cell] of this.handedBack) findHandedBack(this.flow, node.expression, cell);
    for (const [name, value] of this.waiting.splice(0)) this.flow.graph.add(this.field(name), value);
  }

  private whenRelevant(value: Value, follow: () => void): void {
    const { graph, heap } = this.flow;
    if (value.kind === 'collection') follow();
    if (value.kind !== 'object' || !value.routine) return;
    graph.watch(heap.awaited(value.routine.returned), (result) => result.kind === 'collection' && follow());
  }
}

const TAKES_NOTHING = /^(all|collapse|count|flip|isEmpty|isNotEmpty|keys|reverse|toArray|values)$/;

/** Whether a call is written for another method of that name, as `schema.keys({ id })` and `text.replace('a', 'b')` are. */
export function hasForeignArguments({ arguments: args }: ts.CallExpression, name: string): boolean {
  if (args.length === 0) return false;
  const isPattern = ts.isRegularExpressionLiteral(args[0]);
  if (name === 'replace') return args.length > 1;
  if (name === 'split') return isPattern || ts.isStringLiteralLike(args[0]);
  return name === 'search' ? isPattern : TAKES_NOTHING.test(name);
}

/** Whether a call, or the rest of its chain, makes sense on a collection but on no array or string. */
function showsCollection(call: ts.CallExpression): boolean {
  for (let link: ts.CallExpression | undefined = call; link; link = chainedCall(link)) {
    const name = methodNameOf(link) ?? '';
    const lacksCallback = name === 'filter' && link.arguments.length === 0;
    if (lacksCallback || (isMemberOfCollection(name) && !isMethodOfArrayOrString(name))) return true;
  }
  return false;
}
