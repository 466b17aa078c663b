import type { Wishes } from './policy';

/** The parts of a migration; each is also a jscodeshift transform of that name. */
export type Step = 'collection-to-list' | 'collectjs-to-list' | 'remove-redundant-values' | 'convert-blocked-calls';

/** What the user said of one site: the differences accepted there, or that it is to stay as it is. */
export type Answer = ReadonlySet<string> | 'declined';

export interface PlanOptions {
  readonly steps: ReadonlySet<Step>;
  /** Names of the differences that the user accepts at every site. */
  readonly accept: ReadonlySet<string>;
  /** Whether to keep chains as they are written wherever a difference is only possible. */
  readonly isPlain?: boolean;
  /** Names of the differences whose exact form is written all the same. */
  readonly guard?: ReadonlySet<string>;
  /** The answer for the site that starts at an offset of a file, if the user gave one. */
  readonly answerAt?: (path: string, offset: number) => Answer | undefined;
  /** For a trial: at each site, every difference that would keep it is taken as accepted. */
  readonly acceptsAllAsked?: boolean;
  /** Whether each site gets its `account`, and each decision its `origins`. It changes no decision. */
  readonly explains?: boolean;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}

/** What `--accept`, `--guard` and `--plain` say. */
export type Policy = Required<Pick<PlanOptions, 'accept' | 'guard' | 'isPlain'>>;

/** The flags, with the differences that are accepted at one site alone. */
export function wishesOf(
  { isPlain = false, accept, guard }: PlanOptions,
  acceptedAtSite?: ReadonlySet<string>,
): Wishes {
  return {
    isPlain,
    accepts: (name) => accept.has(name) || (acceptedAtSite?.has(name) ?? false),
    guards: (name) => guard?.has(name) ?? false,
  };
}
