import type { ts } from 'ts-morph';
import { factsOf } from '../../../../catalog';
import { POSSIBLE } from '../../../analysis/facts/evidence';
import type { CollectionValue, MethodCall } from '../../../analysis/flow/collection-value';
import { hasForeignArguments } from '../../../analysis/flow/namesakes';
import { entryOf } from '../../../analysis/models/collectjs-methods';
import { receiverOf } from '../../../support/syntax';
import { checkPatches, checkUnknownMember } from '../../shared-checks';
import type { Inputs } from '../contents/inputs';
import { resultsOf } from '../contents/key-uses';
import { translations } from '../translations';
import { followMacro } from '../translations/macros';
import { Call } from './call';
import { areAny, othersIn, submitForAll } from './other-receivers';
import { Receivers } from './receivers';

/** Puts `values()` after a call whose result, or whose parts, would show gaps where collect.js has an array. */
function closeGaps(inputs: Inputs, call: Call): void {
  const { edit } = call;
  const results = call.receivers.collections.flatMap((each) => resultsOf(each, call.method));
  for (const isPart of [true, false]) {
    const level = results.filter((each) => each.isPart === isPart);
    if (!level.some((each) => inputs.isRenumbered(each))) continue;
    if (level.some((each) => inputs.formOf(each).has('keys')))
      call.refuse('is called on both arrays and keyed items here');
    else if (isPart) edit.linkAfter(`map(${edit.change.style.arrow('part', 'part.values()')})`);
    else if (edit.change.edits.length > 0 || factsOf(call.name)?.keys !== 'sequential') edit.linkAfter('values()');
  }
}

/** Translates one method call, for all the moving collections that it is made on. */
export function reviewCall(inputs: Inputs, method: MethodCall, collections: readonly CollectionValue[]): void {
  const { review } = inputs;
  const { name, invocation } = method;
  const owners = review.ownersOf(collections);
  const entry = entryOf(name);
  if (!entry && followMacro(review, name, collections)) return;
  if (!entry) return checkUnknownMember(review, owners, name, invocation.node, method.receivers);
  if (invocation.rest && name !== 'push')
    return review.refuse(owners, 'no-equal-form', invocation.node, `${name}() is called with a spread`);
  checkPatches(review, owners, name);
  const others = othersIn(review, method.receivers, name);
  if ((others.isOtherSeen || others.isOtherPossible) && hasForeignArguments(invocation.node as ts.CallExpression, name))
    return void review.state(owners, invocation.node, [{ name: 'inspected', evidence: POSSIBLE }]);
  const call = new Call(review, method, new Receivers(inputs, collections, invocation.node, areAny(others)));
  translations[entry.translation](call);
  call.edit.finish(name);
  closeGaps(inputs, call);
  submitForAll(review, call.edit.change, receiverOf(call.node), others);
}
