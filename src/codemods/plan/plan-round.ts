import { Analysis } from '../analysis/analysis';
import { applyEdits } from '../edits/apply-edits';
import type { Decision } from '../review/candidate';
import { isDifference } from '../review/differences';
import type { PlanOptions } from '../review/options';
import { Review } from '../review/review';
import { CollectionSource } from '../sources/collection/collection-source';
import { mayTidyMore } from '../sources/collection/list-calls';
import { CollectJsSource } from '../sources/collectjs/collectjs-source';
import type { Document, Workspace } from '../workspace/workspace';
import { editsOf, type Edits } from './file-edits';
import type { Plan } from './plan';
import { settle } from './settle';
import { sitesOf } from './sites';
import { Blame } from './types/blame';
import { TypeCheck } from './types/type-check';
import { TypeMends } from './types/type-mends';

const LOADS_COLLECT_JS = /(\bfrom|\bimport|\brequire|\bmodule)[\s(]*['"`]collect\.js[/'"`]/;

/** Whether a site is kept only by what is not known of its values, which a moved site near it may tell. */
function mayFreeMore(review: Review): boolean {
  // An accepted difference lets a site move away from one that it shares values with, which may free that for any reason.
  const acceptsAny = review.moving.some(({ taken }) => taken.length > 0);
  const isUnsure = ({ name }: Decision): boolean =>
    acceptsAny || isDifference(name) || name === 'type-error' || name === 'needs-keys';
  const unsure = review.candidates.filter(
    ({ isKept, obstacles }) => isKept && obstacles.length > 0 && obstacles.every(isUnsure),
  );
  if (unsure.length === 0 || review.changes.length === 0) return false;
  const blame = new Blame(review);
  return unsure.some(({ node, obstacles }) =>
    [node, ...obstacles.map((each) => each.node)].some((each) => blame.isNear(each)),
  );
}

/** Plans what can be decided from the project as it stands. `soundEdits` of an earlier plan spare type checks. */
export function planRound(
  workspace: Workspace,
  options: PlanOptions,
  soundEdits: Edits = new Map(),
): Plan & { readonly mayFreeMore: boolean } {
  const { documents } = workspace;
  const analysis = new Analysis(
    workspace,
    (done) => options.onProgress?.('Following collections', done, documents.length),
    options.explains,
  );
  const review = new Review(analysis, options);
  const typeMends = new TypeMends(review);
  const sources = [new CollectionSource(review), new CollectJsSource(review), typeMends];
  const typeCheck = new TypeCheck(analysis, soundEdits);
  const toTidy = new Set(
    options.steps.has('collectjs-to-list')
      ? documents.filter(({ writable, text }) => writable && LOADS_COLLECT_JS.test(text))
      : [],
  );
  for (;;) {
    settle(review, sources);
    const edits = editsOf(review, review.changes, toTidy);
    const errors = typeCheck.newErrors(edits, (done, total) => options.onProgress?.('Checking types', done, total));
    if (errors.length === 0) {
      const loadsCollectJs = (each: Document): boolean =>
        LOADS_COLLECT_JS.test(applyEdits(each.text, edits.get(each) ?? []));
      return {
        mayFreeMore: mayFreeMore(review) || (review.changes.length > 0 && mayTidyMore(review)),
        sites: sitesOf(review),
        edits,
        stillUsingCollectJs: documents.filter((each) => each.text.includes('collect.js') && loadsCollectJs(each)),
      };
    }
    // With no site left to blame, the error comes from dropping an unused import.
    if (review.moving.length === 0) toTidy.clear();
    typeMends.answer(errors);
  }
}
