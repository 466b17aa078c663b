import { hasOwn, KIND, kindOf, type Indexable } from './operations/kinds';
import { toMap, type Holder, type Store } from './operations/store';
import type { Marked } from './types/keys';

// The store is a plain property, since `#private` fields break under Vue's proxies. It is left out of the classes'
// types, since a private member would make a `ref(list).value`, or another copy's list, unassignable.

type Instance<V = unknown> = Marked<unknown, V>;

export function holderOf<V>(collection: Instance<V>): Holder<V> {
  return collection as unknown as Holder<V>;
}

export function storeOf<V>(collection: Instance<V>): Store<V> {
  return (collection as unknown as Holder<V>)['~store'];
}

/** The class that last proved to be built in. A chain asks about the same one at every step. */
let lastBuiltIn: unknown;

function isBuiltIn(Class: { prototype: object }): boolean {
  if (Class !== lastBuiltIn && hasOwn(Class.prototype, KIND)) lastBuiltIn = Class;
  return Class === lastBuiltIn;
}

/** Gives a new collection its store, which is all that the constructors of the built-in classes do. */
export function adopt<Result>(collection: object, store: Store): Result {
  store.isList = (collection as Indexable)[KIND] === 'list';
  if (store.isList) store.keys = null;
  (collection as Holder)['~store'] = store;
  return collection as Result;
}

/**
 * A collection that takes over a new store. A subclass's constructor may read its argument, so it gets an array or a
 * Map, as it would from a user. The caller's return type says what the result is.
 */
export function create<Result>(Class: unknown, store: Store): Result {
  const Constructor = Class as { prototype: object; new (items: unknown): Result };
  // Calling up through three constructors would take a fifth of the time of a short chain.
  if (isBuiltIn(Constructor)) return adopt(Object.create(Constructor.prototype) as object, store);
  return new Constructor(store.keys && kindOf(Constructor.prototype) !== 'list' ? toMap(store) : store.values);
}

/** A collection of the same class as `source`. */
export function derive<Result>(source: Instance, store: Store): Result {
  return create(source.constructor, store);
}

/** `instanceof`, which for the two built-in classes also accepts the collections of another copy of the package. */
export function isInstance(Class: { prototype: object }, value: unknown): boolean {
  if (!isBuiltIn(Class)) return Object.prototype.isPrototypeOf.call(Class.prototype, value as object);
  const kind = kindOf(value);
  return kind === 'list' || kind === kindOf(Class.prototype);
}
