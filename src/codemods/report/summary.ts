import { isAcceptable } from '../plan/forecast';
import { isFinished, type Site, type SiteObstacle } from '../plan/plan';
import { formatCodeFrame } from './excerpt';
import type { TextPlace } from './leftovers';
import { exampleOf, formatOrdinary, whereToFindPlaces } from './plain-style';
import { formatHeading, formatOccurrence, indented, reasonsOf, type Reason, type View } from './reasons';
import { formatPlace, type Report } from './report';
import { counted } from './wording';

export interface SummaryInput {
  readonly report: Report;
  readonly sites: readonly Site[];
  readonly bareCalls: readonly TextPlace[];
  readonly nextSteps: readonly string[];
  readonly isVerbose: boolean;
  /** As the user would name it. */
  readonly reportFile?: string;
}

/** The reasons share this many code frames, within the limits for each. */
const FRAMES = { inAll: 16, fewest: 2, most: 3 };

interface Layout extends View {
  readonly isVerbose: boolean;
  readonly framesPerReason: number;
}

function moreLine(count: number, { colors }: View): string[] {
  return count > 0 ? [colors.dim(`and ${counted(count, 'more place')}, which --verbose shows`)] : [];
}

function listKept(reason: Reason, layout: Layout): string[] {
  // The same question about the version stands at every site.
  const limit = reason.name === 'old-version' && !layout.isVerbose ? 1 : layout.framesPerReason;
  const detail = { hasFrame: true, namesAllSites: layout.isVerbose };
  const shown = reason.occurrences.slice(0, limit).flatMap((each) => formatOccurrence(each, layout, detail));
  return [
    formatHeading(reason, layout),
    ...indented([...shown, ...moreLine(reason.occurrences.length - limit, layout)]),
  ];
}

/** No place is left out, since a later run cannot tell what this one moved. */
function listMoved(reason: Reason, layout: Layout): string[] {
  const { isVerbose } = layout;
  const lines = reason.occurrences.flatMap((each, index) =>
    formatOccurrence(each, layout, { hasFrame: isVerbose || index === 0, namesAllSites: isVerbose }),
  );
  return [formatHeading(reason, layout), ...indented(lines)];
}

function listBareCalls(calls: readonly TextPlace[], layout: Layout): string[] {
  const shown = calls.slice(0, layout.framesPerReason).flatMap((call) => {
    const place = layout.excerptOf({ ...call, start: call.offset, end: call.text.indexOf('(', call.offset) });
    return [layout.colors.cyan(formatPlace(place)), ...indented(formatCodeFrame(place, layout.colors))];
  });
  return [...shown, ...moreLine(calls.length - layout.framesPerReason, layout)];
}

function listRanking({ ranking }: Report, { colors }: View): string[] {
  if (ranking.length === 0) return [];
  const row = (alone: string | number, withOthers: string | number, name: string): string =>
    `${String(alone).padStart(5)}  ${String(withOthers).padStart(11)}  ${name}`;
  return [
    colors.dim(row('alone', 'with others', 'name')),
    ...ranking.map(({ name, alone, withOthers }) => row(alone, withOthers, colors.yellow(name))),
  ];
}

function describeVersions({ collectJsVersions }: Report): string[] {
  return collectJsVersions.map(({ version, source, file }) => {
    if (source === 'assumed')
      return `Nothing names the version of collect.js, so it is taken to be the latest, ${version}.`;
    if (source === 'range') return `collect.js is taken to be ${version}, the oldest version that ${file} allows.`;
    return `collect.js is ${version}, as ${file} says.`;
  });
}

