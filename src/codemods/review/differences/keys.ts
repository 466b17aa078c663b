import type { DifferenceText } from './difference';

/** Differences in how a collect.js collection holds its items and their keys. */
export const keyDifferences = {
  'array-input': {
    summary: 'the input is assumed to be an array; anything keyed then throws',
    question: (subject) => `Can ${subject} be anything other than an array here?`,
  },
  'integer-keys': {
    summary: 'integer keys keep the order they were added in, and reach callbacks as numbers',
    question: () => 'Can the keys be integers whose order or type matters here?',
  },
  'key-coercion': {
    summary: 'keys are assumed to be strings or numbers, and 0 stays a key of its own',
    question: () => 'Can a key here be 0, or something other than a string or a number?',
  },
  'mixed-receiver': {
    summary: 'a rewritten call may also run on values that do not move, and is assumed to suit them',
    question: () => 'Can this call run on something other than a collection?',
  },
  'odd-array': {
    summary: 'a hole in an array is an item, and its other properties are not counted',
    question: () => 'Can the array have holes or extra properties here?',
  },
} satisfies Record<string, DifferenceText>;
