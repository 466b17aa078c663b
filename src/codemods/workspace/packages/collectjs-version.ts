import { dirname } from 'node:path';
import coerce from 'semver/functions/coerce';
import compare from 'semver/functions/compare';
import satisfies from 'semver/functions/satisfies';
import valid from 'semver/functions/valid';
import minVersion from 'semver/ranges/min-version';
import validRange from 'semver/ranges/valid';
import { getOrCreate } from '../../support/maps';
import { ancestorsOf, relativePath } from '../../support/paths';
import { readText } from '../files/encoding';
import type { FileSystem } from '../files/file-system';
import { installationAt, type Installation } from './installation';
import { dependencyRange, readManifest } from './manifest';

const NAME = 'collect.js';
/** The version that the migration's translations are tested against. */
export const LATEST_COLLECT_JS = '4.36.1';
/** Before this, `first(callback)` passes no key and finds nothing in an object, and older versions differ in more. */
export const OLDEST_AGREEING_COLLECT_JS = '4.32.0';

export interface CollectJsVersion {
  readonly version: string;
  /** A `range` gives the oldest version that it allows. */
  readonly source: 'installed' | 'lock-file' | 'range' | 'assumed';
  /** The file that tells it, unless it is assumed. */
  readonly path?: string;
}

export function isOld({ version }: { readonly version: string }): boolean {
  return compare(version, OLDEST_AGREEING_COLLECT_JS) < 0;
}

export function oldest(found: readonly CollectJsVersion[]): CollectJsVersion | undefined {
  return found.toSorted((a, b) => compare(a.version, b.version))[0];
}

function installedVersion(files: FileSystem, start: string): CollectJsVersion | undefined {
  for (const directory of ancestorsOf(start)) {
    const manifest = readManifest(files, `${directory}/node_modules/${NAME}`);
    const version = valid(String(manifest?.fields.version));
    if (manifest && version) return { version, source: 'installed', path: `${manifest.directory}/package.json` };
  }
  return undefined;
}

function lockedVersion(files: FileSystem, installation: Installation, range?: string): CollectJsVersion | undefined {
  const root = installation.directories.at(-1)!;
  const query = { name: NAME, range, directories: installation.directories.map((each) => relativePath(root, each)) };
  return oldest(
    installation.locks.flatMap(({ fileName, versions }) => {
      const path = `${root}/${fileName}`;
      try {
        return versions(readText(files, path) ?? '', query)
          .flatMap((version) => valid(version) ?? [])
          .map((version): CollectJsVersion => ({ version, source: 'lock-file', path }));
      } catch {
        // A broken lock file names no version, and the range is the next best thing.
        return [];
      }
    }),
  );
}

/** The oldest version that a range, an npm alias or a git tag allows. `*` and `latest` name none. */
function oldestAllowedBy(request: string): string | undefined {
  const range = request.replace(/^npm:.+@|^.*#(?:semver:)?/, '');
  if (validRange(range) === null) return /\d\.\d+\.\d+\.tgz$/.test(range) ? coerce(range)?.version : undefined;
  const version = minVersion(range)?.version;
  // A commit's hash may be all digits, and so look like a major version.
  const isHash = /^\d{7,}$/.test(range);
  return isHash || (version === '0.0.0' && satisfies(LATEST_COLLECT_JS, range)) ? undefined : version;
}

function declaredVersion(files: FileSystem, directory: string): CollectJsVersion {
  const installation = installationAt(files, directory);
  const listing = installation.directories
    .flatMap((each) => readManifest(files, each) ?? [])
    .find((manifest) => dependencyRange(manifest, NAME) !== undefined);
  const range = listing && dependencyRange(listing, NAME);
  const locked = lockedVersion(files, installation, range);
  if (locked) return locked;
  const allowed = range && oldestAllowedBy(range);
  return allowed
    ? { version: allowed, source: 'range', path: `${listing.directory}/package.json` }
    : { version: LATEST_COLLECT_JS, source: 'assumed' };
}

/** Makes a function that tells which collect.js a file would load. Each package is looked into once. */
export function createVersionFinder(files: FileSystem): (path: string) => CollectJsVersion {
  const byPackage = new Map<string, CollectJsVersion>();
  const byFile = new Map<string, CollectJsVersion>();
  const isPackage = (directory: string): boolean =>
    ['package.json', 'node_modules'].some((name) => files.stat(`${directory}/${name}`));
  return (path) =>
    getOrCreate(byFile, path, () => {
      const directory = ancestorsOf(dirname(path)).find(isPackage) ?? dirname(path);
      return getOrCreate(
        byPackage,
        directory,
        () => installedVersion(files, directory) ?? declaredVersion(files, directory),
      );
    });
}
