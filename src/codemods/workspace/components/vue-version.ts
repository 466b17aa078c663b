import { dirname } from 'node:path';
import coerce from 'semver/functions/coerce';
import compare from 'semver/functions/compare';
import type { FileSystem } from '../files/file-system';
import { installedVersion, listedRange, lockedVersions } from '../packages/versions';

/** The first version of each package whose templates may hold `?.` and `??`. */
const MODERN_SINCE = { vue: '2.7.0', nuxt: '2.16.0' };

/** Whether a file is known to be built by Vue 2.7 or later. A range counts as the oldest version that it allows. */
export function hasModernVue(files: FileSystem, path: string): boolean {
  const directory = dirname(path);
  for (const [name, since] of Object.entries(MODERN_SINCE)) {
    const told =
      installedVersion(files, directory, name) ??
      lockedVersions(files, directory, name).sort((a, b) => compare(a.version, b.version))[0] ??
      listedRange(files, directory, name);
    const version = coerce(told?.version);
    if (version) return compare(version, since) >= 0;
  }
  return false;
}
