import { dirname } from 'node:path';
import { isWithin, joinPath, relativePath } from '../support/paths';
import type { Config } from './configs';
import { isDeclarationPath, stemOf } from './language';
import { dependencyRange, isRecord, packageNameOf, type Manifest } from './manifest';
import type { Document } from './workspace';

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

  /** The source behind an import of one of these packages by name, whether or not it is linked or built. */
  resolve(specifier: string): Document | undefined {
    const name = packageNameOf(specifier);
    const manifest = this.manifests.find(({ fields }) => fields.name === name);
    if (!manifest) return undefined;
    const { exports, source, module, main } = manifest.fields;
    const subpath = `.${specifier.slice(name.length)}`;
    const fallbacks = subpath === '.' ? [...stringsIn([source, module, main]), 'index'] : [subpath];
    const found = [...exportedTargets(exports, subpath), ...fallbacks].flatMap((target) =>
      this.sourcesOf(manifest, target),
    );
    return found.find(({ path }) => !isDeclarationPath(path)) ?? found[0];
  }

  entryPoints(): Document[] {
    const isImportable = ({ fields }: Manifest): boolean =>
      !fields.private || (typeof fields.name === 'string' && this.isDependency(fields.name));
    const published = this.manifests.filter(isImportable).flatMap((manifest) => {
      const { fields } = manifest;
      const targets = stringsIn([
        ENTRY_FIELDS.map((field) => fields[field]),
        fields.main || fields.exports ? [] : 'index',
      ]);
      return targets.flatMap((target) => {
        const sources = this.sourcesOf(manifest, target);
        const isBundled = sources.length === 0 && /\.[cm]?js$/.test(target);
        return isBundled ? ['src/index', 'src/main'].flatMap((entry) => this.sourcesOf(manifest, entry)) : sources;
      });
    });
    // The compiler takes an import of such a file to its declarations, so its importers cannot be found.
    const behindDeclarations = [...this.byStem.values()].flatMap((siblings) =>
      siblings.some(({ path }) => isDeclarationPath(path))
        ? siblings.filter(({ path }) => !isDeclarationPath(path))
        : [],
    );
    return [...published, ...behindDeclarations];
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
