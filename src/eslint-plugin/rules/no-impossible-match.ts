import type { TSESLint } from '@typescript-eslint/utils';
import leven from 'leven';
import { areObjects, describeCall, matchOf, mayOverlap, type Match, type Scalar, type Values } from '../../catalog';
import {
  holdsRowsInPlaceOf,
  isChoiceFor,
  soughtAt,
  soughtIn,
  valuesHeldIn,
  type Sought,
} from '../analysis/compared-values';
import { fieldsOf, itemTypesOf } from '../analysis/field-values';
import { readerOf } from '../analysis/reader';
import { isCatalogCall } from '../analysis/receivers';
import { createRule } from '../create-rule';
import { insertAfter, insertBefore, replace } from '../fixes/edit';
import { replaceLiteral } from '../fixes/replace-literal';
import { asMethodCall, type MethodCall } from '../syntax/method-call';
import { isFunction, type Node } from '../syntax/nodes';
import { constantOf } from '../syntax/variables';

type Problem = 'neverEquals' | 'noSuchField' | 'otherType' | 'arrayAsValue' | 'rowsAsValues';
type MessageId = Problem | 'replace' | 'convert' | 'useListForm';
type Suggestions = TSESLint.SuggestionReportDescriptor<MessageId>[];

function nearest(sought: Scalar, valid: readonly Scalar[]): Scalar | undefined {
  const distance = (value: Scalar): number =>
    typeof value === 'number' && typeof sought === 'number'
      ? Math.abs(value - sought)
      : leven(String(value).toLowerCase(), String(sought).toLowerCase());
  return valid.toSorted((a, b) => distance(a) - distance(b))[0];
}

const show = (value: Scalar): string => (typeof value === 'string' ? `'${value}'` : String(value));

function showSome(choices: readonly string[], separator = ', '): string {
  const distinct = [...new Set(choices)];
  return [...distinct.slice(0, 8), ...(distinct.length > 8 ? ['…'] : [])].join(separator);
}

const showValues = (values: Values): string => ('only' in values ? show(values.only) : `any ${values.every}`);
const kindOf = (values: Values): string => ('only' in values ? typeof values.only : values.every);
const isArray = ({ values }: Sought): boolean => values.every((each) => kindOf(each) === 'array');
const overlap = (held: readonly Values[], { values }: Sought, isStrict: boolean): boolean =>
  held.some((a) => values.some((b) => mayOverlap(a, b, isStrict)));

const CONVERSIONS: Partial<Record<string, string>> = { number: 'Number', string: 'String' };

