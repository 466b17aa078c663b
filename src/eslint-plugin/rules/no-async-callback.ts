import { isEager } from '../analysis/candidate';
import { returnsPromise } from '../analysis/promises';
import { candidatesOf } from '../analysis/candidates-of';
import { isCatalogCall } from '../analysis/receivers';
import { createRule } from '../create-rule';
import { awaitInstead } from '../fixes/await-call';
import { asMethodCall } from '../syntax/method-call';

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a callback that returns a promise where the method does not wait for it' },
    hasSuggestions: true,
    schema: [],
    messages: {
      notAwaited:
        '`{{method}}()` does not wait for the promise that this callback returns. Use `await …{{asyncForm}}(…)`.',
      takenAsAnswer:
        '`{{method}}()` does not wait for the promise that this callback returns, and takes the promise itself for the answer. Await the answers first, with `mapAsync()` or `filterAsync()`.',
      ignored:
        '`{{method}}()` does not wait for the promise that this callback returns. Await the work in a loop, or with `eachAsync()` on a Collection or a list.',
      useAsync: 'Await `{{asyncForm}}()` instead.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(node) {
        const call = asMethodCall(source, node);
        if (!call) return;
        const { method, facts, receiver } = call;
        const callbacks = facts.callbacks.flatMap(({ at, result }) =>
          result === 'kept' ? [] : (node.arguments[at] ?? []),
        );
        if (callbacks.every(({ type }) => type === 'Literal') || !isCatalogCall(source, call)) return;
        const callback = callbacks.find((each) => returnsPromise(source, each));
        if (!callback) return;

        const asyncForm = candidatesOf(source, receiver).every(isEager) ? facts.asyncForm : undefined;
        const data = { method, asyncForm };
        // A suggestion, since the code after it then runs later, and on other items.
        const edits = asyncForm ? awaitInstead(source, call, asyncForm) : undefined;
        const withoutAsyncForm = facts.returns === 'item' || !facts.effectful ? 'takenAsAnswer' : 'ignored';
        context.report({
          node: call.member.property,
          messageId: asyncForm ? 'notAwaited' : withoutAsyncForm,
          data,
          suggest: edits ? [{ messageId: 'useAsync', data, fix: () => edits }] : [],
        });
      },
    };
  },
});
