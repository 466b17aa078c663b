import type { Key } from '../types/keys';
import { keyAsGiven, toKey } from './keys';
import { indexOfKeys, Store } from './store';

/** Among up to this many keys, a scan finds one sooner than a Map does. */
const FEW_KEYS = 8;
/** For up to this many items in all, a Map does not repay its making. */
const FEW_ITEMS = 24;

/** Where a key stands, or -1. Strings and numbers have a loop each, whose comparison the engine can then tune. */
function scan(keys: readonly Key[], key: Key): number {
  let i = 0;
  if (typeof key === 'string') while (i < keys.length && keys[i] !== key) i++;
  else while (i < keys.length && keys[i] !== key) i++;
  return i < keys.length ? i : -1;
}

/** Gathers items under keys. A key that comes again, in either spelling, keeps its first place and spelling. */
export class KeyTable<V = unknown> {
  readonly keys: Key[] = [];
  readonly values: V[] = [];
  /**
   * Made once a key has a second spelling, or there are more than a few. It has each position under the spelling of
   * `toKey` and under the given one, which then need not be converted again.
   */
  private positions?: Map<Key, number>;
  /** Up to how many keys a scan serves. */
  private readonly scanned: number;

  /** `count` is the number of items to come, if that is known. */
  constructor(count = Infinity) {
    this.scanned = count <= FEW_ITEMS ? FEW_ITEMS : FEW_KEYS;
  }

  /** The position of the key that a value stands for. A new key goes at the end, and the caller gives it its value. */
  place(name: unknown): number {
    const { keys, positions } = this;
    const given = typeof name === 'string' ? name : keyAsGiven(name);
    const position = positions === undefined ? scan(keys, given) : (positions.get(given) ?? -1);
    return position >= 0 ? position : this.add(given);
  }

  /** Places a key that was not found as it is spelt. */
  private add(given: Key): number {
    const { keys } = this;
    const key = toKey(given);
    if (key === given && !this.positions && keys.length < this.scanned) return keys.push(given) - 1;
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
