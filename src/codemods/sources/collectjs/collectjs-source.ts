import { ts } from 'ts-morph';
import type { Analysis } from '../../analysis/analysis';
import { OBJECTS, PRIMITIVES } from '../../analysis/facts/kinds';
import { collectionsIn, type CollectionValue, type MethodCall, type Use } from '../../analysis/flow/collection-value';
import type { Value } from '../../analysis/flow/values';
import { methodModelOf } from '../../analysis/models/method-models';
import type { Candidate } from '../../review/candidate';
import type { Change } from '../../review/change';
import type { Review } from '../../review/review';
import type { Source } from '../source';
import { getOrCreate } from '../../support/maps';
import {
  addCandidates,
  calleeOf,
  callsOn,
  checkPatches,
  checkPlainUse,
  checkUnknownMember,
  retype,
} from '../shared-checks';
import { Call } from './call';
import { formsOf, isKeyed, joinForms, keyedForm, provenForm, type Form, type Forms } from './forms';
import { hasOddInput } from './odd-arrays';
import { reviewSharing } from './shared-arrays';
import { translationOf } from './table';

/** Moves sites from collect.js. */
export class CollectJsSource implements Source {
  private readonly analysis: Analysis;
  private readonly candidates: Candidate[];
  private readonly proven = new Map<Candidate | undefined, Form>();
  private readonly forms = new Map<Candidate, Partial<Record<Candidate['input'], Forms>>>();

  constructor(private readonly run: Review) {
    this.analysis = run.analysis;
    this.candidates = run.options.steps.has('collectjs-to-list') ? addCandidates(run, 'collect.js') : [];
    this.findProvenForms();
  }

  /** One site's input may be another's `all()`, so this repeats until no further collection may be keyed. */
  private findProvenForms(): void {
    const { maybeKeyed, flow } = this.analysis;
    const creations = flow.collections.creations.filter(({ library }) => library === 'collect.js');
    for (let known = -1; known !== maybeKeyed.size;) {
      known = maybeKeyed.size;
      for (const creation of creations) {
        const root = provenForm(this.analysis, creation);
        this.proven.set(this.run.candidateOf({ creation }), root);
        for (const [collection, form] of formsOf(this.analysis, creation, root))
          if (form !== 'list') maybeKeyed.add(collection);
      }
    }
  }

  private formOf(collection: CollectionValue): Form {
    const candidate = this.run.candidateOf(collection)!;
    const { input, creation } = candidate;
    const root = (): Form =>
      input === 'array'
        ? 'list'
        : input === 'keyed'
          ? keyedForm(this.analysis, creation!)!
          : this.proven.get(candidate)!;
    const forms = (getOrCreate(this.forms, candidate, () => ({}))[input] ??= formsOf(this.analysis, creation!, root()));
    return forms.get(collection) ?? 'either';
  }

  review(): void {
    const moving = this.candidates.filter(({ isHeld }) => !isHeld);
    const collections = moving.flatMap(({ creation }) => creation!.collections);
    for (const candidate of moving) candidate.target = candidate.input === 'keyed' ? 'collection' : 'list';
    for (const [call, receivers] of callsOn(collections)) this.reviewCall(call, receivers);
    const itemReads = new Set<ts.Node>();
    for (const collection of collections) {
      for (const use of collection.uses) this.reviewUse(collection, use, itemReads);
      reviewSharing(this.run, collection);
    }
    for (const candidate of moving) this.reviewSite(candidate);
    this.reviewAnnotations();
  }

  /** Something would tell an object from an array at `node`. `orKeys` says that an object is as likely. */
  private needArray(collection: CollectionValue, node: ts.Node, orKeys = false): void {
    const { run } = this;
    const candidate = run.candidateOf(collection)!;
    const creation = candidate.creation!;
    const input = this.analysis.shapes.argument(creation.invocation, 0);
    if (orKeys && !candidate.seemsKeyed) {
      candidate.seemsKeyed = true;
      if (candidate.input === 'array') return run.readInputAs(candidate, 'values');
    }
    if (candidate.input !== 'values' || this.proven.get(candidate) === 'list') {
      run.addObstacle([candidate], 'needs-keys', node, 'the items may be keyed here, and the result would show it');
    } else if (keyedForm(this.analysis, creation)) run.readInputAs(candidate, 'keyed');
    else if (candidate.seemsKeyed)
      run.addObstacle(
        [candidate],
        'needs-keys',
        node,
        'the result depends on whether the input is an object or an array, and it is used like an object',
      );
    else if (input.isSometimes(OBJECTS, 'date') || input.values.some((value) => this.isKnownKeyed(value))) {
      run.addObstacle(
        [candidate],
        'keyed-input',
        node,
        'the input is not always an array, and the result would show it',
      );
    } else run.readInputAs(candidate, 'array');
  }

