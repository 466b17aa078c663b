import { NULLISH, NUMBERS, STRINGS, type Kind } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';

const SCALAR_TYPES: readonly (readonly Kind[])[] = [NUMBERS, STRINGS, ['boolean']];

/** Whether all are of one scalar type, among which loose equality is strict. */
export function areOneScalarType(...shapes: Shape[]): boolean {
  return SCALAR_TYPES.some((kinds) => shapes.every((shape) => shape.is(kinds)));
}

/** Whether `<` puts them in this package's order. */
export function areOrderable(shapes: readonly Shape[], withNulls = false): boolean {
  return [...SCALAR_TYPES, ['date'] as const].some((kinds) =>
    shapes.every((shape) => shape.is(kinds, withNulls ? NULLISH : [])),
  );
}
