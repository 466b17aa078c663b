import { prepareMigration, type Migration } from '../plan/migration';
import type { Step } from '../review/options';
import { planMigration } from '../plan/plan-migration';
import { colorsFor } from '../report/colors';
import { formatDiff } from '../report/diff';
import { nextSteps } from '../report/next-steps';
import { createProgress } from '../report/progress';
import { buildReport } from '../report/report';
import { formatSkipped } from '../report/skipped';
import { formatSummary } from '../report/summary';
import { differences } from '../review/differences';
import { disk } from '../workspace/file-system';
import { loadWorkspace } from '../workspace/load-workspace';
import { refuseDirtyTree } from '../write/dirty-tree';
import { writeFiles } from '../write/write-files';
import { EXIT, type Environment, type MigrateCall } from './call';
import { writeReportFile } from './report-file';

const STEPS: readonly Step[] = [
  'collection-to-list',
  'collectjs-to-list',
  'remove-redundant-values',
  'convert-blocked-calls',
];

function prepare({ paths, accept }: MigrateCall, { cwd, stderr, env }: Environment): Migration {
  const { update: onProgress, clear } = createProgress(stderr, env);
  try {
    return prepareMigration(loadWorkspace(paths, { cwd, onProgress }), (workspace) =>
      planMigration(workspace, { steps: new Set(STEPS), accept, onProgress }),
    );
  } finally {
    clear();
  }
}

/** Plans everything, then writes or shows it. Gives the exit code. */
export async function migrate(call: MigrateCall, environment: Environment): Promise<number> {
  const { cwd, stdout, stderr, env } = environment;
  const { mode, accept, reportFile } = call;
  const migration = prepare(call, environment);
  const { rewrites } = migration;
  const report = buildReport(migration, { cwd, mode, accept });
  const colors = colorsFor(stdout, env);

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

  stdout.write(formatSummary(report, { colors, differences, nextSteps: nextSteps(report, cwd, disk) }));
  stderr.write(formatSkipped(report.skippedFiles, colorsFor(stderr, env)));
  if (reportFile) writeReportFile(reportFile, report);

  if (report.skippedFiles.some(({ needed }) => needed)) return EXIT.failed;
  return mode === 'check' && rewrites.length > 0 ? EXIT.wouldChange : EXIT.ran;
}
