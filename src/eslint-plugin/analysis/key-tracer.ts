import {
  classDerivedBy,
  describeCall,
  givesItems,
  itemSourceOf,
  keysAfter,
  keysAtCreation,
  type ArgumentShape,
  type Call,
} from '../../catalog';
import { stateOf } from '../origins/frameworks';
import { holderOf, type Holder, type Write } from '../origins/holders';
import { functionsOf, initialValues, originsOf, resultsOf, valuesOfWrite } from '../origins/origins';
import { moveTo, renewed, type Place } from '../origins/place';
import { writesSeenBy } from '../origins/seen-writes';
import { routineOf } from '../syntax/functions';
import {
  asMemberCall,
  asMethodCall,
  callOn,
  callsGlobal,
  handedBy,
  iteratedInto,
  outcomesOf,
  type MethodCall,
} from '../syntax/method-call';
import { isWrapper, unwrap, type Node, type Source } from '../syntax/nodes';
import { isNullish, resolve } from '../syntax/variables';
import { hasCatalogMethods, isList, isOther, keepsKeys } from './candidate';
import { creationOf, type Creation } from './creation';
import { keysAfterCall, MEANT, NO_COLLECTION, OF_LIST, SEQUENTIAL, worstOf, type Keys } from './keys';
import { likelyShapeOf } from './likely-arrays';
import { readerOf } from './reader';
import { candidatesOf, isOverridden, keepsClass } from './receivers';
import { hasStringKeys } from './string-keys';
import { typesOf } from './types';

/** An assignment, or a call that changes a collection in place. */
interface Change extends Write {
  readonly call?: MethodCall;
}

function changesTo(source: Source, holder: Holder): Change[] {
  const changes: Change[] = [...holder.writes];
  for (const mention of holder.mentions) {
    for (let call = callOn(source, mention); call; call = callOn(source, call.node)) {
      if (call.facts.mutates) changes.push({ at: call.node, call });
      if (call.facts.returns !== 'this') break;
    }
  }
  return changes;
}

/** Whether other code chooses the holder's keys, or is there only to renumber them. It may run at any time. */
function isTended(source: Source, holder: Holder, changes: readonly Change[]): boolean {
  return changes.some((change) => {
    const call =
      change.call ?? (change.values?.length === 1 ? asMethodCall(source, unwrap(change.values[0])) : undefined);
    if (!call) return false;
    if (change.call) return keysAfter('sequential', describeCall(readerOf(source), call)) === 'keyed';
    const isAlone = changes.every((other) => other === change || routineOf(other.at) !== routineOf(change.at));
    return isAlone && call.method === 'values' && holder.mentions.includes(unwrap(call.receiver));
  });
}

export interface Assumptions {
  /** Whether an input of which nothing is known counts as an array. */
  readonly assumeArrays?: boolean;
}

class KeyTracer {
  /** A function's body is traced once for each call that leads into it. */
  private readonly known = new Map<Place['entered'], Map<Node, Keys>>();

  constructor(private readonly assumptions: Assumptions) {}

  keysOf(place: Place): Keys {
    const known = this.known.get(place.entered) ?? new Map<Node, Keys>();
    this.known.set(place.entered, known);
    if (!known.has(place.node)) {
      // A definition that leads back to itself meets this entry, and proves nothing.
      known.set(place.node, NO_COLLECTION);
      known.set(place.node, this.withClass(place, this.trace(place)));
    }
    return known.get(place.node) ?? NO_COLLECTION;
  }

  /** Adds what the expression's class says, where that is known. */
  private withClass({ source, node }: Place, traced: Keys): Keys {
    const candidates = candidatesOf(source, node);
    if (candidates.length === 0 || !candidates.every(hasCatalogMethods)) return traced;
    if (candidates.every(isList)) return { ...OF_LIST, parts: traced.parts, items: traced.items };
    if (traced.of) return traced;
    return { ...MEANT, isNamed: hasStringKeys(source, node) };
  }

  private worstAmong(places: readonly Place[] | undefined): Keys {
    return places ? worstOf(places.map((place) => this.keysOf(place))) : NO_COLLECTION;
  }

  private trace(place: Place): Keys {
    const { source, node } = place;
    if (isWrapper(node)) return this.keysOf(moveTo(place, node.expression));
    const creation = creationOf(source, node);
    if (creation) return this.ofCreation(place, creation);
    const holder = holderOf(source, node);
    if (holder) return this.ofHolder(place, holder);
    return this.ofCall(place) ?? this.worstAmong(originsOf(place));
  }

  /** The result of a method call on a collection, or nothing if the node is no such call. */
  private ofCall(place: Place): Keys | undefined {
    const { source, node } = place;
    const call = asMethodCall(source, node);
    const named = call ?? asMemberCall(source, node);
    if (!named || !(call || classDerivedBy('LazyCollection', named.method))) return undefined;
    const before = this.keysOf(moveTo(place, named.receiver));
    if (!before.of || isOverridden(source, named)) return undefined;
    // The methods that only a lazy collection has leave the keys alone.
    if (!call) return before;

    const { facts, method } = call;
    if (facts.returns === 'callback-result') {
      return worstOf(outcomesOf(call).map((each) => (each ? this.keysOf(moveTo(place, each)) : NO_COLLECTION)));
    }
    if (facts.returns === 'item') return this.partsOf(before);
    if (facts.returns === 'base' || method === 'lazy') return { ...before, of: 'collection', head: undefined };
    return keepsClass(call) || facts.resolvesTo ? this.after(place, before, call) : NO_COLLECTION;
  }

