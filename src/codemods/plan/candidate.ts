import type { ts } from 'ts-morph';
import type { Creation } from '../analysis/flow/collection-value';
import type { Difference, Refusal } from '../sources/differences';
import type { Document } from '../workspace/workspace';

export interface Finding {
  readonly name: Difference | Refusal;
  readonly message: string;
  readonly node: ts.Node;
}

/** Something that is changed as a whole or not at all: a site with all its uses, or one tidied call on a list. */
export class Candidate {
  /** From the last review that it took part in. */
  findings: Finding[] = [];
  /** Others that must move for this one to move. */
  needs = new Set<Candidate>();
  kept = false;
  target: 'list' | 'collection' = 'list';
  /** How an input of unknown shape is read: for its values alone, as an array, or with its keys. */
  input: 'values' | 'array' | 'keyed' = 'values';
  /** Set once a call suggests that the input has keys, so that it is not assumed to be an array. */
  seemsKeyed = false;
  /** Set after a type error: the rewrite then stays closer to the types that the code had. */
  keepsTypes = false;

  constructor(
    readonly document: Document,
    readonly node: ts.Node,
    readonly creation?: Creation,
  ) {}
}
