import { ts } from 'ts-morph';
import { factsOf } from '../../catalog';
import type { Analysis } from '../analysis/analysis';
import { mayHaveEffects } from '../analysis/facts/callbacks';
import { collectionsIn, type CollectionValue } from '../analysis/flow/collection-value';
import type { Change } from '../review/change';
import { chainedCall, receiverOf, unwrap } from '../support/syntax';

function nameOf(call: ts.CallExpression): string {
  return ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : '';
}

/** Whether an expression makes a collection that nothing else holds. */
function isFresh({ flow }: Analysis, node: ts.Expression): boolean {
  const inner = unwrap(node);
  if (flow.collections.isCreation(inner)) return true;
  return ts.isCallExpression(inner) && /^(collection|nested)$/.test(factsOf(nameOf(inner))?.returns ?? '');
}

/** Whether the next call only reads the copy, and nothing can change the original meanwhile. */
function isOnlyRead({ flow, shapes }: Analysis, call: ts.CallExpression): boolean {
  const next = chainedCall(call);
  const facts = next && factsOf(nameOf(next));
  if (
    !facts ||
    facts.mutates ||
    facts.returns === 'this' ||
    facts.callbacks.some(({ collectionAt }) => collectionAt === 0)
  )
    return false;
  if (/^(lazy|entries)$/.test(nameOf(next))) return false;
  const invocation = flow.invocations.get(next)!;
  return next.arguments.every((node, position) => {
    const isInert = !/\(/.test(node.getText()) || ts.isFunctionLike(node);
    return isInert && !mayHaveEffects(flow, shapes.argument(invocation, position));
  });
}

function isNeverChanged({ sharing }: Analysis, collection: CollectionValue): boolean {
  const isHidden = (['escaped', 'carried', 'unclaimed', 'compared'] as const).some((kind) => collection.isEver(kind));
  return !isHidden && sharing.mutationsOf(collection).length === 0;
}

/** Removes `.values()` from a list, unless the program could tell that it no longer gets a copy. */
export function removeRedundantValues(analysis: Analysis, change: Change, call: ts.CallExpression): boolean {
  const { flow } = analysis;
  if (
    call.arguments.length > 0 ||
    ts.isExpressionStatement(call.parent) ||
    change.owners.some(({ usesOldTypes }) => usesOldTypes && call.typeArguments)
  )
    return false;
  const involved = [...flow.targets.get(call)!.values, ...flow.invocations.get(call)!.result.values].filter(
    ({ kind }) => kind !== 'primitive',
  );
  const isUnshared =
    involved.length > 0 && involved.every((value) => value.kind === 'collection' && isNeverChanged(analysis, value));
  const isExposed = collectionsIn(flow.targets.get(call)).some(({ exposed }) =>
    exposed.some(({ mutations }) => mutations),
  );
  return (
    (isFresh(analysis, receiverOf(call)) || ((isOnlyRead(analysis, call) || isUnshared) && !isExposed)) &&
    change.removeCall(call)
  );
}
