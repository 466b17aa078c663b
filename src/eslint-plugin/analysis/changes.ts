import { describeCall, keysAfter } from '../../catalog';
import type { Holder, Write } from '../origins/holders';
import { routineOf } from '../syntax/functions';
import { asMethodCall, callOn, type MethodCall } from '../syntax/method-call';
import { unwrap, type Source } from '../syntax/nodes';
import { readerOf } from './reader';

/** An assignment, or a call that changes a collection in place. */
export interface Change extends Write {
  readonly call?: MethodCall;
}

export function changesTo(source: Source, holder: Holder): Change[] {
  const changes: Change[] = [...holder.writes];
  for (const mention of holder.mentions) {
    for (let call = callOn(source, mention); call; call = callOn(source, call.node)) {
      if (call.facts.mutates) changes.push({ at: call.node, call });
      if (call.facts.returns !== 'this') break;
    }
  }
  return changes;
}

/** Whether any code chooses the keys of the holder's collection, as `put` does. */
export function hasKeysChosen(source: Source, changes: readonly Change[]): boolean {
  return changes.some(({ call }) => call && keysAfter('sequential', describeCall(readerOf(source), call)) === 'keyed');
}

/** Whether there is a function that does nothing to the holder but `x = x.values()`, and so is there to close gaps. */
export function hasRenumbering(source: Source, holder: Holder, changes: readonly Change[]): boolean {
  return changes.some(({ at, values }) => {
    const call = values?.length === 1 ? asMethodCall(source, unwrap(values[0])) : undefined;
    if (call?.method !== 'values' || !holder.mentions.includes(unwrap(call.receiver))) return false;
    return changes.every((other) => other.at === at || routineOf(other.at) !== routineOf(at));
  });
}
