import { shapeOf } from '../analysis/argument-shape';
import { fieldOfKey, isIdAsKey } from '../analysis/id-keys';
import { isListCall } from '../analysis/receivers';
import { hasStringKeys, isNotAnIndex } from '../analysis/string-keys';
import { createRule } from '../create-rule';
import { asMethodCall } from '../syntax/method-call';
import type { Node, Source } from '../syntax/nodes';

/** Whether a key is given, other than the 0 that an item put first gets anyway. */
function isGiven(source: Source, key: Node): boolean {
  const shape = shapeOf(source, key);
  return shape.kind !== 'literal' || (shape.value !== null && shape.value !== undefined && shape.value !== 0);
}

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow giving a list a key that it silently drops' },
    schema: [],
    messages: {
      notAnIndex:
        'A list has only the keys 0..n-1, so `{{method}}()` drops this key and appends the value. Use `push()`, or a Collection if the key matters.',
      idAsKey:
        'A list has only the keys 0..n-1, so `{{method}}()` takes this id for a position: it replaces another item, or drops the id and appends. Use `push()`, or a Collection if the id matters.',
      ignoredKey: 'On a list, `{{method}}()` ignores this key. Remove it, or use a Collection if the key matters.',
      keyedInput:
        'A list has only the keys 0..n-1, so `{{method}}()` drops these keys and keeps only the values. Pass an array, or use a Collection if the keys matter.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(node) {
        const call = asMethodCall(source, node);
        const position = call?.facts.keyArgumentAt ?? call?.facts.keyedInputAt;
        if (!call || position === undefined) return;
        const argument = node.arguments[position];
        if (!argument || node.arguments.slice(0, position + 1).some(({ type }) => type === 'SpreadElement')) return;
        if (!isListCall(source, call)) return;

        // No mend: only the author knows whether the key or the list is the mistake.
        const data = { method: call.method };
        if (call.facts.keyArgumentAt === undefined) {
          if (hasStringKeys(source, argument)) context.report({ node: argument, messageId: 'keyedInput', data });
        } else if (call.facts.readsKeys) {
          // An index from a URL is text, which a list reads as the number.
          if (/index|position/i.test(fieldOfKey(source, argument))) return;
          if (isNotAnIndex(source, argument)) context.report({ node: argument, messageId: 'notAnIndex', data });
          else if (isIdAsKey(source, call, argument)) context.report({ node: argument, messageId: 'idAsKey', data });
        } else if (isGiven(source, argument)) {
          context.report({ node: argument, messageId: 'ignoredKey', data });
        }
      },
    };
  },
});
