import type { Files } from '../support/migrate-files';
import { HIDE } from './compare';

export type Library = 'collect.js' | 'list-collection';

/** By the extension of the files. */
export type Language = 'cjs' | 'mjs' | 'ts';

interface Draft {
  readonly library: Library;
  readonly language: Language;
  readonly name: string;
  readonly main: readonly string[];
  readonly module: readonly string[];
}

const TYPES = { 'collect.js': 'Collection<any>', 'list-collection': 'Collection<number, any>' };
const EXPORTED = /(?<=^export (?:const|function|class) )\w+/gm;

function load(language: Language, names: string, specifier: string): string {
  return language === 'cjs' ? `const ${names} = require('${specifier}');` : `import ${names} from '${specifier}';`;
}

/** Finishes the lines of one file for its language, and puts before them what they need. */
function fileOf({ library, language }: Draft, lines: readonly string[]): string {
  const body = lines
    .join('\n')
    .replace(/«(.*?)»/g, language === 'ts' ? '$1' : '')
    .replaceAll('TYPE', TYPES[library]);
  const names = [/\bcollect\(/.test(body) && 'collect', /\bCollection\b/.test(body) && 'Collection'].filter(Boolean);
  return [
    names.length > 0 && load(language, `{ ${names.join(', ')} }`, library),
    body.includes('EventEmitter') && load(language, '{ EventEmitter }', 'node:events'),
    body.includes('assert.') && load(language, 'assert', 'node:assert'),
    body.includes('hide(') && (language === 'ts' ? HIDE.replace(/;$/, ' as <T>(value: T) => T;') : HIDE),
    `${body}\n`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A program's main file and, if it has one, the module that it imports. */
export function filesOf(draft: Draft): Files {
  const { language, name, main } = draft;
  if (draft.module.length === 0) return { [`${name}.${language}`]: fileOf(draft, main) };
  const module = fileOf(draft, draft.module);
  const exported = `{ ${module.match(EXPORTED)!.join(', ')} }`;
  const specifier = language === 'ts' ? `./${name}.module` : `./${name}.module.${language}`;
  return {
    [`${name}.${language}`]: fileOf(draft, [load(language, exported, specifier), ...main]),
    [`${name}.module.${language}`]:
      language === 'cjs' ? `${module.replace(/^export /gm, '')}module.exports = ${exported};\n` : module,
  };
}
