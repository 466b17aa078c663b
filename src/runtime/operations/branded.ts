/**
 * Makes a base class whose direct subclass recognises, through `instanceof`, the instances of its twin in another copy
 * of the package. Bundlers keep a class that has a computed member, but drop one that extends a pure call.
 */
export function branded(name: string): abstract new () => object {
  const brand = Symbol.for(`list-collection.${name}`);
  class Branded {
    static [Symbol.hasInstance](value: unknown): boolean {
      return Object.getPrototypeOf(this) === Branded
        ? typeof value === 'object' && value !== null && brand in value
        : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    }
  }
  Object.defineProperty(Branded.prototype, brand, { value: true });
  return Branded;
}
