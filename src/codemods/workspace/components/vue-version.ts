import { dirname } from 'node:path';
import coerce from 'semver/functions/coerce';
import compare from 'semver/functions/compare';
import { ancestorsOf } from '../../support/paths';
import type { FileSystem } from '../files/file-system';
import { dependencyRange, readManifest } from '../packages/manifest';

/** The first version of each package whose templates may hold `?.` and `??`. */
const MODERN_SINCE = { vue: '2.7.0', nuxt: '2.16.0' };

/** Whether the Vue that builds a file is known to be 2.7 or later: the installed one, or else the oldest that is allowed. */
export function hasModernVue(files: FileSystem, path: string): boolean {
  for (const directory of ancestorsOf(dirname(path))) {
    const manifest = readManifest(files, directory);
    for (const [name, since] of Object.entries(MODERN_SINCE)) {
      const installed = readManifest(files, `${directory}/node_modules/${name}`)?.fields.version;
      const version = coerce(String(installed ?? (manifest && dependencyRange(manifest, name))));
      if (version) return compare(version, since) >= 0;
    }
  }
  return false;
}
