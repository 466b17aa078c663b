import type { TSESTree } from '@typescript-eslint/utils';
import { isDerivingMethod } from '../../catalog';
import { throwsOnList } from '../analysis/argument-shape';
import { changesNewCollection, copyChangedBy } from '../analysis/lost-changes';
import { classOfResult, isOurCall, mayBeListFor } from '../analysis/receivers';
import { createRule } from '../create-rule';
import { assignResult } from '../fixes/assign-result';
import { removeCall } from '../fixes/remove-call';
import { asMemberCall, asMethodCall, type MemberCall, type MethodCall } from '../syntax/method-call';
import { branchesOf, contains, isFunction, isReference, unwrap, type Node, type Source } from '../syntax/nodes';

type Problem = 'unused' | 'usedAsLoop' | 'neverRuns' | 'changesResult';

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

/** Whether a call on a list or a `Collection` does nothing but give its result. */
function onlyGivesResult(source: Source, call: MethodCall, isAwaited: boolean): boolean {
  const { facts } = call;
  if (facts.mutates || facts.effectful) return false;
  // Like `Promise.all` over a `map`, `mapAsync` is also run for what its callback does.
  if (facts.returns === 'promise' && facts.keys === 'kept') return false;
  // An item or a `reduce()` may be a promise, which `await` puts to use.
  if (isAwaited && facts.returns !== 'collection' && facts.returns !== 'promise') return false;
  return isOurCall(source, call) && !(throwsOnList(source, call) && mayBeListFor(source, call.receiver, call.method));
}

function problemWith(source: Source, call: MemberCall, isAwaited: boolean): Problem | undefined {
  const listed = asMethodCall(source, call.node);
  if (listed && onlyGivesResult(source, listed, isAwaited)) return isUsedAsLoop(listed) ? 'usedAsLoop' : 'unused';
  if (listed && changesNewCollection(source, listed)) return 'changesResult';
  if (!listed && !isDerivingMethod(call.method)) return undefined;
  const derived = classOfResult(source, call);
  if (derived === 'LazyCollection' && call.node.arguments.some(isFunction)) return 'neverRuns';
  return derived && 'unused';
}

export default createRule<Problem | 'changesCopy' | 'assign' | 'callOnCollection'>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow ignoring the result of a method that does not change the collection' },
    hasSuggestions: true,
    schema: [],
    messages: {
      unused:
        '`{{method}}()` does not change the collection, and its result is thrown away. Use the result, or remove the call.',
      usedAsLoop: 'The result of `{{method}}()` is thrown away. To run a callback for every item, use `each()`.',
      neverRuns:
        '`{{method}}()` gives a new LazyCollection, and nothing reads it, so the callback never runs. Use the result, or call `each()`.',
      changesCopy: '`{{method}}()` gives a copy of the items, so this change is lost. Change the collection itself.',
      changesResult:
        '`{{method}}()` changes a new collection that nothing reads, so this change is lost. Keep the result, or change the original.',
      assign: 'Assign the result.',
      callOnCollection: 'Call `{{method}}()` on the collection.',
    },
  },
  create(context) {
    const source = context.sourceCode;

    function reportChangedCopy(change: Node, copy: MethodCall): void {
      const call = asMethodCall(source, change);
      const hasSameMethod = call?.facts.mutates && call.facts.returns === 'this' && isOurCall(source, copy);
      // A suggestion, since the collection then changes.
      const removal =
        hasSameMethod && isReference(copy.receiver) && contains(change, copy.node)
          ? removeCall(source, copy)
          : undefined;
      context.report({
        node: contains(change, copy.node) ? copy.member.property : change,
        messageId: 'changesCopy',
        data: { method: copy.method },
        suggest: removal
          ? [{ messageId: 'callOnCollection', data: { method: call?.method }, fix: () => removal.edits }]
          : [],
      });
    }

    function checkResult(node: Node, statement: TSESTree.ExpressionStatement): void {
      const isAwaited = node.type === 'AwaitExpression';
      const call = asMemberCall(source, isAwaited ? unwrap(node.argument) : node);
      const messageId = call && problemWith(source, call, isAwaited);
      if (!messageId || isProbe(source, statement)) return;
      // A suggestion, since later code then sees other items.
      // `rows = rows.where(…).push(row)` would drop the other rows, so a lost change has none.
      const edits =
        messageId === 'usedAsLoop' || messageId === 'changesResult' ? undefined : assignResult(source, call);
      const suggest = edits ? [{ messageId: 'assign' as const, fix: () => edits }] : [];
      context.report({ node: call.member.property, messageId, data: { method: call.method }, suggest });
    }

    return {
      ExpressionStatement(statement) {
        for (const node of discardedIn(statement.expression)) {
          const copy = copyChangedBy(source, node);
          if (copy) reportChangedCopy(node, copy);
          else checkResult(node, statement);
        }
      },
    };
  },
});
