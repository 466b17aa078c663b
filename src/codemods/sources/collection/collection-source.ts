import { ts } from 'ts-morph';
import { factsOf, isBlocked, itemSourceOf, readingOfArgument, readingOfItems } from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import { possibleIf } from '../../analysis/facts/evidence';
import { collectionsIn, type CollectionValue, type MethodCall, type Use } from '../../analysis/flow/collection-value';
import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import { objectsIn } from '../flow-reader';
import { removeRedundantValues } from '../redundant-values';
import { addCandidates, calleeOf, callsOn, checkPatches, checkPlainUse, checkUnknownMember } from '../shared-checks';
import type { Source } from '../source';
import { reviewAnnotations } from './annotations';
import { KeyChecks } from './key-checks';
import { describeCreation, KeyStates, provenState } from './key-states';
import { convertBlockedCall, ListCalls } from './list-calls';
import { inCatalogTerms, isDetached, isOnlyConverted, mayBeDetached } from './only-converted';

/** Moves sites from this package's `Collection`, whose values a list keeps: only the keys can differ. */
export class CollectionSource implements Source {
  private readonly analysis: Analysis;
  private readonly candidates: Candidate[];
  private readonly listCalls: ListCalls;
  private readonly states: KeyStates;
  private readonly keys: KeyChecks;

  constructor(private readonly review: Review) {
    this.analysis = review.analysis;
    this.states = new KeyStates(review.analysis);
    this.keys = new KeyChecks(review, this.states);
    this.candidates = review.options.steps.has('collection-to-list') ? addCandidates(review, 'collection') : [];
    this.listCalls = new ListCalls(review);
  }

  judge(): void {
    this.states.update();
    const moving = this.candidates.filter(({ isKept }) => !isKept);
    const collections = moving
      .flatMap(({ creation }) => creation!.collections)
      .filter((each) => !isDetached(this.analysis, each));
    for (const [call, receivers] of callsOn(collections)) this.reviewCall(call, receivers);
    for (const collection of collections) for (const use of collection.uses) this.reviewUse(collection, use);
    for (const candidate of moving) this.reviewSite(candidate);
    reviewAnnotations(this.review);
    this.listCalls.judge();
  }

  private reviewCall(method: MethodCall, collections: readonly CollectionValue[]): void {
    const { review, analysis } = this;
    const { name, invocation, receivers } = method;
    const node = invocation.node as ts.CallExpression;
    const owners = review.ownersOf(collections);
    if (!factsOf(name)) return checkUnknownMember(review, owners, name, node, receivers);
    checkPatches(review, owners, name);
    const call = inCatalogTerms(analysis, method);
    for (const each of collections) this.keys.checkCall(each, method, call);
    if (isBlocked(call) || factsOf(name)!.returns === 'base') this.reviewConversion(method, owners, isBlocked(call));
    else if (name === 'values') this.reviewValues(method, owners);
  }

  /** A call that gives a base `Collection`. A list has to be turned into one before a blocked call. */
  private reviewConversion({ name, invocation, receivers }: MethodCall, owners: Candidate[], blocked: boolean): void {
    const { review, analysis } = this;
    const node = invocation.node as ts.CallExpression;
    const keep = (kept: Candidate[], why: string): void =>
      review.refuse(kept, 'blocked-method', node.expression, `${name}() ${why}`);
    const onlyConverted = owners.filter(({ creation }) => isOnlyConverted(analysis, creation!));
    keep(onlyConverted, 'gives a Collection, which is the right type here');
    if (!blocked) return;
    const others = objectsIn(receivers).filter(
      (value) => value.kind !== 'collection' || value.creation.library === 'collect.js',
    );
    if (others.some(({ kind }) => kind !== 'unknown') || !ts.isPropertyAccessExpression(node.expression))
      return keep(owners, 'throws on a list, and this receiver cannot be wrapped in collect()');
    review.state(owners, node.expression, [{ name: 'mixed-receiver', evidence: possibleIf(others.length > 0) }]);
    const change = review.draft(owners, node);
    convertBlockedCall(change, node);
    review.submit(change);
  }

