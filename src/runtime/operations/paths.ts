import { invalid } from './arguments';
import { asItIs } from './equality';
import { accessTo, createField, readProperty, type Access, type Field } from './field-slots';
import { isNested, viewItems, viewValues } from './input';
import { toKey } from './keys';
import { hasOwn, isForeignCollection, isFunction, isIterable, isMap, isObject, type Indexable } from './kinds';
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
  const mayBeInherited = !(segment in Object.prototype || Array.isArray(target));
  return mayBeInherited || hasOwn(target, segment) ? (target as Indexable)[segment] : undefined;
}

/** Paths may come from input, so only so many are kept. Any further one gets new fields each time. */
const knownPaths = /* @__PURE__ */ new Map<string, readonly Field[]>();
const MAX_PATHS = 1000;

/**
 * An index, a wildcard or `{first}` is no plain name. Nor are those that find something other than data
 * on a Map, on a collect.js collection or on every object.
 */
const NOT_A_FIELD = /^\d+$|[*{]|^(size|items|__proto__)$/;

/** The field that each step of a path names, if they are all plain names. */
export function toFields(path: unknown): readonly Field[] | undefined {
  return typeof path === 'string' ? (knownPaths.get(path) ?? parseFields(path)) : undefined;
}

function parseFields(path: string): readonly Field[] | undefined {
  const names = path.split('.');
  if (names.some((name) => NOT_A_FIELD.test(name))) return undefined;
  const fields = names.length === 1 ? [createField(path)] : names.map((name) => toField(name) as Field);
  if (knownPaths.size < MAX_PATHS) knownPaths.set(path, fields);
  return fields;
}

/** The field that a path names, if it is one plain name. */
export function toField(path: unknown): Field | undefined {
  const fields = toFields(path);
  return fields?.length === 1 ? fields[0] : undefined;
}

/** As `readSegment`, but a property that holds data is taken without asking what kind of object has it. */
export function readField(target: unknown, access: Access): unknown {
  // Asking whether it is an object would take a tenth longer, and a scalar has no data but its length or description.
  if (target !== null && target !== undefined) {
    const value = readProperty(target as Indexable, access);
    if (value !== undefined && typeof value !== 'function') return value;
  }
  return readSegment(target, access.name);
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
  const field = toField(name);
  return field ? (target) => readField(target, accessTo(field, 1)) : (target) => readSegment(target, name);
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
  const read = segmentsReader(text.split('.'));
  if (!text.includes('.')) return read;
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
