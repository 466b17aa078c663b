import type { MethodCall } from '../syntax/method-call';
import type { Source } from '../syntax/nodes';
import { tokensAround } from '../syntax/template';
import { hasCommentBetween, indentOf, replace, replaceRange, type Edit } from './edit';

export interface Removal {
  readonly edits: readonly Edit[];
  /** False if a `null` receiver would come through where `?.` made it `undefined`, or a comment is left astray. */
  readonly exact: boolean;
}

/** Takes a call without arguments out of its chain, and keeps the comments. */
export function removeCall(source: Source, { node, member, receiver }: MethodCall): Removal | undefined {
  const tokens = tokensAround(source, node);
  const first = tokens.getTokenAfter(receiver, ({ value }) => value !== ')');
  const before = first && tokens.getTokenBefore(first);
  // `(list.values)()` and `list.values!()` cannot be cut in one piece.
  if (!first || !before || node.callee !== member || node.range[0] !== member.range[0]) return undefined;

  const end = node.range[1];
  const next = tokens.getTokenAfter(node);
  const edits: Edit[] = [];
  let exact = true;

  if (member.optional) {
    const continues = node.parent.type === 'MemberExpression' && node.parent.object === node;
    if (continues && next && next.value !== '?.') edits.push(replace(next, next.value === '.' ? '?.' : '?.['));
    exact = continues;
  }

  if (!hasCommentBetween(source, before.range[1], end)) {
    // A comment after a call that had a line to itself stays on that line.
    const [trailing] = tokens.getCommentsAfter(node);
    const keepsLine = trailing?.loc.start.line === node.loc.end.line && indentOf(source, first) !== undefined;
    const isEndOfLine = keepsLine && trailing.type === 'Line';
    return {
      edits: [
        ...edits,
        isEndOfLine ? replaceRange(first.range[0], trailing.range[0]) : replaceRange(before.range[1], end),
      ],
      exact,
    };
  }

  // These must be on the line of the expression before them, and a comment may hold a line break.
  if (next && ['as', 'satisfies', '!'].includes(next.value)) return undefined;
  if (hasCommentBetween(source, first.range[0], end)) {
    const own = tokens.getTokens(node).filter(({ range }) => range[0] >= first.range[0]);
    return { edits: [...edits, ...own.map((token) => replace(token, ''))], exact: false };
  }
  const following = tokens.getTokenAfter(node, { includeComments: true });
  if (indentOf(source, first) === undefined || !following)
    return { edits: [...edits, replaceRange(first.range[0], end)], exact };
  if (following.value === ';' && following.range[0] === end && edits.length === 0) {
    const lastComment = tokens.getCommentsBefore(first).at(-1) ?? before;
    return {
      edits: [replaceRange(before.range[1], before.range[1], ';'), replaceRange(lastComment.range[1], end + 1)],
      exact,
    };
  }
  const continuesBelow = following.value === '.' || following.value === '?.';
  if (continuesBelow) return { edits: [...edits, replaceRange(first.range[0], following.range[0])], exact };
  return { edits: [...edits, replaceRange(first.range[0], end)], exact };
}
