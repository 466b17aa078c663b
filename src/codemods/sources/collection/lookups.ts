import { ts } from 'ts-morph';
import { factsOf } from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import { NUMBERS } from '../../analysis/facts/kinds';
import type { MethodCall } from '../../analysis/flow/collection-value';
import type { ObjectValue, Routine } from '../../analysis/flow/values';
import { descend, wrapped } from '../../support/syntax';

// Gaps are closed only where nothing shows that the code wants the keys. These functions look for such signs.

/** Array methods that take a position. */
const TAKES_POSITION = /^(at|slice|splice|toSpliced|with)$/;

/** Whether the code treats what `all()` gave as an array, by its length or by one of an array's methods. */
function isUsedAsArray({ lookups }: ObjectValue): boolean {
  return [...(lookups?.keys() ?? [])].some((name) => name in Array.prototype && !(name in Object.prototype));
}

function readsOnlyValues(node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.expression.getText() === 'Object.values';
}

/** Where the code reads by key from what a call such as `all()` gave, unless it takes that for an array anyway. */
export function lookupInResult({ invocation }: MethodCall): ts.Node | undefined {
  return invocation.result.values
    .filter((value) => value.kind === 'object')
    .flatMap((result) => (isUsedAsArray(result) ? [] : (result.keyedReads ?? [])))
    .find((node) => !readsOnlyValues(node));
}

/** Whether a mention of a callback's key finds something by it, makes it a key again, or gives it as the result. */
function isLookup(reference: ts.Identifier): boolean {
  const key = wrapped(reference);
  const { parent } = key;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === key;
  if (ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression)) {
    const method = parent.expression.name.text;
    return factsOf(method)?.readsKeys || TAKES_POSITION.test(method);
  }
  return ts.isComputedPropertyName(parent) || ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
}

function lookupIn({ node, parameters }: Routine, keyAt: number | 'last'): ts.Node | undefined {
  const declared = node.parameters.slice(node.parameters.length - parameters.length);
  const key = (keyAt === 'last' ? declared.at(-1) : declared[keyAt])?.name;
  if (!key || !ts.isIdentifier(key)) return undefined;
  let found: ts.Node | undefined;
  descend(node, (each) => {
    if (ts.isIdentifier(each) && each.text === key.text && isLookup(each)) found = each;
  });
  return found;
}

/** Where a callback of a call looks something up by the key that it is given. */
export function lookupInCallback({ name, invocation }: MethodCall): ts.Node | undefined {
  const found = (factsOf(name)?.callbacks ?? []).flatMap(({ at, keyAt }) =>
    (invocation.args[at]?.values ?? []).map((value) =>
      value.kind === 'object' && value.routine && keyAt !== undefined ? lookupIn(value.routine, keyAt) : undefined,
    ),
  );
  return found.find((node) => node !== undefined);
}

/** Whether a call that reads keys is given positions, as it would be if its receiver was made from an array. */
export function takesPositions({ shapes }: Analysis, { invocation }: MethodCall): boolean {
  const first = shapes.argument(invocation, 0);
  return first.is(NUMBERS) || (first.is('array') && first.items.is(NUMBERS));
}
