import type { TextEdit } from './apply-edits';

/** Where an offset of the edited text lies in the original; inside an edit, at its start. The edits are in order. */
export function originalOffset(offset: number, edits: readonly TextEdit[]): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + shift) break;
    if (offset < start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return offset - shift;
}
