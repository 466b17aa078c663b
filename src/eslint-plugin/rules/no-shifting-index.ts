import { isListCall } from '../analysis/receivers';
import { forwardLoopOf } from '../analysis/removal-loops';
import { asRemoval, indexesOf, runOf, shifts } from '../analysis/removal-runs';
import { useOf } from '../analysis/uses';
import { createRule } from '../create-rule';
import type { Edit } from '../fixes/edit';
import { mergeLoop, mergeRun } from '../fixes/one-forget';
import type { MethodCall } from '../syntax/method-call';
import { isReference, type Source } from '../syntax/nodes';

function isShiftedBy(source: Source, earlier: MethodCall, later: MethodCall): boolean {
  // Pulling at one index again and again is how a run of neighbours is taken out.
  const takesNeighbour =
    later.facts.returns === 'item' &&
    useOf(source, later.node).kind !== 'discarded' &&
    source.getText(earlier.node.arguments[0]) === source.getText(later.node.arguments[0]);
  if (takesNeighbour) return false;
  return indexesOf(earlier).some((first) => indexesOf(later).some((second) => shifts(source, first, second)));
}

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow removing from a list by an index that an earlier removal has moved' },
    hasSuggestions: true,
    schema: [],
    messages: {
      inLoop:
        "Each `{{method}}()` moves the list's later items down, so this loop skips items or removes the wrong ones. Pass all the indexes to one `forget([...])`, or use `reject()`.",
      inARow:
        "The removal before this one moved the list's later items down, so this index now means another item. Pass all the indexes to one `forget([...])`.",
      forgetOnce: 'Remove them with one `forget([...])`.',
    },
  },
  create(context) {
    const source = context.sourceCode;

    function report({ member, method }: MethodCall, messageId: 'inLoop' | 'inARow', merged: Edit | undefined): void {
      // A suggestion, since it removes other items than the code does now.
      const suggest = merged ? [{ messageId: 'forgetOnce' as const, fix: () => merged }] : [];
      context.report({ node: member.property, messageId, data: { method }, suggest });
    }

    return {
      CallExpression(node) {
        const call = asRemoval(source, node);
        if (!call || !isListCall(source, call)) return;

        const loop = isReference(call.receiver) ? forwardLoopOf(source, call) : undefined;
        if (loop) return report(call, 'inLoop', mergeLoop(source, loop, call));

        const run = runOf(source, call);
        const firstShifted = run.removals.find((later, at) =>
          run.removals.slice(0, at).some((earlier) => isShiftedBy(source, earlier, later)),
        );
        if (firstShifted?.node === node) report(call, 'inARow', mergeRun(source, run));
      },
    };
  },
});
