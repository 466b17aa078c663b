import { dirname } from 'node:path';
import gtr from 'semver/ranges/gtr';
import validRange from 'semver/ranges/valid';
import { PACKAGE_NAME } from '../../catalog';
import { joinPath, relativePath } from '../support/paths';
import type { FileSystem } from '../workspace/files/file-system';
import { installedVersion, listedRange, lockedVersions } from '../workspace/packages/versions';
import type { Colors } from './colors';

const BUILDS = `cannot make a production build with ${PACKAGE_NAME}`;
const BRINGS_WEBPACK = `brings a webpack older than 4, which ${BUILDS}`;

/** For each tool, the first version that works with the runtime, and what is wrong with an older one. */
const FLOORS: Record<string, readonly [version: string, fault: string]> = {
  webpack: ['4.26.0', BUILDS],
  'laravel-mix': ['4.0.0', BRINGS_WEBPACK],
  'react-scripts': ['2.0.0', BRINGS_WEBPACK],
  nuxt: ['2.0.0', BRINGS_WEBPACK],
  next: ['7.0.0', BRINGS_WEBPACK],
  gatsby: ['2.0.0', BRINGS_WEBPACK],
  '@angular/cli': ['6.0.0', BRINGS_WEBPACK],
  '@rails/webpacker': ['4.0.0', BRINGS_WEBPACK],
  '@symfony/webpack-encore': ['0.21.0', BRINGS_WEBPACK],
  vue: ['2.6.0', 'cannot loop over a collection with v-for'],
  typescript: ['4.9.0', `cannot read the types of ${PACKAGE_NAME}`],
};

/** What is wrong with the version of a tool that the code in a directory gets, if that is listed and too old. */
function faultOf(name: string, directory: string, cwd: string, files: FileSystem): string[] {
  const [floor, fault] = FLOORS[name]!;
  const listed = listedRange(files, directory, name);
  if (!listed) return [];
  const told = installedVersion(files, directory, name) ?? lockedVersions(files, directory, name)[0] ?? listed;
  // A range installs the newest version that it allows.
  if (!validRange(told.version) || !gtr(floor, told.version)) return [];
  const place = relativePath(cwd, told.path);
  return [`${name} ${told.version} (${place}) ${fault}. Upgrade ${name} to ${floor} or later.`];
}

/** Warns of the tools around some changed files that are too old for the code that the migration writes. */
export function formatOldTools(changed: readonly string[], cwd: string, files: FileSystem, colors: Colors): string {
  const packageAround = (directory: string): string =>
    files.stat(`${directory}/package.json`) || dirname(directory) === directory
      ? directory
      : packageAround(dirname(directory));
  const directories = new Set(changed.map((file) => packageAround(dirname(joinPath(cwd, file)))));
  const faults = [...directories].flatMap((each) =>
    Object.keys(FLOORS).flatMap((name) => faultOf(name, each, cwd, files)),
  );
  return [...new Set(faults)].map((fault) => `${colors.yellow('warning')}: ${fault}\n`).join('');
}
