import type { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { possibleIf } from '../../../analysis/facts/evidence';
import { NULLISH } from '../../../analysis/facts/kinds';
import type { Cell } from '../../../analysis/flow/cell';
import type { CollectionValue } from '../../../analysis/flow/collection-value';
import { isText, type Value } from '../../../analysis/flow/values';
import type { Candidate } from '../../../review/candidate';
import type { Change } from '../../../review/change';
import type { Review } from '../../../review/review';

/** The values beside the moving collections that an edit would also apply to. */
export interface Others {
  /** Collections of collect.js that stay as they are. */
  readonly kept: readonly CollectionValue[];
  /** Whether the code shows a value of another kind that has the member. */
  readonly isOtherSeen: boolean;
  /** Whether a value comes from unseen code. */
  readonly isOtherPossible: boolean;
}

function hasMember({ shapes, flow }: Analysis, value: Value, name: string): boolean | undefined {
  if (value.kind === 'collection') return true;
  if (value.kind === 'primitive') return isText(value) && name in String.prototype;
  if (value.kind !== 'object') return undefined;
  if (value.isArrayLike) return !value.isHypothetical && name in Array.prototype;
  const member = shapes.of(flow.of(value)).field(name).without(NULLISH);
  if (member.values.length === 0) return false;
  return member.is('unknown') ? undefined : true;
}

/** Looks at what else has a member of this name where it is used. On any other value that use throws or finds nothing. */
export function othersIn(review: Review, receivers: Cell, name: string): Others {
  const isCollectJs = (value: Value): value is CollectionValue =>
    value.kind === 'collection' && value.creation.library === 'collect.js';
  const answers = receivers.values
    .filter((value) => !isCollectJs(value))
    .map((value) => hasMember(review.analysis, value, name));
  return {
    kept: receivers.values.filter(isCollectJs).filter((each) => !review.moves(each)),
    isOtherSeen: answers.includes(true),
    isOtherPossible: answers.includes(undefined),
  };
}

export function areAny({ kept, isOtherSeen, isOtherPossible }: Others): boolean {
  return kept.length > 0 || isOtherSeen || isOtherPossible;
}

function requireEachOther([first, ...others]: readonly Candidate[]): void {
  for (const owner of others) {
    owner.needs.add(first);
    first.needs.add(owner);
  }
}

/** The sites of these collections all move, or none does. */
export function moveTogether(review: Review, collections: readonly CollectionValue[]): void {
  const owners = review.ownersOf(collections);
  requireEachOther(owners);
  for (const each of collections) if (!review.moves(each)) review.moveOnlyWith(owners, each);
}

/** Submits an edit to a use of `receiver`. It applies to every value there, so they must all move together. */
export function submitForAll(review: Review, change: Change, receiver: ts.Node, others: Others): void {
  const { owners, node } = change;
  if (change.edits.length === 0) return;
  requireEachOther(owners);
  for (const other of others.kept) review.moveOnlyWith(owners, other);
  if (others.isOtherSeen)
    review.refuse(owners, 'no-equal-form', node, 'this needs a rewrite, and it also runs on values of another kind');
  else
    review.state(owners, node, [
      { name: 'mixed-receiver', evidence: possibleIf(others.isOtherPossible), subject: receiver },
    ]);
  review.submit(change);
}
