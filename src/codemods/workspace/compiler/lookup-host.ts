import { ts } from 'ts-morph';
import { internals, type DirectoryEntries } from './compiler-internals';
import { readText } from '../files/encoding';
import type { FileSystem } from '../files/file-system';

export type LookupHost = ts.ParseConfigHost &
  Required<Pick<ts.ModuleResolutionHost, 'directoryExists' | 'getDirectories' | 'realpath' | 'getCurrentDirectory'>>;

/** The file system as the compiler asks for it, to read configs and resolve modules. */
export function createLookupHost(files: FileSystem, currentDirectory: string): LookupHost {
  const entriesOf = (directory: string): DirectoryEntries => {
    const found = { files: [] as string[], directories: [] as string[] };
    try {
      for (const entry of files.list(directory)) {
        const kind = entry.kind === 'symlink' ? files.stat(`${directory}/${entry.name}`)?.kind : entry.kind;
        if (kind === 'file') found.files.push(entry.name);
        if (kind === 'directory') found.directories.push(entry.name);
      }
    } catch {
      // The compiler takes a directory that it cannot list as empty.
    }
    return found;
  };
  const realpath = (path: string): string => (files.stat(path) ? files.realpath(path) : path);
  return {
    useCaseSensitiveFileNames: true,
    getCurrentDirectory: () => currentDirectory,
    fileExists: (path) => files.stat(path)?.kind === 'file',
    directoryExists: (path) => files.stat(path)?.kind === 'directory',
    getDirectories: (path) => [...entriesOf(path).directories],
    readFile: (path) => readText(files, path),
    realpath,
    readDirectory: (path, extensions, excludes, includes, depth) =>
      internals.matchFiles(path, extensions, excludes, includes, true, currentDirectory, depth, entriesOf, realpath),
  };
}

export function createResolutionCache(host: LookupHost, options?: ts.CompilerOptions): ts.ModuleResolutionCache {
  return ts.createModuleResolutionCache(host.getCurrentDirectory(), (name) => name, options);
}
