import { dirname } from 'node:path';
import { memoize } from '../../support/maps';
import { isWithin, joinPath } from '../../support/paths';
import type { TextFile } from '../files/mentions';
import type { Packages } from '../packages/packages';

/** The words by which bundlers, Babel, Jest and import maps set aliases. */
export const SETS_ALIASES = /[aA]lias|moduleNameMapper|importmap|"imports"/;

/** What follows a key, up to the next key or the end of the object. */
const VALUE = String.raw`([^]{0,200}?)(?:,\s*[^\s,:()]+\s*:|[}\];])`;

function entryFor(key: string): RegExp {
  const escaped = key.replace(/[^\w]/g, '\\$&');
  const quoted = String.raw`['"]\^?${escaped}(?:/|\$|/\(\.[*+]\)\$?)?['"]`;
  return new RegExp(String.raw`(?:${quoted}\s*(?:,\s*replacement\s*:|[:,])|[{,]\s*${escaped}\s*:)${VALUE}`, 'g');
}

/**
 * Makes a function that gives the paths to which settings may send a specifier. Settings are code and are never run, so
 * this is a guess from their strings: `'@': path.resolve(__dirname, 'src', 'app')` sends `@/a` to `src/app/a`.
 */
export function createAliasFinder(
  settings: readonly TextFile[],
  packages: Packages,
): (specifier: string, importer: string) => string[] {
  const entriesFor = memoize((key: string) =>
    settings.flatMap(({ path, text }) =>
      [...(text.includes(key) ? text.matchAll(entryFor(key)) : [])].flatMap(([, value]) => {
        const parts = [...value!.matchAll(/['"`](?:<rootDir>|\$\{.*?\})?\/?(.*?)(?:\$1)?['"`]/g)];
        const scope = packages.owning(path)?.directory ?? dirname(path);
        const target = parts.map(([, part]) => part).join('/');
        return parts.length > 0 ? [dirname(path), scope].map((base) => ({ scope, path: `${base}/${target}` })) : [];
      }),
    ),
  );
  return (specifier, importer) => {
    const parts = specifier.split('/');
    return parts.flatMap((_, index) =>
      entriesFor(parts.slice(0, index + 1).join('/') || '/')
        .filter(({ scope }) => isWithin(scope, importer))
        .map(({ path }) => joinPath(path, ...parts.slice(index + 1))),
    );
  };
}
