import { isWithin } from '../support/paths';
import type { FileSystem } from '../workspace/files/file-system';

/** A file system in which one file, which need not exist, has the given content. */
export function withFile(files: FileSystem, path: string, content: Buffer): FileSystem {
  const isMadeUp = (other: string): boolean => isWithin(other, path) && !files.stat(other);
  const kindOf = (other: string): 'file' | 'directory' => (other === path ? 'file' : 'directory');
  return {
    ...files,
    stat: (other) =>
      other === path || isMadeUp(other) ? { kind: kindOf(other), size: content.length } : files.stat(other),
    list(directory) {
      const entries = isMadeUp(directory) ? [] : files.list(directory);
      const name = path.slice(directory.length + 1).split('/')[0]!;
      const child = `${directory}/${name}`;
      return isMadeUp(child) ? [...entries, { name, kind: kindOf(child) }] : entries;
    },
    read: (other) => (other === path ? content : files.read(other)),
    realpath: (other) => (isMadeUp(other) ? other : files.realpath(other)),
  };
}
