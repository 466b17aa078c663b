import { isAcceptable } from '../plan/forecast';
import type { Site } from '../plan/plan';
import { differences, isDifference } from '../review/differences';
import type { Example } from '../review/differences/difference';
import { formatHeading, indented, type Reason, type View } from './reasons';
import type { Report } from './report';
import { counted } from './wording';

export const exampleOf = ({ name }: Reason): Example | undefined =>
  isDifference(name) ? differences[name].example : undefined;

/** Where there is no exact form, `--guard` can only keep the site, and cannot do even that if the name is accepted. */
function describeGuard({ name, siteCount, occurrences }: Reason, { accepted }: Report): string {
  const lacking = new Set(occurrences.flatMap(({ obstacle, sites }) => (obstacle.hasExactForm ? [] : sites))).size;
  const flag = `--guard ${name}`;
  const unless = accepted.includes(name) ? ', unless it is accepted' : '';
  const where = isDifference(name) && differences[name].restoredWhere;
  if (where) return `${flag} restores it where ${where}, and keeps any other site for a question${unless}.`;
  if (lacking === 0) return `${flag} restores it.`;
  if (lacking === siteCount)
    return `No exact form restores it. ${flag} keeps ${siteCount === 1 ? 'the site' : 'the sites'} for a question${unless}.`;
  return `${flag} restores it, but keeps ${counted(lacking, 'site')} with no exact form for a question${unless}.`;
}

/** A difference that ordinary data meets, with its example and the option that restores it. */
export function formatOrdinary(reason: Reason, report: Report, view: View): string[] {
  const { input, chain, before, after } = exampleOf(reason)!;
  const { red, green } = view.colors;
  return [
    formatHeading(reason, view),
    ...indented([
      `collect(${input})${chain}`,
      `before: ${red(before)}   after: ${green(after)}`,
      describeGuard(reason, report),
    ]),
  ];
}

/** A later run cannot tell what this one moved. */
export function whereToFindPlaces({ mode }: Report, reportFile: string | undefined): string {
  if (reportFile) return `Every place is in ${reportFile}, under the obstacles of its site.`;
  return mode === 'write'
    ? 'A later run cannot list these places. To see them, set the changes aside (git stash), and run this again with --dry-run and --verbose or --report.'
    : '--verbose and --report list every place. Use one before you write, as a later run cannot.';
}

/** Offers `--plain` where it would move more sites, or spare guards that are not yet written. */
export function plainStep({ style, mode }: Report, sites: readonly Site[]): string[] {
  if (style === 'plain') return [];
  const freed = sites.filter((site) => isAcceptable(site) && site.obstacles.every((each) => each.yieldsToPlain));
  const guarded = mode === 'write' ? [] : sites.filter(({ guards }) => guards.some((each) => each.yieldsToPlain));
  const gains = [
    ...(guarded.length > 0 ? [`writes fewer guards at ${counted(guarded.length, 'site')}`] : []),
    ...(freed.length > 0 ? [`asks nothing at ${counted(freed.length, 'kept site')}`] : []),
  ];
  if (gains.length === 0) return [];
  const opening = guarded.length > 0 ? 'Choose a style first, as guards stay once they are written. ' : '';
  return [`${opening}--plain ${gains.join(' and ')}, and lists what may then differ: compare with --plain --dry-run`];
}
