import type { ts } from 'ts-morph';
import type { Cell } from '../../../analysis/flow/cell';
import type { CollectionValue } from '../../../analysis/flow/collection-value';
import type { Flow } from '../../../analysis/flow/flow';
import type { Value } from '../../../analysis/flow/values';
import type { Review } from '../../../review/review';
import { moveTogether } from '../calls/other-receivers';

/** A call such as `toEqual`, which tells the two libraries apart by their fields. */
export interface DeepComparison {
  readonly node: ts.Node;
  /** The collections of collect.js that may be on any side. */
  readonly collections: readonly CollectionValue[];
  /** Those that are compared with an object that spells out their `items` field. */
  readonly spelledOut: readonly CollectionValue[];
}

const isOfCollectJs = (value: Value): value is CollectionValue =>
  value.kind === 'collection' && value.creation.library === 'collect.js';

function partsOf(value: Value): Cell[] {
  if (value.kind === 'collection') return [value.items];
  if (value.kind !== 'object' || value.flavor === 'function') return [];
  return [value.element, ...(value.fields?.values() ?? [])];
}

/** The collections that some values hold, at any depth. */
function collectionsInside(values: readonly Value[]): CollectionValue[] {
  const parts = new Set(values.flatMap(partsOf));
  const reached = new Set<Value>();
  for (const part of parts) {
    for (const value of part.values) {
      if (reached.has(value)) continue;
      reached.add(value);
      for (const inner of partsOf(value)) parts.add(inner);
    }
  }
  return [...reached].filter(isOfCollectJs);
}

export function findDeepComparisons(flow: Flow): DeepComparison[] {
  const escaped = flow.collections.creations
    .flatMap(({ collections }) => collections)
    .filter((each) => isOfCollectJs(each) && (each.isEver('escaped') || each.isEver('carried')));
  return [...flow.deepComparisons].flatMap(([node, sides]) => {
    // A function of the project is followed like any other.
    if (!flow.calls.reachesUnseenCode(node)) return [];
    const comparedWith = (isOther: (value: Value) => boolean): CollectionValue[] =>
      sides
        .filter((_, index) => sides.some((other, at) => at !== index && other.values.some(isOther)))
        .flatMap(({ values }) => values.filter(isOfCollectJs));
    const values = sides.flatMap((side) => side.values);
    const nested = collectionsInside(values);
    // The fields of what unseen code gets are unknown, so a nested collection always faces an unknown value.
    const facesUnknown =
      sides.length < 2 || nested.length > 0 || comparedWith(({ kind }) => kind === 'unknown').length > 0;
    const seen = [...values.filter(isOfCollectJs), ...nested];
    if (seen.length === 0) return [];
    const spelledOut = comparedWith((value) => value.kind === 'object' && value.definite?.has('items') === true);
    return [{ node, collections: facesUnknown ? [...seen, ...escaped] : seen, spelledOut }];
  });
}

/** Both sides stay equal only in one library, whatever the user accepts. */
export function reviewDeepComparison(review: Review, { node, collections, spelledOut }: DeepComparison): void {
  moveTogether(review, collections);
  review.refuse(review.ownersOf(spelledOut), 'reflection', node, "the code compares the collection's fields");
}
