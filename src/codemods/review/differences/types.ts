import type { DifferenceText } from './difference';

/** Differences in what the compiler checks. They change nothing that the program does. */
export const typeDifferences = {
  'any-cast': {
    summary: 'the rewrite compiles only with a cast to any, which may hide a mistake such as a misspelt key',
    question: (subject) => `Is ${subject} a mistake?`,
  },
} satisfies Record<string, DifferenceText>;
