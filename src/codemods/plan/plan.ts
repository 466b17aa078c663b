import type { Document } from '../workspace/workspace';

/** The parts of a migration; each is also a jscodeshift transform of that name. */
export type Step = 'collection-to-list' | 'collectjs-to-list' | 'remove-redundant-values' | 'convert-blocked-calls';

export type SourceLibrary = 'list-collection' | 'collect.js';

export interface PlanOptions {
  readonly steps: ReadonlySet<Step>;
  /** Names of the differences that the user accepts. */
  readonly accept: ReadonlySet<string>;
  readonly onProgress?: (stage: string, done: number, total: number) => void;
}

/** Replaces `text.slice(start, end)`. A document's edits do not overlap; those at one offset apply in order. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One reason for keeping a site. */
export interface Obstacle {
  /** A stable name, such as `sum-rounding` or `escapes`. */
  readonly name: string;
  /** Whether `--accept` takes the name. */
  readonly acceptable: boolean;
  readonly message: string;
  /** Where it arises, which may be far from the site. */
  readonly document: Document;
  readonly offset: number;
}

/** A place where a collection is made. */
export interface Site {
  readonly document: Document;
  readonly offset: number;
  readonly source: SourceLibrary;
  /** Moved to `ListCollection`, moved to this package's `Collection`, or left as it is. */
  readonly status: 'list' | 'collection' | 'kept';
  /** What holds a kept site back; for a moved site, the accepted differences that apply to it. */
  readonly obstacles: readonly Obstacle[];
}

export interface Plan {
  readonly sites: readonly Site[];
  /** All of these are applied, or none: one change may span several files. */
  readonly edits: ReadonlyMap<Document, readonly TextEdit[]>;
  /** The documents that still load collect.js once the edits are made. */
  readonly stillUsingCollectJs: readonly Document[];
}
