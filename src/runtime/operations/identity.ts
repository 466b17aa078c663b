import { isObject } from './kinds';

/**
 * The object behind a proxy of Vue's, and any other value as it is. A reactive collection gives its items as proxies,
 * and must still find the originals, as a reactive array does.
 */
export function withoutProxy(value: unknown): unknown {
  try {
    return isObject(value) && typeof value.__v_isReactive === 'boolean'
      ? (withoutProxy(value.__v_raw) ?? value)
      : value;
  } catch {
    // Another library's proxy may refuse a name that it does not know.
    return value;
  }
}
