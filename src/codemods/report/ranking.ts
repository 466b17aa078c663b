import type { Site } from '../plan/plan';

export interface RankedDifference {
  readonly name: string;
  /** Kept sites that accepting this name alone would free. */
  readonly alone: number;
  /** Further kept sites that it would free together with other names. */
  readonly withOthers: number;
}

/** Whether named differences are all that hold a site back. */
export function isAcceptable({
  status,
  obstacles,
}: Pick<Site, 'status'> & { obstacles: readonly { acceptable: boolean }[] }): boolean {
  return status === 'kept' && obstacles.length > 0 && obstacles.every(({ acceptable }) => acceptable);
}

/** The names not yet accepted that would free a site, the most useful first. */
export function rankDifferences(sites: readonly Site[], accepted: ReadonlySet<string>): RankedDifference[] {
  const ranking = new Map<string, { name: string; alone: number; withOthers: number }>();
  for (const { obstacles } of sites.filter(isAcceptable)) {
    const names = new Set(obstacles.map(({ name }) => name).filter((name) => !accepted.has(name)));
    for (const name of names) {
      const entry = ranking.get(name) ?? { name, alone: 0, withOthers: 0 };
      entry[names.size === 1 ? 'alone' : 'withOthers']++;
      ranking.set(name, entry);
    }
  }
  return [...ranking.values()].sort(
    (a, b) => b.alone - a.alone || b.withOthers - a.withOthers || (a.name < b.name ? -1 : 1),
  );
}
