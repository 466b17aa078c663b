import type { TSESTree } from '@typescript-eslint/utils';
import { throwsOnList } from '../analysis/argument-shape';
import { isOurCall, mayBeListFor } from '../analysis/receivers';
import { createRule } from '../create-rule';
import { assignResult } from '../fixes/assign-result';
import { asMethodCall, type MethodCall } from '../syntax/method-call';
import { branchesOf, isFunction, unwrap, type Node, type Source } from '../syntax/nodes';

/** The expressions whose values a statement throws away. */
function discardedIn(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'SequenceExpression') return node.expressions.flatMap(discardedIn);
  if (node.type === 'LogicalExpression') return discardedIn(node.right);
  return branchesOf(node)?.flatMap(discardedIn) ?? [node];
}

/** Whether the statement is there to see if it throws: all of a `try`, or of a function given to an assertion. */
function isProbe(source: Source, { parent: block }: TSESTree.ExpressionStatement): boolean {
  if (block.type !== 'BlockStatement' || block.body.length > 1) return false;
  const owner = block.parent;
  if (owner.type === 'TryStatement') return owner.block === block && owner.handler !== null;
  if (!isFunction(owner) || owner.parent.type !== 'CallExpression') return false;
  return /^expect$|throws?$/i.test(source.getText(owner.parent.callee));
}

/** Whether the call has a callback that returns nothing, and so is there for what the callback does. */
function isUsedAsLoop({ facts, node }: MethodCall): boolean {
  const [callback] = node.arguments;
  if (!facts.callbacks.some(({ keyAt }) => keyAt === 1) || !callback || !isFunction(callback)) return false;
  return callback.body.type === 'BlockStatement' && !callback.body.body.some(({ type }) => type === 'ReturnStatement');
}

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow ignoring the result of a method that does not change the collection' },
    hasSuggestions: true,
    schema: [],
    messages: {
      unused:
        '`{{method}}()` does not change the collection, and its result is thrown away. Assign the result, or remove the call.',
      usedAsLoop: 'The result of `{{method}}()` is thrown away. To run a callback for every item, use `each()`.',
      assign: 'Assign the result.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      ExpressionStatement(statement) {
        for (const node of discardedIn(statement.expression)) {
          const isAwaited = node.type === 'AwaitExpression';
          const call = asMethodCall(source, isAwaited ? unwrap(node.argument) : node);
          if (!call || call.facts.mutates || call.facts.effectful) continue;
          // An item or a `reduce()` may be a promise, which `await` puts to use.
          if (isAwaited && call.facts.returns !== 'collection') continue;
          if (!isOurCall(source, call) || isProbe(source, statement)) continue;
          if (throwsOnList(source, call) && mayBeListFor(source, call.receiver, call.method)) continue;

          const asLoop = isUsedAsLoop(call);
          const edits = asLoop ? undefined : assignResult(source, call);
          context.report({
            node: call.member.property,
            messageId: asLoop ? 'usedAsLoop' : 'unused',
            data: { method: call.method },
            // A suggestion, since later code then sees other items.
            suggest: edits ? [{ messageId: 'assign', fix: () => edits }] : [],
          });
        }
      },
    };
  },
});
