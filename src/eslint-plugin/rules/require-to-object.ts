import { onSerialized, SERIALIZERS_SCHEMA, type SerializerOptions } from '../analysis/serialized';
import { createRule } from '../create-rule';
import { convertToObject } from '../fixes/to-object';
import type { Node } from '../syntax/nodes';

export default createRule<'mayBeArray' | 'useToObject', [Pick<SerializerOptions, 'serializers'>?]>({
  meta: {
    type: 'problem',
    docs: { description: 'Require `toObject()` before serialising a keyed result that is an array for some data' },
    hasSuggestions: true,
    schema: [{ type: 'object', properties: { serializers: SERIALIZERS_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{}],
    messages: {
      mayBeArray:
        'The result of `{{cause}}()` is serialised as an array, and not an object, when it is empty or its keys happen to be 0..n-1. Call `.toObject()` first.',
      useToObject: 'Use `.toObject()`.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const reported = new Set<Node>();
    return onSerialized(source, context.options[0] ?? {}, (found) => {
      const { keys, at, collection, call, isJson, isHandedOver, isCertain } = found;
      const isAlwaysObject = call !== undefined && !call.facts.serializes;
      if (keys.state !== 'keyed' || !keys.cause || !isJson || isAlwaysObject || reported.has(at) || !isCertain())
        return;
      reported.add(at);
      // A suggestion, since changing the output is its point. None for an argument, whose function may need a collection.
      const edits = collection && !isHandedOver && convertToObject(source, collection, call);
      const suggest = edits ? [{ messageId: 'useToObject' as const, fix: () => edits }] : [];
      context.report({ node: at, messageId: 'mayBeArray', data: { cause: keys.cause }, suggest });
    });
  },
});
