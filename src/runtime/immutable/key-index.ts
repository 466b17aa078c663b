import { ValueMap } from '../operations/hashing';
import { toKey } from '../operations/keys';

/** The position of each key of a dictionary. Keys are only ever added, so older dictionaries can go on sharing it. */
export class KeyIndex {
  private readonly positions = new ValueMap<unknown, number>('content');

  /** @param mergesNumericText Whether `'10'` and `10` are one key, as they are in the object that the keys came from. */
  constructor(readonly mergesNumericText: boolean) {}

  get size(): number {
    return this.positions.size;
  }

  positionOf(key: unknown): number | undefined {
    return this.positions.get(this.normalize(key));
  }

  /** Gives a new key the next position, and returns the form of it to store. */
  add<K>(key: K): K {
    const stored = Array.isArray(key) ? frozenCopy(key, new Map()) : key;
    this.positions.set(this.normalize(stored), this.size);
    return stored as K;
  }

  private normalize(key: unknown): unknown {
    return this.mergesNumericText && (typeof key === 'string' || typeof key === 'number') ? toKey(key) : key;
  }
}

/** Callers reuse and change their arrays, as a cursor over a grid does, and that must not move an entry. */
function frozenCopy(array: readonly unknown[], copies: Map<unknown, unknown[]>): readonly unknown[] {
  const copy: unknown[] = [];
  copies.set(array, copy);
  for (const item of array) copy.push(Array.isArray(item) ? (copies.get(item) ?? frozenCopy(item, copies)) : item);
  return Object.freeze(copy);
}
