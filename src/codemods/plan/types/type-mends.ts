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
 * types, then get a cast or an annotation, and are held if nothing helps.
 */
export class TypeMends implements Source {
  private mends: OwnedMend[] = [];
  private readonly tries = new Map<Candidate, number>();

  constructor(private readonly run: Review) {}

  review(): void {
    const { run } = this;
    this.mends = this.mends.filter(({ owners }) => !owners.some(({ isHeld }) => isHeld));
    for (const { node, owners, apply, losesChecks, error } of this.mends) {
      const change = run.draft(owners, node);
      apply(change);
      run.submit(change);
      if (losesChecks)
        run.addObstacle(owners, 'any-cast', node, { question: `Does this type error show a real mistake? ${error}` });
    }
  }

  answer(errors: readonly NewTypeError[]): void {
    const { run } = this;
    const blame = new Blame(run);
    const blamed = errors.map((error) => ({ error, owners: blame.ownersOf(error) }));
    const untried = new Set(blamed.flatMap(({ owners }) => owners.filter(({ usesOldTypes }) => !usesOldTypes)));
    const tried = new Set(this.mends.map(({ node }) => node));
    const mended = new Set<Candidate>();
    for (const { error, owners } of blamed) {
      if (owners.some((owner) => untried.has(owner))) continue;
      const mend = this.findMend(error, owners);
      if (!mend || tried.has(mend.node)) this.hold(owners, error);
      else if (!this.mends.some(({ node }) => node === mend.node)) {
        this.mends.push({ ...mend, owners, error: error.message });
        for (const owner of owners) mended.add(owner);
      }
    }
    for (const owner of untried) owner.usesOldTypes = true;
    for (const owner of mended) this.tries.set(owner, (this.tries.get(owner) ?? 0) + 1);
  }

  private findMend(error: NewTypeError, owners: readonly Candidate[]): Mend | undefined {
    const { compilation, checker } = this.run.analysis;
    if (owners.some((owner) => (this.tries.get(owner) ?? 0) >= MOST_TRIES)) return undefined;
    return new MendFinder(error, compilation.sourceFile(error.document), checker).find();
  }

  private hold(owners: readonly Candidate[], { document, offset, message }: NewTypeError): void {
    const node = nodeAt(this.run.analysis.compilation.sourceFile(document), offset);
    const moving = owners.filter(({ isHeld }) => !isHeld);
    this.run.addObstacle(moving, 'type-error', node, `the rewrite would add a type error: ${message}`);
    for (const owner of moving) owner.isHeld = true;
  }
}
