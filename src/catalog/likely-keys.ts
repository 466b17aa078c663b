import { isBlocked, keysAfter, type Call, type KeyState } from './key-flow';
import { factsOf } from './methods';

/**
 * `keysAfter` for a tool that warns of gaps. A rewrite must assume gaps wherever they are possible; a warning leaves
 * out the calls that make none as they are commonly meant.
 */
export function likelyKeysAfter(state: KeyState, call: Call): KeyState {
  const [first] = call.args;
  // Only a negative count takes from the end.
  if (call.method === 'take' && first?.kind !== 'literal') return state;
  if (call.method === 'forPage' && first?.kind === 'literal' && first.value === 1) return state;
  // Whoever sorts by key wants the keys.
  if (call.method === 'sortKeys' && first === undefined) return state === 'sequential' ? state : 'keyed';
  return keysAfter(state, call);
}

/** `isBlocked` for a tool that warns: the argument that decides must be written out, and not merely possible. */
export function isLikelyBlocked({ method, args }: Call): boolean {
  const { blockedFrom = 0, blockedValue } = factsOf(method) ?? {};
  const written = args.filter((arg) => arg.kind !== 'unknown' || !arg.spread);
  return (
    isBlocked({ method, args: written }) && (blockedValue === undefined || written[blockedFrom].kind === 'literal')
  );
}
