import { ts } from 'ts-morph';
import {
  describeCall,
  divergence,
  factsOf,
  isBlocked,
  joinKeys,
  type Divergence,
  type KeyState,
} from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import { OBJECTS } from '../../analysis/facts/kinds';
import { collectionsIn, type CollectionValue, type MethodCall, type Use } from '../../analysis/flow/collection-value';
import { methodModelOf } from '../../analysis/models/method-models';
import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import type { Source } from '../source';
import { getOrCreate } from '../../support/maps';
import { removeRedundantValues } from '../redundant-values';
import {
  addCandidates,
  calleeOf,
  callsOn,
  checkPatches,
  checkPlainUse,
  checkUnknownMember,
  retype,
} from '../shared-checks';
import { isListLike, readerOf } from '../flow-reader';
import { isDetached, isOnlyConverted } from './only-converted';
import { keyStatesOf, provenState, type KeyStates } from './key-states';
import { ListCalls, convertBlockedCall } from './list-calls';

const SHOWS_KEYS: Partial<Record<Divergence, string>> = {
  'reads-keys': 'reads the keys',
  'key-in-callback': 'passes the keys to a callback that may read them',
  'writes-keys': 'writes under a key',
};

/** Moves sites from this package's `Collection`, whose values a list keeps: only the keys can differ. */
export class CollectionSource implements Source {
  private readonly analysis: Analysis;
  private readonly candidates: Candidate[];
  private readonly listCalls: ListCalls;
  private readonly states = new Map<Candidate, Partial<Record<KeyState, KeyStates>>>();

  constructor(private readonly run: Review) {
    this.analysis = run.analysis;
    this.findKeyedCollections();
    this.candidates = run.options.steps.has('collection-to-list') ? addCandidates(run, 'collection') : [];
    this.listCalls = new ListCalls(run);
  }

  private findKeyedCollections(): void {
    const { analysis } = this;
    const { maybeKeyed } = analysis;
    const creations = analysis.flow.collections.creations.filter(({ library }) => library !== 'collect.js');
    for (let known = -1; known !== maybeKeyed.size;) {
      known = maybeKeyed.size;
      for (const creation of creations) {
        for (const [collection, state] of keyStatesOf(
          analysis,
          creation,
          creation.library === 'list' ? 'sequential' : provenState(analysis, creation),
        )) {
          if (state !== 'sequential' && (creation.library !== 'list' || isDetached(analysis, collection)))
            maybeKeyed.add(collection);
        }
      }
    }
  }

  /** The keys of a collection, at any time or just before one call. */
  private stateOf(collection: CollectionValue, root?: KeyState, call?: MethodCall): KeyState {
    const { analysis } = this;
    const candidate = this.run.candidateOf(collection)!;
    const start = root ?? (candidate.input === 'array' ? 'sequential' : provenState(analysis, collection.creation));
    const states =
      call && factsOf(call.name)?.mutates && analysis.sharing.isMadeOnce(call, collection)
        ? keyStatesOf(analysis, collection.creation, start, call)
        : (getOrCreate(this.states, candidate, () => ({}))[start] ??= keyStatesOf(
            analysis,
            collection.creation,
            start,
          ));
    return states.get(collection) ?? 'keyed';
  }

  review(): void {
    const moving = this.candidates.filter(({ isHeld }) => !isHeld);
    const collections = moving
      .flatMap(({ creation }) => creation!.collections)
      .filter((each) => !isDetached(this.analysis, each));
    for (const [call, receivers] of callsOn(collections)) this.reviewCall(call, receivers);
    for (const collection of collections) for (const use of collection.uses) this.reviewUse(collection, use);
    for (const candidate of moving) this.reviewSite(candidate);
    this.reviewAnnotations();
    this.listCalls.review();
  }

  /** The keys show at `node` unless they pass `isFine`. They may, if the site's input is assumed to be an array. */
  private showKeys(
    collection: CollectionValue,
    node: ts.Node,
    how: string,
    isFine = (state: KeyState): boolean => state === 'sequential',
    call?: MethodCall,
  ): void {
    if (isFine(this.stateOf(collection, undefined, call))) return;
    const candidate = this.run.candidateOf(collection)!;
    const canAssume = collection.creation.form !== 'wrap' && isFine(this.stateOf(collection, 'sequential', call));
    if (canAssume) this.run.readInputAs(candidate, 'array');
    else
      this.run.addObstacle([candidate], 'needs-keys', node, `${how}, and they may have gaps or be out of order here`);
  }

  private reviewCall(method: MethodCall, collections: readonly CollectionValue[]): void {
    const { run, analysis } = this;
    const { name, invocation, receivers } = method;
    const node = invocation.node as ts.CallExpression;
    const owners = run.ownersOf(collections);
    const facts = factsOf(name);
    if (!facts) return checkUnknownMember(run, owners, name, node, receivers);
    checkPatches(run, owners, name);
    const call = describeCall(readerOf(analysis), { node, method: name });
    // What leaves the list for a base Collection takes the keys along.
    const handsKeysOn = facts.returns === 'base' || (name === 'groupBy' && call.args.length > 1);
    const isFine = (state: KeyState): boolean =>
      !SHOWS_KEYS[divergence(state, call)!] && (!handsKeysOn || state === 'sequential');
    for (const each of collections) {
      const how = SHOWS_KEYS[divergence(this.stateOf(each), call)!] ?? 'keeps the keys';
      this.showKeys(each, node.expression, `${name}() ${how}`, isFine, method);
    }

    const change = run.draft(owners, node);
    const others = receivers.values.filter(
      (value) => value.kind !== 'primitive' && !collections.includes(value as CollectionValue),
    );
    if (isBlocked(call)) {
      const isTooPlain = collections.some((each) => isOnlyConverted(analysis, each.creation));
      const isOurs = others.every((value) => value.kind === 'collection' && value.creation.library === 'collection');
      if (isTooPlain || !isOurs || !ts.isPropertyAccessExpression(node.expression)) {
        return run.addObstacle(
          owners,
          'blocked-method',
          node.expression,
          `${name}() gives keys, so a Collection is the right type here`,
        );
      }
      convertBlockedCall(change, node);
    } else if (name === 'values' && !owners.some(({ usesOldTypes }) => usesOldTypes) && others.length === 0)
      removeRedundantValues(analysis, change, node);
    run.submit(change);
  }

