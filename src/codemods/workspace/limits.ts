export const MEGABYTE = 1024 * 1024;
export const MAX_FILE_MEGABYTES = 4;
/** Up to this size a file that is not analysed is still searched, for its imports and for the name of collect.js. */
export const MAX_SEARCHED_BYTES = 64 * MEGABYTE;
export const MAX_BRACKET_DEPTH = 200;
/** The compiler and the analysis recurse over the tree, and a long chain is a deep tree without any open bracket. */
export const MAX_TREE_DEPTH = 500;

const BRACKET_OR_SKIPPED =
  /[()[\]{}]|\\.|\/\/.*|\/\*[^]*?(?:\*\/|$)|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g;

/** The offset at which brackets nest past the limit, found without parsing. */
export function findDeepBracket(text: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(BRACKET_OR_SKIPPED)) {
    if (token === '(' || token === '[' || token === '{') {
      if (++depth > MAX_BRACKET_DEPTH) return index;
    } else if (depth > 0 && (token === ')' || token === ']' || token === '}')) {
      depth--;
    }
  }
  return undefined;
}
