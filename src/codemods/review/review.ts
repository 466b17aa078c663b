import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis';
import type { CollectionValue, Creation } from '../analysis/flow/collection-value';
import { describeDifference, isDifference, type Details, type Difference, type Refusal } from './differences';
import { getOrCreate } from '../support/maps';
import type { Document } from '../workspace/workspace';
import type { Candidate, Obstacle } from './candidate';
import { Change } from './change';
import { FileStyle } from '../edits/file-style';
import type { Answer, PlanOptions } from './options';

/** The candidates of a run, and the obstacles and changes that the current pass over them has found. */
export class Review {
  readonly candidates: Candidate[] = [];
  changes: Change[] = [];
  /** Set when something changes that the pass has already relied on, so that this pass has to be made again. */
  mustRepeat = false;
  private readonly byCreation = new Map<Creation, Candidate>();
  private readonly acceptedAtSite = new Map<Candidate, Set<string>>();
  private readonly styles = new Map<Document, FileStyle>();

  constructor(
    readonly analysis: Analysis,
    readonly options: PlanOptions,
  ) {}

  add(candidate: Candidate): void {
    this.candidates.push(candidate);
    if (candidate.creation) this.byCreation.set(candidate.creation, candidate);
    const answer = this.answerFor(candidate);
    if (answer && answer !== 'declined') this.acceptedAtSite.set(candidate, new Set(answer));
  }

  restart(): void {
    this.changes = [];
    this.mustRepeat = false;
    for (const candidate of this.moving) Object.assign(candidate, { obstacles: [], needs: new Set() });
  }

  get moving(): Candidate[] {
    return this.candidates.filter(({ isHeld }) => !isHeld);
  }

  /** Undefined for a list, and for a site that this run may not touch. */
  candidateOf({ creation }: { creation: Creation }): Candidate | undefined {
    return this.byCreation.get(creation);
  }

  moves(collection: { creation: Creation }): boolean {
    return this.candidateOf(collection)?.isHeld === false;
  }

  ownersOf(collections: readonly CollectionValue[]): Candidate[] {
    return [...new Set(collections.filter((each) => this.moves(each)).map((each) => this.candidateOf(each)!))];
  }

  /** Whether the user has accepted a difference for all of these candidates, so that no code need guard against it. */
  isAccepted(owners: readonly Candidate[], name: string): boolean {
    if (this.options.accept.has(name)) return true;
    return owners.length > 0 && owners.every((owner) => this.acceptedAtSite.get(owner)?.has(name));
  }

  /** Accepts a difference for one candidate alone. The pass is made again, as its edits may then be others. */
  acceptAt(candidate: Candidate, name: string): void {
    getOrCreate(this.acceptedAtSite, candidate, () => new Set()).add(name);
    this.mustRepeat = true;
  }

  isDeclined(candidate: Candidate): boolean {
    return this.answerFor(candidate) === 'declined';
  }

  /** The obstacles of a candidate that are not accepted for it. */
  openObstacles(candidate: Candidate): Obstacle[] {
    return candidate.obstacles.filter(({ name }) => !this.isAccepted([candidate], name));
  }

  private answerFor({ creation, document, node }: Candidate): Answer | undefined {
    return creation && this.options.answerAt?.(document.path, node.getStart());
  }

  /** Records a reason why the owners may not move. They are held when the pass ends, unless it is accepted. */
  addObstacle(owners: readonly Candidate[], name: Refusal, node: ts.Node, message: string): void;
  addObstacle(owners: readonly Candidate[], name: Difference, node: ts.Node, details?: Details): void;
  addObstacle(owners: readonly Candidate[], name: Difference | Refusal, node: ts.Node, about?: string | Details): void {
    const obstacle = isDifference(name)
      ? { name, node, ...describeDifference(name, node, about as Details | undefined) }
      : { name, node, message: about as string };
    for (const { obstacles } of owners) {
      if (!obstacles.some((each) => each.name === name && each.node === node)) obstacles.push(obstacle);
    }
  }

  /** The owners move only if the site of `other` does. */
  moveOnlyWith(owners: readonly Candidate[], other: { creation: Creation }): void {
    const needed = this.candidateOf(other);
    if (needed) for (const owner of owners) owner.needs.add(needed);
    else
      this.addObstacle(
        owners,
        'outside-paths',
        other.creation.invocation.node,
        'it is used together with a collection that this run does not change',
      );
  }

  readInputAs(candidate: Candidate, input: Candidate['input']): void {
    this.mustRepeat ||= candidate.input !== input;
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
      this.addObstacle(
        change.owners,
        'outside-paths',
        change.node,
        'a use of it would have to change in a file that this run may not write',
      );
  }
}
