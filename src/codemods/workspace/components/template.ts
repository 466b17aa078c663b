import type { Range } from './blocks';

/**
 * A template is analysed as a program in which its expressions stand as they are written, and these calls stand for
 * what the markup does with them. `<li v-for="row in rows">{{ row.id }}</li>` is
 * `__each((rows), (row) => { __show((row.id) ?? ""); });`.
 */
export const MARKUP = {
  /** `(value)`: the text of an interpolation. */
  show: '__show',
  /** `(value)`: turned into a string, as an attribute of a native element is. */
  attribute: '__attribute',
  /** `(items, body)` */
  each: '__each',
  /** `(tag, name, value)`: a prop of a component. */
  prop: '__prop',
  /** `(tag, event, handler)` */
  listen: '__listen',
  /** `(tag, body)`: the content of a slot, which gets the slot's props. */
  slot: '__slot',
  /** `(name, value, ...arguments)`: a filter of Vue 2. */
  filter: '__filter',
  /** `(value)`: handed to the framework or a library, which may do anything with it. */
  hand: '__hand',
  /** `()`: a value that comes from there. */
  unknown: '__unknown',
} as const;

/** What ends an expression in the markup: an attribute's quote, a space if it has none, or the end of an interpolation. */
export type Delimiter = '"' | "'" | ' ' | '}}' | '}';

/** A piece of code in the markup. */
export interface Expression extends Range {
  /** With its entities decoded. */
  readonly code: string;
  /** Where each character of `code` lies in the file, then where it ends. Absent if it is written as it is. */
  readonly offsets?: readonly number[];
  readonly delimiter: Delimiter;
}

/** Code of a component that is not followed, such as a Pug template. */
export interface UnreadCode {
  /** A clause about the component: `its template is written in pug`. */
  readonly reason: string;
  readonly isError?: boolean;
  /** Absent if it lies in another file. */
  readonly text?: string;
}

export interface Template {
  readonly framework: 'vue' | 'svelte';
  /** Whether it can name the top-level variables of the scripts, as in Svelte and under `<script setup>`. */
  readonly seesScript: boolean;
  /** Whether the component has scripts alone. */
  readonly isMissing?: boolean;
  /** The statements of its program. */
  readonly program: readonly Part[];
  /** The names by which its tags, directives and `ref` attributes may refer to variables. */
  readonly tagNames: ReadonlySet<string>;
  readonly unread: readonly UnreadCode[];
}

export type Part = string | Expression;

/** Program text with parts in it: code`if (${test});`. */
export function code(strings: TemplateStringsArray, ...values: (Part | readonly Part[])[]): Part[] {
  return strings.flatMap((text, index) => [text, ...[values[index] ?? []].flat()]);
}

/** The line break ends a comment. */
export const enclosed = (value: Part | readonly Part[]): Part[] => code`(${value}\n)`;

/** Vue shows nothing for null and for undefined, which `?? ""` tells the analysis. */
export const shown = (as: string, value: readonly Part[]): Part[] => code`${as}(${value} ?? "");`;

export const handed = (value: readonly Part[]): Part[] => code`${MARKUP.hand}(${value});`;

/** A place that the framework reads and writes, as with `v-model`. */
export const bound = (place: Expression): Part[] => code`${enclosed(place)} ||= ${MARKUP.unknown}()`;

export const slot = (tag: string, parameters: Part | readonly Part[], body: readonly Part[]): Part[] =>
  code`${MARKUP.slot}(${quoted(tag)}, (${parameters}) => {${body}});`;

export const quoted = (text: string): string => JSON.stringify(text);

export const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The names under which a tag finds its component. */
export function spellingsOf(tag: string): string[] {
  const camel = camelCase(tag);
  return [...new Set([tag, camel, camel.charAt(0).toUpperCase() + camel.slice(1)])];
}

/** Where a character of an expression's code lies in the file. */
export function offsetIn({ start, offsets }: Expression, index: number): number {
  return offsets?.[index] ?? start + index;
}

/** A part of an expression's code, without the spaces around it. */
export function slice(expression: Expression, from: number, to = expression.code.length): Expression {
  const code = expression.code.slice(from, to).trim();
  const first = expression.code.indexOf(code, from);
  return {
    code,
    start: offsetIn(expression, first),
    end: offsetIn(expression, first + code.length),
    offsets: expression.offsets?.slice(first, first + code.length + 1),
    delimiter: expression.delimiter,
  };
}

export function mayName({ text }: UnreadCode, name: string): boolean {
  const spellings = [name, name.replace(/\B[A-Z]/g, '-$&')].map((each) => each.replaceAll('$', '\\$'));
  return text === undefined || new RegExp(`(?<!\\w)(?:${spellings.join('|')})(?![\\w$])`, 'i').test(text);
}

/** The globals that a Vue template can name, in Vue 2 and 3 alike. Any other name is looked up on the component. */
export const VUE_GLOBALS: ReadonlySet<string> = new Set(
  `Infinity undefined NaN isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent
  Math Number Date Array Object Boolean String RegExp Map Set JSON Intl`.split(/\s+/),
);
