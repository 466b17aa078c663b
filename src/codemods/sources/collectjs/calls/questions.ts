import { quoteCode } from '../../../review/differences';
import { receiverOf } from '../../../support/syntax';
import type { Argument, Call } from './call';

/** The collection that a call is made on, as a question names it. */
export function quoteReceiver(call: Call): string {
  return quoteCode(receiverOf(call.node));
}

/** How a question names the values that a call works on: what a key or a callback finds, or else the items. */
export function describeValues(call: Call, by?: Argument): string {
  if (!by) return `an item of ${quoteReceiver(call)}`;
  if (call.isCallback(by)) return `the result of ${quoteCode(by.node)}`;
  const paths = call.analysis.shapes.constantStrings(by.node);
  return paths?.length === 1 ? `an item's \`${paths[0]}\`` : `the field that ${quoteCode(by.node)} names`;
}
