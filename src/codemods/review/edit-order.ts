import type { TextEdit } from '../edits/apply-edits';

/** At one offset a new statement comes first, then what ends the expression before it, then what starts the next. */
const ROLES = ['statement', 'closes', 'opens', 'replaces'] as const;

/** An edit, with what decides its order among those at the same offset. */
export interface PlacedEdit extends TextEdit {
  readonly role: (typeof ROLES)[number];
  /** For text that opens or closes: the width of the code that it goes around. */
  readonly width?: number;
  /** Whether it goes outside all other text around that code, as a cast does. */
  readonly isOutermost?: boolean;
}

/** Puts edits in the order of the text. They nest as brackets do: the inner closes first, and the outer opens first. */
export function inTextOrder(edits: readonly PlacedEdit[]): TextEdit[] {
  const madeAt = new Map(edits.map((edit, index) => [edit, index]));
  const innerFirst = (a: PlacedEdit, b: PlacedEdit): number =>
    (a.width ?? 0) - (b.width ?? 0) ||
    Number(a.isOutermost ?? false) - Number(b.isOutermost ?? false) ||
    madeAt.get(a)! - madeAt.get(b)!;
  return edits
    .toSorted(
      (a, b) =>
        a.start - b.start ||
        a.end - b.end ||
        ROLES.indexOf(a.role) - ROLES.indexOf(b.role) ||
        (a.role === 'opens' ? innerFirst(b, a) : innerFirst(a, b)),
    )
    .map(({ start, end, text }) => ({ start, end, text }));
}
