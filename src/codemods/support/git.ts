import { spawnSync } from 'node:child_process';
import { causeOf } from './user-error';

/** Runs a git command that only reads, and gives the entries that it lists under `-z`. Throws with git's own message. */
export function listWithGit(repository: string, command: string, ...flags: string[]): string[] {
  // A file-system monitor is a program of the user's, and the index is theirs too.
  const args = ['--no-optional-locks', '-c', 'core.fsmonitor=false', command, '-z', ...flags];
  const git = spawnSync('git', args, { cwd: repository, encoding: 'utf8', maxBuffer: Infinity });
  if (git.status === 0) return git.stdout.split('\0').filter(Boolean);
  throw new Error(git.error ? `git cannot be run (${causeOf(git.error)})` : git.stderr.trim().split('\n')[0]);
}
