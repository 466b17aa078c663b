/** Holds `'collection'` or `'list'`. It is registered, so that two copies of the package know each other's objects. */
export const KIND = /* @__PURE__ */ Symbol.for('list-collection.kind');

/** Names a method that yields `[key, value]`. Another keyed type defines it to keep its keys when read as an input. */
export const ENTRIES = /* @__PURE__ */ Symbol.for('list-collection.entries');

/** Marks the classes of this package that are no collections, such as `ArrayList` and `Option`. */
export const COMPANION = /* @__PURE__ */ Symbol.for('list-collection.companion');

export type AnyFunction = (...args: unknown[]) => unknown;
export type Indexable = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Indexable {
  return typeof value === 'object' && value !== null;
}

export function isFunction(value: unknown): value is AnyFunction {
  return typeof value === 'function';
}

/** As `Object.hasOwn`, which is newer than the built-ins that the runtime may use. */
export function hasOwn(target: object, name: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(target, name);
}

/** An object literal or a null-prototype object, from this realm or another. */
export function isPlainObject(value: unknown): value is Indexable {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether it is an iterable object, which a string is not. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && isFunction(value[Symbol.iterator]);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isObject(value) && value[Symbol.toStringTag] === 'Map';
}

/** The tag tells where `instanceof` cannot, as across Jest's sandbox. */
export function isDate(value: unknown): value is Date {
  return (
    value instanceof Date ||
    (isObject(value) && 'getTime' in value && Object.prototype.toString.call(value) === '[object Date]')
  );
}

export function kindOf(value: unknown): 'collection' | 'list' | undefined {
  return isObject(value) ? (value[KIND] as 'collection' | 'list' | undefined) : undefined;
}

/** A collect.js collection. Iterating a keyed one never ends, so it is read through `all()`. */
export function isForeignCollection(value: unknown): value is { all(): unknown } {
  return isObject(value) && isFunction(value.all) && hasOwn(value, 'items') && isIterable(value);
}

/** JavaScript's truthiness, except that an empty array or plain object is false. */
export function isTruthy(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isPlainObject(value) && !isIterable(value) ? Object.keys(value).length > 0 : Boolean(value);
}

/** The name of a value's type or class. */
export function typeName(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return (isObject(value) && !isPlainObject(value as unknown) && value.constructor?.name) || typeof value;
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return isObject(value) || isFunction(value) ? typeName(value) : String(value);
}

/** A default value, which a function computes only when it is needed. */
export function resolve(fallback: unknown): unknown {
  return isFunction(fallback) ? fallback() : (fallback ?? null);
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
