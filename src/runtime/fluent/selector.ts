import { isFunction, isObject } from '../operations/kinds';
import { compilePath, readSegment, type PathReader } from '../operations/paths';
import type { OrNull, Path, PathValue } from '../types/paths';

type Getter<T, S extends string> = T[keyof T & `${'get' | 'is'}${Capitalize<S>}`] extends infer Method
  ? Method extends () => infer R
    ? R
    : never
  : never;

type Member<T, S extends string> = T extends object ? (S extends keyof T ? T[S] : Getter<T, S>) : never;

/** What a path of properties and getters finds, or `never`. */
type ThroughGetters<T, P extends string> = (
  P extends `${infer Head}.${infer Tail}` ? ThroughGetters<Member<T, Head>, Tail> : Member<T, P>
) extends infer Found
  ? [Found] extends [never]
    ? never
    : OrNull<Found | Extract<T, null | undefined>>
  : never;

/** The dot path `P`, if items of type `T` have it. A step `name` may stand for `getName()` or `isName()`. */
export type Selector<T, P extends string> = [T] extends [infer Item]
  ? [ThroughGetters<Item, P>] extends [never]
    ? Path<Item, P>
    : P
  : never;

/** The type that a selector finds. */
export type Selected<T, P extends string> = [P] extends [Path<T, P>] ? PathValue<T, P> : ThroughGetters<T, P>;

function readMember(target: unknown, name: string): unknown {
  const value = readSegment(target, name);
  if (value !== undefined || !isObject(target)) return value;
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  const getter = readSegment(target, `get${suffix}`) ?? readSegment(target, `is${suffix}`);
  return suffix && isFunction(getter) ? getter.call(target) : undefined;
}

/** The reader for a callback, or for a path, in which a getter method stands in for a missing property. */
export function select(selector: unknown): PathReader {
  if (isFunction(selector)) return (item) => selector(item);
  const read = compilePath(selector);
  if (typeof selector !== 'string') return read;
  const names = selector.split('.');
  return (item) => {
    const value = read(item);
    return value === undefined ? (names.reduce(readMember, item) ?? null) : value;
  };
}
