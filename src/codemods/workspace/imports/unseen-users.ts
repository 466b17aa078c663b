import { dirname } from 'node:path';
import { ancestorsOf, isWithin, joinPath, relativePath } from '../../support/paths';
import { internals } from '../compiler/compiler-internals';
import { MAX_SEARCHED_BYTES } from '../files/limits';
import { dependencyRange } from '../packages/manifest';
import type { Project } from '../read-project';
import { createBorderTest } from './reach';
import { findLoads, findPaths, type Reference } from './references';
import { isRelative } from './targets';
import { ignoredScripts, otherScripts, readTexts } from './unanalysed';

const AUTO_IMPORTERS = ['nuxt', 'unplugin-auto-import'];
const AUTO_IMPORTED = /\/(?:composables|utils|stores|hooks)\//;
/** A build has the paths of its sources as the names of their modules. */
const IS_BUILD = /__webpack_require__/;

/** Messages give paths from `cwd`. */
type Input = Project & { readonly cwd: string };

/** The paths of some files, and the cause as a function of the name under which a message shows each. */
type Finding = readonly [paths: readonly string[], cause: (file: string) => string];

function published({ cwd, packages, documents }: Input): Finding[] {
  const analysed = new Set([...new Set(documents.map(({ path }) => dirname(path)))].flatMap(ancestorsOf));
  return packages.manifests
    .filter((manifest) => !manifest.fields.private && analysed.has(manifest.directory))
    .flatMap((manifest) => {
      const name = relativePath(cwd, `${manifest.directory}/package.json`);
      return packages.entriesOf(manifest).map(({ path, field }): Finding => {
        const publisher = field ? `the "${field}" field of ${name}` : `${name} is not "private", so it`;
        return [[path], (file) => `${publisher} publishes ${file}`];
      });
    });
}

function autoImported({ documents, packages }: Input): Finding[] {
  return packages.manifests.flatMap((manifest): Finding[] => {
    const { directory } = manifest;
    const importer = AUTO_IMPORTERS.find((name) => dependencyRange(manifest, name) !== undefined);
    if (!importer) return [];
    const paths = documents
      .map(({ path }) => path)
      .filter((path) => isWithin(directory, path) && AUTO_IMPORTED.test(path.slice(directory.length)));
    return [[paths, (file) => `${importer} hands the exports of ${file} to other files without an import`]];
  });
}

function externalScripts({ cwd, parsed, targets }: Input): Finding[] {
  return [...parsed].flatMap(([path, { component }]) =>
    (component?.scripts.flatMap(({ attributes }) => attributes.src ?? []) ?? []).map((src): Finding => [
      [targets.followed(src, path) ?? []].flat(),
      (file) => `the template of ${relativePath(cwd, path)} uses ${file} through <script src>`,
    ]),
  );
}

/** Every source file that a reference may name. */
function targetsOf({ targets }: Input, { kind, text }: Reference, holder: string): readonly string[] {
  if (kind === 'path') return targets.ofPath(text, holder);
  if (kind === 'computed') return targets.ofComputedLoad(text, holder).paths;
  return [targets.followed(text, holder) ?? [], targets.ofUncertainImport(text, holder)].flat();
}

/** What the documents name by other means than an import that leads to one file for certain. */
function namedUncertainly(input: Input): Finding[] {
  const { cwd, documents, sources, parsed, targets, packages } = input;
  return documents.flatMap(({ path, text }) => {
    const file = parsed.get(path)!;
    if (file.isDeclarationFile || IS_BUILD.test(text)) return [];
    const { loads } = sources.get(path)!;
    return [...loads, ...findPaths(text, loads)].flatMap((reference): Finding[] => {
      const { kind, text: name, offset } = reference;
      const isInScript = file.text[offset] === text[offset];
      // The analysis meets a computed load by itself, and so can point at it.
      if (isInScript && kind === 'computed') return [];
      const isImport = isInScript && kind === 'import';
      const paths = isImport ? targets.ofUncertainImport(name, path) : targetsOf(input, reference, path);
      // The scan also finds what only looks like code, as in a comment or in `select * from "user"`.
      if (paths.length === 0 || (isInScript && internals.getTokenAtPosition(file, offset).getStart() !== offset))
        return [];
      const holder = relativePath(cwd, path);
      if (!isImport) return [[paths, (each) => `${holder} names ${each} other than by an import that can be followed`]];
      const isAlias = !/^[.#]/.test(name) && !packages.named(name) && !targets.followed(name, path);
      const cause = isAlias
        ? `the alias "${name}", which no tsconfig or jsconfig declares, may name`
        : `an import of "${name}" in ${holder} cannot be followed for certain, and may load`;
      return [[paths, (each) => `${cause} ${each}`]];
    });
  });
}

/** What is named in any file that is no document. The less a file looks like a source, the more it takes to count. */
function namedInOtherFiles(input: Input): Finding[] {
  const { cwd, files, found, sources, parsed, skipped, packages } = input;
  const findings: Finding[] = [];
  const note = (holder: string, paths: readonly string[]): void => {
    if (paths.length > 0)
      findings.push([paths, (file) => `${relativePath(cwd, holder)}, which is not analysed, may import ${file}`]);
  };
  const noteAll = (holder: string, references: readonly Reference[]): void => {
    for (const each of references) note(holder, targetsOf(input, each, holder));
  };
  const noteExactImports = (holder: string, text: string): void => {
    for (const { kind, text: name } of findLoads(text))
      if (kind === 'import' && isRelative(name)) note(holder, packages.filesAt(joinPath(dirname(holder), name)));
  };

  const skippedPaths = new Set(skipped.map(({ path }) => path));
  const mayCross = createBorderTest(input);
  for (const { path, text, loads, isBundle } of sources.values()) {
    if (parsed.has(path) || isBundle) continue;
    if (IS_BUILD.test(text)) noteExactImports(path, text);
    else
      noteAll(
        path,
        [...loads, ...findPaths(text, loads)].filter((each) => skippedPaths.has(path) || mayCross(each, path)),
      );
  }
  for (const { path, text } of readTexts(files, found.foreign, MAX_SEARCHED_BYTES)) {
    const loads = findLoads(text);
    noteAll(path, [...loads, ...findPaths(text, loads)]);
  }
  // `from 'users'` may be SQL.
  const namesFile = ({ kind, text }: Reference): boolean =>
    kind === 'import' && (text.includes('/') || packages.named(text) !== undefined);
  for (const { path, text } of otherScripts(input)) noteAll(path, findLoads(text).filter(namesFile));
  for (const { path, text } of ignoredScripts(input)) noteExactImports(path, text);
  return findings;
}

/** The surest cause comes first. */
const SEARCHES = [published, externalScripts, autoImported, namedUncertainly, namedInOtherFiles];

/** For the path of each document that may have importers that the analysis cannot see, the cause. */
export function findUnseenUsers(input: Input): Map<string, string> {
  const causes = new Map<string, string>();
  for (const [paths, cause] of SEARCHES.flatMap((search) => search(input))) {
    for (const path of paths)
      if (input.parsed.has(path) && !causes.has(path)) causes.set(path, cause(relativePath(input.cwd, path)));
  }
  return causes;
}
