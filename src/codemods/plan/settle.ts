import { getOrCreate } from '../support/maps';
import type { Candidate } from '../review/candidate';
import type { Review } from '../review/review';
import type { Source } from '../sources/source';

function holdWithDependents(review: Review, newlyHeld: Candidate[]): void {
  const dependents = new Map<Candidate, Candidate[]>();
  for (const candidate of review.moving) {
    for (const needed of candidate.needs) {
      if (needed.isHeld) newlyHeld.push(candidate);
      else getOrCreate(dependents, needed, () => []).push(candidate);
    }
  }
  for (const candidate of newlyHeld) {
    if (candidate.isHeld) continue;
    candidate.isHeld = true;
    for (const dependent of dependents.get(candidate) ?? []) newlyHeld.push(dependent);
  }
}

/** Starts from everything moving, and holds candidates until all that is left can move together. */
export function settle(review: Review, sources: readonly Source[]): void {
  for (;;) {
    review.restart();
    for (const source of sources) source.review();
    if (review.mustRepeat) continue;
    for (const { imports, style, owners, node } of review.changes) {
      if (imports.length > 0 && style.moduleSystem === 'none')
        review.addObstacle(owners, 'indirect-call', node, 'the file is a classic script, which cannot import');
    }
    const before = review.moving;
    holdWithDependents(
      review,
      before.filter((candidate) => candidate.obstacles.some(({ name }) => !review.isAccepted([candidate], name))),
    );
    if (review.moving.length === before.length) return;
  }
}
