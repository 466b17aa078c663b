import type { FunctionNode, Invocation, Node, Source } from '../syntax/nodes';

/** A node in any file, as a search for the origin of a value has reached it. */
export interface Place<N extends Node = Node> {
  readonly source: Source;
  readonly node: N;
  /** The function that the search has entered, and the call that gives its parameters their values. */
  readonly entered?: { readonly callee: FunctionNode; readonly call: Place<Invocation> };
  /** Unless this is set, only files that can lead to the package are parsed. */
  readonly opensAnyFile?: boolean;
  /** Shared by all the places of one search, so that it ends in recursive code. */
  readonly budget: { steps: number };
}

const STEPS_FOR_A_SEARCH = 300;

/** Starts a search. */
export function placeOf<N extends Node>(source: Source, node: N): Place<N> {
  return { source, node, budget: { steps: STEPS_FOR_A_SEARCH } };
}

/** Moves on to another node of the same file. */
export function moveTo<N extends Node>(place: Place, node: N): Place<N> {
  return { ...place, node };
}

/** The same place, as the start of a search of its own. */
export function renewed(place: Place): Place {
  return { ...place, budget: { steps: STEPS_FOR_A_SEARCH } };
}
