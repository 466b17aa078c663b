import type { Language } from '../files/language';
import { blank, ComponentError, type Blocks, type Script } from './blocks';
import { readSvelte } from './svelte';
import { readVue } from './vue';

/** A .vue or .svelte file. */
export interface Component extends Blocks {
  readonly text: string;
  readonly language: Language;
  /** The text with all but the scripts blanked out. */
  readonly code: string;
}

function languageOfScript({ attributes, start }: Script): Language {
  const lang = attributes.lang?.toLowerCase() ?? (attributes.type?.endsWith('typescript') ? 'ts' : 'js');
  if (lang === 'ts' || lang === 'typescript') return 'ts';
  if (lang === 'tsx') return 'tsx';
  if (/^(?:jsx?|javascript|babel)$/.test(lang)) return 'js';
  throw new ComponentError(`its script is written in ${lang}`, start);
}

function codeOf(text: string, scripts: readonly Script[]): string {
  // Two scripts on one line would run into each other without a line break.
  const gap = (part: string): string => blank(part).replace(/^ (?= *$)/, part.startsWith('</') ? '\n' : ' ');
  let code = '';
  for (const { start, end } of scripts) code += gap(text.slice(code.length, start)) + text.slice(start, end);
  return code + gap(text.slice(code.length));
}

/** Parses a .vue or .svelte file, keeping every offset. Throws a `ComponentError` if its scripts cannot be read. */
export function parseComponent(path: string, text: string): Component {
  const { scripts, template } = (path.endsWith('.svelte') ? readSvelte : readVue)(text);
  const languages = scripts.map(languageOfScript);
  return {
    text,
    scripts,
    template,
    language: (['tsx', 'ts'] as const).find((language) => languages.includes(language)) ?? 'js',
    code: codeOf(text, scripts),
  };
}
