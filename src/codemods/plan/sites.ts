import { isDifference } from '../sources/differences';
import type { Candidate, Finding } from './candidate';
import type { Obstacle, Site } from './plan';
import type { Review } from './review';

/** What holds a candidate back: its own findings, then one of each name from the kept sites that it needs. */
function findingsOf(candidate: Candidate, accepted: ReadonlySet<string>): Finding[] {
  if (!candidate.kept) return candidate.findings;
  const isOpen = ({ name }: Finding): boolean => !accepted.has(name);
  const findings = candidate.findings.filter(isOpen);
  const reached = new Set([candidate]);
  for (const each of reached) {
    for (const needed of each.needs) if (needed.kept) reached.add(needed);
    for (const finding of each.findings.filter(isOpen)) {
      if (findings.some(({ name }) => name === finding.name)) continue;
      findings.push({ ...finding, message: `it moves only with another site, which is kept: ${finding.message}` });
    }
  }
  return findings;
}

export function sitesOf({ candidates, analysis, options }: Review): Site[] {
  const toObstacle = ({ name, message, node }: Finding): Obstacle => ({
    name,
    acceptable: isDifference(name),
    message,
    document: analysis.documentOf(node),
    offset: node.getStart(),
  });
  return candidates
    .filter(({ creation }) => creation)
    .map((candidate): Site => ({
      document: candidate.document,
      offset: candidate.node.getStart(),
      source: candidate.creation!.library === 'collect.js' ? 'collect.js' : 'list-collection',
      status: candidate.kept ? 'kept' : candidate.target,
      obstacles: findingsOf(candidate, options.accept)
        .map(toObstacle)
        .sort((a, b) => Number(a.acceptable) - Number(b.acceptable)),
    }))
    .sort((a, b) => (a.document === b.document ? a.offset - b.offset : a.document.path < b.document.path ? -1 : 1));
}
