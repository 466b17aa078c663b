import { ts } from 'ts-morph';
import { possibleIf } from '../../../analysis/facts/evidence';
import { collectionsIn, type CollectionValue } from '../../../analysis/flow/collection-value';
import { UNKNOWN } from '../../../analysis/flow/values';
import { macroNameIn } from '../../../analysis/models/macros';
import { isMemberOfCollection } from '../../../analysis/models/method-models';
import type { Review } from '../../../review/review';
import type { Call } from '../calls/call';
import { moveTogether } from '../calls/other-receivers';
import { callInstead } from './static-methods';

const isFromCollectJs = ({ creation }: CollectionValue): boolean => creation.library === 'collect.js';

/** The collections that a macro is defined on, or none unless each of its definitions is made on one. */
function definersOf({ analysis: { flow } }: Review, name: string): CollectionValue[] {
  const definers = flow.collections.macros
    .definitionsOf(name)
    .map(({ node }) => collectionsIn(flow.targets.get(node)).filter(isFromCollectJs));
  return definers.every((each) => each.length > 0) ? definers.flat() : [];
}

/**
 * Makes the collections that call a macro move with its definition, whose body is translated like any other code.
 * Gives false if the project defines no such macro.
 */
export function followMacro(review: Review, name: string, callers: readonly CollectionValue[]): boolean {
  const definers = definersOf(review, name);
  if (definers.length > 0) moveTogether(review, [...callers, ...definers]);
  return definers.length > 0;
}

/** A macro of `Collection` serves lists too. */
export function macro(call: Call): void {
  if (!call.takes(2)) return;
  const name = macroNameIn(call.node);
  if (name === undefined) return call.refuse('defines a method whose name is computed');
  if (isMemberOfCollection(name))
    return call.refuse(`defines ${name}(), which is a method of Collection and cannot be replaced`);
  const { flow } = call.analysis;
  const users = flow.collections.creations
    .flatMap(({ collections }) => collections)
    .filter(isFromCollectJs)
    .filter(({ uses }) =>
      uses.some((use) => (use.kind === 'call' ? use.call.name : 'name' in use && use.name) === name),
    );
  moveTogether(call.review, [...call.receivers.collections, ...users]);
  for (const node of flow.invocations.keys()) {
    const { expression } = node as ts.CallExpression;
    if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== name) continue;
    const evidence = possibleIf(flow.targets.get(node)?.has(UNKNOWN) ?? false);
    call.review.state(call.owners, expression.name, [
      { name: 'mixed-receiver', evidence, subject: expression.expression },
    ]);
  }
  callInstead(call, `${call.edit.change.use('Collection')}.macro`);
}
