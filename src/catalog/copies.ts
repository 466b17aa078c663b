import { describeCall, type CallSite, type CodeReader, type CollectionUse } from './code-reader';
import type { Call } from './key-flow';
import { factsOf } from './methods';

/** Whether a call hands its receiver to a callback or a promise, whose code may keep it or change it. */
export function sharesReceiver({ method, args }: Call): boolean {
  const facts = factsOf(method);
  if (!facts || facts.returns === 'callback-result' || facts.resolvesTo === 'this') return true;
  return args.length > 0 && facts.callbacks.some(({ collectionAt }) => collectionAt !== undefined);
}

/** Whether an expression makes a collection that nothing else refers to. */
export function isFresh<Node>(reader: CodeReader<Node>, node: Node): boolean {
  if (reader.isCreation(node)) return true;
  const call = reader.ourCallAt(node);
  if (!call) return false;
  // Another `values()` may be removed in the same pass, so its copy cannot be counted on.
  if (call.method === 'values' || call.facts.returns === 'this') {
    return !sharesReceiver(describeCall(reader, call)) && isFresh(reader, call.receiver);
  }
  return call.facts.returns === 'collection' || call.facts.returns === 'nested';
}

function onlyRead<Node>(reader: CodeReader<Node>, uses: readonly CollectionUse<Node>[], seen: Set<Node>): boolean {
  return uses.every((use) => {
    if (use.kind !== 'call') return use.kind === 'read';
    const { call } = use;
    if (seen.has(call.node)) return true;
    seen.add(call.node);
    if (call.facts.mutates || sharesReceiver(describeCall(reader, call))) return false;
    return call.facts.returns !== 'this' || onlyRead(reader, reader.usesOf(call.node), seen);
  });
}

/** Whether a collection is never changed, compared or handed on through this expression. */
export function isOnlyRead<Node>(reader: CodeReader<Node>, node: Node): boolean {
  return onlyRead(reader, reader.usesOf(node), new Set());
}

/** Whether the collection that a call is made on stays as it was made. */
function receiverNeverChanges<Node>(reader: CodeReader<Node>, call: CallSite<Node>): boolean {
  const before = reader.ourCallAt(call.receiver);
  if (before?.method === 'values') return receiverNeverChanges(reader, before);
  return onlyRead(reader, reader.usesOfReceiver(call), new Set());
}

/** Whether the value of an expression is read to its end before any other code can run. */
function isReadAtOnce<Node>(reader: CodeReader<Node>, node: Node): boolean {
  const [use, ...others] = reader.usesOf(node);
  if (!use || others.length > 0 || use.kind === 'unknown' || !use.atOnce) return false;
  if (use.kind === 'read') return true;
  const { facts, node: next } = use.call;
  if (facts.readsLater || facts.returns === 'promise') return false;
  if (!reader.argumentsOf(next).every((argument) => reader.isInert(argument))) return false;
  return facts.returns !== 'this' || reader.usesOf(next).length === 0;
}

/**
 * Whether other code can tell which object an expression gives. Whoever is handed a collection may compare it with the
 * one before, as React and Vue do to see a change: `setRows(rows.values())` renders again, and `setRows(rows)` does not.
 */
function showsIdentity<Node>(reader: CodeReader<Node>, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const passesItOn = (use: CollectionUse<Node>): boolean =>
    use.kind === 'call' && use.call.facts.returns === 'this' && showsIdentity(reader, use.call.node, seen);
  return reader.isHandedOn(node) || reader.usesOf(node).some(passesItOn);
}

/** Whether a program does the same with a list itself as with the copy that a call of `values()` makes of it. */
export function isCopyUnobservable<Node>(reader: CodeReader<Node>, node: Node): boolean {
  const call = reader.ourCallAt(node);
  if (!call) return false;
  if (isFresh(reader, call.receiver)) return true;
  if (showsIdentity(reader, node) || !isOnlyRead(reader, node)) return false;
  return isReadAtOnce(reader, node) || receiverNeverChanges(reader, call);
}
