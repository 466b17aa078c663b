import { InvalidArgumentError } from '../errors';
import { checkSize, invalid, toInteger } from './arguments';
import { indexes } from './keys';
import { isNumericText } from './ordering';
import { pick } from './selecting';
import { sizeOf, valueAt, type Store } from './store';

/** Numbers or letters from one end to the other, both included, upwards or downwards. */
export function range(from: unknown, to: unknown, step: unknown): unknown[] {
  const isLetter = (end: unknown): end is string => typeof end === 'string' && end.length === 1 && !isNumericText(end);
  if (isLetter(from) && isLetter(to)) {
    return range(from.charCodeAt(0), to.charCodeAt(0), step).map((code) => String.fromCharCode(code as number));
  }
  const [start, end, stride] = [from, to, step].map((value) => {
    const number = isNumericText(value) ? Number(value) : value;
    if (!Number.isFinite(number)) throw invalid("A range's ends and step", 'finite numbers', value);
    return number as number;
  });
  if (stride === 0) throw invalid('The step', 'other than 0', step);
  const signedStride = end < start ? -Math.abs(stride) : Math.abs(stride);
  // The allowance keeps an end that binary fractions just miss, as in 0 to 0.3 by 0.1.
  const count = checkSize(Math.floor((end - start) / signedStride + 1e-9) + 1);
  return indexes(count).map((i) => start + i * signedStride);
}

/** Shuffles in place until the first `count` values are a fair sample. */
export function shuffle<V>(values: V[], count = values.length): V[] {
  for (let i = 0; i < count; i++) {
    const j = i + Math.floor(Math.random() * (values.length - i));
    [values[i], values[j]] = [values[j], values[i]];
  }
  return values;
}

function checkAvailable(store: Store, count: number): void {
  const size = sizeOf(store);
  if (count <= size) return;
  throw new InvalidArgumentError(`You requested ${count} items, but there are only ${size} items available.`);
}

export function pickOne<V>(store: Store<V>): V {
  checkAvailable(store, 1);
  return valueAt(store, Math.floor(Math.random() * sizeOf(store)));
}

/** Distinct items picked at random, in their own order. */
export function sample<V>(store: Store<V>, requested: unknown): Store<V> {
  const count = Math.max(0, toInteger(requested, 'The count'));
  checkAvailable(store, count);
  const positions = shuffle(indexes(sizeOf(store)), count).slice(0, count);
  return pick(
    store,
    positions.sort((a, b) => a - b),
  );
}
