import { homedir, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { ancestorsOf, isWithin, withSlashes } from '../../support/paths';
import type { FileSystem } from './file-system';
import { isIgnoredIn } from './find-files';
import { readManifest, setsOnlyType } from '../packages/manifest';

/** Directories that hold many projects, and are never read whole because of a stray file in them. */
function isShared(directory: string): boolean {
  return [homedir(), tmpdir(), dirname(directory)].some((shared) => withSlashes(shared) === directory);
}

/** A directory and those above it that may belong to the same project, up to the top of its repository. */
export function candidatesFrom(files: FileSystem, start: string): string[] {
  const candidates: string[] = [];
  for (const directory of ancestorsOf(start)) {
    if (directory !== start && (isShared(directory) || directory.endsWith('/node_modules'))) break;
    candidates.push(directory);
    if (files.stat(`${directory}/.git`)) break;
  }
  return candidates;
}

/** Where other projects may lie that import this one: its repository, or without one the working directory. */
export function findSurroundings(files: FileSystem, root: string, cwd: string): string {
  const candidates = candidatesFrom(files, root);
  const top = candidates.find((each) => files.stat(`${each}/.git`)) ?? (candidates.includes(cwd) ? cwd : root);
  return isIgnoredIn(files, top, root) ? root : top;
}

/** The top of the package or workspace that `start` belongs to. */
export function findProjectRoot(files: FileSystem, start: string, cwd: string): string {
  const has = (directory: string, ...names: string[]): boolean =>
    names.some((name) => files.stat(`${directory}/${name}`));
  const hasConfig = (directory: string): boolean => has(directory, 'tsconfig.json', 'jsconfig.json');

  const candidates = candidatesFrom(files, start);
  const isWorkspaceRoot = (directory: string): boolean =>
    has(directory, 'pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json') ||
    readManifest(files, directory)?.fields.workspaces !== undefined;
  const isPackage = (directory: string): boolean => {
    const manifest = readManifest(files, directory);
    return manifest !== undefined && (!setsOnlyType(manifest) || hasConfig(directory) || directory === cwd);
  };
  return (
    candidates.findLast(isWorkspaceRoot) ??
    candidates.find(isPackage) ??
    candidates.findLast((directory) => hasConfig(directory) || has(directory, 'package.json')) ??
    candidates.find((directory) => has(directory, '.git')) ??
    (candidates.includes(cwd) && isWithin(cwd, start) ? cwd : start)
  );
}
