import { isNeverObject, isWithoutKeys, type ArgumentShape, type Call, type KeyState } from './key-flow';
import { staticKindOf } from './methods';

// Here the `method` of a call is `collect`, `listOf`, `listOrCollection`, `new`, or the name of a static method.

/** Where a factory takes the items from. */
export type ItemSource =
  /** From inside its first argument. */
  | 'input'
  /** Each argument is an item. */
  | 'arguments'
  /** It counts them up itself, as `range` does. */
  | 'generated'
  /** From the input or the arguments, depending on values that are not known. */
  | 'unknown';

function isNeverKey(arg: ArgumentShape): boolean {
  if (arg.kind === 'literal') return typeof arg.value !== 'number' && typeof arg.value !== 'string';
  return arg.kind === 'function' || (arg.kind !== 'unknown' && arg.isScalar === false);
}

export function itemSourceOf({ method, args }: Call): ItemSource {
  if (staticKindOf(method) === 'sequential') return 'generated';
  if (method !== 'collect' && method !== 'listOf') return 'input';
  if (args.slice(0, 2).some((arg) => arg.kind === 'unknown' && arg.spread)) return 'unknown';
  if (args.length < 2) return 'input';
  // `collect` takes an object and a key for one input, as that is what `map(collect)` hands it.
  return method === 'listOf' || isNeverObject(args[0]) || isNeverKey(args[1]) ? 'arguments' : 'unknown';
}

/** The keys that a factory's arguments give a base `Collection`. */
export function keysAtCreation(call: Call): KeyState {
  const source = itemSourceOf(call);
  if (source !== 'input') return source === 'unknown' ? 'keyed' : 'sequential';
  const [input] = call.args;
  return !input || isWithoutKeys(input) ? 'sequential' : 'keyed';
}
