/** The cached value for a key, which is worked out the first time. */
export function remember<K extends object, V>(cache: WeakMap<K, V>, key: K, compute: () => V): V {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as V;
}
