import { dirname } from 'node:path';
import { PACKAGE_NAME } from '../../catalog';
import { ancestorsOf, joinPath, relativePath } from '../support/paths';
import type { FileSystem } from '../workspace/file-system';
import { dependencyRange, readManifest, type Manifest } from '../workspace/manifest';
import type { Report } from './report';
import { counted } from './wording';

/** The packages that hold the changed files, by their nearest package.json with dependencies of any kind. */
function changedPackages(report: Report, cwd: string, files: FileSystem): (Manifest | undefined)[] {
  const packages = new Map<string | undefined, Manifest | undefined>();
  for (const directory of new Set(report.changedFiles.map((file) => dirname(joinPath(cwd, file))))) {
    const manifest = ancestorsOf(directory)
      .map((ancestor) => readManifest(files, ancestor))
      .find((each) => each && Object.keys(each.fields).some((field) => /dependencies$|^name$/i.test(field)));
    packages.set(manifest?.directory, manifest);
  }
  return [...packages.values()];
}

/** Whether the package is listed wherever collect.js is, so that it is there in production if that was. */
function isListed(manifest: Manifest): boolean {
  const inProduction = { ...manifest, fields: { dependencies: manifest.fields.dependencies } };
  const needsProduction = dependencyRange(inProduction, 'collect.js') !== undefined;
  return dependencyRange(needsProduction ? inProduction : manifest, PACKAGE_NAME) !== undefined;
}

function installStep(report: Report, cwd: string, files: FileSystem): string[] {
  const lacking = changedPackages(report, cwd, files).filter((manifest) => !manifest || !isListed(manifest));
  if (lacking.length === 0) return [];
  const names = lacking.map((manifest) =>
    manifest ? relativePath(cwd, `${manifest.directory}/package.json`) : 'your project',
  );
  return [`Install ${PACKAGE_NAME} as a dependency of ${names.join(', ')}: the migrated code imports it at run time.`];
}

function removalStep({ sites, stillUsingCollectJs: users }: Report): string[] {
  if (users.length > 0) {
    const who = users.length === 1 ? `${users[0]} still does` : `${counted(users.length, 'file')} still do`;
    return [`Remove collect.js once nothing uses it: ${who}.`];
  }
  const usedIt = sites.some(({ source }) => source === 'collect.js');
  return usedIt ? ['Remove collect.js, which nothing uses after this migration: npm uninstall collect.js'] : [];
}

export function nextSteps(report: Report, cwd: string, files: FileSystem): string[] {
  const changes = report.changedFiles.length > 0;
  const [best] = report.ranking;
  return [
    ...(changes && report.mode !== 'write' ? [`Run the command without --${report.mode} to write the changes.`] : []),
    ...installStep(report, cwd, files),
    ...(changes ? ['Review the diff, and run your formatter and your tests.'] : []),
    ...(best ? [`If a difference does not matter to your code, run again with its name: --accept ${best.name}`] : []),
    ...removalStep(report),
  ];
}
