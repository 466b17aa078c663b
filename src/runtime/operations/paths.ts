import { invalid } from './arguments';
import { asItIs } from './equality';
import { isNested, viewItems, viewValues } from './input';
import { toKey } from './keys';
import { isForeignCollection, isFunction, isIterable, isMap, isObject, type Indexable } from './kinds';
import { isCollection, positionOf, sizeOf, valueAt } from './store';

/** Gives `undefined` where the path leads nowhere. */
export type PathReader = (target: unknown) => unknown;

/** One step of a path, taken literally: an entry of a collection or a Map, or a property. */
export function readSegment(target: unknown, segment: string): unknown {
  if (typeof target === 'string') return segment === 'length' ? target.length : undefined;
  if (!isObject(target) && !isFunction(target)) return undefined;
  if (isCollection(target)) {
    const position = positionOf(target['~store'], segment);
    return position < 0 ? undefined : valueAt(target['~store'], position);
  }
  if (isMap(target)) {
    const key = target.has(segment) ? segment : toKey(segment);
    return target.has(key) || segment !== 'size' ? target.get(key) : target.size;
  }
  if (isForeignCollection(target)) return readSegment(target.all(), segment);
  const isInherited = !Object.hasOwn(target, segment);
  if (isInherited && (segment in Object.prototype || Array.isArray(target))) return undefined;
  return (target as Indexable)[segment];
}

function segmentReader(segment: string): PathReader {
  if (segment === '{first}' || segment === '{last}') {
    return (target) => {
      if (!isObject(target)) return undefined;
      const store = viewItems(target, true);
      return valueAt(store, segment === '{first}' ? 0 : sizeOf(store) - 1);
    };
  }
  const name = segment[0] === '\\' ? segment.replace(/^\\(\*|\{first\}|\{last\})$/, '$1') : segment;
  // These names find something on a Map, on a collect.js collection or on every object that is not the item's data.
  if (name === '__proto__' || name === 'size' || name === 'items') return (target) => readSegment(target, name);
  return (target) => {
    if (isObject(target)) {
      const value = target[name];
      if (value !== undefined && !isFunction(value)) return value;
    }
    return readSegment(target, name);
  };
}

function wildcardReader(rest: readonly string[]): PathReader {
  const read = segmentsReader(rest);
  const collapses = rest.includes('*');
  return (target) => {
    if (!isNested(target) && !isIterable(target)) return undefined;
    const found = viewValues(target).map((child) => read(child) ?? null);
    return collapses ? found.flatMap((part) => part ?? []) : found;
  };
}

function segmentsReader(segments: readonly string[]): PathReader {
  if (segments.length === 0) return asItIs;
  const rest = segments.slice(1);
  if (segments[0] === '*') return wildcardReader(rest);
  const readFirst = segmentReader(segments[0]);
  if (rest.length === 0) return readFirst;
  const readRest = segmentsReader(rest);
  return (target) => readRest(readFirst(target));
}

/** Compiles a dot path, an index or an array of segments. A null path reads the target itself. */
export function compilePath(path: unknown): PathReader {
  if (path === null || path === undefined) return asItIs;
  if (Array.isArray(path)) return segmentsReader(path.map(String));
  if (typeof path === 'symbol') return (target) => (target as Indexable | null | undefined)?.[path];
  if (typeof path !== 'string' && typeof path !== 'number') throw invalid('A path', 'a string or a number', path);
  const text = String(path);
  if (!text.includes('.')) return text === '*' ? wildcardReader([]) : segmentReader(text);
  const read = segmentsReader(text.split('.'));
  return (target) => {
    const value = read(target);
    // A key may itself hold dots.
    return value === undefined ? readSegment(target, text) : value;
  };
}

export type Retriever = (value: unknown, key?: unknown) => unknown;

/** A callback as it is, or the reader of a path. */
export function toRetriever(pathOrCallback: unknown): Retriever {
  return isFunction(pathOrCallback) ? pathOrCallback : compilePath(pathOrCallback);
}
