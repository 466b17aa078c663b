/** How a sort compares two values. With none of these, numbers compare as numbers and strings as text. */
export interface SortOptions {
  /** Read every value as a number, so that `'9'` goes before `'10'`. */
  readonly numeric?: boolean;
  /** Read every value as text, so that `10` goes before `9`. */
  readonly text?: boolean;
  /** Compare runs of digits inside text as numbers, so that `'a9'` goes before `'a10'`. */
  readonly natural?: boolean;
  /** Compare text by a language's rules; `true` takes the system's language. */
  readonly locale?: boolean | string | readonly string[];
  /** Compare with JavaScript's own `<` and `>`, so that values which they cannot order, as `1` and `'a'`, tie. */
  readonly native?: boolean;
  /** Count upper and lower case as equal. */
  readonly ignoreCase?: boolean;
  /** Where `null` and `undefined` go, in either direction. By default they are the least values. */
  readonly nulls?: 'first' | 'last';
}

export type SortDirection = 'asc' | 'desc';

export type Operator = '=' | '==' | '===' | '!=' | '<>' | '!==' | '<' | '>' | '<=' | '>=' | '<=>';
