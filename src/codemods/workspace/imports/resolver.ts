import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../../catalog';
import { ownDeclarations } from '../../own-package';
import type { Config } from '../compiler/configs';
import { isComponentPath, isDeclarationPath, isJavaScriptPath } from '../files/language';
import { createResolutionCache, type LookupHost } from '../compiler/lookup-host';
import type { Packages } from '../packages/packages';
import type { Document } from '../workspace';

export interface ResolverInput {
  readonly host: LookupHost;
  readonly documents: ReadonlyMap<string, Document>;
  readonly skippedPaths: ReadonlySet<string>;
  readonly packages: Packages;
  readonly configOf: (path: string) => Config;
}

/** Aliases that frameworks set in a bundler's config, which is code and so is never run, and where they point. */
const CONVENTIONAL_ALIASES: readonly [RegExp, readonly string[]][] = [
  [/^[@~]\//, ['src', 'resources/js', 'app', '.']],
  [/^\$lib(?:\/|$)/, ['src/lib']],
];

/** Resolves each import by its importer's own config, then as a bundler would. */
export class Resolver {
  /** Bare specifiers in documents that name neither a file nor a listed package: aliases, probably. */
  readonly unknownSpecifiers = new Set<string>();
  /** Imports by name of the project's own packages that do not lead to exactly one file of the project. */
  readonly unfollowedImports = new Set<string>();
  private readonly results = new Map<string, ts.ResolvedModuleFull | undefined>();
  private readonly strategies = new Map<Config, { options: ts.CompilerOptions; cache: ts.ModuleResolutionCache }[]>();
  private readonly host: LookupHost;

  constructor(private readonly input: ResolverInput) {
    // The compiler looks for `App.vue.ts` when it is asked for `App.vue`.
    const fileExists = (path: string): boolean =>
      input.documents.has(path) || this.componentBehind(path) !== undefined || input.host.fileExists(path);
    this.host = { ...input.host, fileExists };
  }

  resolve(specifier: string, importer: string, mode?: ts.ResolutionMode): ts.ResolvedModuleFull | undefined {
    const config = this.input.configOf(importer);
    const key = `${config.path}\0${dirname(importer)}\0${mode}\0${specifier}`;
    if (!this.results.has(key)) {
      const found = this.find(specifier, importer, config, mode);
      this.results.set(key, found);
      if (this.isUnfollowed(specifier, found?.resolvedFileName ?? '')) this.unfollowedImports.add(specifier);
    }
    return this.results.get(key);
  }

  private isUnfollowed(specifier: string, resolvedPath: string): boolean {
    const { documents, packages } = this.input;
    if (!packages.named(specifier) || /\.(?:json|s?css)$/.test(specifier)) return false;
    const isCode = documents.has(resolvedPath) && !isDeclarationPath(resolvedPath);
    return !isCode || packages.sourcesBehind(specifier).some(({ path }) => path !== resolvedPath);
  }

  private find(
    specifier: string,
    importer: string,
    config: Config,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleFull | undefined {
    const { documents, packages, skippedPaths } = this.input;
    const lookUp = (name: string): ts.ResolvedModuleFull | undefined => this.lookUp(name, importer, config, mode);
    if (!documents.has(importer)) return lookUp(specifier);

    const lookUpLoosely = (name: string): ts.ResolvedModuleFull | undefined =>
      lookUp(name) ?? lookUp(`${name}.vue`) ?? lookUp(`${name}/index.vue`) ?? lookUp(`${name}.mjs`);
    const found = isBuiltin(specifier) ? lookUp(specifier) : lookUpLoosely(specifier);
    const path = found?.resolvedFileName;
    if (path && documents.has(path)) return found;
    if (path?.includes('/node_modules/')) return found;
    if (specifier === PACKAGE_NAME) {
      return moduleAt(ownDeclarations(mode === ts.ModuleKind.CommonJS ? 'commonjs' : 'module'));
    }
    const source = isBuiltin(specifier) ? undefined : packages.sourcesBehind(specifier)[0];
    if (source) return moduleAt(source.path);
    // Outside the documents, a file counts for its declared types alone.
    if (path) return skippedPaths.has(path) || isJavaScriptPath(path) ? undefined : found;

    const base = packages.owning(importer)?.directory ?? config.directory;
    for (const [alias, directories] of CONVENTIONAL_ALIASES.filter(([alias]) => alias.test(specifier))) {
      const guesses = directories
        .map((directory) => lookUpLoosely(`${base}/${directory}/${specifier.replace(alias, '')}`))
        .filter((guess) => guess && documents.has(guess.resolvedFileName));
      if (guesses.length === 1) return guesses[0];
    }
    if (!specifier.startsWith('.') && !isBuiltin(specifier) && !packages.isDependency(specifier)) {
      this.unknownSpecifiers.add(specifier);
    }
    return undefined;
  }

  private lookUp(
    specifier: string,
    importer: string,
    config: Config,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleFull | undefined {
    for (const { options, cache } of this.strategiesOf(config)) {
      const found = ts.resolveModuleName(
        specifier,
        importer,
        options,
        this.host,
        cache,
        undefined,
        mode,
      ).resolvedModule;
      if (!found) continue;
      const path = this.componentBehind(found.resolvedFileName) ?? found.resolvedFileName;
      const real = this.input.documents.has(path) || found.isExternalLibraryImport ? path : this.host.realpath(path);
      if (!this.input.documents.has(real)) return found;
      return { ...moduleAt(real), resolvedUsingTsExtension: found.resolvedUsingTsExtension };
    }
    return undefined;
  }

  private strategiesOf(config: Config): { options: ts.CompilerOptions; cache: ts.ModuleResolutionCache }[] {
    let strategies = this.strategies.get(config);
    if (!strategies) {
      const { Bundler } = ts.ModuleResolutionKind;
      const own = { ...config.options, allowJs: true, resolveJsonModule: true, traceResolution: false };
      const lenient = { ...own, module: ts.ModuleKind.Preserve, moduleResolution: Bundler };
      strategies = (own.moduleResolution === Bundler ? [own] : [own, lenient]).map((options) => ({
        options,
        cache: createResolutionCache(this.host, options),
      }));
      this.strategies.set(config, strategies);
    }
    return strategies;
  }

  private componentBehind(path: string): string | undefined {
    if (!/\.(?:vue|svelte)\.ts$/.test(path) || this.input.documents.has(path)) return undefined;
    const component = path.slice(0, -'.ts'.length);
    return this.input.documents.has(component) ? component : undefined;
  }
}

function moduleAt(path: string): ts.ResolvedModuleFull {
  const extension = isComponentPath(path) ? ts.Extension.Ts : /(?:\.d)?\.[cm]?ts$|\.\w+$/.exec(path)![0];
  return { resolvedFileName: path, extension, isExternalLibraryImport: false };
}
