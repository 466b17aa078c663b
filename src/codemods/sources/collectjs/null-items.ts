import { ts } from 'ts-morph';
import type { Analysis } from '../../analysis/analysis';
import type { CollectionValue, MethodCall } from '../../analysis/flow/collection-value';
import { methodModelOf } from '../../analysis/models/method-models';
import { isAccess, isWrapper, unwrap } from '../../support/syntax';
import type { Call } from './call';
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
  if (name === 'unique') return args.length === 1 && shapes.constantStrings(args[0]) !== undefined;
  if (name === 'where') {
    const value = args.length === 2 ? unwrap(args[1]) : undefined;
    const isTrue = value?.kind === ts.SyntaxKind.TrueKeyword;
    return (
      args.length < 2 || isTrue || (value !== undefined && !shapes.argument(invocation, 1).mayBe('null', 'boolean'))
    );
  }
  if (name !== 'filter') return false;
  const [test] = args;
  const isBoolean = test?.getText() === 'Boolean' && !checker.resolveName('Boolean', test, ts.SymbolFlags.Value, true);
  return !test || isBoolean || passesNoNull(test);
}

type Nothing = 'null' | 'undefined';

function drops(analysis: Analysis, origin: MethodCall, kind: Nothing): boolean {
  // `pluck` gives null for what is missing.
  if (kind === 'undefined' ? origin.name === 'pluck' : origin.name === 'whereNotNull') return true;
  return dropsBoth(analysis, origin);
}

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
  if (drops(analysis, origin, kind)) return true;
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
