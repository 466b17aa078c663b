/** A place where a text may name a module. It is found without parsing, so it serves for files of any format. */
export interface Reference {
  /**
   * `import`: `from './a'` or `require('./a')`, and the text is the specifier.
   * `computed`: `require(name)` or `import.meta.glob('./*.js')`, and the text is the argument's code.
   * `path`: any other string that looks like a path, as in `jest.requireActual('./a')`.
   */
  readonly kind: 'import' | 'computed' | 'path';
  readonly text: string;
  readonly offset: number;
}

const BEFORE_KEYWORD = String.raw`(?<![\w$@]|[^.]\.)`;
const LOAD = new RegExp(
  String.raw`${BEFORE_KEYWORD}(?:(?:from|import)\s*(?=['"])|(?:import|require)(\.context|\.meta\.glob\w*(?:<.*?>)?)?\s*(\()\s*(?:/\*.*?\*/\s*)*)`,
  'g',
);
const SPECIFIER = /(['"`])((?:(?!\$\{)[^'"`\n])+)\1(?!\s*[+.])/y;
const ARGUMENT = /[^)]{0,300}/y;
const QUOTED = /(['"`])([\w@~#$./-]{1,200})(?=\1)/g;
const LIKE_A_PATH = /^[^/].*\/|\.(?:[cm]?[jt]sx?|vue|svelte)$/;
/** A script tag and a mock get nothing from the file that they name. */
const TAKES_NOTHING = /(?:\b(?:src|href)=|\.(?:do|un)?[mM]ock\(\s*|\bmodule )$/;
const COMMENT_LINE = /^\s*(?:\/\/|\* (?!as\b))/;
const LOOKBEHIND = 200;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - LOOKBEHIND), offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** The imports in a text, with a fixed specifier or a computed one. */
export function findLoads(text: string): Reference[] {
  const loads: Reference[] = [];
  for (const { 0: start, 1: bulk, 2: call, index } of text.matchAll(LOAD)) {
    if (COMMENT_LINE.test(lineBefore(text, index))) continue;
    const offset = index + start.length;
    const specifier = bulk ? undefined : matchAt(SPECIFIER, text, offset)?.[2];
    if (specifier) loads.push({ kind: 'import', text: specifier, offset });
    else if (call) loads.push({ kind: 'computed', text: matchAt(ARGUMENT, text, offset)![0], offset });
  }
  return loads;
}

/** The strings that could be a file's name or path, apart from the specifiers of `loads`. */
export function findStrings(text: string, loads: readonly Reference[]): Reference[] {
  const specifiers = new Set(loads.filter(({ kind }) => kind === 'import').map(({ offset }) => offset));
  return [...text.matchAll(QUOTED)]
    .filter(({ index }) => !specifiers.has(index))
    .map((match) => ({ kind: 'path', text: match[2]!, offset: match.index }));
}

export function findPaths(text: string, loads: readonly Reference[]): Reference[] {
  return findStrings(text, loads).filter(({ text: path, offset }) => {
    if (!LIKE_A_PATH.test(path)) return false;
    const before = lineBefore(text, offset);
    return !TAKES_NOTHING.test(before) && !COMMENT_LINE.test(before);
  });
}
