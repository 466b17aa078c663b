import { locator } from '../../support/position';
import { causeOf } from '../../support/user-error';
import type { ParsedFile } from '../compiler/compiler-internals';
import { ComponentError } from '../components/blocks';
import { parseComponent } from '../components/component';
import { decode, doubtAboutEncoding, readText, type Encoding } from './encoding';
import type { FileSystem } from './file-system';
import { isComponentPath } from './language';
import { findExceededLimit, MAX_FILE_MEGABYTES, MAX_SEARCHED_BYTES, MAX_TREE_DEPTH, MEGABYTE } from './limits';
import { findSyntaxProblem, parseDocument, type ParseSettings } from '../compiler/parse';
import { importsLibrary, importsProjectFile, isBundle, mayTouchCollections } from './relevance';
import type { Document, SkippedFile } from '../workspace';

export type ReadResult = { document: Document; parsed: ParsedFile } | { skipped: SkippedFile };

const TOO_LARGE = `it is larger than the limit of ${MAX_FILE_MEGABYTES} MB`;

/** A file of another format counts if it imports something, and is worth a warning if that is one of the libraries. */
export function readForeignFile(files: FileSystem, path: string, given: boolean): SkippedFile[] {
  const text = ((files.stat(path)?.size ?? 0) <= MAX_SEARCHED_BYTES && readText(files, path)) || '';
  if (!importsLibrary(text) && !importsProjectFile(text)) return [];
  return [
    { path, text, reason: 'its extension is not supported', given: given && importsLibrary(text), needed: false },
  ];
}

/** A source file, read but not parsed. */
export interface Source {
  readonly path: string;
  readonly size: number;
  /** Empty if it was not read. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly isBundle?: boolean;
  readonly whyUnread?: string;
}

export function readSource(files: FileSystem, path: string): Source {
  const size = files.stat(path)?.size ?? 0;
  const unread: Source = { path, size, text: '', encoding: { charset: 'utf8', bom: false } };
  if (size > MAX_SEARCHED_BYTES) return { ...unread, whyUnread: TOO_LARGE };
  try {
    const { text, encoding } = decode(files.read(path));
    return { path, size, text, encoding, isBundle: isBundle(path, text) };
  } catch (error) {
    return { ...unread, whyUnread: `cannot be read: ${causeOf(error)}` };
  }
}

/** Parses one source file, or says why it is left alone. */
export function readDocument(source: Source, given: boolean, settings: ParseSettings): ReadResult {
  const { path, size, text, encoding, whyUnread } = source;
  if (whyUnread) return { skipped: { path, reason: whyUnread, given, needed: given } };
  const skip = (reason: string, offset?: number): ReadResult => {
    const line = offset === undefined ? undefined : locator(text)(offset).line;
    return { skipped: { path, line, reason, text, given, needed: given && mayTouchCollections(text) } };
  };
  const unparsed = (reason: string): string => {
    const doubt = doubtAboutEncoding(source);
    return doubt
      ? `${reason.replace(/\.$/, '')}. The likely cause is its encoding: ${doubt}; save it as UTF-8.`
      : reason;
  };
  const isTooLarge = size > MAX_FILE_MEGABYTES * MEGABYTE;
  if (source.isBundle) {
    const reason = isTooLarge ? TOO_LARGE : 'it is a bundle that imports nothing of the project';
    return { skipped: { path, reason, given, needed: false } };
  }
  if (isTooLarge) return skip(TOO_LARGE);

  try {
    const component = isComponentPath(path) ? parseComponent(path, text) : undefined;
    const exceeded = findExceededLimit(component?.code ?? text);
    if (exceeded) return skip(exceeded.reason, exceeded.offset);
    const parsed = parseDocument(path, text, settings, component);
    const problem = findSyntaxProblem(parsed);
    if (problem) return skip(problem.isSyntaxError ? unparsed(problem.reason) : problem.reason, problem.offset);
    return { document: { path, text, encoding, writable: given }, parsed };
  } catch (error) {
    if (error instanceof ComponentError) return skip(unparsed(`does not parse: ${error.message}`), error.offset);
    // Nesting without brackets, such as `!!!…` or JSX, can exhaust the parser's stack.
    if (error instanceof RangeError) return skip(`its syntax nests deeper than the limit of ${MAX_TREE_DEPTH} levels`);
    throw error;
  }
}
