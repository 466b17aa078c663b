import { dirname } from 'node:path';
import { joinPath } from '../support/paths';
import { disk } from '../workspace/files/file-system';
import type { LibraryCache } from '../workspace/compiler/library-files';
import { loadWorkspace } from '../workspace/load-workspace';
import { findProjectRoot } from '../workspace/files/project-root';
import type { Workspace } from '../workspace/workspace';
import { asSource } from './outcome';
import { withFile } from './overlay';

const byRoot = new Map<string, Workspace>();
const libraries: LibraryCache = new Map();

/**
 * The project around a file, read once in each process and again only if `source` is news to it. Other workers may
 * have rewritten some files by then, but each such change is whole, so any mixture is a program that works.
 */
export function snapshotWith(path: string, source: string): Workspace {
  const cwd = disk.realpath(joinPath('.'));
  const root = findProjectRoot(disk, dirname(path), cwd);
  const known = byRoot.get(root);
  const file = known?.sourceAt(path);
  if (known && file && asSource(file, file.text) === source) return known;
  if (known?.skipped.some((each) => each.path === path && (each.text ?? source) === source.replace(/^\uFEFF/, '')))
    return known;

  const workspace = loadWorkspace([root], { cwd, files: withFile(disk, path, Buffer.from(source)), libraries });
  // Loading again would not bring in a file that git ignores.
  const isListed = workspace.sourceAt(path) || workspace.skipped.some((each) => each.path === path);
  const ignored = { path, reason: 'it is ignored by git, installed, or no source file', given: true, needed: false };
  const snapshot = isListed ? workspace : Object.assign(workspace, { skipped: [...workspace.skipped, ignored] });
  byRoot.set(root, snapshot);
  return snapshot;
}
