import MagicString from 'magic-string';

/** Replaces `text.slice(start, end)`. A document's edits do not overlap; those at one offset apply in order. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * Applies edits, given in any order, by their offsets in `text`. Insertions at one offset keep their order, and come
 * before a replacement that starts there unless they were listed after it. Overlapping edits are a bug, and throw.
 */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const result = new MagicString(text);
  let replaced = { start: -1, end: 0 };
  for (const { start, end, text: replacement } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < 0 || end < start || end > text.length) {
      throw new RangeError(`The edit at ${start}..${end} lies outside a text of ${text.length} characters.`);
    }
    const followsReplacement = start === end && start === replaced.start;
    if (start < replaced.end && !followsReplacement) {
      throw new RangeError(`The edits at ${replaced.start}..${replaced.end} and ${start}..${end} overlap.`);
    }
    if (start === end) {
      result.appendLeft(followsReplacement ? replaced.end : start, replacement);
    } else {
      result.update(start, end, replacement);
      replaced = { start, end };
    }
  }
  return result.toString();
}
