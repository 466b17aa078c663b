import type { DifferenceText } from './difference';

/** Differences that belong to the library that a site comes from. */
export const sourceDifferences = {
  'close-gaps': {
    summary: 'a forgotten values() is made up for: keys with gaps become 0..n-1, and such an object an array',
    question: () => 'Does the code rely on the items keeping their old positions as keys?',
  },
  'old-version': {
    summary: 'an old collect.js is assumed to answer as the latest does',
    question: () => 'Would upgrading collect.js change what this code does?',
  },
} satisfies Record<string, DifferenceText>;
