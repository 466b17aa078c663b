import { homedir, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { ancestorsOf, isWithin, withSlashes } from '../../support/paths';
import type { FileSystem } from './file-system';
import { readManifest } from '../packages/manifest';

/** Directories that hold many projects, and are never read whole because of a stray file in them. */
function isShared(directory: string): boolean {
  return [homedir(), tmpdir(), dirname(directory)].some((shared) => withSlashes(shared) === directory);
}

/** The directory whose files can use, or be used by, those in `start`. */
export function findProjectRoot(files: FileSystem, start: string, cwd: string): string {
  const has = (directory: string, ...names: string[]): boolean =>
    names.some((name) => files.stat(`${directory}/${name}`));
  const hasConfig = (directory: string): boolean => has(directory, 'tsconfig.json', 'jsconfig.json');

  const candidates: string[] = [];
  for (const directory of ancestorsOf(start)) {
    if (directory !== start && (isShared(directory) || directory.endsWith('/node_modules'))) break;
    candidates.push(directory);
    if (has(directory, '.git')) break;
  }
  const isWorkspaceRoot = (directory: string): boolean =>
    has(directory, 'pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json') ||
    readManifest(files, directory)?.fields.workspaces !== undefined;
  const isPackage = (directory: string): boolean => {
    const fields = readManifest(files, directory)?.fields;
    // A package.json of just `"type"` sets the module format of a folder inside a package.
    return fields !== undefined && (Object.keys(fields).join() !== 'type' || hasConfig(directory) || directory === cwd);
  };
  return (
    candidates.findLast(isWorkspaceRoot) ??
    candidates.find(isPackage) ??
    candidates.findLast((directory) => hasConfig(directory) || has(directory, 'package.json')) ??
    candidates.find((directory) => has(directory, '.git')) ??
    (candidates.includes(cwd) && isWithin(cwd, start) ? cwd : start)
  );
}
