import { parseAllDocuments } from 'yaml';
import { fieldAt } from './manifest';

export type PackageManager = 'npm' | 'yarn' | 'pnpm' | 'bun';

/** What is asked of a lock file: the version of a dependency that one of its packages gets. */
export interface LockQuery {
  readonly name: string;
  /** As the package lists it, if it does. */
  readonly range: string | undefined;
  /** The package's directory and those above it, from the lock file's own, which is the last and is `.`. */
  readonly directories: readonly string[];
}

export interface LockFormat {
  readonly fileName: string;
  readonly manager: PackageManager;
  /** The package's version, or all that are locked if the file does not tell which it gets. May throw on bad syntax. */
  versions(text: string, query: LockQuery): string[];
}

function firstString(values: readonly unknown[]): string[] {
  return values.filter((value) => typeof value === 'string').slice(0, 1);
}

function npmVersions(text: string, { name, directories }: LockQuery): string[] {
  const lock: unknown = JSON.parse(text);
  const installPath = (directory: string): string => `${directory === '.' ? '' : `${directory}/`}node_modules/${name}`;
  return firstString([
    ...directories.map((directory) => fieldAt(lock, 'packages', installPath(directory), 'version')),
    fieldAt(lock, 'dependencies', name, 'version'),
  ]);
}

/** An entry's heading and its version. Yarn 1's format is not YAML, but has this much in common with the later one. */
const YARN_ENTRY = /^(\S.*):\r?\n(?:[ \t].*\r?\n)*? {2}"?version"?:? "?([^"\s]+)/gm;

function yarnVersions(text: string, { name, range }: LockQuery): string[] {
  const entries = [...text.matchAll(YARN_ENTRY)].flatMap(([, heading, version]) => {
    const requests = heading!.replaceAll('"', '').split(', ');
    return requests.some((request) => request.startsWith(`${name}@`)) ? [{ requests, version: version! }] : [];
  });
  const own = entries.filter(({ requests }) =>
    requests.some((request) => request === `${name}@${range}` || request === `${name}@npm:${range}`),
  );
  return (own.length > 0 ? own : entries).map(({ version }) => version);
}

/** YAML is slow to parse, and every package of a workspace asks about the same file. */
let lastPnpmLock: { readonly text: string; readonly lock: unknown } | undefined;

function pnpmVersions(text: string, { name, directories }: LockQuery): string[] {
  if (lastPnpmLock?.text !== text)
    lastPnpmLock = { text, lock: parseAllDocuments(text, { uniqueKeys: false }).at(-1)?.toJS() };
  const { lock } = lastPnpmLock;
  const importers = [...directories.map((directory) => fieldAt(lock, 'importers', directory)), lock];
  const own = importers
    .flatMap((importer) =>
      ['dependencies', 'devDependencies', 'optionalDependencies'].map((list) => fieldAt(importer, list, name)),
    )
    .map((entry) => fieldAt(entry, 'version') ?? entry);
  if (firstString(own).length > 0) return firstString(own);
  // By the format's version, a key is /name/1.0.0, /name@1.0.0 or name@1.0.0.
  return Object.keys(fieldAt(lock, 'packages') ?? {})
    .map((key) => key.replace(/^\//, ''))
    .filter((key) => key.startsWith(`${name}@`) || key.startsWith(`${name}/`))
    .map((key) => key.slice(name.length + 1));
}

function bunVersions(text: string, { name }: LockQuery): string[] {
  return text
    .split(`["${name}@`)
    .slice(1)
    .map((rest) => rest.slice(0, rest.indexOf('"')));
}

export const LOCK_FORMATS: readonly LockFormat[] = [
  { fileName: 'pnpm-lock.yaml', manager: 'pnpm', versions: pnpmVersions },
  { fileName: 'yarn.lock', manager: 'yarn', versions: yarnVersions },
  { fileName: 'bun.lock', manager: 'bun', versions: bunVersions },
  { fileName: 'bun.lockb', manager: 'bun', versions: () => [] },
  { fileName: 'npm-shrinkwrap.json', manager: 'npm', versions: npmVersions },
  { fileName: 'package-lock.json', manager: 'npm', versions: npmVersions },
];
