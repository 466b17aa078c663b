import { applyEdits } from '../edits/apply-edits';
import type { Document, Workspace } from '../workspace/workspace';
import { originalOffset } from '../edits/offsets';
import { planLastLoads } from './last-loads/plan-last-loads';
import { movedRecord } from './marks';
import { siteId, type Mark, type Plan, type Site } from './plan';
import type { PlanOptions } from '../review/options';
import { planRound } from './plan-round';
import { compareSites } from './sites';

const MENTIONS_LIBRARY = /collect\.js|list-collection/;

/** The project as it would be after a plan. Its documents are in the same order. */
function workspaceAfter(workspace: Workspace, { edits }: Plan): Workspace {
  const texts = new Map([...edits].map(([document, each]) => [document, applyEdits(document.text, each)]));
  const after = new Map(
    workspace.documents.map((document) => [document, { ...document, text: texts.get(document) ?? document.text }]),
  );
  const before = new Map([...after].map(([original, copy]) => [copy, original]));
  const compilation = workspace.compile(texts);
  return {
    ...workspace,
    documents: [...after.values()],
    resolve: (specifier, importer) => after.get(workspace.resolve(specifier, importer)!),
    compile(replaced) {
      if (!replaced?.size) return compilation;
      return workspace.compile(
        new Map([...texts, ...[...replaced].map(([copy, text]) => [before.get(copy)!, text] as const)]),
      );
    },
  };
}

/** The same options for the project after a plan, in which the sites that the user answered for have shifted. */
function optionsAfter(options: PlanOptions, { edits }: Plan): PlanOptions {
  const editsByPath = new Map([...edits].map(([{ path }, each]) => [path, each]));
  return {
    ...options,
    answerAt: (path, offset) => options.answerAt?.(path, originalOffset(offset, editsByPath.get(path) ?? [])),
  };
}

/** One plan that does what two do in a row. `added` are the sites that only the second has. */
function chain(workspace: Workspace, first: Plan, second: Plan, added: readonly Site[] = []): Plan {
  const originals = new Map(workspace.documents.map((document) => [document.path, document]));
  const original = ({ path }: Document): Document => originals.get(path)!;
  const place = <T extends { document: Document; offset: number }>(found: T): T => {
    const document = original(found.document);
    return { ...found, document, offset: originalOffset(found.offset, first.edits.get(document) ?? []) };
  };
  /** An edit before a link of a chain moves the link within the chain, so both ends of a focus are placed. */
  const placeMark = <T extends Mark>(mark: T): T => {
    const placed = place(mark);
    const within = (shift: number): number => place({ ...mark, offset: mark.offset + shift }).offset - placed.offset;
    return { ...placed, focus: { start: within(mark.focus.start), end: within(mark.focus.end) } };
  };
  const placedRecord = (site: Site): ReturnType<typeof movedRecord> => movedRecord(site, placeMark);
  const keyOf = ({ document, offset }: Site): string => `${offset} ${document.path}`;
  const later = new Map(second.sites.map((site) => [keyOf(place(site)), site]));
  const updated = (site: Site): Site => {
    const again = site.status === 'kept' && later.get(keyOf(site));
    return again ? { ...site, status: again.status, ...placedRecord(again) } : site;
  };
  const ids = new Map(added.map((site) => [site.id, siteId(site.document.path, place(site).offset)]));
  const placed = (site: Site): Site => ({
    ...place(site),
    id: ids.get(site.id)!,
    ...placedRecord(site),
    needs: site.needs.map((id) => ids.get(id)!),
  });
  const edits = new Map(first.edits);
  for (const [document, each] of second.edits) {
    edits.set(original(document), [
      { start: 0, end: original(document).text.length, text: applyEdits(document.text, each) },
    ]);
  }
  return {
    sites: [...first.sites.map(updated), ...added.map(placed)].sort(compareSites),
    edits,
    stillUsingCollectJs: second.stillUsingCollectJs.map(original),
  };
}

/**
 * A moved site has more exact types than it had, which can free a kept one. So the result is planned again where that
 * may be, and a second run finds nothing to change.
 */
function planSites(workspace: Workspace, options: PlanOptions): Plan {
  if (!workspace.documents.some(({ text }) => MENTIONS_LIBRARY.test(text)))
    return { sites: [], edits: new Map(), stillUsingCollectJs: [] };
  const { mayFreeMore, ...plan } = planRound(workspace, options);
  if (!mayFreeMore) return plan;
  return chain(workspace, plan, planSites(workspaceAfter(workspace, plan), optionsAfter(options, plan)));
}

/** Decides every site and every edit, without touching a file. */
export function planMigration(workspace: Workspace, options: PlanOptions): Plan {
  const plan = planSites(workspace, options);
  const keepsAny = plan.sites.some(({ source, status }) => source === 'collect.js' && status === 'kept');
  if (keepsAny || plan.stillUsingCollectJs.length === 0 || !options.steps.has('collectjs-to-list')) return plan;
  const last = planLastLoads(workspaceAfter(workspace, plan), workspace, optionsAfter(options, plan));
  return last ? chain(workspace, plan, last, last.sites) : plan;
}
