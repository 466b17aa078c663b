import { givesItems } from '../../catalog';
import { holderOf } from '../origins/holders';
import { originsOf, resultsOfCallback } from '../origins/origins';
import { moveTo, renewed, type Place } from '../origins/place';
import { mayPrecede } from '../syntax/control-flow';
import { asMemberCall, asMethodCall, memberName, memberOn, nameOf, type MethodCall } from '../syntax/method-call';
import { isInvocation, unwrap, type Node, type Source } from '../syntax/nodes';
import { blameFor, isRenumberedParameter } from './blame';
import { keysOf, type Assumptions } from './key-tracer';
import type { Keys } from './keys';
import { collectionsPassedIn } from './passed-collections';
import { isPrimitive, typesOf } from './types';

/** A collection that is turned into an array or an object. */
export interface Serialized {
  readonly keys: Keys;
  /** The expression that gives it, unless that is in another file or an edit there would reach other callers. */
  readonly collection?: Node;
  /** The node to report. */
  readonly at: Node;
  /** What serialises it, as a message names it. */
  readonly sink: string;
  /** The collection's own method that converts it, if one does. */
  readonly call?: MethodCall;
  /** Whether `sink` is that method, and not code that is handed its result. */
  readonly isSinkItsOwn: boolean;
  /** Whether it is an argument, and the function that takes it is what serialises it or puts it in the result. */
  readonly isHandedOver: boolean;
  /** Whether it ends up as JSON, and so do the collections among its items. */
  readonly isJson: boolean;
  /** Whether the collections among its items are converted too. */
  readonly isDeep: boolean;
  isCertain(): boolean;
}

type Sink = Pick<Serialized, 'sink' | 'isJson' | 'isCertain'> & { readonly ownCall?: MethodCall };

/** Finds the collections in a value: the value itself, and those in its literals and among its mapped items. */
export class Contents {
  readonly found: Serialized[] = [];
  /** For each call that the search has entered, the nodes that it has met there. */
  private readonly seen = new Map<Node | undefined, Set<Node>>();

  constructor(
    private readonly linted: Source,
    private readonly sink: Sink,
    private readonly assumptions: Assumptions,
  ) {}

  /** `lastHere` is the last node on the way that is in the linted file. */
  visit(place: Place, lastHere: Node, replaced: ReadonlySet<string | undefined> = new Set()): void {
    const { source } = place;
    const node = unwrap(place.node);
    const types = typesOf(source, node);
    const seen = this.seen.get(place.entered?.call.node) ?? new Set<Node>();
    if (seen.has(node) || types?.types.every((type) => isPrimitive(types.checker, type))) return;
    this.seen.set(place.entered?.call.node, seen.add(node));
    if (isRenumberedParameter(place)) return;
    const here = source === this.linted ? node : lastHere;
    const inside = (child: Node | null): void => void (child && this.visit(moveTo(place, child), here));

    if (node.type === 'ArrayExpression') return node.elements.forEach(inside);
    if (node.type === 'SpreadElement') return this.visitSpread(moveTo(place, node.argument), here);
    if (node.type === 'ObjectExpression') {
      const names = node.properties.map((each) => each.type === 'Property' && nameOf(source, each.key, each.computed));
      return node.properties.forEach((each, at) => {
        const name = names[at];
        if (each.type === 'SpreadElement') inside(each);
        else if (!name || !(replaced.has(name) || names.includes(name, at + 1))) inside(each.value);
      });
    }
    const call = asMethodCall(source, node);
    if (call && givesItems(call.facts) && this.add(moveTo(place, call.receiver), here, call)) return;
    if (!this.add(place, here)) this.visitOrigins(moveTo(renewed(place), node), here, replaced);
  }

  /** Notes the value if it is a collection. `call` is the method of it that gives the array or the object. */
  add(place: Place, lastHere: Node, call?: MethodCall): boolean {
    const keys = keysOf(place, this.assumptions);
    if (!keys.of) return false;
    const blame = blameFor(place, keys, this.assumptions);
    if (!blame) return true;
    const { source, node } = blame.place;
    const isHere = source === this.linted;
    const isHandedOver = blame.kind !== 'own';
    const at = !isHere ? lastHere : call && !isHandedOver ? call.member.property : unwrap(node);
    const isDeep = this.sink.isJson || call?.facts.serializes === 'deep';
    this.found.push({
      ...this.sink,
      keys,
      at,
      call,
      isDeep,
      isHandedOver,
      isSinkItsOwn: call !== undefined && call === this.sink.ownCall,
      collection: isHere && blame.kind !== 'call' ? node : undefined,
    });
    if (isDeep) for (const item of keys.items ?? []) this.visit(item, at);
    return true;
  }

  /** Spreading a collection gives its items, with no keys to lose. */
  private visitSpread(place: Place, lastHere: Node): void {
    const keys = keysOf(place, this.assumptions);
    if (!keys.of) return this.visit(place, lastHere);
    for (const item of keys.items ?? []) this.visit(item, lastHere);
  }

  private visitOrigins(place: Place, lastHere: Node, replaced: ReadonlySet<string | undefined>): void {
    const { source, node } = place;
    const call = asMemberCall(source, node);
    if (call?.method === 'map' && call.node.arguments[0]) {
      return resultsOfCallback(place, call.node.arguments[0]).forEach((result) => this.visit(result, lastHere));
    }
    const assigned = propertiesAssignedBefore(source, node);
    for (const value of assigned.values()) this.visit(moveTo(place, value), lastHere);
    const allReplaced = new Set([...replaced, ...assigned.keys()]);
    const opensAnyFile = place.opensAnyFile || (isInvocation(node) && collectionsPassedIn(source, node).length > 0);
    for (const origin of originsOf({ ...place, opensAnyFile }) ?? []) this.visit(origin, lastHere, allReplaced);
  }
}

/** The last value that each property of an object has been given, as in `body.users = …`. */
function propertiesAssignedBefore(source: Source, object: Node): Map<string | undefined, Node> {
  const assigned = new Map<string | undefined, Node>();
  for (const mention of holderOf(source, object)?.mentions ?? []) {
    const member = memberOn(mention);
    const assignment = member?.parent;
    if (assignment?.type !== 'AssignmentExpression' || assignment.left !== member) continue;
    if (mayPrecede(assignment, object)) assigned.set(memberName(source, member), assignment.right);
  }
  return assigned;
}
