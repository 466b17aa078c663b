import { isAcceptable, neededKeptSites, obstacleNames, sitesById } from '../plan/forecast';
import type { Migration, Rewrite } from '../plan/migration';
import { siteId, type Site, type SiteId } from '../plan/plan';
import type { Findings } from '../report/report';
import type { Answer, PlanOptions } from '../review/options';

/** `all` is a yes that also accepts the question's differences at the sites that are still to come. */
export type Choice = 'yes' | 'no' | 'all' | 'quit';

export interface Question {
  /** One site, or several that only move together, with the obstacles that are not yet accepted. */
  readonly sites: readonly Site[];
  /** What a yes would change, from the files as the earlier answers leave them. */
  readonly rewrites: readonly Rewrite[];
  /** The other differences that they would move with, as `--plain` or an earlier answer takes them. */
  readonly takenAnyway: readonly string[];
  /** How many of the kept sites have been dealt with, and how many there are. */
  readonly done: number;
  readonly total: number;
}

export interface Prompter {
  ask(question: Question): Promise<Choice>;
  /** Tells of a site that is not asked about, because a yes would not move it. */
  passOver(site: Site): void;
}

/** The migration without any answer, and its sites. */
type Start = Pick<Findings, 'migration' | 'sites'>;
type Answers = ReadonlyMap<SiteId, Answer>;
type MigrateWith = (answerAt: PlanOptions['answerAt']) => Migration;

/** The sites that accepting would move, each after those that it needs. */
export function sitesToAskAbout(sites: readonly Site[]): Site[] {
  const byId = sitesById(sites);
  const ordered = sites.filter(isAcceptable).flatMap((site) => neededKeptSites(site, byId).reverse());
  return [...new Set(ordered)].filter(isAcceptable);
}

function rewritesBetween(before: Migration, after: Migration): Rewrite[] {
  const earlier = new Map(before.rewrites.map(({ document, text }) => [document.path, text]));
  return after.rewrites
    .map(({ document, text }) => ({
      document: { ...document, text: earlier.get(document.path) ?? document.text },
      text,
    }))
    .filter(({ document, text }) => text !== document.text);
}

function hasMoved({ plan }: Migration, { id }: Site): boolean {
  return plan.sites.some((site) => site.id === id && site.status !== 'kept');
}

function otherNamesOf(sites: readonly Site[], { plan }: Migration): string[] {
  const asked = sites.flatMap(obstacleNames);
  const moved = plan.sites.filter(({ id }) => sites.some((site) => site.id === id));
  return [...new Set(moved.flatMap(obstacleNames))].filter((name) => !asked.includes(name));
}

/** The answers so far, and the migration that they give. */
class Interview {
  private answers: Answers = new Map();
  private readonly acceptedForTheRest = new Set<string>();
  private readonly byId: ReadonlyMap<SiteId, Site>;
  private readonly askable: readonly Site[];
  migration: Migration;

  constructor(
    { migration, sites }: Start,
    private readonly migrateWith: MigrateWith,
    private readonly prompter: Prompter,
  ) {
    this.migration = migration;
    this.byId = sitesById(sites);
    this.askable = sitesToAskAbout(sites);
  }

  async run(): Promise<void> {
    for (const site of this.askable) {
      if (this.isSettled(site)) continue;
      const offer = this.findOffer(site);
      if (!offer) {
        this.prompter.passOver(site);
        continue;
      }
      const sites = offer.sites.map((each) => this.withOpenObstacles(each));
      const choice = await this.prompter.ask({
        sites,
        rewrites: rewritesBetween(this.migration, offer.migration),
        takenAnyway: otherNamesOf(sites, offer.migration),
        done: this.askable.filter((each) => this.isSettled(each)).length,
        total: this.askable.length,
      });
      if (choice === 'quit') return;
      if (choice === 'no') {
        this.answers = new Map([...this.answers, ...sites.map(({ id }) => [id, 'declined'] as const)]);
        continue;
      }
      this.answers = this.answersWithYesTo(offer.sites);
      this.migration = offer.migration;
      if (choice === 'all') this.acceptForTheRest(sites.flatMap(obstacleNames));
    }
  }

  private isSettled(site: Site): boolean {
    return this.answers.get(site.id) === 'declined' || hasMoved(this.migration, site);
  }

  private withOpenObstacles(site: Site): Site {
    return { ...site, obstacles: site.obstacles.filter(({ name }) => !this.acceptedForTheRest.has(name)) };
  }

  private answersWithYesTo(sites: readonly Site[]): Answers {
    return new Map([...this.answers, ...sites.map((site) => [site.id, new Set(obstacleNames(site))] as const)]);
  }

  private plan(answers: Answers): Migration {
    return this.migrateWith((path, offset) => answers.get(siteId(path, offset)));
  }

  /** The fewest sites with which one does move: those that it needs, and failing that also those that these meet. */
  private findOffer(site: Site): { sites: Site[]; migration: Migration } | undefined {
    const needed = neededKeptSites(site, this.byId).filter((each) => !hasMoved(this.migration, each));
    const isOpen = (each: Site): boolean => isAcceptable(each) && !this.isSettled(each);
    if (!needed.every(isOpen)) return undefined;
    const met = needed.flatMap(({ meets }) => meets.flatMap((id) => this.byId.get(id) ?? [])).filter(isOpen);
    const wider = [...new Set([...needed, ...met])];
    for (const sites of wider.length > needed.length ? [needed, wider] : [needed]) {
      const migration = this.plan(this.answersWithYesTo(sites));
      if (sites.every((each) => hasMoved(migration, each))) return { sites, migration };
    }
    return undefined;
  }

  private acceptForTheRest(names: readonly string[]): void {
    for (const name of names) this.acceptedForTheRest.add(name);
    const freed = this.askable.filter(
      (site) => !this.isSettled(site) && this.withOpenObstacles(site).obstacles.length === 0,
    );
    if (freed.length === 0) return;
    this.answers = this.answersWithYesTo(freed);
    this.migration = this.plan(this.answers);
  }
}

/** Asks about each site that only named differences keep, and gives the migration that the answers call for. */
export async function interview(start: Start, migrateWith: MigrateWith, prompter: Prompter): Promise<Migration> {
  const session = new Interview(start, migrateWith, prompter);
  await session.run();
  return session.migration;
}
