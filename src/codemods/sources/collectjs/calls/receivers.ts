import type { ts } from 'ts-morph';
import { POSSIBLE, seenIf, unlessProven, type Evidence } from '../../../analysis/facts/evidence';
import { NULLISH, OBJECTS } from '../../../analysis/facts/kinds';
import type { CollectionValue } from '../../../analysis/flow/collection-value';
import type { Candidate } from '../../../review/candidate';
import { quoteCode, type Difference } from '../../../review/differences';
import type { Statement } from '../../../review/policy';
import type { Review } from '../../../review/review';
import { mayBeCollection, mayHoldArray, mayHoldObject, type Form, type Trait } from '../contents/forms';
import type { Inputs } from '../contents/inputs';
import { isWrittenOut } from '../contents/sizes';

export const KEY_ORDER_QUESTION =
  'Can the keys be integers here, and does the code rely on their coming in ascending order?';

export const keyTypeQuestion = (doubt: string): string =>
  `Can ${doubt} here, and does the code rely on their being strings?`;

/**
 * The moving collections that reach one place, and what that place asks of their keys.
 *
 * An input that may be an array or an object is at first read for its values alone. Once its keys would show, it is
 * read as either, which needs no assumption. Only where collect.js has no equal on an object is it taken for an array.
 * The plain style takes it for an array or an object wherever the code leans one way.
 */
export class Receivers {
  readonly owners: readonly Candidate[];
  private readonly review: Review;
  private form: Form;

  constructor(
    readonly inputs: Inputs,
    readonly collections: readonly CollectionValue[],
    readonly place: ts.Node,
    /** Whether the place may also get values that stay as they are. */
    readonly hasOthers = false,
  ) {
    this.review = inputs.review;
    this.owners = this.review.ownersOf(collections);
    const traits = new Set(collections.flatMap((each) => [...inputs.formOf(each)]));
    // An object that is read for its values still has its keys if it is in a `Collection`.
    this.form = traits.has('values') && traits.has('positions') ? traits.add('gaps') : traits;
  }

  /** What they hold in collect.js: an array, an object, or either. */
  get holds(): 'list' | 'keyed' | 'either' {
    if (!mayHoldObject(this.form)) return 'list';
    return mayHoldArray(this.form) ? 'either' : 'keyed';
  }

  /** Whether each is sure to be a `ListCollection`. */
  get areLists(): boolean {
    return !mayBeCollection(this.form);
  }

  /** Whether a rewrite had better suit collect.js too, as the user lets it run on values that stay as they are. */
  get isMixed(): boolean {
    return this.hasOthers && this.review.wouldTake(this.owners, 'mixed-receiver');
  }

  get areSeenAsObjects(): boolean {
    return this.objects.some((each) => !this.canAssumeArray(each));
  }

  have(trait: Trait): boolean {
    return this.form.has(trait);
  }

  /** collect.js does something on an object here that has no equal. */
  needArray(): void {
    this.expectArray();
    for (const collection of this.objects) this.assumeArray(collection);
  }

  /** collect.js throws on an object here, so the rest of this place's checks are for arrays only. */
  failOnObject(): void {
    this.expectArray();
    // A Set or a typed array has some of the methods that collect.js calls on its items.
    for (const collection of this.objects)
      if (this.inputs.isReadOtherwise(collection.creation)) this.assumeArray(collection);
    if (this.holds !== 'either') return;
    const arrayTraits = [...this.form].filter((trait) => trait === 'list' || trait === 'positions' || trait === 'gaps');
    this.form = new Set(arrayTraits);
  }

  /** The place only works on an array, which takes back the assumption that an input is an object. */
  expectArray(): void {
    for (const collection of this.objects) {
      const owner = this.ownerOf(collection);
      if (owner.input !== 'object' || mayHoldObject(this.inputs.formIf(collection, 'array'))) continue;
      owner.seemsArray = true;
      this.review.readInputAs(owner, 'values');
    }
  }

