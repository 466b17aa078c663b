import { isJavaScriptPath } from './language';

const IMPORT_OF = String.raw`\b(?:from|import|require)\s*(?:\(\s*)?['"\x60]`;
const LIBRARY_IMPORT = new RegExp(String.raw`${IMPORT_OF}(?:collect\.js|list-collection)[/'"\x60]`);
export const QUOTES_COLLECT_JS = /['"`]collect\.js[/'"`]/;
const LOCAL_IMPORT = new RegExp(String.raw`${IMPORT_OF}(?:\.\.?[/'"]|[@~]/|[$#]\w|src/)`);

export const BUNDLE_SIZE = 256 * 1024;
const MINIFIED_SIZE = 8 * 1024;
const MINIFIED_LINE = 500;

export function importsLibrary(text: string): boolean {
  return LIBRARY_IMPORT.test(text);
}

export function importsProjectFile(text: string): boolean {
  return LOCAL_IMPORT.test(text);
}

/** Whether a file that could not be analysed might make a collection, or get one from another file. */
export function mayTouchCollections(text: string): boolean {
  return /collect/i.test(text) || importsProjectFile(text);
}

/** Vendored or built JavaScript: huge or minified, and importing neither library nor any file of the project. */
export function isBundle(path: string, text: string): boolean {
  if (!isJavaScriptPath(path) || text.length < MINIFIED_SIZE) return false;
  const isMinified = text.length / text.split('\n').length > MINIFIED_LINE;
  return (isMinified || text.length > BUNDLE_SIZE) && !importsLibrary(text) && !importsProjectFile(text);
}
