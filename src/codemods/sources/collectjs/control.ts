import { ts } from 'ts-morph';
import { NULLISH, NUMBERS } from '../../analysis/facts/kinds';
import type { Call } from './call';

export function anyForm(call: Call): void {
  call.takes(0);
}

export function onArray(least: number, most = least): (call: Call) => void {
  return (call) => {
    if (call.takes(least, most)) call.needArray();
  };
}

export function takesFunction(call: Call): void {
  if (call.takes(1)) call.needFunction(call.args[0]);
}

export function mapInto(call: Call): void {
  takesFunction(call);
  call.needArray();
}

/** Here a condition that is a function is called, and an empty array or object is false. Gives whether it is kept. */
function keepTruth(call: Call): boolean {
  const [{ node, shape }] = call.args;
  if (!shape.mayBe('function', 'array', 'plain')) return true;
  call.edit.change.before(node, `${call.global('Boolean')}(`);
  call.edit.change.after(node, ')');
  return false;
}

/** `when` and its kin give the receiver here if the callback gives nothing. */
export function conditional(call: Call): void {
  const firstCallback = call.name === 'when' ? 1 : 0;
  if (!call.takes(firstCallback + 1, firstCallback + 2)) return;
  const shared = firstCallback === 1 && keepTruth(call) ? 2 : 1;
  const isUnused = ts.isExpressionStatement(call.node.parent);
  for (const callback of call.args.slice(firstCallback)) {
    call.callback(callback, shared, 2);
    call.assume(isUnused || !call.returned(callback).mayBe(NULLISH), 'callback-result');
  }
}

export function unless(call: Call): void {
  if (!call.takes(2, 3)) return;
  if (!ts.isExpressionStatement(call.node.parent)) return call.refuse('gives undefined in collect.js');
  keepTruth(call);
  for (const callback of call.args.slice(1)) call.callback(callback, 1, 2);
}

export function spread(call: Call): void {
  if (!call.takes(1)) return;
  call.needFunction(call.args[0]);
  call.needArray();
  call.assume(call.items.is('array'), 'nested-items');
  // A `false` does not end the loop in collect.js.
  if (call.name === 'eachSpread') call.assume(!call.returned(call.args[0]).mayBe('boolean'), 'callback-result');
}

export function diffUsing(call: Call): void {
  if (!call.takes(2)) return;
  if (call.isKeyed) call.needArray();
  call.array(call.args[0]);
  call.needFunction(call.args[1]);
  call.assume(call.returned(call.args[1]).is(NUMBERS), 'callback-result');
}

export function random(call: Call): void {
  if (!call.takes(0)) return;
  call.differ('randomness');
}

export function shuffle(call: Call): void {
  if (!call.takes(0)) return;
  call.needArray();
  call.differ('randomness');
  if (!call.isTemporary) call.refuse('changes the collection itself in collect.js');
}

/** `collect().times(n, f)` appends to the collection. */
export function times(call: Call): void {
  if (!call.takes(2) || !call.ownsReceiver()) return;
  call.needArray();
  call.count(call.args[0]);
  call.callback(call.args[1], 1);
  if (!call.isTemporary) return call.refuse('appends to the collection itself in collect.js');
  call.edit.dropTypeArguments();
  call.edit.rename(`concat(${call.edit.change.use('ListCollection')}.times`);
  call.edit.change.after(call.node, ')');
}
