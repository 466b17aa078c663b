import type { DifferenceText } from './difference';

/** Differences in what one method of collect.js does with its items and arguments. */
export const callDifferences = {
  'array-argument': {
    summary: 'an argument is assumed to be an array',
    question: (subject) => `Can ${subject} be anything other than an array here?`,
  },
  'argument-type': {
    summary: 'an argument is assumed to be a count or an index that is in range',
    question: (subject) => `Can ${subject} be missing, out of range or of another type here?`,
  },
  'callback-arguments': {
    summary: 'a callback that cannot be read is assumed to look at the item and its index only',
    question: (subject) => `Does ${subject} read more than the item and its index?`,
  },
  'callback-effects': {
    summary: 'a callback with side effects runs less often, or in another order',
    question: (subject) => `Does it matter how often ${subject} runs, or in which order?`,
  },
  'callback-result': {
    summary: 'a callback is assumed to return a value of the usual type',
    question: (subject) => `Can ${subject} return a value of an unusual type, or nothing?`,
  },
  'computed-path': {
    summary: 'a computed key is assumed to name a property that is there',
    question: (subject) => `Can ${subject} name a property that an item lacks?`,
  },
  'empty-chunk': {
    summary: 'chunk() of nothing gives no chunk, not one empty chunk',
    question: () => 'Does the code rely on one empty chunk when there are no items?',
  },
  'error-message': {
    summary: 'sole() and firstOrFail() throw errors with other names and messages',
    question: () => 'Does any code read the name or the message of this error?',
  },
  'loose-equality': {
    summary: 'compared values are assumed to be scalars of one type',
    question: () => 'Can the values that are compared here be objects, or of different types?',
  },
  'median-order': {
    summary: 'median() sorts first, as collect.js does not',
    question: () => 'Does the code rely on the middle item of the unsorted items?',
  },
  'missing-path': {
    summary: 'a dot path that breaks off gives null, not the whole item',
    question: (subject) => `Can the path ${subject} break off at a missing object?`,
  },
  'mixed-order': {
    summary: 'ordered values are assumed to be all numbers, all strings or all dates',
    question: () => 'Can the values that are ordered here be of different types?',
  },
  'nested-items': {
    summary: 'what is flattened or joined on is assumed to be arrays and scalars',
    question: () => 'Can the items here hold objects, or arrays inside arrays?',
  },
  'non-numbers': {
    summary: 'what is summed or measured is assumed to be numbers; nulls are skipped',
    question: () => 'Can a value that is measured here be missing, or not a number?',
  },
  'null-and-undefined': {
    summary: 'a missing or undefined value counts as null',
    question: () => 'Must a missing value be told from null here?',
  },
  randomness: {
    summary: 'random picks and shuffles draw other numbers, and random() of nothing throws',
    question: () => 'Can the collection be empty here, or does a test fix the random numbers?',
  },
  'sum-rounding': {
    summary: 'sums and averages are not rounded to 12 digits',
    question: () => 'Does the code rely on the total being rounded to 12 digits?',
  },
  'where-value': {
    summary: 'a value to match that is undefined, true or false is compared, not read as a truth test',
    question: (subject) => `Can ${subject} be undefined, true or false here?`,
  },
} satisfies Record<string, DifferenceText>;