  private reviewUse(collection: CollectionValue, use: Use): void {
    const { run } = this;
    const owner = run.candidateOf(collection)!;
    switch (use.kind) {
      case 'serialized':
      case 'printed':
        this.showKeys(collection, use.node, 'the output shows the keys');
        return checkPlainUse(run, owner, use);
      case 'property':
        if (ts.isCallExpression(use.node)) this.showKeys(collection, use.node, 'a path reads its keys');
        return checkUnknownMember(run, [owner], use.name, use.node, use.receivers);
      case 'input':
        if (use.creation.library === 'collect.js')
          return run.addObstacle([owner], 'escapes', use.node, { message: 'the collection is handed to collect.js' });
        if (use.creation.form === 'wrap') run.moveOnlyWith([owner], use);
        if (use.creation.library === 'list' && use.creation.form !== 'fromArray') return;
        if (this.stateOf(collection) !== 'sequential') run.moveOnlyWith([owner], use);
        return;
      case 'opened':
      case 'argument':
        return this.reviewHandover(collection, use);
      default:
        return checkPlainUse(run, owner, use);
    }
  }

  /** A collection that another collection's method is given, or finds among its items. */
  private reviewHandover(collection: CollectionValue, use: Use & { kind: 'argument' | 'opened' }): void {
    const { name, receivers } = use.call;
    const flow = methodModelOf('collection', name)?.items;
    if (use.kind === 'argument' && (flow === 'added' || flow === 'defaulted' || flow === 'folded')) return;
    if (collectionsIn(receivers).some(({ creation }) => creation.library === 'collect.js')) {
      return this.run.addObstacle([this.run.candidateOf(collection)!], 'escapes', use.node, {
        message: 'the collection is handed to collect.js',
      });
    }
    const facts = factsOf(name);
    const renumbers = flow === 'collapsed' || flow === 'flat-mapped' || facts?.keys === 'renumbered';
    const readsValuesOnly =
      use.kind === 'opened' ? flow === 'flattened' : !facts?.readsKeys && facts?.keyedInputAt === undefined;
    this.showKeys(
      collection,
      use.node,
      `${name}() reads its keys`,
      (state) =>
        readsValuesOnly ||
        joinKeys(state, renumbers ? 'gapped' : 'sequential') === (renumbers ? 'gapped' : 'sequential'),
    );
  }

  private reviewSite(candidate: Candidate): void {
    const { run, analysis } = this;
    const { node, creation } = candidate;
    const { form, invocation } = creation!;
    const input = analysis.shapes.argument(invocation, 0);
    const isKeyedInput = input.isSometimes(OBJECTS) || (candidate.input === 'array' && input.isSometimes('collection'));
    if (provenState(analysis, creation!) === 'keyed' && isKeyedInput && !isListLike(analysis, input)) {
      run.addObstacle([candidate], 'keyed-input', node, 'the input has keys of its own');
    } else if (candidate.input === 'array') run.addObstacle([candidate], 'array-input', node);

    const callee = calleeOf(run, candidate);
    if (!callee) return;
    const change = run.draft([candidate], node);
    const list = change.use('ListCollection');
    if (candidate.input === 'array') change.replaceRange(node.getStart(), callee.end, `${list}.fromArray`);
    else change.replace(callee, form === 'new' ? list : `${list}.${form === 'collect' ? 'make' : form}`);
    const types = (node as ts.CallExpression).typeArguments;
    if (types?.length === 2) change.replaceRange(types[0].getStart(), types[1].getStart(), '');
    run.submit(change);
  }

  /** A list is a `Collection<number, T>` too, so a type that also describes other collections may stay. */
  private reviewAnnotations(): void {
    const { run, analysis } = this;
    for (const annotation of analysis.annotations) {
      const { node } = annotation;
      const values = [...annotation.values].filter(({ kind }) => kind === 'collection' || kind === 'unknown');
      const moving = values
        .filter((value) => value.kind === 'collection')
        .filter((each) => run.moves(each) && each.creation.library === 'collection' && !isDetached(analysis, each));
      const owners = run.ownersOf(moving);
      const types = node.typeArguments;
      if (annotation.library !== 'collection' || owners.length === 0 || moving.length < values.length) continue;
      if (
        types?.length !== 2 ||
        !analysis.findDocument(node)?.writable ||
        owners.some(({ usesOldTypes }) => usesOldTypes)
      )
        continue;
      const change = run.draft(owners, node);
      if (change.hasComment(types[0].getStart(), types[1].getStart())) continue;
      retype(change, annotation);
      change.replaceRange(types[0].getStart(), types[1].getStart(), '');
      run.submit(change);
    }
  }
}
