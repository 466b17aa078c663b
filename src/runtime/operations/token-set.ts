/** Tells whether it has met a value before. With `remember`, it has from then on. */
export type Memory = (value: unknown, remember: boolean) => boolean;

/** A token that finds this many slots taken goes to the native Set, so that no input can make a lookup slow. */
const PROBES = 4;
/** Longer text goes to the native Set, which keeps each string's hash. */
const LONGEST_TEXT = 12;

/**
 * As a native Set, but numbers and short strings go in a table that is sized once, and so is never rehashed. The
 * expected size matters only to speed.
 */
export function tokenSet(expected: number): Memory {
  const shift = Math.clz32(expected | 2) - 1;
  // A slot holds a position in `tokens`, or nothing while it is free.
  const size = (1 << (32 - shift)) + PROBES;
  // A typed array is slow to make, and pays only if it is long.
  const slots = expected < 100 ? new Array<number>(size) : new Int32Array(size);
  const tokens: unknown[] = [null];
  let rest: Set<unknown> | undefined;
  return (token, remember) => {
    let hash = 0;
    let probes = PROBES;
    if (typeof token === 'number' && token === token) hash = token ^ ((token - (token | 0)) * 0x9e3779b1);
    else if (typeof token === 'string' && token.length <= LONGEST_TEXT) {
      for (let i = 0; i < token.length; i++) hash = Math.imul(hash ^ token.charCodeAt(i), 0x9e3779b1);
    } else probes = 0;
    for (let slot = Math.imul(hash, 0x9e3779b1) >>> shift; probes-- > 0; slot++) {
      if (!slots[slot]) {
        if (remember) slots[slot] = tokens.push(token) - 1;
        return false;
      }
      if (tokens[slots[slot]] === token) return true;
    }
    rest ??= new Set();
    return remember ? rest.size === rest.add(token).size : rest.has(token);
  };
}
