import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import { addCandidates, callsOn } from '../shared-checks';
import type { Source } from '../source';
import { ClassNames } from './uses/class-names';
import { findDeepComparisons, reviewDeepComparison, type DeepComparison } from './uses/deep-comparisons';
import { reviewFactory } from './uses/factories';
import { Inputs } from './contents/inputs';
import { reviewCall } from './calls/method-calls';
import { OtherUses } from './uses/other-uses';
import { ProviderMoves } from './uses/providers';
import { reviewSharing } from './uses/shared-arrays';

/** Moves sites from collect.js. */
export class CollectJsSource implements Source {
  private readonly candidates: Candidate[];
  private readonly inputs: Inputs;
  private readonly classNames: ClassNames;
  private readonly providers: ProviderMoves;
  private readonly comparisons: readonly DeepComparison[];

  constructor(private readonly review: Review) {
    this.candidates = review.options.steps.has('collectjs-to-list') ? addCandidates(review, 'collect.js') : [];
    this.inputs = new Inputs(review);
    this.classNames = new ClassNames(this.inputs, this.candidates);
    this.providers = new ProviderMoves(review, this.candidates);
    this.comparisons = this.candidates.length > 0 ? findDeepComparisons(review.analysis.flow) : [];
  }

  judge(): void {
    const { review, inputs } = this;
    const moving = this.candidates.filter(({ isKept }) => !isKept);
    const collections = moving.flatMap(({ creation }) => creation!.collections);
    for (const [call, receivers] of callsOn(collections)) reviewCall(inputs, call, receivers);
    const otherUses = new OtherUses(inputs);
    for (const collection of collections) {
      for (const use of collection.uses) if (!this.classNames.isClassTest(use)) otherUses.check(collection, use);
      reviewSharing(review, collection);
    }
    for (const candidate of moving) reviewFactory(inputs, candidate);
    for (const comparison of this.comparisons) reviewDeepComparison(review, comparison);
    this.providers.judge();
    this.classNames.rewrite();
  }
}
