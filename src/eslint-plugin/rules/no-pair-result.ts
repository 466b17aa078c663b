import type { TSESTree } from '@typescript-eslint/utils';
import { isCatalogCall, isListCall } from '../analysis/receivers';
import { typesOf } from '../analysis/types';
import { createRule } from '../create-rule';
import { pairToObject } from '../fixes/pair-to-object';
import { returnedBy } from '../syntax/functions';
import { asMethodCall } from '../syntax/method-call';
import { branchesOf, contains, unwrap, type Node, type Source } from '../syntax/nodes';
import { resolve, resolveFunction } from '../syntax/variables';

function isWrittenAsPair(node: Node): node is TSESTree.ArrayExpression {
  return (
    node.type === 'ArrayExpression' &&
    node.elements.length === 2 &&
    node.elements.every((each) => each && each.type !== 'SpreadElement')
  );
}

function alternativesIn(expression: Node): Node[] {
  const node = unwrap(expression);
  return branchesOf(node)?.flatMap(alternativesIn) ?? [node];
}

/** Whether a callback's type says that it returns a tuple of two. */
function isTypedAsGivingPair(source: Source, callback: Node): boolean {
  const typed = typesOf(source, callback);
  const results = typed?.types.flatMap((type) => type.getCallSignatures()).map((each) => each.getReturnType()) ?? [];
  return (
    results.length > 0 &&
    results.every((type) => typed?.checker.isTupleType(type) && type.getProperty('1') && !type.getProperty('2'))
  );
}

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow returning a `[key, value]` pair from a callback that must return an object' },
    hasSuggestions: true,
    schema: [],
    messages: {
      pair: '`{{method}}()` reads a `[key, value]` pair as two entries, under the keys 0 and 1. Return `{ [key]: value }`.',
      useObject: 'Return `{ [key]: value }`.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      CallExpression(node) {
        const call = asMethodCall(source, node);
        const position = call?.facts.callbacks.find(({ result }) => result === 'entries')?.at;
        const callback = position === undefined ? undefined : node.arguments[position];
        // On a list these methods throw, which `no-blocked-method` reports.
        if (!call || !callback || !isCatalogCall(source, call) || isListCall(source, call)) return;

        const data = { method: call.method };
        const declaration = resolveFunction(source, callback);
        const results = declaration ? returnedBy(source, declaration).flatMap(alternativesIn) : [];
        const pairs = results.map((result) => resolve(source, result)).filter(isWrittenAsPair);
        if (!pairs.some((pair) => results.includes(pair) && contains(callback, pair))) {
          // Other code may need the pair that a named function or a constant gives, so there is no mend.
          if (pairs.length > 0 || isTypedAsGivingPair(source, callback))
            context.report({ node: callback, messageId: 'pair', data });
          return;
        }
        for (const pair of pairs.filter((each) => results.includes(each))) {
          // A suggestion, since changing the result is its point.
          const edit = pairToObject(source, pair);
          context.report({
            node: pair,
            messageId: 'pair',
            data,
            suggest: edit ? [{ messageId: 'useObject', fix: () => edit }] : [],
          });
        }
      },
    };
  },
});
