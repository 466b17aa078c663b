import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import { addCandidates, callsOn } from '../shared-checks';
import type { Source } from '../source';
import { ClassNames } from './class-names';
import { findDeepComparisons, reviewDeepComparison, type DeepComparison } from './deep-comparisons';
import { reviewFactory } from './factories';
import { Inputs } from './inputs';
import { reviewCall } from './method-calls';
import { OtherUses } from './other-uses';
import { reviewSharing } from './shared-arrays';

/** Moves sites from collect.js. */
export class CollectJsSource implements Source {
  private readonly candidates: Candidate[];
  private readonly inputs: Inputs;
  private readonly classNames: ClassNames;
  private readonly comparisons: readonly DeepComparison[];

  constructor(private readonly run: Review) {
    this.candidates = run.options.steps.has('collectjs-to-list') ? addCandidates(run, 'collect.js') : [];
    this.inputs = new Inputs(run);
    this.classNames = new ClassNames(this.inputs, this.candidates);
    this.comparisons = this.candidates.length > 0 ? findDeepComparisons(run.analysis.flow) : [];
  }

  review(): void {
    const { run, inputs } = this;
    const moving = this.candidates.filter(({ isHeld }) => !isHeld);
    const collections = moving.flatMap(({ creation }) => creation!.collections);
    for (const [call, receivers] of callsOn(collections)) reviewCall(inputs, call, receivers);
    const otherUses = new OtherUses(inputs);
    for (const collection of collections) {
      for (const use of collection.uses) if (!this.classNames.isClassTest(use)) otherUses.check(collection, use);
      reviewSharing(run, collection);
    }
    for (const candidate of moving) reviewFactory(inputs, candidate);
    for (const comparison of this.comparisons) reviewDeepComparison(run, comparison);
    this.classNames.rewrite();
  }
}
