import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import type { CollectionValue } from '../../../analysis/flow/collection-value';
import { methodModelOf } from '../../../analysis/models/method-models';
import { unwrap } from '../../../support/syntax';
import type { Call } from '../calls/call';
import type { Path } from '../calls/paths';
import { isWrittenOut, writtenInputs } from './sizes';

type Constant = number | string;

/** The collection that a site makes, if this one holds nothing but some of its items. */
function sourceOf({ sharing }: Analysis, collection: CollectionValue): CollectionValue | undefined {
  const reached = new Set([collection]);
  for (const each of reached) {
    const keepsItems = !each.origin || methodModelOf('collect.js', each.origin.name)?.items === 'same';
    if (!keepsItems || sharing.mutationsOf(each).length > 0) return undefined;
    for (const parent of each.parents) reached.add(parent);
  }
  return collection.creation.collections[0];
}

function constantIn({ shapes }: Analysis, item: ts.Expression, field: string | undefined): Constant | undefined {
  let value: ts.Expression | undefined = unwrap(item);
  if (field !== undefined) {
    if (!ts.isObjectLiteralExpression(value)) return undefined;
    const named = value.properties
      .filter(ts.isPropertyAssignment)
      .filter(({ name }) => !ts.isComputedPropertyName(name));
    if (named.length < value.properties.length) return undefined;
    value = named.findLast(({ name }) => (name as ts.Identifier).text === field)?.initializer;
  }
  return value && (ts.isStringLiteralLike(value) ? value.text : shapes.constantNumber(value));
}

/**
 * What a path finds in each array that the receiver's items may come from, if the source spells all of it out: [1, 2]
 * for the `id` of `[{ id: 1 }, { id: 2 }]`. The receiver may hold fewer of them, in any order.
 */
export function writtenValues(call: Call, path: Path | undefined): Constant[][] | undefined {
  const { analysis, items, receivers } = call;
  const mayChange = items.values.some((item) => item.kind === 'object' && (item.mutations || item.escaped));
  if (!path || (!path.isSelf && path.field === undefined) || mayChange || !isWrittenOut(call)) return undefined;
  const sources = receivers.collections.map((each) => sourceOf(analysis, each));
  if (sources.includes(undefined)) return undefined;
  const arrays = sources
    .flatMap((source) => writtenInputs(source!)!)
    .map((elements) => elements.map((element) => constantIn(analysis, element, path.field)));
  return arrays.flat().includes(undefined) ? undefined : (arrays as Constant[][]);
}
