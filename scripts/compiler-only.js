// Stands for ts-morph in the build: the codemods use its compiler, and none of its wrappers.
export { ts } from '@ts-morph/common';
