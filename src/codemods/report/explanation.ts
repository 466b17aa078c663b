import { isAcceptable, neededKeptSites, obstacleNames, sitesById } from '../plan/forecast';
import type { Rewrite } from '../plan/migration';
import { isFinished, type Account, type Mark, type Site, type SiteObstacle } from '../plan/plan';
import { isInherited } from '../plan/sites';
import { differences, isDifference } from '../review/differences';
import { formatChangedLines } from './diff';
import { formatCodeFrame } from './excerpt';
import { formatOrigins, nounOf, type OriginView } from './origins';
import { causeOf, excerptOfMark, excerptOfSite, indented, type View } from './reasons';
import { formatPlace } from './report';
import { counted, groupBy } from './wording';

export interface ExplanationInput {
  /** All the sites of the run, from a plan that explains. */
  readonly sites: readonly Site[];
  readonly rewrites: readonly Rewrite[];
  readonly cwd: string;
  readonly isPlain: boolean;
  readonly isVerbose: boolean;
}

type Layout = OriginView & ExplanationInput;

const MOST_USES = 15;

const USES: Record<Account['uses'][number]['kind'], string> = {
  call: '',
  property: '',
  argument: 'takes it as an argument',
  opened: 'looks into it, as an item',
  input: 'makes another collection of it',
  reflected: 'looks at its fields, or turns it into text',
  instanceof: 'tests its class',
  template: 'may be used by a template that is not read',
  escaped: 'hands it to code that the migration cannot see',
  carried: 'hands on an object that holds it',
  unclaimed: 'returns it to callers that the migration cannot see',
  iterated: 'goes through its items',
  serialized: 'turns it into JSON',
  printed: 'prints it',
  compared: 'compares it',
  searched: 'may look into it, by a path',
  namesake: 'may read it, under the same name',
};

/** For a site that moves, and for one that is kept. */
const OUTCOMES: Record<SiteObstacle['outcome'], readonly [string, string]> = {
  refused: ['Refused', 'Refused'],
  asked: ['Asked', 'Asked'],
  guarded: ['Guarded', 'Would be guarded'],
  taken: ['Taken', 'Would be taken'],
  'ruled-out': ['Ruled out', 'Ruled out'],
};

const placeOf = (mark: Mark, view: View): string => formatPlace(excerptOfMark(mark, view));
const startOf = ({ offset, focus }: Mark): number => offset + focus.start;

/** The site's own file comes first. */
function inOrder<T extends Mark>(marks: readonly T[], { document }: Site): T[] {
  const fileOf = (mark: Mark): string => (mark.document.path === document.path ? '' : mark.document.path);
  return marks.toSorted((a, b) => fileOf(a).localeCompare(fileOf(b), 'en') || startOf(a) - startOf(b));
}

function formatInput({ account }: Site, layout: Layout): string[] {
  const input = account?.input;
  if (!input) return [];
  const [first, ...others] = input.origins;
  const isLiteral =
    first && others.length === 0 && first.what !== 'unknown' && first.what !== 'declared' && first.code === input.code;
  if (isLiteral) return [`${input.code}, ${nounOf(first)}`];
  const origins = input.origins.map((origin) => ({
    ...origin,
    through: origin.through.filter((step) => placeOf(step, layout) !== placeOf(input, layout)),
  }));
  return [input.code, ...formatOrigins(origins, layout)];
}

function formatUses(site: Site, layout: Layout): string[] {
  const { colors, isVerbose } = layout;
  const lines = inOrder(site.account?.uses ?? [], site).map((use) =>
    `${colors.cyan(placeOf(use, layout))}  ${use.code} ${USES[use.kind]}`.trimEnd(),
  );
  const uses = [...new Set(lines)];
  if (isVerbose || uses.length <= MOST_USES + 1) return uses;
  const more = `and ${counted(uses.length - MOST_USES, 'more use')}, which --verbose shows`;
  return [...uses.slice(0, MOST_USES), colors.dim(more)];
}

function formatDecision(decision: SiteObstacle, verdict: string, layout: Layout): string[] {
  const { name, message, question, evidence, guardedCode, origins = [] } = decision;
  const { colors } = layout;
  const place = excerptOfMark(decision, layout);
  const heading = isDifference(name)
    ? `${colors.yellow(name)} at ${colors.cyan(formatPlace(place))}: ${causeOf(decision) ?? differences[name].summary}`
    : `${colors.red(name)} at ${colors.cyan(formatPlace(place))}: ${message}`;
  const isUnexplained = origins.length === 0 && evidence === 'possible';
  return [
    heading,
    ...indented([
      ...formatCodeFrame(place, colors),
      ...(question && decision.outcome !== 'guarded' ? [question] : []),
      verdict,
      ...(guardedCode ? [`The guard makes it ${guardedCode}`] : []),
      ...(isUnexplained ? ['Nothing in the code rules it out.'] : formatOrigins(origins, layout)),
    ]),
  ];
}

