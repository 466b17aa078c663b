import { throwsOnList } from '../analysis/argument-shape';
import { isEager, isList } from '../analysis/candidate';
import { candidatesOf } from '../analysis/candidates-of';
import { mayBeListFor } from '../analysis/receivers';
import { createRule } from '../create-rule';
import { appendCall, wrapInCollect } from '../fixes/wrap';
import { asMethodCall, mayBeSkipped } from '../syntax/method-call';

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow calls that throw on a list because their result has keys' },
    hasSuggestions: true,
    schema: [],
    messages: {
      blocked:
        '`{{method}}()` throws on a list, because its result has keys. Call it on a Collection: `collect(list).{{method}}(…)`.',
      blockedWithKey:
        '`{{method}}()` with a key throws on a list, because its result has keys. Drop the key, or call it on a Collection: `collect(list).{{method}}(…)`.',
      blockedInMode:
        "`{{method}}()` in '{{mode}}' mode throws on a list, because its result has keys. Call it on a Collection: `collect(list).{{method}}(…)`.",
      maybeBlocked:
        'This may be a list, on which this call of `{{method}}()` throws. Call it on a Collection: `collect(list).{{method}}(…)`.',
      useCollect: 'Call `{{method}}()` on a Collection of the same items.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(node) {
        const call = asMethodCall(source, node);
        if (!call?.facts.blocked || !mayBeListFor(source, call.receiver, call.method)) return;
        if (!throwsOnList(source, call)) return;

        const candidates = candidatesOf(source, call.receiver);
        const { blockedFrom, blockedValue: mode } = call.facts;
        const certain = blockedFrom === undefined ? 'blocked' : mode ? 'blockedInMode' : 'blockedWithKey';
        const data = { method: call.method, mode };
        // `collect(null)` is an empty collection, so a receiver that `?.` guards gets the method of that name.
        const fix = () =>
          mayBeSkipped(call) ? appendCall(source, call.receiver, 'collect()') : wrapInCollect(context, call.receiver);
        context.report({
          node: call.member.property,
          messageId: candidates.every(isList) ? certain : 'maybeBlocked',
          data,
          // A suggestion, since it turns an error into a result. None where another class's method would be lost.
          suggest: candidates.some((each) => !isEager(each) || each.overrides(call.method))
            ? []
            : [{ messageId: 'useCollect', data, fix }],
        });
      },
    };
  },
});
