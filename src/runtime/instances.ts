import { outOfLine } from './operations/inlining';
import { readItems } from './operations/input';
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

/**
 * Names a static method of each built-in class, which makes an instance with no store yet, and for a subclass nothing.
 * Calling up through three constructors would take a fifth of the time of a short chain.
 */
const BLANK = /* @__PURE__ */ Symbol.for('list-collection.blank');

/** A constructor that does nothing, for instances of a class. The engine inlines it, as it does not `Object.create`. */
/* @__NO_SIDE_EFFECTS__ */
export function blankClass({ prototype }: { prototype: object }): new () => object {
  return Object.assign(namelessFunction(), { prototype }) as never;
}

/** A debugger shows an object under the name of the function that made it, and under its class's if that has none. */
function namelessFunction(): () => void {
  return function () {};
}

function blankOf(Class: unknown): object | undefined {
  return (Class as Record<symbol, (() => object | undefined) | undefined>)[BLANK]?.();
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
  const blank = blankOf(Class);
  if (blank) return adopt(blank, store);
  return new Constructor(store.keys && kindOf(Constructor.prototype) !== 'list' ? toMap(store) : store.values);
}

/** A collection of the same class as `source`. */
export const derive = outOfLine(<Result>(source: Instance, store: Store): Result => create(source.constructor, store));

/** As `new Class(items)`. */
export const make = outOfLine((Class: unknown, items: unknown): unknown => {
  const blank = blankOf(Class);
  if (blank) return adopt(blank, readItems(items, (blank as Indexable)[KIND] === 'list'));
  return new (Class as new (items: unknown) => unknown)(items);
});

/** `instanceof`, which for the two built-in classes also accepts the collections of another copy of the package. */
export function isInstance(Class: { prototype: object }, value: unknown): boolean {
  if (!hasOwn(Class.prototype, KIND)) return Object.prototype.isPrototypeOf.call(Class.prototype, value as object);
  const kind = kindOf(value);
  return kind === 'list' || kind === kindOf(Class.prototype);
}
