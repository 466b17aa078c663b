import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis';
import type { CollectionValue, Creation } from '../analysis/flow/collection-value';
import { differences, isDifference, type Difference, type Refusal } from '../sources/differences';
import { getOrCreate } from '../support/maps';
import type { Document } from '../workspace/workspace';
import type { Candidate } from './candidate';
import { Change } from './change';
import { FileStyle } from './file-style';
import type { PlanOptions } from './plan';

/** The candidates of a run, and what one look at all that may still move has found and would change. */
export class Review {
  readonly candidates: Candidate[] = [];
  changes: Change[] = [];
  /** Set when a candidate's way of reading its input changes, which voids this look. */
  isStale = false;
  private readonly byCreation = new Map<Creation, Candidate>();
  private readonly styles = new Map<Document, FileStyle>();

  constructor(
    readonly analysis: Analysis,
    readonly options: PlanOptions,
  ) {}

  add(candidate: Candidate): void {
    this.candidates.push(candidate);
    if (candidate.creation) this.byCreation.set(candidate.creation, candidate);
  }

  restart(): void {
    this.changes = [];
    this.isStale = false;
    for (const candidate of this.moving) Object.assign(candidate, { findings: [], needs: new Set() });
  }

  get moving(): Candidate[] {
    return this.candidates.filter(({ kept }) => !kept);
  }

  /** Undefined for a list, and for a site that this run may not touch. */
  candidateOf({ creation }: { creation: Creation }): Candidate | undefined {
    return this.byCreation.get(creation);
  }

  moves(collection: { creation: Creation }): boolean {
    return this.candidateOf(collection)?.kept === false;
  }

  ownersOf(collections: readonly CollectionValue[]): Candidate[] {
    return [...new Set(collections.filter((each) => this.moves(each)).map((each) => this.candidateOf(each)!))];
  }

  find(owners: readonly Candidate[], name: Refusal, node: ts.Node, message: string): void;
  find(owners: readonly Candidate[], name: Difference, node: ts.Node, message?: string): void;
  find(owners: readonly Candidate[], name: Difference | Refusal, node: ts.Node, message?: string): void {
    const finding = { name, node, message: message ?? (isDifference(name) ? differences[name].summary : name) };
    for (const { findings } of owners) {
      if (!findings.some((each) => each.name === name && each.node === node)) findings.push(finding);
    }
  }

  /** The owners move only if the site of `other` does. */
  require(owners: readonly Candidate[], other: { creation: Creation }): void {
    const needed = this.candidateOf(other);
    if (needed) for (const owner of owners) owner.needs.add(needed);
    else
      this.find(
        owners,
        'outside-paths',
        other.creation.invocation.node,
        'it is used together with a collection that this run does not change',
      );
  }

  readInputAs(candidate: Candidate, input: Candidate['input']): void {
    this.isStale ||= candidate.input !== input;
    candidate.input = input;
  }

  styleOf(document: Document): FileStyle {
    return getOrCreate(
      this.styles,
      document,
      () => new FileStyle(document, this.analysis.compilation.sourceFile(document)),
    );
  }

  /** A change that takes effect once it is passed to `submit`. */
  draft(owners: readonly Candidate[], node: ts.Node): Change {
    const document = this.analysis.documentOf(node);
    return new Change(document, node, owners, this.styleOf(document));
  }

  submit(change: Change): void {
    if (change.edits.length === 0) return;
    if (change.document.writable) this.changes.push(change);
    else
      this.find(
        change.owners,
        'outside-paths',
        change.node,
        'a use of it would have to change in a file that this run may not write',
      );
  }
}