  private reviewValues({ invocation, receivers }: MethodCall, owners: Candidate[]): void {
    const { review, analysis } = this;
    const isOnLists = objectsIn(receivers).every((value) => {
      if (value.kind !== 'collection' || mayBeDetached(analysis, value)) return false;
      return value.creation.library === 'list' || (value.creation.library === 'collection' && review.moves(value));
    });
    if (!isOnLists || owners.some(({ usesOldTypes }) => usesOldTypes)) return;
    const change = review.draft(owners, invocation.node);
    removeRedundantValues(analysis, change, invocation.node as ts.CallExpression);
    review.submit(change);
  }

  private reviewUse(collection: CollectionValue, use: Use): void {
    const { review, keys } = this;
    const owner = review.candidateOf(collection)!;
    switch (use.kind) {
      case 'call':
      case 'compared':
      case 'iterated':
        return;
      case 'property':
        if (ts.isCallExpression(use.node)) keys.checkPath(collection, use.node);
        return checkUnknownMember(review, [owner], use.name, use.node, use.receivers);
      case 'input':
        return this.reviewInput(collection, use);
      case 'opened':
      case 'argument': {
        const { name, receivers } = use.call;
        const reading = use.kind === 'opened' ? readingOfItems(name) : readingOfArgument(name, use.position);
        const isForCollectJs = collectionsIn(receivers).some(({ creation }) => creation.library === 'collect.js');
        if (isForCollectJs && reading !== 'none') this.handToCollectJs(collection, use.node);
        return keys.checkReading(collection, use.call, reading);
      }
      case 'instanceof':
      case 'namesake':
      case 'template':
      case 'unclaimed':
        return checkPlainUse(review, owner, use);
      default:
        // Code that cannot be seen may turn the collection into JSON too.
        keys.checkOutput(collection, use.node);
        return checkPlainUse(review, owner, use);
    }
  }

  /** Another site is made from the collection, and takes its keys unless that site makes a list. */
  private reviewInput(collection: CollectionValue, use: Use & { kind: 'input' }): void {
    const { library, form } = use.creation;
    const owner = this.review.candidateOf(collection)!;
    if (library === 'collect.js') return this.handToCollectJs(collection, use.node);
    if (form === 'listOrCollection')
      return this.review.refuse([owner], 'reflection', use.node, 'listOrCollection() goes by the class of its input');
    if (library === 'list' && form !== 'fromArray') return;
    if (provenState(this.states.of(collection)) !== 'sequential') this.review.moveOnlyWith([owner], use);
  }

  private handToCollectJs(collection: CollectionValue, node: ts.Node): void {
    const owner = this.review.candidateOf(collection)!;
    this.review.refuse([owner], 'reflection', node, 'collect.js is handed the collection, and reads its fields');
  }

  private reviewSite(candidate: Candidate): void {
    const { review, analysis, states } = this;
    const { node } = candidate;
    const creation = candidate.creation!;
    if (states.hasKeyedInput(creation))
      review.refuse([candidate], 'keyed-input', node, 'the input has keys of its own');

    const callee = calleeOf(review, candidate);
    if (!callee) return;
    const source = itemSourceOf(describeCreation(analysis, creation));
    if (source === 'unknown') {
      const why = 'collect() reads an object and a key as one input, and other arguments as items';
      return review.refuse([candidate], 'no-equal-form', node, why);
    }
    const change = review.draft([candidate], node);
    const list = (): string => change.use('ListCollection');
    if (source === 'arguments') change.replace(callee, change.use('listOf'));
    else if (candidate.input === 'array' && !review.wouldTake([candidate], 'array-input', 'plain'))
      change.replaceRange(node.getStart(), callee.end, `${list()}.fromArray`);
    else if (creation.form === 'new') change.replace(callee, list());
    else change.replace(callee, `${list()}.${creation.form === 'collect' ? 'make' : creation.form}`);
    const types = (node as ts.CallExpression).typeArguments;
    if (types?.length === 2) change.replaceRange(types[0].getStart(), types[1].getStart(), '');
    review.submit(change);
  }
}
