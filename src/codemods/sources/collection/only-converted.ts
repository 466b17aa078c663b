import { describeCall, factsOf, isBlocked, type Call, type Returns } from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import type { CollectionValue, Creation, MethodCall, Use } from '../../analysis/flow/collection-value';
import { chainedCall } from '../../support/syntax';
import { readerOf } from '../flow-reader';

const LINKS: readonly (Returns | undefined)[] = ['this', 'collection', 'nested', 'callback-result'];

/** A call of the flow graph, in the catalog's terms. */
export function inCatalogTerms(analysis: Analysis, { name, invocation }: MethodCall): Call {
  return describeCall(readerOf(analysis), { node: invocation.node, method: name });
}

/** Whether a call gives a base `Collection` even where its site makes a list. */
function leavesList(analysis: Analysis, call: MethodCall): boolean {
  const facts = factsOf(call.name);
  return facts?.returns === 'base' || (facts?.blocked === true && isBlocked(inCatalogTerms(analysis, call)));
}

/** Whether a collection is a base `Collection` whatever its site makes: it comes from `collect()` or a blocked call. */
export function isDetached(analysis: Analysis, collection: CollectionValue): boolean {
  const reached = new Set([collection]);
  for (const { origin, parents } of reached) {
    if (!origin) return false;
    if (!leavesList(analysis, origin)) for (const parent of parents) reached.add(parent);
  }
  return true;
}

/** Whether it is detached at times, as where one call is made both on a list and on what `keyBy` gave. */
export function mayBeDetached(analysis: Analysis, collection: CollectionValue): boolean {
  const reached = new Set([collection]);
  for (const { origin, parents } of reached) {
    if (origin && leavesList(analysis, origin)) return true;
    for (const parent of parents) reached.add(parent);
  }
  return false;
}

/** Whether the very chain that starts at a site goes on to a call that needs a `Collection`. */
function ownChainLeavesList(analysis: Analysis, { collections, invocation }: Creation): boolean {
  const calls = new Map(collections.flatMap((each) => each.calls).map((call) => [call.invocation.node, call]));
  for (let node = chainedCall(invocation.node); node; node = chainedCall(node)) {
    const call = calls.get(node);
    if (call && leavesList(analysis, call)) return true;
    if (!call || !LINKS.includes(factsOf(call.name)?.returns)) break;
  }
  return false;
}

/** Whether a list at this site would be made only to be turned into a `Collection`, for `groupBy` or the like. */
export function isOnlyConverted(analysis: Analysis, site: Creation): boolean {
  if (ownChainLeavesList(analysis, site)) return true;
  const uses = site.collections
    .filter((each) => !each.isPart && !isDetached(analysis, each))
    .flatMap((each) => each.uses);
  const converts = (use: Use): boolean => use.kind === 'call' && leavesList(analysis, use.call);
  const isLink = (use: Use): boolean => use.kind === 'call' && LINKS.includes(factsOf(use.call.name)?.returns);
  return uses.some(converts) && uses.every((use) => converts(use) || isLink(use));
}
