import { basename } from 'node:path';
import { isWithin } from '../support/paths';
import { stemOf } from './language';
import { dependencyRange, type Manifest } from './manifest';
import type { Document, Workspace } from './workspace';

const AUTO_IMPORTERS = ['nuxt', 'unplugin-auto-import'];
const AUTO_IMPORTED = /\/(?:composables|utils|stores|hooks)\//;
const EXTERNAL_SCRIPT = /<script\b[^>]*\ssrc=["']([^"']+)/g;

/** The documents that an alias such as `@utils/money` may name, going by the last part of it. */
export function behindUnknownAliases(specifiers: ReadonlySet<string>, documents: readonly Document[]): Document[] {
  const moduleName = (path: string): string => basename(stemOf(path).replace(/\/index$/, '')).replace(/^[@~#$]+/, '');
  const names = new Set([...specifiers].map((specifier) => moduleName(specifier.replace(/\?.*/, ''))));
  return documents.filter(({ path }) => names.has(moduleName(path)));
}

/** The documents whose exports a framework hands to other files without an import. */
export function autoImported(manifests: readonly Manifest[], documents: readonly Document[]): Document[] {
  return manifests
    .filter((manifest) => AUTO_IMPORTERS.some((name) => dependencyRange(manifest, name) !== undefined))
    .flatMap(({ directory }) =>
      documents.filter(({ path }) => isWithin(directory, path) && AUTO_IMPORTED.test(path.slice(directory.length))),
    );
}

/** The documents that a component's template uses through `<script src>`. */
export function externalScripts(documents: readonly Document[], resolve: Workspace['resolve']): Document[] {
  return documents.flatMap((component) =>
    [...(component.template?.matchAll(EXTERNAL_SCRIPT) ?? [])].flatMap(([, src]) => resolve(src!, component) ?? []),
  );
}
