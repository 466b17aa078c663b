import { ts } from 'ts-morph';
import { whyUnfit } from '../edits/template-edits';
import type { Change } from '../review/change';
import type { Review } from '../review/review';
import { templateAround } from '../workspace/components/template-file';

/** Why a change cannot be made in the template that it lies in. Undefined if it can, or lies in a script. */
function whyNotInTemplate({ analysis }: Review, { node, document, style, edits, imports }: Change): string | undefined {
  const template = templateAround(node);
  if (!template) return undefined;
  if (imports.length > 0 && !style.canImportAt(node))
    return `needs \`${imports[0].name}\`, and the template cannot use an import without <script setup>`;
  const context = {
    template,
    isModern: template.seesScript || analysis.workspace.hasModernVue(document.path),
    isVariable: (name: string): boolean =>
      template.seesScript && analysis.checker.resolveName(name, style.file, ts.SymbolFlags.Value, true) !== undefined,
  };
  return edits.map((edit) => whyUnfit(edit, context)).find(Boolean);
}

/** A call whose rewrite would not be valid in a template is tried without its guards. If that fails too, its sites are kept. */
export function checkTemplateChanges(review: Review): void {
  for (const change of review.changes) {
    const why = whyNotInTemplate(review, change);
    if (!why) continue;
    review.mustRepeat ||= !review.unguardable.has(change.node);
    review.unguardable.add(change.node);
    review.refuse(change.owners, 'no-equal-form', change.node, `its rewrite ${why}`);
  }
}
