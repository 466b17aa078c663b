import { zeros } from './elements';

/** Among up to this many different strings, comparing them is quicker than setting up a Set. */
const FEW_TEXTS = 12;
/** A token that finds this many slots taken goes to a native Set, so that no input can make a lookup slow. */
const PROBES = 8;
const GOLDEN = 0x9e3779b1;

/**
 * The positions of the tokens that repeat an earlier one, as a Set would tell, or with `wanted` as false of those that
 * do not. If `known` is a number, only that many at the start are remembered, and positions count from their end.
 * Numbers go in a table that is sized once, and so is never rehashed.
 */
export function findRepeats(tokens: readonly unknown[], wanted: boolean, known?: number): number[] {
  const { length } = tokens;
  const start = known ?? 0;
  const remembered = known ?? length;
  const shift = Math.clz32(Math.min(remembered * 4, length) | 2) - 1;
  const size = 1 << (32 - shift);
  // A slot holds a token's position plus one. An integer below `size` has its own, and hashed tokens share the rest.
  const slots = zeros(2 * size + PROBES);
  const positions = new Array<number>(length - start + 1);
  let rest: Set<unknown> | undefined;
  const unwanted = wanted ? 0 : 1;
  let count = 0;
  for (let i = 0; i < length; i++) {
    const token = tokens[i];
    let slot: number;
    let probes = PROBES;
    if (typeof token === 'number' && token === (token & (size - 1))) slot = token | 0;
    else {
      let hash = 0;
      if (typeof token === 'number' && token === token) hash = token ^ ((token - (token | 0)) * GOLDEN);
      else probes = 0;
      slot = size + (Math.imul(hash, GOLDEN) >>> shift);
      for (; probes > 0 && slots[slot] && tokens[slots[slot] - 1] !== token; probes--) slot++;
    }
    let repeats = +(slots[slot] > 0);
    if (probes === 0) {
      rest ??= new Set();
      repeats = +(i < remembered ? rest.size === rest.add(token).size : rest.has(token));
    } else if (i < remembered) slots[slot] = i + 1;
    // Without a branch on the answer, which the processor would often guess wrong.
    positions[count] = i - start;
    if (i >= start) count += repeats ^ unwanted;
  }
  positions.length = count;
  return positions;
}

/** As `findRepeats`, for strings alone. A native Set has the advantage there, since a string keeps its hash. */
export function findRepeatedTexts(texts: readonly unknown[], wanted: boolean, known?: number): number[] {
  const start = known ?? 0;
  const remembered = known ?? texts.length;
  const found: number[] = [];
  const few: unknown[] = [];
  let many: Set<unknown> | undefined;
  for (let i = 0; i < texts.length; i++) {
    const text = texts[i];
    let repeats: boolean;
    if (many !== undefined) repeats = i < remembered ? many.size === many.add(text).size : many.has(text);
    else {
      let earlier = 0;
      while (earlier < few.length && few[earlier] !== text) earlier++;
      repeats = earlier < few.length;
      if (!repeats && i < remembered && few.push(text) > FEW_TEXTS) many = new Set(few);
    }
    if (repeats === wanted && i >= start) found.push(i - start);
  }
  return found;
}
