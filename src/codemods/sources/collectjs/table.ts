import { keyMethods } from './key-methods';
import type { Translation } from './translation';
import { valueMethods } from './value-methods';

/** Every method of collect.js 4.36. */
export const collectJsMethods: Readonly<Record<string, Translation>> = { ...keyMethods, ...valueMethods };

export function translationOf(name: string): Translation | undefined {
  return Object.hasOwn(collectJsMethods, name) ? collectJsMethods[name] : undefined;
}
