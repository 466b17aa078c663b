import { ancestorsOf } from '../../support/paths';
import { readText } from '../files/encoding';
import type { FileSystem } from '../files/file-system';
import { LOCK_FORMATS, type LockFormat, type PackageManager } from './lock-files';
import { fieldAt, readManifest } from './manifest';

/** How the dependencies of the code in some directory are installed. */
export interface Installation {
  readonly manager: PackageManager;
  /** That directory and those above it, up to the one with the lock file if there is one. */
  readonly directories: readonly string[];
  /** The lock files in the last of those: the declared package manager's, if it has one there. */
  readonly locks: readonly LockFormat[];
}

/** The manager that `packageManager` or `devEngines` names, with its version or range, as in `yarn@4.1.0`. */
function declarationIn(files: FileSystem, directory: string): string | undefined {
  const fields = readManifest(files, directory)?.fields;
  const [engine] = [fieldAt(fields, 'devEngines', 'packageManager')].flat();
  const declarations = [fields?.packageManager, `${fieldAt(engine, 'name')}@${fieldAt(engine, 'version') ?? ''}`];
  const declared = declarations.map(String).find((each) => managerOf(each));
  return declared ?? (files.stat(`${directory}/pnpm-workspace.yaml`) && 'pnpm');
}

function managerOf(declaration: string | undefined): PackageManager | undefined {
  return LOCK_FORMATS.find(({ manager }) => manager === declaration?.split('@')[0])?.manager;
}

/** The flag without which a package manager refuses to change the dependencies of a workspace's root. */
export function rootFlag(files: FileSystem, directory: string): string | undefined {
  const { manager } = installationAt(files, directory);
  if (manager === 'pnpm') return files.stat(`${directory}/pnpm-workspace.yaml`) && '-w';
  if (manager !== 'yarn' || !readManifest(files, directory)?.fields.workspaces) return undefined;
  // Yarn 2 and later need none, and reject the one of Yarn 1.
  const major = /\d+/.exec(declarationIn(files, directory) ?? '')?.[0];
  const isLater = major
    ? major !== '1'
    : files.stat(`${directory}/.yarnrc.yml`) || readText(files, `${directory}/yarn.lock`)?.includes('__metadata:');
  return isLater ? undefined : '-W';
}

export function installationAt(files: FileSystem, start: string): Installation {
  const directories: string[] = [];
  let found: LockFormat[] = [];
  for (const directory of ancestorsOf(start)) {
    directories.push(directory);
    found = LOCK_FORMATS.filter(({ fileName }) => files.stat(`${directory}/${fileName}`));
    if (found.length > 0) break;
  }
  const declared = managerOf(directories.map((directory) => declarationIn(files, directory)).find(Boolean));
  const manager = declared ?? found[0]?.manager ?? 'npm';
  const own = found.filter((format) => format.manager === declared);
  return { manager, directories, locks: own.length > 0 ? own : found };
}
