import { basename } from 'node:path';
import { isWithin, relativePath } from '../../support/paths';
import { isDeclarationPath, stemOf } from '../files/language';
import { dependencyRange, type Manifest } from '../packages/manifest';
import type { Packages } from '../packages/packages';
import type { Resolver } from './resolver';
import type { Document, SkippedFile, Workspace } from '../workspace';

const AUTO_IMPORTERS = ['nuxt', 'unplugin-auto-import'];
const AUTO_IMPORTED = /\/(?:composables|utils|stores|hooks)\//;
const EXTERNAL_SCRIPT = /<script\b[^>]*\ssrc=["']([^"']+)/g;
/** The last part of a quoted path. */
const QUOTED_NAME = /(?<![\w.-])[\w.-]+(?=['"`])/g;

interface Project {
  /** Messages give paths from here. */
  readonly cwd: string;
  readonly documents: readonly Document[];
  readonly skipped: readonly SkippedFile[];
  readonly manifests: readonly Manifest[];
  readonly packages: Packages;
  readonly resolver: Resolver;
  readonly resolve: Workspace['resolve'];
}

/** A document, and the cause as a function of the name under which a message shows that document. */
type Finding = readonly [document: Document, cause: (file: string) => string];

/** The last part of the specifier by which a file is imported, without an alias's prefix. */
function moduleName(path: string): string {
  return basename(stemOf(path).replace(/\/index$/, '')).replace(/^[@~#$]+/, '');
}

function published({ cwd, manifests, packages }: Project): Finding[] {
  return manifests
    .filter(({ fields }) => !fields.private)
    .flatMap((manifest) => {
      const name = relativePath(cwd, `${manifest.directory}/package.json`);
      return packages.entriesOf(manifest).map(({ document, field }): Finding => {
        const publisher = field ? `the "${field}" field of ${name}` : `${name} is not "private", so it`;
        return [document, (file) => `${publisher} publishes ${file}`];
      });
    });
}

/** A private package has no users outside the project, but those inside may reach it by a way that is not followed. */
function behindUnfollowedImports({ manifests, packages, resolver, skipped }: Project): Finding[] {
  const inSkippedFiles = manifests
    .flatMap(({ fields: { name } }) => (typeof name === 'string' ? [name] : []))
    .filter((name) => skipped.some(({ text }) => text?.includes(`'${name}`) || text?.includes(`"${name}`)));
  return [...resolver.unfollowedImports, ...inSkippedFiles].flatMap((specifier) => {
    const entries = packages.entriesOf(packages.named(specifier)!).map(({ document }) => document);
    return [...entries, ...packages.sourcesBehind(specifier)].map((document): Finding => [
      document,
      (file) => `an import of "${specifier}" cannot be followed, and may load ${file}`,
    ]);
  });
}

function behindDeclarations({ documents }: Project): Finding[] {
  const declared = new Set(documents.flatMap(({ path }) => (isDeclarationPath(path) ? [stemOf(path)] : [])));
  return documents
    .filter(({ path }) => !isDeclarationPath(path) && declared.has(stemOf(path)))
    .map((document) => [document, (file) => `imports of ${file} lead to the declaration file beside it`]);
}

/** The documents that an alias such as `@utils/money` may name, going by the last part of it. */
function behindUnknownAliases({ documents, resolver }: Project): Finding[] {
  const aliases = new Map([...resolver.unknownSpecifiers].map((each) => [moduleName(each.replace(/\?.*/, '')), each]));
  return documents.flatMap((document): Finding[] => {
    const alias = aliases.get(moduleName(document.path));
    if (alias === undefined) return [];
    return [[document, (file) => `the alias "${alias}", which no tsconfig or jsconfig declares, may name ${file}`]];
  });
}

function autoImported({ documents, manifests }: Project): Finding[] {
  return manifests.flatMap((manifest) => {
    const { directory } = manifest;
    const importer = AUTO_IMPORTERS.find((name) => dependencyRange(manifest, name) !== undefined);
    return (importer ? documents : [])
      .filter(({ path }) => isWithin(directory, path) && AUTO_IMPORTED.test(path.slice(directory.length)))
      .map((document): Finding => [
        document,
        (file) => `${importer} hands the exports of ${file} to other files without an import`,
      ]);
  });
}

function externalScripts({ cwd, documents, resolve }: Project): Finding[] {
  return documents.flatMap((component) =>
    [...(component.template?.matchAll(EXTERNAL_SCRIPT) ?? [])]
      .flatMap(([, src]) => resolve(src!, component) ?? [])
      .map((document): Finding => [
        document,
        (file) => `the template of ${relativePath(cwd, component.path)} uses ${file} through <script src>`,
      ]),
  );
}

function namedInSkippedFiles({ cwd, documents, skipped }: Project): Finding[] {
  const namedBy = new Map<string, string>();
  for (const { path, text = '' } of skipped)
    for (const [name] of text.matchAll(QUOTED_NAME)) namedBy.set(stemOf(name), path);
  return documents.flatMap((document): Finding[] => {
    const importer = namedBy.get(moduleName(document.path)) ?? namedBy.get(basename(stemOf(document.path)));
    if (importer === undefined) return [];
    return [[document, (file) => `${relativePath(cwd, importer)}, which is not analysed, may import ${file}`]];
  });
}

/** The surest cause comes first. */
const SEARCHES = [
  published,
  externalScripts,
  autoImported,
  behindDeclarations,
  behindUnfollowedImports,
  behindUnknownAliases,
  namedInSkippedFiles,
];

/** For the path of each document that may have importers that the analysis cannot see, the cause. */
export function findUnseenUsers(project: Project): Map<string, string> {
  const causes = new Map<string, string>();
  for (const [{ path }, cause] of SEARCHES.flatMap((search) => search(project))) {
    if (!causes.has(path)) causes.set(path, cause(relativePath(project.cwd, path)));
  }
  return causes;
}
