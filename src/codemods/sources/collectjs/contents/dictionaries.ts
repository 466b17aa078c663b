import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import type { Creation, MethodCall } from '../../../analysis/flow/collection-value';

function isEmptyArray(input: ts.Expression | undefined): boolean {
  return !input || (ts.isArrayLiteralExpression(input) && input.elements.length === 0);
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
  return puts.length > 0 && calls.length === uses.length && isEmptyArray(input) && calls.every(isAlike);
}
