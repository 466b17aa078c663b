/** What a call gives back. */
export type Returns =
  /** The receiver itself. */
  | 'this'
  /** A new collection of the receiver's class. */
  | 'collection'
  /** A new collection whose items are new collections of the receiver's class. */
  | 'nested'
  /** A new base `Collection`, whatever the receiver's class. */
  | 'base'
  /** One of the items, or a default. */
  | 'item'
  /** An item, or a new collection when a count is given. */
  | 'item-or-collection'
  /** Whatever the callback returns, which may be the receiver. */
  | 'callback-result'
  /** A promise: see `resolvesTo`. */
  | 'promise'
  /** Anything else. */
  | 'value';

/** The keys that a base `Collection` ends up with: those of the result, or the receiver's if the call mutates. */
export type KeyEffect =
  /** The receiver's keys, in their order. */
  | 'kept'
  /** The receiver's first keys, in their order, so 0..n-1 stays 0..n-1. */
  | 'prefix'
  /** Some of the receiver's keys, or all in another order: this can leave gaps. */
  | 'gapped'
  /** Always 0..n-1. */
  | 'sequential'
  /** Integer keys count from 0 again; string keys stay. */
  | 'renumbered'
  /** The receiver's keys, then the next integers, or else `'renumbered'`: 0..n-1 stays 0..n-1, and gaps may stay. */
  | 'appended'
  /** Keys that come from the arguments or the items. */
  | 'chosen'
  /** No collection is made or changed. */
  | 'none';

/** Where the items of a method's result come from or, if it gives no collection, what it gives. */
export type ItemFlow =
  /** The receiver's items, or some of them. */
  | 'same'
  /** One of the receiver's items, or the default in the second argument. */
  | 'defaulted'
  | 'mapped'
  | 'flat-mapped'
  | 'plucked'
  | 'collapsed'
  | 'flattened'
  /** The receiver's items and those of the first argument. */
  | 'merged'
  /** The receiver's items and the arguments themselves. */
  | 'added'
  | 'keys'
  | 'counts'
  /** What the callback gives last. */
  | 'folded'
  /** The items, in an array or an object. */
  | 'exposed'
  /** As `exposed`, with nested collections turned into arrays too. */
  | 'converted'
  | 'serialized'
  | 'joined'
  | 'number'
  /** A number, null, or one of the values that it measures. */
  | 'measured'
  /** A key, or false. */
  | 'found-key'
  | 'boolean'
  /** Anything. */
  | 'opaque';

/** How a method's arguments say which items it looks for, where they are no callback. */
export type MatchForm =
  /** `(path, value)` or `(path, operator, value)`. */
  | 'condition'
  /** `(value)`. */
  | 'value'
  | 'value-or-condition'
  /** `(path, values)`. */
  | 'values';

export interface CallbackFacts {
  /** The argument that may be a callback. */
  readonly at: number;
  /** The callback's parameter that receives a key; `'last'` when it follows spread items. */
  readonly keyAt?: number | 'last';
  /** The callback's parameter that receives the receiver, or a collection cut from it. */
  readonly collectionAt?: number;
  /**
   * What becomes of the callback's result: it is read as `'entries'`, or `'kept'`, that is stored, handed on or awaited,
   * so that it may be a promise. Otherwise it is read at once, or ignored.
   */
  readonly result?: 'entries' | 'kept';
}

export interface MethodFacts {
  /** Whether a list throws: always, or only when the argument at `blockedFrom` is given. */
  readonly blocked: boolean;
  readonly blockedFrom?: number;
  /** Narrows `blockedFrom`: only this value of the argument is blocked. */
  readonly blockedValue?: string;
  readonly mutates: boolean;
  /** Whether the values that come out depend on the receiver's keys, callbacks aside. */
  readonly readsKeys: boolean;
  /** Whether a list answers otherwise than a `Collection`, even one whose keys are 0..n-1. */
  readonly dependsOnClass?: boolean;
  readonly returns: Returns;
  /** What a `'promise'` gives. `keys` is about that. */
  readonly resolvesTo?: 'this' | 'collection';
  /** The method that does the same as this one, but waits for a callback's promise. */
  readonly asyncForm?: string;
  readonly keys: KeyEffect;
  readonly items: ItemFlow;
  /** The keys inside each part of a `'nested'` result. */
  readonly innerKeys?: KeyEffect;
  /** An argument that holds more items, whose own keys become keys of the result. */
  readonly keyedInputAt?: number;
  /** From this argument on, one that holds more items is read for its values alone. */
  readonly valuesFrom?: number;
  /** An argument that names a key to write to, which a list drops unless it is an index. */
  readonly keyArgumentAt?: number;
  /** Whether it removes by key, so that a list's later items move down. */
  readonly removesByKey?: boolean;
  /** Whether the call is worth making for its effect alone: it prints, checks or runs a callback. */
  readonly effectful?: boolean;
  /** Whether it gives an array for keys 0..n-1 and an object otherwise; `'deep'` if nested collections go the same way. */
  readonly serializes?: 'shallow' | 'deep';
  /** Whether the result goes on reading the receiver after the call has returned. */
  readonly readsLater?: boolean;
  /** How it compares items with its arguments, which is loosely unless `strict`. */
  readonly matches?: { readonly form: MatchForm; readonly strict?: true };
  /** The method that takes the same path, and matches any of several values. */
  readonly listForm?: string;
  /** Whether its arguments name fields of the items. */
  readonly picksFields?: boolean;
  /** Whether its result, or each part of it, is a run of neighbouring items. */
  readonly takesStretch?: boolean;
  /** Whether its result has all the items, under their keys, in another order. */
  readonly reorders?: boolean;
  /** Whether `higherOrder()` offers it. */
  readonly isHigherOrderMessage?: boolean;
  readonly callbacks: readonly CallbackFacts[];
}
