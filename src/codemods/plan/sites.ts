import { ts } from 'ts-morph';
import type { Candidate, Decision } from '../review/candidate';
import { isDifference } from '../review/differences';
import type { Review } from '../review/review';
import { getOrCreate } from '../support/maps';
import { siteId, type Site, type SiteId, type SiteObstacle } from './plan';

/** How an obstacle of one site reads at another that it keeps too. */
export function inherited<T extends { readonly message: string }>(obstacle: T): T {
  const prefix = 'it moves only with another site, which is kept: ';
  return obstacle.message.startsWith(prefix) ? obstacle : { ...obstacle, message: prefix + obstacle.message };
}

/** Why a candidate is kept: its own obstacles, then one of each name from the kept sites that it needs. */
function obstaclesOf(candidate: Candidate): Decision[] {
  const { obstacles } = candidate;
  const reached = new Set([candidate]);
  for (const each of reached) {
    for (const needed of each.needs) if (needed.isKept) reached.add(needed);
    for (const obstacle of each.obstacles) {
      if (!obstacles.some(({ name }) => name === obstacle.name)) obstacles.push(inherited(obstacle));
    }
  }
  return obstacles;
}

const isCallee = (node: ts.Node): boolean => ts.isCallExpression(node.parent) && node.parent.expression === node;

/** A link of a chain starts where the whole chain does, but only the link itself is meant. */
function focusOf(node: ts.Node): SiteObstacle['focus'] {
  const access = ts.isCallExpression(node) ? node.expression : node;
  const isLink = ts.isPropertyAccessExpression(access) && (isCallee(access) || ts.isCallExpression(access.expression));
  const start = node.getStart();
  return { start: isLink ? access.name.getStart() - start : 0, end: node.end - start };
}

function placesReachedBy({ creation }: Candidate): ts.Node[] {
  return creation?.collections.flatMap(({ node, uses }) => [node, ...uses.map((use) => use.node)]) ?? [];
}

/** Makes a function that gives the others whose collections are used at one of the same places as a candidate's. */
function meetingsAmong(candidates: readonly Candidate[]): (candidate: Candidate) => Candidate[] {
  const byPlace = new Map<ts.Node, Set<Candidate>>();
  for (const candidate of candidates)
    for (const place of placesReachedBy(candidate)) getOrCreate(byPlace, place, () => new Set()).add(candidate);
  return (candidate) => {
    const met = new Set<Candidate>();
    for (const place of new Set(placesReachedBy(candidate))) for (const other of byPlace.get(place)!) met.add(other);
    met.delete(candidate);
    return [...met];
  };
}

export function compareSites(a: Site, b: Site): number {
  return a.document === b.document ? a.offset - b.offset : a.document.path < b.document.path ? -1 : 1;
}

export function sitesOf(review: Review): Site[] {
  const toObstacle = ({ name, outcome, evidence, message, question, node }: Decision): SiteObstacle => ({
    name,
    acceptable: isDifference(name),
    outcome,
    evidence: evidence.level,
    message,
    question,
    document: review.analysis.documentOf(node),
    offset: node.getStart(),
    focus: focusOf(node),
  });
  const candidates = review.candidates.filter(({ isSite }) => isSite);
  // Sites that share a helper all name each other, so each id is made once.
  const ids = new Map(review.candidates.map((each) => [each, siteId(each.document.path, each.node.getStart())]));
  const idOf = (candidate: Candidate): SiteId => ids.get(candidate)!;
  const metBy = meetingsAmong(candidates);
  return candidates
    .map((candidate): Site => ({
      id: idOf(candidate),
      document: candidate.document,
      offset: candidate.node.getStart(),
      source: candidate.creation?.library === 'collection' ? 'list-collection' : 'collect.js',
      status: candidate.isKept ? 'kept' : candidate.target,
      obstacles: (candidate.isKept ? obstaclesOf(candidate) : candidate.taken)
        .map(toObstacle)
        .sort((a, b) => Number(a.acceptable) - Number(b.acceptable)),
      guards: candidate.isKept ? [] : candidate.record.filter(({ outcome }) => outcome === 'guarded').map(toObstacle),
      needs: [...candidate.needs].filter((needed) => needed !== candidate).map(idOf),
      meets: metBy(candidate).map(idOf),
    }))
    .sort(compareSites);
}
