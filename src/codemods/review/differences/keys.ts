import type { DifferenceText } from './difference';

/** Differences in how a collect.js collection holds its items and their keys. */
export const keyDifferences = {
  'array-as-map': {
    summary: 'what is put into an empty collect() counts everywhere, where most methods of collect.js overlook it',
    question: (subject) => `Does the code rely on ${subject} overlooking the entries that were put in?`,
  },
  'array-input': {
    summary: 'the input is assumed to be an array; anything keyed then throws, or with --plain loses its keys',
    question: (subject) => `Can ${subject} be anything other than an array here?`,
    example: { input: '{ a: 1 }', chain: '.map((n) => n * 2).all()', before: '{ a: 2 }', after: '[2]' },
    restoredWhere: 'the chain works on keyed items too',
  },
  'class-instance': {
    summary: 'an instance of a class is read as a plain copy of its own fields',
    question: (subject) => `Can ${subject} be an instance of a class here?`,
  },
  'empty-object': {
    summary: 'keyed items that are none, or whose keys run from 0, turn into JSON as an array',
    question: (subject) =>
      `Can ${subject} hold an empty object, or one with the keys 0, 1, 2…, when it is turned into JSON?`,
  },
  'foreign-collection': {
    summary: 'a type, or a test for the class, is assumed to meet only the collections that move',
    question: (subject) => `Can ${subject} be a collect.js collection that is made outside this project?`,
  },
  'integer-keys': {
    summary: 'integer keys keep the order they were added in, and reach callbacks as numbers',
    question: () =>
      'Can the keys be integers, and does the code rely on their being sorted, or on their being strings?',
    example: {
      input: '[{ id: 7 }, { id: 3 }]',
      chain: ".keyBy('id').keys().all()",
      before: "['3', '7']",
      after: '[7, 3]',
    },
  },
  'iterable-input': {
    summary: 'a Set, a Map or another iterable gives its items, where collect.js finds none in it',
    question: (subject) => `Can ${subject} be a Set, a Map or a generator here?`,
  },
  'json-copy': {
    summary: 'merge() and union() keep the items themselves, where collect.js copies them through JSON',
    question: () =>
      'Does the code rely on the items being copied here, or on dates and undefined values changing as in JSON?',
  },
  'key-coercion': {
    summary: 'keys are assumed to be strings or numbers, and 0 stays a key of its own',
    question: (subject) => `Can the key ${subject} be anything other than a string or a number here?`,
  },
  'mixed-receiver': {
    summary: 'a rewritten call is assumed to run on the collections that move, and on nothing else',
    question: (subject) => `Can ${subject} be anything other than one of this project's collections here?`,
  },
  'object-input': {
    summary: 'the input is assumed to be an object, as the call names its keys',
    question: (subject) => `Can ${subject} be an array here?`,
  },
  'odd-array': {
    summary: 'a hole in an array is an item, and its other properties are not counted',
    question: (subject) => `Can ${subject} have holes or extra properties here?`,
  },
  'recursive-merge': {
    summary: 'a recursive merge follows Laravel where both sides have a key',
    question: () => 'Can both sides hold an array, a null or equal values under one key here?',
  },
} satisfies Record<string, DifferenceText>;
