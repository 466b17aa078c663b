import type { TSESLint } from '@typescript-eslint/utils';
import { keysOf } from '../analysis/key-gaps';
import { isBaseCall } from '../analysis/receivers';
import { createRule } from '../create-rule';
import { makeList } from '../fixes/make-list';
import { appendCall } from '../fixes/wrap';
import { asMethodCall, callsGlobal, type MethodCall } from '../syntax/method-call';
import { unwrap, withWrappers, type Node, type Source } from '../syntax/nodes';
import { constantOf, resolve, variableOf } from '../syntax/variables';

type MessageId = 'serialized' | 'serializedParts' | 'readByPosition' | 'addValues' | 'addValuesToParts' | 'useList';

/** Whether a key is a count, and not one that the collection gave out: `0`, `rows.count() - 1`, a loop's counter. */
function isPosition(source: Source, key: Node): boolean {
  const node = resolve(source, key);
  if (typeof constantOf(source, node)?.value === 'number') return true;
  if (node.type === 'BinaryExpression')
    return node.operator === '-' && asMethodCall(source, node.left)?.method === 'count';
  const declaration = variableOf(source, node)?.defs[0]?.node.parent;
  return declaration?.parent?.type === 'ForStatement' && declaration.parent.init === declaration;
}

function readsByPosition(source: Source, { facts, node }: MethodCall): boolean {
  const isLookUp = facts.returns === 'item' && facts.readsKeys && !facts.mutates;
  return isLookUp && node.arguments.length > 0 && isPosition(source, node.arguments[0]);
}

/** Whether the result goes straight to code that expects an object. */
function isTakenAsObject(source: Source, call: Node): boolean {
  const { parent } = withWrappers(call);
  if (parent?.type === 'SpreadElement') return parent.parent.type === 'ObjectExpression';
  if (parent?.type === 'ForInStatement') return true;
  return parent !== undefined && callsGlobal(source, parent, 'Object', 'keys', 'values', 'entries');
}

/** The values that `JSON.stringify` meets in an argument, looking into object and array literals. */
function leavesOf(source: Source, node: Node, seen = new Set<Node>()): Node[] {
  const resolved = resolve(source, node);
  if (seen.has(resolved)) return [];
  if (resolved.type !== 'ObjectExpression' && resolved.type !== 'ArrayExpression') return [node];
  seen.add(resolved);
  const children = resolved.type === 'ArrayExpression' ? resolved.elements : resolved.properties;
  return children.flatMap((child) => {
    if (!child || child.type === 'SpreadElement') return [];
    return leavesOf(source, child.type === 'Property' ? child.value : child, seen);
  });
}

export default createRule<MessageId>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using a Collection as an array when its keys may have gaps or be out of order' },
    hasSuggestions: true,
    schema: [],
    messages: {
      serialized:
        '`{{cause}}()` keeps the old keys, so for some inputs `{{sink}}()` gives an object and not an array. Add `.values()` first, or use a ListCollection.',
      serializedParts:
        '`{{cause}}()` keeps the old keys inside each part, so `{{sink}}()` gives objects and not arrays. Call `.values()` on each part, or use a ListCollection.',
      readByPosition:
        '`{{cause}}()` keeps the old keys, so `{{sink}}()` may miss or find another item than the one at that position. Add `.values()` first, or use a ListCollection.',
      addValues: 'Add `.values()`.',
      addValuesToParts: 'Call `.values()` on each part.',
      useList: 'Use a ListCollection.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const reported = new Set<Node>();

    function check(collection: Node, at: Node, sink: string, problem: MessageId, isDeep: boolean): void {
      if (reported.has(collection)) return;
      const { state, cause, parts, head } = keysOf(source, collection);
      const inParts = state !== 'gapped';
      if (inParts && !(isDeep && parts?.state === 'gapped')) return;
      reported.add(collection);

      // Suggestions, since changing the output is their point.
      const mend = inParts ? 'map((part) => part.values())' : 'values()';
      const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] = [
        { messageId: inParts ? 'addValuesToParts' : 'addValues', fix: () => appendCall(source, collection, mend) },
      ];
      const asList = head && makeList(context, head);
      if (asList) suggest.push({ messageId: 'useList', fix: () => asList });
      const data = { cause: inParts ? parts?.cause : cause, sink };
      context.report({ node: at, messageId: inParts ? 'serializedParts' : problem, data, suggest });
    }

    return {
      CallExpression(node) {
        if (node.arguments.length > 0 && callsGlobal(source, node, 'JSON', 'stringify')) {
          for (const leaf of leavesOf(source, node.arguments[0]))
            check(leaf, unwrap(leaf), 'JSON.stringify', 'serialized', true);
          return;
        }
        const call = asMethodCall(source, node);
        if (!call) return;
        const { serializes } = call.facts;
        const isSink = serializes ? !isTakenAsObject(source, node) : readsByPosition(source, call);
        if (!isSink || !isBaseCall(source, call)) return;
        check(
          call.receiver,
          call.member.property,
          call.method,
          serializes ? 'serialized' : 'readByPosition',
          serializes === 'deep',
        );
      },
    };
  },
});
