import type { Plan } from './plan';
import { restrictWorkspace } from '../workspace/restrict';
import type { Document, SkippedFile, Workspace } from '../workspace/workspace';
import { applyEdits } from '../edits/apply-edits';
import { newSyntaxError } from '../edits/second-opinion';

export interface Rewrite {
  readonly document: Document;
  readonly text: string;
}

/** A plan with its edits applied in memory and checked: all that is left is to show it or write it. */
export interface Migration {
  readonly plan: Plan;
  readonly rewrites: readonly Rewrite[];
  readonly skipped: readonly SkippedFile[];
}

function rewritesOf({ edits }: Plan): Rewrite[] {
  return [...edits]
    .map(([document, documentEdits]) => ({ document, text: applyEdits(document.text, documentEdits) }))
    .filter(({ document, text }) => text !== document.text)
    .sort((a, b) => (a.document.path < b.document.path ? -1 : 1));
}

/** A file whose rewrite would not parse is left alone, and the rest is planned again so that no change is half made. */
export function prepareMigration(workspace: Workspace, makePlan: (workspace: Workspace) => Plan): Migration {
  const plan = makePlan(workspace);
  const rewrites = rewritesOf(plan);
  const writable = new Set(workspace.documents.filter((document) => document.writable).map(({ path }) => path));
  const broken = rewrites.flatMap(({ document: { path, text: before }, text }): SkippedFile[] => {
    if (!writable.has(path)) throw new Error(`The plan edits ${path}, which lies outside the given paths.`);
    const error = newSyntaxError(path, before, text);
    const reason = `its rewrite would not parse, which is a fault in list-collection: ${error}`;
    return error === undefined ? [] : [{ path, reason, given: true, needed: true }];
  });
  if (broken.length === 0) return { plan, rewrites, skipped: workspace.skipped };

  const isSound = ({ path }: Document): boolean => writable.has(path) && broken.every((file) => file.path !== path);
  const rest = prepareMigration(restrictWorkspace(workspace, isSound), makePlan);
  return { ...rest, skipped: [...rest.skipped, ...broken] };
}
