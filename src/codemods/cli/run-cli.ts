import { constants } from 'node:os';
import { dirname } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { name, version } from '../../../package.json';
import { parsePolicy } from '../review/accept';
import { colorsFor } from '../report/colors';
import { differences } from '../review/differences';
import { UserError } from '../support/user-error';
import { disk } from '../workspace/files/file-system';
import { locateGivenPath } from '../workspace/files/given-path';
import { findProjectRoot } from '../workspace/files/project-root';
import { Interrupted } from '../write/write-files';
import { EXIT, type Environment, type MigrateCall } from './call';
import { checkReportFile } from './report-file';
import { parseTarget } from './target';

interface Flags {
  readonly dryRun?: boolean;
  readonly check?: boolean;
  readonly force?: boolean;
  readonly verbose?: boolean;
  readonly interactive?: boolean;
  readonly accept?: string[];
  readonly guard?: string[];
  readonly plain?: boolean;
  readonly explain?: string;
  readonly report?: string;
}

const appended = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function migrateHelp(): string {
  const width = Math.max(...Object.keys(differences).map((difference) => difference.length));
  return `
Differences that --accept and --guard take:
${Object.entries(differences)
  .map(([difference, { summary }]) => `  ${difference.padEnd(width)}  ${summary}`)
  .join('\n')}

Exit codes:
  0  it ran, whether or not sites were kept
  1  --check found something to change
  2  a wrong call, or a file that it needed and could not read, parse or write

Examples:
  ${name} migrate src --dry-run
  ${name} migrate src --plain --guard sum-rounding --dry-run
  ${name} migrate src --interactive
  ${name} migrate --explain src/orders.js:12
  ${name} migrate src test --accept all --report migration.json`;
}

function checkCall(paths: string[], flags: Flags, { cwd, stdin, stdout }: Environment): MigrateCall {
  for (const path of paths) locateGivenPath(path, cwd, disk);
  if (flags.interactive && !(stdin?.isTTY && stdout.isTTY)) {
    throw new UserError(
      `--interactive needs a terminal, and ${stdin?.isTTY ? 'the output' : 'the input'} is not one. ` +
        'Read the questions with --dry-run --verbose, and answer them with --accept.',
    );
  }
  const target = flags.explain === undefined ? undefined : parseTarget(flags.explain, cwd);
  return {
    paths: target && paths.length === 0 ? [findProjectRoot(disk, dirname(target.path), cwd)] : paths,
    target,
    mode: flags.check ? 'check' : flags.dryRun ? 'dry-run' : 'write',
    showDiff: flags.dryRun ?? false,
    force: flags.force ?? false,
    isVerbose: flags.verbose ?? false,
    isInteractive: flags.interactive ?? false,
    policy: parsePolicy(flags),
    reportFile: flags.report === undefined ? undefined : checkReportFile(flags.report, cwd),
  };
}

function createProgram(
  { stdout, stderr }: Environment,
  onMigrate: (paths: string[], flags: Flags) => Promise<void>,
): Command {
  const program = new Command(name)
    .description('Moves code from collect.js, or from Collection, to ListCollection.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for the usage)')
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) });
  program
    .command('migrate')
    .summary('rewrite the code under the given paths')
    .description('Rewrites every site whose results stay the same, and lists the others with the reason.')
    .argument('[paths...]', 'files or directories to change; the rest of the project is only read')
    .option('--dry-run', 'print the diff and write nothing')
    .option('--check', 'write nothing, and exit with 1 if anything would change')
    .option(
      '--accept <names>',
      'also move sites that are kept only for these differences (comma-separated, or "all")',
      appended,
    )
    .option('--plain', 'keep chains as they are written wherever a difference is only possible, and list those places')
    .option('--guard <names>', 'write the exact form for these differences, even with --plain or --accept', appended)
    .addOption(
      new Option(
        '-i, --interactive',
        'show the change and what it assumes at each kept site, and ask whether to move it',
      ).conflicts('check'),
    )
    .addOption(
      new Option(
        '--explain <file:line>',
        'say what is decided for the site there, and why; needs no paths, writes nothing',
      ).conflicts(['check', 'interactive', 'report']),
    )
    .option('--verbose', 'show every place of each reason, not only the first few')
    .option('--report <file>', 'write each site with its place, status and reason as JSON')
    .option('--force', 'write even if the git working tree has uncommitted changes')
    .addHelpText('after', migrateHelp)
    .action((paths: string[], flags: Flags, command: Command) => {
      if (paths.length === 0 && flags.explain === undefined) command.error("error: missing required argument 'paths'");
      return onMigrate(paths, flags);
    });
  return program;
}

/** Runs the command line and gives its exit code. */
export async function runCli(args: readonly string[], environment: Environment): Promise<number> {
  let exitCode: number = EXIT.ran;
  const program = createProgram(environment, async (paths, flags) => {
    const cwd = disk.realpath(environment.cwd);
    const call = checkCall(paths, flags, { ...environment, cwd });
    // Only a correct call pays for loading the compiler.
    const { explain, migrate } = await import('./migrate');
    const inCwd = { ...environment, cwd };
    exitCode = call.target ? explain(call, call.target, inCwd) : await migrate(call, inCwd);
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ran : EXIT.failed;
    const { stderr, env } = environment;
    const detail = error instanceof Error ? error.stack : String(error);
    const message =
      error instanceof UserError ? error.message : `${name} failed, through a fault of its own.\n${detail}`;
    stderr.write(`${colorsFor(stderr, env).red('error')}: ${message}\n`);
    return error instanceof Interrupted ? 128 + constants.signals[error.signal] : EXIT.failed;
  }
}
