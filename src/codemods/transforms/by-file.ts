import { prepareMigration } from '../plan/migration';
import { isFinished, type Plan } from '../plan/plan';
import { planMigration } from '../plan/plan-migration';
import type { PlanOptions } from '../review/options';
import { getOrCreate } from '../support/maps';
import { restrictWorkspace } from '../workspace/restrict';
import type { Document, Workspace } from '../workspace/workspace';
import { keyOf } from './options';
import { asSource, leftAlone, reasonsOf, reportKept, USE_THE_COMMAND, type Outcome } from './outcome';
import { snapshotWith } from './snapshots';

const SPANS_FILES = `the change spans several files; give --folder, or ${USE_THE_COMMAND}`;

const projectPlans = new WeakMap<Workspace, Map<string, Plan>>();

/** What the step would do if it could write every file. It tells which files need a plan of their own. */
function projectPlan(workspace: Workspace, options: PlanOptions): Plan {
  const plans = getOrCreate(projectPlans, workspace, () => new Map<string, Plan>());
  return getOrCreate(plans, keyOf(options), () => planMigration(workspace, options));
}

function keptSites(document: Document, filePlan: Plan, wholePlan: Plan): string[] {
  const keptBy = ({ sites }: Plan): Plan['sites'] =>
    sites.filter((site) => site.status === 'kept' && !isFinished(site) && site.document.path === document.path);
  const keptAnyway = new Map(keptBy(wholePlan).map((site) => [site.offset, reasonsOf(site)]));
  return keptBy(filePlan).map((site) => reportKept(site, keptAnyway.get(site.offset) ?? SPANS_FILES));
}

/** Makes the changes that are whole within one file, as nothing says which other files will be written. */
export function transformByFile(path: string, source: string, options: PlanOptions): Outcome {
  const workspace = snapshotWith(path, source);
  const document = workspace.documents.find((each) => each.path === path);
  if (!document) {
    const file = workspace.skipped.find((each) => each.path === path);
    return file ? leftAlone(file) : { reports: [] };
  }
  const wholePlan = projectPlan(workspace, options);
  const { plan, rewrites, skipped } = wholePlan.edits.has(document)
    ? prepareMigration(
        restrictWorkspace(workspace, (each) => each === document),
        (restricted) => planMigration(restricted, options),
      )
    : { plan: wholePlan, rewrites: [], skipped: [] };
  const broken = skipped.find((file) => file.path === path);
  if (broken) return leftAlone(broken);
  return { source: rewrites[0] && asSource(document, rewrites[0].text), reports: keptSites(document, plan, wholePlan) };
}
