import { ts } from 'ts-morph';
import { Origins, type Origin } from '../analysis/facts/origins';
import { applyEdits } from '../edits/apply-edits';
import { replaceMarkers } from '../edits/export-names';
import type { Candidate, Decision } from '../review/candidate';
import type { Change } from '../review/change';
import { quoteCode, quoteText } from '../review/differences';
import { inTextOrder } from '../review/edit-order';
import type { Review } from '../review/review';
import { getOrCreate } from '../support/maps';
import { markOf, obstacleOf } from './marks';
import type { Account, MarkedOrigin, Quote, SiteObstacle } from './plan';

const LONGEST_GUARD = 200;

/** Gathers what `--explain` tells of each site, from a review whose flow is traced. */
export class Accounts {
  private readonly origins: Origins;
  private readonly changesAt = new Map<ts.Node, Change[]>();
  private readonly entries = new Map<Decision, SiteObstacle>();

  constructor(private readonly review: Review) {
    this.origins = new Origins(review.analysis.flow, review.analysis.checker);
    for (const change of review.changes) getOrCreate(this.changesAt, change.node, () => []).push(change);
  }

  of({ node, creation, record }: Candidate): Account {
    const input = creation?.invocation.direct ? (node as ts.CallExpression).arguments?.[0] : undefined;
    const shape = input && this.review.analysis.shapes.argument(creation!.invocation, 0);
    const uses = (creation?.collections ?? []).flatMap((collection) => collection.uses);
    return {
      creation: this.quote(node),
      input: shape && { ...this.quote(input), code: quoteCode(input), origins: this.marked(this.origins.of(shape)) },
      uses: uses
        .filter((use) => this.isInProject(use.node))
        .map((use) => ({ ...this.quote(use.node), kind: use.kind })),
      record: record.map((decision) => this.entryOf(decision)),
    };
  }

  entryOf(decision: Decision): SiteObstacle {
    const { node, evidence, outcome } = decision;
    return getOrCreate(this.entries, decision, () => ({
      ...obstacleOf(this.review, decision),
      origins: this.marked(
        this.origins.ofEvidence(evidence).filter((each) => each.what !== 'action' || each.node !== node),
      ),
      guardedCode: outcome === 'guarded' ? this.rewrittenCallAt(node) : undefined,
    }));
  }

  private isInProject(node: ts.Node): boolean {
    return this.review.analysis.findDocument(node) !== undefined;
  }

  private quote(node: ts.Node): Quote {
    const mark = markOf(this.review, node);
    const { document, offset, focus } = mark;
    return { ...mark, code: quoteText(document.text.slice(offset + focus.start, offset + focus.end)) };
  }

  private marked(origins: readonly Origin[]): MarkedOrigin[] {
    return origins
      .filter(({ node }) => this.isInProject(node))
      .map(({ node, through, ...origin }) => ({
        ...origin,
        ...this.quote(node),
        through: through.filter((each) => this.isInProject(each)).map((each) => this.quote(each)),
      }));
  }

  /** What becomes of the call that a node is, or is the name or an argument of. */
  private rewrittenCallAt(node: ts.Node): string | undefined {
    const isName = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    const changed = [node, isName ? node.parent.parent : node.parent].find((each) => this.changesAt.has(each));
    if (!changed) return undefined;
    const { document, offset, focus } = markOf(this.review, changed);
    const edits = inTextOrder(this.changesAt.get(changed)!.flatMap((change) => change.edits));
    const [start, end] = [Math.min(offset, edits[0].start), Math.max(changed.end, ...edits.map((edit) => edit.end))];
    const chainEnd = focus.start > 0 ? document.text.lastIndexOf('.', offset + focus.start) : offset;
    const canShorten = chainEnd > offset && edits[0].start >= chainEnd;
    const text = applyEdits(document.text.slice(0, end), edits).slice(canShorten ? chainEnd : start);
    const code = replaceMarkers(text, (name) => name).replace(/\s*\n\s*(?=\??\.)/g, '');
    return quoteText(code, LONGEST_GUARD);
  }
}
