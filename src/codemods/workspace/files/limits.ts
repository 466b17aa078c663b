export const MEGABYTE = 1024 * 1024;
export const MAX_FILE_MEGABYTES = 4;
/** Up to this size a file that is not analysed is still searched, for its imports and for the name of collect.js. */
export const MAX_SEARCHED_BYTES = 64 * MEGABYTE;
const MAX_BRACKET_DEPTH = 200;
/** The compiler and the analysis recurse over the tree, and a long chain is a deep tree without any open bracket. */
export const MAX_TREE_DEPTH = 500;
/** Each costs 2 to 3 kB once it is parsed, typed and followed, so dense data runs out of memory well under 4 MB. */
const MAX_TOKENS = 300_000;

const COMMENT = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`;
const STRING = String.raw`'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`;
const ARRAY_HOLE = ',(?=,)';
const TOKEN = new RegExp(String.raw`[()[\]{}]|[\w$]+|\\.|${COMMENT}|${STRING}|${ARRAY_HOLE}`, 'g');

/** The limit that some code is past, if any. It is found without parsing, which is what the limits guard. */
export function findExceededLimit(code: string): { reason: string; offset?: number } | undefined {
  let [depth, tokens] = [0, 0];
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    if (token === ')' || token === ']' || token === '}') {
      depth = Math.max(0, depth - 1);
      continue;
    }
    if ((token === '(' || token === '[' || token === '{') && ++depth > MAX_BRACKET_DEPTH)
      return { reason: `its brackets nest deeper than the limit of ${MAX_BRACKET_DEPTH} levels`, offset: index };
    if (!token.startsWith('/') && ++tokens > MAX_TOKENS)
      return { reason: `it has more names and values than the limit of ${MAX_TOKENS.toLocaleString('en')}` };
  }
  return undefined;
}