  private after(place: Place, before: Keys, call: MethodCall): Keys {
    const keys = keysAfterCall(before, this.describe(place, call), call.facts);
    const [callback] = call.node.arguments;
    if (call.facts.items !== 'mapped' || !callback) return keys;
    return { ...keys, items: functionsOf(moveTo(renewed(place), callback)).flatMap(resultsOf) };
  }

  /** The call in the catalog's terms, with more items that have no names for keys described as a list. */
  private describe(place: Place, call: MethodCall): Call {
    const { method, args } = describeCall(readerOf(place.source), call);
    const isList = (arg: ArgumentShape, at: number): boolean =>
      at === call.facts.keyedInputAt &&
      arg.kind === 'unknown' &&
      !arg.spread &&
      this.ofInput(moveTo(place, call.node.arguments[at])).state !== 'keyed';
    return { method, args: args.map((arg, at) => (isList(arg, at) ? { kind: 'list' } : arg)) };
  }

  private partsOf({ parts, items }: Keys): Keys {
    return parts ?? this.worstAmong(items);
  }

  private ofCreation(place: Place, creation: Creation): Keys {
    const { node, result, name } = creation;
    // A subclass's constructor may key its input as it likes.
    if (isList(result) || result.overrides('constructor')) return isList(result) ? OF_LIST : MEANT;
    const call = describeCall(readerOf(place.source), { node, method: name });
    const from = itemSourceOf(call);
    // Only a creation from one input, or from none, has a list that can take its place.
    const head = from !== 'arguments' && result.kind === 'collection' ? creation : undefined;
    if (keysAtCreation(call) === 'sequential') return { ...SEQUENTIAL, head };
    if (from !== 'input') return MEANT;
    const keys = this.ofInput(moveTo(place, node.arguments[0]));
    return { ...keys, of: 'collection', head: keys.state === 'sequential' ? head : undefined };
  }

  private ofInput(input: Place): Keys {
    const keys = this.keysOf(input);
    if (keys.of) return keys;
    const exposed = this.collectionExposedBy(input);
    if (exposed) return this.keysOf(exposed);
    const shape = likelyShapeOf(input) ?? (this.assumptions.assumeArrays ? 'array' : undefined);
    return shape === 'array' ? SEQUENTIAL : { ...MEANT, isNamed: hasStringKeys(input.source, input.node) };
  }

  /** The collection of which a node is the `all()` or the `toArray()`. */
  private collectionExposedBy(place: Place): Place | undefined {
    const call = asMethodCall(place.source, resolve(place.source, place.node));
    const receiver = call && call.facts.serializes && givesItems(call.facts) ? moveTo(place, call.receiver) : undefined;
    return receiver && this.keysOf(receiver).of ? receiver : undefined;
  }

  private ofHolder(place: Place, holder: Holder): Keys {
    const { source, node } = place;
    const changes = changesTo(source, holder);
    const { writes, isInitial, isShared } = writesSeenBy(source, node, holder, changes);
    const branches = [
      ...(isInitial ? this.ofStart(place, holder) : []),
      ...writes.flatMap((change) => this.ofChange(place, change)),
    ];
    const keys = worstOf(branches);
    return isShared && keys.of === 'collection' && isTended(source, holder, changes) ? MEANT : keys;
  }

  private ofValues(values: readonly Place[] | undefined): Keys[] {
    return (
      values?.filter(({ source, node }) => !isNullish(source, node)).map((each) => this.keysOf(each)) ?? [NO_COLLECTION]
    );
  }

  private ofChange(place: Place, change: Change): Keys[] {
    if (!change.call) return this.ofValues(valuesOfWrite(place, change));
    const before = this.keysOf(moveTo(place, change.call.receiver));
    return [before.of ? this.after(place, before, change.call) : before];
  }

  private ofStart(place: Place, holder: Holder): Keys[] {
    const name = holder.start.kind === 'declared' ? holder.start.name : undefined;
    const step = name && handedBy(place.source, name);
    if (step) return [this.keysOf(moveTo(place, step.receiver))];
    const whole = name && !stateOf(place.source, name) ? iteratedInto(place.source, name) : undefined;
    return whole ? [this.partsOf(this.ofIterated(moveTo(place, whole)))] : this.ofValues(initialValues(place, holder));
  }

  /** The collection whose items an expression gives, itself or as an array or an object. */
  private ofIterated(place: Place): Keys {
    const { source } = place;
    const node = resolve(source, place.node);
    if (node.type === 'CallExpression' && node.arguments[0] && callsGlobal(source, node, 'Object', 'values')) {
      return this.ofIterated(moveTo(place, node.arguments[0]));
    }
    const call = asMethodCall(source, node);
    return this.keysOf(moveTo(place, call?.facts.items === 'exposed' ? call.receiver : place.node));
  }
}

/** Follows a collection back to where it was made, and works out its keys from there. */
export function keysOf(place: Place, assumptions: Assumptions = {}): Keys {
  const { source, node } = place;
  const candidates = candidatesOf(source, node);
  if (typesOf(source, node) && candidates.every(isOther)) return NO_COLLECTION;
  return new KeyTracer(assumptions).keysOf({ ...renewed(place), opensAnyFile: candidates.some(keepsKeys) });
}
