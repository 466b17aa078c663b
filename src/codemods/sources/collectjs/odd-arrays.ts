import { ts } from 'ts-morph';
import type { Analysis } from '../../analysis/analysis';
import { inputOf } from '../../analysis/facts/sharing';
import type { Creation } from '../../analysis/flow/collection-value';
import type { ObjectValue } from '../../analysis/flow/values';
import { isAssignment, unwrap } from '../../support/syntax';

/** `Array(3)` or `[1, , 2]`, which nothing fills. */
function hasHoles({ node, mutations }: ObjectValue): boolean {
  if (mutations) return false;
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(ts.isOmittedExpression);
  return ts.isCallOrNewExpression(node) && node.expression.getText() === 'Array' && node.arguments?.length === 1;
}

function setsProperty(mutation: ts.Node): boolean {
  const target = isAssignment(mutation) ? (mutation as ts.BinaryExpression).left : mutation;
  return ts.isPropertyAccessExpression(target) && target.name.text !== 'length';
}

/** The result of a regular expression also has an `index`, an `input` and `groups`, unless it holds every match. */
function isMatch(input: ts.Expression, checker: ts.TypeChecker): boolean {
  const inner = unwrap(input);
  if (ts.isBinaryExpression(inner)) return isMatch(inner.left, checker);
  if (ts.isCallExpression(inner) && ts.isPropertyAccessExpression(inner.expression)) {
    const [pattern] = inner.arguments;
    const isGlobal = pattern && ts.isRegularExpressionLiteral(pattern) && /g[a-z]*$/.test(pattern.text);
    if (inner.expression.name.text === 'match') return !isGlobal;
  }
  const type = checker.getNonNullableType(checker.getTypeAtLocation(inner));
  return /^RegExp(Match|Exec)Array$/.test(type.getSymbol()?.name ?? '');
}

/** Whether a site's input is seen to have holes, which collect.js skips, or other properties, which it counts. */
export function hasOddInput({ shapes, checker }: Analysis, { invocation, collections: [root] }: Creation): boolean {
  const input = inputOf(invocation);
  const arrays = shapes
    .argument(invocation, 0)
    .values.filter((value): value is ObjectValue => value.kind === 'object' && value.flavor === 'array');
  if (arrays.some(hasHoles)) return true;
  if (!input || !root.calls.some(({ name }) => name === 'count' || name === 'containsOneItem')) return false;
  return arrays.some(({ mutations }) => mutations?.some(setsProperty)) || isMatch(input, checker);
}
