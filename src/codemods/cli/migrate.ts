import { forecastSites } from '../plan/forecast';
import { prepareMigration, type Migration } from '../plan/migration';
import { planMigration } from '../plan/plan-migration';
import { colorsFor } from '../report/colors';
import { formatDiff } from '../report/diff';
import { createExcerpter } from '../report/excerpt';
import { formatExplanation } from '../report/explanation';
import { findLeftovers } from '../report/leftovers';
import { nextSteps } from '../report/next-steps';
import { formatOldTools } from '../report/old-tools';
import { createProgress, type Progress } from '../report/progress';
import { buildReport, type Findings } from '../report/report';
import { formatSkipped } from '../report/skipped';
import { formatSummary } from '../report/summary';
import type { PlanOptions, Step } from '../review/options';
import { versionsBehindSites } from '../sources/collectjs/old-version';
import { relativePath } from '../support/paths';
import { disk } from '../workspace/files/file-system';
import { loadWorkspace } from '../workspace/load-workspace';
import type { Workspace } from '../workspace/workspace';
import { refuseDirtyTree } from '../write/dirty-tree';
import { writeFiles } from '../write/write-files';
import { EXIT, type Environment, type MigrateCall } from './call';
import { interview, sitesToAskAbout } from './interview';
import { createTerminalPrompter } from './prompter';
import { writeReportFile } from './report-file';
import { sitesAt } from './sites-at';
import type { Target } from './target';

const STEPS: readonly Step[] = [
  'collection-to-list',
  'collectjs-to-list',
  'remove-redundant-values',
  'convert-blocked-calls',
];

function findingsOf(workspace: Workspace, options: PlanOptions, migration: Migration): Findings {
  const sites = forecastSites(workspace, options, migration.plan).filter(({ document }) => document.writable);
  const versionFor = versionsBehindSites(workspace);
  const found = sites.filter(({ source }) => source === 'collect.js').map(({ document }) => versionFor(document));
  const versions = [...new Map(found.map((each) => [`${each.version} ${each.path}`, each])).values()];
  return { migration, sites, versions, leftovers: findLeftovers(workspace, migration) };
}

/** Plans the migration, with the user's answers if the call is interactive. */
async function decide(call: MigrateCall, environment: Environment, progress: Progress): Promise<Findings> {
  const onProgress = progress.update;
  const workspace = loadWorkspace(call.paths, { cwd: environment.cwd, onProgress });
  const options: PlanOptions = { steps: new Set(STEPS), ...call.policy, onProgress };
  const migrateWith = (answerAt?: PlanOptions['answerAt']): Migration =>
    prepareMigration(workspace, (each) => planMigration(each, { ...options, answerAt }));
  const findings = findingsOf(workspace, options, migrateWith());
  const askable = sitesToAskAbout(findings.sites);
  if (!call.isInteractive || askable.length === 0) return findings;

  // A refusal after the last question would throw all the answers away.
  if (call.mode === 'write' && !call.force) {
    const documents = [...askable, ...findings.migration.rewrites].map(({ document }) => document.path);
    refuseDirtyTree(documents, call.reportFile);
  }
  const prompter = createTerminalPrompter(environment, progress);
  return findingsOf(workspace, options, await interview(findings, migrateWith, prompter));
}

/** Plans everything as a run would, and tells of the sites at one place. Gives the exit code. */
export function explain(call: MigrateCall, target: Target, { cwd, stdout, stderr, env }: Environment): number {
  const { paths, policy, isVerbose } = call;
  const { update: onProgress, clear } = createProgress(stderr, env);
  try {
    const workspace = loadWorkspace(paths, { cwd, onProgress });
    const options: PlanOptions = { steps: new Set(STEPS), ...policy, explains: true, onProgress };
    const { plan, rewrites } = prepareMigration(workspace, (each) => planMigration(each, options));
    const isKept = sitesAt(target, plan.sites, workspace, cwd).some(({ status }) => status === 'kept');
    const sites = isKept ? forecastSites(workspace, options, plan) : plan.sites;
    const input = { sites, rewrites, cwd, isPlain: policy.isPlain, isVerbose };
    const view = { colors: colorsFor(stdout, env), excerptOf: createExcerpter(cwd) };
    clear();
    stdout.write(formatExplanation(sitesAt(target, sites, workspace, cwd), input, view));
    return EXIT.ran;
  } finally {
    clear();
  }
}

/** Plans everything, then writes or shows it. Gives the exit code. */
export async function migrate(call: MigrateCall, environment: Environment): Promise<number> {
  const { cwd, stdout, stderr, env } = environment;
  const { mode, policy, reportFile, isVerbose } = call;
  const progress = createProgress(stderr, env);
  const findings = await decide(call, environment, progress).finally(progress.clear);
  const { rewrites } = findings.migration;
  const report = buildReport(findings, { cwd, mode, ...policy });
  const colors = colorsFor(stdout, env);

  stderr.write(formatOldTools(report.changedFiles, cwd, disk, colorsFor(stderr, env)));
  if (mode === 'write') {
    const changedPaths = rewrites.map(({ document }) => document.path);
    if (!call.force) refuseDirtyTree(changedPaths, reportFile);
    await writeFiles(rewrites);
  } else if (call.showDiff) {
    for (const rewrite of rewrites) stdout.write(formatDiff(rewrite, cwd, colors));
  } else {
    for (const file of report.changedFiles) stdout.write(`Would change ${file}\n`);
  }
  if (mode !== 'write' && rewrites.length > 0) stdout.write('\n');

  const { sites, leftovers } = findings;
  const summary = {
    report,
    sites,
    bareCalls: leftovers.bareCalls,
    nextSteps: nextSteps(report, cwd, disk, sites),
    isVerbose,
    reportFile: reportFile && relativePath(cwd, reportFile),
  };
  stdout.write(formatSummary(summary, { colors, excerptOf: createExcerpter(cwd, mode === 'write' ? rewrites : []) }));
  stderr.write(formatSkipped(report.skippedFiles, colorsFor(stderr, env)));
  if (reportFile) writeReportFile(reportFile, report);

  if (report.skippedFiles.some(({ needed }) => needed)) return EXIT.failed;
  return mode === 'check' && rewrites.length > 0 ? EXIT.wouldChange : EXIT.ran;
}
