import type { Migration } from '../plan/migration';
import { relativePath } from '../support/paths';
import type { Site } from '../plan/plan';
import type { SourceLibrary } from '../edits/loads';
import { locator, type Position } from '../support/position';
import { getOrCreate } from '../support/maps';
import type { Document } from '../workspace/workspace';
import { rankDifferences, type RankedDifference } from './ranking';

export type Mode = 'write' | 'dry-run' | 'check';

export interface Place extends Position {
  /** Relative to the working directory, with forward slashes. */
  readonly file: string;
}

export interface ReportedObstacle extends Place {
  readonly name: string;
  readonly acceptable: boolean;
  readonly message: string;
}

export interface ReportedSite extends Place {
  readonly source: SourceLibrary;
  readonly status: Site['status'];
  readonly reason: string | null;
  readonly obstacles: readonly ReportedObstacle[];
}

export interface ReportedSkip {
  readonly file: string;
  readonly line: number | null;
  readonly reason: string;
  readonly needed: boolean;
}

/** What `--report` writes. Fields may be added; `version` goes up if one is removed or changes its meaning. */
export interface Report {
  readonly version: 1;
  readonly mode: Mode;
  readonly accepted: readonly string[];
  readonly totals: Readonly<Record<'sites' | Site['status'], number>>;
  readonly sites: readonly ReportedSite[];
  readonly ranking: readonly RankedDifference[];
  readonly changedFiles: readonly string[];
  readonly skippedFiles: readonly ReportedSkip[];
  readonly stillUsingCollectJs: readonly string[];
}

export interface RunSettings {
  readonly cwd: string;
  readonly mode: Mode;
  readonly accept: ReadonlySet<string>;
}

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function buildReport({ plan, rewrites, skipped }: Migration, { cwd, mode, accept }: RunSettings): Report {
  const nameOf = ({ path }: { path: string }): string => relativePath(cwd, path);
  const locators = new Map<Document, ReturnType<typeof locator>>();
  const placeOf = ({ document, offset }: Pick<Site, 'document' | 'offset'>): Place => {
    const locate = getOrCreate(locators, document, () => locator(document.text));
    return { file: nameOf(document), ...locate(offset) };
  };
  const sites = plan.sites
    .filter(({ document }) => document.writable)
    .sort((a, b) => (a.document === b.document ? a.offset - b.offset : a.document.path < b.document.path ? -1 : 1));
  const count = (status: Site['status']): number => sites.filter((site) => site.status === status).length;

  return {
    version: 1,
    mode,
    accepted: [...accept].sort(),
    totals: { sites: sites.length, list: count('list'), collection: count('collection'), kept: count('kept') },
    sites: sites.map((site) => {
      // What cannot be accepted comes first, since nothing else matters until it is mended.
      const obstacles = site.obstacles
        .toSorted((a, b) => Number(a.acceptable) - Number(b.acceptable))
        .map(({ name, acceptable, message, ...at }) => ({ name, acceptable, message, ...placeOf(at) }));
      return {
        ...placeOf(site),
        source: site.source,
        status: site.status,
        reason: obstacles[0]?.message ?? null,
        obstacles,
      };
    }),
    ranking: rankDifferences(sites, accept),
    changedFiles: rewrites.map(({ document }) => nameOf(document)),
    skippedFiles: skipped
      .filter(({ given }) => given)
      .map((file) => ({ file: nameOf(file), line: file.line ?? null, reason: file.reason, needed: file.needed })),
    stillUsingCollectJs: [
      ...plan.stillUsingCollectJs,
      ...skipped.filter(({ text }) => text && /['"]collect\.js[/'"]/.test(text)),
    ]
      .map(nameOf)
      .sort(),
  };
}
