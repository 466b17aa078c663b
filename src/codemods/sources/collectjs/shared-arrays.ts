import { ts } from 'ts-morph';
import type { CollectionValue, Use } from '../../analysis/flow/collection-value';
import { methodModelOf } from '../../analysis/models/method-models';
import type { Review } from '../../review/review';
import { pauses } from '../../support/syntax';

/** One of the changes that may be made while a use goes through the items. collect.js would see it; a list does not. */
function changeDuring({ analysis }: Review, use: Use, mutations: readonly ts.Node[]): ts.Node | undefined {
  const isLoop = use.kind === 'iterated' && (ts.isForOfStatement(use.node) || ts.isYieldExpression(use.node));
  if (isLoop && pauses(use.node)) return mutations[0];
  const hasCallback =
    use.kind === 'call' &&
    methodModelOf('collect.js', use.call.name)?.callbacks.some(({ keyAt }) => keyAt !== undefined);
  if (!hasCallback && !ts.isForOfStatement(use.node)) return undefined;
  const start = (use.node as ts.CallExpression | ts.ForOfStatement).expression.end;
  return mutations.find((mutation) => mutation !== use.node && analysis.sharing.runsDuring(mutation, use.node, start));
}

/** Notes where it would show that a list hands out, and loops over, a copy of its items. */
export function reviewSharing(run: Review, collection: CollectionValue): void {
  const { sharing } = run.analysis;
  const owners = [run.candidateOf(collection)!];
  for (const exposed of collection.exposed) {
    const reliance = sharing.relianceOnExposed(collection, exposed);
    if (reliance) run.addObstacle(owners, 'shared-array', reliance);
  }
  const mutations = sharing.mutationsOf(collection);
  for (const use of mutations.length > 0 ? collection.uses : []) {
    const during = changeDuring(run, use, mutations);
    if (during)
      run.addObstacle(owners, 'no-equal-form', during, 'the collection is changed while it is being looped over');
  }
}
