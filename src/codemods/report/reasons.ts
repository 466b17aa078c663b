import type { Mark, Site, SiteObstacle } from '../plan/plan';
import { differences, isDifference } from '../review/differences';
import type { Colors } from './colors';
import { formatCodeFrame, type Excerpt, type Span } from './excerpt';
import { formatPlace } from './report';
import { counted, groupBy } from './wording';

/** One place at which an obstacle arises, with all the sites that it bears on. */
export interface Occurrence {
  readonly obstacle: SiteObstacle;
  readonly sites: readonly Site[];
}

/** The obstacles of one name. */
export interface Reason {
  readonly name: string;
  readonly siteCount: number;
  readonly occurrences: readonly Occurrence[];
}

export interface View {
  readonly colors: Colors;
  readonly excerptOf: (span: Span) => Excerpt;
}

/** Groups the obstacles of some sites by name, the name with most sites first. */
export function reasonsOf(sites: readonly Site[], isShown = (_: SiteObstacle): boolean => true): Reason[] {
  const pairs = sites.flatMap((site) => site.obstacles.filter(isShown).map((obstacle) => ({ site, obstacle })));
  const placeOf = ({ document, offset, focus }: SiteObstacle): string => `${document.path} ${offset} ${focus.end}`;
  return groupBy(pairs, ({ obstacle }) => obstacle.name)
    .map((named) => ({
      name: named[0].obstacle.name,
      siteCount: new Set(named.map(({ site }) => site)).size,
      occurrences: groupBy(named, ({ obstacle }) => placeOf(obstacle)).map((here) => ({
        // The site that it belongs to has the shortest message, as the others add that they depend on it.
        obstacle: here.map(({ obstacle }) => obstacle).sort((a, b) => a.message.length - b.message.length)[0]!,
        sites: [...new Set(here.map(({ site }) => site))],
      })),
    }))
    .sort((a, b) => b.siteCount - a.siteCount || (a.name < b.name ? -1 : 1));
}

export function excerptOfSite({ document, offset }: Site, { excerptOf }: View): Excerpt {
  return excerptOf({ ...document, start: offset, end: offset });
}

export function excerptOfMark({ document, offset, focus }: Mark, { excerptOf }: View): Excerpt {
  return excerptOf({ ...document, start: offset + focus.start, end: offset + focus.end });
}

/** What an obstacle's message adds to the summary of its difference, if anything. */
export function causeOf({ name, message }: SiteObstacle): string | undefined {
  return isDifference(name) && !message.endsWith(differences[name].summary) ? message : undefined;
}

export function formatHeading({ name, siteCount }: Reason, { colors }: View, hasCount = true): string {
  const count = hasCount ? ` (${counted(siteCount, 'site')})` : '';
  return isDifference(name)
    ? `${colors.yellow(name)}${count}: ${differences[name].summary}`
    : `${colors.red(name)}${count}`;
}

/** A site in the same file and at most this many lines above is taken to be plain to see from the obstacle. */
const NEARBY_LINES = 10;

/** Says which sites an occurrence bears on, unless that is plain. */
function describeSites({ sites }: Occurrence, place: Excerpt, view: View, namesAll: boolean): string[] {
  const places = sites.map((site) => excerptOfSite(site, view));
  const isNear = ({ file, line }: Excerpt): boolean =>
    file === place.file && line <= place.line && place.line - line <= (namesAll ? 0 : NEARBY_LINES);
  if (places.length === 1 && isNear(places[0]!)) return [];
  const named = namesAll ? places : places.slice(0, 1);
  const rest = places.length > named.length ? ` and ${places.length - named.length} more` : '';
  return [
    view.colors.dim(`for the ${places.length > 1 ? 'sites' : 'site'} at ${named.map(formatPlace).join(', ')}${rest}`),
  ];
}

export interface Detail {
  readonly hasFrame: boolean;
  readonly namesAllSites: boolean;
}

/** The place and its question, then what the heading does not say of the cause, and the code. */
export function formatOccurrence(occurrence: Occurrence, view: View, { hasFrame, namesAllSites }: Detail): string[] {
  const { message, question } = occurrence.obstacle;
  const place = excerptOfMark(occurrence.obstacle, view);
  const cause = causeOf(occurrence.obstacle);
  const details = [
    ...(cause ? [view.colors.dim(cause)] : []),
    ...(hasFrame ? formatCodeFrame(place, view.colors) : []),
    ...(hasFrame || namesAllSites ? describeSites(occurrence, place, view, namesAllSites) : []),
  ];
  return [`${view.colors.cyan(formatPlace(place))}  ${question ?? message}`, ...indented(details)];
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}