function formatDecisions(site: Site, layout: Layout): string[][] {
  const own = site.account?.record ?? site.obstacles;
  const verdictOf = ({ outcome, why }: SiteObstacle): string =>
    layout.colors.bold(OUTCOMES[outcome][Number(site.status === 'kept')]) + (why ? `: ${why}.` : '.');
  const decided = (...outcomes: SiteObstacle['outcome'][]): string[][] =>
    inOrder(own, site)
      .filter(({ outcome }) => outcomes.includes(outcome))
      .map((each) =>
        formatDecision(site.status === 'kept' ? { ...each, guardedCode: undefined } : each, verdictOf(each), layout),
      );
  const standsInWay = (name: string): boolean =>
    own.some((each) => each.name === name && (each.outcome === 'asked' || each.outcome === 'refused'));
  const others = site.status === 'kept' ? site.obstacles.filter(({ name }) => !standsInWay(name)) : [];
  const verdictOfOther = (obstacle: SiteObstacle): string =>
    isInherited(obstacle)
      ? 'It keeps a site that this one only moves with.'
      : 'It shows once the other differences are accepted.';
  return [
    ...decided('refused', 'asked'),
    ...others.map((each) => formatDecision({ ...each, guardedCode: undefined }, verdictOfOther(each), layout)),
    ...decided('guarded', 'taken'),
  ];
}

function formatRuledOut(site: Site, layout: Layout): string[] {
  const record = inOrder(site.account?.record ?? [], site);
  const keyOf = (entry: SiteObstacle): string => `${entry.name} ${placeOf(entry, layout)}`;
  const open = new Set(record.filter(({ outcome }) => outcome !== 'ruled-out').map(keyOf));
  const ownFile = excerptOfSite(site, layout).file;
  const ruledOut = record.filter((entry) => !open.has(keyOf(entry)));
  return groupBy(ruledOut, ({ name }) => name).map((named) => {
    const places = [...new Set(named.map((each) => placeOf(each, layout).replace(`${ownFile}:`, '')))];
    return `${named[0].name} at ${layout.colors.dim(places.join(', '))}`;
  });
}

function formatKeptWith(site: Site, layout: Layout): string[] {
  if (site.status !== 'kept') return [];
  return neededKeptSites(site, sitesById(layout.sites))
    .slice(1)
    .map((other) => {
      const names = new Set(other.obstacles.filter((each) => !isInherited(each)).map(({ name }) => name));
      const place = layout.colors.cyan(formatPlace(excerptOfSite(other, layout)));
      return `${place}  ${other.account?.creation.code ?? ''}${names.size > 0 ? `, for ${[...names].join(', ')}` : ''}`;
    });
}

/** The changed lines on which the site, its uses and its decisions stand. */
function formatRewrite({ status, account }: Site, layout: Layout): string[] {
  if (status === 'kept' || !account) return [];
  const marks = [account.creation, ...account.uses, ...account.record];
  return layout.rewrites.flatMap((rewrite) => {
    const { document } = rewrite;
    const lineAt = (start: number): number => layout.excerptOf({ ...document, start, end: start }).line;
    const spans = marks
      .filter((mark) => mark.document.path === document.path)
      .map((mark) => [lineAt(startOf(mark)), lineAt(mark.offset + mark.focus.end)]);
    const isOwn = (first: number, last: number): boolean => spans.some(([from, to]) => from <= last && first <= to);
    return spans.length > 0 ? formatChangedLines(rewrite, layout.cwd, layout.colors, isOwn).flat() : [];
  });
}

function advice(site: Site, { isPlain }: Layout): string[] {
  if (site.status !== 'kept') return [];
  if (isFinished(site)) return ['Collection is the right class for it, so nothing is left to do.'];
  if (!isAcceptable(site)) return ['No flag moves it. Change the code that is refused, or move the site by hand.'];
  const plain = !isPlain && site.obstacles.every(({ yieldsToPlain }) => yieldsToPlain) ? ', or with --plain' : '';
  return [`If each answer is no, move it with --accept ${obstacleNames(site).join(',')}${plain}.`];
}

function explainSite(site: Site, layout: Layout): string {
  const { colors } = layout;
  const fate = { kept: 'is kept', list: 'moves to ListCollection', collection: 'moves to Collection' }[site.status];
  const title = [formatPlace(excerptOfSite(site, layout)), site.account?.creation.code ?? [], fate].flat().join(' ');
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [[colors.bold(heading), ...indented(lines)].join('\n')] : [];
  return [
    colors.bold(title),
    ...section('Input', formatInput(site, layout)),
    ...section('Uses', formatUses(site, layout)),
    ...section(
      'Differences',
      formatDecisions(site, layout).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines)),
    ),
    ...section('Ruled out by the code', formatRuledOut(site, layout)),
    ...section('Kept with', formatKeptWith(site, layout)),
    ...section('Becomes', formatRewrite(site, layout)),
    ...advice(site, layout),
  ].join('\n\n');
}

/** What `--explain` prints for the sites at one place. */
export function formatExplanation(chosen: readonly Site[], input: ExplanationInput, view: View): string {
  const rule = view.colors.dim('-'.repeat(40));
  return `${chosen.map((site) => explainSite(site, { ...view, ...input, shownOrigins: new Set() })).join(`\n\n${rule}\n\n`)}\n`;
}
