import { isUtf8 } from 'node:buffer';
import { PACKAGE_NAME } from '../../catalog';
import { parseAccepted } from '../review/accept';
import { prepareMigration } from '../plan/migration';
import { joinPath } from '../support/paths';
import type { Plan } from '../plan/plan';
import type { PlanOptions, Step } from '../review/options';
import { planMigration } from '../plan/plan-migration';
import { locator } from '../support/position';
import { getOrCreate } from '../support/maps';
import { UserError } from '../support/user-error';
import { disk } from '../workspace/files/file-system';
import { mayTouchCollections } from '../workspace/files/relevance';
import { restrictWorkspace } from '../workspace/restrict';
import type { Document, SkippedFile, Workspace } from '../workspace/workspace';
import { asSource, snapshotWith } from './snapshots';
import type { Transform } from './types';

const USE_THE_COMMAND = `run \`${PACKAGE_NAME} migrate\` instead`;

const projectPlans = new WeakMap<Workspace, Map<string, Plan>>();

/** What the step would do if it could write every file. It tells which files need a plan of their own. */
function projectPlan(workspace: Workspace, options: PlanOptions): Plan {
  const key = [...options.steps, ...options.accept].join();
  const plans = projectPlans.get(workspace) ?? new Map<string, Plan>();
  projectPlans.set(workspace, plans);
  return getOrCreate(plans, key, () => planMigration(workspace, options));
}

function keptSites(document: Document, filePlan: Plan, wholePlan: Plan): string[] {
  const keptBy = ({ sites }: Plan): Plan['sites'] =>
    sites.filter((site) => site.status === 'kept' && site.document.path === document.path);
  const keptAnyway = new Map(keptBy(wholePlan).map(({ offset, obstacles }) => [offset, obstacles]));
  const locate = locator(document.text);
  return keptBy(filePlan).map(({ offset }) => {
    const { line, column } = locate(offset);
    const reasons = keptAnyway.get(offset)?.map(({ name, message }) => `${name}: ${message}`);
    return `${line}:${column} kept: ${[...new Set(reasons ?? [`the change spans several files; ${USE_THE_COMMAND}`])].join('; ')}`;
  });
}

/** A file that the run needed makes jscodeshift count an error. */
function leaveAlone({ line, reason, needed }: SkippedFile, report: (message: string) => void): undefined {
  const message = `left alone: ${reason}${line === undefined ? '' : ` (line ${line})`}`;
  if (needed) throw new UserError(message);
  report(message);
}

/** jscodeshift writes one file at a time, so a transform makes only the changes that are whole within one file. */
export function createTransform(step: Step): Transform {
  return ({ path: name, source }, api, flags) => {
    const report = api?.report ?? ((): void => undefined);
    const options: PlanOptions = {
      steps: new Set([step]),
      accept: parseAccepted([flags?.accept ?? []].flat().map(String)),
    };
    const absolute = joinPath(name ?? 'input.tsx');
    const exists = disk.stat(absolute) !== undefined;
    const path = exists ? disk.realpath(absolute) : absolute;

    if (source.includes('\0') || (exists && source.includes('\uFFFD') && !isUtf8(disk.read(path)))) {
      if (mayTouchCollections(source.replaceAll('\0', '')))
        report(`left alone: jscodeshift would damage a file that is not UTF-8; ${USE_THE_COMMAND}`);
      return undefined;
    }
    const workspace = snapshotWith(path, source);
    const document = workspace.documents.find((each) => each.path === path);
    if (!document)
      return leaveAlone(
        workspace.skipped.find((file) => file.path === path)!,
        report,
      );

    const wholePlan = projectPlan(workspace, options);
    const { plan, rewrites, skipped } = wholePlan.edits.has(document)
      ? prepareMigration(
          restrictWorkspace(workspace, (each) => each === document),
          (restricted) => planMigration(restricted, options),
        )
      : { plan: wholePlan, rewrites: [], skipped: [] };
    for (const file of skipped) if (file.path === path) leaveAlone(file, report);
    for (const message of keptSites(document, plan, wholePlan)) report(message);
    return rewrites[0] && asSource(document, rewrites[0].text);
  };
}
