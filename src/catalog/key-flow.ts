import { isUnlistedCallback } from './inputs';
import type { KeyEffect, MethodFacts } from './method-facts';
import { factsOf } from './methods';

/** What is known of a base `Collection`'s keys: 0..n-1 in order, integers with gaps or out of order, or anything. */
export type KeyState = 'sequential' | 'gapped' | 'keyed';

/**
 * What a tool could find out about an argument, whatever its syntax tree. `isScalar` is set where it is known to be
 * a primitive, or known not to be one.
 */
export type ArgumentShape =
  /** `parameters` is how many it can read (`Infinity` if unknown); `returnsList` that it gives an array or a list. */
  | { readonly kind: 'function'; readonly parameters: number; readonly returnsList?: boolean }
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null | undefined }
  /** An array, a Set or a list. `mayHoldFunctions` unless its items are known not to be callbacks. */
  | { readonly kind: 'list'; readonly mayHoldFunctions?: boolean; readonly isScalar?: false }
  /** Known not to be a function. */
  | { readonly kind: 'data'; readonly isScalar?: boolean }
  /** Anything, a spread of several arguments included. */
  | { readonly kind: 'unknown'; readonly spread?: boolean };

export interface Call {
  readonly method: string;
  readonly args: readonly ArgumentShape[];
  /** The keys of what the call joins end to end (see `joinedBy`), where a tool knows more of them than `args` say. */
  readonly joinedKeys?: KeyState;
}

/** Why a list with the same values might answer a call differently from a base `Collection`. */
export type Divergence = 'unknown-method' | 'blocked' | 'reads-keys' | 'key-in-callback' | 'writes-keys';

const RANK: Record<KeyState, number> = { sequential: 0, gapped: 1, keyed: 2 };

/** The state that covers both. */
export function joinKeys(a: KeyState, b: KeyState): KeyState {
  return RANK[a] >= RANK[b] ? a : b;
}

function argumentAt({ args }: Call, position: number): ArgumentShape | undefined {
  const spread = args.find((arg, index) => index <= position && arg.kind === 'unknown' && arg.spread);
  return spread ?? args[position];
}

function isGiven(arg: ArgumentShape | undefined): boolean {
  return arg !== undefined && !(arg.kind === 'literal' && (arg.value === undefined || arg.value === null));
}

/** Whether a list throws on this call, or may. */
export function isBlocked(call: Call): boolean {
  const facts = factsOf(call.method);
  if (!facts?.blocked) return false;
  if (facts.blockedFrom === undefined) return true;
  const arg = argumentAt(call, facts.blockedFrom);
  return facts.blockedValue !== undefined && arg?.kind === 'literal' ? arg.value === facts.blockedValue : isGiven(arg);
}

/** Whether it is sure to be no object, and so gives one item at most. */
export function isNeverObject(arg: ArgumentShape): boolean {
  return arg.kind === 'literal' || arg.kind === 'function' || (arg.kind === 'data' && arg.isScalar === true);
}

/** Whether the items that are read from it are sure to have the keys 0..n-1. */
export function isWithoutKeys(input: ArgumentShape): boolean {
  return input.kind === 'list' || isNeverObject(input);
}

/** Integer keys count from 0 again in what is joined, so that gaps there do no harm. */
function joinsIntegerKeys({ joinedKeys = 'keyed' }: Call): boolean {
  return joinedKeys !== 'keyed';
}

function addsKeys(call: Call, facts: MethodFacts): boolean {
  if (facts.keyArgumentAt !== undefined) return isGiven(argumentAt(call, facts.keyArgumentAt));
  if (facts.keyedInputAt === undefined || joinsIntegerKeys(call)) return false;
  const input = argumentAt(call, facts.keyedInputAt);
  return input !== undefined && !isWithoutKeys(input);
}

function isCount(arg: ArgumentShape | undefined, accept: (count: number) => boolean): boolean {
  return arg?.kind === 'literal' && typeof arg.value === 'number' && accept(arg.value);
}

/** The table's entry, made more exact where the arguments allow. */
function effectOf(call: Call, facts: MethodFacts): KeyEffect {
  const [first] = call.args;
  if (isBlocked(call) || addsKeys(call, facts)) return 'chosen';
  if (call.method === 'take' && isCount(first, (count) => count >= 0)) return 'prefix';
  if (call.method === 'slice' && isCount(first, (offset) => offset === 0)) return 'prefix';
  if (call.method === 'random' && isGiven(argumentAt(call, 1))) return 'gapped';
  if (call.method === 'flatMap' && first?.kind === 'function' && first.returnsList) return 'sequential';
  return facts.keys === 'chosen' && joinsIntegerKeys(call) ? 'sequential' : facts.keys;
}

function apply(effect: KeyEffect, state: KeyState): KeyState {
  switch (effect) {
    case 'sequential':
      return 'sequential';
    case 'gapped':
      return joinKeys(state, 'gapped');
    case 'renumbered':
      return state === 'keyed' ? 'keyed' : 'sequential';
    case 'chosen':
      return 'keyed';
    default:
      return state;
  }
}

/** A base `Collection`'s keys after a call: the result's, or the receiver's if the call mutates. */
export function keysAfter(state: KeyState, call: Call): KeyState {
  const facts = factsOf(call.method);
  return facts ? apply(effectOf(call, facts), state) : 'keyed';
}

/** The keys inside each part of a nested result, such as a chunk. */
export function innerKeysAfter(state: KeyState, call: Call): KeyState {
  const second = argumentAt(call, 1);
  if (call.method === 'chunk' && second?.kind === 'literal' && second.value === false) return 'sequential';
  const preservesKeys = call.method === 'groupBy' && isGiven(second);
  return apply(preservesKeys ? 'gapped' : (factsOf(call.method)?.innerKeys ?? 'chosen'), state);
}

function callbackSeesKeys(call: Call, facts: MethodFacts): boolean {
  const hasUnlisted = call.args.some(
    (arg, position) => arg.kind === 'function' && arg.parameters > 1 && isUnlistedCallback(call.method, position),
  );
  if (hasUnlisted) return true;
  return facts.callbacks.some(({ at, keyAt }) => {
    const arg = argumentAt(call, at);
    if (keyAt === undefined || arg === undefined) return false;
    if (arg.kind === 'function') return keyAt === 'last' || arg.parameters > keyAt;
    return arg.kind === 'unknown' || (arg.kind === 'list' && arg.mayHoldFunctions === true);
  });
}

/**
 * Whether a list may answer a call with other values than a base `Collection` that holds the same values under
 * `state`'s keys. Collections that the call returns, or hands to a callback, are for the caller to follow.
 */
export function divergence(state: KeyState, call: Call): Divergence | undefined {
  const facts = factsOf(call.method);
  if (!facts) return 'unknown-method';
  if (facts.dependsOnClass) return 'reads-keys';
  if (state !== 'sequential') {
    if (facts.readsKeys) return 'reads-keys';
    if (callbackSeesKeys(call, facts)) return 'key-in-callback';
  }
  if (isBlocked(call)) return 'blocked';
  // Writing under a key replaces an item in a Collection where a list may append one.
  if (addsKeys(call, facts) && (facts.mutates || state === 'keyed')) return 'writes-keys';
  return undefined;
}
