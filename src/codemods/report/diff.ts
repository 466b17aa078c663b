import { createTwoFilesPatch, FILE_HEADERS_ONLY, structuredPatch } from 'diff';
import type { Rewrite } from '../plan/migration';
import { relativePath } from '../support/paths';
import type { Colors } from './colors';

const HEADER_LINES = 2;

/** A unified diff of one file, which `git apply` takes if the file is UTF-8. */
export function formatDiff({ document, text }: Rewrite, cwd: string, colors: Colors): string {
  const name = relativePath(cwd, document.path);
  const bom = document.encoding.bom ? '\uFEFF' : '';
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, bom + document.text, bom + text, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  const styles: Record<string, Colors['red'] | undefined> = { '+': colors.green, '-': colors.red, '@': colors.cyan };
  return patch
    .split('\n')
    .map((line, index) => (index < HEADER_LINES ? colors.bold(line) : (styles[line.charAt(0)]?.(line) ?? line)))
    .join('\n');
}

/** Each run of changed lines, under its place. `wanted` chooses among the changes by their old lines. */
export function formatChangedLines(
  { document, text }: Rewrite,
  cwd: string,
  colors: Colors,
  wanted = (_first: number, _last: number): boolean => true,
): string[][] {
  const { hunks } = structuredPatch('', '', document.text, text, undefined, undefined, { context: 0 });
  return hunks
    .filter(({ oldStart, oldLines }) => wanted(oldStart, oldStart + Math.max(oldLines - 1, 0)))
    .map(({ oldStart, oldLines, newLines, lines }) => {
      const all = lines.filter((line) => /^[+-]/.test(line));
      // Where each line has one that replaces it, the lines of a neighbour can be left out.
      const numberOf = (index: number): number => oldStart + (index % oldLines);
      const isShown = (index: number): boolean => oldLines !== newLines || wanted(numberOf(index), numberOf(index));
      const changed = all.filter((_, index) => isShown(index));
      const first = oldStart + all.findIndex((_, index) => isShown(index));
      const indentation = Math.min(...changed.map((line) => line.slice(1).search(/\S/)).filter((width) => width >= 0));
      return [
        colors.cyan(`${relativePath(cwd, document.path)}:${first}`),
        ...changed.map((line) => {
          const code = line
            .slice(1 + indentation)
            .trimEnd()
            .replaceAll('\t', '  ')
            .replace(/\p{Cc}/gu, ' ');
          return (line[0] === '+' ? colors.green : colors.red)(`${line[0]} ${code}`);
        }),
      ];
    });
}
