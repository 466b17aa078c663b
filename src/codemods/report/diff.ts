import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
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
