/** The parts of a migration; each is also a jscodeshift transform of that name. */
export type Step = 'collection-to-list' | 'collectjs-to-list' | 'remove-redundant-values' | 'convert-blocked-calls';

/** What the user said of one site: the differences accepted there, or that it is to stay as it is. */
export type Answer = ReadonlySet<string> | 'declined';

export interface PlanOptions {
  readonly steps: ReadonlySet<Step>;
  /** Names of the differences that the user accepts at every site. */
  readonly accept: ReadonlySet<string>;
  /** The answer for the site that starts at an offset of a file, if the user gave one. */
  readonly answerAt?: (path: string, offset: number) => Answer | undefined;
  /** For a trial: at each site, every difference that would hold it is taken as accepted. */
  readonly acceptsWhatHolds?: boolean;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}
