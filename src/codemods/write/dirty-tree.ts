import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { listWithGit } from '../support/git';
import { ancestorsOf, joinPath } from '../support/paths';
import { causeOf, UserError } from '../support/user-error';

const SHOWN_PATHS = 5;

function uncommittedPaths(repository: string): string[] {
  try {
    const entries = listWithGit(repository, 'status', '--porcelain', '--no-renames', '--untracked-files=all');
    return entries.map((entry) => entry.slice('XY '.length));
  } catch (error) {
    throw new UserError(
      `Cannot tell whether ${repository} has uncommitted changes: ${causeOf(error)}\nPass --force to write anyway.`,
    );
  }
}

/**
 * Throws if a git repository that holds one of `files` has uncommitted changes, since the migration could then not be
 * reviewed or undone by itself. `except` is a file that does not count, such as an earlier run's report.
 */
export function refuseDirtyTree(files: readonly string[], except?: string): void {
  const directories = new Set(files.map((file) => dirname(file)));
  const repositories = [...directories].flatMap(
    (directory) => ancestorsOf(directory).find((ancestor) => existsSync(joinPath(ancestor, '.git'))) ?? [],
  );
  for (const repository of new Set(repositories)) {
    const dirty = uncommittedPaths(repository).filter((path) => joinPath(repository, path) !== except);
    if (dirty.length === 0) continue;
    const more = dirty.length > SHOWN_PATHS ? [`and ${dirty.length - SHOWN_PATHS} more`] : [];
    throw new UserError(
      [
        `The git working tree at ${repository} has uncommitted changes, so nothing was written:`,
        ...[...dirty.slice(0, SHOWN_PATHS), ...more].map((line) => `  ${line}`),
        'Commit or stash them, preview with --dry-run, or pass --force to write anyway.',
      ].join('\n'),
    );
  }
}
