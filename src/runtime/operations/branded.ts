import { COMPANION, ENTRIES, isObject } from './kinds';

type Base = abstract new () => object;

/**
 * Makes a base class whose direct subclass recognises, through `instanceof`, the instances of its twin in another copy
 * of the package. Bundlers keep a class that has a computed member, but drop one that extends a pure call.
 */
/* @__NO_SIDE_EFFECTS__ */
export function branded<B extends object = Base>(name: string, parent?: B): B {
  const brand = Symbol.for(`list-collection.${name}`);
  class Branded extends ((parent ?? class {}) as Base) {
    static override [Symbol.hasInstance](value: unknown): boolean {
      return Object.getPrototypeOf(this) === Branded
        ? isObject(value) && brand in value
        : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    }
  }
  Object.defineProperties(Branded.prototype, { [brand]: { value: true }, [COMPANION]: { value: true } });
  return Branded as B;
}

/** As `branded`, for a class whose `entries()` gives the keys to keep when a collection is made from it. */
/* @__NO_SIDE_EFFECTS__ */
export function brandedWithKeys<B extends object = Base>(name: string, parent?: B): B {
  const Branded = branded(name, parent);
  Object.defineProperty((Branded as Base).prototype, ENTRIES, {
    value(this: { entries(): unknown }): unknown {
      return this.entries();
    },
  });
  return Branded;
}
