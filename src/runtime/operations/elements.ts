// V8 stores an array in one of six ways: as small integers, as unboxed numbers or as any values, each with or without
// holes. A loop that has met more than four of them is several times slower, and one that reads `values[i]` may box
// the numbers of `values` for good. So a hot loop works on a `boxed` copy, and any other reads through `itemAt`.
// Such a loop also compares with `null` or `true` outright, as the truth of a value of unknown type takes longer to find.

/** `values[i]`, through `at` where the engine has it, since that leaves the array stored as it is. */
export const itemAt: <V>(values: readonly V[], i: number) => V =
  'at' in Array.prototype ? (values, i) => values.at(i)! : (values, i) => values[i];

/** A copy that is stored as any values. */
export function boxed<V>(values: readonly V[]): V[] {
  const copy = values.slice();
  if (copy.length > 0) {
    const first = copy[0];
    copy[0] = null as V;
    copy[0] = first;
  }
  return copy;
}

/** A long array of numbers that need boxes, without them, at a third of the memory. Any other array as it is. */
export function unboxed<V>(values: V[]): V[] {
  const { length } = values;
  if (length < 100 || typeof values[0] !== 'number') return values;
  if (!values.slice(0, 16).some((value) => typeof value === 'number' && value !== (value | 0))) return values;
  const numbers = new Array<V>(length);
  for (let i = 0; i < length; i++) {
    if (typeof values[i] !== 'number') return values;
    numbers[i] = values[i];
  }
  return numbers;
}

/** Fresh memory costs more than the lookups that it serves, so a table of up to this many slots is kept for reuse. */
const SPARE_SLOTS = 1 << 17;
let spare: Int32Array | undefined;

/** At least that many zeros, which the next call takes back. No callback may run while they are in use. */
export function zeros(count: number): Int32Array {
  if (spare && count <= spare.length) return spare.fill(0, 0, count);
  return count > SPARE_SLOTS ? new Int32Array(count) : (spare = new Int32Array(count));
}
