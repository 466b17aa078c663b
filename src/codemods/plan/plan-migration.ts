import { Analysis } from '../analysis/analysis';
import { applyEdits } from '../edits/apply-edits';
import { CollectionSource } from '../sources/collection/collection-source';
import { CollectJsSource } from '../sources/collectjs/collectjs-source';
import { getOrCreate } from '../support/maps';
import type { Document, Workspace } from '../workspace/workspace';
import { Blame, nodeAt } from './blame';
import type { Change } from './change';
import { ImportFixer } from './imports';
import type { Plan, PlanOptions, TextEdit } from './plan';
import { Review } from './review';
import { settle } from './settle';
import { sitesOf } from './sites';
import { TypeCheck, type NewTypeError } from './type-check';

const MENTIONS_LIBRARY = /collect\.js|list-collection/;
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
    blame.ownersOf(error).map((owner) => ({ owner, error, isLastTry: owner.keepsTypes })),
  );
  for (const { owner, error, isLastTry } of blamed) {
    owner.keepsTypes = true;
    if (!isLastTry || owner.kept) continue;
    const node = nodeAt(review.analysis.compilation.sourceFile(error.document), error.offset);
    review.find([owner], 'type-error', node, `the rewrite would add a type error: ${error.message}`);
    owner.kept = true;
  }
}

/** Decides every site and every edit, without touching a file. */
export function planMigration(workspace: Workspace, options: PlanOptions): Plan {
  const { documents } = workspace;
  if (!documents.some(({ text }) => MENTIONS_LIBRARY.test(text)))
    return { sites: [], edits: new Map(), stillUsingCollectJs: [] };

  const analysis = new Analysis(workspace, workspace.compile(), (done) =>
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
        sites: sitesOf(review),
        edits,
        stillUsingCollectJs: documents.filter((each) => each.text.includes('collect.js') && loadsCollectJs(each)),
      };
    }
    withdraw(review, errors);
  }
}
