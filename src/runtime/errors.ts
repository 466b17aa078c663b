/** Thrown when a list is asked for something that needs keys. */
export class BadMethodCallError extends Error {
  override name = 'BadMethodCallError';
}

/** Thrown when an argument is out of range or of the wrong kind. */
export class InvalidArgumentError extends Error {
  override name = 'InvalidArgumentError';
}

/** Thrown when an item, or a callback's result, is not what the call requires. */
export class UnexpectedValueError extends Error {
  override name = 'UnexpectedValueError';
}

/** Thrown by `sole` and `firstOrFail` when no item matches. */
export class ItemNotFoundError extends Error {
  override name = 'ItemNotFoundError';

  constructor(message = 'No matching item was found.') {
    super(message);
  }
}

/** Thrown by `sole` when more than one item matches. */
export class MultipleItemsFoundError extends Error {
  override name = 'MultipleItemsFoundError';
  /** How many items matched. */
  readonly count: number;

  constructor(count: number) {
    super(`${count} items were found.`);
    this.count = count;
  }
}
