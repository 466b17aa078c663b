import { checkCount } from './arguments';
import type { Call } from './call';
import { assertFound, keepUndefinedMiss } from './single-items';
import { isNeverEmpty } from './sizes';
import { arrowOf } from './spelling';

/** `random` throws here if there are too few items, where collect.js gives what there is. */
export function random(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [count] = call.args;
  call.differ('randomness', { subject: call.node });
  if (!count && isNeverEmpty(call)) return assertFound(call);
  call.edit.linkBefore('shuffle()');
  call.edit.rename(count ? 'take' : 'first');
  if (count) checkCount(call, count, 0);
  else keepUndefinedMiss(call);
}

/** collect.js shuffles the collection itself. */
export function shuffle(call: Call): void {
  if (!call.takes(0)) return;
  call.differ('randomness', { subject: call.node });
  call.needArray();
  if (call.isTemporary) return;
  call.edit.rename('tap');
  call.edit.appendArgument(arrowOf(call, (list) => `${list}.splice(0, ${list}.count(), ${list}.shuffle())`, 'list'));
}
