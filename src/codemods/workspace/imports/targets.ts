import { isBuiltin } from 'node:module';
import { basename, dirname } from 'node:path';
import { PACKAGE_NAME } from '../../../catalog';
import { getOrCreate } from '../../support/maps';
import { joinPath } from '../../support/paths';
import { isDeclarationPath, isSourcePath, stemOf } from '../files/language';
import { packageNameOf } from '../packages/manifest';
import type { Packages } from '../packages/packages';
import { findLoads, findStrings } from './references';
import type { Resolver } from './resolver';

/** A bundler takes `./a` to `a.ios.js` when it builds for that platform. */
const PLATFORM = /\.(?:ios|android|native|web|windows|macos|tvos|desktop|mobile|electron|browser|node|client|server)$/;
const BUILT = /\/(?:dist|build|out)\//;
/** The start of a string up to its first `${` or wildcard. A glob that starts with `!` only excludes. */
const FIXED_START = /(?:^\[?|,)\s*['"`](?!!)((?:(?!\$\{)[^'"`*?{[(])*)/g;

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The last part of the specifier by which a file is imported: `cart` for `Cart/index.ios.js`, and for `@cart`. */
function moduleName(path: string): string {
  const name = basename(stemOf(path).replace(/\/index(?:\.\w+)?$/, ''));
  return name.replace(/^[@~#$]+/, '').toLowerCase();
}

/** Which source files an import, a computed load or a path may stand for, when a bundler has the last word. */
export class Targets {
  private readonly byName = new Map<string, string[]>();
  /** The files that `./a` may load in place of each other, by their path without extension and platform. */
  private readonly variants = new Map<string, string[]>();
  private readonly code: readonly string[];
  private readonly results = new Map<string, readonly string[]>();

  constructor(
    private readonly sources: ReadonlyMap<string, { readonly text: string }>,
    private readonly resolver: Resolver,
    private readonly packages: Packages,
    private readonly aliased: (specifier: string, importer: string) => string[],
  ) {
    this.code = [...sources.keys()].filter((path) => !isDeclarationPath(path));
    for (const path of this.code) {
      const name = moduleName(path);
      for (const each of new Set([name, name.replace(PLATFORM, '')]))
        getOrCreate(this.byName, each, () => []).push(path);
      getOrCreate(this.variants, stemOf(path).replace(PLATFORM, ''), () => []).push(path);
    }
  }

  /** The source file that the analysis takes an import to. */
  followed(specifier: string, importer: string): string | undefined {
    const path = this.resolver.resolve(specifier, importer)?.resolvedFileName;
    return path && this.sources.has(path) ? path : undefined;
  }

  /** All that an import may load, if it may load any other file than the one that is followed. Otherwise nothing. */
  ofUncertainImport(specifier: string, importer: string): readonly string[] {
    return getOrCreate(this.results, `${dirname(importer)}\0${specifier}`, () => {
      const followed = this.followed(specifier, importer);
      // `loader!./a?v=2` loads `./a`.
      const all = this.ofImport(specifier.replace(/^.*!/, '').replace(/(?<=.)[?#].*/, ''), importer);
      return all.some((path) => path !== followed) ? all : [];
    });
  }

  /** The file that a string names, if it is a path from the file that holds it. */
  ofPath(path: string, holder: string): string[] {
    if (!this.byName.has(moduleName(path))) return [];
    const found = this.followed(path, holder) ?? this.followed(`./${path}`, holder);
    return found ? [found] : [];
  }

  /**
   * What `require(argument)` or a glob may load. With a fixed start, such as `./pages/`, that is all below it. Without
   * one it is open: the result has what the other strings of the file point to, and there may be more.
   */
  ofComputedLoad(argument: string, importer: string): { paths: string[]; isOpen: boolean } {
    const strings = /^['"`[]/.test(argument) ? [...argument.matchAll(FIXED_START)].map(([, start]) => start!) : [];
    const starts = argument.startsWith('[') ? strings : strings.slice(0, 1);
    const paths = starts.flatMap((start) => this.startingWith(start, importer));
    const isOpen = starts.length === 0 || starts.some((start) => !/^[.@~#$]|\//.test(start));
    return { paths: isOpen ? [...paths, ...this.hintedAt(importer)] : paths, isOpen };
  }

  private ofImport(specifier: string, importer: string): string[] {
    const { packages } = this;
    if (specifier === PACKAGE_NAME || /\.(?:json|s?css)$/.test(specifier)) return [];
    const resolved = this.resolver.resolve(specifier, importer);
    const path = resolved?.resolvedFileName ?? '';
    const found = [...packages.sourcesBehind(specifier, importer), ...this.withVariants(path, specifier)];
    if (this.sources.has(path) && found.length > 0 && !resolved?.isGuess) return found;

    if (isRelative(specifier)) {
      if (path && !isSourcePath(path)) return [];
      const place = joinPath(dirname(importer), specifier);
      const missed = this.sources.has(path) ? [] : [...this.named(place, place), ...packages.filesAt(`${place}.*`)];
      return [...found, ...packages.sourcesOf(place), ...missed];
    }
    found.push(...this.aliased(specifier, importer).flatMap((each) => packages.filesAt(each)));
    const manifest = packages.named(specifier);
    if (manifest) return [...found, ...packages.entriesOf(manifest).map((entry) => entry.path)];
    const isLibrary = isBuiltin(specifier) || path.includes('/node_modules/') || packages.isDependency(specifier);
    if (isLibrary || this.sources.has(path) || (path && !isSourcePath(path))) return found;
    return [...found, ...this.named(specifier, /^[@~]\//.test(specifier) ? importer : undefined)];
  }

  /** A file, and those that a bundler may take in its place, or build it from. */
  private withVariants(path: string, specifier: string): string[] {
    if (!this.sources.has(path)) return [];
    const stem = stemOf(path);
    const isExact = isSourcePath(specifier) && !isDeclarationPath(path);
    const variants = (this.variants.get(stem) ?? []).filter((each) => !isExact || each.endsWith(basename(specifier)));
    return [
      ...(isDeclarationPath(path) ? [] : [path]),
      ...variants,
      ...this.packages.replacementsOf(path),
      ...(BUILT.test(path) ? this.packages.sourcesOf(path) : []),
    ];
  }

  /** The files that have the last part of a specifier as their name: all of them, or those in the package of a path. */
  private named(specifier: string, near?: string): string[] {
    const all = this.byName.get(moduleName(specifier)) ?? [];
    return near ? all.filter((path) => this.packages.owning(path) === this.packages.owning(near)) : all;
  }

  private startingWith(start: string, importer: string): string[] {
    const { code, packages } = this;
    const below = (prefix: string): string[] => code.filter((path) => path.startsWith(prefix));
    if (isRelative(start)) return below(joinPath(dirname(importer), start) + (/(?:^|\/)\.*$/.test(start) ? '/' : ''));
    if (start === '') return [];
    const named = packages.manifests.filter(
      ({ fields: { name } }) => typeof name === 'string' && (name.startsWith(start) || name === packageNameOf(start)),
    );
    if (named.length > 0) return named.flatMap(({ directory }) => below(`${directory}/`));
    if (packages.isDependency(start) || !/^[@~#$]|\//.test(start)) return [];
    // The first part is an alias or a root, as in `@/pages/` or `/src/pages/`, and may stand for any folder.
    const rest = start.includes('/') ? start.slice(start.indexOf('/')) : '/';
    return code.filter((path) =>
      rest === '/' ? packages.owning(path) === packages.owning(importer) : path.includes(rest),
    );
  }

  /** The files whose name or folder a file has in a string, and those beside it if it asks for its own folder. */
  private hintedAt(importer: string): string[] {
    const text = this.sources.get(importer)?.text ?? '';
    const names = new Set(findStrings(text, findLoads(text)).map((string) => moduleName(string.text)));
    const home = /__dirname|import\.meta\.(?:url|dirname)/.test(text) ? dirname(importer) : undefined;
    const owner = this.packages.owning(importer);
    return this.code.filter(
      (path) =>
        this.packages.owning(path) === owner &&
        path !== importer &&
        (dirname(path) === home || names.has(moduleName(path)) || names.has(moduleName(dirname(path)))),
    );
  }
}
