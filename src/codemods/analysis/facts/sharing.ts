import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { chainedCall, isAccess, methodNameOf, ownerOf, wrapped } from '../../support/syntax';
import { isTemplateLoop } from '../../workspace/components/template-file';
import { collectionsIn, type CollectionValue, type Creation, type MethodCall } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import { UNKNOWN, type Invocation, type ObjectValue, type Value } from '../flow/values';
import { entryOf } from '../models/collectjs-methods';
import { handsOver, methodModelOf } from '../models/method-models';
import { isArrayMutator } from '../models/standard-methods';
import type { ArrayChanges } from './array-changes';
import type { Span } from './call-graph';
import { anyOf, possibleAt, RULED_OUT, seenAt, type Evidence } from './evidence';
import { givesNoSharedUnknown, originsOf } from './freshness';
import { isRepeatedAfter, lifetimeOf, turnsOf } from './lifetimes';
import type { Shapes } from './shapes';

/** The input of a site, with those of its values that other code may hold too. */
interface SharedInput {
  readonly node: ts.Expression;
  readonly values: readonly Value[];
}

/** A site's first argument, unless it is spread or the library is called by other code. */
export function inputOf({ node, args }: Invocation): ts.Expression | undefined {
  return args.length > 0 ? (node as ts.CallExpression).arguments?.[0] : undefined;
}

/**
 * A collect.js collection works on the very array that it is given, and `all()` gives that array out. list-collection copies.
 * This finds the places where a program could tell.
 */
