import type { Creation } from '../../../analysis/flow/collection-value';
import type { Review } from '../../../review/review';

/** Whether a site cannot import, and so goes on calling its provider, which then gives it `listOrCollection`. */
export function staysWithProvider(review: Review, { invocation: { node } }: Creation): boolean {
  const { analysis } = review;
  return (
    analysis.flow.providers.behind(node).length > 0 && !review.styleOf(analysis.documentOf(node)).canImportAt(node)
  );
}
