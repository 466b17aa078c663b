import type { TextEdit } from './apply-edits';

const NEXT_LINE =
  /(?:\/\/|\/\*)[/*\s]*(?:[\w-]+[-:]disable-next-line|@ts-(?:ignore|expect-error)|(?:prettier|biome|svelte|deno-lint|deno-fmt|oxfmt)-ignore(?![-\w])|(?:istanbul|c8|v8) ignore (?:next|if|else))/;
const SAME_LINE = /[ \t]*(?:\/\/\s*[\w-]+[-:]disable-line.*|\/\*\s*[\w-]+[-:]disable-line.*\*\/[ \t]*)$/;
const ONLY_COMMENT = /^\s*(?:\/\/.*|\{?\/\*(?:(?!\*\/).)*\*\/\}?\s*)?$/;
const BREAK_IN_CHAIN = /(?:\r\n|\n|\r)[ \t]*(?=\??\.)/g;

interface Line {
  readonly text: string;
  readonly start: number;
  /** Where the next line starts. */
  readonly next: number;
}

/** A line of code that comments tell a linter, the compiler or a formatter to pass over. */
interface Target {
  readonly line: Line;
  /** The directives that stand above it, each on a line of its own. */
  readonly above: readonly Line[];
  /** The length of the directive at its end, or 0. */
  readonly trailing: number;
}

/** Whether a comment speaks of the line after it. */
export function isDirectiveComment(comment: string): boolean {
  return NEXT_LINE.test(comment);
}

function findTargets(source: string): Target[] {
  const targets: Target[] = [];
  let directives: Line[] = [];
  for (const { 0: whole, 1: text, index } of source.matchAll(/(.*)(?:\r\n|[^]|$)/g)) {
    const line = { text, start: index, next: index + whole.length };
    if (!ONLY_COMMENT.test(text)) {
      const trailing = text.includes('disable-line') ? (SAME_LINE.exec(text)?.[0].length ?? 0) : 0;
      const above = directives.filter((each) => ONLY_COMMENT.test(each.text));
      if (directives.length > 0 || trailing > 0) targets.push({ line, above, trailing });
      directives = [];
    }
    if (isDirectiveComment(text)) directives.push(line);
  }
  return targets;
}

/** The edits for a target's directives, if they no longer have anything to act on. */
function dropSpare({ line, above, trailing }: Target, edits: readonly TextEdit[]): TextEdit[] {
  const code = line.text.slice(0, line.text.length - trailing);
  const [start, end] = [line.start + code.search(/\S/), line.start + code.trimEnd().length];
  const covering = edits.find((edit) => edit.start <= start && end <= edit.end);
  if (covering?.text === '') {
    // Inside a removed block, the directives go with it.
    if (covering.start <= (above[0] ?? line).start && covering.end >= line.start + line.text.length) return [];
    // A removed link of a chain takes the line break before it along, and not the one after it.
    const shift = Math.max(0, line.start - covering.start);
    const lines = above.map(({ start, next }) => ({ start: start - shift, end: next - shift, text: '' }));
    const tail = { start: Math.max(end, covering.end), end: shift > 0 ? line.start + line.text.length : line.next };
    return trailing > 0 ? [...lines, { ...tail, text: '' }] : lines;
  }
  // The error that was expected came from loading collect.js, and the compiler rejects a directive that has none.
  const replacesLoad = code.includes('collect.js') && edits.some((edit) => edit.start < end && start < edit.end);
  const expecting = replacesLoad ? above.filter(({ text }) => text.includes('@ts-expect-error')) : [];
  return expecting.map(({ start, next }) => ({ start, end: next, text: '' }));
}

/**
 * Adjusts a file's edits, which are in order, so that each directive acts on the code that it acted on. Its line is
 * not split, and if that line goes, so does the directive.
 */
export function keepDirectives(source: string, edits: readonly TextEdit[]): TextEdit[] {
  const targets = findTargets(source);
  const isOnTarget = ({ start }: TextEdit): boolean =>
    targets.some(({ line }) => line.start <= start && start < line.next);
  const unsplit = edits.map((edit) =>
    isOnTarget(edit) ? { ...edit, text: edit.text.replace(BREAK_IN_CHAIN, '') } : edit,
  );
  const dropped = targets.flatMap((target) => dropSpare(target, edits));
  return [...unsplit, ...dropped].sort((a, b) => a.start - b.start || a.end - b.end);
}
