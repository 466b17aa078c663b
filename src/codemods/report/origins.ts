import type { MarkedOrigin, Quote } from '../plan/plan';
import { formatCodeFrame } from './excerpt';
import { excerptOfMark, indented, type View } from './reasons';
import { formatPlace } from './report';
import { counted } from './wording';

export interface OriginView extends View {
  readonly isVerbose: boolean;
  /** An origin's code and way are shown only the first time. */
  readonly shownOrigins: Set<string>;
}

const NOUNS: Record<Exclude<MarkedOrigin['what'], 'action' | 'declared'>, string> = {
  undefined: 'undefined',
  null: 'null',
  boolean: 'true or false',
  'small-integer': 'a whole number',
  number: 'a number',
  'maybe-nan': 'a number that may be NaN',
  word: 'text',
  string: 'text',
  other: 'a bigint or a symbol',
  array: 'an array',
  plain: 'a plain object',
  date: 'a date',
  function: 'a function',
  collection: 'a collection',
  object: 'an object',
  unknown: 'an unknown value',
};

const CIRCUMSTANCES: Record<NonNullable<MarkedOrigin['how']>, string> = {
  'missing-argument': 'where the call leaves the argument out',
  'missing-field': 'where the object is made without that field or item',
  'missing-return': 'where the function ends without a value',
  'outside-call': 'where code that the migration cannot see gets the function, and may call it with anything',
  'outside-change': 'where code that the migration cannot see gets the object, and may change it',
  uncalled: 'a function that only a framework, a test or another project calls',
  'unseen-call': 'a call of code that the migration cannot see',
  import: 'an import of code that the migration does not read',
  global: 'a global, or a name that a template gets from its component',
  unset: 'where the variable may have no value yet',
};

/** Of a longer way, the first and the last steps are shown. */
const STEPS_AT_EACH_END = 3;

function describe({ what, how, type }: MarkedOrigin, place: string): string {
  if (what === 'action') return `The code that bears on it is at ${place}`;
  if (what === 'declared') return `The type \`${type}\` comes from ${place}`;
  const noun = NOUNS[what];
  const subject = /^(undefined|null|true)/.test(noun) ? noun : noun[0].toUpperCase() + noun.slice(1);
  return `${subject} comes from ${place}${how ? `, ${CIRCUMSTANCES[how]}` : ''}`;
}

function formatWay({ through }: MarkedOrigin, view: OriginView): string[] {
  const step = (quote: Quote): string => `through ${formatPlace(excerptOfMark(quote, view))}  ${quote.code}`;
  const steps = [...new Set(through.map(step))];
  const skipped = steps.length - 2 * STEPS_AT_EACH_END;
  if (skipped > 1 && !view.isVerbose)
    steps.splice(STEPS_AT_EACH_END, skipped, `through ${counted(skipped, 'more place')}, which --verbose shows`);
  return steps.map(view.colors.dim);
}

/** In words, for a value that is written out at its place, such as `[1, 2]`. */
export const nounOf = ({ what }: MarkedOrigin): string => (what === 'action' || what === 'declared' ? '' : NOUNS[what]);

/** Where each value comes from, with the code there and the way that it takes. */
export function formatOrigins(origins: readonly MarkedOrigin[], view: OriginView): string[] {
  return origins.flatMap((origin) => {
    const place = excerptOfMark(origin, view);
    const heading = describe(origin, view.colors.cyan(formatPlace(place)));
    if (view.shownOrigins.has(heading)) return [heading];
    view.shownOrigins.add(heading);
    return [heading, ...indented([...formatCodeFrame(place, view.colors), ...formatWay(origin, view)])];
  });
}
