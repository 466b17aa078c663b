import { basename } from 'node:path';
import { decode } from './encoding';
import type { FileSystem } from './file-system';
import { LOCK_FORMATS } from '../packages/lock-files';
import { MAX_SEARCHED_BYTES } from './limits';

/** A file's path and decoded content. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
}

const MANIFESTS = new Set([
  'package.json',
  'pnpm-workspace.yaml',
  'deno.lock',
  ...LOCK_FORMATS.map((each) => each.fileName),
]);
/** The name is searched for as bytes, since most files that are no source are images and fonts. */
const SPELLINGS = ['collect.js', 'Collect.js', 'collect\\.js'].flatMap((name) => [
  Buffer.from(name),
  // Without its last byte, this is part of the name in either byte order.
  Buffer.from(name, 'utf16le').subarray(0, -1),
]);
/** Not `collect.json` or `garbage-collect.js`. The dot may be escaped, as in a bundler's regular expression. */
const NAME = /(?<![\w-])[cC]ollect\\?\.js(?!\w)/g;
/** What stands before a file of the project that happens to be called collect.js. */
const OWN_PATH = /['"`](?:\.\.?|[@~])\/(?:(?!node_modules)[^'"`\s])*$/;
const LONGEST_PATH = 200;

/** The offsets at which a text names the collect.js package. */
export function findMentions(text: string): number[] {
  return [...text.matchAll(NAME)]
    .map(({ index }) => index)
    .filter((index) => !OWN_PATH.test(text.slice(Math.max(0, index - LONGEST_PATH), index)));
}

function readIfMentioning(files: FileSystem, path: string): TextFile[] {
  if ((files.stat(path)?.size ?? 0) > MAX_SEARCHED_BYTES) return [];
  try {
    const bytes = files.read(path);
    return SPELLINGS.some((spelling) => bytes.includes(spelling)) ? [{ path, text: decode(bytes).text }] : [];
  } catch {
    // What cannot be read cannot be built either.
    return [];
  }
}

/** Those of the files that name collect.js, whatever their format, apart from manifests and lock files. */
export function filesMentioningCollectJs(files: FileSystem, paths: readonly string[]): TextFile[] {
  return paths
    .filter((path) => !MANIFESTS.has(basename(path)))
    .flatMap((path) => readIfMentioning(files, path))
    .filter(({ text }) => findMentions(text).length > 0);
}
