/** `collect(input)` and then `chain`, with what that gives in collect.js and after a move in the plain style. */
export interface Example {
  /** JSON, or JavaScript that spells it. */
  readonly input: string;
  readonly chain: string;
  readonly before: string;
  readonly after: string;
}

/** One way in which a moved site may behave differently. */
export interface DifferenceText {
  /** What the user accepts, for `--help` and the summary. */
  readonly summary: string;
  /** What to check at one place, given the code in doubt in backticks. An answer of no means that it is safe. */
  readonly question: (subject: string) => string;
  /** Only for a difference that ordinary data meets. The summary of `--plain` starts with those. */
  readonly example?: Example;
  /** Where `--guard` restores it, if that depends on a site's other calls, so that a plain run cannot count them. */
  readonly restoredWhere?: string;
}
