import { evidenceAgainst, RULED_OUT, unlessProven, type Evidence } from '../../../analysis/facts/evidence';
import { NULLISH, NUMBERS, STRINGS, type Kind } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import type { Statement } from '../../../review/policy';
import { dependsOnItems } from '../contents/sizes';
import type { Call } from './call';

export const NUMBERS_OR_NAN: readonly Kind[] = [...NUMBERS, 'maybe-nan'];

/** Whether all are of one scalar type, among which loose equality is strict. */
export function areOneScalarType(...shapes: Shape[]): boolean {
  return [NUMBERS_OR_NAN, STRINGS, ['boolean'] as const].some((kinds) => shapes.every((shape) => shape.is(kinds)));
}

/** Whether list-collection's loose equality is `===` between the two. Text that spells no number equals only itself. */
export function comparesStrictly(left: Shape, right: Shape): boolean {
  return areOneScalarType(left, right) || left.is('word') || right.is('word');
}

/** That values which `===` tells apart count as equal, as 1 and '1' do, or two objects with the same fields. */
export function looseMatch(left: Shape, right = left): Evidence {
  const sides = [left, right].map((side) => side.without(NULLISH));
  const sign = sides.every(({ values }) => values.length > 0) ? evidenceAgainst(comparesStrictly, ...sides) : RULED_OUT;
  return unlessProven(comparesStrictly(left, right), sign);
}

/** That the project computes a NaN for every side of a comparison. It equals itself in list-collection alone. */
export function matchOfNaN(call: Call, subject: string, ...sides: Shape[]): Statement {
  const isComputed = sides.every((side) => side.isSometimes('maybe-nan'));
  return {
    name: 'loose-equality',
    evidence: isComputed ? dependsOnItems(call) : RULED_OUT,
    question: `Can ${subject} be NaN here?`,
    guardYieldsTo: 'plain',
  };
}

const ORDERABLE_TYPES: readonly (readonly Kind[])[] = [NUMBERS_OR_NAN, STRINGS, ['boolean'], ['date']];

/** Whether `<` puts them in list-collection's order. NaN has no order: it fails every test, and may be sorted anywhere. */
export function areOrderable(...shapes: Shape[]): boolean {
  return ORDERABLE_TYPES.some((kinds) => shapes.every((shape) => shape.is(kinds)));
}

/** As `areOrderable`, with null and undefined left out of account. */
export function areOrderableOrNull(...shapes: Shape[]): boolean {
  return ORDERABLE_TYPES.some((kinds) => shapes.every((shape) => shape.is(kinds, NULLISH)));
}
