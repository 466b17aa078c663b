import type { ts } from 'ts-morph';
import {
  factsOf,
  innerKeysAfter,
  itemSourceOf,
  joinedBy,
  joinKeys,
  keysAfter,
  keysAtCreation,
  describeCall,
  type Call,
  type KeyState,
} from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import { OBJECTS } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import type { CollectionValue, Creation, MethodCall } from '../../analysis/flow/collection-value';
import { UNKNOWN, type Value } from '../../analysis/flow/values';
import type { Details } from '../../review/differences';
import { getOrCreate } from '../../support/maps';
import { objectsIn, readerOf, valuesWithKeys } from '../flow-reader';
import { inCatalogTerms, mayBeDetached } from './only-converted';

/** That a value of unknown shape is an array, by the name of the difference under which a user can accept that. */
export interface Assumption {
  readonly name: 'array-input' | 'array-argument' | 'nested-items';
  /** The site or the call that is given the value. */
  readonly node: ts.Node;
  readonly details: Details;
}

/** The keys that a collection has as a base `Collection`. */
export interface Keys {
  /** What they are if the assumptions hold. */
  readonly state: KeyState;
  readonly assumptions: ReadonlySet<Assumption>;
  /** The method that first took them off 0..n-1. */
  readonly cause?: string;
}

const SEQUENTIAL: Keys = { state: 'sequential', assumptions: new Set() };
const KEYED: Keys = { state: 'keyed', assumptions: new Set() };

/** What the keys are with nothing assumed. */
export function provenState({ state, assumptions }: Keys): KeyState {
  return assumptions.size > 0 ? 'keyed' : state;
}

function join(a: Keys, b: Keys): Keys {
  const state = joinKeys(a.state, b.state);
  const cause = (a.state === state ? a.cause : undefined) ?? (b.state === state ? b.cause : undefined);
  return { state, cause, assumptions: new Set([...a.assumptions, ...b.assumptions]) };
}

/** The collections whose keys a value has: itself, or those whose `all()` it is. */
function collectionsBehind(value: Value): CollectionValue[] {
  if (value.kind === 'collection') return [value];
  return value.kind === 'object' && value.flavor === 'items' ? [...value.owners] : [];
}

/**
 * Whether a value may be in a shape only because a field of an unknown object has the same name as one that it was put
 * in. That does not show the shape to be keyed, and the unknown value beside it stands for the doubt.
 */
function mayBeNamesake(value: Value, shape: Shape): boolean {
  const isHandedOut = value.kind === 'collection' ? value.isEver('carried') : value.kind === 'object' && value.escaped;
  return isHandedOut && shape.values.includes(UNKNOWN);
}

/** A site's call, in the catalog's terms. */
export function describeCreation(analysis: Analysis, { form, invocation }: Creation): Call {
  if (!invocation.direct) return { method: form, args: [{ kind: 'unknown', spread: true }] };
  return describeCall(readerOf(analysis), { node: invocation.node, method: form });
}

/** Works out the keys of this package's collections. The order of statements is not known, so each covers all times. */
export class KeyStates {
  private readonly known = new Map<CollectionValue, Keys>();
  private readonly assumptions = new Map<ts.Node, Assumption>();
  private readonly described = new Map<MethodCall, Call>();
  /** The size of `maybeKeyed` at the last update. */
  private keyedCount = -1;

  constructor(private readonly analysis: Analysis) {
    this.update();
  }

  /** Takes in what `maybeKeyed` says of collect.js's collections, and adds ours to it. */
  update(): void {
    const { flow, maybeKeyed } = this.analysis;
    if (maybeKeyed.size === this.keyedCount) return;
    const creations = flow.collections.creations.filter(({ library }) => library !== 'collect.js');
    for (let changed = true; changed;) {
      changed = false;
      // The shapes of arguments depend on which collections may be keyed.
      this.described.clear();
      for (const creation of creations) changed = this.trace(creation, this.known) || changed;
      for (const [collection, keys] of this.known) if (provenState(keys) !== 'sequential') maybeKeyed.add(collection);
    }
    this.keyedCount = maybeKeyed.size;
  }

  of(collection: CollectionValue): Keys {
    return this.known.get(collection) ?? SEQUENTIAL;
  }

  /** The keys that a call finds. Its own change counts too, unless it is made only once. */
  before(call: MethodCall, collection: CollectionValue): Keys {
    if (!factsOf(call.name)?.mutates || !this.analysis.sharing.isMadeOnce(call, collection)) return this.of(collection);
    const without = new Map<CollectionValue, Keys>();
    this.trace(collection.creation, without, call);
    return without.get(collection)!;
  }

  /** Whether the code shows that a site's input has keys of its own at times. */
  hasKeyedInput(creation: Creation): boolean {
    const source = itemSourceOf(describeCreation(this.analysis, creation));
    return source === 'input' && this.ofInput(creation).state === 'keyed';
  }

  /** Whether a site may be made from a collection that has gaps or keys, or from the items of one. */
  mayInheritKeys({ invocation }: Creation): boolean {
    const inputs = invocation.args[0]?.values.flatMap(collectionsBehind) ?? [];
    return inputs.some((each) => this.actual(each).state !== 'sequential');
  }

