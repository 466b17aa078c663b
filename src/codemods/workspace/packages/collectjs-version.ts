import { dirname } from 'node:path';
import coerce from 'semver/functions/coerce';
import compare from 'semver/functions/compare';
import satisfies from 'semver/functions/satisfies';
import minVersion from 'semver/ranges/min-version';
import validRange from 'semver/ranges/valid';
import { memoize } from '../../support/maps';
import { ancestorsOf } from '../../support/paths';
import type { FileSystem } from '../files/file-system';
import { installedVersion, listedRange, lockedVersions } from './versions';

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

/** The oldest version that a range, an npm alias or a git tag allows. `*` and `latest` name none. */
function oldestAllowedBy(request: string): string | undefined {
  const range = request.replace(/^npm:.+@|^.*#(?:semver:)?/, '');
  if (validRange(range) === null) return /\d\.\d+\.\d+\.tgz$/.test(range) ? coerce(range)?.version : undefined;
  const version = minVersion(range)?.version;
  // A commit's hash may be all digits, and so look like a major version.
  const isHash = /^\d{7,}$/.test(range);
  return isHash || (version === '0.0.0' && satisfies(LATEST_COLLECT_JS, range)) ? undefined : version;
}

function versionAt(files: FileSystem, directory: string): CollectJsVersion {
  const installed = installedVersion(files, directory, NAME);
  if (installed) return { ...installed, source: 'installed' };
  const locked = oldest(lockedVersions(files, directory, NAME).map((each) => ({ ...each, source: 'lock-file' })));
  if (locked) return locked;
  const range = listedRange(files, directory, NAME);
  const allowed = range && oldestAllowedBy(range.version);
  return allowed
    ? { version: allowed, source: 'range', path: range.path }
    : { version: LATEST_COLLECT_JS, source: 'assumed' };
}

/** Makes a function that tells which collect.js a file would load. Each package is looked into once. */
export function createVersionFinder(files: FileSystem): (path: string) => CollectJsVersion {
  const ofPackage = memoize((directory: string) => versionAt(files, directory));
  const isPackage = (directory: string): boolean =>
    ['package.json', 'node_modules'].some((name) => files.stat(`${directory}/${name}`));
  return memoize((path) => ofPackage(ancestorsOf(dirname(path)).find(isPackage) ?? dirname(path)));
}
