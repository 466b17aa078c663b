import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { inputOf } from '../../../analysis/facts/sharing';
import type { Creation } from '../../../analysis/flow/collection-value';
import type { ObjectValue } from '../../../analysis/flow/values';
import { entryOf } from '../../../analysis/models/collectjs-methods';
import { accessChangedBy, unwrap } from '../../../support/syntax';

/** Whether a write is to the end of the array, or is made in each turn of a loop that counts its index up from 0. */
function fillsInOrder(write: ts.Node): boolean {
  const access = accessChangedBy(write);
  if (!access || !ts.isElementAccessExpression(access)) return false;
  const index = access.argumentExpression.getText();
  if (index === `${access.expression.getText()}.length`) return true;
  const around = write.parent.parent;
  const loop = ts.isBlock(around) ? around.parent : around;
  if (!ts.isForStatement(loop) || !loop.initializer || !ts.isVariableDeclarationList(loop.initializer)) return false;
  const [{ name, initializer }] = loop.initializer.declarations;
  const steps = [`${index}++`, `++${index}`, `${index} += 1`];
  return (
    name.getText() === index && initializer?.getText() === '0' && steps.includes(loop.incrementor?.getText() ?? '')
  );
}

/** `Array(3)` or `[1, , 2]` that nothing fills, an array that an item is deleted from, or a table such as `byId[id]`. */
function mayHaveHoles({ node, mutations = [] }: ObjectValue): boolean {
  if (mutations.some(ts.isDeleteExpression)) return true;
  const isLiteral = ts.isArrayLiteralExpression(node);
  const isConstructed = ts.isCallOrNewExpression(node) && node.expression.getText() === 'Array';
  const parts = isLiteral ? node.elements : isConstructed ? (node.arguments ?? []) : undefined;
  if (!parts) return false;
  const startsWithHoles = isLiteral ? parts.some(ts.isOmittedExpression) : parts.length === 1;
  // Once a method has added items, a write by index is taken to replace one of them.
  if (mutations.some(ts.isCallExpression) || (parts.length > 0 && !startsWithHoles)) return false;
  const writes = mutations.filter((mutation) => !setsProperty(mutation));
  return writes.length === 0 ? startsWithHoles : !writes.every(fillsInOrder);
}

function setsProperty(mutation: ts.Node): boolean {
  const target = ts.isCallExpression(mutation) ? undefined : accessChangedBy(mutation);
  return target !== undefined && ts.isPropertyAccessExpression(target) && target.name.text !== 'length';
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
  if (arrays.some(mayHaveHoles)) return true;
  const readsProperties = root.calls.some(({ name }) => entryOf(name)?.countsProperties);
  if (arrays.some(({ mutations }) => mutations?.some(setsProperty))) return readsProperties || root.exposed.length > 0;
  return readsProperties && input !== undefined && isMatch(input, checker);
}
