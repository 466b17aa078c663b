import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { POSSIBLE } from '../../../analysis/facts/evidence';
import { isUndefinedValue } from '../../../analysis/flow/values';
import type { Provider } from '../../../analysis/models/providers';
import { Candidate } from '../../../review/candidate';
import { quoteCode } from '../../../review/differences';
import type { Review } from '../../../review/review';
import { locator } from '../../../support/position';
import { isAssignment } from '../../../support/syntax';
import { causeOfEscape } from '../../escape-causes';
import { staysWithProvider } from '../contents/provided';

/** Whether the expression gives collect.js's `collect` and nothing else, so that it can be replaced. */
function isReplaceable({ values }: Provider): boolean {
  return values.values.filter((value) => !isUndefinedValue(value)).length === 1;
}

/**
 * Moves the places that store `collect` for other code, once all their callers move. They then store
 * `listOrCollection`, which takes arrays and objects as collect.js does, for the callers that cannot import.
 */
export class ProviderMoves {
  private readonly candidates = new Map<Provider, Candidate>();

  constructor(
    private readonly review: Review,
    private readonly sites: readonly Candidate[],
  ) {
    const { analysis, options } = review;
    for (const provider of options.steps.has('collectjs-to-list') ? analysis.flow.providers.all : []) {
      const document = analysis.documentOf(provider.node);
      if (!document.writable || !isReplaceable(provider)) continue;
      const candidate = Object.assign(new Candidate(document, provider.node), { isSite: true, target: 'collection' });
      this.candidates.set(provider, candidate);
      review.add(candidate);
    }
  }

  judge(): void {
    for (const [provider, candidate] of this.candidates) {
      if (candidate.isKept) continue;
      this.checkCallers(provider, candidate);
      this.checkEscapes(provider, candidate);
      this.rewrite(provider, candidate);
    }
    for (const site of this.sites) if (!site.isKept && staysWithProvider(this.review, site.creation!)) this.tie(site);
  }

  private tie(site: Candidate): void {
    for (const provider of this.review.analysis.flow.providers.behind(site.node)) {
      const needed = this.candidates.get(provider);
      if (needed) site.needs.add(needed);
      else
        this.review.refuse(
          [site],
          'outside-paths',
          provider.node,
          'it cannot import, and this run does not change the place that gives it collect.js',
        );
    }
  }

  private checkCallers({ calls, member, sharedNames, node }: Provider, candidate: Candidate): void {
    const { review } = this;
    const { flow, workspace } = review.analysis;
    for (const creation of flow.collections.creations)
      if (creation.library === 'collect.js' && calls.has(creation.invocation.node))
        review.moveOnlyWith([candidate], { creation });
    if (member !== undefined)
      review.refuse([candidate], 'reflection', node, `the code reads .${member} from what is stored here`);
    const [unread] = sharedNames.flatMap((name) => workspace.unreadCallsOf(name));
    if (!unread) return;
    const place = `${posix.basename(unread.path)}:${locator(unread.text)(unread.offset).line}`;
    review.refuse([candidate], 'outside-paths', node, `${place} calls it in code that cannot be rewritten`);
  }

  /** No library calls a global of the application, or a method of its components. Its own views have been searched. */
  private checkEscapes({ escapes, storages, node }: Provider, candidate: Candidate): void {
    const { analysis } = this.review;
    const isPublished = analysis.workspace.isInPublishedPackage(candidate.document);
    const isForApplication = !isPublished && storages.some(({ audience }) => audience);
    const escape = escapes.find((each) => !isForApplication || (each.kind === 'escaped' && !isAssignment(each.node)));
    if (!escape) return;
    const { clause, user } = causeOfEscape(analysis, escape.node);
    this.review.state([candidate], node, [
      {
        name: 'escapes',
        evidence: POSSIBLE,
        message: `code that the migration cannot see gets list-collection's function in place of collect.js's: ${clause}`,
        question: `Does ${isPublished ? 'a user of this package' : user} call what ${quoteCode(node.parent)} stores?`,
      },
    ]);
  }

  private rewrite({ node }: Provider, candidate: Candidate): void {
    const change = this.review.draft([candidate], node);
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : '';
    change.replace(node, key + change.use('listOrCollection'));
    this.review.submit(change);
  }
}
