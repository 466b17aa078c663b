import { differences, quoteCode, type Difference } from '../../review/differences';
import { receiverOf } from '../../support/syntax';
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

/** Notes a difference, with its usual question about something that is described in words. */
export function askAbout(call: Call, name: Difference, subject: string): void {
  call.differ(name, { question: differences[name].question(subject) });
}

/** Notes that a null item counts as one with no fields, where collect.js compares the item itself. */
export function askAboutNullItems(call: Call): void {
  call.differ('null-and-undefined', { question: `Can ${describeValues(call)} be null here?` });
}

/** Notes that NaN equals itself here, where `===` in collect.js says that it does not. */
export function askAboutNaN(call: Call, subject: string): void {
  call.differ('loose-equality', { question: `Can ${subject} be NaN here?` });
}
