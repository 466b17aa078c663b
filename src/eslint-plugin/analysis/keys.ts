import {
  innerKeysAfter,
  isBlocked,
  keepsItems,
  likelyKeysAfter,
  type Call,
  type KeyState,
  type MethodFacts,
} from '../../catalog';
import type { Place } from '../origins/place';
import type { Creation } from './creation';

/** What is known of a collection's keys at one place. Keys that cannot be followed count as chosen on purpose. */
export interface Keys {
  /** A list stays at 0..n-1, and a base or lazy collection keeps its keys. Absent for what is not known to be either. */
  readonly of?: 'list' | 'collection';
  readonly state: KeyState;
  /** The method that first left gaps or, for `'keyed'`, that made the keys depend on the items. */
  readonly cause?: string;
  /** Set where the items have been put in another order than that of their keys. */
  readonly isReordered?: boolean;
  /** The keys inside each item, where the items are chunks or other parts. */
  readonly parts?: Keys;
  /** The expressions that a callback made the items from. */
  readonly items?: readonly Place[];
  /** Where the collection is made, if that is at the head of the same chain and a list could take its place. */
  readonly head?: Creation;
  /** Set where the input is known to have names for keys. */
  readonly isNamed?: boolean;
}

export const NO_COLLECTION: Keys = { state: 'keyed' };
export const OF_LIST: Keys = { of: 'list', state: 'sequential' };
export const SEQUENTIAL: Keys = { of: 'collection', state: 'sequential' };
export const MEANT: Keys = { of: 'collection', state: 'keyed' };

/** The method that may have spoilt the keys of a collection or of its parts. Without one there is nothing to report. */
export const causeOf = ({ cause, parts }: Keys): string | undefined => cause ?? parts?.cause;

/** The keys of a value that may come from any of several places. */
export function worstOf(branches: readonly Keys[]): Keys {
  if (branches.length === 0 || branches.some(({ of }) => !of)) return NO_COLLECTION;
  const worst =
    branches.find(({ state }) => state === 'gapped') ??
    branches.find(({ state }) => state === 'keyed') ??
    branches.find(({ of }) => of === 'collection');
  const parts = branches.flatMap((each) => each.parts ?? []);
  const items = [...new Set(branches.flatMap((each) => each.items ?? []))];
  return {
    ...(worst ?? OF_LIST),
    parts: parts.length > 0 ? worstOf(parts) : undefined,
    items: items.length > 0 ? items : undefined,
    head: undefined,
  };
}

function causeAfter(before: Keys, state: KeyState, call: Call, facts: MethodFacts): string | undefined {
  if (state === 'sequential') return undefined;
  if (state === 'gapped') return before.cause ?? call.method;
  if (isBlocked(call)) return call.method;
  // Keys that are added by name keep the collection from ever being an array.
  if (facts.keyArgumentAt !== undefined || facts.keyedInputAt !== undefined) return undefined;
  return before.state === 'keyed'
    ? (before.cause ?? (before.isNamed && facts.keys === 'gapped' ? call.method : undefined))
    : undefined;
}

/** The keys of a call's result, or of its receiver if it changes that. */
export function keysAfterCall(before: Keys, call: Call, facts: MethodFacts): Keys {
  const inside = keepsItems(facts) ? { parts: before.parts, items: before.items } : {};
  if (before.of === 'list') return { ...OF_LIST, ...(facts.returns === 'nested' ? { parts: OF_LIST } : inside) };

  const state = likelyKeysAfter(before.state, call);
  const keys = {
    ...SEQUENTIAL,
    ...inside,
    state,
    cause: causeAfter(before, state, call, facts),
    isReordered: state === 'gapped' && (before.isReordered || facts.reorders),
    head: isBlocked(call) ? undefined : before.head,
    isNamed: before.isNamed && state === 'keyed',
  };
  if (facts.returns !== 'nested') return keys;
  const inner = innerKeysAfter(before.state, call);
  // Each level of a `groupBy` but the last has the next level's names for keys.
  if (isBlocked(call) && call.args[0]?.kind === 'list') return { ...keys, parts: MEANT };
  const cause = inner === 'gapped' ? (before.state === 'gapped' && before.cause) || call.method : undefined;
  return { ...keys, parts: { ...SEQUENTIAL, state: inner, cause, isReordered: before.isReordered } };
}
