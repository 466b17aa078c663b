import type { Review } from '../../review/review';
import { retype } from '../shared-checks';
import { mayBeDetached } from './only-converted';

/** A list is a `Collection<number, T>` too, so a type that also describes other collections may stay. */
export function reviewAnnotations(review: Review): void {
  const { analysis } = review;
  for (const annotation of analysis.annotations) {
    const { node, library } = annotation;
    const types = node.typeArguments;
    if (library !== 'collection' || types?.length !== 2 || !analysis.findDocument(node)?.writable) continue;
    const values = [...annotation.values].filter(({ kind }) => kind === 'collection' || kind === 'unknown');
    const lists = values
      .filter((value) => value.kind === 'collection')
      .filter((each) => review.moves(each) && each.creation.library === 'collection' && !mayBeDetached(analysis, each));
    const owners = review.ownersOf(lists);
    if (owners.length === 0 || lists.length < values.length || owners.some((each) => each.usesOldTypes)) continue;
    const change = review.draft(owners, node);
    if (change.hasComment(types[0].getStart(), types[1].getStart())) continue;
    retype(change, annotation);
    change.replaceRange(types[0].getStart(), types[1].getStart(), '');
    review.submit(change);
  }
}
