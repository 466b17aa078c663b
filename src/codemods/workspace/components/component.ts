import type { Language } from '../files/language';

/** The content of a top-level `<script>` or `<style>` of a .vue or .svelte file. */
interface Block {
  readonly tag: string;
  readonly attributes: string;
  readonly start: number;
  readonly end: number;
}

export interface Component {
  readonly scripts: readonly { readonly start: number; readonly end: number }[];
  readonly language: Language;
  /** The text with all but the scripts blanked out. */
  readonly code: string;
  /** The text with the scripts and styles blanked out. */
  readonly template: string;
}

export class ComponentError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const VOID_ELEMENTS = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** The offset after the next `terminator`, or the end of the text. */
function after(text: string, terminator: string, from: number): number {
  const found = text.indexOf(terminator, from);
  return found < 0 ? text.length : found + terminator.length;
}

/** The offset after the Svelte expression that opens at `start`. */
function afterExpression(text: string, start: number): number {
  const token = /[{}]|\\.|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[^])*`/g;
  token.lastIndex = start;
  let depth = 0;
  for (let match; (match = token.exec(text));) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return token.lastIndex;
  }
  return text.length;
}

/** The offset after the `>` that ends a tag, whose attribute values may hold others. */
function afterTag(text: string, from: number, svelte: boolean): number {
  let quote = '';
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (svelte && character === '{') at = afterExpression(text, at) - 1;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '>') return at + 1;
  }
  return text.length;
}

function attributeOf({ attributes }: Pick<Block, 'attributes'>, name: string): string | undefined {
  return new RegExp(`(?:^|\\s)${name}\\s*=\\s*["']?([\\w/+-]+)`).exec(attributes)?.[1]?.toLowerCase();
}

/** Whether an element's content is not markup: scripts and styles, and Vue's custom blocks and Pug templates. */
function isRawText(tag: string, attributes: string, isVueBlock: boolean): boolean {
  if (tag === 'script' || tag === 'style') return true;
  return isVueBlock && (tag !== 'template' || (attributeOf({ attributes }, 'lang') ?? 'html') !== 'html');
}

function findBlocks(text: string, svelte: boolean): Block[] {
  const blocks: Block[] = [];
  const open: string[] = [];
  const token = svelte ? /<!--|\{|<(\/?)([a-z][^\s/>]*)/gi : /<!--|\{\{|<(\/?)([a-z][^\s/>]*)/gi;
  for (let match; (match = token.exec(text));) {
    const [found, closing, tag] = match;
    if (tag === undefined) {
      if (found === '<!--') token.lastIndex = after(text, '-->', match.index + 2);
      else if (svelte) token.lastIndex = afterExpression(text, match.index);
      else token.lastIndex = Math.max(token.lastIndex, text.indexOf('}}', match.index));
      continue;
    }
    const start = afterTag(text, token.lastIndex, svelte && tag !== 'script');
    const attributes = text.slice(token.lastIndex, start - 1);
    token.lastIndex = start;
    if (closing) {
      if (open.includes(tag)) open.length = open.lastIndexOf(tag);
    } else if (attributes.endsWith('/') || VOID_ELEMENTS.test(tag)) {
      continue;
    } else if (isRawText(tag, attributes, !svelte && open.length === 0)) {
      const end = text.indexOf(`</${tag}`, start);
      if (end < 0) throw new ComponentError(`<${tag}> is never closed`, match.index);
      if (open.length === 0 && (tag === 'script' || tag === 'style')) blocks.push({ tag, attributes, start, end });
      token.lastIndex = after(text, '>', end);
    } else {
      open.push(tag);
    }
  }
  return blocks;
}

function languageOfScript(script: Block): Language {
  const lang = attributeOf(script, 'lang') ?? (attributeOf(script, 'type')?.endsWith('typescript') ? 'ts' : 'js');
  if (lang === 'ts' || lang === 'typescript') return 'ts';
  if (lang === 'tsx') return 'tsx';
  if (/^(?:jsx?|javascript|babel)$/.test(lang)) return 'js';
  throw new ComponentError(`its script is written in ${lang}`, script.start);
}

const blank = (text: string): string => text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));

function splice(text: string, blocks: Block[], inside: (part: string) => string, outside: typeof inside): string {
  let result = '';
  for (const { start, end } of blocks)
    result += outside(text.slice(result.length, start)) + inside(text.slice(start, end));
  return result + outside(text.slice(result.length));
}

/** Splits a .vue or .svelte file, keeping every offset. Throws a `ComponentError` if its scripts cannot be read. */
export function splitComponent(path: string, text: string): Component {
  const blocks = findBlocks(text, path.endsWith('.svelte'));
  const scripts = blocks.filter(({ tag }) => tag === 'script');
  const languages = scripts.map(languageOfScript);
  // Two scripts on one line would run into each other without a line break.
  const gap = (part: string): string => blank(part).replace(/^ (?= *$)/, part.startsWith('</') ? '\n' : ' ');
  return {
    scripts,
    language: (['tsx', 'ts'] as const).find((language) => languages.includes(language)) ?? 'js',
    code: splice(text, scripts, String, gap),
    template: splice(text, blocks, blank, String),
  };
}
