import type { Key } from '../types/keys';
import { scan } from './equality';
import { keyAsGiven, toKey } from './keys';
import { indexOfKeys, Store } from './store';

/** Among up to this many keys, a scan finds one sooner than a Map does. Numbers are quicker to compare. */
const FEW_TEXTS = 8;
const FEW_NUMBERS = 32;

/** Gathers items under keys. A key that comes again, in either spelling, keeps its first place and spelling. */
export class KeyTable<V = unknown> {
  readonly keys: Key[] = [];
  readonly values: V[] = [];
  /**
   * Made once a key has a second spelling, or there are more than a few. It has each position under the spelling of
   * `toKey` and under the given one, which then need not be converted again.
   */
  private positions?: Map<Key, number>;

  /** The position of the key that a value stands for. A new key goes at the end, and the caller gives it its value. */
  place(name: unknown): number {
    const { keys, positions } = this;
    const given = typeof name === 'string' ? name : keyAsGiven(name);
    const position = positions === undefined ? scan(keys, given, keys.length) : (positions.get(given) ?? -1);
    return position >= 0 ? position : this.add(given);
  }

  /** Places a key that was not found as it is spelt. */
  private add(given: Key): number {
    const { keys } = this;
    const key = toKey(given);
    const few = typeof key === 'number' ? FEW_NUMBERS : FEW_TEXTS;
    if (key === given && !this.positions && keys.length < few) return keys.push(given) - 1;
    const positions = (this.positions ??= indexOfKeys(keys));
    const position = (key === given ? undefined : positions.get(key)) ?? keys.push(given) - 1;
    if (key !== given) positions.set(key, position);
    positions.set(given, position);
    return position;
  }

  /** `settle` decides between the values of a key that comes again. Without it, the later one stays. */
  set(name: unknown, value: V, settle?: (earlier: V, later: V) => V): void {
    const { values } = this;
    const position = this.place(name);
    values[position] = settle && position < values.length ? settle(values[position], value) : value;
  }

  setAll({ values, keys }: Store<V>, settle?: (earlier: V, later: V) => V): this {
    for (let i = 0; i < values.length; i++) this.set(keys ? keys[i] : i, values[i], settle);
    return this;
  }

  toStore(): Store<V> {
    return new Store(this.values, this.keys);
  }
}
