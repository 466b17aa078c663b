import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { PACKAGE_NAME } from '../../../catalog';
import { getOrCreate, memoize } from '../../support/maps';
import { isWithin, joinPath } from '../../support/paths';
import type { Config } from '../compiler/configs';
import { setsOnlyType } from '../packages/manifest';
import { substituted } from '../packages/packages';
import type { Scan } from '../scan-project';
import type { Reference } from './references';
import { isRelative } from './targets';

const MAY_MAKE_COLLECTIONS = new RegExp(String.raw`collect\b|${PACKAGE_NAME}`, 'i');

/** Where the `paths` and `baseUrl` of a config send a specifier. */
function placesByConfig({ options: { paths = {}, baseUrl, pathsBasePath } }: Config, specifier: string): string[] {
  const targets = Object.entries(paths).flatMap(([pattern, each]) => substituted(pattern, each, specifier));
  return [...targets, ...(baseUrl ? [specifier] : [])].map((each) => joinPath(baseUrl ?? String(pathsBasePath), each));
}

/** Makes a test of whether a reference may name a file of another package. It is cheap, as it resolves nothing. */
export function createBorderTest(scan: Scan): (reference: Reference, holder: string) => boolean {
  const { found, packages, configs, aliased } = scan;
  const borders = [...found.links, ...found.packageDirectories];
  const bordersIn = memoize((home: string) => borders.filter((each) => each !== home && isWithin(home, each)));
  return ({ kind, text }, holder) => {
    if (kind === 'computed' || packages.named(text)) return true;
    const home = packages.owning(holder)?.directory ?? '/';
    const isOutside = (place: string): boolean =>
      !isWithin(home, place) || bordersIn(home).some((each) => isWithin(each, place) || each.startsWith(`${place}.`));
    if (isRelative(text)) return isOutside(joinPath(dirname(holder), text));
    if (packages.isDependency(text) || isBuiltin(text)) return false;
    const places = [...placesByConfig(configs.of(holder), text), ...aliased(text, holder)];
    const isOwn = /^[@~]\//.test(text) || places.some((place) => packages.filesAt(place).length > 0);
    return !isOwn || places.some(isOutside);
  };
}

function closure<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(start);
  for (const item of reached) for (const each of next(item)) reached.add(each);
  return reached;
}

/**
 * The source files that are worth compiling: the given packages that may have a site, the packages that import those at
 * any remove, and all that these import. A package goes whole, since a framework may load its files without an import.
 */
export function findReachingSources(scan: Scan, isGiven: (path: string) => boolean): string[] {
  const { found, sources, packages, targets } = scan;
  const packageOf = (path: string): string => {
    const manifest = packages.owning(path);
    return manifest && setsOnlyType(manifest) ? packageOf(dirname(manifest.directory)) : (manifest?.directory ?? '');
  };
  if (new Set(found.sources.map(packageOf)).size <= 1) return found.sources;

  const mayCross = createBorderTest(scan);
  const [imports, importers] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
  const mentioning = new Set<string>();
  for (const [path, { text, loads }] of sources) {
    const importer = packageOf(path);
    if (!mentioning.has(importer) && MAY_MAKE_COLLECTIONS.test(text)) mentioning.add(importer);
    for (const load of loads) {
      if (load.kind !== 'import' || load.text === PACKAGE_NAME || !mayCross(load, path)) continue;
      const target = targets.followed(load.text, path);
      if (!target) continue;
      getOrCreate(imports, importer, () => new Set()).add(packageOf(target));
      getOrCreate(importers, packageOf(target), () => new Set()).add(importer);
    }
  }
  const importersOf = (each: string): string[] => [...(importers.get(each) ?? [])];
  const given = new Set(found.sources.filter(isGiven).map(packageOf));
  const withSites = [...closure(mentioning, importersOf)].filter((each) => given.has(each));
  const reaching = closure(closure(withSites.length > 0 ? withSites : given, importersOf), (each) => [
    ...(imports.get(each) ?? []),
    // Left out, these would count as unseen users of what they import, which keeps more sites.
    ...importersOf(each).filter((importer) => given.has(importer)),
  ]);
  return found.sources.filter((path) => reaching.has(packageOf(path)));
}