  private isKnownKeyed(value: Value): boolean {
    const owners = value.kind === 'object' && value.flavor === 'items' ? [...value.owners] : [value];
    return owners.some(
      (each) => each.kind === 'collection' && isKeyed(formsOf(this.analysis, each.creation, 'list').get(each)),
    );
  }

  private reviewCall(method: MethodCall, collections: readonly CollectionValue[]): void {
    const { run } = this;
    const { name, invocation } = method;
    const owners = run.ownersOf(collections);
    const translate = translationOf(name);
    if (!translate) return checkUnknownMember(run, owners, name, invocation.node, method.receivers);
    if (invocation.rest && name !== 'push')
      return run.addObstacle(owners, 'no-equal-form', invocation.node, `${name}() is called with a spread`);
    checkPatches(run, owners, name);
    const forms = collections.map((each) => this.formOf(each));
    if (forms.some(isKeyed) && !forms.every(isKeyed)) {
      return run.addObstacle(
        owners,
        'needs-keys',
        invocation.node,
        `${name}() is called on both arrays and keyed items here`,
      );
    }
    const unsure = collections.filter((_, index) => forms[index] === 'either');
    const assumed = collections.filter((each) => this.analysis.maybeKeyed.has(each) && !isKeyed(this.formOf(each)));
    const call = new Call(run, method, {
      collections,
      form: forms.reduce(joinForms),
      isMixed: this.othersAt(method, collections).length > 0 && run.options.accept.has('mixed-receiver'),
      needArray: () => unsure.forEach((each) => this.needArray(each, invocation.node)),
      needKeys: () => assumed.forEach((each) => this.needArray(each, invocation.node, true)),
    });
    translate(call);
    call.edit.finish(name);
    this.submit(call.edit.change, this.othersAt(method, collections));
  }

  /** The receivers that stay as they are and may have the method. The call would throw on any other. */
  private othersAt(
    { receivers, name }: Pick<MethodCall, 'receivers' | 'name'>,
    moving: readonly CollectionValue[],
  ): Value[] {
    return receivers.values.filter((value) => {
      if (value.kind === 'collection') return !moving.includes(value);
      if (value.kind === 'primitive')
        return name in String.prototype && value.type !== 'null' && value.type !== 'undefined';
      return !(value.kind === 'object' && value.isArrayLike) || name in Array.prototype;
    });
  }

  /** An edit is made for everything that reaches its place. */
  private submit(change: Change, others: readonly Value[]): void {
    const { run } = this;
    if (change.edits.length === 0) return;
    if (!run.options.accept.has('mixed-receiver')) {
      for (const owner of change.owners.slice(1)) {
        owner.needs.add(change.owners[0]);
        change.owners[0].needs.add(owner);
      }
    }
    for (const other of others) {
      const movesOtherwise =
        other.kind === 'collection' &&
        other.creation.library === 'collect.js' &&
        !run.options.accept.has('mixed-receiver');
      if (movesOtherwise) run.moveOnlyWith(change.owners, other);
      else run.addObstacle(change.owners, 'mixed-receiver', change.node);
    }
    run.submit(change);
  }

  private reviewUse(collection: CollectionValue, use: Use, itemReads: Set<ts.Node>): void {
    const { run } = this;
    const owner = run.candidateOf(collection)!;
    const form = this.formOf(collection);
    switch (use.kind) {
      case 'iterated':
      case 'serialized':
        if (form === 'either') this.needArray(collection, use.node);
        else if (isKeyed(form))
          run.addObstacle(
            [owner],
            'needs-keys',
            use.node,
            'keyed items are looped over or turned into JSON here, which gives another result when they are none or run from 0',
          );
        return;
      case 'property':
        return this.reviewProperty(collection, use, itemReads);
      case 'input':
        if (use.creation.library === 'collect.js') run.moveOnlyWith([owner], use);
        else if (form !== 'list') this.needArray(collection, use.node);
        return;
      case 'argument':
      case 'opened':
        return this.reviewHandover(collection, use);
      default:
        return checkPlainUse(run, owner, use);
    }
  }