export class Sharing {
  private readonly mutations = new Map<CollectionValue, readonly ts.Node[]>();
  private readonly reliances = new Map<Creation, Evidence>();
  private readonly sharedValues = new Map<Creation, readonly Value[]>();
  private viewMutationsOfUnknown: readonly ts.Node[] | undefined;
  private sitesByInput: Map<Value, Creation[]> | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly shapes: Shapes,
    private readonly changes: ArrayChanges,
  ) {}

  /** The calls that change a collection in place. */
  mutationsOf(collection: CollectionValue): readonly ts.Node[] {
    const { library } = collection.creation;
    return getOrCreate(this.mutations, collection, () =>
      collection.calls
        .filter(({ name }) => methodModelOf(library, name)?.mutates ?? true)
        .map(({ invocation }) => invocation.node),
    );
  }

  /** Whether nothing but the rest of its own chain ever sees a collection. */
  isTemporary(collection: CollectionValue): boolean {
    if (collection.isPart) return false;
    for (let call = chainedCall(collection.node); call; call = chainedCall(call)) {
      const model = methodModelOf(collection.creation.library, methodNameOf(call) ?? '');
      if (!model || handsOver(model)) return false;
      if (model.resolvesTo === 'this') return false;
      const givesItBack = this.flow.invocations.get(call)?.result.has(collection);
      if (!givesItBack || ts.isExpressionStatement(call.parent)) return true;
    }
    const { parent } = wrapped(collection.node);
    return isAccess(parent) && !chainedCall(collection.node);
  }

  /** Whether a call is made at most once on a collection, and on nothing that the collection is derived from. */
  isMadeOnce({ invocation: { node } }: MethodCall, collection: CollectionValue): boolean {
    return collectionsIn(this.flow.targets.get(node)).length === 1 && this.runsOnceFor(node, collection);
  }

  /** Where the program relies on a collect.js collection being a view of the array that it was given. */
  relianceOnInput(creation: Creation): Evidence {
    return getOrCreate(this.reliances, creation, () => this.findReliance(creation));
  }

  /** Where the program relies on `all()` giving the collection's own array. */
  relianceOnExposed(collection: CollectionValue, exposed: ObjectValue): Evidence {
    if (!this.sharesInput(collection) && this.isGivenUp(collection, exposed)) return RULED_OUT;
    const [mutation] = [...(exposed.mutations ?? []), ...this.mutationsThroughViews(exposed)];
    return anyOf(
      seenAt(mutation),
      seenAt(exposed.compared ? exposed.node : undefined),
      this.isReadAtOnce(exposed.node) ? RULED_OUT : seenAt(this.sharedMutationsOf(collection)[0]),
      possibleAt(exposed.escaped ? exposed.node : undefined),
    );
  }

  /** Whether `all()` is called once, and neither the array nor the collection changes while the other is still used. */
  private isGivenUp(collection: CollectionValue, exposed: ObjectValue): boolean {
    const { node } = exposed;
    if (this.isTemporary(collection)) return true;
    if (!this.runsOnceFor(node, collection)) return false;
    if (collection.uses.length === 1) return true;
    const lifetime = lifetimeOf(this.flow, collection);
    const isOnlyArray = collection.exposed.every((each) => each === exposed || this.isReadAtOnce(each.node));
    if (!lifetime || !isOnlyArray || ownerOf(node) !== lifetime.owner) return false;
    const rest = { ...lifetime, start: wrapped(node).pos };
    const changes = [
      ...(exposed.mutations ?? []),
      ...this.mutationsThroughViews(exposed),
      ...this.mutationsOf(collection),
    ];
    return (
      !changes.some((change) => this.changes.runsIn(change, rest)) &&
      !(exposed.escaped && this.changes.callsUnseenCode(rest))
    );
  }

  private runsOnceFor(use: ts.Node, collection: CollectionValue): boolean {
    if (!collection.isPart)
      return lifetimeOf(this.flow, collection) !== undefined && !isRepeatedAfter(use, collection.node);
    // As in `chunk(2).map((part) => part.all())`, where each part is seen by one run of the callback.
    const callback = ownerOf(use);
    const visit = chainedCall(collection.node);
    const isVisitedOnce = visit === callback.parent && visit !== undefined && methodNameOf(visit) === 'map';
    return (
      isVisitedOnce && !isRepeatedAfter(use, callback) && this.isParameterReadOnce(callback as ts.SignatureDeclaration)
    );
  }

  private isParameterReadOnce({ parameters: [first, ...others] }: ts.SignatureDeclaration): boolean {
    const reads = first && this.flow.variables.get(first.name)?.reads;
    return others.length < 2 && reads?.length === 1 && isAccess(reads[0].parent);
  }

  private findReliance(creation: Creation): Evidence {
    const [root] = creation.collections;
    const inputs = this.sharedInputsOf(creation);
    if (inputs.length === 0) return RULED_OUT;
    const [ownMutation] = this.sharedMutationsOf(root);
    if (ownMutation) return seenAt(ownMutation);
    const lifetime = root.exposed.every(({ node }) => this.isReadAtOnce(node))
      ? lifetimeOf(this.flow, root)
      : undefined;
    return anyOf(...inputs.map((input) => this.changeTo(input, root, lifetime)));
  }

  /** A change that may be made to an input between the site and the end of the collection's lifetime, if it has one. */
  private changeTo({ node, values }: SharedInput, root: CollectionValue, lifetime: Span | undefined): Evidence {
    const { changes } = this;
    const site = root.node;
    for (const value of values) {
      if (value.kind !== 'object' && value.kind !== 'collection') continue;
      const change = this.mutationsOfValue(value).find(
        (mutation) =>
          !changes.onlyFillsBefore(mutation, site, value.node) &&
          (!lifetime ||
            changes.runsIn(mutation, lifetime) ||
            changes.runsThroughUnseenCode(mutation, lifetime, value.node)),
      );
      if (change) return seenAt(change);
    }
    if (!values.some(isHeldByUnseenCode)) return RULED_OUT;
    if (!lifetime) return anyOf(changes.byName(node, site), possibleAt(this.laterChangeTo(node, root)));
    return anyOf(
      seenAt(changes.ofSameExpression(node, lifetime)),
      possibleAt(changes.byUnseenCode(node, lifetime)),
      seenAt(changes.ofFields(node, lifetime)),
      values.includes(UNKNOWN) ? possibleAt(this.changeToUnknown(site, lifetime)) : RULED_OUT,
    );
  }

  /** What may change, under another name, an input from unseen code whose collection lives on. */
  private laterChangeTo(input: ts.Expression, { uses }: CollectionValue): ts.Node | undefined {
    const { changes } = this;
    const duringUses = uses.flatMap((use) => turnsOf(use) ?? []).map((turns) => changes.byUnseenCode(input, turns));
    return duringUses.find(Boolean) ?? changes.ofHandedArrays();
  }

  private changeToUnknown(site: ts.Node, lifetime: Span): ts.Node | undefined {
    this.viewMutationsOfUnknown ??= this.mutationsThroughViews(UNKNOWN);
    const change = this.viewMutationsOfUnknown.find((mutation) => this.changes.runsIn(mutation, lifetime));
    return change ?? this.changes.ofEscapedArrays(site, lifetime);
  }

  /** A site's input, unless it is made for the site alone, and then those of the collections that it is a view of. */
  private sharedInputsOf(creation: Creation): SharedInput[] {
    const inputs = [];
    const sites = new Set([creation]);
    for (const site of sites) {
      const values = this.sharedValuesOf(site);
      if (values.length > 0) inputs.push({ node: inputOf(site.invocation)!, values });
      for (const view of values.flatMap((value): Value[] => (value.kind === 'object' ? [...value.owners] : [value]))) {
        if (view.kind === 'collection' && !view.origin && view.creation.library === 'collect.js')
          sites.add(view.creation);
      }
    }
    return inputs;
  }

  /** The changes that reach the array which a collect.js collection was made from. */
  private sharedMutationsOf(collection: CollectionValue): ts.Node[] {
    const rebinding = collection.calls.filter(({ name }) => entryOf(name)?.replacesArray);
    return this.mutationsOf(collection).filter((node) => !rebinding.some(({ invocation }) => invocation.node === node));
  }

  private sharesInput({ origin, creation }: CollectionValue): boolean {
    return !origin && this.sharedValuesOf(creation).length > 0;
  }

  /** The values of a site's input that are not made for the site alone. */
  private sharedValuesOf(creation: Creation): readonly Value[] {
    const input = inputOf(creation.invocation);
    if (!input) return [];
    if (!this.sharedValues.has(creation)) {
      const { values } = creation.invocation.args[0];
      const origins = originsOf(this.flow, input);
      // In `rows = collect(rows).all()` the answer depends on itself, and so all count as shared meanwhile.
      this.sharedValues.set(creation, values);
      this.sharedValues.set(
        creation,
        values.filter((value) => !this.isFresh(value, origins)),
      );
    }
    return this.sharedValues.get(creation)!;
  }

  /** Whether a value is made by one of the origins of an input, and so is held by nothing else. */
  private isFresh(value: Value, origins: readonly ts.Expression[]): boolean {
    if (value.kind === 'primitive') return true;
    if (value.kind === 'native' || value.kind === 'unknown')
      return origins.every((origin) => givesNoSharedUnknown(this.flow, this.shapes, origin));
    if (!origins.includes(value.node as ts.Expression)) return false;
    if (value.kind === 'collection') return value.origin !== undefined;
    const isSharedView = (owner: CollectionValue): boolean =>
      owner.creation.library === 'collect.js' && (!this.isTemporary(owner) || this.sharesInput(owner));
    return value.flavor !== 'items' || ![...value.owners].some(isSharedView);
  }

  private mutationsOfValue(value: ObjectValue | CollectionValue): ts.Node[] {
    if (value.kind === 'collection')
      return [...this.mutationsOf(value), ...value.exposed.flatMap((each) => each.mutations ?? [])];
    const ofOwners = [...value.owners].flatMap((owner) => this.mutationsOf(owner));
    return [...(value.mutations ?? []), ...ofOwners, ...this.mutationsThroughViews(value)];
  }

  /** The changes made to an array through a collect.js collection of it: `collect(rows).all().pop()` changes `rows`. */
  private mutationsThroughViews(array: Value): ts.Node[] {
    this.sitesByInput ??= sitesByInput(this.flow);
    const arrays = new Set([array]);
    for (const each of arrays) {
      for (const site of this.sitesByInput.get(each) ?? []) {
        if (this.sharedValuesOf(site).length > 0)
          for (const exposed of site.collections[0].exposed) arrays.add(exposed);
      }
    }
    return [...arrays].slice(1).flatMap((each) => (each as ObjectValue).mutations ?? []);
  }

  /** Whether an array is read where it is made, and then forgotten. */
  private isReadAtOnce(node: ts.Node): boolean {
    const { parent } = wrapped(node);
    if (ts.isSpreadElement(parent)) return true;
    const next = chainedCall(node);
    if (next) {
      const name = methodNameOf(next);
      const goesOnReading = name === 'keys' || name === 'values' || name === 'entries';
      return name !== undefined && !isArrayMutator(name) && !goesOnReading && !this.isChangedDuring(node, next);
    }
    if (isAccess(parent) || isTemplateLoop(parent)) return true;
    return this.flow.natives.callsOnly(parent, /^console\.|^JSON\.stringify$/) && !this.isChangedDuring(node, parent);
  }

  /** Whether the collection that gives an array at `node` may change before the call that reads the array is over. */
  private isChangedDuring(node: ts.Node, call: ts.Node): boolean {
    const span = { owner: call, start: node.end, end: call.end };
    const owners = this.flow.heap.madeAt('items', node).owners;
    return [...owners].some((owner) => this.mutationsOf(owner).some((mutation) => this.changes.runsIn(mutation, span)));
  }
}

function isHeldByUnseenCode(value: Value): boolean {
  if (value.kind === 'collection') return value.isEver('escaped');
  return value.kind !== 'object' || value.escaped;
}

/** The sites of collect.js that each value may be given to. */
function sitesByInput({ collections }: Flow): Map<Value, Creation[]> {
  const sites = new Map<Value, Creation[]>();
  for (const site of collections.creations) {
    if (site.library !== 'collect.js') continue;
    for (const value of site.invocation.args[0]?.values ?? []) getOrCreate(sites, value, () => []).push(site);
  }
  return sites;
}
