import { POSSIBLE } from '../../../analysis/facts/evidence';
import { checkCount } from '../calls/arguments';
import type { Call } from '../calls/call';
import { quoteReceiver } from '../calls/questions';
import { arrowOf } from '../calls/spelling';
import { dependsOnItems, emptiness } from '../contents/sizes';
import { assertFound, keepUndefinedMiss } from './single-items';

/** `random` throws in list-collection if there are too few items, where collect.js gives what there is. */
export function random(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [count] = call.args;
  call.state('randomness', POSSIBLE, { subject: call.node });
  const avoidsError = call.state('empty-result', count ? dependsOnItems(call) : emptiness(call), {
    message: 'random() throws if there are too few items',
    question: `Can ${quoteReceiver(call)} have too few items here?`,
    guardYieldsTo: 'plain',
    exact: () => takeFromShuffled(call),
  });
  if (!avoidsError) assertFound(call);
}

function takeFromShuffled(call: Call): void {
  const [count] = call.args;
  call.edit.linkBefore('shuffle()');
  call.edit.rename(count ? 'take' : 'first');
  if (count) checkCount(call, count, 0);
  else keepUndefinedMiss(call);
}

/** collect.js shuffles the collection itself. */
export function shuffle(call: Call): void {
  if (!call.takes(0)) return;
  call.state('randomness', POSSIBLE, { subject: call.node });
  call.needArray();
  if (call.isTemporary) return;
  call.edit.rename('tap');
  call.edit.appendArgument(arrowOf(call, (list) => `${list}.splice(0, ${list}.count(), ${list}.shuffle())`, 'list'));
}