  /** A collection that another collection's method is given, or finds among its items. */
  private reviewHandover(collection: CollectionValue, use: Use & { kind: 'argument' | 'opened' }): void {
    const { run } = this;
    const owner = run.candidateOf(collection)!;
    const { name, receivers } = use.call;
    if (use.kind === 'argument' && use.position === 0 && (name === 'put' || name === 'get'))
      return run.addObstacle([owner], 'reflection', use.node, 'the collection is used as a key');
    const flow = methodModelOf('collect.js', name)?.items;
    const isOnlyHeld =
      use.kind === 'argument' && (flow === 'added' || flow === 'defaulted' || flow === 'folded' || name === 'when');
    if (isOnlyHeld) return;
    const isOneLevel = flow === 'flattened' && (use.node as ts.CallExpression).arguments[0]?.getText() === '1';
    const opensAlike = use.kind === 'argument' || flow === 'converted' || isOneLevel;
    if (!opensAlike)
      return run.addObstacle(
        [owner],
        'no-equal-form',
        use.node,
        `${name}() treats a nested collection as a plain object in collect.js`,
      );
    if (isKeyed(this.formOf(collection)))
      return run.addObstacle([owner], 'needs-keys', use.node, `${name}() is given keyed items`);
    if (this.formOf(collection) === 'either') this.needArray(collection, use.node);
    for (const receiver of collectionsIn(receivers))
      if (receiver.creation.library === 'collect.js') run.moveOnlyWith([owner], receiver);
  }

  /** `.items` is `all()`. */
  private reviewProperty(collection: CollectionValue, use: Use & { kind: 'property' }, itemReads: Set<ts.Node>): void {
    const { run } = this;
    const { node, name, receivers } = use;
    const owner = run.candidateOf(collection)!;
    if (name !== 'items' || !ts.isPropertyAccessExpression(node) || isKeyed(this.formOf(collection))) {
      return checkUnknownMember(run, [owner], name, node, receivers);
    }
    if (this.formOf(collection) === 'either') this.needArray(collection, node);
    if (itemReads.has(node)) return;
    itemReads.add(node);
    const moving = collectionsIn(receivers).filter((each) => run.moves(each));
    const change = run.draft(run.ownersOf(moving), node);
    const others = receivers.values.filter(
      (value) => value.kind !== 'primitive' && !moving.includes(value as CollectionValue),
    );
    if (others.some((value) => value.kind !== 'collection'))
      return run.addObstacle(
        change.owners,
        'reflection',
        node,
        'the code reads .items of the collection and of other objects',
      );
    change.replace(node.name, 'all()');
    this.submit(change, others);
  }

  private reviewSite(candidate: Candidate): void {
    const { run } = this;
    const creation = candidate.creation!;
    const { node } = candidate;
    const input = this.analysis.shapes.argument(creation.invocation, 0);
    if (candidate.input === 'array') run.addObstacle([candidate], 'array-input', node);
    if (hasOddInput(this.analysis, creation)) run.addObstacle([candidate], 'odd-array', node);
    const reliance = this.analysis.sharing.relianceOnInput(creation);
    if (reliance) run.addObstacle([candidate], 'shared-array', reliance);

    const callee = calleeOf(run, candidate);
    if (!callee) return;
    const change = run.draft([candidate], node);
    // collect.js reads any object by its own fields, where `make` would loop over a Set or a Map.
    const isPlain = input.is('array', 'plain', 'collection', PRIMITIVES);
    const factory = candidate.input === 'array' ? 'fromArray' : isPlain ? 'make' : 'valuesOf';
    const type = change.use(candidate.target === 'list' ? 'ListCollection' : 'Collection');
    if (ts.isNewExpression(node) && factory === 'make') change.replace(callee, type);
    else change.replaceRange(node.getStart(), callee.end, `${type}.${factory}`);
    if (candidate.target === 'collection') change.removeTypeArguments(node as ts.CallExpression);
    run.submit(change);
  }

  private reviewAnnotations(): void {
    const { run } = this;
    for (const annotation of this.analysis.annotations) {
      const values = [...annotation.values];
      const described = values
        .filter((value) => value.kind === 'collection')
        .filter(({ creation }) => creation.library === 'collect.js');
      const owners = run.ownersOf(described);
      if (annotation.library !== 'collect.js' || owners.length === 0) continue;
      const { node } = annotation;
      if (
        values.some(({ kind }) => kind === 'unknown') &&
        !owners.some(({ obstacles }) => obstacles.some(({ name }) => name === 'carried' || name === 'unseen-callers'))
      ) {
        run.addObstacle(
          owners,
          'annotation',
          node,
          'this type also describes collections that come from code the migration cannot see',
        );
      }
      if (described.some((each) => run.moves(each) && isKeyed(this.formOf(each))))
        run.addObstacle(
          owners,
          'annotation',
          node,
          'this type describes keyed items, and does not say what their keys are',
        );
      if (!this.analysis.findDocument(node)) continue;
      for (const each of described) run.moveOnlyWith(owners.slice(0, 1), each);
      for (const owner of owners) owner.needs.add(owners[0]);
      const change = run.draft(owners, node);
      retype(change, annotation);
      run.submit(change);
    }
  }
}
