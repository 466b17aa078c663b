import {
  classDerivedBy,
  describeCall,
  factsOf,
  givesItems,
  itemSourceOf,
  joinedBy,
  keysAtCreation,
  type ArgumentShape,
  type Call,
} from '../../catalog';
import { stateOf } from '../origins/frameworks';
import { holderOf, type Holder } from '../origins/holders';
import { initialValues, originsOf, resultsOfCallback, valuesOfWrite } from '../origins/origins';
import { moveTo, renewed, type Place } from '../origins/place';
import { writesSeenBy } from '../origins/seen-writes';
import {
  asMemberCall,
  asMethodCall,
  callsGlobal,
  handedBy,
  iteratedInto,
  outcomesOf,
  type MethodCall,
} from '../syntax/method-call';
import { isWrapper, type Node } from '../syntax/nodes';
import { isNullish, resolve } from '../syntax/variables';
import { hasListType } from './argument-shape';
import { hasCatalogMethods, isList, isOther, keepsKeys } from './candidate';
import { changesTo, hasKeysChosen, hasRenumbering, type Change } from './changes';
import { creationOf, type Creation } from './creation';
import { keysAfterCall, MEANT, NO_COLLECTION, OF_LIST, SEQUENTIAL, worstOf, type Keys } from './keys';
import { likelyShapeOf } from './likely-arrays';
import { readerOf } from './reader';
import { candidatesOf, keepsClass } from './candidates-of';
import { isOverridden } from './receivers';
import { takesFirst } from './positions';
import { hasStringKeys, isDeclaredWithStringKeys } from './string-keys';
import { typesOf } from './types';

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
    const caller = node.type === 'ThisExpression' ? place.entered?.call : undefined;
    const receiver = caller && asMemberCall(caller.source, caller.node)?.receiver;
    if (receiver) return this.keysOf(moveTo(caller, receiver));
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
      return worstOf(outcomesOf(source, call).map((each) => (each ? this.keysOf(moveTo(place, each)) : NO_COLLECTION)));
    }
    if (facts.returns === 'item') return this.partsOf(before, { isFirst: takesFirst(source, call) });
    if (facts.returns === 'base' || method === 'lazy') return { ...before, of: 'collection', head: undefined };
    return keepsClass(call) || facts.resolvesTo ? this.after(place, before, call) : NO_COLLECTION;
  }

  private after(place: Place, before: Keys, call: MethodCall): Keys {
    const { facts, node } = call;
    const keys = keysAfterCall(before, this.describe(place, call), facts);
    const makesItems = facts.items === 'mapped' || facts.callbacks.some(({ result }) => result === 'entries');
    return makesItems && node.arguments[0] ? { ...keys, items: resultsOfCallback(place, node.arguments[0]) } : keys;
  }

  /** The call in the catalog's terms. What it joins to the items counts as a list where it is likely to be one. */
  private describe(place: Place, call: MethodCall): Call {
    const { method, args } = describeCall(readerOf(place.source), call);
    const likely = (arg: ArgumentShape, at: number): ArgumentShape => {
      const node = call.node.arguments[at];
      if (arg.kind === 'function' && joinedBy(method) === 'results') {
        const isKeyed = (result: Place): boolean => this.ofInput(result, { assumeArrays: true }).state === 'keyed';
        return { ...arg, returnsList: !resultsOfCallback(place, node).some(isKeyed) };
      }
      const isOpen = at === call.facts.keyedInputAt && arg.kind === 'unknown' && !arg.spread;
      return isOpen && this.ofInput(moveTo(place, node)).state !== 'keyed' ? { kind: 'list' } : arg;
    };
    return { method, args: args.map(likely) };
  }

  private partsOf({ parts, items }: Keys, { isFirst }: { isFirst: boolean }): Keys {
    // The first of several stretches starts at key 0.
    if (isFirst && factsOf(parts?.cause ?? '')?.takesStretch) return SEQUENTIAL;
    return parts ?? this.worstAmong(items);
  }

  private ofCreation(place: Place, creation: Creation): Keys {
    const { node, result, name } = creation;
    if (isList(result)) return OF_LIST;
    // A subclass's constructor may key its input as it likes.
    if (result.overrides('constructor')) return MEANT;
    const call = describeCall(readerOf(place.source), { node, method: name });
    const from = itemSourceOf(call);
    // Only a creation from one input, or from none, has a list that can take its place.
    const head = from !== 'arguments' && result.kind === 'collection' ? creation : undefined;
    if (keysAtCreation(call) === 'sequential') return { ...SEQUENTIAL, head };
    if (from !== 'input') return MEANT;
    const keys = this.ofInput(moveTo(place, node.arguments[0]));
    return { ...keys, of: 'collection', head: keys.state === 'sequential' ? head : undefined };
  }

  private ofInput(input: Place, { assumeArrays }: Assumptions = this.assumptions): Keys {
    // Where the type says that it is an array, there is no need to read the file that it comes from.
    const isArray = hasListType(input.source, input.node) && candidatesOf(input.source, input.node).every(isOther);
    const keys = isArray ? NO_COLLECTION : this.keysOf(input);
    if (keys.of) return keys;
    const exposed = this.collectionExposedBy(input);
    if (exposed) return this.keysOf(exposed);
    const shape = likelyShapeOf(input) ?? (assumeArrays ? 'array' : undefined);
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
    if (keys.of !== 'collection' || keys.state === 'keyed') return keys;
    // What other functions do to it may happen at any time.
    const isLookedAfter = isShared && (hasKeysChosen(source, changes) || hasRenumbering(source, holder, changes));
    return isLookedAfter || isDeclaredWithStringKeys(place) ? MEANT : keys;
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
    if (!whole) return this.ofValues(initialValues(place, holder));
    const isFirst = name?.parent.type === 'ArrayPattern' && name.parent.elements[0] === name;
    return [this.partsOf(this.ofIterated(moveTo(place, whole)), { isFirst })];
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
