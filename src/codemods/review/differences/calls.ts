import type { DifferenceText } from './difference';

/** Differences in what one method of collect.js does with its items and arguments. */
export const callDifferences = {
  'array-argument': {
    summary: 'an argument is assumed to be an array',
    question: (subject) => `Can ${subject} be anything other than an array here?`,
  },
  'argument-type': {
    summary: 'an argument is assumed to be of its usual type, and a count to be a whole number in range',
    question: (subject) => `Can ${subject} be missing, out of range or of another type here?`,
  },
  'callback-arguments': {
    summary: 'a callback gets the item and its key, where collect.js passes more or less',
    question: (subject) => `Does ${subject} read a third argument, the whole array?`,
  },
  'callback-effects': {
    summary: 'a callback or a getter with side effects runs less often, or in another order',
    question: (subject) => `Does it matter how often ${subject} runs, or in which order?`,
  },
  'callback-result': {
    summary: 'a callback is assumed to return a value of the usual type',
    question: (subject) => `Can ${subject} return anything other than true or false?`,
  },
  'computed-path': {
    summary: 'a computed key is assumed to be the name of a field',
    question: (subject) => `Can ${subject} be anything other than a field's name, such as a dot path that breaks off?`,
  },
  'descending-ties': {
    summary: 'a descending sort leaves equal items in their order, where collect.js reverses them',
    question: (subject) => `Can ${subject} be the same for two items, and does their order matter?`,
    example: {
      input: '[{ id: 1, n: 5 }, { id: 2, n: 5 }]',
      chain: ".sortByDesc('n').pluck('id').all()",
      before: '[2, 1]',
      after: '[1, 2]',
    },
  },
  'empty-chunk': {
    summary: 'chunk() of no items gives no chunk, not one empty chunk',
    question: () => 'Does the code rely on one empty chunk when there are no items?',
    example: { input: '[]', chain: '.chunk(2).count()', before: '1', after: '0' },
  },
  'empty-result': {
    summary: 'avg(), median(), min() and max() of no items give null, not NaN or Infinity',
    question: (subject) => `Can ${subject} be empty here?`,
    example: { input: '[]', chain: '.max()', before: '-Infinity', after: 'null' },
  },
  'error-message': {
    summary: 'sole() and firstOrFail() throw errors with other names and messages',
    question: (subject) => `Does the code at ${subject} rely on the name or the message of this error?`,
  },
  'group-sizes': {
    summary: 'split() shares out all the items evenly, and does not copy them through JSON',
    question: (subject) =>
      `Does the code rely on the sizes of the groups of ${subject}, or on their items being copies?`,
  },
  'loose-equality': {
    summary: 'compared values are assumed to be scalars of one type, and not NaN',
    question: (subject) => `Can ${subject} be an object, or of another type than what it is compared with?`,
  },
  'median-order': {
    summary: 'median() sorts first, as collect.js does not',
    question: (subject) => `Does the code rely on getting the middle of ${subject} as it stands, unsorted?`,
    example: { input: '[9, 1, 5]', chain: '.median()', before: '1', after: '5' },
  },
  'missing-path': {
    summary: 'a dot path that breaks off gives null, not the whole item',
    question: (subject) => `Can ${subject} be null or missing here?`,
  },
  'mixed-order': {
    summary: 'ordered values are assumed to be all numbers, all strings or all dates',
    question: (subject) => `Can ${subject} be an object here, or of another type than the others?`,
  },
  'nested-items': {
    summary: 'what is flattened or joined on is assumed to be arrays and scalars',
    question: (subject) => `Can ${subject} be an object here, other than an array?`,
  },
  'non-numbers': {
    summary: 'what is summed or measured is assumed to be numbers; nulls are skipped',
    question: (subject) => `Can ${subject} be missing, or not a number here?`,
  },
  'null-and-undefined': {
    summary: 'a missing or undefined value counts as null',
    question: (subject) => `Can ${subject} be null for one item and missing for another?`,
    example: { input: '[]', chain: '.first()', before: 'undefined', after: 'null' },
  },
  'null-order': {
    summary: 'a sort takes null for the least value, where collect.js takes it for the greatest',
    question: (subject) => `Can ${subject} be null or missing here?`,
    example: {
      input: '[{ n: 5 }, { n: null }]',
      chain: ".sortBy('n').pluck('n').all()",
      before: '[5, null]',
      after: '[null, 5]',
    },
  },
  'process-exit': {
    summary: 'dd() throws an error, and does not end the process',
    question: (subject) => `Can anything catch an error from ${subject}, or rely on what it prints?`,
  },
  randomness: {
    summary: 'random picks and shuffles use the random numbers in another way',
    question: (subject) => `Does a test seed or mock Math.random, and expect a certain result of ${subject}?`,
  },
  'repeated-items': {
    summary: 'splice() removes only the items at its positions, not their equals elsewhere',
    question: (subject) => `Can ${subject} hold the same value or object twice?`,
  },
  'sum-rounding': {
    summary: 'sums and averages are not rounded to 12 digits',
    question: () => 'Does the code rely on the total being rounded to 12 digits?',
    example: { input: '[10.1, 20.2]', chain: '.sum()', before: '30.3', after: '30.299999999999997' },
  },
  'unequal-lengths': {
    summary: 'both sides are assumed to be equally long; otherwise zip() fills in null, and combine() throws',
    question: (subject) => `Can ${subject} be longer or shorter than the collection here?`,
  },
  'where-value': {
    summary: 'a value to match that is undefined, true or false is compared, not read as a truth test',
    question: (subject) => `Can ${subject} be undefined, true or false here?`,
  },
} satisfies Record<string, DifferenceText>;
