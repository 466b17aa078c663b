import { getOrCreate } from '../support/maps';
import type { Candidate } from '../review/candidate';
import { isDifference } from '../review/differences';
import type { Review } from '../review/review';
import { checkCollectJsVersions } from '../sources/collectjs/old-version';
import type { Source } from '../sources/source';
import { checkTemplateChanges } from './template-changes';

function keepWithDependents(review: Review, newlyKept: Candidate[]): void {
  const dependents = new Map<Candidate, Candidate[]>();
  for (const candidate of review.moving) {
    for (const needed of candidate.needs) {
      if (needed.isKept) newlyKept.push(candidate);
      else getOrCreate(dependents, needed, () => []).push(candidate);
    }
  }
  for (const candidate of newlyKept) {
    if (candidate.isKept) continue;
    candidate.isKept = true;
    for (const dependent of dependents.get(candidate) ?? []) newlyKept.push(dependent);
  }
}

/** Adds the obstacles that do not depend on what a site's collection is used for. */
function checkSurroundings(review: Review): void {
  checkCollectJsVersions(review);
  checkTemplateChanges(review);
  for (const { imports, style, owners, node } of review.changes) {
    if (imports.length > 0 && style.moduleSystem === 'none')
      review.refuse(owners, 'indirect-call', node, 'the file is a classic script, which cannot import');
  }
  for (const candidate of review.moving) {
    if (review.isDeclined(candidate) && candidate.obstacles.length === 0)
      review.refuse([candidate], 'declined', candidate.node, 'you chose to keep it');
  }
}

function acceptAllAsked(review: Review): void {
  for (const candidate of review.moving) {
    for (const { name } of candidate.obstacles) if (isDifference(name)) review.acceptAt(candidate, name);
  }
}

/** Starts from everything moving, and keeps candidates until all that is left can move together. */
export function settle(review: Review, sources: readonly Source[]): void {
  for (;;) {
    review.restart();
    for (const source of sources) source.judge();
    if (review.mustRepeat) continue;
    checkSurroundings(review);
    if (review.options.acceptsAllAsked) acceptAllAsked(review);
    if (review.mustRepeat) continue;
    const before = review.moving;
    keepWithDependents(
      review,
      before.filter((candidate) => candidate.obstacles.length > 0),
    );
    if (review.moving.length === before.length) return;
  }
}
