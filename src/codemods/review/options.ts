/** The parts of a migration; each is also a jscodeshift transform of that name. */
export type Step = 'collection-to-list' | 'collectjs-to-list' | 'remove-redundant-values' | 'convert-blocked-calls';

export interface PlanOptions {
  readonly steps: ReadonlySet<Step>;
  /** Names of the differences that the user accepts. */
  readonly accept: ReadonlySet<string>;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}
