import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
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
};
