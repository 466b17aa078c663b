import { isDifference } from '../review/differences';
import type { Candidate, Obstacle } from '../review/candidate';
import type { SiteObstacle, Site } from './plan';
import type { Review } from '../review/review';

/** What holds a candidate back: its own obstacles, then one of each name from the kept sites that it needs. */
function obstaclesOf(candidate: Candidate, accepted: ReadonlySet<string>): Obstacle[] {
  if (!candidate.isHeld) return candidate.obstacles;
  const isOpen = ({ name }: Obstacle): boolean => !accepted.has(name);
  const obstacles = candidate.obstacles.filter(isOpen);
  const reached = new Set([candidate]);
  for (const each of reached) {
    for (const needed of each.needs) if (needed.isHeld) reached.add(needed);
    for (const obstacle of each.obstacles.filter(isOpen)) {
      if (obstacles.some(({ name }) => name === obstacle.name)) continue;
      obstacles.push({ ...obstacle, message: `it moves only with another site, which is kept: ${obstacle.message}` });
    }
  }
  return obstacles;
}

export function sitesOf({ candidates, analysis, options }: Review): Site[] {
  const toObstacle = ({ name, message, question, node }: Obstacle): SiteObstacle => ({
    name,
    acceptable: isDifference(name),
    message,
    question,
    document: analysis.documentOf(node),
    offset: node.getStart(),
  });
  return candidates
    .filter(({ creation }) => creation)
    .map((candidate): Site => ({
      document: candidate.document,
      offset: candidate.node.getStart(),
      source: candidate.creation!.library === 'collect.js' ? 'collect.js' : 'list-collection',
      status: candidate.isHeld ? 'kept' : candidate.target,
      obstacles: obstaclesOf(candidate, options.accept)
        .map(toObstacle)
        .sort((a, b) => Number(a.acceptable) - Number(b.acceptable)),
    }))
    .sort((a, b) => (a.document === b.document ? a.offset - b.offset : a.document.path < b.document.path ? -1 : 1));
}
