import { asItIs, contentEquals, contentKind, looseScalar, type Normalize } from './equality';
import type { Indexable } from './kinds';

/** `'content'` is strict for scalars, but compares arrays, plain objects and dates as `'loose'` does. */
export type Equality = 'loose' | 'strict' | 'content';

/** A value nested deeper than this is taken for a cyclic one, and only its top levels are hashed. */
const CYCLE_DEPTH = 64;
const TOP_LEVELS = 2;

/** Swaps each value for one that a native Map or Set can tell apart: the same one for all values that are equal. */
export class Tokens {
  private readonly normalize: Normalize;
  private readonly byContent: boolean;
  private buckets?: Map<number, unknown[]>;
  private leafIds?: Map<unknown, number>;

  constructor(equality: Equality) {
    this.normalize = equality === 'loose' ? looseScalar : asItIs;
    this.byContent = equality !== 'strict';
  }

  /** A lookup passes `remember` as false, so that it leaves nothing behind. */
  of(value: unknown, remember: boolean): unknown {
    if (typeof value === 'number') return value;
    if (!this.byContent || !contentKind(value)) return this.normalize(value);
    let hash = this.hash(value, CYCLE_DEPTH, NaN, remember);
    if (Number.isNaN(hash)) hash = this.hash(value, TOP_LEVELS, 0, remember);
    const bucket = (this.buckets ??= new Map<number, unknown[]>()).get(hash);
    const known = bucket?.find((other) => contentEquals(other, value, this.normalize));
    if (known || !remember) return known ?? value;
    if (bucket) bucket.push(value);
    else this.buckets.set(hash, [value]);
    return value;
  }

  private leafId(leaf: unknown, remember: boolean): number {
    if (typeof leaf === 'number' && (leaf | 0) === leaf) return leaf;
    const ids = (this.leafIds ??= new Map<unknown, number>());
    let id = ids.get(leaf);
    if (id === undefined && remember) ids.set(leaf, (id = ~ids.size));
    return id ?? 0;
  }

  private hash(value: unknown, depth: number, tooDeep: number, remember: boolean): number {
    const kind = contentKind(value);
    if (!kind) return this.leafId(this.normalize(value), remember);
    if (kind === 'date') return this.leafId(Number(value), remember);
    if (depth === 0) return tooDeep;
    const names = kind === 'object' ? Object.keys(value as object) : undefined;
    const { length } = names ?? (value as unknown[]);
    let hash = length;
    for (let i = 0; i < length; i++) {
      const child = this.hash((value as Indexable)[names ? names[i] : i], depth - 1, tooDeep, remember);
      if (Number.isNaN(child)) return child;
      // A sum, since the order of an object's keys does not count.
      hash = (hash + scramble(scramble(child) + (names ? this.leafId(names[i], remember) : i))) | 0;
    }
    return hash;
  }
}

function scramble(bits: number): number {
  const mixed = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
}

/** A Set under one of the library's equalities. */
export class ValueSet {
  private readonly tokens: Tokens;
  private readonly members = new Set<unknown>();

  constructor(equality: Equality = 'loose', values: readonly unknown[] = []) {
    this.tokens = new Tokens(equality);
    for (let i = 0; i < values.length; i++) this.add(values[i]);
  }

  has(value: unknown): boolean {
    return this.members.has(this.tokens.of(value, false));
  }

  /** Returns whether the value is new. */
  add(value: unknown): boolean {
    const { members } = this;
    return members.size < members.add(this.tokens.of(value, true)).size;
  }
}

/** A Map under one of the library's equalities. An entry keeps the key and the place that it was first set with. */
export class ValueMap<K, V> {
  private readonly tokens: Tokens;
  private readonly pairs = new Map<unknown, readonly [K, V]>();

  constructor(equality: Equality = 'loose') {
    this.tokens = new Tokens(equality);
  }

  get size(): number {
    return this.pairs.size;
  }

  has(key: K): boolean {
    return this.pairs.has(this.tokens.of(key, false));
  }

  get(key: K): V | undefined {
    return this.pairs.get(this.tokens.of(key, false))?.[1];
  }

  set(key: K, value: V): this {
    const token = this.tokens.of(key, true);
    const known = this.pairs.get(token);
    this.pairs.set(token, [known ? known[0] : key, value]);
    return this;
  }

  delete(key: K): boolean {
    return this.pairs.delete(this.tokens.of(key, false));
  }

  entries(): IterableIterator<readonly [K, V]> {
    return this.pairs.values();
  }
}
