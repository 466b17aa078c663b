import type { TSESLint } from '@typescript-eslint/utils';
import type { Source } from '../syntax/nodes';
import { templateOf } from '../syntax/template';

export type Edit = TSESLint.RuleFix;

interface Ranged {
  readonly range: readonly [number, number];
}

export const replaceRange = (start: number, end: number, text = ''): Edit => ({ range: [start, end], text });
export const replace = ({ range }: Ranged, text: string): Edit => replaceRange(range[0], range[1], text);
export const insertBefore = ({ range }: Ranged, text: string): Edit => replaceRange(range[0], range[0], text);
export const insertAfter = ({ range }: Ranged, text: string): Edit => replaceRange(range[1], range[1], text);

export function hasCommentBetween(source: Source, start: number, end: number): boolean {
  const comments = [...source.getAllComments(), ...(templateOf(source)?.comments ?? [])];
  return comments.some(({ range }) => range[0] >= start && range[1] <= end);
}

export function lineEndingOf(source: Source): string {
  return source.text.includes('\r\n') ? '\r\n' : '\n';
}

/** The white space before a node, if nothing else is before it on its line. */
export function indentOf(source: Source, { range }: Ranged): string | undefined {
  const before = source.text.slice(source.text.lastIndexOf('\n', range[0]) + 1, range[0]);
  return before.trim() === '' ? before : undefined;
}
