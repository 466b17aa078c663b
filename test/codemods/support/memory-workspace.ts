import { fileURLToPath } from 'node:url';
import { isWithin, withSlashes } from '../../../src/codemods/support/paths';
import { disk, type FileSystem } from '../../../src/codemods/workspace/files/file-system';
import type { LibraryCache } from '../../../src/codemods/workspace/compiler/library-files';
import { loadWorkspace } from '../../../src/codemods/workspace/load-workspace';
import type { Document, Workspace } from '../../../src/codemods/workspace/workspace';

/** Where the files of a memory workspace appear to be. */
export const ROOT = '/project';

const COLLECT_JS = `${ROOT}/node_modules/collect.js`;
const INSTALLED_COLLECT_JS = withSlashes(fileURLToPath(new URL('../../../node_modules/collect.js', import.meta.url)));

export interface MemoryOptions {
  /** The writable paths, relative to the root. All of it by default. */
  paths?: string[];
  /** Whether collect.js is installed, as it is by default. */
  collectJs?: boolean;
}

function memoryFiles(contents: Record<string, string | Buffer>, collectJs: boolean): FileSystem {
  const files = new Map(Object.entries(contents).map(([name, content]) => [`${ROOT}/${name}`, Buffer.from(content)]));
  const paths = [...files.keys(), ...(collectJs ? [COLLECT_JS] : [])];
  const onDisk = (path: string) => {
    if (collectJs && isWithin(COLLECT_JS, path)) return INSTALLED_COLLECT_JS + path.slice(COLLECT_JS.length);
    return isWithin(ROOT, path) ? undefined : path;
  };
  return {
    stat(path) {
      if (onDisk(path)) return disk.stat(onDisk(path)!);
      if (files.has(path)) return { kind: 'file', size: files.get(path)!.length };
      return paths.some((each) => isWithin(path, each)) ? { kind: 'directory', size: 0 } : undefined;
    },
    list(directory) {
      if (onDisk(directory)) return disk.list(onDisk(directory)!);
      const below = paths.filter((path) => isWithin(directory, path));
      const names = new Set(below.map((path) => path.slice(directory.length + 1).split('/')[0]));
      return [...names].map((name) => ({ name, kind: files.has(`${directory}/${name}`) ? 'file' : 'directory' }));
    },
    read: (path) => files.get(path) ?? disk.read(onDisk(path) ?? path),
    realpath: (path) => (onDisk(path) ? disk.realpath(onDisk(path)!) : path),
  };
}

const libraries: LibraryCache = new Map();

/** A workspace of files that exist only in memory, by their names relative to the root. */
export function memoryWorkspace(files: Record<string, string | Buffer>, options: MemoryOptions = {}): Workspace {
  // Other workspaces have other files under the same root.
  for (const key of libraries.keys()) if (key.includes(`\0${ROOT}/`)) libraries.delete(key);
  return loadWorkspace(options.paths ?? ['.'], {
    cwd: ROOT,
    files: memoryFiles(files, options.collectJs ?? true),
    libraries,
  });
}

export function nameOf({ path }: { path: string }): string {
  return path.slice(ROOT.length + 1);
}

export function documentOf(workspace: Workspace, name: string): Document {
  const document = workspace.documents.find((each) => nameOf(each) === name);
  if (!document) throw new Error(`${name} is not a document: ${JSON.stringify(workspace.skipped)}`);
  return document;
}