  /** The keys of a collection of either library. */
  private actual(collection: CollectionValue): Keys {
    if (collection.creation.library !== 'collect.js') return this.of(collection);
    return this.analysis.maybeKeyed.has(collection) ? KEYED : SEQUENTIAL;
  }

  /** Adds the keys of a site's collections to `states`, and tells whether that changed any. */
  private trace(creation: Creation, states: Map<CollectionValue, Keys>, leftOut?: MethodCall): boolean {
    const canHaveKeys = (each: CollectionValue): boolean =>
      creation.library !== 'list' || mayBeDetached(this.analysis, each);
    const collections = creation.collections.filter(canHaveKeys);
    let changedAny = false;
    for (let changed = true; changed; changedAny ||= changed) {
      changed = false;
      for (const collection of collections) {
        const old = states.get(collection);
        const { origin, parents, isPart } = collection;
        const sources = origin
          ? [...parents].map((parent) => this.after(origin, parent, states.get(parent) ?? SEQUENTIAL, isPart))
          : [this.atCreation(creation)];
        let keys = sources.reduce(join, old ?? SEQUENTIAL);
        for (const call of collection.calls) {
          if (call !== leftOut && this.mayChangeReceiver(call)) keys = join(keys, this.after(call, collection, keys));
        }
        changed ||= keys.state !== old?.state || keys.assumptions.size !== old.assumptions.size;
        states.set(collection, keys);
      }
    }
    return changedAny;
  }

  /** A method that we do not have is a macro, which may do anything, unless it is meant for another receiver. */
  private mayChangeReceiver({ name, receivers }: MethodCall): boolean {
    const facts = factsOf(name);
    if (facts) return facts.mutates;
    const { patched } = this.analysis.flow.natives;
    return patched.has(name) || patched.has('*') || objectsIn(receivers).every(({ kind }) => kind === 'collection');
  }

  private atCreation(creation: Creation): Keys {
    const call = describeCreation(this.analysis, creation);
    if (keysAtCreation(call) === 'sequential') return SEQUENTIAL;
    if (itemSourceOf(call) !== 'input') return KEYED;
    const keys = this.ofInput(creation);
    // These take an object in ways of their own, which `fromArray` does not check.
    const isUncheckable = creation.form === 'wrap' || creation.form === 'listOrCollection';
    return isUncheckable && keys.assumptions.size > 0 ? KEYED : keys;
  }

  private ofInput({ invocation }: Creation): Keys {
    const { node } = invocation;
    const [subject] = readerOf(this.analysis).argumentsOf(node);
    const details = { subject, message: 'the input is assumed to be an array' };
    return this.ofValues(this.analysis.shapes.argument(invocation, 0), { name: 'array-input', node, details });
  }

  /** The keys that a collection gets from a value. */
  private ofValues(shape: Shape, assumption: Assumption): Keys {
    const inherited = shape.values.flatMap((value) =>
      collectionsBehind(value)
        .map((each) => this.actual(each))
        .filter(({ state }) => state !== 'keyed' || !mayBeNamesake(value, shape)),
    );
    const others = valuesWithKeys(this.analysis, shape).filter((value) => collectionsBehind(value).length === 0);
    if (others.length === 0) return inherited.reduce(join, SEQUENTIAL);
    if (shape.isSometimes(OBJECTS) || shape.isTestedForObject) return KEYED;
    // There is one object for each place, so that a set holds it once.
    const assumptions = new Set([getOrCreate(this.assumptions, assumption.node, () => assumption)]);
    return inherited.reduce(join, { state: 'sequential', assumptions });
  }

  /** The keys of what a call joins end to end, if it does. */
  private ofJoined({ name, invocation }: MethodCall, receiver: CollectionValue): Keys | undefined {
    const { shapes } = this.analysis;
    const { node } = invocation;
    const joined = joinedBy(name);
    if (joined === undefined) return undefined;
    if (typeof joined === 'number') {
      const subject = readerOf(this.analysis).argumentsOf(node)[joined];
      return this.ofValues(shapes.argument(invocation, joined), { name: 'array-argument', node, details: { subject } });
    }
    const parts = joined === 'items' ? shapes.items(receiver) : shapes.returned(invocation, 0);
    const details = {
      message: `what ${name}() joins is assumed to be arrays`,
      question: `Can ${name}() meet anything here that has keys of its own, such as an object?`,
    };
    return this.ofValues(parts, { name: 'nested-items', node, details });
  }

  private after(call: MethodCall, receiver: CollectionValue, before: Keys, isPart = false): Keys {
    const joined = this.ofJoined(call, receiver);
    const written = getOrCreate(this.described, call, () => inCatalogTerms(this.analysis, call));
    const step = (state: KeyState): KeyState =>
      (isPart ? innerKeysAfter : keysAfter)(state, { ...written, joinedKeys: joined?.state });
    const state = step(before.state);
    const forgetsKeys = step('keyed') === state;
    const assumptions = new Set([...(forgetsKeys ? [] : before.assumptions), ...(joined?.assumptions ?? [])]);
    if (state === 'sequential') return { state, assumptions };
    return { state, assumptions, cause: (state === before.state && before.cause) || call.name };
  }
}
