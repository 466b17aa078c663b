import { joinPath } from '../support/paths';
import { createVersionFinder } from './packages/collectjs-version';
import { ambientFilesOf, compile, type CompileInput } from './compiler/compile';
import { disk } from './files/file-system';
import { isJavaScriptPath } from './files/language';
import type { LibraryCache } from './compiler/library-files';
import { createResolutionCache } from './compiler/lookup-host';
import { filesMentioningCollectJs } from './files/mentions';
import { Packages } from './packages/packages';
import { readProject, type ReadOptions } from './read-project';
import { createRecompiler } from './compiler/recompile';
import { Resolver } from './imports/resolver';
import { findUnseenUsers } from './imports/unseen-users';
import type { Compilation, Workspace } from './workspace';

export interface LoadOptions extends Partial<ReadOptions> {
  readonly libraries?: LibraryCache;
}

/** Reads the project around `paths`, of which only the files under them are writable. Throws for a missing path. */
export function loadWorkspace(paths: readonly string[], options: LoadOptions = {}): Workspace {
  const { files = disk, libraries = new Map(), onProgress } = options;
  const cwd = files.realpath(joinPath(options.cwd ?? '.'));
  const project = readProject(paths, { cwd, files, onProgress });
  const { host, documents, skipped, configs, configOf } = project;

  const byPath = new Map(documents.map((document) => [document.path, document]));
  const skippedPaths = new Set(skipped.map(({ path }) => path));
  const packages = new Packages(project.manifests, documents, configs);
  const resolver = new Resolver({ host, documents: byPath, skippedPaths, packages, configOf });
  const input: CompileInput = {
    ...project,
    resolver,
    libraries,
    resolutionCache: createResolutionCache(host, project.options),
    ambientFiles: configs.flatMap((config) => ambientFilesOf(config, host)).filter((path) => !skippedPaths.has(path)),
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
    whyUsersAreUnseen({ path }) {
      // Compiling resolves every import, which finds those that lead nowhere.
      compileOriginal();
      return (unseenUsers ??= findUnseenUsers({ ...project, cwd, packages, resolver, resolve })).get(path);
    },
    hasCollectJsTypes: documents
      .filter(({ text }) => text.includes('collect.js'))
      .some(({ path }) => !isJavaScriptPath(resolver.resolve('collect.js', path)?.resolvedFileName ?? '.js')),
    collectJsVersionAt: createVersionFinder(files),
    otherFilesMentioningCollectJs: () =>
      filesMentioningCollectJs(
        files,
        project.allPaths.filter((path) => !byPath.has(path)),
      ),
    resolve,
    compile: (replacedTexts) => (replacedTexts?.size ? recompile(replacedTexts) : compileOriginal()),
  };
}
