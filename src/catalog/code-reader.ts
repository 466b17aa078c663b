import type { ArgumentShape, Call } from './key-flow';
import type { MethodFacts } from './method-facts';

/** A call of a method that the catalog lists. `Node` is an expression in a tool's own syntax tree. */
export interface CallSite<Node> {
  readonly node: Node;
  readonly receiver: Node;
  readonly method: string;
  readonly facts: MethodFacts;
}

/** One thing that a program does with a collection. `atOnce` if no other code can run before it has begun. */
export type CollectionUse<Node> =
  | { readonly kind: 'call'; readonly call: CallSite<Node>; readonly atOnce: boolean }
  /** The language reads its items, as in a loop. Here `atOnce` lasts until the last item is read. */
  | { readonly kind: 'read'; readonly atOnce: boolean }
  /** It may be changed, compared or kept. */
  | { readonly kind: 'unknown' };

/**
 * What the shared reasoning asks about a program. The plugin answers from ESTree and the codemods from their flow
 * graph. Where a tool is not sure, it gives `false`, `undefined` or the kind `unknown`.
 */
export interface CodeReader<Node> {
  /** The arguments of a call, as they are written. */
  argumentsOf(call: Node): readonly Node[];
  shapeOf(argument: Node): ArgumentShape;
  /** Whether neither evaluating an argument nor calling it can change a collection. */
  isInert(argument: Node): boolean;
  /** Whether an expression calls one of our factories or constructors, and not that of a subclass. */
  isCreation(node: Node): boolean;
  /** The call that an expression is, if its receiver is shown to be of our own classes. A name alone proves nothing. */
  ourCallAt(node: Node): CallSite<Node> | undefined;
  /** What is done with the value of an expression, also through the variables that it is put in. */
  usesOf(node: Node): readonly CollectionUse<Node>[];
  /** Whether the value is passed, returned, assigned or put in a literal, itself or from a variable that it is put in. */
  isHandedOn(node: Node): boolean;
  /** All that is ever done with the collection that a call is made on, under any of its names. */
  usesOfReceiver(call: CallSite<Node>): readonly CollectionUse<Node>[];
}

export const UNKNOWN_USE = { kind: 'unknown' } as const;

/** A call of a method or a factory, in the terms that the reasoning about keys takes. */
export function describeCall<Node>(reader: CodeReader<Node>, { node, method }: { node: Node; method: string }): Call {
  return { method, args: reader.argumentsOf(node).map((argument) => reader.shapeOf(argument)) };
}
