import { dirname } from 'node:path';
import { isWithin, joinPath, relativePath } from '../../support/paths';
import type { Config } from '../compiler/configs';
import { isDeclarationPath, stemOf } from '../files/language';
import { dependencyRange, isRecord, packageNameOf, type Manifest } from './manifest';
import type { Document } from '../workspace';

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

/** The targets that `exports` gives a subpath such as `.` or `./util`. */
function exportedTargets(exports: unknown, subpath: string): string[] {
  const entries = isRecord(exports) ? Object.entries(exports).filter(([key]) => key.startsWith('.')) : [];
  if (entries.length === 0) return subpath === '.' ? stringsIn(exports) : [];
  return entries.flatMap(([key, value]) => {
    const [prefix = '', suffix] = key.split('*');
    if (suffix === undefined) return key === subpath ? stringsIn(value) : [];
    if (!subpath.startsWith(prefix) || !subpath.endsWith(suffix)) return [];
    const matched = subpath.slice(prefix.length, subpath.length - suffix.length);
    return stringsIn(value).map((target) => target.replaceAll('*', matched));
  });
}

/** The project's own packages: what each publishes, and which sources its built files come from. */
export class Packages {
  private readonly byStem = new Map<string, Document[]>();

  constructor(
    private readonly manifests: readonly Manifest[],
    documents: readonly Document[],
    private readonly configs: readonly Config[],
  ) {
    for (const document of documents) {
      const stem = stemOf(document.path);
      this.byStem.set(stem, [...(this.byStem.get(stem) ?? []), document]);
    }
  }

  /** The innermost package that holds a file. */
  owning(path: string): Manifest | undefined {
    return this.manifests
      .filter(({ directory }) => isWithin(directory, path))
      .sort((a, b) => b.directory.length - a.directory.length)[0];
  }

  /** Whether any package lists the one that a specifier names. */
  isDependency(specifier: string): boolean {
    return this.manifests.some((manifest) => dependencyRange(manifest, packageNameOf(specifier)) !== undefined);
  }

  /** The package of the project that a specifier names. */
  named(specifier: string): Manifest | undefined {
    return this.manifests.find(({ fields }) => fields.name === packageNameOf(specifier));
  }

  /** The files that an import of one of these packages by name may load, whether or not it is linked or built. */
  sourcesBehind(specifier: string): Document[] {
    const manifest = this.named(specifier);
    if (!manifest) return [];
    const { exports, source, module, main } = manifest.fields;
    const subpath = `.${specifier.slice(packageNameOf(specifier).length)}`;
    const fallbacks = subpath === '.' ? [...stringsIn([source, module, main]), 'index'] : [subpath];
    const targets = [...exportedTargets(exports, subpath), ...fallbacks];
    const found = [...new Set(targets.flatMap((target) => this.sourcesOf(manifest, target)))];
    const code = found.filter(({ path }) => !isDeclarationPath(path));
    return code.length > 0 ? code : found;
  }

  /** The files by which a package is entered, each with the field that says so. None does for a default index file. */
  entriesOf(manifest: Manifest): { document: Document; field?: string }[] {
    const { fields } = manifest;
    const sourcesOf = (target: string): Document[] => {
      const sources = this.sourcesOf(manifest, target);
      const isBundled = sources.length === 0 && /\.[cm]?js$/.test(target);
      return isBundled ? ['src/index', 'src/main'].flatMap((entry) => this.sourcesOf(manifest, entry)) : sources;
    };
    return [
      ...ENTRY_FIELDS.flatMap((field) =>
        stringsIn(fields[field])
          .flatMap(sourcesOf)
          .map((document) => ({ document, field })),
      ),
      ...(fields.main || fields.exports ? [] : sourcesOf('index')).map((document) => ({ document })),
    ];
  }

  /** The documents that a path in a package.json names, or that it is built from. It may hold a `*`. */
  private sourcesOf({ directory }: Manifest, target: string): Document[] {
    const path = joinPath(directory, target.endsWith('/') && target !== './' ? `${target}*` : target);
    const relative = relativePath(directory, path);
    const candidates = [path, ...this.beforeCompiling(path)];
    if (BUILD_DIRECTORY.test(relative)) {
      candidates.push(
        ...['src', 'src/lib', 'source', '.'].map((to) => joinPath(directory, relative.replace(BUILD_DIRECTORY, to))),
      );
    }
    return candidates.flatMap((candidate) => {
      const stem = stemOf(candidate);
      return [...new Set([stem, stem.replace(FORMAT_SUFFIX, ''), `${stem}/index`])].flatMap((each) =>
        this.withStem(each),
      );
    });
  }

  private beforeCompiling(path: string): string[] {
    return this.configs.flatMap(({ options: { outDir, declarationDir, rootDir }, directory }) =>
      [outDir, declarationDir].flatMap((output) => {
        if (!output || !isWithin(output, path)) return [];
        const inputs = rootDir ? [rootDir] : [`${directory}/src`, directory, dirname(output)];
        return inputs.map((input) => input + path.slice(output.length));
      }),
    );
  }

  private withStem(stem: string): Document[] {
    if (!stem.includes('*')) return this.byStem.get(stem) ?? [];
    const prefix = stem.slice(0, stem.indexOf('*'));
    const suffix = stem.slice(stem.lastIndexOf('*') + 1);
    return [...this.byStem].flatMap(([key, found]) => (key.startsWith(prefix) && key.endsWith(suffix) ? found : []));
  }
}
