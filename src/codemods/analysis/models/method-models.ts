import { factsOf, itemFlowOf, type ItemFlow, type MethodFacts } from '../../../catalog';
import type { Library } from '../flow/collection-value';

/** Where the items of a result come from, in the methods of collect.js that the catalog's flows do not describe. */
type CollectJsItemFlow =
  /** The second half of each `[key, value]` that the callback gives. */
  | 'paired'
  /** The same, gathered in arrays. */
  | 'grouped'
  /** The items of the first argument. */
  | 'input'
  /** The receiver's items and those of the third argument. */
  | 'spliced'
  /** Copies of the receiver's items, made through JSON. */
  | 'cloned'
  /** The receiver's items, once the console has shown them. */
  | 'printed';

export interface MethodModel extends Pick<
  MethodFacts,
  'returns' | 'resolvesTo' | 'mutates' | 'callbacks' | 'matches' | 'readsLater'
> {
  readonly items: ItemFlow | CollectJsItemFlow;
}

const perItem = [{ at: 0, keyAt: 1 }];
const fromInput: MethodModel = { returns: 'collection', mutates: false, callbacks: [], items: 'input' };
const pairs = (items: 'paired' | 'grouped'): MethodModel => ({
  returns: 'collection',
  mutates: false,
  callbacks: perItem,
  items,
});

/** Where values go another way in collect.js than in the method of the same name here. */
const COLLECT_JS: Record<string, Partial<MethodModel>> = {
  combine: { items: 'input' },
  dump: { items: 'printed' },
  duplicates: { items: 'same' },
  flip: { items: 'keys' },
  make: fromInput,
  mapToDictionary: pairs('grouped'),
  mapToGroups: pairs('grouped'),
  mapWithKeys: pairs('paired'),
  median: { items: 'opaque' },
  random: { callbacks: [] },
  shuffle: { returns: 'this', mutates: true },
  splice: { items: 'spliced' },
  split: { items: 'cloned' },
  times: { returns: 'this', mutates: true, callbacks: [], items: 'opaque' },
  toJSON: { items: 'exposed' },
  unwrap: { returns: 'value', mutates: false, callbacks: [], items: 'opaque' },
  wrap: fromInput,
  zip: { items: 'merged' },
};

/** How values pass through a method; undefined if the library has no such method. */
export function methodModelOf(library: Library, name: string): MethodModel | undefined {
  const facts = factsOf(name);
  const differences = library === 'collect.js' && Object.hasOwn(COLLECT_JS, name) ? COLLECT_JS[name] : undefined;
  const items = itemFlowOf(facts?.returns === 'promise' ? name.replace(/Async$/, '') : name);
  return (facts ?? differences) && ({ ...facts, items, ...differences } as MethodModel);
}

/** Whether a method gives its receiver to a callback, as `when`, `pipe` and `tap` do. */
export function handsOver(model: MethodModel | undefined): boolean {
  return model?.callbacks.some(({ collectionAt }) => collectionAt === 0) ?? false;
}

/** Whether either library's collections have such a property, macros aside. Any other is undefined in both. */
export function isMemberOfCollection(name: string): boolean {
  const isOnlyInCollectJs = /^(items|macro)$/.test(name);
  return (
    isOnlyInCollectJs ||
    methodModelOf('collect.js', name) !== undefined ||
    name in Object.prototype ||
    name.startsWith('~')
  );
}
