/** The ways in which a moved site may behave differently, by the names that `--accept` takes. */
export const differences = {
  'array-input': { summary: 'the input is assumed to be an array; anything keyed then throws' },
  'array-argument': { summary: 'an argument is assumed to be an array' },
  'argument-type': { summary: 'an argument is assumed to be a count or an index that is in range' },
  'callback-arguments': { summary: 'a callback that cannot be read is assumed to look at the item and its index only' },
  'callback-effects': { summary: 'a callback with side effects runs less often, or in another order' },
  'callback-result': { summary: 'a callback is assumed to return a value of the usual type' },
  carried: { summary: 'a library that is handed an object with the collection in it is assumed only to pass it on' },
  'computed-path': { summary: 'a computed key is assumed to name a property that is there' },
  'empty-chunk': { summary: 'chunk() of nothing gives no chunk, not one empty chunk' },
  'error-message': { summary: 'sole() and firstOrFail() throw errors with other names and messages' },
  'integer-keys': { summary: 'integer keys keep the order they were added in, and reach callbacks as numbers' },
  'key-coercion': { summary: 'keys are assumed to be strings or numbers, and 0 stays a key of its own' },
  'loose-equality': { summary: 'compared values are assumed to be scalars of one type' },
  'median-order': { summary: 'median() sorts first, as collect.js does not' },
  'missing-path': { summary: 'a dot path that breaks off gives null, not the whole item' },
  'mixed-order': { summary: 'ordered values are assumed to be all numbers, all strings or all dates' },
  'mixed-receiver': {
    summary: 'a rewritten call may also run on values that do not move, and is assumed to suit them',
  },
  'nested-items': { summary: 'what is flattened or joined on is assumed to be arrays and scalars' },
  'non-numbers': { summary: 'what is summed or measured is assumed to be numbers; nulls are skipped' },
  'null-and-undefined': { summary: 'a missing or undefined value counts as null' },
  'odd-array': { summary: 'a hole in an array is an item, and its other properties are not counted' },
  'printed-form': { summary: 'the console shows the collection differently' },
  randomness: { summary: 'random picks and shuffles draw other numbers, and random() of nothing throws' },
  'shared-array': { summary: 'the collection has its own copy of the items, so changes no longer reach both ways' },
  'sum-rounding': { summary: 'sums and averages are not rounded to 12 digits' },
  'unseen-callers': { summary: 'a function that nothing in the project calls is assumed to have no other caller' },
  'where-value': { summary: 'a value to match that is undefined, true or false is compared, not read as a truth test' },
} satisfies Record<string, { summary: string }>;

export type Difference = keyof typeof differences;

/** What keeps a site whatever is accepted. */
export type Refusal =
  | 'annotation'
  | 'blocked-method'
  | 'escapes'
  | 'indirect-call'
  | 'keyed-input'
  | 'needs-keys'
  | 'no-equal-form'
  | 'outside-paths'
  | 'patched-method'
  | 'reflection'
  | 'type-error'
  | 'unknown-method';

export function isDifference(name: string): name is Difference {
  return Object.hasOwn(differences, name);
}
