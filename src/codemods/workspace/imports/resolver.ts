import { isBuiltin } from 'node:module';
import { dirname, posix } from 'node:path';
import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../../catalog';
import { ownDeclarations } from '../../own-package';
import type { Config } from '../compiler/configs';
import { isComponentPath, isJavaScriptPath } from '../files/language';
import { createResolutionCache, type LookupHost } from '../compiler/lookup-host';
import type { Packages } from '../packages/packages';

export interface ResolverInput {
  readonly host: LookupHost;
  /** The project's source files, by path. */
  readonly sources: ReadonlyMap<string, unknown>;
  readonly packages: Packages;
  readonly configOf: (path: string) => Config;
}

export interface Resolved extends ts.ResolvedModuleFull {
  /** Whether only a convention says where the alias points. */
  readonly isGuess?: boolean;
}

/** Aliases that frameworks set in a bundler's config, which is code and so is never run, and where they point. */
const CONVENTIONAL_ALIASES: readonly [RegExp, readonly string[]][] = [
  [/^[@~]\//, ['src', 'resources/js', 'app', '.']],
  [/^\$lib(?:\/|$)/, ['src/lib']],
];

/** Resolves each import by its importer's own config, then as a bundler would. */
export class Resolver {
  private readonly results = new Map<string, Resolved | undefined>();
  private readonly strategies = new Map<Config, { options: ts.CompilerOptions; cache: ts.ModuleResolutionCache }[]>();
  private readonly host: LookupHost;

  constructor(private readonly input: ResolverInput) {
    // The compiler looks for `App.vue.ts` when it is asked for `App.vue`.
    const fileExists = (path: string): boolean =>
      input.sources.has(path) || this.componentBehind(path) !== undefined || input.host.fileExists(path);
    this.host = { ...input.host, fileExists };
  }

  /** Resolves an import in a file of the project. */
  resolve(specifier: string, importer: string, mode?: ts.ResolutionMode): Resolved | undefined {
    const config = this.input.configOf(importer);
    const key = `${config.path}\0${dirname(importer)}\0${mode}\0${specifier}`;
    if (!this.results.has(key)) this.results.set(key, this.find(specifier, importer, config, mode));
    return this.results.get(key);
  }

  private find(specifier: string, importer: string, config: Config, mode: ts.ResolutionMode): Resolved | undefined {
    const { sources, packages } = this.input;
    const plain = config.options.moduleSuffixes ? undefined : this.plainlyNamed(specifier, importer);
    if (plain) return moduleAt(plain);
    const lookUp = (name: string): ts.ResolvedModuleFull | undefined => this.lookUp(name, importer, config, mode);
    const lookUpLoosely = (name: string): ts.ResolvedModuleFull | undefined =>
      lookUp(name) ?? lookUp(`${name}.vue`) ?? lookUp(`${name}/index.vue`) ?? lookUp(`${name}.mjs`);
    const found = isBuiltin(specifier) ? lookUp(specifier) : lookUpLoosely(specifier);
    const path = found?.resolvedFileName;
    if (path && sources.has(path)) return found;
    if (path?.includes('/node_modules/')) return found;
    if (specifier === PACKAGE_NAME) {
      return moduleAt(ownDeclarations(mode === ts.ModuleKind.CommonJS ? 'commonjs' : 'module'));
    }
    const source = isBuiltin(specifier) ? undefined : packages.sourcesBehind(specifier, importer)[0];
    if (source) return moduleAt(source);
    // Outside the project, a file counts for its declared types alone.
    if (path) return isJavaScriptPath(path) ? undefined : found;

    const base = packages.owning(importer)?.directory ?? config.directory;
    for (const [alias, directories] of CONVENTIONAL_ALIASES.filter(([alias]) => alias.test(specifier))) {
      const guesses = directories
        .map((directory) => lookUpLoosely(`${base}/${directory}/${specifier.replace(alias, '')}`))
        .filter((guess) => guess && sources.has(guess.resolvedFileName));
      if (guesses.length === 1) return { ...guesses[0]!, isGuess: true };
    }
    return undefined;
  }

  /** Most imports are like `./a`, with one file that fits. The compiler is slow to find it. */
  private plainlyNamed(specifier: string, importer: string): string | undefined {
    if (!/^\.\.?\/(?:.*\/)?[\w-]+$/.test(specifier)) return undefined;
    const stem = posix.join(dirname(importer), specifier);
    const [path, ...others] = this.input.packages.withStem(stem);
    return path && others.length === 0 && /^\.[jt]sx?$/.test(path.slice(stem.length)) ? path : undefined;
  }

  /** Resolves as the compiler does, with no guess. */
  lookUp(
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
      const real = this.input.sources.has(path) || found.isExternalLibraryImport ? path : this.host.realpath(path);
      if (!this.input.sources.has(real)) return found;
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
    if (!/\.(?:vue|svelte)\.ts$/.test(path) || this.input.sources.has(path)) return undefined;
    const component = path.slice(0, -'.ts'.length);
    return this.input.sources.has(component) ? component : undefined;
  }
}

function moduleAt(path: string): ts.ResolvedModuleFull {
  const extension = isComponentPath(path) ? ts.Extension.Ts : /(?:\.d)?\.[cm]?ts$|\.\w+$/.exec(path)![0];
  return { resolvedFileName: path, extension, isExternalLibraryImport: false };
}
