import { codeFrameColumns } from '@babel/code-frame';
import { diffArrays } from 'diff';
import type { Rewrite } from '../plan/migration';
import { getOrCreate } from '../support/maps';
import { relativePath } from '../support/paths';
import { locator, type Position } from '../support/position';
import type { Colors } from './colors';
import type { Place } from './report';

/** A stretch of a file as it was before the migration. */
export interface Span {
  readonly path: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A place as the user will find it on disk, with its line and how much of that to mark. */
export interface Excerpt extends Place {
  readonly code: string;
  readonly markedLength: number;
}

const LINE_BREAK = /\r\n?|\n/;
const WIDEST_CODE = 96;
const SHOWN_BEFORE_MARK = 40;

/** The indexes of the lines in `after` that took the place of a line of `before`: one if it is unchanged. */
function linesThatReplace(changes: ReturnType<typeof diffArrays<string>>, index: number): number[] {
  let [before, after] = [0, 0];
  for (const [position, { added, removed, count }] of changes.entries()) {
    if (!added && index < before + count) {
      if (!removed) return [after + index - before];
      const replacement = changes[position + 1]?.added ? changes[position + 1]!.count : 1;
      // The line as far from the end of the block is the likeliest, since imports are added at the start.
      const likeliest = Math.max(0, replacement - (before + count - index));
      return [likeliest, ...Array(replacement).keys()].map((line) => after + line);
    }
    if (!added) before += count;
    if (!removed) after += count;
  }
  return [];
}

function createFileReader(text: string, written = text): (start: number, end: number) => Omit<Excerpt, 'file'> {
  const locate = locator(text);
  const [oldLines, lines] = [text.split(LINE_BREAK), written.split(LINE_BREAK)];
  const changes = diffArrays(oldLines, lines);
  return (start, end) => {
    const { line, column }: Position = locate(start);
    const oldLine = oldLines[line - 1]!;
    const marked = oldLine.slice(column - 1, column - 1 + end - start);
    const candidates = linesThatReplace(changes, line - 1);
    const index = candidates.find((each) => lines[each]?.includes(marked)) ?? candidates[0] ?? 0;
    const code = lines[index] ?? '';
    const found = code === oldLine ? column - 1 : code.indexOf(marked);
    if (found < 0) return { line: index + 1, column: Math.max(0, code.search(/\S/)) + 1, code, markedLength: 0 };
    return { line: index + 1, column: found + 1, code, markedLength: marked.length };
  };
}

/** Makes a function that finds a span in the files as they are once `written` has been written. */
export function createExcerpter(cwd: string, written: readonly Rewrite[] = []): (span: Span) => Excerpt {
  const newTexts = new Map(written.map(({ document, text }) => [document.path, text]));
  const readers = new Map<string, ReturnType<typeof createFileReader>>();
  return ({ path, text, start, end }) => {
    const read = getOrCreate(readers, path, () => createFileReader(text, newTexts.get(path)));
    return { file: relativePath(cwd, path), ...read(start, end) };
  };
}

/** The line without its indentation, cut to fit a terminal, with its number and the mark under it. */
export function formatCodeFrame({ line, column, code, markedLength }: Excerpt, colors: Colors): string[] {
  const indentation = Math.min(Math.max(0, code.search(/\S/)), column - 1);
  const fits = code.length - indentation <= WIDEST_CODE;
  const from = fits ? indentation : Math.max(indentation, column - 1 - SHOWN_BEFORE_MARK);
  const [opening, closing] = [from > indentation ? '…' : '', code.length > from + WIDEST_CODE ? '…' : ''];
  const shown = opening + code.slice(from, from + WIDEST_CODE).replace(/[\p{Cc}\u2028\u2029]/gu, ' ') + closing;
  const start = opening.length + column - from;
  const location = {
    start: { line, column: start },
    end: { line, column: Math.min(start + markedLength, shown.length + 1) },
  };
  const options = { startLine: line, linesAbove: 0, linesBelow: 0 };
  const [source = '', mark = ''] = codeFrameColumns(shown, location, options).split('\n');
  const gutterEnd = source.indexOf('|') + 1;
  const paint = (row: string, color: (text: string) => string): string =>
    colors.dim(row.slice('> '.length, gutterEnd)) + color(row.slice(gutterEnd));
  return [paint(source, String), ...(markedLength > 0 ? [paint(mark, colors.red)] : [])];
}
