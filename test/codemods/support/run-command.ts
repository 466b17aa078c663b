import { runCli } from '../../../src/codemods/cli/run-cli';
import type { TempProject } from './temp-project';

/** Runs the command in this process, in a project's root, with no terminal. */
export async function cli({ root }: Pick<TempProject, 'root'>, ...args: string[]) {
  const output = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof output) => ({ write: (text: string) => (output[name] += text) });
  const code = await runCli(args, { cwd: root, env: {}, stdout: stream('stdout'), stderr: stream('stderr') });
  return { code, ...output };
}

/** A dry run of the whole project, with its report. */
export async function dryRun(project: TempProject, ...flags: string[]) {
  const result = await cli(project, 'migrate', '.', '--dry-run', '--report', 'report.json', ...flags);
  return { ...result, report: JSON.parse(project.read('report.json')) };
}
