import { dirname } from 'node:path';
import { PACKAGE_NAME } from '../../catalog';
import type { Site } from '../plan/plan';
import { joinPath, relativePath } from '../support/paths';
import { OLDEST_AGREEING_COLLECT_JS } from '../workspace/packages/collectjs-version';
import type { FileSystem } from '../workspace/files/file-system';
import { isSourcePath } from '../workspace/files/language';
import { candidatesFrom } from '../workspace/files/project-root';
import { installationAt, rootFlag } from '../workspace/packages/installation';
import type { PackageManager } from '../workspace/packages/lock-files';
import { dependencyRange, readManifest, type Manifest } from '../workspace/packages/manifest';
import { listedRange } from '../workspace/packages/versions';
import { plainStep } from './plain-style';
import type { Place, Report } from './report';
import { counted } from './wording';

const COMMANDS: Record<PackageManager, { readonly add: string; readonly remove: string }> = {
  npm: { add: 'npm install', remove: 'npm uninstall' },
  yarn: { add: 'yarn add', remove: 'yarn remove' },
  pnpm: { add: 'pnpm add', remove: 'pnpm remove' },
  bun: { add: 'bun add', remove: 'bun remove' },
};
const NAMED_PLACES = 3;
const NAMED_USERS = 5;

interface Context {
  readonly report: Report;
  readonly cwd: string;
  readonly files: FileSystem;
}

const listsCollectJs = (manifest: Manifest): boolean => dependencyRange(manifest, 'collect.js') !== undefined;
const isPackage = ({ fields }: Manifest): boolean =>
  Object.keys(fields).some((name) => /dependencies$|^name$/i.test(name));

/** For each file the nearest package.json that passes a test, once each. Undefined stands for the files with none. */
function manifestsAbove(
  names: readonly string[],
  passes: (manifest: Manifest) => boolean,
  { cwd, files }: Context,
): (Manifest | undefined)[] {
  const manifests = new Map<string | undefined, Manifest | undefined>();
  for (const directory of new Set(names.map((name) => dirname(joinPath(cwd, name))))) {
    const manifest = candidatesFrom(files, directory)
      .map((ancestor) => readManifest(files, ancestor))
      .find((each) => each && passes(each));
    manifests.set(manifest?.directory, manifest);
  }
  return [...manifests.values()];
}

/** The command for each package, in the words of the package manager that it uses. */
function commandsFor(
  manifests: readonly (Manifest | undefined)[],
  action: 'add' | 'remove',
  argument: string,
  { cwd, files }: Context,
): string {
  const directories = new Set(manifests.map((manifest) => manifest?.directory ?? cwd));
  const commands = [...directories].map((directory) => {
    const { manager } = installationAt(files, directory);
    const command = [COMMANDS[manager][action], rootFlag(files, directory) ?? [], argument].flat().join(' ');
    return directory === cwd ? command : `${command} (in ${relativePath(cwd, directory)})`;
  });
  return commands.join('; ');
}

/** The packages that the collect.js sites get it from. */
function packagesWithCollectJs(context: Context, sites = context.report.sites): (Manifest | undefined)[] {
  const names = sites.filter(({ source }) => source === 'collect.js').map(({ file }) => file);
  return manifestsAbove(names, listsCollectJs, context);
}

/** Whether the package is listed wherever collect.js is, so that it is there in production if that was. */
function isListed(manifest: Manifest): boolean {
  const inProduction = { ...manifest, fields: { dependencies: manifest.fields.dependencies } };
  const needsProduction = dependencyRange(inProduction, 'collect.js') !== undefined;
  return dependencyRange(needsProduction ? inProduction : manifest, PACKAGE_NAME) !== undefined;
}

function upgradeStep(context: Context): string[] {
  const kept = context.report.sites.filter(
    ({ status, obstacles }) => status === 'kept' && obstacles.some(({ name }) => name === 'old-version'),
  );
  if (kept.length === 0) return [];
  const packages = packagesWithCollectJs(context, kept);
  const range = packages[0] && listedRange(context.files, packages[0].directory, 'collect.js');
  // Adding it by name would take the package out of the catalog.
  const commands = range?.request.startsWith('catalog:')
    ? `raise its version in ${relativePath(context.cwd, range.path)}, and install`
    : commandsFor(packages, 'add', 'collect.js@latest', context);
  return [
    `Upgrade collect.js first, as versions before ${OLDEST_AGREEING_COLLECT_JS} give other results, and run your tests: ${commands}`,
  ];
}

