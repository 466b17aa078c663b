import { getLibFiles } from '@ts-morph/common';
import { ts } from 'ts-morph';
import type { LookupHost } from './lookup-host';

/** Where the bundled compiler's own lib files appear to be. */
export const LIB_DIRECTORY = '/node_modules/typescript/lib';

/** Parsed files that are no documents: the compiler's libs and the types of packages. Workspaces may share one. */
export type LibraryCache = Map<string, ts.SourceFile>;

function textOf(host: LookupHost, path: string): string | undefined {
  const lib = getLibFiles().find(({ fileName }) => path === `${LIB_DIRECTORY}/${fileName}`);
  return lib?.text ?? host.readFile(path);
}

export function libraryFile(
  cache: LibraryCache,
  host: LookupHost,
  path: string,
  settings: ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  const key = `${settings.impliedNodeFormat}\0${path}`;
  const cached = cache.get(key);
  if (cached) return cached;
  const text = textOf(host, path);
  if (text === undefined) return undefined;
  const file = ts.createSourceFile(path, text, { ...settings, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo });
  cache.set(key, file);
  return file;
}