function outcome({ totals, mode, changedFiles }: Report): string {
  const files = counted(changedFiles.length, 'file');
  const changed = mode === 'write' ? `${files} changed.` : `${files} would change; nothing was written.`;
  const effect = changedFiles.length > 0 ? changed : 'Nothing to change.';
  if (totals.sites === 0) return `Found no site to migrate. ${effect}`;
  const parts = [
    `${totals.list} ${mode === 'write' ? 'moved' : 'would move'} to ListCollection`,
    ...(totals.collection > 0 ? [`${totals.collection} to Collection`] : []),
    ...(totals.finished > 0 ? [`${totals.finished} rightly a Collection already`] : []),
    `${totals.kept - totals.finished} kept`,
  ];
  return `${counted(totals.sites, 'site')}: ${parts.join(', ')}. ${effect}`;
}

/** What a person reads after a run. The details come first, so that the outcome and next steps stay on the screen. */
export function formatSummary(input: SummaryInput, view: View): string {
  const { report, sites, bareCalls, nextSteps, isVerbose, reportFile } = input;
  const blocked = sites.filter((site) => site.status === 'kept' && !isAcceptable(site) && !isFinished(site));
  const finished = reasonsOf(isVerbose ? sites.filter(isFinished) : [], (obstacle) => !obstacle.acceptable);
  const acceptable = sites.filter(isAcceptable);
  const moved = sites.filter(({ status }) => status !== 'kept');
  const isPlain = report.style === 'plain';
  const needsAccepting = ({ yieldsToPlain }: SiteObstacle): boolean => !(isPlain && yieldsToPlain);
  const differing = moved.filter(({ obstacles }) => obstacles.some(needsAccepting));
  const taken = isPlain ? reasonsOf(moved) : [];
  const refusals = reasonsOf(blocked, (obstacle) => isVerbose || !obstacle.acceptable);
  const open = reasonsOf(acceptable);
  const share = Math.floor(FRAMES.inAll / (refusals.length + open.length));
  const framesPerReason = isVerbose ? Infinity : Math.min(Math.max(share, FRAMES.fewest), FRAMES.most);
  const layout = { ...view, isVerbose, framesPerReason };

  const section = (title: string, lines: readonly string[], note = ''): string[] =>
    lines.length > 0 ? [[view.colors.bold(title) + note, ...indented(lines)].join('\n')] : [];
  const listAll = (reasons: readonly Reason[], list: typeof listKept): string[] =>
    reasons.flatMap((reason) => ['', ...list(reason, layout)]);
  const plain = reasonsOf(moved, (obstacle) => !needsAccepting(obstacle));
  const sections = [
    ...section(
      'Differences that ordinary data will meet',
      taken.filter(exampleOf).flatMap((reason) => ['', ...formatOrdinary(reason, report, view)]),
    ),
    ...section(
      'Rarer differences',
      taken.filter((reason) => !exampleOf(reason)).map((reason) => formatHeading(reason, view)),
      '. --guard takes these names too.',
    ),
    ...(isVerbose
      ? section('Places to check', listAll(plain, listMoved), '. Nothing changes where the answer is no.')
      : plain.length > 0
        ? [whereToFindPlaces(report, reportFile)]
        : []),
    ...section(`Rightly a Collection, with nothing to do (${report.totals.finished})`, listAll(finished, listKept)),
    ...section(`Kept, to be moved by hand (${blocked.length})`, listAll(refusals, listKept)),
    ...section(
      `Kept, unless you accept a difference (${acceptable.length})`,
      listAll(open, listKept),
      '. A site is safe to move if each answer is no.',
    ),
    ...section(
      `Moved with a difference that you accepted (${differing.length})`,
      listAll(reasonsOf(differing, needsAccepting), listMoved),
      '. Check that each answer is no.',
    ),
    ...section(
      `Calls that get collect.js without an import (${bareCalls.length})`,
      listBareCalls(bareCalls, layout),
      '. They are not migrated.',
    ),
    ...section('Sites that --accept would free', listRanking(report, view)),
    [...describeVersions(report), view.colors.bold(outcome(report))].join('\n'),
    ...section(
      'Next steps',
      nextSteps.map((step, index) => `${index + 1}. ${step}`),
    ),
  ];
  return `${sections.join('\n\n')}\n`;
}
