import { factsOf, itemFlowOf } from './methods';

/** What a method does with another collection that it is given, or that it finds among the items. */
export type InputReading =
  /** It stores it or gives it back, and does not look inside. */
  | 'none'
  | 'values'
  /** It keeps the string keys, and counts the integer keys from 0 again. */
  | 'string-keys'
  /** It reads the keys, or is not known to leave them alone. */
  | 'keys';

/** What a method joins end to end: an argument by its position, the receiver's items, or a callback's results. */
export function joinedBy(method: string): number | 'items' | 'results' | undefined {
  const flow = itemFlowOf(method);
  if (flow === 'collapsed') return 'items';
  if (flow === 'flat-mapped') return 'results';
  const facts = factsOf(method);
  return facts?.keys === 'renumbered' ? facts.keyedInputAt : undefined;
}

export function readingOfArgument(method: string, position: number): InputReading {
  const facts = factsOf(method);
  const flow = itemFlowOf(method);
  if (!facts || position === facts.keyArgumentAt) return 'keys';
  if (flow === 'added' || ((flow === 'defaulted' || flow === 'folded') && position > 0)) return 'none';
  if (position === joinedBy(method)) return 'string-keys';
  return position >= (facts.valuesFrom ?? Infinity) ? 'values' : 'keys';
}

/** Whether a function at a position is neither a listed callback nor stored. Most methods would call it as a path. */
export function isUnlistedCallback(method: string, position: number): boolean {
  const isListed = factsOf(method)?.callbacks.some(({ at }) => at === position);
  return !isListed && readingOfArgument(method, position) !== 'none';
}

/** For a collection among the items or a callback's results, where the method opens those. */
export function readingOfItems(method: string): InputReading {
  if (itemFlowOf(method) === 'flattened') return 'values';
  return typeof joinedBy(method) === 'string' ? 'string-keys' : 'keys';
}
