import { isLazy } from '../lazy/source';
import { isNested, viewItems } from './input';
import { COMPANION, isForeignCollection, isFunction, isObject, isPlainObject } from './kinds';
import { map } from './mapping';
import { inside, type Trail } from './nesting';
import { isArrayLike, isCollection, Store, toMap, toObject } from './store';

type Convert = (item: unknown) => unknown;

/** The items as an array or a plain object, with each collection among them turned into one too. */
export function toPlain(store: Store, convert: Convert = throughToArray, trail: Trail = []): unknown {
  const result = map(store, (value) =>
    isCollection(value) || isForeignCollection(value)
      ? inside(trail, value, () => toPlain(viewItems(value), convert, trail))
      : convert(value),
  );
  return isArrayLike(result) ? result.values : toObject(result);
}

/** A method's name is no interface: a date or a point has a `toArray` too, and more to show than that gives. */
function throughToArray(item: unknown): unknown {
  if (!isObject(item) || !isFunction(item.toArray)) return item;
  const isOurs = COMPANION in item || isLazy(item);
  return isOurs || (!isFunction(item.toJSON) && Object.values(item).every(isFunction)) ? item.toArray() : item;
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return isObject(value) && isFunction(value.toJSON);
}

/** An item as `JSON.stringify` is to get it. As in Laravel, its own JSON form counts before its `toArray`. */
export function forStringify(item: unknown): unknown {
  return hasToJson(item) ? item : throughToArray(item);
}

export function toJsonValue(item: unknown): unknown {
  return hasToJson(item) ? item.toJSON() : throughToArray(item);
}

/** As `JSON.stringify`, which cannot be used for all of it because an object would reorder integer keys. */
export function toJson(input: unknown, indent: string, margin = '\n', trail: Trail = []): string | undefined {
  const value = hasToJson(input) && !isCollection(input) ? input.toJSON() : input;
  if (!isNested(value)) return JSON.stringify(value, null, indent)?.replace(/\n/g, margin);
  const isRecord = isPlainObject(value);
  const store = isRecord ? new Store(Object.values(value), Object.keys(value)) : viewItems(value);
  const { values } = store;
  const keys = isRecord || !isArrayLike(store) ? store.keys : null;
  if (!indent && (isRecord || !keys) && !values.some(isObject)) return JSON.stringify(isRecord ? value : values);
  const parts: string[] = [];
  const inner = indent && margin + indent;
  inside(trail, input, () => {
    for (let i = 0; i < values.length; i++) {
      const text = toJson(isCollection(value) ? forStringify(values[i]) : values[i], indent, margin + indent, trail);
      if (!keys) parts.push(text ?? 'null');
      else if (text) parts.push(`${JSON.stringify(String(keys[i]))}:${indent && ' '}${text}`);
    }
  });
  const body = parts.length > 0 ? inner + parts.join(`,${inner}`) + (indent && margin) : '';
  return keys || isRecord ? `{${body}}` : `[${body}]`;
}

/** What a console shows: an array or a Map that bears the collection's class name. */
export function toInspected(store: Store, name: string): object {
  const view = store.keys ? toMap(store) : store.values.slice();
  const Named = class extends (view.constructor as ObjectConstructor) {};
  Object.defineProperty(Named, 'name', { value: name });
  return Object.defineProperty(Object.setPrototypeOf(view, Named.prototype), Symbol.toStringTag, { value: '' });
}
