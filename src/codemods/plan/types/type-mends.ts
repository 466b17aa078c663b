import { seenAt } from '../../analysis/facts/evidence';
import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import type { Source } from '../../sources/source';
import { Blame, nodeAt } from './blame';
import { MendFinder } from './find-mend';
import type { Mend } from './mend';
import type { NewTypeError } from './type-check';

/** One mend can uncover the next error. Each try compiles the project again, so there are few. */
const MOST_TRIES = 3;

interface OwnedMend extends Mend {
  readonly owners: readonly Candidate[];
  readonly error: string;
}

/**
 * Answers the type errors that a rewrite would add. The sites behind one are first rewritten closer to their old
 * types, then get a cast or an annotation, and are kept if nothing helps.
 */
export class TypeMends implements Source {
  private mends: OwnedMend[] = [];
  private readonly tries = new Map<Candidate, number>();

  constructor(private readonly review: Review) {}

  judge(): void {
    const { review } = this;
    this.mends = this.mends.filter(({ owners }) => !owners.some(({ isKept }) => isKept));
    for (const { node, owners, apply, losesChecks, error } of this.mends) {
      const change = review.draft(owners, node);
      apply(change);
      review.submit(change);
      if (losesChecks)
        review.state(owners, node, [
          { name: 'any-cast', evidence: seenAt(node), question: `Does this type error show a real mistake? ${error}` },
        ]);
    }
  }

  answer(errors: readonly NewTypeError[]): void {
    const { review } = this;
    const blame = new Blame(review);
    const blamed = errors.map((error) => ({ error, owners: blame.ownersOf(error) }));
    const untried = new Set(blamed.flatMap(({ owners }) => owners.filter(({ usesOldTypes }) => !usesOldTypes)));
    const tried = new Set(this.mends.map(({ node }) => node));
    const mended = new Set<Candidate>();
    for (const { error, owners } of blamed) {
      if (owners.some((owner) => untried.has(owner))) continue;
      const mend = this.findMend(error, owners);
      if (!mend || tried.has(mend.node)) this.keep(owners, error);
      else if (!this.mends.some(({ node }) => node === mend.node)) {
        this.mends.push({ ...mend, owners, error: error.message });
        for (const owner of owners) mended.add(owner);
      }
    }
    for (const owner of untried) owner.usesOldTypes = true;
    for (const owner of mended) this.tries.set(owner, (this.tries.get(owner) ?? 0) + 1);
  }

  private findMend(error: NewTypeError, owners: readonly Candidate[]): Mend | undefined {
    const { compilation, checker } = this.review.analysis;
    if (owners.some((owner) => (this.tries.get(owner) ?? 0) >= MOST_TRIES)) return undefined;
    return new MendFinder(error, compilation.sourceFile(error.document), checker).find();
  }

  private keep(owners: readonly Candidate[], { document, offset, message }: NewTypeError): void {
    const node = nodeAt(this.review.analysis.compilation.sourceFile(document), offset);
    const moving = owners.filter(({ isKept }) => !isKept);
    this.review.refuse(moving, 'type-error', node, `the rewrite would add a type error: ${message}`);
    for (const owner of moving) owner.isKept = true;
  }
}
