import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import { prepareMigration } from '../plan/migration';
import { isFinished } from '../plan/plan';
import { planMigration } from '../plan/plan-migration';
import type { PlanOptions } from '../review/options';
import { joinPath, relativePath } from '../support/paths';
import { QUOTES_COLLECT_JS } from '../workspace/files/relevance';
import { loadWorkspace } from '../workspace/load-workspace';
import { restrictWorkspace } from '../workspace/restrict';
import type { Document } from '../workspace/workspace';
import { isWorker, oncePerRun } from './once-per-run';
import { keyOf, type Coverage } from './options';
import { asSource, leftAlone, reasonsOf, reportKept, type Outcome } from './outcome';

/** By path. `before` is the hash of the source that was planned for. */
type Outcomes = Record<string, Outcome & { readonly before?: string }>;

const hashOf = (source: string): string => createHash('sha256').update(source).digest('base64');

function planFolders(
  { folders, extensions }: Coverage,
  options: PlanOptions,
  warn: (message: string) => void,
): Outcomes {
  const loaded = loadWorkspace(folders);
  const isHandedOver = ({ path }: Document): boolean => extensions?.includes(extname(path).slice(1)) ?? true;
  const isWritable = (each: Document): boolean =>
    each.writable && isHandedOver(each) && each.encoding.charset === 'utf8' && !each.text.includes('\0');
  for (const each of loaded.documents) {
    if (each.writable && !isHandedOver(each) && QUOTES_COLLECT_JS.test(each.text))
      warn(
        `${relativePath('.', each.path)} uses collect.js, and is left alone as --extensions lacks ${extname(each.path).slice(1)}`,
      );
  }
  const workspace = restrictWorkspace(loaded, isWritable);
  const { plan, rewrites, skipped } = prepareMigration(workspace, (each) => planMigration(each, options));

  const outcomes: Outcomes = {};
  for (const each of workspace.documents) {
    outcomes[each.path] = {
      before: hashOf(asSource(each, each.text)),
      reports: each.writable ? [] : ['left alone: it lies outside --folder'],
    };
  }
  for (const { document, text } of rewrites)
    outcomes[document.path] = { ...outcomes[document.path]!, source: asSource(document, text) };
  for (const site of plan.sites.filter(({ status, document }) => status === 'kept' && document.writable)) {
    if (isFinished(site)) continue;
    const outcome = outcomes[site.document.path]!;
    outcomes[site.document.path] = { ...outcome, reports: [...outcome.reports, reportKept(site, reasonsOf(site))] };
  }
  for (const file of skipped) outcomes[file.path] = leftAlone(file);
  return outcomes;
}

const planned = new Map<string, Outcomes>();

/** Plans all that a run covers at once, as the command does, and gives one file's part of that. */
export function transformByFolder(path: string, source: string, coverage: Coverage, options: PlanOptions): Outcome {
  const key = JSON.stringify([joinPath('.'), coverage, keyOf(options)]);
  const warnings: string[] = [];
  const plan = (): Outcomes => planFolders(coverage, options, (message) => warnings.push(message));
  const isNews = (outcome?: Outcomes[string]): boolean =>
    outcome?.before !== undefined && outcome.before !== hashOf(source) && outcome.source !== source;
  // A worker lives for one run. A program that calls the transform itself may go on to another.
  if (!planned.has(key) || (!isWorker() && isNews(planned.get(key)![path])))
    planned.set(key, isWorker() ? oncePerRun(key, plan) : plan());

  const outcome = planned.get(key)![path] ?? { reports: [] };
  if (isNews(outcome)) return leftAlone({ reason: 'it has changed since the run was planned', needed: true });
  return {
    ...outcome,
    source: outcome.source === source ? undefined : outcome.source,
    reports: [...warnings, ...outcome.reports],
  };
}
