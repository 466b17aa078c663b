import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { parametersRead } from '../../../analysis/facts/callbacks';
import type { CollectionValue, MethodCall } from '../../../analysis/flow/collection-value';
import { isIndex } from '../../../analysis/flow/heap';
import { methodModelOf } from '../../../analysis/models/method-models';
import { NUMBERS_OR_NAN } from '../calls/comparing';

const NAMES_A_POSITION = /^_*([ijn]|\w*(index|idx|pos|position))$/i;

function namesKeyInCallback({ shapes }: Analysis, { name, invocation }: MethodCall): boolean {
  return (methodModelOf('collect.js', name)?.callbacks ?? []).some(({ at, keyAt }) => {
    if (typeof keyAt !== 'number') return false;
    const callback = shapes.argument(invocation, at);
    const names = callback.values.map(
      (value) => value.kind === 'object' && value.routine?.node.parameters[keyAt]?.name,
    );
    return (
      (parametersRead(callback) ?? 0) > keyAt && names.some((each) => each && !NAMES_A_POSITION.test(each.getText()))
    );
  });
}

function looksUpKey({ shapes }: Analysis, { name, invocation }: MethodCall): boolean {
  return /^(get|has)$/.test(name) && !shapes.argument(invocation, 0).is(NUMBERS_OR_NAN);
}

/**
 * Whether the code reads as if a collection had keys: `(value, name) => …`, `get(id)` or `all().email`. That proves
 * nothing, so it only decides which assumption the plain style makes.
 */
export function hintsAtKeys(analysis: Analysis, { calls, exposed }: CollectionValue): boolean {
  const readsByName = exposed.some(({ lookups, keyedReads }) => {
    const names = [...(lookups?.keys() ?? [])].filter((name) => !isIndex(name));
    return names.length > 0
      ? !names.some((name) => name in Array.prototype)
      : keyedReads?.some((read) => !ts.isElementAccessExpression(read));
  });
  return readsByName || calls.some((call) => namesKeyInCallback(analysis, call) || looksUpKey(analysis, call));
}
