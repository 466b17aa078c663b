import { factsOf, itemFlowOf, type ItemFlow, type MethodFacts } from '../../../catalog';
import type { Library } from '../flow/collection-value';

/** `paired` and `grouped` take the second half of the `[key, value]` that a collect.js callback gives. */
export interface MethodModel extends Pick<MethodFacts, 'returns' | 'mutates' | 'callbacks'> {
  readonly items: ItemFlow | 'paired' | 'grouped';
}

const perItem = [{ at: 0, keyAt: 1 }];
const pairs = (items: 'paired' | 'grouped'): MethodModel => ({
  returns: 'collection',
  mutates: false,
  callbacks: perItem,
  items,
});

/** Where values go another way in collect.js than in the method of the same name here. */
const COLLECT_JS: Record<string, Partial<MethodModel>> = {
  mapToDictionary: pairs('grouped'),
  mapToGroups: pairs('grouped'),
  mapWithKeys: pairs('paired'),
  median: { items: 'opaque' },
  random: { callbacks: [] },
  shuffle: { returns: 'this', mutates: true },
  split: { items: 'opaque' },
  times: { returns: 'this', mutates: true, callbacks: [], items: 'opaque' },
  toJSON: { items: 'exposed' },
};

/** How values pass through a method; undefined if the library has no such method that we know. */
export function methodModelOf(library: Library, name: string): MethodModel | undefined {
  const facts = factsOf(name);
  const differences = library === 'collect.js' && Object.hasOwn(COLLECT_JS, name) ? COLLECT_JS[name] : undefined;
  return (facts ?? differences) && ({ ...facts, items: itemFlowOf(name), ...differences } as MethodModel);
}

/** Whether either library's collections have such a property, macros aside. Any other is undefined in both. */
export function isMemberOfCollection(name: string): boolean {
  const isOnlyInCollectJs = /^(items|macro|make|wrap|unwrap)$/.test(name);
  return (
    isOnlyInCollectJs ||
    methodModelOf('collect.js', name) !== undefined ||
    name in Object.prototype ||
    name.startsWith('~')
  );
}
