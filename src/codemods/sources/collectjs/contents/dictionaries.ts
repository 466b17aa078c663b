import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import type { Creation, MethodCall } from '../../../analysis/flow/collection-value';

function isEmptyArray(input: ts.Expression | undefined): boolean {
  return !input || (ts.isArrayLiteralExpression(input) && input.elements.length === 0);
}

/** As in `all = all.mergeRecursive(part)`, which gives an object whatever it is called on. */
function isOnlyMergedInto(calls: readonly MethodCall[]): boolean {
  const others = calls.filter(({ name }) => name !== 'mergeRecursive');
  return others.length < calls.length && others.every(({ name }) => /^(count|isEmpty|isNotEmpty|all)$/.test(name));
}

/**
 * Whether a site starts empty and is only filled and read by key. collect.js then sets properties on an array, which
 * most of its methods do not see, but which these few treat as they would an object's.
 */
export function isDictionary({ shapes }: Analysis, { invocation, collections: [root] }: Creation): boolean {
  const { calls, uses } = root;
  const puts = calls.filter(({ name }) => name === 'put');
  const isAlike = ({ name, invocation: { node } }: MethodCall): boolean => {
    // An integer key makes the array longer, which `count` shows.
    if (name === 'count') return puts.every((put) => shapes.argument(put.invocation, 0).is('word'));
    const [key] = (node as ts.CallExpression).arguments;
    const isInherited = key && shapes.constantStrings(key)?.some((each) => each in Array.prototype);
    return /^(put|get|has)$/.test(name) && !isInherited;
  };
  const input = (invocation.node as ts.CallExpression).arguments?.[0];
  if (!isEmptyArray(input) || uses.some(({ kind }) => kind !== 'call' && kind !== 'compared')) return false;
  return (puts.length > 0 && calls.every(isAlike)) || isOnlyMergedInto(calls);
}
