import { dirname } from 'node:path';
import { getOrCreate, memoize } from '../../support/maps';
import { isWithin, joinPath, relativePath } from '../../support/paths';
import type { Configs } from '../compiler/configs';
import { isDeclarationPath, stemOf } from '../files/language';
import { dependenciesOf, isRecord, packageNameOf, type Manifest } from './manifest';

const ENTRY_FIELDS = [
  'source',
  'exports',
  'module',
  'main',
  'browser',
  'svelte',
  'react-native',
  'types',
  'typings',
  'bin',
];
const BUILD_DIRECTORY = /^(?:dist|lib|build|out|esm?|cjs|types)(?:\/(?:src|esm?|[cm]js|commonjs|umd|types))*(?=\/|$)/;
const FORMAT_SUFFIX = /(?:\.(?:esm?|[cm]js|umd|min|modern|module|common))+$/;

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return isRecord(value) ? Object.values(value).flatMap(stringsIn) : [];
}

/** The targets, under any condition, that `exports` gives a subpath such as `./util`, or `imports` one such as `#util`. */
function exportedTargets(exports: unknown, subpath: string): string[] {
  const entries = isRecord(exports) ? Object.entries(exports).filter(([key]) => /^[.#]/.test(key)) : [];
  if (entries.length === 0) return subpath === '.' ? stringsIn(exports) : [];
  return entries.flatMap(([key, value]) => substituted(key, stringsIn(value), subpath));
}

/** The targets with what the `*` of a pattern stands for in a name filled in. None if the name does not fit. */
export function substituted(pattern: string, targets: readonly string[], name: string): readonly string[] {
  const [prefix = '', suffix] = pattern.split('*');
  if (suffix === undefined) return pattern === name ? targets : [];
  if (!name.startsWith(prefix) || !name.endsWith(suffix)) return [];
  return targets.map((target) => target.replaceAll('*', name.slice(prefix.length, name.length - suffix.length)));
}

/** The project's own packages: what each publishes, and which sources its built files come from. */
export class Packages {
  private readonly byStem = new Map<string, string[]>();
  private readonly byDirectory: ReadonlyMap<string, Manifest>;
  private readonly byName = new Map<unknown, Manifest>();
  private readonly dependencies = new Set<string>();
  private readonly ownerOfDirectory = memoize((directory: string): Manifest | undefined => {
    const parent = dirname(directory);
    return this.byDirectory.get(directory) ?? (parent === directory ? undefined : this.ownerOfDirectory(parent));
  });

  /** Only a member of the project is found by its name: an example beside it may be called `react`. */
  constructor(
    readonly manifests: readonly Manifest[],
    isMember: (directory: string) => boolean,
    sources: readonly string[],
    private readonly configs: Configs,
  ) {
    for (const path of sources) getOrCreate(this.byStem, stemOf(path), () => []).push(path);
    this.byDirectory = new Map(manifests.map((manifest) => [manifest.directory, manifest]));
    for (const manifest of manifests.toReversed()) {
      if (isMember(manifest.directory)) this.byName.set(manifest.fields.name, manifest);
    }
    for (const manifest of manifests) {
      for (const [name, range] of dependenciesOf(manifest)) {
        this.dependencies.add(name);
        const linked = this.linkedBy(manifest, range);
        if (linked && !this.byName.has(name)) this.byName.set(name, linked);
      }
    }
  }

  /** The innermost package that holds a file. */
  owning(path: string): Manifest | undefined {
    return this.byDirectory.get(path) ?? this.ownerOfDirectory(dirname(path));
  }

  /** Whether any package lists the one that a specifier names. */
  isDependency(specifier: string): boolean {
    return this.dependencies.has(packageNameOf(specifier));
  }

  /** The package of the project that a specifier names. */
  named(specifier: string): Manifest | undefined {
    return this.byName.get(packageNameOf(specifier));
  }

  /** The files that a package.json may send an import to, by a package's name or by `#name`, built and linked or not. */
  sourcesBehind(specifier: string, importer: string): string[] {
    const isOwn = specifier.startsWith('#');
    const manifest = isOwn ? this.owning(importer) : this.named(specifier);
    if (!manifest) return [];
    const { imports, exports, source, module, main, browser, 'react-native': native } = manifest.fields;
    const subpath = `.${specifier.slice(packageNameOf(specifier).length)}`;
    const mains = [source, module, main, browser, native].filter((field) => typeof field === 'string');
    const targets = isOwn
      ? exportedTargets(imports, specifier)
      : [...exportedTargets(exports, subpath), ...(subpath === '.' ? [...mains, 'index'] : [subpath])];
    const found = [...new Set(targets.flatMap((target) => this.sourcesOfTarget(manifest, target)))];
    const code = found.filter((path) => !isDeclarationPath(path));
    return code.length > 0 ? code : found;
  }

  /** The files that `"browser": { "./a.js": "./b.js" }` has a bundler take in place of one. */
  replacementsOf(path: string): string[] {
    const { directory = '', fields } = this.owning(path) ?? {};
    return [fields?.browser, fields?.['react-native']]
      .filter(isRecord)
      .flatMap((replacements) => Object.entries(replacements))
      .filter(([from]) => this.filesAt(joinPath(directory, from)).includes(path))
      .flatMap(([, to]) => (typeof to === 'string' ? this.filesAt(joinPath(directory, to)) : []));
  }

  /** The files by which a package is entered, each with the field that says so. None does for a default index file. */
  entriesOf(manifest: Manifest): { path: string; field?: string }[] {
    const { fields } = manifest;
    const sourcesOf = (target: string): string[] => {
      const sources = this.sourcesOfTarget(manifest, target);
      const isBundled = sources.length === 0 && /\.[cm]?js$/.test(target);
      return isBundled ? ['src/index', 'src/main'].flatMap((entry) => this.sourcesOfTarget(manifest, entry)) : sources;
    };
    return [
      ...ENTRY_FIELDS.flatMap((field) =>
        stringsIn(fields[field])
          .flatMap(sourcesOf)
          .map((path) => ({ path, field })),
      ),
      ...(fields.main || fields.exports ? [] : sourcesOf('index')).map((path) => ({ path })),
    ];
  }

  /** The source files that a path names, or that it is built from. It may hold a `*`. */
  sourcesOf(path: string, directory = this.owning(path)?.directory ?? dirname(path)): string[] {
    const relative = relativePath(directory, path);
    const candidates = [path, ...this.beforeCompiling(path, directory)];
    if (BUILD_DIRECTORY.test(relative)) {
      candidates.push(
        ...['src', 'src/lib', 'source', '.'].map((to) => joinPath(directory, relative.replace(BUILD_DIRECTORY, to))),
      );
    }
    return candidates.flatMap((candidate) => this.filesAt(candidate));
  }

  /** The source files that a path names, with any extension, or as a folder with an index. */
  filesAt(path: string): string[] {
    const stem = stemOf(path);
    return [...new Set([stem, stem.replace(FORMAT_SUFFIX, ''), `${stem}/index`])].flatMap((each) =>
      this.withStem(each),
    );
  }

  /** The package that a range such as `file:../api` or `workspace:api@*` stands for. */
  private linkedBy({ directory }: Manifest, range: string): Manifest | undefined {
    const path = /^(?:(?:file|link|portal):|(?:workspace:)?(?=\.))(.*)/.exec(range)?.[1];
    if (path !== undefined) return this.byDirectory.get(joinPath(directory, path));
    return this.byName.get(/^(?:workspace|npm):(.+)@/.exec(range)?.[1] ?? '');
  }

  private sourcesOfTarget({ directory }: Manifest, target: string): string[] {
    const pattern = target.endsWith('/') && target !== './' ? `${target}*` : target;
    return this.sourcesOf(joinPath(directory, pattern), directory);
  }

  private beforeCompiling(path: string, packageDirectory: string): string[] {
    return this.configs
      .around(packageDirectory)
      .flatMap(({ options: { outDir, declarationDir, rootDir }, directory }) =>
        [outDir, declarationDir].flatMap((output) => {
          if (!output || !isWithin(output, path)) return [];
          const inputs = rootDir ? [rootDir] : [`${directory}/src`, directory, dirname(output)];
          return inputs.map((input) => input + path.slice(output.length));
        }),
      );
  }

  /** The source files that have a path, apart from their extension. */
  withStem(stem: string): string[] {
    if (!stem.includes('*')) return this.byStem.get(stem) ?? [];
    const prefix = stem.slice(0, stem.indexOf('*'));
    const suffix = stem.slice(stem.lastIndexOf('*') + 1);
    return [...this.byStem].flatMap(([key, found]) => (key.startsWith(prefix) && key.endsWith(suffix) ? found : []));
  }
}
