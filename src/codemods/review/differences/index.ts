import type { ts } from 'ts-morph';
import { callDifferences } from './calls';
import type { DifferenceText } from './difference';
import { keyDifferences } from './keys';
import { reachDifferences } from './reach';
import { sourceDifferences } from './sources';
import { typeDifferences } from './types';

const unsorted = {
  ...callDifferences,
  ...keyDifferences,
  ...reachDifferences,
  ...sourceDifferences,
  ...typeDifferences,
};

export type Difference = keyof typeof unsorted;

/** The ways in which a moved site may behave differently, by the names that `--accept` takes. */
export const differences = Object.fromEntries(Object.entries(unsorted).sort(([a], [b]) => (a < b ? -1 : 1))) as Record<
  Difference,
  DifferenceText
>;

/** What keeps a site whatever is accepted. */
export type Refusal =
  | 'annotation'
  | 'blocked-method'
  | 'declined'
  | 'indirect-call'
  | 'keyed-input'
  | 'needs-keys'
  | 'no-equal-form'
  | 'outside-paths'
  | 'patched-method'
  | 'reflection'
  | 'type-error'
  | 'unknown-method';

/** What one place adds to the general text of a difference. */
export interface Details {
  /** The code that the question is about, or words for it, if it is not the place itself. */
  readonly subject?: ts.Node | string;
  readonly message?: string;
  readonly question?: string;
}

const LONGEST_QUOTE = 40;

/** Code in backticks, on one line and cut short. */
export function quoteText(text: string, longest = LONGEST_QUOTE): string {
  const code = text.slice(0, 10 * longest).replace(/\s+/g, ' ');
  return `\`${code.length > longest ? `${code.slice(0, longest - 1)}…` : code}\``;
}

export function quoteCode(node: ts.Node): string {
  return quoteText(node.getSourceFile().text.slice(node.getStart(), node.end));
}

export function describeDifference(
  name: Difference,
  place: ts.Node,
  { subject = place, message, question }: Details = {},
): { message: string; question: string } {
  const text = differences[name];
  return {
    message: message ?? text.summary,
    question: question ?? text.question(typeof subject === 'string' ? subject : quoteCode(subject)),
  };
}

export function isDifference(name: string): name is Difference {
  return Object.hasOwn(differences, name);
}
