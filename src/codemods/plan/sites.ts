import type { ts } from 'ts-morph';
import type { Candidate, Decision } from '../review/candidate';
import type { Review } from '../review/review';
import { getOrCreate } from '../support/maps';
import { Accounts } from './accounts';
import { obstacleOf } from './marks';
import { siteId, type Site, type SiteId, type SiteObstacle } from './plan';

const INHERITED = 'it moves only with another site, which is kept: ';

export const isInherited = ({ message }: { readonly message: string }): boolean => message.startsWith(INHERITED);

/** How an obstacle of one site reads at another that it keeps too. */
export function inherited<T extends { readonly message: string }>(obstacle: T): T {
  return isInherited(obstacle) ? obstacle : { ...obstacle, message: INHERITED + obstacle.message };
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
  const accounts = review.options.explains ? new Accounts(review) : undefined;
  const toObstacle = (decision: Decision): SiteObstacle => accounts?.entryOf(decision) ?? obstacleOf(review, decision);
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
      account: accounts?.of(candidate),
    }))
    .sort(compareSites);
}
