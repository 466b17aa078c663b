// What a rule asks about the receiver of a call.
import { classDerivedBy, isOtherClass, type OtherClass } from '../../catalog';
import { ancestryOf } from '../origins/origins';
import { placeOf, type Place } from '../origins/place';
import { asMemberCall, asMethodCall, type MemberCall, type MethodCall } from '../syntax/method-call';
import type { Node, Source } from '../syntax/nodes';
import { hasCatalogMethods, isEager, isList, type Candidate } from './candidate';
import { candidatesOf, haveOneKind } from './candidates-of';
import { classOfThis } from './classes';

function receiverIs(source: Source, call: MethodCall, accept: (candidate: Candidate) => boolean): boolean {
  const candidates = candidatesOf(source, call.receiver);
  return candidates.length > 0 && candidates.every((each) => accept(each) && !each.overrides(call.method));
}

/** Whether the call is certain to run the list's own method. */
export function isListCall(source: Source, call: MethodCall): boolean {
  return receiverIs(source, call, isList);
}

/** Whether the call is certain to run our method, on a list or a base `Collection`. */
export function isOurCall(source: Source, call: MethodCall): boolean {
  return receiverIs(source, call, isEager);
}

/** Whether the call is certain to run a method that the catalog's entry describes, which may be a lazy one. */
export function isCatalogCall(source: Source, call: MethodCall): boolean {
  return receiverIs(source, call, hasCatalogMethods);
}

/** Whether a subclass may have its own version of the method. */
export function isOverridden(source: Source, { receiver, method }: MemberCall): boolean {
  return candidatesOf(source, receiver).some((candidate) => candidate.overrides(method));
}

/** Whether a node's class is known only from what `this.method()` returns, which a subclass may change. */
export function restsOnOwnMethod(source: Source, node: Node): boolean {
  const isOwnCall = (place: Place): boolean =>
    asMemberCall(place.source, place.node)?.receiver.type === 'ThisExpression' && classOfThis(place.node) !== undefined;
  const start = asMethodCall(source, node)?.receiver;
  if (!candidatesOf(source, node).some(({ isPresumed }) => isPresumed)) return false;
  return ancestryOf(placeOf(source, node)).some(isOwnCall) || (start !== undefined && restsOnOwnMethod(source, start));
}

/** Whether the node may be a list that has our version of the method. */
export function mayBeListFor(source: Source, node: Node, method: string): boolean {
  return candidatesOf(source, node).some((candidate) => isList(candidate) && !candidate.overrides(method));
}

/** The class of the new instance that a call on a lazy or an immutable collection makes, if that is all it does. */
export function classOfResult(source: Source, call: MemberCall): OtherClass | undefined {
  const candidates = candidatesOf(source, call.receiver);
  const kind = haveOneKind(candidates) ? candidates[0]?.kind : undefined;
  return isOtherClass(kind) && !isOverridden(source, call) ? classDerivedBy(kind, call.method) : undefined;
}
