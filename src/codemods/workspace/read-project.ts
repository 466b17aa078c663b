import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { memoize } from '../support/maps';
import { isWithin } from '../support/paths';
import type { ParsedFile } from './compiler/compiler-internals';
import { isStrict, programOptions } from './compiler/compiler-options';
import type { Config } from './compiler/configs';
import { createResolutionCache } from './compiler/lookup-host';
import type { ParseSettings } from './compiler/parse';
import { locateGivenPath } from './files/given-path';
import { readDocument, readForeignFile } from './files/read-document';
import { findReachingSources } from './imports/reach';
import { scanProject, type ReadOptions, type Scan } from './scan-project';
import type { Document, SkippedFile } from './workspace';

/** The files that can reach a site under the given paths, parsed, and their settings. */
export interface Project extends Scan {
  readonly documents: readonly Document[];
  readonly parsed: ReadonlyMap<string, ParsedFile>;
  readonly skipped: readonly SkippedFile[];
  /** Of every file of the project that is neither ignored nor installed, in any format. */
  readonly allPaths: readonly string[];
  readonly usedConfigs: readonly Config[];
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

export function readProject(paths: readonly string[], readOptions: ReadOptions): Project {
  const { cwd, files, onProgress } = readOptions;
  const given = paths.map((path) => locateGivenPath(path, cwd, files));
  const givenPaths = new Set(given.map(({ path }) => path));
  const isGiven = memoize(
    (path: string): boolean => givenPaths.has(path) || (dirname(path) !== path && isGiven(dirname(path))),
  );
  const scan = scanProject([...new Set(given.map(({ directory }) => directory))], readOptions);
  const { roots, found, sources, host, configs, packages } = scan;
  const reaching = findReachingSources(scan, isGiven);

  const configByPath = new Map(reaching.map((path) => [path, configs.of(path)]));
  const usedConfigs = byUse([...configByPath.values()]);
  const main = byUse(reaching.filter(isGiven).map(configs.of))[0] ?? configs.of(`${roots[0]}/index.js`);
  const configOf = (path: string): Config => configByPath.get(path) ?? main;
  // The defaults for stray files do not tighten the options of a project that has its own.
  const deciding = [main, ...usedConfigs.filter(({ path }) => path)].map(({ options }) => options);
  const options = programOptions(main.options, deciding);

  const packageJsons = createResolutionCache(host).getPackageJsonInfoCache();
  const settingsOf = (path: string): ParseSettings => ({
    options: configOf(path).options,
    format: ts.getImpliedNodeFormatForFile(path, packageJsons, host, options),
  });

  const reachingPackages = new Set(reaching.map((path) => packages.owning(path)));
  const isInReach = (path: string): boolean => reachingPackages.has(packages.owning(path));
  const isInProject = (path: string): boolean => roots.some((root) => isWithin(root, path));
  const documents: Document[] = [];
  const parsed = new Map<string, ParsedFile>();
  const skipped: SkippedFile[] = [
    ...configs.problems
      .filter(({ path }) => isInReach(path) || reaching.some((each) => isWithin(dirname(path), each)))
      .map((problem) => ({ ...problem, given: true, needed: false })),
    ...packages.manifests
      .filter((manifest) => manifest.problem && (reachingPackages.has(manifest) || isInProject(manifest.directory)))
      .map(({ directory, problem }) => ({
        path: `${directory}/package.json`,
        reason: `only partly read, as it does not parse: ${problem}`,
        given: true,
        needed: false,
      })),
    ...found.foreign
      .filter((path) => isGiven(path) || isInReach(path))
      .flatMap((path) => readForeignFile(files, path, isGiven(path))),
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
  reaching.forEach((path, index) => {
    onProgress?.('Parsing', index, reaching.length);
    const result = readDocument(sources.get(path)!, isGiven(path), settingsOf(path));
    if ('skipped' in result) {
      skipped.push(result.skipped);
    } else {
      documents.push({ ...result.document, isInModulePackage: packages.owning(path)?.fields.type === 'module' });
      parsed.set(path, result.parsed);
    }
  });

  return {
    ...scan,
    documents,
    parsed,
    skipped,
    allPaths: [...found.sources, ...found.foreign, ...found.others].filter(isInProject),
    usedConfigs,
    options,
    strictNullChecks: deciding.every((each) => isStrict(each, 'strictNullChecks')),
    configOf,
    settingsOf,
  };
}