  /** The keys show here, so an object must keep them. */
  showKeys(): void {
    for (const collection of this.objects) {
      const owner = this.ownerOf(collection);
      if (!this.inputs.formIf(collection, 'values').has('values')) continue;
      if (this.inputs.isReadOtherwise(collection.creation)) this.assumeArray(collection);
      else if (
        !this.takeForArray(collection, owner.usesOldTypes ? undefined : 'object-input') &&
        !this.takeForObject(collection)
      )
        this.readAsEither(owner);
    }
  }

  /** The order of the items shows here. */
  showKeyOrder(): void {
    for (const collection of this.objects)
      this.state(collection, {
        name: 'integer-keys',
        evidence: this.integerKeys('reordered', [collection]),
        question: KEY_ORDER_QUESTION,
      });
  }

  /** The keys themselves are handed to the program here. */
  showKeyType(): void {
    this.showKeys();
    for (const collection of this.objects) {
      const form = this.inputs.formOf(collection);
      const input = quoteCode(this.inputs.nodeOf(collection.creation));
      const subject = mayHoldArray(form) ? `${input} be an object with integer keys` : 'the keys be integers';
      const question = keyTypeQuestion(subject);
      this.state(collection, { name: 'integer-keys', evidence: this.integerKeys('retyped', [collection]), question });
    }
  }

  /** That integer keys stand in another order than in collect.js, or have another type; without `how`, either. */
  integerKeys(how?: 'reordered' | 'retyped', collections = this.collections): Evidence {
    const differs = (form: Form): boolean => (how ? form.has(how) : form.has('reordered') || form.has('retyped'));
    const forms = this.holds === 'list' ? [] : collections.map((each) => this.inputs.formOf(each)).filter(differs);
    // Numbers from outside may well come in ascending order.
    const shows =
      forms.some((form) => form.has('numbered')) && (how !== 'reordered' || isWrittenOut({ receivers: this }));
    return unlessProven(forms.length === 0, seenIf(shows));
  }

  /** States a difference for the site of one of the collections. */
  state(collection: CollectionValue, statement: Statement): void {
    this.review.state([this.ownerOf(collection)], this.place, [statement]);
  }

  /** An item is looked up by a name, which shows that a type is wrong to call the input an array. */
  lookUpName(): void {
    for (const collection of this.collections) {
      const isFromInput = this.inputs.formIf(collection, 'either').has('keys');
      if (!isFromInput || !this.inputs.isOnlyTypedAsArray(collection.creation)) continue;
      this.ownerOf(collection).seemsKeyed = true;
      this.review.readInputAs(this.ownerOf(collection), 'either');
    }
    this.expectKeys();
  }

  /** The place takes or gives keys, which suggests that an input of unknown shape is an object. */
  expectKeys(): void {
    for (const collection of this.collections) {
      const owner = this.ownerOf(collection);
      if (owner.seemsKeyed || !this.inputs.formIf(collection, 'values').has('values')) continue;
      owner.seemsKeyed = true;
      if (owner.input === 'array') this.review.readInputAs(owner, 'values');
    }
    this.showKeys();
  }

  /** collect.js does something else on an array here. `isSameIfEmpty` says that an empty one gives an equal result. */
  needObject(isSameIfEmpty = false): void {
    this.expectKeys();
    for (const collection of this.collections) {
      const form = this.inputs.formOf(collection);
      if (!mayHoldArray(form)) continue;
      const owner = this.ownerOf(collection);
      const input = this.inputs.shapeOf(collection.creation);
      const isFromInput = !mayHoldObject(this.inputs.formIf(collection, 'array')) && mayHoldObject(form);
      if (isFromInput && isSameIfEmpty && input.is(OBJECTS, NULLISH)) continue;
      if (isFromInput && !input.isSometimes('array'))
        this.state(collection, {
          name: 'object-input',
          evidence: POSSIBLE,
          subject: this.inputs.nodeOf(collection.creation),
        });
      else
        this.refuse(owner, 'the items may be an array here, on which collect.js does something else than on an object');
    }
  }

