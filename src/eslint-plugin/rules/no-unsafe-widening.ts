import type { TSESTree } from '@typescript-eslint/utils';
import { blockedCallReachedLocally } from '../analysis/blocked-reach-local';
import { blockedCallReached } from '../analysis/blocked-reach-typed';
import { isEager, isList } from '../analysis/candidate';
import { candidatesOf } from '../analysis/candidates-of';
import { argumentsForOwnCode, canGiveCollection } from '../analysis/passed-collections';
import { mayBeListFor } from '../analysis/receivers';
import { typedNodeOf, typesOf } from '../analysis/types';
import { createRule } from '../create-rule';
import { appendCall, wrapInCollect } from '../fixes/wrap';
import { callOn } from '../syntax/method-call';
import { isCast, unwrap, withWrappers, type Cast, type Invocation, type Node } from '../syntax/nodes';

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow handing a list, as a Collection, to code that calls a blocked method on it' },
    hasSuggestions: true,
    schema: [],
    messages: {
      widened:
        'This list is used as a Collection, and `{{method}}()` is called on it {{place}}, which throws on a list. Hand over `collect(list)` instead.',
      useCollect: 'Hand over a Collection of the same items.',
    },
  },
  create(context) {
    const source = context.sourceCode;

    function check(expression: Node | null): void {
      const node = expression && unwrap(expression);
      if (node?.type === 'ObjectExpression') {
        for (const property of node.properties) if (property.type === 'Property') check(property.value);
      }
      if (!node || !canGiveCollection(node)) return;
      const candidates = candidatesOf(source, node);
      if (!candidates.some(isList)) return;

      const typed = typedNodeOf(source, node);
      const blocked = typed ? blockedCallReached(typed) : blockedCallReachedLocally(source, node);
      if (!blocked || !mayBeListFor(source, node, blocked.method)) return;

      // `collect(null)` is an empty collection, so a list that may be missing gets the method of that name.
      const mayBeMissing = typesOf(source, node)?.nullable && node.parent?.type !== 'TSNonNullExpression';
      const fix = () => (mayBeMissing ? appendCall(source, node, 'collect()', true) : wrapInCollect(context, node));
      const { method, line, file } = blocked;
      context.report({
        node,
        messageId: 'widened',
        data: { method, place: file ? `at ${file}:${line}` : `on line ${line}` },
        // A suggestion: the other code gets a copy, so the list no longer sees what it changes.
        suggest: candidates.every(isEager) ? [{ messageId: 'useCollect', fix }] : [],
      });
    }

    const checkArguments = (node: Invocation) => argumentsForOwnCode(source, node).forEach(check);

    /** A cast in any other place is met as an argument or an assigned value. */
    function checkCast(node: Cast): void {
      const outer = withWrappers(node);
      const isInferred = outer.parent?.type === 'VariableDeclarator' && !outer.parent.id.typeAnnotation;
      if (isCast(node.expression) || !(isInferred || callOn(source, node))) return;
      // Through `as any` the list is still known, and the blocked call itself is reported.
      if (!candidatesOf(source, outer).some(isList)) check(node.expression);
    }

    return {
      CallExpression: checkArguments,
      NewExpression: checkArguments,
      TSAsExpression: checkCast,
      TSTypeAssertion: checkCast,
      AssignmentExpression: (node) => check(node.right),
      'JSXAttribute > JSXExpressionContainer': (node: TSESTree.JSXExpressionContainer) => check(node.expression),
      PropertyDefinition: (node) => check(node.typeAnnotation ? node.value : null),
      VariableDeclarator: (node) => check(node.id.typeAnnotation ? node.init : null),
    };
  },
});
