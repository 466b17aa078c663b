import type { TSESLint } from '@typescript-eslint/utils';
import leven from 'leven';
import { describeCall, matchOf, mayEqual, type Scalar } from '../../catalog';
import { fieldsOf, itemTypesOf, typesAtPath, valuesOf } from '../analysis/field-values';
import { readerOf } from '../analysis/reader';
import { isCatalogCall } from '../analysis/receivers';
import { createRule } from '../create-rule';
import { replaceLiteral } from '../fixes/replace-literal';
import { asMethodCall, type MethodCall } from '../syntax/method-call';
import { unwrap, type Node, type Source } from '../syntax/nodes';
import { constantOf } from '../syntax/variables';

type MessageId = 'neverEquals' | 'noSuchField' | 'replace';

interface Literal {
  readonly node: Node;
  readonly value: Scalar;
}

/** Types are often wrong about what may be missing, so `null` and `undefined` are left out. */
function literalAt(source: Source, node: Node | null): Literal[] {
  const value = node && constantOf(source, node)?.value;
  return node && value !== null && value !== undefined ? [{ node, value }] : [];
}

/** An array that has a name may serve other fields too, so only one that is written in place is looked into. */
function literalsIn(source: Source, argument: Node): Literal[] {
  const node = unwrap(argument);
  return (node.type === 'ArrayExpression' ? node.elements : [argument]).flatMap((each) => literalAt(source, each));
}

function nearest(sought: Scalar, valid: readonly Scalar[]): Scalar | undefined {
  const distance = (value: Scalar): number => leven(String(value).toLowerCase(), String(sought).toLowerCase());
  return valid.toSorted((a, b) => distance(a) - distance(b))[0];
}

const show = (value: Scalar): string => (typeof value === 'string' ? `'${value}'` : String(value));

function showSome(choices: readonly string[]): string {
  const distinct = [...new Set(choices)];
  return distinct.slice(0, 8).join(', ') + (distinct.length > 8 ? ', …' : '');
}

export default createRule<MessageId>({
  meta: {
    type: 'problem',
    docs: { description: "Disallow looking for a value or a field that the items' type rules out" },
    hasSuggestions: true,
    schema: [],
    messages: {
      neverEquals: '{{subject}} can never equal {{value}}. By its type it is one of: {{valid}}.',
      noSuchField: 'The items have no field {{value}}, so `{{method}}()` leaves it out. They have: {{valid}}.',
      replace: 'Write {{value}}.',
    },
  },
  create(context) {
    const source = context.sourceCode;

    function report({ node, value }: Literal, messageId: MessageId, valid: readonly Scalar[], data: object): void {
      // A suggestion, since the nearest value is only a guess at what was meant.
      const guess = nearest(value, valid);
      const edit = guess === undefined ? undefined : replaceLiteral(source, node, guess);
      const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] =
        edit && guess !== undefined ? [{ messageId: 'replace', data: { value: show(guess) }, fix: () => edit }] : [];
      context.report({ node, messageId, data: { ...data, value: show(value) }, suggest });
    }

    function checkFields(call: MethodCall): void {
      const items = itemTypesOf(source, call.receiver);
      const fields = items && fieldsOf(items);
      if (!fields) return;
      for (const name of call.node.arguments.flatMap((argument) => literalsIn(source, argument))) {
        const data = { method: call.method, valid: showSome(fields) };
        if (!fields.includes(String(name.value))) report(name, 'noSuchField', fields, data);
      }
    }

    function checkValues(call: MethodCall): void {
      const args = call.node.arguments;
      const match = matchOf(describeCall(readerOf(source), call));
      const items = match && itemTypesOf(source, call.receiver);
      if (!items) return;
      const path = match.pathAt === undefined ? { value: null } : constantOf(source, args[match.pathAt]);
      const types = typeof path?.value === 'string' ? typesAtPath(items, path.value) : path?.value === null && items;
      const values = types && valuesOf(types);
      if (!values) return;

      const subject = typeof path?.value === 'string' ? `\`${path.value}\`` : 'An item';
      const valid = showSome(values.map((each) => ('only' in each ? show(each.only) : `any ${each.every}`)));
      for (const sought of (match.isList ? literalsIn : literalAt)(source, args[match.valueAt])) {
        if (values.some((each) => mayEqual(each, sought.value, match.isStrict))) continue;
        const choices = values.flatMap((each) => ('only' in each ? each.only : []));
        report(sought, 'neverEquals', choices, { subject, valid });
      }
    }

    return {
      CallExpression(node) {
        const call = asMethodCall(source, node);
        if (!call || !(call.facts.matches || call.facts.picksFields)) return;
        const hasLiteral = node.arguments.some((argument) => literalsIn(source, argument).length > 0);
        if (!hasLiteral || !isCatalogCall(source, call)) return;
        if (call.facts.picksFields) checkFields(call);
        else checkValues(call);
      },
    };
  },
});
