import { NULLISH, NUMBERS, STRINGS, type Kind } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import type { Difference } from '../../review/differences';
import type { Call } from './call';

export const NUMBERS_OR_NAN: readonly Kind[] = [...NUMBERS, 'maybe-nan'];

/** Whether all are of one scalar type, among which loose equality is strict. */
export function areOneScalarType(...shapes: Shape[]): boolean {
  return [NUMBERS_OR_NAN, STRINGS, ['boolean'] as const].some((kinds) => shapes.every((shape) => shape.is(kinds)));
}

/** Whether this package's loose equality is `===` between the two. Text that spells no number equals only itself. */
export function comparesStrictly(left: Shape, right: Shape): boolean {
  return areOneScalarType(left, right) || left.is('word') || right.is('word');
}

/** Whether the project computes a NaN that may be on every side of a comparison. */
export function mayAllBeNaN(...shapes: Shape[]): boolean {
  return shapes.every((shape) => shape.isSometimes('maybe-nan'));
}

const ORDERABLE_TYPES: readonly (readonly Kind[])[] = [NUMBERS, STRINGS, ['boolean'], ['date']];

/** Whether `<` puts them in this package's order. */
export function areOrderable(...shapes: Shape[]): boolean {
  return ORDERABLE_TYPES.some((kinds) => shapes.every((shape) => shape.is(kinds)));
}

/** The same for those of the values that are not null. */
export function areOrderableOrNull(...shapes: Shape[]): boolean {
  return ORDERABLE_TYPES.some((kinds) => shapes.every((shape) => shape.is(kinds, NULLISH)));
}

/** The values that the code shows. An accepted difference never covers these. */
export function seenIn(shape: Shape): Shape {
  return shape.without('unknown');
}

/** Values that a call may go without a guard for, and what to ask of those that the code does not show. */
interface Guarded {
  readonly values: Shape;
  readonly areSafe: (values: Shape) => boolean;
  readonly question: string;
}

/** Whether a guard must be written. Once its difference is accepted, only the values that are seen can call for it. */
export function needsGuard(call: Call, difference: Difference, { values, areSafe, question }: Guarded): boolean {
  return !areSafe(values) && !(areSafe(seenIn(values)) && call.waives(difference, { question }));
}
