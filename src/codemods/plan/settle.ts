import { getOrCreate } from '../support/maps';
import type { Candidate } from './candidate';
import type { Review } from './review';

/** Looks at every candidate of one library that may still move. */
export interface Source {
  review(): void;
}

function keepDependents(review: Review, newlyKept: Candidate[]): void {
  const dependents = new Map<Candidate, Candidate[]>();
  for (const candidate of review.moving) {
    for (const needed of candidate.needs) {
      if (needed.kept) newlyKept.push(candidate);
      else getOrCreate(dependents, needed, () => []).push(candidate);
    }
  }
  for (const candidate of newlyKept) {
    if (candidate.kept) continue;
    candidate.kept = true;
    for (const dependent of dependents.get(candidate) ?? []) newlyKept.push(dependent);
  }
}

/** Starts from everything moving, and keeps candidates until all that is left can move together. */
export function settle(review: Review, sources: readonly Source[]): void {
  for (;;) {
    review.restart();
    for (const source of sources) source.review();
    if (review.isStale) continue;
    for (const { imports, style, owners, node } of review.changes) {
      if (imports.length > 0 && style.moduleSystem === 'none')
        review.find(owners, 'indirect-call', node, 'the file is a classic script, which cannot import');
    }
    const before = review.moving;
    keepDependents(
      review,
      before.filter(({ findings }) => findings.some(({ name }) => !review.options.accept.has(name))),
    );
    if (review.moving.length === before.length) return;
  }
}
