import { isAcceptable, obstacleNames } from '../plan/forecast';
import type { Site } from '../plan/plan';

export interface RankedDifference {
  readonly name: string;
  /** Kept sites that accepting this name alone would free. */
  readonly alone: number;
  /** Further kept sites that it would free together with other names. */
  readonly withOthers: number;
}

/** The names not yet accepted that would free a site, the most useful first. */
export function rankDifferences(sites: readonly Site[]): RankedDifference[] {
  const ranking = new Map<string, { name: string; alone: number; withOthers: number }>();
  for (const site of sites.filter(isAcceptable)) {
    const names = obstacleNames(site);
    for (const name of names) {
      const entry = ranking.get(name) ?? { name, alone: 0, withOthers: 0 };
      entry[names.length === 1 ? 'alone' : 'withOthers']++;
      ranking.set(name, entry);
    }
  }
  return [...ranking.values()].sort(
    (a, b) => b.alone - a.alone || b.withOthers - a.withOthers || (a.name < b.name ? -1 : 1),
  );
}
