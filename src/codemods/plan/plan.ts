import type { Evidence } from '../analysis/facts/evidence';
import type { Origin } from '../analysis/facts/origins';
import type { Use } from '../analysis/flow/collection-value';
import type { TextEdit } from '../edits/apply-edits';
import type { SourceLibrary } from '../edits/loads';
import type { Decision } from '../review/candidate';
import type { Document } from '../workspace/workspace';

/** Some code in a file. */
export interface Mark {
  readonly document: Document;
  readonly offset: number;
  /** The part of the code there to point at, counted from `offset`. */
  readonly focus: { readonly start: number; readonly end: number };
}

/** A mark, with its code in backticks. */
export interface Quote extends Mark {
  readonly code: string;
}

export interface MarkedOrigin extends Quote, Pick<Origin, 'what' | 'how' | 'type'> {
  readonly through: readonly Quote[];
}

/** One entry of a site's record, at the place where it arises, which may be far from the site. */
export interface SiteObstacle extends Mark, Partial<Pick<Decision, 'why' | 'hasExactForm' | 'yieldsToPlain'>> {
  /** A stable name, such as `sum-rounding` or `escapes`. */
  readonly name: string;
  /** Whether `--accept` takes the name. */
  readonly acceptable: boolean;
  readonly outcome: Decision['outcome'];
  readonly evidence: Evidence['level'];
  readonly message: string;
  /** What a user must check before accepting it. The site is safe to move if the answer is no. */
  readonly question?: string;
  /** Only where the plan explains: where its evidence comes from, and the code that a guard makes of its call. */
  readonly origins?: readonly MarkedOrigin[];
  readonly guardedCode?: string;
}

/** All that is known and decided of one site. */
export interface Account {
  readonly creation: Quote;
  readonly input?: Quote & { readonly origins: readonly MarkedOrigin[] };
  readonly uses: readonly (Quote & { readonly kind: Use['kind'] })[];
  /** Its own decisions, with those that are ruled out. */
  readonly record: readonly SiteObstacle[];
}

/** Names a site in every plan of one project. */
export type SiteId = `${string}:${number}`;

export function siteId(path: string, offset: number): SiteId {
  return `${path}:${offset}`;
}

/** A place where a collection is made. */
export interface Site {
  readonly id: SiteId;
  readonly document: Document;
  readonly offset: number;
  readonly source: SourceLibrary;
  /** Moved to `ListCollection`, moved to this package's `Collection`, or left as it is. */
  readonly status: 'list' | 'collection' | 'kept';
  /** Why a kept site is kept; for a moved site, the differences that it moves with. */
  readonly obstacles: readonly SiteObstacle[];
  /** For a moved site, the differences whose exact form is written. */
  readonly guards: readonly SiteObstacle[];
  /** The sites that must move for this one to move. */
  readonly needs: readonly SiteId[];
  /** The sites whose collections reach some of the same code, so that moving one may bear on the other. */
  readonly meets: readonly SiteId[];
  /** Only where the plan explains. */
  readonly account?: Account;
}

const NEEDS_COLLECTION = ['keyed-input', 'needs-keys', 'blocked-method'];

/** Whether a site is this package's `Collection` and needs its keys, so that nothing is left to do there. */
export function isFinished({ source, status, obstacles }: Site): boolean {
  return (
    source === 'list-collection' && status === 'kept' && obstacles.some(({ name }) => NEEDS_COLLECTION.includes(name))
  );
}

export interface Plan {
  readonly sites: readonly Site[];
  /** All of these are applied, or none: one change may span several files. */
  readonly edits: ReadonlyMap<Document, readonly TextEdit[]>;
  /** The documents that still load collect.js once the edits are made. */
  readonly stillUsingCollectJs: readonly Document[];
}
