import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { listWithGit } from '../../support/git';
import { memoize } from '../../support/maps';
import { withSlashes } from '../../support/paths';

export type EntryKind = 'file' | 'directory' | 'symlink' | 'other';

/** All that loading a project reads. Paths are absolute, with forward slashes. */
export interface FileSystem {
  /** Follows symbolic links; `undefined` if nothing is there. */
  stat(path: string): { readonly kind: EntryKind; readonly size: number } | undefined;
  /** Does not follow symbolic links. */
  list(directory: string): { readonly name: string; readonly kind: EntryKind }[];
  read(path: string): Buffer;
  realpath(path: string): string;
  /** The files that a repository tracks although its rules ignore them. */
  trackedThoughIgnored?(repository: string): string[];
}

function kindOf(entry: Pick<Dirent, 'isFile' | 'isDirectory' | 'isSymbolicLink'>): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'directory';
  return entry.isSymbolicLink() ? 'symlink' : 'other';
}

export const disk: FileSystem = {
  stat(path) {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats && { kind: kindOf(stats), size: stats.size };
    } catch {
      return undefined;
    }
  },
  list: (directory) =>
    readdirSync(directory, { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  read: (path) => readFileSync(path),
  realpath: (path) => withSlashes(realpathSync.native(path)),
  trackedThoughIgnored(repository) {
    try {
      const names = listWithGit(repository, 'ls-files', '--cached', '--ignored', '--exclude-standard');
      return names.map((name) => `${repository}/${name}`);
    } catch {
      // Without git they count as ignored files, whose imports are still looked for.
      return [];
    }
  },
};

/** The same file system, asked only once about each path. Contents are not kept. */
export function remembering(files: FileSystem): FileSystem {
  return { ...files, stat: memoize(files.stat), list: memoize(files.list), realpath: memoize(files.realpath) };
}
