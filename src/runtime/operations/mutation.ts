import type { Key } from '../types/keys';
import { indexes, isIntegerKey, isSequential, keyAsGiven, nextKey, toKey } from './keys';
import { hide, positionOf, sizeOf, Store, valueAt, type Holder } from './store';

// Every change must be one that Vue sees. One that drops a cache installs a new store. Vue 2 has no proxies, and sees
// only an array's own methods and the assignment of an enumerable property: neither `values[i] = x` nor a queue.

/** Up to this size, an array's own `shift` is as quick as a queue. */
const QUEUE_FROM = 256;
/** Each removal lengthens the scan for later keys, so the key index is rebuilt after this many. */
const MAX_REMOVALS = 1024;

/** Gives a collection new items, which a list takes without their keys. */
export function install(holder: Holder, { values, keys }: Store): void {
  const { isList } = holder['~store'];
  holder['~store'] = new Store(values, isList ? null : keys, isList);
}

function isWatchedByVue2(store: Store): boolean {
  return '__ob__' in store;
}

/** The store to change in place. It is no queue if Vue 2 has begun to watch it. */
function changeable(holder: Holder): Store {
  const store = holder['~store'];
  if (store.queue && isWatchedByVue2(store)) install(holder, store);
  return holder['~store'];
}

function pushEntry(store: Store, keys: Key[], key: Key, value: unknown): void {
  store.positions?.set(toKey(key), keys.length);
  keys.push(key);
  store.values.push(value);
}

export function append(holder: Holder, value: unknown): void {
  const store = changeable(holder);
  const { keys } = store;
  if (!keys) {
    (store.queue?.buffer ?? store.values).push(value);
    return;
  }
  const key = store.nextKey ?? nextKey(keys);
  if (store.nextKey === undefined) hide(store, 'nextKey', key);
  if (!Number.isSafeInteger(key)) throw new RangeError('Cannot append: the next key is not a safe integer.');
  pushEntry(store, keys, key, value);
  store.nextKey = key + 1;
}

export function appendAll(holder: Holder, values: readonly unknown[]): void {
  for (let i = 0, { length } = values; i < length; i++) append(holder, values[i]);
}

/** Replaces the item under a key. A new key goes at the end, and a list drops it. */
export function setItem(holder: Holder, name: unknown, value: unknown): void {
  const store = changeable(holder);
  const key = keyAsGiven(name);
  const { keys, queue } = store;
  const position = positionOf(store, key);
  if (position >= 0) {
    if (queue) queue.buffer[queue.head + position] = value;
    else if (isWatchedByVue2(store)) store.values.splice(position, 1, value);
    else store.values[position] = value;
  } else if (keys) {
    pushEntry(store, keys, key, value);
    if (store.nextKey !== undefined && isIntegerKey(key)) {
      store.nextKey = Math.max(store.nextKey, Number(key) + 1);
    }
  } else if (store.isList || key === sizeOf(store)) append(holder, value);
  else install(holder, new Store([...store.values, value], [...indexes(sizeOf(store)), key]));
}

/** Removes one item, and leaves a base collection's other keys as they are. */
export function removeAt(holder: Holder, position: number): unknown {
  const store = changeable(holder);
  const value = valueAt(store, position);
  const { keys } = store;
  if (keys) {
    const [key] = keys.splice(position, 1);
    store.values.splice(position, 1);
    store.positions?.delete(toKey(key));
    if (store.nextKey !== undefined && toKey(key) === store.nextKey - 1) store.nextKey = undefined;
    const removals = (store.removals ?? 0) + (position < keys.length ? 1 : 0);
    if (removals > MAX_REMOVALS || isSequential(keys)) install(holder, store);
    else hide(store, 'removals', removals);
  } else if (position === sizeOf(store) - 1) (store.queue?.buffer ?? store.values).pop();
  else if (position === 0 && store.isList) dropFirst(holder);
  else {
    const { values } = store;
    const remaining = store.isList ? null : indexes(values.length);
    values.splice(position, 1);
    remaining?.splice(position, 1);
    install(holder, new Store(values, remaining));
  }
  return value;
}

/** The `values` of a queue. Vue 2 looks at the items behind a getter only if there is a setter too. */
const QUEUED_VALUES: PropertyDescriptor & ThisType<Required<Store>> = {
  get() {
    return this.queue.buffer.slice(this.queue.head);
  },
  set(buffer: unknown[]) {
    this.queue = { buffer, head: 0 };
  },
};

/** Removes the first item of a store without keys, in amortised constant time. */
export function dropFirst(holder: Holder): void {
  const store = changeable(holder);
  const { queue } = store;
  if (queue) {
    // Let go of the item, but keep an array of numbers packed.
    if (typeof queue.buffer[queue.head] !== 'number') queue.buffer[queue.head] = undefined;
    if (++queue.head * 2 > queue.buffer.length) install(holder, store);
  } else if (store.values.length <= QUEUE_FROM || isWatchedByVue2(store)) store.values.shift();
  else {
    const queued = new Store([], null, store.isList);
    hide(queued, 'queue', { buffer: store.values.slice(1), head: 0 });
    holder['~store'] = Object.defineProperty(queued, 'values', QUEUED_VALUES);
  }
}
