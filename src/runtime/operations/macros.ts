import { checkCallback, invalid } from './arguments';
import { isFunction, type Indexable } from './kinds';

/** The macros on each prototype, by name, with the built-in method that each has taken the place of, if any. */
const macros = /* @__PURE__ */ new WeakMap<object, Map<string, PropertyDescriptor | undefined>>();

/** Laravel 12 lacks these methods, so a program may well have macros of the same names, which must keep working. */
const REPLACEABLE = ['eachAsync', 'filterAsync', 'mapAsync', 'reduceInto', 'toObject', 'toPlain'];

function chainOf(object: object | null): object[] {
  return object && object !== Object.prototype ? [object, ...chainOf(Object.getPrototypeOf(object))] : [];
}

export function hasMacro(prototype: object, name: string): boolean {
  return chainOf(prototype).some((link) => macros.get(link)?.has(name));
}

function isBuiltIn(prototype: object, name: string): boolean {
  return name in prototype && !hasMacro(prototype, name) && !REPLACEABLE.includes(name);
}

function checkName(prototype: object, name: string): void {
  if (typeof name === 'string' && !isBuiltIn(prototype, name)) return;
  throw invalid("A macro's name", 'a string that no built-in method has', name);
}

export function addMacro(prototype: object, name: string, macro: unknown): void {
  checkName(prototype, name);
  checkCallback(macro);
  const replaced = macros.get(prototype) ?? new Map<string, PropertyDescriptor | undefined>();
  if (!replaced.has(name)) macros.set(prototype, replaced.set(name, Object.getOwnPropertyDescriptor(prototype, name)));
  Object.defineProperty(prototype, name, { value: macro, writable: true, configurable: true });
}

/** Adds every method of an object, or none if one of the names is refused. */
export function addMixin(prototype: object, source: object, replace: boolean): void {
  const names = chainOf(source)
    .flatMap((link) => Object.getOwnPropertyNames(link))
    .filter((name) => name !== 'constructor' && isFunction((source as Indexable)[name]))
    .filter((name) => replace || !(isBuiltIn(prototype, name) || hasMacro(prototype, name)));
  for (const name of names) checkName(prototype, name);
  for (const name of names) addMacro(prototype, name, (source as Indexable)[name]);
}

export function flushMacros(prototype: object): void {
  macros.get(prototype)?.forEach((builtIn, name) => {
    if (builtIn) Object.defineProperty(prototype, name, builtIn);
    else Reflect.deleteProperty(prototype, name);
  });
  macros.delete(prototype);
}
