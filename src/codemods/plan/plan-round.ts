import { Analysis } from '../analysis/analysis';
import { applyEdits, type TextEdit } from '../edits/apply-edits';
import { CollectionSource } from '../sources/collection/collection-source';
import { CollectJsSource } from '../sources/collectjs/collectjs-source';
import { isDifference } from '../review/differences';
import { getOrCreate } from '../support/maps';
import type { Document, Workspace } from '../workspace/workspace';
import { Blame, nodeAt } from './blame';
import type { Obstacle } from '../review/candidate';
import type { Change } from '../review/change';
import { ImportFixer } from './imports';
import type { Plan } from './plan';
import type { PlanOptions } from '../review/options';
import { Review } from '../review/review';
import { settle } from './settle';
import { sitesOf } from './sites';
import { TypeCheck, type NewTypeError } from './type-check';

const LOADS_COLLECT_JS = /(\bfrom|\bimport|\brequire|\bmodule)[\s(]*['"`]collect\.js[/'"`]/;

function editsOf(review: Review): Map<Document, TextEdit[]> {
  const byDocument = new Map<Document, Change[]>();
  for (const change of review.changes) getOrCreate(byDocument, change.document, () => []).push(change);
  return new Map(
    [...byDocument].map(([document, changes]) => {
      const imports = new ImportFixer(review.analysis, review.styleOf(document), changes).fix();
      const edits = [...imports, ...changes.flatMap((change) => change.edits)];
      edits.sort((a, b) => a.start - b.start || a.end - b.end || a.rank - b.rank);
      return [document, edits.map(({ start, end, text }) => ({ start, end, text }))];
    }),
  );
}

/** A candidate behind a type error is first tried again with its old types, and then kept. */
function withdraw(review: Review, errors: readonly NewTypeError[]): void {
  const blame = new Blame(review);
  const blamed = errors.flatMap((error) =>
    blame.ownersOf(error).map((owner) => ({ owner, error, isLastTry: owner.usesOldTypes })),
  );
  for (const { owner, error, isLastTry } of blamed) {
    owner.usesOldTypes = true;
    if (!isLastTry || owner.isHeld) continue;
    const node = nodeAt(review.analysis.compilation.sourceFile(error.document), error.offset);
    review.addObstacle([owner], 'type-error', node, `the rewrite would add a type error: ${error.message}`);
    owner.isHeld = true;
  }
}

/** Whether a kept site is held back only by what is not known of its values, which a moved site near it may tell. */
function mayFreeMore(review: Review): boolean {
  const isUnsure = ({ name }: Obstacle): boolean =>
    isDifference(name) || name === 'type-error' || name === 'needs-keys';
  const unsure = review.candidates.filter(
    ({ isHeld, obstacles }) => isHeld && obstacles.length > 0 && obstacles.every(isUnsure),
  );
  if (unsure.length === 0 || review.changes.length === 0) return false;
  const blame = new Blame(review);
  return unsure.some(({ node, obstacles }) =>
    [node, ...obstacles.map((each) => each.node)].some((each) => blame.isNear(each)),
  );
}

/** Plans what can be decided from the project as it stands. */
export function planRound(workspace: Workspace, options: PlanOptions): Plan & { readonly mayFreeMore: boolean } {
  const { documents } = workspace;
  const analysis = new Analysis(workspace, (done) =>
    options.onProgress?.('Following collections', done, documents.length),
  );
  const review = new Review(analysis, options);
  const sources = [new CollectionSource(review), new CollectJsSource(review)];
  const typeCheck = new TypeCheck(analysis);
  for (;;) {
    settle(review, sources);
    const edits = editsOf(review);
    const errors = typeCheck.newErrors(edits, (done, total) => options.onProgress?.('Checking types', done, total));
    if (errors.length === 0) {
      const loadsCollectJs = (each: Document): boolean =>
        LOADS_COLLECT_JS.test(applyEdits(each.text, edits.get(each) ?? []));
      return {
        mayFreeMore: mayFreeMore(review),
        sites: sitesOf(review),
        edits,
        stillUsingCollectJs: documents.filter((each) => each.text.includes('collect.js') && loadsCollectJs(each)),
      };
    }
    withdraw(review, errors);
  }
}
