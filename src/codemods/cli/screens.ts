import { stripVTControlCharacters } from 'node:util';
import { assumptionOf } from '../report/assumptions';
import { formatChangedLines, formatDiff } from '../report/diff';
import { formatCodeFrame } from '../report/excerpt';
import {
  causeOf,
  excerptOfMark,
  excerptOfSite,
  formatHeading,
  indented,
  reasonsOf,
  type Reason,
  type View,
} from '../report/reasons';
import { formatPlace } from '../report/report';
import { counted } from '../report/wording';
import type { SiteObstacle } from '../plan/plan';
import type { Question } from './interview';

/** The part of the terminal that the prompt leaves. */
export interface Room {
  readonly rows: number;
  readonly columns: number;
}

const NAMED_SITES = 3;
/** However many assumptions there are, the change gets this share of the screen. */
const SHARE_OF_CHANGE = 1 / 3;

export function heightOf(lines: readonly string[], { columns }: Pick<Room, 'columns'>): number {
  return lines.reduce(
    (sum, line) =>
      sum + Math.max(1, Math.ceil(stripVTControlCharacters(line).replaceAll('\t', ' '.repeat(8)).length / columns)),
    0,
  );
}

/** How many of the first lines fit. */
function fitting(lines: readonly string[], room: Room): number {
  let rows = 0;
  const overflow = lines.findIndex((line) => (rows += heightOf([line], room)) > room.rows);
  return overflow < 0 ? lines.length : overflow;
}

function cut(lines: readonly string[], room: Room, noun: string, { colors }: View): string[] {
  if (fitting(lines, room) === lines.length) return [...lines];
  const count = fitting(lines, { ...room, rows: room.rows - 1 });
  return [...lines.slice(0, count), colors.bold(`  and ${counted(lines.length - count, noun)}: press m`)];
}

function pagesOf(lines: readonly string[], room: Room): string[][] {
  const pages = [];
  for (let rest = lines; rest.length > 0; rest = rest.slice(pages.at(-1)!.length))
    pages.push(rest.slice(0, Math.max(1, fitting(rest, room))));
  return pages;
}

function formatTitle({ sites, done, total }: Question, view: View): string {
  const places = sites.slice(0, NAMED_SITES).map((site) => formatPlace(excerptOfSite(site, view)));
  const more = sites.length > NAMED_SITES ? ` and ${sites.length - NAMED_SITES} more` : '';
  const position = sites.length > 1 ? `Sites ${done + 1}-${done + sites.length}` : `Site ${done + 1}`;
  const together = sites.length > 1 ? ', which only move together' : '';
  return view.colors.bold(`${position} of ${total}${together}: ${places.join(', ')}${more}`);
}

function assumed({ question, message }: SiteObstacle): string {
  return question === undefined ? message : (assumptionOf(question) ?? `The answer to this is no: ${question}`);
}

function formatInFull(reason: Reason, view: View): string[] {
  const places = reason.occurrences.flatMap(({ obstacle }) => {
    const place = excerptOfMark(obstacle, view);
    const cause = causeOf(obstacle);
    return [
      `${view.colors.cyan(formatPlace(place))}  ${assumed(obstacle)}`,
      ...indented([...(cause ? [view.colors.dim(cause)] : []), ...formatCodeFrame(place, view.colors)]),
    ];
  });
  return [formatHeading(reason, view, false), ...indented(places)];
}

/** One line for each assumption, however many places make it. The first of every name comes before any second. */
function formatBriefly(reasons: readonly Reason[], view: View): string[] {
  const lines = reasons.flatMap(({ name, occurrences }) => {
    const texts = occurrences.map(({ obstacle }) => assumed(obstacle));
    return [...new Set(texts)].map((text, rank) => {
      const { file, line } = excerptOfMark(occurrences[texts.indexOf(text)].obstacle, view);
      const others = texts.filter((each) => each === text).length - 1;
      const place = `${file.split('/').at(-1)}:${line}${others > 0 ? ` and ${others} more` : ''}`;
      return { rank, text: `${text} ${view.colors.dim(`(${name}, ${place})`)}` };
    });
  });
  return lines.sort((a, b) => a.rank - b.rank).map(({ text }) => text);
}

/** The screens of a question. The first holds all that fits; any others hold the whole of it, page by page. */
export function screensOf(question: Question, cwd: string, view: View, room: Room): string[][] {
  const { sites, rewrites, takenAnyway } = question;
  const { colors } = view;
  const reasons = reasonsOf(sites);
  const title = ['', formatTitle(question, view), ''];
  const heading = ['', colors.bold('The move assumes:')];
  const footing = takenAnyway.length > 0 ? [colors.dim(`Taken without asking: ${takenAnyway.join(', ')}.`)] : [];
  const screenOf = (change: readonly string[], assumptions: readonly string[]): string[] => [
    ...title,
    ...change,
    ...heading,
    ...assumptions,
    ...footing,
  ];

  const diff = rewrites.flatMap((rewrite) => formatDiff(rewrite, cwd, colors).trimEnd().split(/\r?\n/));
  const inFull = indented(reasons.flatMap((reason) => formatInFull(reason, view)));
  const whole = screenOf(diff, inFull);
  if (heightOf(whole, room) <= room.rows) return [whole];

  // The imports say least, so they are the first to be cut.
  const isImport = (lines: readonly string[]): boolean =>
    lines.some((line) => /['"](collect\.js|list-collection)['"]/.test(line));
  const hunks = rewrites.flatMap((rewrite) => formatChangedLines(rewrite, cwd, colors));
  const changed = hunks.sort((a, b) => Number(isImport(a)) - Number(isImport(b))).flat();
  const free = room.rows - heightOf(screenOf([], []), room);
  const forAssumptions = {
    ...room,
    rows: free - Math.min(heightOf(changed, room), Math.floor(free * SHARE_OF_CHANGE)),
  };
  const assumptions =
    heightOf([...changed, ...inFull], room) <= free
      ? inFull
      : cut(indented(formatBriefly(reasons, view)), forAssumptions, 'more assumption', view);
  const change = cut(changed, { ...room, rows: free - heightOf(assumptions, room) }, 'more line', view);
  return [screenOf(change, assumptions), ...pagesOf(whole, room)];
}
