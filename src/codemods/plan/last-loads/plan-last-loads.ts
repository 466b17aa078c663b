import { POSSIBLE } from '../../analysis/facts/evidence';
import { applyEdits, type TextEdit } from '../../edits/apply-edits';
import { keepDirectives } from '../../edits/directives';
import { FileStyle } from '../../edits/file-style';
import { quoteCode } from '../../review/differences';
import { wishesOf, type PlanOptions } from '../../review/options';
import { decide } from '../../review/policy';
import { QUOTES_COLLECT_JS } from '../../workspace/files/relevance';
import type { Document, Workspace } from '../../workspace/workspace';
import type { Edits } from '../file-edits';
import { siteId, type Plan, type Site } from '../plan';
import { dropDeclarations } from './declarations';
import { documentsPassingOn } from './importers';
import { findReExports, type ReExport } from './re-exports';

const LOADS_BY_PATTERN = /import\.meta\.glob|require\.context|\b(?:import|require)\(\s*(?!\s|(['"])[^'"]*\1\s*\))/;

/** Why code that is not seen may import one of the documents, if it may. */
function whyUnseen(workspace: Workspace, documents: readonly Document[], wasUsed: boolean): string | undefined {
  const published = documents.map((each) => workspace.whyUsersAreUnseen(each)).find(Boolean);
  if (published) return published;
  if (!wasUsed) return 'nothing in the project uses it, so a framework may load it';
  if (workspace.skipped.length > 0) return 'a file that was skipped may import it';
  if (workspace.documents.some(({ text }) => LOADS_BY_PATTERN.test(text))) return 'a computed import may load it';
  return undefined;
}

/** A re-export that unseen code may import is put to the user as a site is. */
function siteOf({ document, node }: ReExport, why: string, options: PlanOptions): Site {
  const offset = node.getStart();
  const answer = options.answerAt?.(document.path, offset);
  const { outcome } =
    answer === 'declined'
      ? ({ outcome: 'asked' } as const)
      : decide({ name: 'escapes', evidence: POSSIBLE }, false, wishesOf(options, answer));
  const obstacle = {
    name: 'escapes',
    acceptable: true,
    outcome,
    evidence: POSSIBLE.level,
    message: `its importers get this package's collections in place of collect.js's: ${why}`,
    question: `Does code that imports from ${quoteCode(node)} rely on what only collect.js does?`,
    document,
    offset,
    focus: { start: 0, end: node.getWidth() },
  };
  return {
    id: siteId(document.path, offset),
    document,
    offset,
    source: 'collect.js',
    status: outcome === 'taken' ? 'collection' : 'kept',
    obstacles: [obstacle],
    guards: [],
    needs: [],
    meets: [],
  };
}

function editsOf(workspace: Workspace, loaders: readonly Document[], reExports: readonly ReExport[]): Edits {
  const editsIn = (document: Document): TextEdit[] => [
    ...dropDeclarations(new FileStyle(document, workspace.compile().sourceFile(document))),
    ...reExports.flatMap((each) => (each.document === document ? each.edits : [])),
  ];
  const inOrder = (edits: TextEdit[]): TextEdit[] => edits.sort((a, b) => a.start - b.start);
  return new Map(loaders.map((each) => [each, keepDirectives(each.text, inOrder(editsIn(each)))]));
}

/** Whether the edits leave no use of collect.js, and add no type error. */
function endsAllUse(workspace: Workspace, edits: Edits): boolean {
  const texts = new Map([...edits].map(([document, each]) => [document, applyEdits(document.text, each)]));
  if (workspace.documents.some((each) => QUOTES_COLLECT_JS.test(texts.get(each) ?? each.text))) return false;
  const [before, after] = [workspace.compile(), workspace.compile(texts)];
  return [...texts.keys()].every((each) => after.typeErrors(each).length <= before.typeErrors(each).length);
}

/**
 * Plans the end of collect.js in a project whose sites have all moved: `declare module` blocks go, and re-exports name
 * this package. Undefined while anything else uses it. `original` is the project before its sites moved.
 */
export function planLastLoads(workspace: Workspace, original: Workspace, options: PlanOptions): Plan | undefined {
  const loaders = workspace.documents.filter(({ text }) => QUOTES_COLLECT_JS.test(text));
  if (!loaders.every(({ writable }) => writable)) return undefined;
  const reExports = loaders.flatMap((each) => findReExports(each, workspace.compile()));
  const edits = editsOf(workspace, loaders, reExports);
  if (!endsAllUse(workspace, edits)) return undefined;

  const sites: Site[] = [];
  for (const reExport of reExports) {
    const documents = documentsPassingOn(workspace, reExport);
    if (!documents) return undefined;
    const document = original.documents.find(({ path }) => path === reExport.document.path)!;
    const why = whyUnseen(workspace, documents, !documentsPassingOn(original, { ...reExport, document }));
    if (why) sites.push(siteOf(reExport, why, options));
  }
  // The types of one re-export may rest on the blocks, so all of them change or none does.
  const isKept = sites.some(({ status }) => status === 'kept');
  const needsOf = (site: Site): Site['needs'] => sites.filter((other) => other !== site).map(({ id }) => id);
  return {
    sites: sites.map((site) => ({ ...site, status: isKept ? 'kept' : site.status, needs: needsOf(site) })),
    edits: isKept ? new Map() : edits,
    stillUsingCollectJs: isKept ? loaders : [],
  };
}
