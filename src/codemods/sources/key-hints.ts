import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis';
import { parametersRead } from '../analysis/facts/callbacks';
import { inputOf } from '../analysis/facts/sharing';
import type { CollectionValue, Creation, MethodCall } from '../analysis/flow/collection-value';
import { isIndex } from '../analysis/flow/heap';
import { methodModelOf } from '../analysis/models/method-models';
import { isTemplateLoop } from '../workspace/components/template-file';
import { NUMBERS_OR_NAN } from './collectjs/calls/comparing';

const NAMES_A_POSITION = /^_*([ijn]|\w*(index|idx|pos|position))$/i;

const NAMES_A_RECORD = /(\b(errors|params|query|headers|config|attributes)|[a-z](Errors|Params|Map|By[A-Z]\w*))$/;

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

function usesKeys(analysis: Analysis, { calls, exposed }: CollectionValue): boolean {
  const readsByName = exposed.some(({ lookups, keyedReads }) => {
    const names = [...(lookups?.keys() ?? [])].filter((name) => !isIndex(name));
    return names.length > 0
      ? !names.some((name) => name in Array.prototype)
      : keyedReads?.some((read) => !ts.isElementAccessExpression(read) && !isTemplateLoop(read));
  });
  return readsByName || calls.some((call) => namesKeyInCallback(analysis, call) || looksUpKey(analysis, call));
}

/**
 * Whether the code reads as if a site's input had keys: `collect(errors)`, `(value, name) => …`, `get(id)` or
 * `all().email`. That proves nothing, so it only stops the plain style from taking the input for an array.
 * `heirs` are the collections that would have those keys.
 */
export function hintsAtKeys(analysis: Analysis, { invocation }: Creation, heirs: readonly CollectionValue[]): boolean {
  return NAMES_A_RECORD.test(inputOf(invocation)?.getText() ?? '') || heirs.some((each) => usesKeys(analysis, each));
}