function installStep(context: Context): string[] {
  const lacking = manifestsAbove(context.report.changedFiles, isPackage, context).filter(
    (manifest) => !manifest || !isListed(manifest),
  );
  if (lacking.length === 0) return [];
  const commands = commandsFor(lacking, 'add', PACKAGE_NAME, context);
  return [`Install ${PACKAGE_NAME} as a dependency, since the migrated code imports it: ${commands}`];
}

function acceptStep({ ranking }: Report): string[] {
  const best = ranking[0];
  // After an upgrade the ranking is another.
  if (!best || ranking.some(({ name }) => name === 'old-version')) return [];
  const names = best.alone > 0 ? best.name : 'all';
  return [`Decide site by site with --interactive, or accept a difference everywhere: --accept ${names}`];
}

function listSome(names: readonly string[], most: number): string {
  const rest = names.length - most;
  return names.slice(0, most).join(', ') + (rest > 0 ? ` and ${counted(rest, 'more file')}` : '');
}

function listPlaces(places: readonly Place[]): string {
  return listSome(
    places.map(({ file, line }) => `${file}:${line}`),
    NAMED_PLACES,
  );
}

function subclassStep({ subclasses }: Report): string[] {
  if (subclasses.length === 0) return [];
  return [
    `Port the ${subclasses.length === 1 ? 'subclass' : 'subclasses'} of collect.js's Collection by hand, in ${listPlaces(subclasses)}: ` +
      `extend ListCollection or Collection of ${PACKAGE_NAME}, and read this.all() in place of this.items. ` +
      'The migration guide has an example, under "Porting a subclass".',
  ];
}

function providerSteps({ collectJsMentions, bareCalls }: Report): string[] {
  const providers = collectJsMentions.filter(({ kind }) => kind === 'provides');
  const inViews = bareCalls.filter(({ file }) => !isSourcePath(file));
  const views = listPlaces(inViews.filter(({ file }, index) => inViews[index - 1]?.file !== file));
  return [
    ...(inViews.length > 0
      ? [`Move the calls in ${views} to a script or a component, where they can be migrated, and run this again.`]
      : []),
    ...(bareCalls.length > inViews.length
      ? ['Import collect.js where it is called without an import, and run this again.']
      : []),
    ...(providers.length > 0 ? [`Delete the entry that provides collect.js, in ${listPlaces(providers)}.`] : []),
  ];
}

/** The command to uninstall is given only when nothing names the package, since any mention may be a way to load it. */
function removalStep(context: Context): string[] {
  const { stillUsingCollectJs: users, collectJsMentions: mentions } = context.report;
  if (users.length > 0) {
    const more = users.length > NAMED_USERS ? ', which --report lists' : '';
    const who =
      users.length === 1
        ? `${users[0]} still does`
        : `${counted(users.length, 'file')} still do (${listSome(users, NAMED_USERS)}${more})`;
    return [`Remove collect.js once nothing uses it: ${who}.`];
  }
  const listing = manifestsAbove(['package.json'], listsCollectJs, context).filter(Boolean);
  const packages = [...packagesWithCollectJs(context), ...listing];
  if (packages.length === 0) return [];
  const inCode = mentions.filter(({ kind }) => kind !== 'prose');
  if (inCode.length > 0) return [`Keep collect.js until you have checked why it is named in ${listPlaces(inCode)}.`];
  if (mentions.length > 0)
    return [
      `Only comments or prose still name collect.js, in ${listPlaces(mentions)}. If none of that is run, the package can go.`,
    ];
  const commands = commandsFor(packages, 'remove', 'collect.js', context);
  return [`Remove collect.js, which nothing uses after this migration: ${commands}`];
}

export function nextSteps(report: Report, cwd: string, files: FileSystem, sites: readonly Site[] = []): string[] {
  const context = { report, cwd, files };
  const changes = report.changedFiles.length > 0;
  return [
    ...upgradeStep(context),
    ...plainStep(report, sites),
    ...(changes && report.mode !== 'write' ? [`Run the command without --${report.mode} to write the changes.`] : []),
    ...installStep(context),
    ...(changes ? ['Review the diff, run your formatter and your tests, and commit.'] : []),
    ...acceptStep(report),
    ...providerSteps(report),
    ...subclassStep(report),
    ...removalStep(context),
  ];
}