export default createRule<MessageId>({
  meta: {
    type: 'problem',
    docs: { description: "Disallow looking for a value or a field that the items' type rules out" },
    hasSuggestions: true,
    schema: [],
    messages: {
      neverEquals: '{{subject}} can never equal {{value}}. By its type it is one of: {{valid}}.',
      noSuchField: 'The items have no field {{value}}, so `{{method}}()` leaves it out. They have: {{valid}}.',
      otherType:
        '{{subject}} is a {{held}}, and `{{method}}()` compares it strictly with a {{given}}, which it never equals. Convert the value first.',
      arrayAsValue:
        '{{subject}} is compared with the whole array, which it never equals. To match any of its values, use `{{listForm}}()`.',
      rowsAsValues:
        "{{subject}} is compared with whole objects, and never equals one. Pass a field of each, as in `collect(rows).pluck('id')`.",
      replace: 'Write {{value}}.',
      convert: 'Convert it with `{{conversion}}()`.',
      useListForm: 'Use `{{listForm}}()`.',
    },
  },
  create(context) {
    const source = context.sourceCode;

    // Every mend is a suggestion, since it is only a guess at what was meant.
    function respelling({ node, constant }: Sought, valid: readonly Scalar[]): Suggestions {
      const guess = constant === undefined ? undefined : nearest(constant, valid);
      const edit = guess === undefined ? undefined : replaceLiteral(source, node, guess);
      return edit && guess !== undefined
        ? [{ messageId: 'replace', data: { value: show(guess) }, fix: () => edit }]
        : [];
    }

    function checkFields({ receiver, node, method }: MethodCall): void {
      const items = itemTypesOf(source, receiver);
      const fields = items && fieldsOf(items);
      if (!fields) return;
      for (const name of node.arguments.flatMap((argument) => soughtIn(source, argument))) {
        if (name.constant === undefined || fields.includes(String(name.constant))) continue;
        const data = { method, value: show(name.constant), valid: showSome(fields) };
        context.report({ node: name.node, messageId: 'noSuchField', data, suggest: respelling(name, fields) });
      }
    }

    function reportArray({ facts, member, node: call }: MethodCall, node: Node, subject: string): void {
      const listForm = facts.listForm ?? (call.arguments.length > 1 ? 'whereIn' : 'intersect');
      const canRename = facts.listForm && call.arguments.length === 2 && !member.computed;
      const fix = () => replace(member.property, listForm);
      const suggest: Suggestions = canRename ? [{ messageId: 'useListForm', data: { listForm }, fix }] : [];
      context.report({ node, messageId: 'arrayAsValue', data: { subject, listForm }, suggest });
    }

    function reportOtherType(call: MethodCall, match: Match, held: Values[], sought: Sought, subject: string): void {
      const { node } = sought;
      const kindsOf = (all: readonly Values[]) => showSome(all.filter((each) => !areObjects(each)).map(kindOf), ' or ');
      const conversion = CONVERSIONS[kindsOf(held)];
      const isOneValue = !match.isList || node.parent?.type === 'ArrayExpression';
      const fix = () => [insertBefore(node, `${conversion}(`), insertAfter(node, ')')];
      context.report({
        node,
        messageId: 'otherType',
        data: { subject, method: call.method, held: kindsOf(held), given: kindsOf(sought.values) },
        suggest: conversion && isOneValue ? [{ messageId: 'convert', data: { conversion }, fix }] : [],
      });
    }

    function checkAgainst(call: MethodCall, match: Match, held: Values[], subject: string): void {
      // A field that is written as 0 holds '' once a form is bound to it, which only a type would rule out.
      const mayBeBlank = !itemTypesOf(source, call.receiver);
      for (const sought of (match.isList ? soughtIn : soughtAt)(source, call.node.arguments[match.valueAt])) {
        const { node, values, constant } = sought;
        if (overlap(held, sought, match.isStrict) || (constant === '' && mayBeBlank)) continue;
        if (!match.isList && isArray(sought)) reportArray(call, node, subject);
        else if (match.isList && values.every(areObjects))
          context.report({ node, messageId: 'rowsAsValues', data: { subject } });
        else if (constant === undefined && overlap(held, sought, false))
          reportOtherType(call, match, held, sought, subject);
        else {
          const data = {
            subject,
            value: showSome(values.map(showValues), ' or '),
            valid: showSome(held.map(showValues)),
          };
          const choices = held.flatMap((each) => ('only' in each ? each.only : []));
          context.report({ node, messageId: 'neverEquals', data, suggest: respelling(sought, choices) });
        }
      }
    }

    /** Where nothing says what a field holds, its name still shows the two mistakes of shape. */
    function checkByName(call: MethodCall, match: Match, path: string, subject: string): void {
      const node = call.node.arguments[match.valueAt];
      const field = path.slice(path.lastIndexOf('.') + 1);
      if (path.includes('*')) return;
      if (match.isList) {
        if (holdsRowsInPlaceOf(source, node, field))
          context.report({ node, messageId: 'rowsAsValues', data: { subject } });
      } else if (soughtAt(source, node).some(isArray) && isChoiceFor(source, node, field))
        reportArray(call, node, subject);
    }

    function checkValues(call: MethodCall): void {
      const match = matchOf(describeCall(readerOf(source), call));
      if (!match) return;
      const path = match.pathAt === undefined ? null : constantOf(source, call.node.arguments[match.pathAt])?.value;
      if (path !== null && typeof path !== 'string') return;
      const subject = path === null ? 'An item' : `\`${path}\``;
      const held = valuesHeldIn(source, call.receiver, path);
      if (held) checkAgainst(call, match, held, subject);
      else if (path !== null) checkByName(call, match, path, subject);
    }

    return {
      CallExpression(node) {
        const call = asMethodCall(source, node);
        if (!call || !(call.facts.matches || call.facts.picksFields)) return;
        if (node.arguments.length === 0 || node.arguments.some(isFunction) || !isCatalogCall(source, call)) return;
        if (call.facts.picksFields) checkFields(call);
        else checkValues(call);
      },
    };
  },
});
