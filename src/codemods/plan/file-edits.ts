import type { TextEdit } from '../edits/apply-edits';
import { keepDirectives } from '../edits/directives';
import { fitted } from '../edits/template-edits';
import type { Change } from '../review/change';
import { inTextOrder } from '../review/edit-order';
import type { Review } from '../review/review';
import { getOrCreate } from '../support/maps';
import type { Document } from '../workspace/workspace';
import { withImports } from './imports';

export type Edits = ReadonlyMap<Document, readonly TextEdit[]>;

/** The edits of each file, in order. The files in `toTidy` lose their unused imports even if they have no change. */
export function editsOf(review: Review, changes: readonly Change[], toTidy: Iterable<Document>): Edits {
  const byDocument = new Map([...toTidy].map((document): [Document, Change[]] => [document, []]));
  for (const change of changes) getOrCreate(byDocument, change.document, () => []).push(change);
  const result = new Map<Document, TextEdit[]>();
  for (const [document, own] of byDocument) {
    const style = review.styleOf(document);
    const edits = inTextOrder(
      withImports(review.analysis, style, own).map((edit) => (style.template ? fitted(edit, style.template) : edit)),
    );
    if (edits.length > 0) result.set(document, keepDirectives(document.text, edits));
  }
  return result;
}
