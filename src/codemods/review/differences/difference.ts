/** One way in which a moved site may behave differently. */
export interface DifferenceText {
  /** What the user accepts, for `--help` and the summary. */
  readonly summary: string;
  /** What to check at one place, given the code in doubt in backticks. An answer of no means that it is safe. */
  readonly question: (subject: string) => string;
}
