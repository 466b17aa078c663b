import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { isWithin } from '../support/paths';
import type { ParsedFile } from './compiler/compiler-internals';
import { isStrict, programOptions } from './compiler/compiler-options';
import { createConfigs, type Config } from './compiler/configs';
import type { FileSystem } from './files/file-system';
import { findFiles } from './files/find-files';
import { locateGivenPath } from './files/given-path';
import { createLookupHost, createResolutionCache, type LookupHost } from './compiler/lookup-host';
import { readManifest, type Manifest } from './packages/manifest';
import type { ParseSettings } from './compiler/parse';
import { findProjectRoot } from './files/project-root';
import { readDocument, readForeignFile } from './files/read-document';
import type { Document, SkippedFile } from './workspace';

export interface ReadOptions {
  readonly cwd: string;
  readonly files: FileSystem;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}

/** The files and settings of the project around the given paths, before any import is resolved. */
export interface Project {
  readonly host: LookupHost;
  readonly documents: readonly Document[];
  readonly parsed: ReadonlyMap<string, ParsedFile>;
  readonly skipped: readonly SkippedFile[];
  /** Of every file that is neither ignored nor installed, in any format. */
  readonly allPaths: readonly string[];
  readonly manifests: readonly Manifest[];
  readonly configs: readonly Config[];
  readonly options: ts.CompilerOptions;
  readonly strictNullChecks: boolean;
  /** A file outside the project has the main config. */
  readonly configOf: (path: string) => Config;
  readonly settingsOf: (path: string) => ParseSettings;
}

/** The configs of some files, the one that covers most of them first. */
function byUse(configs: readonly Config[]): Config[] {
  const counts = new Map<Config, number>();
  for (const config of configs) counts.set(config, (counts.get(config) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => Number(!a.path) - Number(!b.path) || counts.get(b)! - counts.get(a)!);
}

export function readProject(paths: readonly string[], { cwd, files, onProgress }: ReadOptions): Project {
  const given = paths.map((path) => locateGivenPath(path, cwd, files));
  const givenPaths = new Set(given.map(({ path }) => path));
  const isGiven = (path: string): boolean => givenPaths.has(path) || (dirname(path) !== path && isGiven(dirname(path)));
  const directories = new Set(given.map(({ directory }) => directory));
  const roots = [...new Set([...directories].map((directory) => findProjectRoot(files, directory, cwd)))];
  const found = findFiles(files, roots);

  const host = createLookupHost(files, cwd);
  const configFinder = createConfigs(files, host, roots);
  const configByPath = new Map(found.sources.map((path) => [path, configFinder.of(path)]));
  const configs = byUse([...configByPath.values()]);
  const main =
    byUse(found.sources.filter(isGiven).map((path) => configByPath.get(path)!))[0] ??
    configFinder.of(`${roots[0]}/index.js`);
  const configOf = (path: string): Config => configByPath.get(path) ?? main;
  // The defaults for stray files do not tighten the options of a project that has its own.
  const deciding = [main, ...configs.filter(({ path }) => path)].map(({ options }) => options);
  const options = programOptions(main.options, deciding);

  const packageJsons = createResolutionCache(host).getPackageJsonInfoCache();
  const settingsOf = (path: string): ParseSettings => ({
    options: configOf(path).options,
    format: ts.getImpliedNodeFormatForFile(path, packageJsons, host, options),
  });

  const manifests = found.packageDirectories.flatMap((directory) => readManifest(files, directory) ?? []);
  const innermostFirst = manifests.toSorted((a, b) => b.directory.length - a.directory.length);
  const isInModulePackage = (path: string): boolean =>
    innermostFirst.find(({ directory }) => isWithin(directory, path))?.fields.type === 'module';

  const documents: Document[] = [];
  const parsed = new Map<string, ParsedFile>();
  const skipped: SkippedFile[] = [
    ...configFinder.problems.map((problem) => ({ ...problem, given: true, needed: false })),
    ...found.foreign.flatMap((path) => readForeignFile(files, path, isGiven(path))),
    ...found.unlisted.map(({ path, cause }) => ({
      path,
      reason: `cannot be read: ${cause}`,
      given: isGiven(path),
      needed: isGiven(path),
    })),
    ...[...givenPaths]
      .filter(
        (path) =>
          !roots.includes(path) &&
          found.excluded.some(
            (excluded) => isWithin(excluded, path) && !roots.some((root) => isWithin(excluded, root)),
          ),
      )
      .map((path) => ({ path, reason: 'it is ignored by git, or installed', given: true, needed: false })),
  ];
  found.sources.forEach((path, index) => {
    onProgress?.('Reading', index, found.sources.length);
    const result = readDocument(files, path, isGiven(path), settingsOf(path));
    if ('skipped' in result) {
      skipped.push(result.skipped);
    } else {
      documents.push({ ...result.document, isInModulePackage: isInModulePackage(path) });
      parsed.set(path, result.parsed);
    }
  });

  return {
    host,
    documents,
    parsed,
    skipped,
    allPaths: [...found.sources, ...found.foreign, ...found.others],
    manifests,
    configs,
    options,
    strictNullChecks: deciding.every((each) => isStrict(each, 'strictNullChecks')),
    configOf,
    settingsOf,
  };
}
