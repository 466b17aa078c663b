import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { givesItems } from '../../catalog';
import { holderOf } from '../origins/holders';
import { originsOf, resultsOfCallback } from '../origins/origins';
import { moveTo, placeOf, renewed, type Place } from '../origins/place';
import { mayPrecede } from '../syntax/control-flow';
import { asMemberCall, asMethodCall, memberName, memberOn, nameOf, type MethodCall } from '../syntax/method-call';
import { unwrap, type Node, type Source } from '../syntax/nodes';
import { keysOf, type Assumptions } from './key-tracer';
import type { Keys } from './keys';
import { isOverridden } from './receivers';
import { handoverAt } from './serializers';
import { isPrimitive, typesOf } from './types';
import { isTakenAsArray, isTakenAsObject } from './uses';

export interface SerializerOptions extends Assumptions {
  readonly serializers?: readonly string[];
}

export const SERIALIZERS_SCHEMA: JSONSchema.JSONSchema4 = {
  description: "The project's own functions and methods that serialise their arguments.",
  type: 'array',
  items: { type: 'string', minLength: 1 },
  uniqueItems: true,
};

/** A collection that is turned into an array or an object. */
export interface Serialized {
  readonly keys: Keys;
  /** The expression that gives it, unless that is in another file. */
  readonly collection?: Node;
  /** The node to report. */
  readonly at: Node;
  /** What serialises it, as a message names it. */
  readonly sink: string;
  /** The collection's own method that converts it, if one does. */
  readonly call?: MethodCall;
  /** Whether `sink` is that method, and not code that is handed its result. */
  readonly isSinkItsOwn: boolean;
  /** Whether it ends up as JSON, and so do the collections among its items. */
  readonly isJson: boolean;
  /** Whether the collections among its items are converted too. */
  readonly isDeep: boolean;
  isCertain(): boolean;
}

type Sink = Pick<Serialized, 'sink' | 'isJson' | 'isCertain'> & { readonly ownCall?: MethodCall };

/** Finds the collections in a value: the value itself, and those in its literals and among its mapped items. */
class Contents {
  readonly found: Serialized[] = [];
  private readonly seen = new Set<Node>();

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
    if (this.seen.has(node) || types?.types.every((type) => isPrimitive(types.checker, type))) return;
    this.seen.add(node);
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
    const isHere = place.source === this.linted;
    const at = !isHere ? lastHere : (call?.member.property ?? unwrap(place.node));
    const isDeep = this.sink.isJson || call?.facts.serializes === 'deep';
    const isSinkItsOwn = call !== undefined && call === this.sink.ownCall;
    this.found.push({
      ...this.sink,
      keys,
      at,
      call,
      isDeep,
      isSinkItsOwn,
      collection: isHere ? place.node : undefined,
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
    for (const origin of originsOf(place) ?? []) this.visit(origin, lastHere, allReplaced);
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

function serializedAt(source: Source, node: Node, options: SerializerOptions): Serialized[] {
  const call = asMethodCall(source, node);
  if (call?.facts.serializes) {
    if (isTakenAsObject(source, node)) return [];
    const sink = { sink: `${call.method}()`, isJson: !givesItems(call.facts), isCertain: () => true, ownCall: call };
    const contents = new Contents(source, sink, { assumeArrays: options.assumeArrays || isTakenAsArray(source, node) });
    if (!isOverridden(source, call)) contents.add(placeOf(source, call.receiver), node, call);
    return contents.found;
  }
  const handover = handoverAt(source, node, options.serializers ?? []);
  if (!handover) return [];
  const contents = new Contents(source, { sink: handover.name, isJson: true, isCertain: handover.isCertain }, options);
  for (const value of handover.values) contents.visit(placeOf(source, value), value);
  return contents.found;
}

/** Listeners that meet each collection that is serialised, by one of its own methods or by other code. */
export function onSerialized(
  source: Source,
  options: SerializerOptions,
  listener: (serialized: Serialized) => void,
): Record<'AssignmentExpression' | 'CallExpression' | 'MethodDefinition', TSESLint.RuleFunction<Node>> {
  const visit = (node: Node): void => serializedAt(source, node, options).forEach(listener);
  return { AssignmentExpression: visit, CallExpression: visit, MethodDefinition: visit };
}
