import { isCopyUnobservable, isFresh } from '../../catalog';
import { likelyReaderOf, readerOf } from '../analysis/reader';
import { isListCall, restsOnOwnMethod } from '../analysis/receivers';
import { isWatchedCopy } from '../analysis/watched-copies';
import { createRule } from '../create-rule';
import { removeCall } from '../fixes/remove-call';
import { asMethodCall } from '../syntax/method-call';

export default createRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow `.values()` on a list, whose keys are already 0..n-1' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      redundant: "A list's keys are always 0..n-1, so `.values()` only copies it. Remove the call.",
      onlyCopies:
        "A list's keys are always 0..n-1, so `.values()` only copies it. Remove the call, or write `ListCollection.make(list)` if you need the copy.",
      remove: 'Remove `.values()` and use the list itself.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(node) {
        const call = asMethodCall(source, node);
        if (call?.method !== 'values' || node.arguments.length > 0 || call.receiver.type === 'Super') return;
        if (!isListCall(source, call) || restsOnOwnMethod(source, call.receiver)) return;
        if (!isFresh(likelyReaderOf(source), call.receiver) && isWatchedCopy(source, node)) return;

        const removal = removeCall(source, call);
        const loc = { start: call.member.property.loc.start, end: node.loc.end };
        // An autofix only where no code can tell the copy from the list.
        if (removal?.exact && isCopyUnobservable(readerOf(source), node)) {
          context.report({ loc, messageId: 'redundant', fix: () => removal.edits });
        } else {
          context.report({
            loc,
            messageId: 'onlyCopies',
            suggest: removal ? [{ messageId: 'remove', fix: () => removal.edits }] : [],
          });
        }
      },
    };
  },
});
