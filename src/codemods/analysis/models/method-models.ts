import { factsOf, itemFlowOf } from '../../../catalog';
import type { Library } from '../flow/collection-value';
import type { MethodModel } from './collectjs-entry';
import { entryOf } from './collectjs-methods';

/** How values pass through a method; undefined if the library has no such method. */
export function methodModelOf(library: Library, name: string): MethodModel | undefined {
  const facts = factsOf(name);
  const differences = library === 'collect.js' ? entryOf(name)?.flow : undefined;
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
