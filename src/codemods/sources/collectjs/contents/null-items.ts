import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { anyOf, evidenceOf, RULED_OUT, type Evidence } from '../../../analysis/facts/evidence';
import type { CollectionValue, MethodCall } from '../../../analysis/flow/collection-value';
import { entryOf } from '../../../analysis/models/collectjs-methods';
import { methodModelOf } from '../../../analysis/models/method-models';
import type { Statement } from '../../../review/policy';
import { isAccess, isWrapper, unwrap } from '../../../support/syntax';
import type { Call } from '../calls/call';
import { describeValues } from '../calls/questions';
import { isChangedFromOutside } from './sizes';

/** The part of an expression that is evaluated first. */
function firstEvaluated(node: ts.Expression): ts.Expression {
  if (ts.isBinaryExpression(node)) return firstEvaluated(node.left);
  if (ts.isPrefixUnaryExpression(node)) return firstEvaluated(node.operand);
  if (ts.isConditionalExpression(node)) return firstEvaluated(node.condition);
  return isWrapper(node) || isAccess(node) || ts.isCallExpression(node) ? firstEvaluated(node.expression) : node;
}

/** Whether a callback that passes an item shows that the item is not null, as it would have failed or thrown. */
export function passesNoNull(callback: ts.Expression): boolean {
  const arrow = unwrap(callback);
  if (!ts.isArrowFunction(arrow) && !ts.isFunctionExpression(arrow)) return false;
  const [parameter] = arrow.parameters;
  if (!parameter || parameter.initializer || parameter.dotDotDotToken || arrow.modifiers) return false;
  if (!ts.isIdentifier(parameter.name)) return true;
  const [only] = ts.isBlock(arrow.body) ? arrow.body.statements : [];
  const result = ts.isBlock(arrow.body) ? only && ts.isReturnStatement(only) && only.expression : arrow.body;
  const first = result && firstEvaluated(result);
  if (!first || !ts.isIdentifier(first) || first.text !== parameter.name.text) return false;
  return first === result || (isAccess(first.parent) && !first.parent.questionDotToken);
}

/** Whether a call of collect.js lets no null or undefined item through. */
function dropsBoth({ shapes, checker }: Analysis, { name, invocation }: MethodCall): boolean {
  const args = (invocation.node as ts.CallExpression).arguments;
  if (invocation.rest) return false;
  const { drops } = entryOf(name) ?? {};
  if (drops === 'for-a-field') return args.length === 1 && shapes.constantStrings(args[0]) !== undefined;
  if (drops === 'for-a-condition') {
    const value = args.length === 2 ? unwrap(args[1]) : undefined;
    const isTrue = value?.kind === ts.SyntaxKind.TrueKeyword;
    return (
      args.length < 2 || isTrue || (value !== undefined && !shapes.argument(invocation, 1).mayBe('null', 'boolean'))
    );
  }
  if (drops !== 'for-a-test') return false;
  const [test] = args;
  const isBoolean = test?.getText() === 'Boolean' && !checker.resolveName('Boolean', test, ts.SymbolFlags.Value, true);
  return !test || isBoolean || passesNoNull(test);
}

type Nothing = 'null' | 'undefined';

function lacks(
  analysis: Analysis,
  collection: CollectionValue,
  kind: Nothing,
  seen: readonly CollectionValue[],
): boolean {
  if (!analysis.shapes.items(collection).mayBe(kind)) return true;
  const { origin, parents } = collection;
  if (!origin || seen.includes(collection) || analysis.sharing.mutationsOf(collection).length > 0) return false;
  if (isChangedFromOutside(collection)) return false;
  if (entryOf(origin.name)?.drops === kind || dropsBoth(analysis, origin)) return true;
  return (
    methodModelOf('collect.js', origin.name)?.items === 'same' &&
    parents.size === 1 &&
    lacks(analysis, [...parents][0], kind, [...seen, collection])
  );
}

/** Whether an item may be null, or undefined, given what the links before the call have filtered out. */
export function mayHold({ analysis, receivers }: Call, kind: Nothing): boolean {
  return !receivers.collections.every((each) => lacks(analysis, each, kind, []));
}

export function mayHoldNullish(call: Call): boolean {
  return mayHold(call, 'null') || mayHold(call, 'undefined');
}

/** That an item is itself null, or undefined. */
export function missingItem(call: Call, ...kinds: Nothing[]): Evidence {
  return anyOf(...kinds.map((kind) => (mayHold(call, kind) ? evidenceOf(call.items, kind) : RULED_OUT)));
}

/** For `[null, { a: 1 }]`, collect.js reads the `a` of the first item as null, and list-collection as missing. */
export function nullItem(call: Call, evidence: Evidence): Statement {
  return { name: 'null-and-undefined', evidence, question: `Can ${describeValues(call)} be null here?` };
}
