import type { Colors } from './colors';
import { isAcceptable } from './ranking';
import { formatPlace, type Report, type ReportedSite } from './report';
import { counted, groupBy } from './wording';

export interface SummaryOptions {
  readonly colors: Colors;
  readonly differences: Readonly<Record<string, { readonly summary: string }>>;
  readonly nextSteps: readonly string[];
}

/** Sites whose values flow together have the same obstacles, which are then given once. */
function listSites(sites: readonly ReportedSite[], colors: Colors): string[] {
  return groupBy(sites, ({ obstacles }) => JSON.stringify(obstacles)).flatMap((group) => [
    ...group.map((site) => `  ${colors.cyan(formatPlace(site))}`),
    ...groupBy(group[0].obstacles, ({ name }) => name).map(([first, ...others]) => {
      const isAtSite = group.length === 1 && first.file === group[0].file && first.line === group[0].line;
      const notes = [
        ...(isAtSite ? [] : [formatPlace(first)]),
        ...(others.length > 0 ? [`${others.length} more like it`] : []),
      ];
      const name = (first.acceptable ? colors.yellow : colors.red)(first.name);
      return `      ${name}: ${first.message}${notes.length > 0 ? colors.dim(` (${notes.join(', ')})`) : ''}`;
    }),
  ]);
}

function listRanking({ ranking }: Report, { colors, differences }: SummaryOptions): string[] {
  if (ranking.length === 0) return [];
  const width = Math.max(...ranking.map(({ name }) => name.length));
  const row = (alone: string | number, withOthers: string | number, rest: string): string =>
    `  ${String(alone).padStart(5)}  ${String(withOthers).padStart(11)}  ${rest}`.trimEnd();
  return [
    colors.dim(row('alone', 'with others', 'name')),
    ...ranking.map(({ name, alone, withOthers }) =>
      row(alone, withOthers, `${colors.yellow(name.padEnd(width))}  ${differences[name]?.summary ?? ''}`),
    ),
  ];
}

function outcome({ totals, mode, changedFiles }: Report): string {
  const files = counted(changedFiles.length, 'file');
  const changed = mode === 'write' ? `${files} changed.` : `${files} would change; nothing was written.`;
  const effect = changedFiles.length > 0 ? changed : 'Nothing to change.';
  if (totals.sites === 0) return `Found no site to migrate. ${effect}`;
  const parts = [
    `${totals.list} ${mode === 'write' ? 'moved' : 'would move'} to ListCollection`,
    ...(totals.collection > 0 ? [`${totals.collection} to Collection`] : []),
    `${totals.kept} kept`,
  ];
  return `${counted(totals.sites, 'site')}: ${parts.join(', ')}. ${effect}`;
}

/** What a person reads after a run. The details come first, so that the outcome and next steps stay on the screen. */
export function formatSummary(report: Report, options: SummaryOptions): string {
  const { colors, nextSteps } = options;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[colors.bold(title), ...lines].join('\n')] : [];
  const kept = report.sites.filter(({ status }) => status === 'kept');
  const acceptable = kept.filter(isAcceptable);
  const blocked = kept.filter((site) => !isAcceptable(site));
  const differing = report.sites.filter(({ status, obstacles }) => status !== 'kept' && obstacles.length > 0);
  const sections = [
    ...section(`Kept, to be moved by hand (${blocked.length})`, listSites(blocked, colors)),
    ...section(`Kept, unless you accept a difference (${acceptable.length})`, listSites(acceptable, colors)),
    ...section(`Moved with a difference that you accepted (${differing.length})`, listSites(differing, colors)),
    ...section('Sites that --accept would free', listRanking(report, options)),
    colors.bold(outcome(report)),
    ...section(
      'Next steps',
      nextSteps.map((step, index) => `  ${index + 1}. ${step}`),
    ),
  ];
  return `${sections.join('\n\n')}\n`;
}
