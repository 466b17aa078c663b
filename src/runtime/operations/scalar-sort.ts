import { boxed, itemAt, zeros } from './elements';
import { indexes } from './keys';

/** Up to this many keys, inserting each is quickest. */
const FEW = 12;
/** Keys that are still together after this many dealings are left to the built-in sort. */
const MAX_LEVELS = 24;

/** The end of a string ranks before any character. */
function rankOf(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) + 1 : 0;
}

/** How many characters the strings at some positions have in common at their start, which is at least `known`. */
function sharedLength(texts: readonly string[], positions: readonly number[], known: number): number {
  const first = texts[positions[0]];
  let shared = first.length;
  for (const position of positions) {
    const text = texts[position];
    let length = known;
    while (length < shared && rankOf(text, length) === rankOf(first, length)) length++;
    shared = length;
  }
  return shared;
}

/**
 * The positions of the keys in their stable order, if they are all strings or all numbers other than NaN. It deals them
 * into buckets, by size or by one character, and so saves nearly all the comparisons.
 */
export function scalarOrder(keys: readonly unknown[], descending: boolean): number[] | undefined {
  const { length } = keys;
  const isText = typeof keys[0] === 'string';
  const order = indexes(length);
  // By position: a number's value, or the character that a string was last dealt on.
  const ranks = new Array<number>(length);
  for (let i = 0; i < length; i++) {
    const key = itemAt(keys, i);
    if (!isText && typeof key === 'number' && key === key) ranks[i] = key;
    else if (!isText || typeof key !== 'string') return undefined;
  }
  const texts = keys as string[];
  const follows = (a: number, b: number): boolean => (isText ? texts[a] > texts[b] : ranks[a] > ranks[b]);

  /** Sorts a stretch of `order`, whose strings have their first `offset` characters in common. */
  const sort = (start: number, end: number, offset: number, level: number): void => {
    if (end - start <= FEW) {
      for (let i = start + 1; i < end; i++) {
        const position = order[i];
        let place = i;
        for (; place > start && follows(order[place - 1], position); place--) order[place] = order[place - 1];
        order[place] = position;
      }
      return;
    }
    const positions = order.slice(start, end);
    if (isText) offset = sharedLength(texts, positions, offset);
    let least = Infinity;
    let greatest = -Infinity;
    for (let i = start; i < end; i++) {
      const position = order[i];
      const rank = isText ? (ranks[position] = rankOf(texts[position], offset)) : ranks[position];
      if (rank < least) least = rank;
      if (rank > greatest) greatest = rank;
    }
    if (least === greatest) return;
    if (level > MAX_LEVELS) {
      for (const position of positions.sort((a, b) => +follows(a, b) - +follows(b, a))) order[start++] = position;
      return;
    }
    const last = Math.min(isText ? greatest - least : length, end - start);
    const scale = last / (greatest - least);
    // At first how many keys each bucket gets, and then where its next key goes.
    const places = new Array<number>(last + 2).fill(0);
    places[0] = start;
    for (let i = start; i < end; i++) places[(((ranks[order[i]] - least) * scale) | 0) + 1]++;
    for (let i = 0; i < last; i++) places[i + 1] += places[i];
    for (let i = 0; i < positions.length; i++)
      order[places[((ranks[positions[i]] - least) * scale) | 0]++] = positions[i];
    for (let i = 0; i <= last; start = places[i++]) {
      if (places[i] - start > 1) sort(start, places[i], last < greatest - least ? offset : offset + 1, level + 1);
    }
  };

  // Reversing before and after keeps ties in their first order.
  if (descending) order.reverse();
  sort(0, length, 0, 0);
  return descending ? order.reverse() : order;
}

/** The values in order, if they are all integers from 0 up to twice their number, which need only be counted. */
export function countedOrder(values: readonly unknown[], descending: boolean): number[] | undefined {
  const { length } = values;
  const fits = (item: unknown): boolean => typeof item === 'number' && Object.is(item >>> 0, item) && item < 2 * length;
  if (!fits(itemAt(values, 0))) return undefined;
  const items = boxed(values) as number[];
  // At first how often each integer occurs, and then where its run ends.
  const places = zeros(2 * length);
  for (const item of items) {
    if (!fits(item)) return undefined;
    places[item]++;
  }
  for (let i = 1; i < 2 * length; i++) places[i] += places[i - 1];
  const sorted = new Array<number>(length);
  for (const item of items) sorted[--places[item]] = item;
  return descending ? sorted.reverse() : sorted;
}
