import { asItIs, contentEquals, contentKind, looseScalar, type Normalize } from './equality';
import { withoutProxy } from './identity';
import type { Indexable } from './kinds';

/** `'content'` is strict for scalars, but compares arrays, plain objects and dates as `'loose'` does. */
export type Equality = 'loose' | 'content';

/** Gives the token of a value. A lookup passes `remember` as false, so that it leaves nothing behind. */
export type Tokenizer = (value: unknown, remember: boolean) => unknown;

/** Swaps each value for one that a native Map or Set can tell apart: the same one for all values that are equal. */
export function tokenizer(normalize: Normalize = looseScalar): Tokenizer {
  // A value nested deeper than this is taken for a cyclic one, and only its top levels are hashed.
  const CYCLE_DEPTH = 64;
  const TOP_LEVELS = 2;
  // Most sets hold only scalars, and never need these.
  let buckets: Map<number, unknown[]> | undefined;
  let leafIds: Map<unknown, number> | undefined;

  const leafId = (leaf: unknown, remember: boolean): number => {
    if (typeof leaf === 'number' && (leaf | 0) === leaf) return leaf;
    let id = (leafIds ??= new Map()).get(leaf);
    if (id === undefined && remember) leafIds.set(leaf, (id = ~leafIds.size));
    return id ?? 0;
  };

  const hashOf = (value: unknown, depth: number, tooDeep: number, remember: boolean): number => {
    const kind = contentKind(value);
    if (!kind) return leafId(normalize(withoutProxy(value)), remember);
    if (kind === 'date') return leafId(Number(value), remember);
    if (depth === 0) return tooDeep;
    const names = kind === 'object' ? Object.keys(value as object) : undefined;
    const { length } = names ?? (value as unknown[]);
    let hash = length;
    for (let i = 0; i < length; i++) {
      const child = hashOf((value as Indexable)[names ? names[i] : i], depth - 1, tooDeep, remember);
      if (Number.isNaN(child)) return child;
      // A sum, since the order of an object's keys does not count.
      hash = (hash + scramble(scramble(child) + (names ? leafId(names[i], remember) : i))) | 0;
    }
    return hash;
  };

  const byContent: Tokenizer = (value, remember) => {
    let hash = hashOf(value, CYCLE_DEPTH, NaN, remember);
    if (Number.isNaN(hash)) hash = hashOf(value, TOP_LEVELS, 0, remember);
    const bucket = (buckets ??= new Map<number, unknown[]>()).get(hash) ?? [];
    const known = bucket.find((other) => contentEquals(other, value, normalize));
    if (!known && remember) buckets.set(hash, [...bucket, value]);
    return known ?? value;
  };

  return (value, remember) =>
    typeof value === 'number'
      ? value
      : contentKind(value)
        ? byContent(value, remember)
        : normalize(withoutProxy(value));
}

function scramble(bits: number): number {
  const mixed = Math.imul(bits ^ (bits >>> 16), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 16), 0x9e3779b1);
}

/** Tells whether it has met a value before. With `remember`, it has from then on. */
export type Memory = (value: unknown, remember: boolean) => boolean;

/** A set under one of the library's equalities. */
export function valueSet(strict: boolean, values: readonly unknown[] = []): Memory {
  const tokenOf: Tokenizer = strict ? withoutProxy : tokenizer();
  const tokens = new Set(values.map((value) => tokenOf(value, true)));
  return (value, remember) => {
    const token = tokenOf(value, remember);
    return remember ? tokens.size === tokens.add(token).size : tokens.has(token);
  };
}

/** A Map under one of the library's equalities. An entry keeps the key and the place that it was first set with. */
export class ValueMap<K, V> {
  private readonly tokenOf: Tokenizer;
  private readonly pairs = new Map<unknown, readonly [K, V]>();

  constructor(equality: Equality = 'loose') {
    this.tokenOf = tokenizer(equality === 'loose' ? looseScalar : asItIs);
  }

  get size(): number {
    return this.pairs.size;
  }

  has(key: K): boolean {
    return this.pairs.has(this.tokenOf(key, false));
  }

  get(key: K): V | undefined {
    return this.pairs.get(this.tokenOf(key, false))?.[1];
  }

  set(key: K, value: V): this {
    const token = this.tokenOf(key, true);
    const known = this.pairs.get(token);
    this.pairs.set(token, [known ? known[0] : key, value]);
    return this;
  }

  delete(key: K): boolean {
    return this.pairs.delete(this.tokenOf(key, false));
  }

  entries(): IterableIterator<readonly [K, V]> {
    return this.pairs.values();
  }
}
