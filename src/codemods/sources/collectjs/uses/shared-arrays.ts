import { ts } from 'ts-morph';
import { anyOf, possibleAt, type Evidence } from '../../../analysis/facts/evidence';
import { turnsOf } from '../../../analysis/facts/lifetimes';
import type { CollectionValue, Use } from '../../../analysis/flow/collection-value';
import type { Candidate } from '../../../review/candidate';
import { quoteCode, type Details } from '../../../review/differences';
import type { Review } from '../../../review/review';
import { contains, isResultDropped, ownerOf, pauses } from '../../../support/syntax';

/** collect.js sees a change that is made while it goes through the items; a list does not. */
function reviewChangesDuring(review: Review, collection: CollectionValue, use: Use): void {
  const { changes, sharing } = review.analysis;
  const owners = [review.candidateOf(collection)!];
  const mutations = sharing.mutationsOf(collection).filter((mutation) => mutation !== use.node);
  const isPausingLoop =
    use.kind === 'iterated' && (ts.isYieldExpression(use.node) || (ts.isForOfStatement(use.node) && pauses(use.node)));
  const turns = turnsOf(use);
  const seen = mutations.find((mutation) => isPausingLoop || (turns && changes.runsIn(mutation, turns)));
  // Running the function that makes the collection once more changes a new one, unless that function keeps the old.
  const isInMaker = seen && ownerOf(seen) === ownerOf(collection.node) && !isPausingLoop && !contains(use.node, seen);
  if (seen && !isInMaker)
    return review.refuse(owners, 'no-equal-form', seen, 'the collection is changed while it is being looped over');
  const possible =
    seen ?? (turns && mutations.find((mutation) => changes.runsThroughUnseenCode(mutation, turns, collection.node)));
  if (possible) {
    const question = `Can ${quoteCode(possible)} run while ${quoteCode(use.node)} goes through the items?`;
    stateSharing(review, owners[0], possibleAt(possible), { question });
  }
}

/** States that a site's collection and an array no longer change together, once, at the place that shows it best. */
function stateSharing(review: Review, owner: Candidate, evidence: Evidence, details?: Details): void {
  const earlier = owner.record.filter(({ name }) => name === 'shared-array');
  if (earlier.some((each) => anyOf(each.evidence, evidence).level === each.evidence.level)) return;
  owner.record = owner.record.filter((each) => !earlier.includes(each));
  review.state([owner], evidence.place ?? owner.node, [{ name: 'shared-array', evidence, ...details }]);
}

/**
 * Finds where it would show that a list copies its input. A site whose collection is changed and never read, as in
 * `collect(rows).push(row);`, is there only to change the input, so no flag moves it.
 */
export function reviewSharedInput(review: Review, owner: Candidate): void {
  const { sharing } = review.analysis;
  const creation = owner.creation!;
  const [root] = creation.collections;
  const reliance = sharing.relianceOnInput(creation);
  const mutations = sharing.mutationsOf(root);
  const onlyChanges = (use: Use): boolean =>
    use.kind === 'call' &&
    mutations.includes(use.node) &&
    (isResultDropped(use.node) || use.call.invocation.result.has(root));
  if (reliance.place && mutations.includes(reliance.place) && root.uses.every(onlyChanges)) {
    const why = 'this is there only to change its input, which list-collection copies; change the input itself';
    review.refuse([owner], 'no-equal-form', reliance.place, why);
  } else stateSharing(review, owner, reliance);
}

/** Finds where it would show that a list hands out, and loops over, a copy of its items. */
export function reviewSharing(review: Review, collection: CollectionValue): void {
  const { sharing } = review.analysis;
  for (const exposed of collection.exposed)
    stateSharing(review, review.candidateOf(collection)!, sharing.relianceOnExposed(collection, exposed));
  if (sharing.mutationsOf(collection).length > 0)
    for (const use of collection.uses) reviewChangesDuring(review, collection, use);
}
