import type { Key } from '../types/keys';
import { keyAsGiven, toKey } from './keys';
import { Store } from './store';

/** Gathers items under keys. A key that comes again, in either spelling, keeps its first place and spelling. */
export class KeyTable<V = unknown> {
  readonly keys: Key[] = [];
  readonly values: V[] = [];
  private readonly positions = new Map<Key, number>();

  /** The position of the key that a value stands for. A new key goes at the end, and the caller gives it its value. */
  place(name: unknown): number {
    const key = toKey(name);
    let position = this.positions.get(key);
    if (position === undefined) this.positions.set(key, (position = this.keys.push(keyAsGiven(name)) - 1));
    return position;
  }

  get(name: unknown): V | undefined {
    return this.values[this.positions.get(toKey(name)) ?? -1];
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
