import { ancestorsOf } from '../../support/paths';
import type { FileSystem } from '../files/file-system';
import { LOCK_FORMATS, type LockFormat, type PackageManager } from './lock-files';
import { readManifest } from './manifest';

/** How the dependencies of the code in some directory are installed. */
export interface Installation {
  readonly manager: PackageManager;
  /** That directory and those above it, up to the one with the lock file if there is one. */
  readonly directories: readonly string[];
  /** The lock files in the last of those: the declared package manager's, if it has one there. */
  readonly locks: readonly LockFormat[];
}

function declaredManager(files: FileSystem, directory: string): PackageManager | undefined {
  const declared = String(readManifest(files, directory)?.fields.packageManager).split('@')[0];
  const manager = LOCK_FORMATS.find((format) => format.manager === declared)?.manager;
  return manager ?? (files.stat(`${directory}/pnpm-workspace.yaml`) && 'pnpm');
}

export function installationAt(files: FileSystem, start: string): Installation {
  const directories: string[] = [];
  let found: LockFormat[] = [];
  for (const directory of ancestorsOf(start)) {
    directories.push(directory);
    found = LOCK_FORMATS.filter(({ fileName }) => files.stat(`${directory}/${fileName}`));
    if (found.length > 0) break;
  }
  const declared = directories.map((directory) => declaredManager(files, directory)).find(Boolean);
  const manager = declared ?? found[0]?.manager ?? 'npm';
  const own = found.filter((format) => format.manager === declared);
  return { manager, directories, locks: own.length > 0 ? own : found };
}
