import type { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { kindOfType, OBJECTS, partsOf, PRIMITIVES, type Kind } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import type { CollectionValue, Creation } from '../../../analysis/flow/collection-value';
import type { Flavor, Value } from '../../../analysis/flow/values';
import { entryOf } from '../../../analysis/models/collectjs-methods';
import type { Candidate } from '../../../review/candidate';
import type { Review } from '../../../review/review';
import { getOrCreate } from '../../../support/maps';
import { isOnlyConverted } from '../../collection/only-converted';
import { isDictionary } from './dictionaries';
import { formsOf, mayHoldArray, mayHoldObject, traitsOfObject, type Form, type SiteForms, type Trait } from './forms';
import { hintsAtKeys } from '../../key-hints';
import { isConvertedAtOnce } from './key-uses';
import { staysWithProvider } from './provided';

type Reading = Candidate['input'];

const PLAIN_KINDS: readonly Kind[] = ['array', ...PRIMITIVES];
const PLAIN_FLAVORS: readonly Flavor[] = ['array', 'items', 'plain', 'function', 'module'];

/** What collect.js is sure to hold for an input. It puts a single value, or nothing, in an array. */
export type Holds = 'array' | 'object' | 'either';

/** Knows what each site is given, and which forms follow from the way in which that is read. */
export class Inputs {
  readonly analysis: Analysis;
  private readonly known = new Map<Creation, Partial<Record<Reading, SiteForms>>>();

  constructor(readonly review: Review) {
    this.analysis = review.analysis;
    this.findKeyedCollections();
  }

  /** One site's input may be another's `all()`, so this repeats until no further collection may be keyed. */
  private findKeyedCollections(): void {
    const { maybeKeyed, flow } = this.analysis;
    const creations = flow.collections.creations.filter(({ library }) => library === 'collect.js');
    for (let count = -1; count !== maybeKeyed.size;) {
      count = maybeKeyed.size;
      this.known.clear();
      for (const creation of creations) {
        for (const [collection, form] of this.formsIf(creation, 'values').forms)
          if (mayHoldObject(form)) maybeKeyed.add(collection);
      }
    }
  }

  shapeOf({ invocation }: Creation): Shape {
    return this.analysis.shapes.argument(invocation, 0);
  }

  /** The expression that a question about a site's input is about. */
  nodeOf({ invocation: { node } }: Creation): ts.Node {
    return (node as ts.CallExpression).arguments?.[0] ?? node;
  }

  holds(creation: Creation): Holds {
    const input = this.shapeOf(creation);
    if (input.is('plain') || isDictionary(this.analysis, creation)) return 'object';
    const isKeyed = input.values.some((value) => this.mayBeKeyedCollection(value));
    return input.is('array', 'collection', PRIMITIVES) && !isKeyed ? 'array' : 'either';
  }

  /**
   * Whether an input of unknown shape is only sorted or reversed. collect.js then takes an object for a single item,
   * as `ListCollection.wrap` does, so nothing need be assumed.
   */
  isWrapped(creation: Creation): boolean {
    const [{ uses }] = creation.collections;
    const input = this.shapeOf(creation);
    const isOnlyOrdered =
      uses.length > 0 && uses.every((use) => use.kind === 'call' && entryOf(use.call.name)?.takesObjectForItem);
    const isUnknown = input.isSometimes('unknown') && !input.values.some((value) => this.mayBeKeyedCollection(value));
    return isOnlyOrdered && isUnknown && !this.isReadOtherwise(creation) && !staysWithProvider(this.review, creation);
  }

  private mayBeKeyedCollection(value: Value): boolean {
    return value.kind === 'collection' && this.analysis.maybeKeyed.has(value);
  }

  /** Whether only a declared type says that an input is an array. */
  isOnlyTypedAsArray(creation: Creation): boolean {
    return this.holds(creation) === 'array' && this.shapeOf(creation).values.some(({ kind }) => kind === 'unknown');
  }

  /** Whether the code shows that an input is an object at times, so that no flag may take it for an array. */
  isSeenAsObject(creation: Creation): boolean {
    const input = this.shapeOf(creation);
    return (
      input.isSometimes(OBJECTS) ||
      this.isReadOtherwise(creation) ||
      input.isTestedForObject ||
      input.values.some((each) => this.isKeyed(each))
    );
  }

  /** Whether an input is seen to be a Set, a Map, a date or the like. collect.js reads those by their own fields. */
  isReadOtherwise(creation: Creation): boolean {
    const { checker } = this.analysis;
    const input = this.shapeOf(creation);
    const isIterable = (type: ts.Type): boolean =>
      !PLAIN_KINDS.includes(kindOfType(checker, type)) &&
      type.getProperties().some(({ name }) => name.startsWith('__@iterator'));
    const isBuiltIn = (value: Value): boolean =>
      value.kind === 'object' &&
      (value.flavor === 'instance'
        ? isIterable(checker.getTypeAtLocation(value.node))
        : !PLAIN_FLAVORS.includes(value.flavor));
    const declared = input.values.some(({ kind }) => kind === 'unknown') ? (input.types ?? []) : [];
    return (
      input.isSometimes('date') ||
      input.values.some(isBuiltIn) ||
      declared.flatMap((type) => partsOf(checker, type)).some(isIterable)
    );
  }

  /** Whether a value is a collection, or the `all()` of one, that holds an object whatever is assumed. */
  private isKeyed(value: Value): boolean {
    const owners = value.kind === 'object' && value.flavor === 'items' ? [...value.owners] : [value];
    return owners.some(
      (each) =>
        each.kind === 'collection' &&
        each.creation.library === 'collect.js' &&
        !mayHoldArray(this.formIf(each, 'array')),
    );
  }

  formOf(collection: CollectionValue): Form {
    return this.formIf(collection, this.readingOf(collection));
  }

  formIf(collection: CollectionValue, reading: Reading): Form {
    return this.formsIf(collection.creation, reading).forms.get(collection)!;
  }

  isRenumbered(collection: CollectionValue): boolean {
    return this.formsIf(collection.creation, this.readingOf(collection)).renumbered.has(collection);
  }

  /** Whether the plain style has reason to leave an input its keys: the code hints at them, or a list would not last. */
  leansToKeys(creation: Creation): boolean {
    const { forms } = this.formsIf(creation, 'values');
    const heirs = creation.collections.filter((each) => forms.get(each)!.has('values'));
    return hintsAtKeys(this.analysis, creation, heirs) || isConvertedAtOnce(this.analysis, creation.collections[0]);
  }

  /** Whether `collect(input)` serves an array and an object alike, as no gaps have to be closed for the array alone. */
  suitsOneCollection(creation: Creation): boolean {
    const { forms, renumbered } = this.formsIf(creation, 'collection');
    return !this.isSeenAsObject(creation) && [...renumbered].every((each) => !forms.get(each)!.has('keys'));
  }

  private readingOf(collection: CollectionValue): Reading {
    return this.review.candidateOf(collection)?.input ?? 'values';
  }

  private formsIf(creation: Creation, reading: Reading): SiteForms {
    const byReading = getOrCreate(this.known, creation, () => ({}));
    return (byReading[reading] ??= formsOf(this.analysis, creation, new Set(this.rootTraits(creation, reading))));
  }

  private rootTraits(creation: Creation, reading: Reading): Trait[] {
    const { analysis } = this;
    const [root] = creation.collections;
    const input = this.shapeOf(creation);
    const holds = this.holds(creation);
    const keyed = traitsOfObject(analysis, input);
    if (holds === 'object' || reading === 'object') return keyed;
    if (reading === 'collection') return ['positions', ...keyed];
    if (this.isWrapped(creation)) return ['list'];
    const suitsCollect = !this.isReadOtherwise(creation) && !staysWithProvider(this.review, creation);
    const isOnlyKeyed = suitsCollect && isConvertedAtOnce(analysis, root);
    const skipsList = isOnlyKeyed || (suitsCollect && isOnlyConverted(analysis, creation));
    if (holds === 'array' && reading !== 'either') return [skipsList ? 'positions' : 'list'];
    if (reading === 'array') return ['list'];
    if (reading === 'values') return [skipsList ? 'positions' : 'list', 'values'];
    // Further down a chain, only the class tells an array's gaps from an object's keys.
    return [isOnlyKeyed ? 'positions' : 'list', ...keyed];
  }
}
