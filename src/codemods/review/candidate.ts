import type { ts } from 'ts-morph';
import type { Evidence } from '../analysis/facts/evidence';
import type { Creation } from '../analysis/flow/collection-value';
import type { Document } from '../workspace/workspace';
import type { Difference, Refusal } from './differences';
import type { Verdict } from './policy';

/** What was decided about one difference at one place, or a reason that no flag accepts. */
export interface Decision {
  readonly name: Difference | Refusal;
  readonly outcome: Verdict['outcome'] | 'refused';
  readonly why: string;
  readonly evidence: Evidence;
  /** Whether there is a form without the difference, which `--guard` writes. */
  readonly hasExactForm?: boolean;
  /** Whether `--plain` alone takes it, with nothing accepted. */
  readonly yieldsToPlain?: boolean;
  readonly message: string;
  /** For a difference: what the user must check. The candidate is safe to move if the answer is no. */
  readonly question?: string;
  readonly node: ts.Node;
}

/** Something that is changed as a whole or not at all: a site with all its uses, or one tidied call on a list. */
export class Candidate {
  /** What was decided in the last pass that it took part in. */
  record: Decision[] = [];
  /** Others that must move for this one to move. */
  needs = new Set<Candidate>();
  /** Set once it is certain that it stays as it is. */
  isKept = false;
  target: 'list' | 'collection' = 'list';
  /**
   * How an input of unknown shape is read: for its values alone, or as an array, or as an object. Where it may be
   * both, `either` makes a list of an array, and `collection` leaves that in a `Collection` too.
   */
  input: 'values' | 'array' | 'object' | 'either' | 'collection' = 'values';
  /** Set once a call suggests that the input has keys, so that it is not assumed to be an array. */
  seemsKeyed = false;
  /** Set once a call only works on an array, so that the input is not assumed to be an object. */
  seemsArray = false;
  /** Set in a pass that needs no collection here at all, as `collect(rows).max()` becomes `Math.max(...rows)`. */
  isRemoved = false;
  /** Set after a type error: the rewrite then stays closer to the types that the code had. */
  usesOldTypes = false;
  /** Whether the user is told of it and asked about it: a creation, or a place that stores `collect`. */
  isSite: boolean;

  constructor(
    readonly document: Document,
    readonly node: ts.Node,
    readonly creation?: Creation,
  ) {
    this.isSite = creation !== undefined;
  }

  /** The decisions that stand in its way. */
  get obstacles(): Decision[] {
    return this.record.filter(({ outcome }) => outcome === 'asked' || outcome === 'refused');
  }

  /** The differences that it moves with, unguarded. */
  get taken(): Decision[] {
    return this.record.filter(({ outcome }) => outcome === 'taken');
  }
}
