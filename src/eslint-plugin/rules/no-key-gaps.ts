import type { TSESLint } from '@typescript-eslint/utils';
import { factsOf } from '../../catalog';
import { keysOf } from '../analysis/key-tracer';
import type { Keys } from '../analysis/keys';
import {
  entryKeysUsedAsPositions,
  isUpsetBy,
  keysUsedAsPositions,
  readsByPosition,
  type PositionUse,
} from '../analysis/positions';
import { isOverridden } from '../analysis/receivers';
import { onSerialized, SERIALIZERS_SCHEMA, type SerializerOptions } from '../analysis/serialized';
import type { Serialized } from '../analysis/serialized-contents';
import { createRule } from '../create-rule';
import { makeList } from '../fixes/make-list';
import { appendCall } from '../fixes/wrap';
import { placeOf } from '../origins/place';
import { asMethodCall } from '../syntax/method-call';
import type { Node } from '../syntax/nodes';

type Problem = 'serialized' | 'serializedParts' | 'readByPosition' | 'keyAsPosition';
type MessageId = Problem | 'addValues' | 'addValuesToParts' | 'useList';

export default createRule<MessageId, [SerializerOptions?]>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using a Collection as an array when its keys may have gaps or be out of order' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          assumeArrays: { description: 'Take an input of which nothing is known to be an array.', type: 'boolean' },
          serializers: SERIALIZERS_SCHEMA,
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{}],
    messages: {
      serialized:
        '`{{cause}}()` keeps the old keys, so for some inputs `{{sink}}` gives an object and not an array. Add `.values()` first, or use a ListCollection.',
      serializedParts:
        '`{{cause}}()` keeps the old keys inside each part, so `{{sink}}` gives objects and not arrays. Call `.values()` on each part, or use a ListCollection.',
      readByPosition:
        '`{{cause}}()` keeps the old keys, so `{{sink}}` may miss or find another item than the one at that position. Add `.values()` first, or use a ListCollection.',
      keyAsPosition:
        "`{{cause}}()` keeps the old keys, so this is the item's key from before that, and not its position. Add `.values()` first, or use a ListCollection.",
      addValues: 'Add `.values()`.',
      addValuesToParts: 'Call `.values()` on each part.',
      useList: 'Use a ListCollection.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [options = {}] = context.options;
    const reported = new Set<Node>();

    function report(
      messageId: Problem,
      found: Pick<Serialized, 'at' | 'collection' | 'keys'> & Partial<Serialized>,
    ): void {
      const { at, collection, keys, sink } = found;
      if (reported.has(collection ?? at)) return;
      reported.add(collection ?? at);

      // Suggestions, since changing the output is their point.
      const inParts = messageId === 'serializedParts';
      const mend = inParts ? 'map((part) => part.values())' : 'values()';
      const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] = [];
      if (collection) {
        suggest.push({
          messageId: inParts ? 'addValuesToParts' : 'addValues',
          fix: () => appendCall(source, collection, mend),
        });
        // A function that is handed the collection may call a method that a list refuses.
        const asList = !found.isHandedOver && keys.head && makeList(context, keys.head);
        if (asList) suggest.push({ messageId: 'useList', fix: () => asList });
      }
      context.report({ node: at, messageId, data: { cause: inParts ? keys.parts?.cause : keys.cause, sink }, suggest });
    }

    function checkSerialized(found: Serialized): void {
      const { keys, call, isSinkItsOwn, isHandedOver, isDeep } = found;
      if (keys.state === 'gapped') {
        // A call such as `all()` is met as a sink of its own, and `toObject()` asks for the keys.
        const isMetElsewhere = call && !isSinkItsOwn && !(isHandedOver && call.facts.serializes);
        if (!isMetElsewhere && found.isCertain()) report('serialized', found);
      } else if (isDeep && keys.parts?.state === 'gapped' && found.isCertain()) {
        report('serializedParts', found);
      }
    }

    const gapsIn = (collection: Node): Keys | undefined => {
      const keys = keysOf(placeOf(source, collection), options);
      return keys.state === 'gapped' ? keys : undefined;
    };

    function checkPositions(collection: Node, uses: readonly PositionUse[]): void {
      const keys = uses.length > 0 ? gapsIn(collection) : undefined;
      const use = keys && uses.find((each) => isUpsetBy(each, keys));
      if (use) report('keyAsPosition', { at: use.node, collection, keys });
    }

    const listeners = onSerialized(source, options, checkSerialized);
    return {
      ...listeners,
      ArrayPattern(pattern) {
        const entries = entryKeysUsedAsPositions(source, pattern);
        if (entries) checkPositions(entries.collection, entries.uses);
      },
      CallExpression(node) {
        listeners.CallExpression(node);
        const call = asMethodCall(source, node);
        if (!call) return;
        const { receiver: collection, member, method, facts } = call;
        checkPositions(collection, keysUsedAsPositions(source, call));
        const keys = readsByPosition(source, call) && !isOverridden(source, call) ? gapsIn(collection) : undefined;
        // Code that has removed by key before knows that the other keys stay.
        if (!keys || (facts.removesByKey && factsOf(keys.cause ?? '')?.removesByKey)) return;
        report('readByPosition', { at: member.property, collection, keys, sink: `${method}()` });
      },
    };
  },
});
