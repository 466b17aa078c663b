import type { TextEdit } from '../edits/apply-edits';
import type { SourceLibrary } from '../edits/loads';
import type { Document } from '../workspace/workspace';

/** One reason for holding a site. */
export interface SiteObstacle {
  /** A stable name, such as `sum-rounding` or `escapes`. */
  readonly name: string;
  /** Whether `--accept` takes the name. */
  readonly acceptable: boolean;
  readonly message: string;
  /** What a user must check before accepting it. The site is safe to move if the answer is no. */
  readonly question?: string;
  /** Where it arises, which may be far from the site. */
  readonly document: Document;
  readonly offset: number;
  /** The part of the code there to point at, counted from `offset`. */
  readonly focus: { readonly start: number; readonly end: number };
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
  /** What holds a kept site back; for a moved site, the accepted differences that apply to it. */
  readonly obstacles: readonly SiteObstacle[];
  /** The sites that must move for this one to move. */
  readonly needs: readonly SiteId[];
  /** The sites whose collections reach some of the same code, so that moving one may bear on the other. */
  readonly meets: readonly SiteId[];
}

export interface Plan {
  readonly sites: readonly Site[];
  /** All of these are applied, or none: one change may span several files. */
  readonly edits: ReadonlyMap<Document, readonly TextEdit[]>;
  /** The documents that still load collect.js once the edits are made. */
  readonly stillUsingCollectJs: readonly Document[];
}
