import type { Migration } from '../plan/migration';
import { relativePath } from '../support/paths';
import { isFinished, type Site, type SiteObstacle } from '../plan/plan';
import type { SourceLibrary } from '../edits/loads';
import type { Policy } from '../review/options';
import { locator, type Position } from '../support/position';
import { getOrCreate } from '../support/maps';
import { isOld, type CollectJsVersion } from '../workspace/packages/collectjs-version';
import type { Leftovers, MentionKind, TextPlace } from './leftovers';
import { rankDifferences, type RankedDifference } from './ranking';

export type Mode = 'write' | 'dry-run' | 'check';

export interface Place extends Position {
  /** Relative to the working directory, with forward slashes. */
  readonly file: string;
}

export interface ReportedGuard extends Place {
  readonly name: string;
  readonly message: string;
  readonly evidence: SiteObstacle['evidence'];
}

export interface ReportedObstacle extends ReportedGuard {
  readonly acceptable: boolean;
  readonly question: string | null;
}

export interface ReportedSite extends Place {
  readonly source: SourceLibrary;
  readonly status: Site['status'];
  /** Whether it is kept because `Collection` is the right class for it. */
  readonly finished: boolean;
  readonly reason: string | null;
  readonly obstacles: readonly ReportedObstacle[];
  readonly guards: readonly ReportedGuard[];
}

export interface ReportedSkip {
  readonly file: string;
  readonly line: number | null;
  readonly reason: string;
  readonly needed: boolean;
}

export interface ReportedVersion extends Omit<CollectJsVersion, 'path'> {
  readonly file: string | null;
  readonly old: boolean;
}

export interface ReportedMention extends Place {
  readonly kind: MentionKind;
}

/** What `--report` writes. Fields may be added; `version` goes up if one is removed or changes its meaning. */
export interface Report {
  readonly version: 1;
  readonly mode: Mode;
  readonly style: 'exact' | 'plain';
  readonly accepted: readonly string[];
  readonly guarded: readonly string[];
  /** `finished` counts some of those that `kept` does. */
  readonly totals: Readonly<Record<'sites' | Site['status'] | 'finished', number>>;
  readonly sites: readonly ReportedSite[];
  readonly ranking: readonly RankedDifference[];
  readonly changedFiles: readonly string[];
  readonly skippedFiles: readonly ReportedSkip[];
  readonly stillUsingCollectJs: readonly string[];
  readonly collectJsVersions: readonly ReportedVersion[];
  readonly collectJsMentions: readonly ReportedMention[];
  readonly bareCalls: readonly Place[];
  readonly subclasses: readonly Place[];
}

/** What a run has found. */
export interface Findings {
  readonly migration: Migration;
  /** The sites under the given paths, in order, with the obstacles that a forecast adds. */
  readonly sites: readonly Site[];
  /** The versions of collect.js behind those sites. */
  readonly versions: readonly CollectJsVersion[];
  readonly leftovers: Leftovers;
}

export interface RunSettings extends Partial<Policy> {
  readonly cwd: string;
  readonly mode: Mode;
  readonly accept: ReadonlySet<string>;
}

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function buildReport(findings: Findings, { cwd, mode, accept, guard, isPlain }: RunSettings): Report {
  const { migration, sites, versions, leftovers } = findings;
  const { plan, rewrites, skipped } = migration;
  const nameOf = ({ path }: { path: string }): string => relativePath(cwd, path);
  const locators = new Map<string, ReturnType<typeof locator>>();
  const placeOf = ({ path, text, offset }: TextPlace): Place => {
    const locate = getOrCreate(locators, text, () => locator(text));
    return { file: nameOf({ path }), ...locate(offset) };
  };
  const loaders = leftovers.mentions.filter(({ kind }) => kind === 'loads' || kind === 'provides');
  const count = (status: Site['status']): number => sites.filter((site) => site.status === status).length;

  return {
    // A later run tells its own report by these three fields, in this order.
    version: 1,
    mode,
    accepted: [...accept].sort(),
    guarded: [...(guard ?? [])].sort(),
    style: isPlain ? 'plain' : 'exact',
    totals: {
      sites: sites.length,
      list: count('list'),
      collection: count('collection'),
      kept: count('kept'),
      finished: sites.filter(isFinished).length,
    },
    sites: sites.map((site) => {
      // What cannot be accepted comes first, since nothing else matters until it is mended.
      const obstacles = site.obstacles
        .toSorted((a, b) => Number(a.acceptable) - Number(b.acceptable))
        .map(({ name, acceptable, message, question = null, evidence, document, offset }) => ({
          name,
          acceptable,
          message,
          question,
          evidence,
          ...placeOf({ ...document, offset }),
        }));
      return {
        ...placeOf({ ...site.document, offset: site.offset }),
        source: site.source,
        status: site.status,
        finished: isFinished(site),
        reason: obstacles[0]?.message ?? null,
        obstacles,
        guards: site.guards.map(({ name, message, evidence, document, offset }) => ({
          name,
          message,
          evidence,
          ...placeOf({ ...document, offset }),
        })),
      };
    }),
    ranking: rankDifferences(sites),
    changedFiles: rewrites.map(({ document }) => nameOf(document)),
    skippedFiles: skipped
      .filter(({ given }) => given)
      .map((file) => ({ file: nameOf(file), line: file.line ?? null, reason: file.reason, needed: file.needed })),
    stillUsingCollectJs: [...new Set([...plan.stillUsingCollectJs, ...loaders].map(nameOf))].sort(),
    collectJsVersions: versions.map(({ version, source, path }) => ({
      version,
      source,
      file: path === undefined ? null : nameOf({ path }),
      old: isOld({ version }),
    })),
    collectJsMentions: leftovers.mentions.map((mention) => ({ ...placeOf(mention), kind: mention.kind })),
    bareCalls: leftovers.bareCalls.map(placeOf),
    subclasses: leftovers.subclasses.map(placeOf),
  };
}
