import { ts } from 'ts-morph';
import { evidenceOf, possibleIf, unlessProven } from '../../../analysis/facts/evidence';
import { PRIMITIVES } from '../../../analysis/facts/kinds';
import type { Creation } from '../../../analysis/flow/collection-value';
import { entryOf } from '../../../analysis/models/collectjs-methods';
import { quoteCode } from '../../../review/differences';
import { chainedCall, methodNameOf, receiverOf, unwrap } from '../../../support/syntax';
import { isStable } from '../../call-editor';
import type { Call } from '../calls/call';

/** Whether a site is made only to call a method of the class on, as in `collect().macro(…)`. Its text then goes with the call's. */
export function isOnlyForStaticCall({ invocation: { node }, collections: [root] }: Creation): boolean {
  const [call] = root.calls;
  // What `times` appends to an empty collection is all that it holds.
  const next = chainedCall(node);
  if (next && methodNameOf(next) === 'times') return !(node as ts.CallExpression).arguments?.length;
  const isChained = root.uses.length === 1 && call !== undefined && call.invocation.node === next;
  return isChained && !!entryOf(call.name)?.isStatic && ((node as ts.CallExpression).arguments ?? []).every(isStable);
}

/** Puts a function in place of the receiver and the method. */
export function callInstead(call: Call, callee: string): void {
  const { node, receivers, edit } = call;
  const canGo =
    isStable(receiverOf(node)) ||
    receivers.collections.every(({ origin, creation }) => !origin && isOnlyForStaticCall(creation));
  if (!canGo || ts.isOptionalChain(node) || edit.change.hasComment(node.getStart(), node.expression.end))
    return call.refuse('belongs to the class here, and its receiver does more than name a collection');
  edit.dropTypeArguments();
  edit.change.replace(node.expression, callee);
}

/** `make` and `wrap`. */
export function make(call: Call): void {
  if (!call.takes(call.name === 'make' ? 0 : 1, 1)) return;
  const { change } = call.edit;
  const [input] = call.args;
  if (!input) return callInstead(call, `${change.use('ListCollection')}.make`);
  const { node, shape } = input;
  if (shape.isSometimes('collection', 'object', 'date'))
    return call.refuse('is given a collection or an instance of a class, which collect.js does not copy');
  if (call.name === 'wrap')
    call.state('null-and-undefined', evidenceOf(shape, 'undefined'), {
      question: `Can ${quoteCode(node)} be undefined here?`,
    });
  const isLiteral = ts.isArrayLiteralExpression(unwrap(node)) || ts.isObjectLiteralExpression(unwrap(node));
  call.state('shared-array', unlessProven(isLiteral || shape.is(PRIMITIVES), call.changeToEither), { subject: node });
  if (shape.is('array', PRIMITIVES)) callInstead(call, `${change.use('ListCollection')}.make`);
  else callInstead(call, change.use(shape.is('plain') ? 'collect' : 'listOrCollection'));
}

export function unwrapItems(call: Call): void {
  if (!call.takes(1)) return;
  const [{ node, shape }] = call.args;
  call.state('foreign-collection', possibleIf(shape.isSometimes('unknown')), { subject: node });
  callInstead(call, `${call.edit.change.use('Collection')}.unwrap`);
}
