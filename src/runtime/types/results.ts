import type { Collection } from '../collection';
import type { LazyCollection } from '../lazy/lazy-collection';
import type { SequentialLazyCollection } from '../lazy/sequential';
import type { Key } from './keys';
import type { SequentialCollection } from './sequential';

export type CollectionKind = 'eager' | 'lazy';

/** A collection of the same kind, with other keys or items. */
export type OfKind<Kind, K extends Key, V> = Kind extends 'lazy' ? LazyCollection<K, V> : Collection<K, V>;

/** A collection of the same kind, whose keys are 0..n-1. */
export type SequentialOfKind<Kind, V> = Kind extends 'lazy' ? SequentialLazyCollection<V> : SequentialCollection<V>;

/** What a callback gets in place of `This`, where it needs items that are in memory. */
export type Gathered<Kind, This, K extends Key, V> = Kind extends 'lazy' ? Collection<K, V> : This;
