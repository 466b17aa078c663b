import { basename, dirname } from 'node:path';
import { isWithin } from '../support/paths';
import { createConfigs, type Configs } from './compiler/configs';
import { createLookupHost, type LookupHost } from './compiler/lookup-host';
import type { FileSystem } from './files/file-system';
import { findFiles, type FoundFiles } from './files/find-files';
import { MEGABYTE } from './files/limits';
import { findProjectRoot, findSurroundings } from './files/project-root';
import { readSource, type Source } from './files/read-document';
import { createAliasFinder, SETS_ALIASES } from './imports/aliases';
import { findLoads, type Reference } from './imports/references';
import { Resolver } from './imports/resolver';
import { Targets } from './imports/targets';
import { readTexts } from './imports/unanalysed';
import { readManifest } from './packages/manifest';
import { Packages } from './packages/packages';

const SETTINGS_FILE = /^(?:package\.json|\.babelrc.*|deno\.jsonc?|.*(?:\.config|import.?map)\.json)$/;

export interface ReadOptions {
  readonly cwd: string;
  readonly files: FileSystem;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}

/** All the files that could import those of the project, read but not parsed. */
export interface Scan {
  readonly files: FileSystem;
  /** Of the projects that the given paths lie in. Their repositories may hold more. */
  readonly roots: readonly string[];
  readonly found: FoundFiles;
  readonly sources: ReadonlyMap<string, Source & { readonly loads: readonly Reference[] }>;
  readonly host: LookupHost;
  readonly configs: Configs;
  readonly packages: Packages;
  readonly resolver: Resolver;
  /** The paths to which the settings of a bundler may send a specifier. */
  readonly aliased: (specifier: string, importer: string) => string[];
  readonly targets: Targets;
}

export function scanProject(directories: readonly string[], { cwd, files, onProgress }: ReadOptions): Scan {
  const roots = [...new Set(directories.map((directory) => findProjectRoot(files, directory, cwd)))];
  const tops = roots.map((root) => findSurroundings(files, root, cwd));
  const found = findFiles(files, [...tops, ...roots]);
  const sources = new Map(
    found.sources.map((path, index) => {
      onProgress?.('Reading', index, found.sources.length);
      const source = readSource(files, path);
      return [path, { ...source, loads: source.isBundle ? [] : findLoads(source.text) }];
    }),
  );

  const host = createLookupHost(files, cwd);
  const configs = createConfigs(files, host, [...roots, ...tops]);
  const manifests = found.packageDirectories.flatMap((directory) => readManifest(files, directory) ?? []);
  const isMember = (directory: string): boolean => roots.some((root) => isWithin(root, directory));
  const packages = new Packages(manifests, isMember, found.sources, configs);
  const resolver = new Resolver({ host, sources, packages, configOf: configs.of });

  const inRoots = [...found.others, ...found.foreign].filter(
    (path) => SETTINGS_FILE.test(basename(path)) || (path.endsWith('.html') && isMember(dirname(path))),
  );
  const settings = [
    ...[...sources.values()].filter(({ isBundle }) => !isBundle),
    ...readTexts(files, inRoots, MEGABYTE),
  ];
  const aliased = createAliasFinder(
    settings.filter(({ text }) => SETS_ALIASES.test(text)),
    packages,
  );
  const targets = new Targets(sources, resolver, packages, aliased);
  return { files, roots, found, sources, host, configs, packages, resolver, aliased, targets };
}
