import { looseEquals, looseScalar, strictEquals } from '../runtime/operations/equality';
import type { ArgumentShape, Call } from './key-flow';
import { factsOf } from './methods';

/** Which arguments of a call say what the items are to equal. */
export interface Match {
  /** The path into each item. Without one, the items themselves are compared. */
  readonly pathAt?: number;
  readonly valueAt: number;
  /** Whether that argument holds several values, of which any may match. */
  readonly isList: boolean;
  readonly isStrict: boolean;
}

/** For each operator that tests for equality or its opposite, whether it is strict. */
const EQUALITY_OPERATORS = new Map<unknown, boolean>([
  ['=', false],
  ['==', false],
  ['!=', false],
  ['<>', false],
  ['===', true],
  ['!==', true],
]);

const literalIn = (arg: ArgumentShape | undefined): unknown => (arg?.kind === 'literal' ? arg.value : undefined);

/** How a call compares items for equality, if it does. */
export function matchOf({ method, args }: Call): Match | undefined {
  const { form, strict = false } = factsOf(method)?.matches ?? {};
  if (!form || args.length === 0 || args.some((arg) => arg.kind === 'unknown' && arg.spread)) return undefined;
  // In the forms that take no operator, the argument after the value asks for a strict comparison.
  const isStrictFrom = (position: number): boolean => strict || literalIn(args[position]) === true;
  if (form === 'value' || (form === 'value-or-condition' && args.length === 1)) {
    return { valueAt: 0, isList: false, isStrict: isStrictFrom(1) };
  }
  if (args.length < 2) return undefined;
  if (form === 'values') return { pathAt: 0, valueAt: 1, isList: true, isStrict: isStrictFrom(2) };
  if (args.length === 2) return { pathAt: 0, valueAt: 1, isList: false, isStrict: strict };
  const isStrict = EQUALITY_OPERATORS.get(literalIn(args[1]));
  return isStrict === undefined ? undefined : { pathAt: 0, valueAt: 2, isList: false, isStrict };
}

export type Scalar = string | number | boolean;

/** The values that a type allows: just one, or all of a kind. */
export type Values =
  { readonly only: Scalar } | { readonly every: 'string' | 'number' | 'bigint' | 'array' | 'object' };

export const areObjects = (values: Values): boolean => 'every' in values && /^(array|object)$/.test(values.every);

/** Whether any of the values equals a scalar, as the runtime compares them. */
export function mayEqual(values: Values, sought: Scalar, isStrict: boolean): boolean {
  if ('only' in values) return (isStrict ? strictEquals : looseEquals)(values.only, sought);
  if (isStrict || areObjects(values)) return values.every === typeof sought;
  if (values.every === 'string' || typeof looseScalar(sought) === 'number') return true;
  // A bigint may have more digits than a number can hold.
  return values.every === 'bigint' && /^-?\d+$/.test(String(sought));
}

/** Whether any of some values equals any of others. */
export function mayOverlap(a: Values, b: Values, isStrict: boolean): boolean {
  if ('only' in b) return mayEqual(a, b.only, isStrict);
  if ('only' in a) return mayEqual(b, a.only, isStrict);
  if (areObjects(a) || areObjects(b)) return areObjects(a) && areObjects(b);
  return !isStrict || a.every === b.every;
}
