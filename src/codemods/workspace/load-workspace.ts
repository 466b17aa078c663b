import { memoize } from '../support/maps';
import { joinPath } from '../support/paths';
import { findUnreadCalls } from './components/unread-calls';
import { hasModernVue } from './components/vue-version';
import { createVersionFinder } from './packages/collectjs-version';
import { ambientFilesOf, compile, type CompileInput } from './compiler/compile';
import { disk, remembering } from './files/file-system';
import { isComponentPath, isJavaScriptPath } from './files/language';
import type { LibraryCache } from './compiler/library-files';
import { createResolutionCache } from './compiler/lookup-host';
import { filesMentioningCollectJs } from './files/mentions';
import { readProject } from './read-project';
import type { ReadOptions } from './scan-project';
import { createRecompiler } from './compiler/recompile';
import { findUnseenUsers } from './imports/unseen-users';
import type { Compilation, Workspace } from './workspace';

export interface LoadOptions extends Partial<ReadOptions> {
  readonly libraries?: LibraryCache;
}

/** Reads the project around `paths`, of which only the files under them are writable. Throws for a missing path. */
export function loadWorkspace(paths: readonly string[], options: LoadOptions = {}): Workspace {
  const { libraries = new Map(), onProgress } = options;
  const files = remembering(options.files ?? disk);
  const cwd = files.realpath(joinPath(options.cwd ?? '.'));
  const project = readProject(paths, { cwd, files, onProgress });
  const { host, documents, skipped, usedConfigs, resolver, targets } = project;

  const byPath = new Map(documents.map((document) => [document.path, document]));
  const skippedPaths = new Set(skipped.map(({ path }) => path));
  // The TypeScript of a package that is out of reach may still give types, as a library's does.
  const isLeftOut = (path: string): boolean =>
    skippedPaths.has(path) ||
    (project.sources.has(path) && !byPath.has(path) && (isJavaScriptPath(path) || isComponentPath(path)));
  const input: CompileInput = {
    ...project,
    isLeftOut,
    libraries,
    resolutionCache: createResolutionCache(host, project.options),
    ambientFiles: usedConfigs
      .flatMap((config) => ambientFilesOf(config, host))
      .filter((path) => !skippedPaths.has(path)),
  };

  const resolve: Workspace['resolve'] = (specifier, importer) =>
    byPath.get(resolver.resolve(specifier, importer.path)?.resolvedFileName ?? '');

  let original: Compilation | undefined;
  let unseenUsers: ReadonlyMap<string, string> | undefined;
  const compileOriginal = (): Compilation => (original ??= compile(input, project.parsed));
  const recompile = createRecompiler(project, input);

  return {
    documents,
    skipped,
    whyUsersAreUnseen: ({ path }) => (unseenUsers ??= findUnseenUsers({ ...project, cwd })).get(path),
    isInPublishedPackage({ path }) {
      const manifest = project.packages.owning(path);
      return manifest !== undefined && !manifest.fields.private && project.packages.entriesOf(manifest).length > 0;
    },
    isCertain: (specifier, importer) => targets.ofUncertainImport(specifier, importer.path).length === 0,
    loadedBy: (argument, importer) => targets.ofComputedLoad(argument, importer.path),
    hasCollectJsTypes: documents
      .filter(({ text }) => text.includes('collect.js'))
      .some(({ path }) => !isJavaScriptPath(resolver.resolve('collect.js', path)?.resolvedFileName ?? '.js')),
    sourceAt: (path) => project.sources.get(path),
    collectJsVersionAt: createVersionFinder(files),
    hasModernVue: memoize((path) => hasModernVue(files, path)),
    unreadCallsOf: memoize((name) => findUnreadCalls(project, name)),
    otherFilesMentioningCollectJs: () =>
      filesMentioningCollectJs(
        files,
        project.allPaths.filter((path) => !byPath.has(path)),
      ),
    resolve,
    compile: (replacedTexts) => (replacedTexts?.size ? recompile(replacedTexts) : compileOriginal()),
  };
}
