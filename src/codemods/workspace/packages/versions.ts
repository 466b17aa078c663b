import valid from 'semver/functions/valid';
import { parse } from 'yaml';
import { ancestorsOf, relativePath } from '../../support/paths';
import { readText } from '../files/encoding';
import type { FileSystem } from '../files/file-system';
import { installationAt } from './installation';
import { dependencyRange, fieldAt, readManifest } from './manifest';

/** A version or a range, and the file that gives it. */
export interface Told {
  readonly version: string;
  readonly path: string;
}

const CATALOG = /^catalog:(.*)/;

/** The range for which `catalog:` or `catalog:name` stands, under pnpm, Yarn or Bun. */
function catalogRange(files: FileSystem, start: string, name: string, catalog: string): Told | undefined {
  const places = [['catalogs', catalog, name], ...(catalog === 'default' ? [['catalog', name]] : [])];
  for (const directory of ancestorsOf(start)) {
    for (const fileName of ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json']) {
      const path = `${directory}/${fileName}`;
      const settings: unknown = parse(readText(files, path) ?? '', { schema: 'failsafe', logLevel: 'silent' });
      const [range] = places.flatMap(
        (each) => fieldAt(settings, ...each) ?? fieldAt(settings, 'workspaces', ...each) ?? [],
      );
      if (range !== undefined) return { version: String(range), path };
    }
  }
  return undefined;
}

/** The range under which the nearest package.json that lists a package does so, or its catalog. */
export function listedRange(files: FileSystem, start: string, name: string): (Told & { request: string }) | undefined {
  for (const directory of installationAt(files, start).directories) {
    const manifest = readManifest(files, directory);
    const request = manifest && dependencyRange(manifest, name);
    if (request === undefined) continue;
    const catalog = CATALOG.exec(request);
    const told = catalog && catalogRange(files, directory, name, catalog[1] || 'default');
    return { request, ...(told ?? { version: request, path: `${directory}/package.json` }) };
  }
  return undefined;
}

export function installedVersion(files: FileSystem, start: string, name: string): Told | undefined {
  for (const directory of ancestorsOf(start)) {
    const manifest = readManifest(files, `${directory}/node_modules/${name}`);
    const version = valid(String(manifest?.fields.version));
    if (manifest && version) return { version, path: `${manifest.directory}/package.json` };
  }
  return undefined;
}

/** Several, if the lock file does not tell which of them the code in `start` gets. */
export function lockedVersions(files: FileSystem, start: string, name: string): Told[] {
  const { directories, locks } = installationAt(files, start);
  const root = directories.at(-1)!;
  const range = listedRange(files, start, name)?.request;
  const query = { name, range, directories: directories.map((each) => relativePath(root, each)) };
  return locks.flatMap(({ fileName, versions }) => {
    const path = `${root}/${fileName}`;
    try {
      // pnpm adds the peers to a version: `2.5.0(typescript@5.4.0)`.
      return versions(readText(files, path) ?? '', query)
        .flatMap((version) => valid(version.replace(/[(_].*/, '')) ?? [])
        .map((version) => ({ version, path }));
    } catch {
      // A broken lock file names no version, and the range is the next best thing.
      return [];
    }
  });
}
