/**
 * Thrown on reading what is not there: an empty Option, an index outside a list, a missing dictionary key.
 * @example
 * ArrayList.with(['a']).get(3); // throws NoSuchElementError
 */
export class NoSuchElementError extends Error {
  override name = 'NoSuchElementError';
}

/**
 * Thrown by `reduceLeft` and `reduceRight` when there is nothing to reduce.
 * @example
 * ArrayList.empty<number>().reduceLeft((a, b) => a + b); // throws UnsupportedTraversalError
 */
export class UnsupportedTraversalError extends Error {
  override name = 'UnsupportedTraversalError';
}