  /** An object would need a clumsier call at this place, so the inputs are taken for arrays if the flags allow. */
  preferArray(): void {
    for (const collection of this.objects) this.takeForArray(collection);
  }

  /** Those that may hold an object. */
  get objects(): CollectionValue[] {
    return mayHoldObject(this.form) ? this.collections.filter((each) => mayHoldObject(this.inputs.formOf(each))) : [];
  }

  private ownerOf(collection: CollectionValue): Candidate {
    return this.review.candidateOf(collection)!;
  }

  private canAssumeArray(collection: CollectionValue): boolean {
    return (
      !mayHoldObject(this.inputs.formIf(collection, 'array')) &&
      !this.ownerOf(collection).seemsKeyed &&
      !this.inputs.isSeenAsObject(collection.creation)
    );
  }

  /** States that an input may be no array, for which the exact form is to read it as either. Gives false if that is chosen. */
  private takeForArray(collection: CollectionValue, opposite?: Difference): boolean {
    const owner = this.ownerOf(collection);
    // The plain style's factory would drop the keys without a word, where the exact style's throws.
    const mayLoseKeys =
      this.review.wouldTake([owner], 'array-input', 'plain') && this.inputs.leansToKeys(collection.creation);
    if (mayLoseKeys || !this.canAssumeArray(collection)) return false;
    const subject = this.inputs.nodeOf(collection.creation);
    const statement: Statement = { name: 'array-input', evidence: POSSIBLE, subject, opposite };
    // The factory is written for either reading once the pass is over.
    const isEither = this.review.state([owner], owner.node, [statement], () => {});
    if (!isEither) this.review.readInputAs(owner, 'array');
    return !isEither;
  }

  /** As `takeForArray`, for an input that the code treats as an object. */
  private takeForObject(collection: CollectionValue): boolean {
    const { inputs } = this;
    const { creation } = collection;
    const owner = this.ownerOf(collection);
    const input = inputs.shapeOf(creation);
    const mayWellBeArray = owner.seemsArray || input.isSometimes('array', 'collection') || input.isTestedForObject;
    if (mayWellBeArray || !(owner.seemsKeyed || inputs.isSeenAsObject(creation))) return false;
    const subject = inputs.nodeOf(creation);
    const statement: Statement = { name: 'object-input', evidence: POSSIBLE, subject, guardYieldsTo: 'plain' };
    const isEither = this.review.state([owner], owner.node, [statement], () => {});
    if (!isEither) this.review.readInputAs(owner, 'object');
    return !isEither;
  }

  private readAsEither(owner: Candidate): void {
    if (owner.input !== 'values') return;
    // Whoever guards `array-input` expects objects, and an empty one must then stay an object.
    const isOneClass =
      this.review.wouldTake([owner], 'empty-object', 'plain') &&
      this.review.wouldTake([owner], 'array-input', 'plain') &&
      this.inputs.suitsOneCollection(owner.creation!);
    this.review.readInputAs(owner, isOneClass ? 'collection' : 'either');
  }

  private assumeArray(collection: CollectionValue): void {
    const owner = this.ownerOf(collection);
    if (this.canAssumeArray(collection)) return this.review.readInputAs(owner, 'array');
    if (mayHoldObject(this.inputs.formIf(collection, 'array')) || owner.seemsKeyed)
      return this.refuse(owner, 'the items may be keyed here, and what collect.js then does has no equal');
    const why = 'the input is not always an array, and what collect.js does with it here has no equal';
    this.review.refuse([owner], 'keyed-input', this.place, why);
  }

  private refuse(owner: Candidate, why: string): void {
    this.review.refuse([owner], 'needs-keys', this.place, why);
  }
}
