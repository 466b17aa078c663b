import type { DifferenceText } from './difference';

/** Differences that show where a collection, or its array, is also held by other code. */
export const reachDifferences = {
  carried: {
    summary: 'a library that is handed an object with the collection in it is assumed only to pass it on',
    question: () => 'Does the code that gets this object look inside the collection in it?',
  },
  escapes: {
    summary: 'code that the migration cannot see is assumed to loop over the collection or turn it into JSON, at most',
    question: () => 'Does the code that gets the collection here call its methods or read its fields?',
  },
  inspected: {
    summary:
      'a value whose fields or class the code looks at, or that it turns into text, is assumed not to be the collection',
    question: (subject) => `Can ${subject} run on the collection?`,
  },
  'printed-form': {
    summary: 'the console shows the collection differently',
    question: () => 'Does anything rely on how the console shows this collection?',
  },
  'shared-array': {
    summary: 'the collection has its own copy of the items, so changes no longer reach both ways',
    question: (subject) =>
      `Can the collection or its array change while the other is still used, as through ${subject}?`,
  },
  'unseen-callers': {
    summary: 'a function that nothing in the project calls is assumed to have no other caller',
    question: () => 'Does a framework or another project call this function and use its collection?',
  },
} satisfies Record<string, DifferenceText>;
