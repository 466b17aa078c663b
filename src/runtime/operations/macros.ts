import { checkCallback, invalid } from './arguments';
import { isFunction, type Indexable } from './kinds';

/** The names of the macros on each prototype. */
const macros = /* @__PURE__ */ new WeakMap<object, Set<string>>();

function chainOf(object: object | null): object[] {
  return object && object !== Object.prototype ? [object, ...chainOf(Object.getPrototypeOf(object))] : [];
}

export function hasMacro(prototype: object, name: string): boolean {
  return chainOf(prototype).some((link) => macros.get(link)?.has(name));
}

function checkName(prototype: object, name: string): void {
  if (typeof name === 'string' && (!(name in prototype) || hasMacro(prototype, name))) return;
  throw invalid("A macro's name", 'a string that no built-in method has', name);
}

export function addMacro(prototype: object, name: string, macro: unknown): void {
  checkName(prototype, name);
  Object.defineProperty(prototype, name, { value: checkCallback(macro), writable: true, configurable: true });
  macros.set(prototype, (macros.get(prototype) ?? new Set<string>()).add(name));
}

/** Adds every method of an object, or none if one of the names is refused. */
export function addMixin(prototype: object, source: object, replace: boolean): void {
  const names = chainOf(source)
    .flatMap((link) => Object.getOwnPropertyNames(link))
    .filter((name) => name !== 'constructor' && isFunction((source as Indexable)[name]))
    .filter((name) => replace || !(name in prototype));
  for (const name of names) checkName(prototype, name);
  for (const name of names) addMacro(prototype, name, (source as Indexable)[name]);
}

export function flushMacros(prototype: object): void {
  macros.get(prototype)?.forEach((name) => Reflect.deleteProperty(prototype, name));
  macros.delete(prototype);
}
