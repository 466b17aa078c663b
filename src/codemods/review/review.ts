import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis';
import { POSSIBLE, seenAt } from '../analysis/facts/evidence';
import type { CollectionValue, Creation } from '../analysis/flow/collection-value';
import { FileStyle } from '../edits/file-style';
import { getOrCreate } from '../support/maps';
import type { Document } from '../workspace/workspace';
import type { Candidate, Decision } from './candidate';
import { Change } from './change';
import { describeDifference, type Difference, type Refusal } from './differences';
import { wishesOf, type Answer, type PlanOptions } from './options';
import { decide, type Statement, type Verdict, type Wishes } from './policy';

/** Makes the edits of an exact form. It is false where that form cannot be written at this place. */
export type ExactForm = (() => unknown) | false;

const COVERED_BY_ANOTHER_GUARD: Verdict = { outcome: 'guarded', why: 'the exact form is written for another reason' };

/** The candidates of a run, and what the current pass over them has decided and changed. */
export class Review {
  readonly candidates: Candidate[] = [];
  changes: Change[] = [];
  /** Set when something changes that the pass has already relied on, so that this pass has to be made again. */
  mustRepeat = false;
  /** The calls whose exact form has turned out to be no valid code at their place, as `??` is none in Vue 2.6. */
  readonly unguardable = new Set<ts.Node>();
  private readonly byCreation = new Map<Creation, Candidate>();
  private readonly acceptedAtSite = new Map<Candidate, Set<string>>();
  private readonly plainWishes: Wishes;
  private readonly styles = new Map<Document, FileStyle>();

  constructor(
    readonly analysis: Analysis,
    readonly options: PlanOptions,
  ) {
    this.plainWishes = wishesOf({ ...options, isPlain: true, accept: new Set() });
  }

  add(candidate: Candidate): void {
    this.candidates.push(candidate);
    if (candidate.creation) this.byCreation.set(candidate.creation, candidate);
    const answer = this.answerFor(candidate);
    if (answer && answer !== 'declined') this.acceptedAtSite.set(candidate, new Set(answer));
  }

  restart(): void {
    this.changes = [];
    this.mustRepeat = false;
    for (const candidate of this.moving) Object.assign(candidate, { record: [], needs: new Set(), isRemoved: false });
  }

  get moving(): Candidate[] {
    return this.candidates.filter(({ isKept }) => !isKept);
  }

  /** Undefined for a list, and for a site that this run may not touch. */
  candidateOf({ creation }: { creation: Creation }): Candidate | undefined {
    return this.byCreation.get(creation);
  }

  moves(collection: { creation: Creation }): boolean {
    return this.candidateOf(collection)?.isKept === false;
  }

  ownersOf(collections: readonly CollectionValue[]): Candidate[] {
    return [...new Set(collections.filter((each) => this.moves(each)).map((each) => this.candidateOf(each)!))];
  }

  /** Accepts a difference for one candidate alone. The pass is made again, as its edits may then be others. */
  acceptAt(candidate: Candidate, name: string): void {
    getOrCreate(this.acceptedAtSite, candidate, () => new Set()).add(name);
    this.mustRepeat = true;
  }

  isDeclined(candidate: Candidate): boolean {
    return this.answerFor(candidate) === 'declined';
  }

  private answerFor({ isSite, document, node }: Candidate): Answer | undefined {
    return isSite ? this.options.answerAt?.(document.path, node.getStart()) : undefined;
  }

  private wishesFor(candidate: Candidate): Wishes {
    return wishesOf(this.options, this.acceptedAtSite.get(candidate));
  }

  /**
   * Has the policy decide on the differences at one place, and records that for the owners. `exact` writes the form
   * that has none of them; it is run if any needs it, and the result says whether it was.
   */
  state(owners: readonly Candidate[], node: ts.Node, statements: readonly Statement[], exact?: ExactForm): boolean {
    const call = ts.isMemberName(node) && ts.isPropertyAccessExpression(node.parent) ? node.parent.parent : node.parent;
    // What the code shows is not left to a flag, so its exact form stays, and the site with it.
    const canGuard = ({ evidence, guardYieldsTo }: Statement): boolean =>
      !!exact && (!this.unguardable.has(call) || evidence.level === 'seen' || guardYieldsTo === 'nothing');
    const verdicts = owners.flatMap((owner) =>
      statements.map((statement) => ({
        owner,
        statement,
        ...decide(statement, canGuard(statement), this.wishesFor(owner)),
      })),
    );
    const isExact = verdicts.some(({ outcome }) => outcome === 'guarded');
    const inPlain = (statement: Statement): Verdict['outcome'] =>
      decide(statement, canGuard(statement), this.plainWishes).outcome;
    const isExactInPlain = statements.some((statement) => inPlain(statement) === 'guarded');
    for (const { owner, statement, ...own } of verdicts) {
      const { name, evidence } = statement;
      const verdict = isExact && own.outcome === 'taken' ? COVERED_BY_ANOTHER_GUARD : own;
      const yieldsToPlain = !isExactInPlain && inPlain(statement) === 'taken';
      const text = describeDifference(name, node, statement);
      this.note(owner, { name, evidence, node, hasExactForm: canGuard(statement), yieldsToPlain, ...verdict, ...text });
    }
    if (exact && isExact) exact();
    return isExact;
  }

  /** Whether a possible difference would be taken; `guardYieldsTo` is for one with an exact form. It records nothing. */
  wouldTake(owners: readonly Candidate[], name: Difference, guardYieldsTo?: Statement['guardYieldsTo']): boolean {
    const statement = { name, evidence: POSSIBLE, guardYieldsTo };
    return owners.every((owner) => decide(statement, !!guardYieldsTo, this.wishesFor(owner)).outcome === 'taken');
  }

  /** Records a reason why the owners stay as they are, whatever the flags. */
  refuse(owners: readonly Candidate[], name: Refusal, node: ts.Node, message: string): void {
    for (const owner of owners)
      this.note(owner, { name, node, message, outcome: 'refused', why: 'no flag accepts it', evidence: seenAt(node) });
  }

  private note({ record }: Candidate, decision: Decision): void {
    const { name, node, outcome } = decision;
    if (!record.some((each) => each.node === node && each.name === name && each.outcome === outcome))
      record.push(decision);
  }

  /** The owners move only if the site of `other` does. */
  moveOnlyWith(owners: readonly Candidate[], other: { creation: Creation }): void {
    const needed = this.candidateOf(other);
    if (needed) for (const owner of owners) owner.needs.add(needed);
    else
      this.refuse(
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
      this.refuse(
        change.owners,
        'outside-paths',
        change.node,
        'a use of it would have to change in a file that this run may not write',
      );
  }
}
