import { ts } from 'ts-morph';
import { isCopyUnobservable } from '../../catalog';
import type { Analysis } from '../analysis/analysis';
import type { Change } from '../review/change';
import { readerOf } from './flow-reader';

/** Removes `.values()` from a list, unless the program could tell that it does not get a copy. */
export function removeRedundantValues(analysis: Analysis, change: Change, call: ts.CallExpression): boolean {
  const setsType = call.typeArguments && change.owners.some(({ usesOldTypes }) => usesOldTypes);
  if (call.arguments.length > 0 || ts.isExpressionStatement(call.parent) || setsType) return false;
  return isCopyUnobservable(readerOf(analysis), call) && change.removeCall(call);
}
