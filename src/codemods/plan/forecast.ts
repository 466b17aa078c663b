import type { PlanOptions } from '../review/options';
import type { Workspace } from '../workspace/workspace';
import type { Plan, Site, SiteId, SiteObstacle } from './plan';
import { planRound } from './plan-round';
import { inherited } from './sites';

/** Plans again with other options, and gives the sites as they then come out. */
type Trial = (changes: Partial<PlanOptions>) => Map<SiteId, Site>;

/** Whether named differences are all that keep a site. */
export function isAcceptable({ status, obstacles }: Site): boolean {
  return status === 'kept' && obstacles.length > 0 && obstacles.every(({ acceptable }) => acceptable);
}

export function obstacleNames({ obstacles }: Site): string[] {
  return [...new Set(obstacles.map(({ name }) => name))];
}

export function sitesById(sites: readonly Site[]): Map<SiteId, Site> {
  return new Map(sites.map((site) => [site.id, site]));
}

/** The name that is all that keeps a site, if there is one. */
function onlyName(site: Site): string | undefined {
  const [name, ...others] = obstacleNames(site);
  return isAcceptable(site) && others.length === 0 ? name : undefined;
}

/** The site with those of the obstacles whose names are new to it, and that the flags do not take anyway. */
function withNewObstacles(site: Site, obstacles: readonly SiteObstacle[], { accept, isPlain }: PlanOptions): Site {
  const known = obstacleNames(site);
  const added = obstacles.filter(
    ({ name, outcome, yieldsToPlain }) =>
      !known.includes(name) && !accept.has(name) && !(isPlain && yieldsToPlain && outcome === 'taken'),
  );
  return { ...site, obstacles: [...site.obstacles, ...added] };
}

/** Adds what shows when every site has all its differences accepted: further differences, refusals and type errors. */
function tryAcceptingAll(tryWith: Trial, options: PlanOptions, sites: readonly Site[]): Site[] {
  const trial = tryWith({ acceptsAllAsked: true });
  const tried = sites.map((site) => {
    if (!isAcceptable(site)) return site;
    const { obstacles, needs } = trial.get(site.id) ?? site;
    return withNewObstacles({ ...site, needs: [...new Set([...site.needs, ...needs])] }, obstacles, options);
  });
  const byId = sitesById(tried);
  return tried.map((site) => {
    if (!isAcceptable(site)) return site;
    const fromOthers = neededKeptSites(site, byId).flatMap(({ obstacles }) => obstacles.map(inherited));
    return withNewObstacles(site, fromOthers, options);
  });
}

/** The site itself, and the kept sites that it needs at any remove. */
export function neededKeptSites(site: Site, byId: ReadonlyMap<SiteId, Site>): Site[] {
  const reached = new Set([site]);
  for (const { needs } of reached)
    for (const needed of needs.map((id) => byId.get(id))) if (needed?.status === 'kept') reached.add(needed);
  return [...reached];
}

/**
 * A site that moves when all do may still be kept when it moves without a site that it meets. A plan costs a type
 * check, so a name is tried by itself only where it would part two such sites.
 */
function tryEachName(tryWith: Trial, options: PlanOptions, sites: readonly Site[]): Site[] {
  const byId = sitesById(sites);
  const leftBehind = (site: Site): Site[] =>
    site.meets
      .map((id) => byId.get(id)!)
      .filter((other) => other.status === 'kept' && onlyName(other) !== onlyName(site));
  const names = new Set(sites.flatMap((site) => (leftBehind(site).length > 0 && onlyName(site)) || []));
  const trials = new Map<string | undefined, Map<SiteId, Site>>();
  for (const name of names) trials.set(name, tryWith({ accept: new Set([...options.accept, name]) }));
  return sites.map((site) => {
    const tried = trials.get(onlyName(site))?.get(site.id);
    if (tried?.status !== 'kept') return site;
    const others = leftBehind(site);
    const obstacles = others.length > 0 ? others.flatMap((other) => other.obstacles.map(inherited)) : tried.obstacles;
    return withNewObstacles({ ...site, needs: [...site.needs, ...others.map(({ id }) => id)] }, obstacles, options);
  });
}

/**
 * Some obstacles only show once others are accepted, as a type error does. This gives a plan's sites with those added,
 * so that accepting all the names of a site does move it. A trial is one round: a second would follow the whole
 * project again, and could only free more than is promised.
 */
export function forecastSites(workspace: Workspace, options: PlanOptions, { sites, edits }: Plan): readonly Site[] {
  if (!sites.some(isAcceptable)) return sites;
  const tryWith: Trial = (changes) => sitesById(planRound(workspace, { ...options, ...changes }, edits).sites);
  return tryEachName(tryWith, options, tryAcceptingAll(tryWith, options, sites));
}
